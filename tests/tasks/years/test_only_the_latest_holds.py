"""A horizon is renewed, a version is put in between, a road is counted again: nothing may hold twice."""

import pytest

import noise_cadastre as nc
from support.cadastres import residents
from support.datasets import rows
from support.roads import SECTIONS, federal_dataset, federal_line
from support.states import version
from support.years import (
    FEDERAL_ANALYSIS,
    FEDERAL_POINTS,
    HORIZON,
    OWN_COMMUNE,
    answer,
    assessed_town,
    by_sql,
    converted,
    doubts,
    federal_calculation,
    federal_home,
    federal_town,
    home,
    in_days,
    in_noise_software,
    road,
    table,
    town,
    values,
    zone,
)

CATEGORIES = (
    "Busse Motorraeder Personenwagen PW_Anhaenger Lieferwagen Lief_Anhaenger Lief_Aufleger Lastwagen Lastzug Sattelzug"
)
COUNTED = {"Strassentyp": "SS_50", "Korrekturwert_Belag": "KB50_plus0"}
NO_HOURLY_FIGURES = dict.fromkeys(("Nt", "Nn", "P_Nt2", "P_Nn2"))
SONROAD18 = [version(1, Emissionsmodell="sonROAD18", Erhebung_Jahr=2019)]


def by_category(cars_by_day, cars_by_night):
    """Count the cars, and 2 vehicles an hour in each of the nine other categories."""
    counts = {f"N{p}c{n:02}_{name}": 2.0 for p in "tn" for n, name in enumerate(CATEGORIES.split(), 1)}
    return counts | {"Ntc03_Personenwagen": cars_by_day, "Nnc03_Personenwagen": cars_by_night}


def by_assignment(path, figures):
    nc.assign_traffic(path, None, table(path.parent, {"Strassenname": "Talstrasse", **figures}), complete=True)


def by_loading(path, figures):
    outcome = nc.load_layer(path, None, table(path.parent, {"Emi_Abschnitt_Id": 1, **figures}), SECTIONS, update=True)
    assert outcome.updated == 1


def test_a_renewed_horizon_has_each_road_and_receiver_once(tmp_path):
    path = assessed_town(tmp_path, [home(1, 60.0, 50.0)])
    nc.project_traffic(path, None, 2045, scale_levels=True, with_points=True)
    (first,) = nc.screen(path, state=HORIZON)["points"]

    nc.project_traffic(path, None, 2046, scale_levels=True, with_points=True)

    (second,) = nc.screen(path, state=HORIZON)["points"]
    assert second["free_day"] == pytest.approx(first["free_day"], abs=0.15)
    with in_noise_software(path, state=HORIZON) as exported:
        # 450 × 1.01^27
        assert values(exported, "roads", "hourly_d") == [(pytest.approx(588.7),)]
        assert len(values(exported, "receivers", "id")) == 1
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 61.2, Lr_Nacht = 51.2")
    federal = converted(path, "bund.gpkg", "federal", STATE=HORIZON)
    assert values(federal, "inputdata_EStl86", "Nt") == [(588.7,)]
    assert values(federal, FEDERAL_POINTS, "Lr_day") == [(61.2,)]
    assert "road-twice" not in doubts(path)


def test_a_version_put_before_a_coming_one_ends_when_that_begins(tmp_path):
    path = assessed_town(tmp_path, [home(1, 60.0, 50.0)])
    nc.new_version(path, None, in_days(150))

    nc.new_version(path, None)

    periods = sorted(values(path, "Version_Emission", "Gueltig_ab", "Gueltig_bis"))
    expected = [("2019-10-25", in_days(-1)), (in_days(0), in_days(149)), (in_days(150), None)]
    assert [tuple(day and day.replace("/", "-") for day in period) for period in periods] == expected
    assert nc.screen(path, day=in_days(149))["points"] == nc.screen(path, day=in_days(150))["points"]
    assert values(converted(path, "bund.gpkg", "federal", DAY=in_days(150)), "streetemission", "lrEday") == [(76.2,)]
    assert doubts(path) == {}


def test_of_two_federal_calculations_the_later_holds(tmp_path):
    points = [
        federal_home(1, 68.0, 58.0, "k8w2", dispersion_calculation="d2"),
        federal_home(2, 58.0, 48.0, "k8w4", EGID=1),
    ]
    path = federal_town(tmp_path, points, [federal_calculation(1, 2024), federal_calculation(2, 2010)])

    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 12}) | OWN_COMMUNE)

    assert values(path, FEDERAL_ANALYSIS, "ALV_day", "PV_day", "sum_people") == [(0, 12, 12)]
    for source in (path, converted(path, "canton.gpkg", "zurich", REFERENCE_YEAR=2024)):
        building = answer(source, 1)
        assert (building["day"], building["year"]) == (58.0, 2024)


@pytest.mark.parametrize("enter", [by_assignment, by_loading])
def test_a_new_daily_traffic_replaces_the_vehicle_categories(tmp_path, enter):
    counted = road(**COUNTED, **NO_HOURLY_FIGURES, **by_category(382.0, 82.0))
    path = town(tmp_path, roads=[counted], versions=SONROAD18, calculations=[])

    # Twice the 16 × 400 + 8 × 100 vehicles of the old count.
    enter(path, {"DTV": 14400})

    federal = converted(path, "bund.gpkg", "federal", AIR_TEMPERATURE=10, CONVERTER_VERSION="1")
    (section,) = rows(path, SECTIONS)
    by_day, by_night = (sum(section[name] for name in by_category(0, 0) if name[1] == period) for period in "tn")
    assert 16 * by_day + 8 * by_night == pytest.approx(14400, abs=10)
    assert section["Ntc03_Personenwagen"] / by_day == pytest.approx(382 / 400, abs=0.001)
    assert values(federal, "inputdata_EsonROAD18", "Ntc3") == [(section["Ntc03_Personenwagen"],)]


@pytest.mark.parametrize("enter", [by_assignment, by_loading])
def test_new_vehicle_categories_replace_the_hourly_and_daily_traffic(tmp_path, enter):
    path = town(tmp_path, roads=[road(**COUNTED, DTV=7760)], versions=SONROAD18, calculations=[])

    enter(path, by_category(818.0, 102.0))

    nc.export_for_software(path, tmp_path / "software.gpkg")
    assert values(tmp_path / "software.gpkg", "roads", "hourly_d") == [(836.0,)]
    # 16 × 836 + 8 × 120
    assert values(path, SECTIONS, "Nt", "Nn", "DTV") == [(836.0, 120.0, 14336)]


@pytest.mark.parametrize("name", ["canton.xtf", "canton.gdb"])
def test_a_road_that_a_delivery_has_twice_is_reported(tmp_path, name):
    versions = [version(1), version(2, Gueltig_ab="2021-01-01")]
    roads = [road(), road(tid="again", Version_Emission="2", Emi_Abschnitt_Id="2")]
    delivery = converted(town(tmp_path, roads=roads, versions=versions, calculations=[]), name)

    for source in (delivery, converted(delivery, "received.gpkg")):
        twice = [finding for finding in nc.validate(source) if finding.rule == "road-twice"]
        assert [finding.severity.value for finding in twice] == ["warning"]


def test_a_federal_road_that_is_there_twice_is_reported(tmp_path):
    first = federal_line(1)
    path = federal_dataset(tmp_path / "bund.gpkg", [first, federal_line(2, geometry_E=first["geometry_E"])])

    assert doubts(path)["road-twice"] == ["e2"]
