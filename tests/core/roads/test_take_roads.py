"""Sections from a road layer."""

from collections import Counter

import pytest
from osgeo import ogr

from noise_cadastre import InputError, take_roads, undo, validate
from noise_cadastre.core.capture.first_records import new_cadastre
from support.cadastres import dump, logged
from support.datasets import rows
from support.roads import SECTIONS, course, federal_dataset, with_input, wkt
from support.zurich import box, section, write_layer, zurich_dataset


def taken(tmp_path, features, **options):
    path = zurich_dataset(tmp_path / "z.gpkg")
    log = logged(take_roads, path, None, write_layer(tmp_path / "roads.gpkg", features), **options)
    return rows(path, SECTIONS), log


def osm(name, tags="", *vertices):
    return wkt(*vertices), {"name": name, "highway": "primary", "other_tags": tags or None}


def test_pieces_are_joined_where_nothing_changes_and_cut_at_junctions(tmp_path):
    fifty = '"maxspeed"=>"50","lit"=>"yes"'
    found, log = taken(
        tmp_path,
        [
            osm("A", fifty, (0, 0), (50, 0)),
            osm("A", '"maxspeed"=>"CH:urban"', (150, 0), (100, 0), (50, 0)),
            osm("A", fifty + ',"bridge"=>"viaduct"', (150, 0), (200, 0)),
            osm("B", '"maxspeed"=>"walk","tunnel"=>"yes"', (100, 0), (100, 80)),
            osm("C", "", (20, -20), (20, 20)),
        ],
    )
    assert [(course(s), s["Strassenname"], s.get("Vn"), s["Bruecke"], s["Tunnel"]) for s in found] == [
        ([(0, 0), (50, 0), (100, 0)], "A", 50, "Nein", "Nein"),
        ([(150, 0), (100, 0)], "A", 50, "Nein", "Nein"),
        ([(150, 0), (200, 0)], "A", 50, "Ja", "Nein"),
        ([(100, 0), (100, 80)], "B", None, "Nein", "Ja"),
        ([(20, -20), (20, 20)], "C", None, "Nein", "Nein"),
    ]
    assert [(s["Emi_Abschnitt_Id"], s["Gemeinde_Nr"], s["Version_Emission"]) for s in found] == [
        (n, 191, "1") for n in "12345"
    ]
    assert "maxspeed is walk, which is not understood" in log


def test_one_way_roads_keep_their_direction(tmp_path):
    forward, backward = '"oneway"=>"yes"', '"oneway"=>"-1"'
    pieces = [
        osm("A", forward, (0, 0), (9, 0)),
        osm("A", backward, (20, 0), (9, 0)),
        osm("A", forward, (30, 0), (20, 0)),
    ]
    ring = [
        osm("K", '"junction"=>"roundabout"', *half)
        for half in (((0, 50), (9, 59), (18, 50)), ((18, 50), (9, 41), (0, 50)))
    ]
    found, _ = taken(tmp_path, pieces + ring)
    assert [(course(s)[0], course(s)[-1], s["Einbahn"], s["Kreisel"]) for s in found] == [
        ((0, 0), (20, 0), "Ja_in_Digitalisierrichtung", "Nein"),
        ((30, 0), (20, 0), "Ja_in_Digitalisierrichtung", "Nein"),
        ((0, 50), (0, 50), "Ja_in_Digitalisierrichtung", "Ja"),
    ]


def test_swisstlm3d_with_its_heights_and_a_flyover(tmp_path):
    def tlm(structure, roundabout, *vertices):
        return wkt(*vertices), {"STRASSENNAME": "Seeweg", "KUNSTBAUTE": structure, "KREISEL": roundabout, "NAME": "x"}

    found, log = taken(
        tmp_path,
        [
            tlm("Bruecke", "Falsch", (0, 0, 406), (50, 0, 407), (100, 0, 408)),
            tlm("Tunnel", "k_W", (50, -50, 400), (50, 0, 400), (50, 50, 400)),
            tlm("Keine", "Wahr", (0, 90, 400), (40, 90, 399)),
            tlm("200", "1", (0, 99, 400), (40, 99, 400)),
        ],
    )
    names = ("Strassenname", "Bruecke", "Tunnel", "Kreisel", "Steigung", "Z_Erfassung")
    assert [tuple(map(s.get, names)) for s in found] == [
        ("Seeweg", "Ja", "Nein", "Nein", 2.0, "Ja"),
        ("Seeweg", "Nein", "Ja", None, 0.0, None),
        ("Seeweg", "Nein", "Nein", "Ja", -2.5, None),
        ("Seeweg", None, None, None, 0.0, None),
    ]
    assert "KREISEL is 1, which is not understood" in log


def test_a_cantons_axes_keep_their_kilometres(tmp_path):
    def axis(start, end, *vertices):
        return wkt(*vertices), {"nr": "K12", "km_von": start, "km_bis": end, "sig": 80}

    pieces = [
        axis(1.0, 1.1, (0, 0), (100, 0)),
        axis(1.3, 1.1, (300, 0), (250, 0), (100, 0)),
        axis(0.0, 0.05, (250, 0), (250, 50)),
    ]
    found, _ = taken(tmp_path, pieces, fields={"route": "nr", "speed": "sig"})
    assert [(s["Route"], s["Abschnitt_Von"], s["Abschnitt_Bis"], s["Vt"]) for s in found] == [
        ("K12", "1.000", "1.250", 80),
        ("K12", "1.300", "1.250", 80),
        ("K12", "0.000", "0.050", 80),
    ]


def test_a_second_run_adds_only_what_is_new_and_undo_takes_it_back(tmp_path):
    path = zurich_dataset(tmp_path / "z.gpkg")
    first = [osm("A", "", (0, 0), (50, 0)), osm("A", "", (50, 0), (100, 0))]
    take_roads(path, None, write_layer(tmp_path / "a.gpkg", first))
    before = dump(path)
    assert (
        take_roads(path, None, write_layer(tmp_path / "b.gpkg", [*first, *[osm("A", "", (100, 0), (150, 0))] * 2])) == 1
    )
    assert [s["Emi_Abschnitt_Id"] for s in rows(path, SECTIONS)] == ["1", "2"]
    undo(path)
    assert dump(path) == before


def test_a_federal_line_gets_the_input_data_of_its_model(tmp_path):
    roads = write_layer(tmp_path / "roads.gpkg", [osm("A", '"maxspeed"=>"120"', (0, 0), (50, 0))])
    with pytest.raises(InputError, match="Choose the emission model"):
        take_roads(federal_dataset(tmp_path / "bare.gpkg"), None, roads)
    new_cadastre(
        path := tmp_path / "f.gpkg", "federal", {}, usual={"emodel_street": "k2w4", "refyear_trafficcol": "2024"}
    )
    assert [finding.severity for finding in validate(path)] == ["warning"], "only that it is empty"
    take_roads(path, None, roads, values={"tram_noise": "nein"})
    (line,) = with_input(path, "inputdata_EsonROAD18")
    names = ("street_name", "tunnel", "level_acquisition", "tram_noise", "Refyear_trafficcol", "vtc3", "vnc1", "vnc8")
    assert [line[name] for name in names] == ["A", False, False, "k6w1", 2024, 120, 100, 80]


def test_what_does_not_fit_is_said(tmp_path):
    found, log = taken(
        tmp_path,
        [
            osm("x" * 101, '"maxspeed"=>"130"', (0, 0), (9, 0)),
            osm("far", "", (9e5, 0), (9e5, 9)),
            osm("dot", "", (0, 9), (0, 9)),
        ],
    )
    assert [(s.get("Strassenname"), s.get("Vt")) for s in found] == [(None, None)]
    assert all(
        part in log for part in ("101 characters", "Vt is 130", "without a usable line were not taken (count: 2)")
    )
    with pytest.raises(InputError, match="must be a layer of lines"):
        take_roads(tmp_path / "z.gpkg", None, write_layer(tmp_path / "areas.gpkg", [(box(0, 0, 9, 9), {"a": 1})]))


def test_geneva_keeps_its_length_and_has_its_junctions_at_the_ends_of_sections(shared, tmp_path):
    source = shared / "data" / "geneva-osm.gpkg"
    take_roads(path := zurich_dataset(tmp_path / "z.gpkg"), None, f"{source}|layername=roads")
    theirs, ours = rows(source, "roads"), rows(path, SECTIONS)

    def length(found):
        return sum(ogr.CreateGeometryFromWkt(row["geometry"]).Length() for row in found)

    # Two of OpenStreetMap's lines share a short piece, which is taken once.
    whole = ogr.Geometry(ogr.wkbMultiLineString)
    for row in theirs:
        whole.AddGeometry(ogr.CreateGeometryFromWkt(row["geometry"]))
    assert length(ours) == pytest.approx(whole.Union(whole.GetGeometryRef(0)).Length(), abs=0.2)
    for tag, name in (('"bridge"=>"yes"', "Bruecke"), ('"junction"=>"roundabout"', "Kreisel")):
        tagged = length(row for row in theirs if tag in row.get("other_tags", ""))
        assert length(row for row in ours if row[name] == "Ja") == pytest.approx(tagged, rel=0.25)
    vertices = Counter(vertex for row in ours for vertex in course(row))
    assert max(vertices[vertex] for row in ours for vertex in course(row)[1:-1]) == 1


def test_a_layer_that_lies_elsewhere_is_refused_with_the_cause(tmp_path):
    with pytest.raises(InputError, match="Check its coordinate system"):
        taken(tmp_path, [osm("A", "", (-2_000_000, 0), (-2_000_100, 0))])


@pytest.mark.parametrize(
    ("heights", "added"), [((415, 415), 1), ((390, 390), 1), ((400, 408), 1), ((402.9, 397.1), 0), ((0, 0), 0)]
)
def test_a_line_above_or_below_a_section_is_another_road(tmp_path, heights, added):
    path = zurich_dataset(tmp_path / "z.gpkg", sections=[section(1)])
    roads = write_layer(tmp_path / "roads.gpkg", [osm("A", "", (20, 50, heights[0]), (80, 50, heights[1]))])
    assert (take_roads(path, None, roads), take_roads(path, None, roads)) == (added, 0)


def test_two_decks_in_one_layer_are_two_federal_roads(tmp_path):
    decks = [osm("A", "", (0, 0, z), (50, 0, z + 5)) for z in (400, 407, 401)]
    roads, path = write_layer(tmp_path / "roads.gpkg", decks), federal_dataset(tmp_path / "f.gpkg")
    log = logged(take_roads, path, None, roads, values={"emodel_street": "k2w2"})
    assert [course(line, 3)[0][2] for line in with_input(path)] == [400, 407]
    assert "taken as roads of their own (count: 1)" in log


def test_a_routes_number_and_a_placeholder_are_no_street_names(tmp_path):
    names = [("A 1", ""), ("-", '"ref"=>"17"'), ("K5", '"ref"=>"3"'), ("Weg 3", '"ref"=>"?"')]
    found, log = taken(tmp_path, [osm(*name, (0, 9 * y), (50, 9 * y)) for y, name in enumerate(names)])
    assert [(s.get("Strassenname"), s.get("Route")) for s in found] == [
        (None, "A 1"),
        (None, "17"),
        (None, "3"),
        ("Weg 3", None),
    ]
    assert "name is K5, which is not understood" in log
