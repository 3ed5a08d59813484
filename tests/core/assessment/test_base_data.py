"""The zones' transfer and the national registers, in the layouts in which they are delivered. The rows are synthetic."""

from collections import Counter

import pytest
from qgis.core import QgsApplication
from qgis.PyQt import sip

from noise_cadastre import InputError, affected_persons, convert, facade_points, undo, update
from support import shown_layers
from support.cadastres import (
    ABOVE_LIMIT,
    ABOVE_PLANNING,
    ANALYSIS,
    POINTS,
    STREET,
    WITHIN,
    bands,
    by_tid,
    dump,
    house,
    logged,
    residents,
    rules,
    zones,
)
from support.datasets import rows
from support.reference import ilivalidator
from support.zurich import EAST, NORTH, box, write_layer, zurich_dataset

TOPIC = "Laermempfindlichkeitsstufen_V1_2.Geobasisdaten"


def boundary(*course):
    """A step of four numbers is an arc: its end, and a point on the way."""
    steps = "".join(
        f"<COORD><C1>{EAST + x}</C1><C2>{NORTH + y}</C2></COORD>"
        if not via
        else f"<ARC><C1>{EAST + x}</C1><C2>{NORTH + y}</C2><A1>{EAST + via[0]}</A1><A2>{NORTH + via[1]}</A2></ARC>"
        for x, y, *via in (*course, course[0])
    )
    return f"<BOUNDARY><POLYLINE>{steps}</POLYLINE></BOUNDARY>"


def square(west, east, south=0, north=20):
    return boundary((west, south), (east, south), (east, north), (west, north))


def zone(tid, level, surface, status="inKraft"):
    name = f"{TOPIC}.Laermempfindlichkeit_Zonenflaeche"
    return (
        f'<{name} TID="{tid}"><Geometrie><SURFACE>{surface}</SURFACE></Geometrie><Rechtsstatus>{status}</Rechtsstatus>'
        f'<publiziertAb>2020-01-01</publiziertAb><Typ REF="{level}"/></{name}>'
    )


def transfer(path, *areas):
    types = "".join(
        f'<{TOPIC}.Typ TID="{level}"><Code>1</Code><Bezeichnung>synthetic</Bezeichnung><Empfindlichkeitsstufe>{level}'
        f"</Empfindlichkeitsstufe><Verbindlichkeit>Nutzungsplanfestlegung</Verbindlichkeit></{TOPIC}.Typ>"
        for level in ("ES_I", "ES_II", "ES_III", "ES_IV", "Keine_ES")
    )
    path.write_text(
        '<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3"><HEADERSECTION SENDER="test" VERSION="2.3"><MODELS>'
        '<MODEL NAME="Laermempfindlichkeitsstufen_V1_2" VERSION="2023-03-20" URI="x"/></MODELS></HEADERSECTION>'
        f'<DATASECTION><{TOPIC} BID="basket">{"".join(areas)}{types}</{TOPIC}></DATASECTION></TRANSFER>'
    )
    return path


@pytest.fixture
def official(tmp_path):
    """Level II bulges out to x = 70, and has a hole of level IV around x = 30."""
    bulging = boundary((0, 0), (60, 0), (60, 20, 70, 10), (0, 20))
    return transfer(
        tmp_path / "zones.xtf",
        zone("a", "ES_II", bulging + square(25, 35, 5, 15)),
        zone("b", "ES_IV", square(25, 35, 5, 15)),
        zone("c", "ES_III", square(140, 160)),
        zone("d", "ES_I", square(140, 160), "AenderungMitVorwirkung"),
        zone("e", "Keine_ES", square(170, 190)),
    )


def test_the_zones_transfer_is_valid(shared, official):
    assert ilivalidator(shared / "interlis", official) == (True, [])


def test_zones_come_from_their_transfer_without_a_field(run, official, tmp_path):
    points = [house(n, x, (62.0, 52.0))[0] for n, x in enumerate((10, 30, 69, 150, 180), 1)]
    path = zurich_dataset(tmp_path / "in.gpkg", points=points)
    assert "not in force were left out (count: 1)" in run("assess", INPUT=path, ZONES=official, LOAD=False)["log"]
    *classes, without = (row["Belastungsgrenzwert"] for row in rows(path, POINTS))
    assert (classes, without in classes) == ([ABOVE_LIMIT, WITHIN, ABOVE_LIMIT, ABOVE_PLANNING], False)
    with pytest.raises(InputError, match="the zone z lacks its type"):
        update(path, {"ZONES": transfer(tmp_path / "broken.xtf", zone("z", "nowhere", square(0, 9)))})
    convert(path, tmp_path / "cadastre.xtf", force=True)
    with pytest.raises(InputError, match="holds no sensitivity zones"):
        update(path, {"ZONES": tmp_path / "cadastre.xtf"})


FEDERAL = ("\t", "EGID", "GGDENR", "GKODE", "GKODN", "GSTAT", "GASTW", "GANZWHG", "GBEZ")
ZURICH = (
    ",",
    "Eidgenoessischer_Gebaeudeidentifikator",
    "BFS_NR",
    "E-Gebaeudekoordinate",
    "N-Gebaeudekoordinate",
    "Gebaeudestatus_Code",
    "Anzahl_Geschosse",
    "Anzahl_Wohnungen",
    "Name",
)
# EGID, commune, x, status, storeys and flats. 7 was pulled down, 4 and 5 share a footprint, and 9 is far away.
STOCK = [
    (1, 191, 10, 1004, 3, 2),
    (7, 191, 11, 1007, 9, 9),
    ("2.0", "191.0", 50, "1004.0", "2.0", 1),
    (4, 191, 145, 1004, 1, 1),
    (5, 191, 155, 1004, 2, ""),
    (9, 261, 9000, 1004, 8, 40),
]


def table(path, layout, lines, encoding="utf-8"):
    path.write_text(
        "".join(layout[0].join(map(str, line)) + "\r\n" for line in (layout[1:], *lines)), encoding=encoding
    )
    return path


def register(folder, layout=FEDERAL):
    name = '"Zur Krone' if layout is FEDERAL else '"Krone, alt"'
    lines = [(egid, commune, EAST + x, NORTH + 12, *more, name) for egid, commune, x, *more in STOCK]
    return table(folder / "gwr.csv", layout, lines)


def entrances(folder):
    lines = [(1, "Rötelweg", 10, 8000, "X"), (1, "Rötelweg", 9, 8000, "X"), (2, "Dorfstrasse", "2a", 8000, "X")]
    return table(folder / "entrances.csv", ("\t", "EGID", "STRNAME", "DEINR", "DPLZ4", "DPLZNAME"), lines)


def directory(folder):
    layout = (";", "BDG_EGID", "STN_LABEL", "ADR_NUMBER", "ZIP_LABEL", "ADR_EASTING", "ADR_NORTHING")
    lines = [(1, "Rötelweg", number, "8000 X", EAST + 10, NORTH + 12) for number in (10, 9)]
    return table(
        folder / "directory.csv",
        layout,
        [*lines, (2, "Dorfstrasse", "2a", "8000 X", EAST + 50, NORTH + 12)],
        "utf-8-sig",
    )


def footprints(folder):
    """The second has its EGID, although the register's point misses it. The last is in no register."""
    places = ((0, None), (60, 2), (140, None), (200, None))
    return write_layer(folder / "houses.gpkg", [(box(x, 10, x + 20, 30), {"EGID": egid}) for x, egid in places])


def houses(path):
    """Each has 16 points on a floor."""
    found = Counter((row.get("EGID"), row.get("Adresse"), row["work_building"]) for row in rows(path, POINTS))
    return [(egid, address, count // 16) for (egid, address, _), count in found.items()]


@pytest.mark.parametrize(("layout", "addresses"), [(FEDERAL, entrances), (ZURICH, directory)])
def test_footprints_get_egid_address_and_storeys(run, tmp_path, layout, addresses):
    path = zurich_dataset(tmp_path / "in.gpkg")
    given = {
        "BUILDINGS": footprints(tmp_path),
        "REGISTER": register(tmp_path, layout),
        "ADDRESSES": addresses(tmp_path),
    }
    log = run("facadepoints", INPUT=path, GROUND=400, HEIGHT=3, LOAD=False, **given)["log"]
    assert houses(path) == [(1, "Rötelweg 9", 3), (2, "Dorfstrasse 2a", 2), (None, None, 2), (None, None, 1)]
    for said in (
        "by their EGID",
        "EGID by position",
        "which get no EGID",
        "no building of the register",
        "got the first",
    ):
        assert f"{said} (count: 1)" in log
    undo(path)
    assert not dump(path).keys() & {POINTS, "nc_buildings", "nc_basis"}


def test_the_address_directory_alone_gives_the_egid(tmp_path):
    path = zurich_dataset(tmp_path / "in.gpkg")
    update(path, {"BUILDINGS": footprints(tmp_path), "ADDRESSES": directory(tmp_path)})
    facade_points(path, ground=400)
    assert houses(path)[:2] == [(1, "Rötelweg 9", 1), (2, "Dorfstrasse 2a", 1)]


def test_a_wrong_or_damaged_register_is_refused(tmp_path):
    path, given = zurich_dataset(tmp_path / "in.gpkg"), {"BUILDINGS": footprints(tmp_path)}
    with pytest.raises(InputError, match="is not the building register"):
        update(path, {**given, "REGISTER": entrances(tmp_path)})
    (cut := register(tmp_path)).write_bytes(cut.read_bytes()[:-30])
    with pytest.raises(InputError, match="row 7: The row has"):
        update(path, {**given, "REGISTER": cut})


@pytest.fixture
def street(tmp_path):
    """Building 1 is over the planning value, 2 over the limit, 3 over the planning value."""
    path = zurich_dataset(tmp_path / "street.gpkg", points=STREET)
    update(path, {"ZONES": zones(tmp_path)["ZONES"]})
    return path


def test_statpop_of_two_years_is_refused(street, tmp_path):
    lines = [(year, EAST + 10, NORTH + 14) for year in (2024, 2025)]
    file = table(tmp_path / "statpop.csv", (";", "statYear", "GeocoordE", "GeocoordN"), lines)
    with pytest.raises(InputError, match="several years: 2024, 2025"):
        update(street, {"RESIDENTS": file})


def test_statpop_is_counted_by_position_and_cut_to_the_communes(street, tmp_path):
    persons = [(10, 1)] * 2 + [(50, 1)] * 3 + [(50, 2), (50, 3), (9000, 1)]
    lines = [(3, EAST + x, NORTH + 14, kind) for x, kind in persons]
    file = table(tmp_path / "statpop.csv", (";", "egid", "GeocoordE", "GeocoordN", "PopulationType"), lines)
    communes = write_layer(
        tmp_path / "communes.gpkg", [(box(-50, -50, 200, 50), {"GMDNR": 191, "GMDNAME": "Luegisland"})]
    )
    log = logged(update, street, {"RESIDENTS": file, "COMMUNES": communes})
    assert bands(street) == [(0, 3, 2)]
    assert (
        "not permanent residents were left out (count: 2)" in log,
        "other communes were left out (count: 1)" in log,
    ) == (True, True)
    wider = write_layer(tmp_path / "wider.gpkg", [(box(-50, -50, 9900, 50), {"GMDNR": 261, "GMDNAME": "X"})])
    with pytest.raises(InputError, match="Give them again"):
        update(street, {"COMMUNES": wider})
    with pytest.raises(InputError, match="too coarse"):
        update(
            street, {"RESIDENTS": table(tmp_path / "ha.csv", (";", "E_KOORD", "N_KOORD", "BBTOT"), [(EAST, NORTH, 9)])}
        )


def test_persons_per_flat_give_an_estimate_that_says_so(street, tmp_path):
    with pytest.raises(InputError, match="counts flats, not residents"):
        update(street, {"RESIDENTS": register(tmp_path)})
    log = logged(update, street, {"RESIDENTS": register(tmp_path), "PERSONS_PER_FLAT": "2,5"})
    assert (bands(street), "estimated, not counted" in log) == ([(0, 3, 5)], True)
    assert "Estimate: 2.5 persons per flat." in rows(street, ANALYSIS)[0]["Bemerkung"]
    assert "out-of-date" not in {rule for _, rule, _ in rules(street)}
    convert(street, tmp_path / "federal.gpkg", "federal", parameters={"PROPAGATION_MODEL": "ISO 9613"})
    assert "Estimate: 2.5" in rows(tmp_path / "federal.gpkg", "affected_analysis")[0]["affected_analysis_remark"]
    update(street, residents(tmp_path))
    assert "Bemerkung" not in rows(street, ANALYSIS)[0]


def test_the_field_that_fits_is_taken_and_no_other(street, tmp_path):
    assert by_tid(street)["p20"]["Belastungsgrenzwert"] == ABOVE_LIMIT
    update(street, {"RESIDENTS": write_layer(tmp_path / "a.gpkg", [(None, {"id": 7, "EGID": 2, "Bevölkerung": 4})])})
    assert bands(street) == [(0, 4, 0)]
    with pytest.raises(InputError, match=r"name the field to read \(RESIDENTS_FIELD\)\. b: id, EGID"):
        update(street, {"RESIDENTS": write_layer(tmp_path / "b.gpkg", [(None, {"id": 7, "EGID": 2})])})


def test_a_communes_name_is_still_read_from_the_released_default(street, tmp_path):
    values = {"GMDNR": 1, "BFS_NUMMER": 191, "Gemeinde": "ja", "NAME": "Luegisland"}
    communes = write_layer(tmp_path / "communes.gpkg", [(box(-50, -50, 200, 50), values)])
    affected_persons(street, None, residents(tmp_path)["RESIDENTS"], "n", communes=communes)
    assert [(row["Gemeinde_Nr"], row["Gemeinde"]) for row in rows(street, ANALYSIS)] == [(191, "Luegisland")]


def test_the_dialog_proposes_it(provider, project, qgis_iface, tmp_path):
    from noise_cadastre.gui.step_dialog import StepDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("noisecadastre:update")
    dialog = StepDialog(qgis_iface, "", algorithm, {}, ("RESIDENTS", "RESIDENTS_FIELD"), ())
    for name, expected in (("Einwohner", "Einwohner"), ("Baujahr", None)):
        layer = project.addMapLayer(
            shown_layers.opened(write_layer(tmp_path / f"{name}.gpkg", [(None, {"id": 1, name: 2})]))
        )
        dialog.wrappers["RESIDENTS"].setParameterValue(layer.id(), dialog._contexts.context)
        assert (dialog.values()["RESIDENTS_FIELD"] or None) == expected
    sip.delete(dialog)


def test_the_dialog_takes_the_zones_transfer(provider, project, qgis_iface, official):
    from noise_cadastre.gui.step_dialog import StepDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("noisecadastre:update")
    dialog = StepDialog(qgis_iface, "", algorithm, {"INPUT": "a.gpkg"}, ("ZONES", "ZONE_FIELD"), ())
    dialog.wrappers["ZONES"].setParameterValue(str(official), dialog._contexts.context)
    dialog.accept()
    assert (dialog.result(), dialog.values()["ZONES"]) == (1, str(official))
    sip.delete(dialog)
