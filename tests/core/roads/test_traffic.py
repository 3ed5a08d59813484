"""Traffic from tables and from other lines, values for many sections, and cuts by gradient."""

import numpy as np
import pytest
from osgeo import gdal

from noise_cadastre import InputError, assign_traffic, cut_by_gradient, drape, set_sections, undo, validate
from noise_cadastre.core.dataset import blobs
from support.cadastres import dump, logged
from support.datasets import rows
from support.roads import SECTIONS, course, federal_dataset, federal_line, stl86, with_input, wkt
from support.zurich import EAST, NORTH, VERSION, line, section, write_layer, zurich_dataset

BARE = dict.fromkeys(("Nt", "Nn", "P_Nt2", "P_Nn2", "Lre_Tag", "Lre_Nacht"))


def cadastre(tmp_path, *changes):
    return zurich_dataset(
        tmp_path / "z.gpkg", sections=[section(n, **{**BARE, **more}) for n, more in enumerate(changes, 1)]
    )


def table(tmp_path, text):
    (tmp_path / "traffic.csv").write_text(text, encoding="utf-8")
    return tmp_path / "traffic.csv"


def column(path, *names):
    return [tuple(map(row.get, names)) if names[1:] else row.get(names[0]) for row in rows(path, SECTIONS)]


def test_by_id_with_the_lsvs_hourly_figures(tmp_path):
    path = cadastre(tmp_path, {}, {"P_Nt2": 4.5}, {}, {})
    source = table(tmp_path, "Emi_Abschnitt_Id;TJM;v;Notiz\n1;3'000;50;a\n2.0;1000;;b\n3;viele;30;c\n77;5;5;d\n")
    log = logged(assign_traffic, path, None, source, complete=True)
    assert column(path, "DTV", "Nt", "Nn", "P_Nt2", "P_Nn2", "Vt", "Vn") == [
        (3000, 174, 27, 10, 5, 50, 50),
        (1000, 58, 9, 4.5, 5, None, None),
        *[(None,) * 7] * 2,
    ]
    for part in (
        "DTV is viele",
        "not loaded: Notiz",
        ": 2. Doubtful, and left as they were: 1. Without a match: 1.",
        "fit no section: 1. Row 5",
    ):
        assert part in log


def test_by_street_name_forgives_spelling_and_guesses_nothing(tmp_path):
    names = ("Zürcherstrasse", "Zürcherstrasse", "Av. d’Aïre", "Sonnenbergweg", "Rain", "Hof", None)
    path = cadastre(tmp_path, *({"Strassenname": name} for name in names))
    source = table(
        tmp_path, "Strasse,DTV\nZUERCHER-STR.,900\navenue d'Aire,800\nSonenbergweg,700\nRain,1\nRain,2\nHof,3\nHof,3\n"
    )
    outcome = assign_traffic(path, None, source)
    assert column(path, "DTV") == [900, 900, 800, None, None, 3, None]
    assert sorted((d.section, d.candidates) for d in outcome.doubtful) == [
        ("4", "Row 4: Strasse Sonenbergweg, DTV 700"),
        ("5", "Row 5: Strasse Rain, DTV 1; Row 6: Strasse Rain, DTV 2"),
    ]


def test_by_route_cuts_where_a_range_ends(tmp_path):
    def along(start, end):
        return {"Route": "K1", "Abschnitt_Von": start, "Abschnitt_Bis": end}

    path = cadastre(tmp_path, along("1.0", "1.1"), along("1.3", "1.1"), along("Post", "Bahnhof"), along("5", "5.1"))
    before = dump(path)
    source = table(
        tmp_path, "Route;km von;km bis;Nt\nK1;0;1,04;100\nK1;1,04;1,15;200\nK1;1,2;1,4;300\nK1;5;6;1\nK1;4;6;2\n"
    )
    outcome = assign_traffic(path, None, source)
    found = [
        (course(s)[0], course(s)[-1][0], s["Abschnitt_Von"], s["Abschnitt_Bis"], s.get("Nt"))
        for s in rows(path, SECTIONS)
    ]
    assert sorted(found, key=lambda s: s[0][::-1])[:5] == [
        ((0, 50), 40, "1.0", "1.040", 100),
        ((40, 50), 100, "1.040", "1.1", 200),
        ((0, 100), 50, "1.3", "1.200", 300),
        ((50, 100), 75, "1.200", "1.150", None),
        ((75, 100), 100, "1.150", "1.1", 200),
    ]
    assert [(d.section, d.reason) for d in outcome.doubtful] == [
        ("3", "The section has no kilometres."),
        ("4", "Several rows with different values fit it."),
    ]
    assert len({s[name] for s in rows(path, SECTIONS) for name in ("tid", "Emi_Abschnitt_Id")}) == 14
    undo(path)
    assert dump(path) == before


def test_a_route_is_measured_only_on_request_and_a_cut_federal_line_keeps_its_input(tmp_path):
    lines = [federal_line(n, route_id="7", geometry_E=line((100 * n, 0), (100 * n + 100, 0))) for n in (1, 0)]
    path = federal_dataset(tmp_path / "f.gpkg", lines, inputdata_EStl86=[stl86(1, Vt_str=60)])
    source = table(tmp_path, "route;km_from;km_to;Nt;Nn\n7;0;0.15;100;10\n7;0.15;0.2;200;20\n")
    assert assign_traffic(path, None, source).matched == 0
    log = logged(assign_traffic, path, None, source, measure=True, complete=True)
    assert [(course(s)[0][0], s["aDTF"], s.get("Vt_str"), s["refyear_trafficcol"]) for s in with_input(path)] == [
        (100, 1680, 60, 2025),
        (0, 1680, None, 2025),
        (150, 3360, 60, 2025),
    ]
    assert "traffic changed, but not their emission levels; calculate those again (count: 2)" in log


def test_another_layers_lines_match_where_they_are_plainly_the_same_road(tmp_path):
    ours = {
        "shifted": [(0, 0), (60, 10), (200, 10)],
        "crossing": [(100, 10), (100, 90)],
        "side road": [(0, 22), (200, 22)],
        "two links": [(0, 200), (200, 200)],
        "two directions": [(0, 300), (200, 300)],
        "north carriageway": [(0, 404), (200, 404)],
        "south carriageway": [(0, 396), (200, 396)],
        "half": [(0, 500), (200, 500)],
        "two equal links": [(0, 600), (200, 600)],
    }
    theirs = [
        (1, (203, 8), (63, 8), (3, -2)),
        *((2, (0, 203), (90, 203)), (3, (90, 203), (200, 203))),
        *((4, (0, 303), (200, 303)), (4, (200, 303), (0, 303))),
        (5, (0, 400), (200, 400)),
        (6, (0, 503), (100, 503)),
        *((7, (0, 604), (90, 604)), (7, (200, 604), (90, 604))),
    ]
    path = cadastre(tmp_path, *({"Linie": line(*vertices)} for vertices in ours.values()))
    model = write_layer(
        tmp_path / "model.gpkg", [(wkt(*vertices), {"load": 1000.4 * n, "name": "x"}) for n, *vertices in theirs]
    )
    outcome = assign_traffic(path, None, model, mapping={"load": "DTV"})
    assert {name: daily for name, daily in zip(ours, column(path, "DTV")) if daily} == {
        "shifted": 1000,
        "two equal links": 7003,
    }
    assert {list(ours)[int(d.section) - 1]: d.reason[:11] for d in outcome.doubtful} == {
        "two links": "The traffic",
        "two directions": "Two lines r",
        "north carriageway": "Another sec",
        "south carriageway": "Another sec",
        "half": "A line runs",
    }


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id;DTV\n1;5\n", "does not say which sections"),
        ("Strasse;Autos\nA;5\n", "has no header|no column with traffic"),
        ("Strasse;DTV;TJM\nA;5;6\n", "several columns could fill DTV"),
        ("Strasse;DTV\n", "has no rows"),
    ],
)
def test_a_table_that_cannot_be_used_changes_nothing(tmp_path, text, cause):
    before = dump(path := cadastre(tmp_path, {"Strassenname": "A"}))
    with pytest.raises(InputError, match=cause):
        assign_traffic(path, None, table(tmp_path, text))
    assert dump(path) == before


def test_only_one_version_gets_the_traffic(tmp_path):
    versions = [VERSION, {**VERSION, "tid": "v2", "Emi_Version_Id": "2", "Zustand_Art": "Planungshorizont"}]
    sections = [section(n, Strassenname="A", Version_Emission=str(n)) for n in (1, 2)]
    path = zurich_dataset(tmp_path / "z.gpkg", versions, sections)
    assign_traffic(path, None, table(tmp_path, "Strasse;Nt\nA;5\n"), version="2")
    assert column(path, "Nt") == [450, 5]


def test_values_for_selected_federal_lines_go_to_the_input_data_of_each_model(tmp_path):
    lines = [federal_line(1), federal_line(2), federal_line(3, emodel_street="k2w1"), federal_line(4)]
    path = federal_dataset(tmp_path / "f.gpkg", lines, inputdata_EStl86=[stl86(1), stl86(4)])
    values = {"DTV": "2000", "speed": 100, "roadsurface_correction": "-1,5", "Tunnel": "ja"}
    assert set_sections(path, None, values, selected=["e1", "e2", "e3"], complete=True) == 3
    names = ("aDTF", "Nt", "Vn_str", "roadsurface_correction", "tunnel")
    assert [tuple(map(s.get, names)) for s in with_input(path)] == [
        *[(2000, 116, 100, -1.5, True)] * 2,
        (None, None, None, None, True),
        (7680, 450, 50, 0, False),
    ]
    (data,) = rows(path, "inputdata_EsonRoad")
    assert [data[name] for name in ("Nn", "Vt1_str", "Vt2_str")] == [18, 100, 80]
    set_sections(path, None, {"gradient": 2}, only_empty=True)
    assert [s.get("gradient") for s in with_input(path)] == [0, 2, None, 0]
    before = dump(path)
    for bad, cause in (({"Nt": -1}, "allowed is"), ({"colour": 1}, "no attribute colour"), ({"id_E": 1}, "can share")):
        with pytest.raises(InputError, match=cause):
            set_sections(path, None, bad)
    assert dump(path) == before


def hill(*profile):
    return {"Linie": blobs.line(2056, [(EAST + x, NORTH, z) for x, z in profile])}


@pytest.mark.parametrize(
    ("profile", "parts"),
    [
        ([(0, 400), (100, 400), (200, 405), (300, 405)], [(0, 0), (100, 5), (200, 0)]),
        ([(0, 400), (100, 400), (200, 402)], [(0, 1.5)]),
        ([(0, 400), (100, 400), (200, 402.2)], [(0, 0), (100, 2.2)]),
        ([(0, 400), (50, 400), (52, 400.15), (54, 400), (100, 400)], [(0, 1.5)]),
        ([(0, 400), (10, 401), (200, 401)], [(0, 1.5)]),
        ([(0, 0), (100, 0), (200, 0)], [(0, 1.5)]),
    ],
)
def test_cuts_by_gradient(tmp_path, profile, parts):
    cut_by_gradient(path := cadastre(tmp_path, hill(*profile)), None)
    assert [(course(s)[0][0], s["Steigung"]) for s in rows(path, SECTIONS)] == parts


def test_the_terrain_shows_a_crest_between_two_vertices(tmp_path):

    raster = gdal.GetDriverByName("GTiff").Create(str(dem := tmp_path / "dem.tif"), 221, 3, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((EAST - 10.5, 1, 0, NORTH + 1.5, 0, -1))

    raster.WriteRaster(0, 0, 221, 3, np.tile(404 - 0.04 * np.abs(np.arange(221.0) - 110), 3).tobytes())
    del raster
    lines = [federal_line(1, geometry_E=hill((0, 0), (200, 0))["Linie"])]
    drape(path := federal_dataset(tmp_path / "f.gpkg", lines, inputdata_EStl86=[stl86(1)]), None, dem)
    assert (cut_by_gradient(path, None), cut_by_gradient(path, None, terrain=dem)) == (0, 1)
    assert [(course(s, 3)[-1], s["gradient"], s["Nt"]) for s in with_input(path)] == [
        ((100, 0, 404), 4, 450),
        ((200, 0, 400), -4, 450),
    ]
    # Its emission level was that of a flat road.
    assert [finding.rule for finding in validate(path)] == ["stale-emission"] * 2
