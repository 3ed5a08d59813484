"""What is planned for a horizon stays there, and a past day is delivered as it was."""

import pytest

import noise_cadastre as nc
from support.cadastres import ANALYSIS, residents
from support.years import (
    FEDERAL_ANALYSIS,
    HORIZON,
    STALE_LEVEL,
    answer,
    assessed_town,
    by_sql,
    calculate_the_rest,
    converted,
    doubts,
    home,
    in_days,
    in_noise_software,
    make_points,
    values,
)
from support.zurich import EAST, NORTH, write_layer

WEST_HOUSE, EAST_HOUSE = (0, 20, {"name": "west"}), (200, 20, {"name": "east"})


@pytest.fixture
def two_houses(tmp_path):
    """Neither has an EGID. Both are over the limit; 5 people live in the western one, and 11 in the other."""
    path = assessed_town(tmp_path, [])
    make_points(path, WEST_HOUSE, EAST_HOUSE)
    calculate_the_rest(path, 66.0, 56.0)
    people = [(f"POINT ({EAST + x} {NORTH + 24})", {"n": number}) for x, number in ((0, 5), (200, 11))]
    nc.update(path, {"RESIDENTS": write_layer(tmp_path / "people.gpkg", people), "RESIDENTS_FIELD": "n"})
    return path


def calculate_horizon(path, day):
    with in_noise_software(path, state=HORIZON) as exported:
        by_sql(exported, f"UPDATE receivers SET Lr_Tag = {day}, Lr_Nacht = 45")


def test_a_house_that_goes_by_the_horizon_still_stands_today(two_houses):
    nc.project_traffic(two_houses, None, 2040, scale_levels=True, with_points=True)
    calculate_horizon(two_houses, 67)
    (_, (horizon,)) = values(two_houses, "Ausbreitungsberechnung", "LBK_Id")

    make_points(two_houses, EAST_HOUSE, calculation=horizon, replace_all=True)

    assert values(two_houses, ANALYSIS, "Referenzjahr", "IGW_Einwohner") == [(2019, 16), (2040, 11)]
    assert doubts(two_houses) == {}
    for state, people in (("Istzustand", 16), (HORIZON, 11)):
        federal = converted(two_houses, f"{state}.gpkg", "federal", STATE=state)
        assert values(federal, FEDERAL_ANALYSIS, "ALV_day") == [(people,)]


def test_a_past_day_goes_to_the_federal_model_with_its_own_footprints(two_houses):
    nc.new_version(two_houses, None, in_days(-30))
    make_points(two_houses, EAST_HOUSE, replace_all=True)

    federal = converted(two_houses, "bund.gpkg", "federal", DAY=in_days(-31))

    assert values(federal, FEDERAL_ANALYSIS, "ALV_day") == [(16,)]
    assert doubts(federal) == {}


def test_a_horizon_that_is_renewed_on_its_first_day_gives_its_year_to_the_new_levels(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 45.0)], {1: 10})
    nc.project_traffic(path, None, 2040, scale_levels=True, with_points=True)
    calculate_horizon(path, 59.6)
    nc.project_traffic(path, None, 2050, scale_levels=True)

    calculate_horizon(path, 60.1)

    building = answer(path, 1, state=HORIZON)
    assert (building["year"], building["day"], building["cautions"]) == (2050, 60.1, [])
    assert values(path, ANALYSIS, "Referenzjahr", "IGW_Einwohner") == [(2019, 0), (2050, 10)]


def test_a_delivery_knows_of_the_levels_that_a_coming_version_makes_stale(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 48.0)])
    coming = nc.new_version(path, None, in_days(100))
    nc.set_sections(path, None, {"Nt": 1800, "Lre_Tag": 82.2}, version=coming)

    delivery = converted(path, "canton.gdb")

    assert doubts(delivery) == {STALE_LEVEL: ["p1"]}
    assert [answer(delivery, 1, day=in_days(days))["cautions"] for days in (99, 100)] == [[], [STALE_LEVEL]]


def test_a_federal_projection_gives_its_year_to_the_calculation(tmp_path):
    today = converted(assessed_town(tmp_path, [home(1, 59.0, 48.0)]), "bund.gpkg", "federal")

    nc.project_traffic(today, future := tmp_path / "future.gpkg", 2040, scale_levels=True)

    assert [(one["year"], one["cautions"]) for one in (answer(today, 1), answer(future, 1))] == [
        (2019, []),
        (2040, [STALE_LEVEL]),
    ]


@pytest.mark.parametrize(
    ("house", "people", "lacking"),
    [((400, 20, {"EGID": 3}), {1: 10, 3: 40}, "40"), ((0, 20, {"EGID": 7}), {7: 10}, "10")],
)
def test_a_new_house_or_egid_is_missed_in_the_horizon_until_it_has_points_there(tmp_path, house, people, lacking):
    path = assessed_town(tmp_path, [])
    make_points(path, (0, 20, {"EGID": 1}))
    calculate_the_rest(path, 66.0, 56.0)
    nc.project_traffic(path, None, 2040, scale_levels=True, with_points=True)
    calculate_horizon(path, 67)
    ((present,), (horizon,)) = values(path, "Ausbreitungsberechnung", "LBK_Id")

    make_points(path, house, calculation=present)
    nc.update(path, residents(tmp_path, people))

    (finding,) = (one for one in nc.validate(path) if one.rule == "residents-unmatched")
    assert (finding.value, finding.message.startswith(HORIZON)) == (lacking, True)
    make_points(path, house, calculation=horizon)
    assert "residents-unmatched" not in doubts(path)
