"""No source attribute is dropped that changes the meaning of one that is kept."""

import pytest

from noise_cadastre import convert, merge, validate
from noise_cadastre.core import models
from noise_cadastre.core.models.zurich.roles import ROLES
from support.cadastres import POINTS, house, logged, zones
from support.datasets import rows, write_dataset
from support.roads import SECTIONS, with_input
from support.states import calculation, in_calculation, version
from support.zurich import section, zurich_dataset

GIVEN = {"SIGNALLED_SPEED": "ja", "TRAFFIC_YEAR": 2018, "SURFACE_CORRECTION": 0, "PROPAGATION_MODEL": "ISO 9613-2"}
TO_ZURICH = {"GEOIV": "KGeoIV_Id_144_C", "OFFICE": "Amt", "COMMUNE_NUMBER": 191, "VALID_FROM": "25.10.2019"}
TO_ZURICH |= {"LEVELS_OK": "ja", "ROADS": "Gemeindestrassen", "PROGRAM_VERSION": "1", "STATE": "Istzustand"}
TO_ZURICH |= {"REFERENCE_YEAR": 2019}
SPEED = {"Vt": 50, "Vn": 50}


@pytest.fixture
def converted(tmp_path):
    def run(model="federal", given=None, **objects):
        parameters = {**(GIVEN | zones(tmp_path) if model == "federal" else {}), **(given or {})}
        source, target = zurich_dataset(tmp_path / "zh.gpkg", **objects), tmp_path / "out.gpkg"
        return target, logged(convert, source, target, model, parameters=parameters)

    return run


def test_public_buses_are_vehicles(converted):
    """400 with 10 % are 40 noisy ones. 20 diesel buses make 60 of 420."""
    path, _ = converted(sections=[section(1, Nt=400.0, P_Nt2=10.0, Ntc11a=20.0, **SPEED)])
    assert [(road["Nt"], road["P_Nt2"], road["Nn"]) for road in with_input(path)] == [(420, 14.3, 50)]


def test_another_communes_sections_are_not_the_owners(converted):
    path, log = converted(sections=[section(1, **SPEED), section(2, Gemeinde_Nr=192, **SPEED)])
    assert [road["id_E"] for road in with_input(path)] == ["1"]
    assert "sections of another owner were left out (count: 1)" in log


def test_a_one_way_road_stays_one_way_in_flanders(converted):
    ways = ROLES.traffic.one_way
    sections = [
        section(n, Einbahn=ways[way], Nt=400.0, Nn=100.0, P_Nt2=0, P_Nn2=0, **SPEED) for n, way in enumerate((0, 1, -1))
    ]
    path, _ = converted("flanders", {"DIRECTION_SHARE": 50, "EVENING_SHARE": 25}, sections=sections)
    found = rows(path, "STRt")
    year = 365 * (16 * 400 + 8 * 100)
    assert sorted((row["NAME"], row["Q_LIGHT_2"], row["TOTAAL_1R"], row["TOTAAL_2R"]) for row in found) == [
        ("0", 50, year / 2, year),
        ("0 (2)", 50, year / 2, year),
        ("1", 100, year, year),
        ("2", 100, year, year),
    ]
    assert {row["GROUP_TXT"] for row in found} == {"Aanvullende wegen"}
    assert [f.rule for f in validate(path) if f.rule in ("yearly-total", "road-group")] == []


@pytest.mark.parametrize(
    ("values", "rules"),
    [
        ({"TOTAAL_1R": 876_000, "TOTAAL_2R": 3_000_001, "GROUP_TXT": "Belangrijke wegen"}, []),
        ({"TOTAAL_1R": 87_600}, ["yearly-total"]),
        ({"TOTAAL_1R": 876_000, "TOTAAL_2R": 500_000}, ["yearly-total"]),
        ({"TOTAAL_2R": 3_000_000, "GROUP_TXT": "Belangrijke wegen"}, ["road-group"]),
    ],
)
def test_flemish_totals_are_checked(tmp_path, values, rules):
    """100 vehicles an hour are 876,000 a year."""
    counts = {
        a.name: 100 * ("LIGHT" in a.name) for a in models.model("flanders").by_name["STRt"].fields if a.name[:2] == "Q_"
    }
    path = write_dataset(tmp_path / "fl.gpkg", "flanders", {"STRt": [{"tid": "a", **counts, **values}]})
    assert [f.rule for f in validate(path) if f.rule in ("yearly-total", "road-group")] == rules


def test_the_points_facts_and_a_day_only_ruling_go_there_and_back(converted, tmp_path):
    ruled = in_calculation(2, house(1, 10, (66.0, 0.0)))
    path, _ = converted(
        given={"RULING_YEAR": 2010, "ZONES_DATE": "3.4.2005"},
        calculations=[calculation(1), calculation(2, "Verfuegt")],
        points=[*house(1, 10, (62.0, 52.0), (61.0, 51.0)), *ruled],
    )
    (legal,), found = rows(path, "pointofdetermination_legal"), rows(path, "pointofdetermination")
    assert (legal["lr_max_day"], legal.get("lr_max_night")) == (66, None)
    assert [(p.get("pointofdetermination_legal"), p["Imm_NatRoads"], p["date_exposure_limit"]) for p in found] == [
        (legal["tid"], 0, "2005/04/03"),
        (None, 0, "2005/04/03"),
    ]
    assert convert(path, tmp_path / "back.gpkg", "zurich", parameters={**TO_ZURICH, "NOT_RULED": 0}).errors == 0
    assert sorted((p["Lr_Tag"], p["Lr_Nacht"]) for p in rows(tmp_path / "back.gpkg", POINTS)) == [
        (61, 51),
        (62, 52),
        (66, 0),
    ]


def test_what_has_no_federal_attribute_survives_in_a_remark(converted, tmp_path):
    road = section(1, OK="Nein", Strassenbahn="Ja_auf_der_Strasse_nicht_eingerechnet", Faktor_K=2, **SPEED)
    path, _ = converted(sections=[road])
    assert "Faktor 2" in with_input(path)[0]["lrE_remark"]
    convert(path, tmp_path / "back.gpkg", "zurich", parameters=TO_ZURICH)
    (back,) = rows(tmp_path / "back.gpkg", SECTIONS)
    assert (back["OK"], back["Strassenbahn"]) == (road["OK"], road["Strassenbahn"])


@pytest.mark.parametrize(("source", "kept"), [("KGeoIV_Id_144_A", [70.0]), (None, [60.0, 70.0])])
def test_a_merged_building_has_the_points_of_one_owner(tmp_path, source, kept):
    def delivery(name, day, **owner):
        points = house(1, 10 + day / 10, (day, 50.0), Hauptlaermquelle_Gebaeude=source)
        return zurich_dataset(tmp_path / name, [version(1, **owner)], [], [calculation(1, **owner)], points)

    canton = {"GeoIV_Identifikator": "KGeoIV_Id_144_A", "Gemeinde_Nr": None, "Gemeinde": None}
    log = logged(merge, [delivery("a.gpkg", 60.0), delivery("b.gpkg", 70.0, **canton)], tmp_path / "all.gpkg")
    assert sorted(row["Lr_Tag"] for row in rows(tmp_path / "all.gpkg", POINTS)) == kept
    assert ("keep only the points of their main source's owner" if source else "no clear main source") in log
    assert ("building-owners" in [f.rule for f in validate(tmp_path / "all.gpkg")]) == (not source)
