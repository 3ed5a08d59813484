"""Which rows of a table a section gets: by commune, by direction, and by names as what they are."""

import pytest

from noise_cadastre import InputError, assign_traffic, update
from noise_cadastre.core.models.spelling import route_key, street_key
from support.cadastres import logged
from support.datasets import rows
from support.roads import SECTIONS, federal_dataset, federal_line, stl86, with_input, wkt
from support.zurich import VERSION, box, line, section, write_layer, zurich_dataset

ROAD = {"Strassenname": "Dorfstrasse", "Route": "7", "Abschnitt_Von": "0", "Abschnitt_Bis": "0.1"}
THERE, BACK = wkt((0, 52), (100, 52)), wkt((100, 48), (0, 48))


def cadastre(tmp_path, *changes):
    sections = [section(n, **{**ROAD, **more}) for n, more in enumerate(changes or [{}], 1)]
    canton = {**VERSION, "GeoIV_Identifikator": "KGeoIV_Id_144_A", "Gemeinde_Nr": None, "Gemeinde": None}
    return zurich_dataset(tmp_path / "z.gpkg", [canton], sections)


def table(tmp_path, text):
    (tmp_path / "traffic.csv").write_text(text.replace("|", "\n") + "\n", encoding="utf-8")
    return tmp_path / "traffic.csv"


def hourly(path):
    return [row["Nt"] for row in rows(path, SECTIONS)]


def reasons(outcome):
    return " ".join(doubt.reason for doubt in outcome.doubtful)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Gemeinde_Nr;Strasse;Nt|198;Dorfstr.;60", [450, 60]),
        ("BFS-Nr.;Strasse;Nt|198;Dorfstr.;60|191;Dorfstr.;70", [70, 60]),
        ("Gemeinde;Strasse;Nt|Luegisland (ZH);Dorfstr.;70", [70, 450]),
        ("Gemeinde_Nr;Route;km_von;km_bis;Nt|198;7;0;0.1;60|17;7;0;0.05;5", [450, 60]),
        ("Gemeinde_Nr;Emi_Abschnitt_Id;Nt|198;1;70|198;2;60", [450, 60]),
    ],
)
def test_a_row_fits_only_its_commune(tmp_path, text, expected):
    path = cadastre(tmp_path, {}, {"Gemeinde_Nr": 198})
    assert assign_traffic(path, None, table(tmp_path, text)).doubtful == []
    assert hourly(path) == expected


def test_a_line_fits_only_its_commune(tmp_path):
    path = cadastre(tmp_path, {}, {"Gemeinde_Nr": 198})
    features = [(wkt((0, y), (100, y)), {"Gde": 198, "Nt": 60}) for y in (51, 101)]
    assign_traffic(path, None, write_layer(tmp_path / "m.gpkg", features), mapping={"Gde": "commune"})
    assert hourly(path) == [450, 60]


def test_a_street_of_several_communes_is_in_doubt_until_one_is_meant(tmp_path):
    path = cadastre(tmp_path, {}, {"Gemeinde_Nr": 198})
    outcome = assign_traffic(path, None, table(tmp_path, "Gemeinde;Strasse;Nt|Uster;Dorfstrasse;60"))
    assert [(doubt.section, "cannot tell" in doubt.reason) for doubt in outcome.doubtful] == [("2", True)]
    source = table(tmp_path, "Strasse;Nt|Dorfstrasse;60")
    assert reasons(assign_traffic(path, None, source)).count("Several communes") == 2
    assert hourly(path) == [450, 450]
    assign_traffic(path, None, source, selected=["s2"])
    assert hourly(path) == [450, 60]


def test_federal_lines_lie_in_the_communes_of_the_basis(tmp_path):
    lines = [
        federal_line(n, street_name="Dorfstrasse", geometry_E=line((x, 0), (x + 100, 0)))
        for n, x in ((1, 0), (2, 5000))
    ]
    path = federal_dataset(tmp_path / "f.gpkg", lines, inputdata_EStl86=[stl86(1), stl86(2)])
    assert len(assign_traffic(path, None, table(tmp_path, "Strasse;Nt|Dorfstrasse;60")).doubtful) == 2
    source = table(tmp_path, "Commune;Strasse;Nt|Uster;Dorfstrasse;60")
    assert len(assign_traffic(path, None, source).doubtful) == 2
    communes = [
        (box(-500, -500, 500, 500), {"BFS_NUMMER": 191, "NAME": "Luegisland"}),
        (box(4500, -500, 5500, 500), {"BFS_NUMMER": 198, "NAME": "Uster"}),
    ]
    update(path, {"COMMUNES": str(write_layer(tmp_path / "communes.gpkg", communes))})
    assert assign_traffic(path, None, source).doubtful == []
    assert [row["Nt"] for row in with_input(path)] == [450, 60]


@pytest.mark.parametrize(
    "source",
    [
        "Emi_Abschnitt_Id;Richtung;Nt|1;1;300|1;2;300",
        "Strasse;Richtung;Nt|Dorfstrasse;+;300|Dorfstrasse;-;300|Dorfstrasse;-;300",
        "Strasse;Sens;Nt|Dorfstrasse;Nord;400|Dorfstrasse;Sud;200",
        "Route;km_von;km_bis;Nt|7;0;2;300|7;2;0;300",
        "Route;km_von;km_bis;Richtung;Nt|7;0;2;+;300|7;0;2;-;300",
        [(THERE, {"Nt": 300}), (BACK, {"Nt": 300})],
        [(THERE, {"Nt": 400}), (BACK, {"Nt": 200})],
        [(wkt((0, 50), (100, 50)), {"Nt": 300}), (wkt((100, 42), (0, 42)), {"Nt": 300})],
        [(THERE, {"Nt": 300, "Richtung": "+"}), (THERE, {"Nt": 300, "Richtung": "-"})],
        [(THERE, {"Emi_Abschnitt_Id": 1, "Nt": 300}), (wkt((100, 52), (0, 52)), {"Emi_Abschnitt_Id": 1, "Nt": 300})],
    ],
)
def test_two_directions_are_in_doubt_and_are_added_on_request(tmp_path, source):
    path = cadastre(tmp_path)
    source = table(tmp_path, source) if isinstance(source, str) else write_layer(tmp_path / "m.gpkg", source)
    assert "each direction" in reasons(assign_traffic(path, None, source))
    assert hourly(path) == [450]
    assert "two directions were added up" in logged(assign_traffic, path, None, source, add_directions=True)
    assert hourly(path) == [600]


def test_shares_are_weighted_in_the_federal_model_too(tmp_path):
    path = federal_dataset(tmp_path / "f.gpkg", [federal_line(1)], inputdata_EStl86=[stl86(1)])
    source = table(tmp_path, "id_E;Richtung;Nt;Nn;P_Nt2;P_Nn2;v|1;+;300;10;10;8;60|1;-;100;30;2;4;60")
    assign_traffic(path, None, source, add_directions=True)
    (row,) = with_input(path)
    assert [row[name] for name in ("Nt", "Nn", "P_Nt2", "P_Nn2", "aDTF", "Vt_str")] == [400, 40, 8, 5, 6720, 60]


@pytest.mark.parametrize(
    "text",
    [
        "Strasse;Nt|Dorfstrasse;300|Dorfstrasse;300",
        "Nr;Strasse;Nt|1;Dorfstrasse;300|2;Dorfstrasse;300",
        "Strasse;Richtung;Nt|Dorfstrasse;beide;300",
        "Route;km_von;km_bis;Nt|7;0;2;300|7;0;2;300",
    ],
)
def test_a_repeated_row_counts_once(tmp_path, text):
    assign_traffic(path := cadastre(tmp_path), None, table(tmp_path, text), add_directions=True)
    assert hourly(path) == [300]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Strasse;Richtung;Nt;Vt|Dorfstrasse;+;300;50|Dorfstrasse;-;300;60", "differ in Vt: 50 and 60"),
        ("Strasse;Richtung;Nt;Nn|Dorfstrasse;+;300;5|Dorfstrasse;-;300;", "Only one of its two directions has Nn"),
        ("Strasse;Richtung;Nt|Dorfstrasse;+;6000|Dorfstrasse;-;6000", "12000"),
        ("Strasse;Richtung;Nt|Dorfstrasse;+;300", "the other is missing"),
        ("Strasse;Richtung;Nt|Dorfstrasse;+;300|Dorfstrasse;beide;600", "Several rows"),
        ("Strasse;Nt|Dorfstrasse;300|Dorfstrasse;200", "Several rows"),
        ("Strasse;Nach;Nt|Dorfstrasse;Uster;300|Dorfstrasse;Egg;300", "differ in Nach"),
    ],
)
def test_what_cannot_be_added_stays_in_doubt(tmp_path, text, reason):
    path = cadastre(tmp_path)
    assert reason in reasons(assign_traffic(path, None, table(tmp_path, text), add_directions=True))
    assert hourly(path) == [450]


@pytest.mark.parametrize(("meaning", "expected"), [("direction", 600), ("", 300)])
def test_the_mapping_says_whether_a_column_is_the_direction(tmp_path, meaning, expected):
    source = table(tmp_path, "Strasse;Nach;Nt|Dorfstrasse;Uster;300|Dorfstrasse;Egg;300")
    assign_traffic(path := cadastre(tmp_path), None, source, mapping={"Nach": meaning}, add_directions=True)
    assert hourly(path) == [expected]


def test_a_one_way_section_takes_one_direction_and_never_the_sum(tmp_path):
    one_way = {"Einbahn": "Ja_in_Digitalisierrichtung"}
    path = cadastre(tmp_path, one_way, one_way)
    source = table(tmp_path, "Emi_Abschnitt_Id;Richtung;Nt|1;+;300|1;-;300|2;+;200")
    assert "only one of them" in reasons(assign_traffic(path, None, source, add_directions=True))
    assert hourly(path) == [450, 200]


def test_three_lines_are_not_two_directions(tmp_path):
    features = [(THERE, {"Nt": 300}), (BACK, {"Nt": 300}), (wkt((0, 53), (100, 53)), {"Nt": 20})]
    outcome = assign_traffic(cadastre(tmp_path), None, write_layer(tmp_path / "m.gpkg", features), add_directions=True)
    assert (outcome.matched, len(outcome.doubtful)) == (0, 1)


def test_routes_are_compared_as_routes():
    for same in (("A1", "a 1", "A-01"), ("7", "07"), ("1.1", "01.1", "1,1"), ("H20b", "H 20 B")):
        assert len(set(map(route_key, same))) == 1
    others = ("1.1", "11", "1.10", "1.01", "1-1", "1", "10", "N1", "N1+", "N1-", "A1", "A1a", "-")
    assert len(set(map(route_key, others))) == len(others)
    assert street_key("Weg 1.1") != street_key("Weg 11")


def test_a_route_gets_only_its_own_rows(tmp_path):
    path = cadastre(tmp_path, *({"Route": route} for route in ("1.1", "11", "07", None, "-")))
    assign_traffic(path, None, table(tmp_path, "Route;km_von;km_bis;Nt|11;0;1;60|7;0;1;70|-;0;1;5"))
    assert hourly(path) == [450, 60, 70, 450, 450]


def test_placeholders_and_routes_are_no_street_names(tmp_path):
    path = cadastre(tmp_path, *({"Strassenname": name} for name in (None, "-", "7", "Rain")))
    log = logged(assign_traffic, path, None, table(tmp_path, "Strasse;Nt|-;5|?;5|;5|7;5|Rain;60"))
    assert hourly(path) == [450, 450, 450, 60]
    assert "fit no section: 4" in log


def test_the_named_column_is_matched_as_what_it_holds(tmp_path):
    path = cadastre(tmp_path)
    with pytest.raises(InputError, match="does not say which sections"):
        assign_traffic(path, None, table(tmp_path, "Route;Nt|1;5"), key="Route")
    assign_traffic(path, None, table(tmp_path, "Wo;km_von;km_bis;Nt|Dorfstrasse;0;1;60"), key="Wo")
    assert hourly(path) == [60]
    assign_traffic(path, None, table(tmp_path, "Strasse;km_von;km_bis;Nt|7;0;1;70"))
    assert hourly(path) == [70]
