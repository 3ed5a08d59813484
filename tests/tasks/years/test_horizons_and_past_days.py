"""What is planned for a horizon stays there, and a past day is delivered as it was."""

import pytest

import noise_cadastre as nc
from support.cadastres import ANALYSIS, logged, residents
from support.datasets import rows
from support.states import calculation
from support.years import (
    FEDERAL_ANALYSIS,
    HORIZON,
    NEIGHBOUR,
    OFF_BUILDING,
    STALE_LEVEL,
    TO_FEDERAL,
    answer,
    assessed_town,
    by_sql,
    calculate_the_rest,
    converted,
    doubts,
    facade_values,
    footprints,
    home,
    in_days,
    in_noise_software,
    make_points,
    values,
    zone,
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


@pytest.fixture
def named_houses(tmp_path):
    """Both are over the limit, with 10 and 20 people."""
    path = assessed_town(tmp_path, [])
    make_points(path, (0, 20, {"EGID": 1}), (200, 20, {"EGID": 2}))
    calculate_the_rest(path, 66.0, 56.0)
    nc.update(path, residents(tmp_path, {1: 10, 2: 20}))
    return path


@pytest.mark.parametrize(
    ("facts", "options"),
    [
        ({"use": "Betriebsraum_mit_Bonus"}, {"use_field": "use", "height": 3}),
        ({"h": 9.0}, {"height_field": "h", "height": 3}),
        ({}, {"height": 9}),
    ],
)
def test_a_horizons_points_are_in_doubt_until_they_follow_their_changed_house(named_houses, tmp_path, facts, options):
    nc.project_traffic(named_houses, None, 2040, scale_levels=True, with_points=True)
    calculate_horizon(named_houses, 67)
    ((present,), (horizon,)) = values(named_houses, "Ausbreitungsberechnung", "LBK_Id")
    layer, options = footprints(tmp_path, (0, 20, {"EGID": 1, **facts})), {"ground": 400, "spacing": 10, **options}

    nc.facade_points(named_houses, None, layer, calculation=present, **options)
    in_doubt = [OFF_BUILDING in answer(named_houses, egid, state=HORIZON)["cautions"] for egid in (1, 2)]
    assert (in_doubt, OFF_BUILDING in answer(named_houses, 1)["cautions"]) == ([True, False], False)

    nc.facade_points(named_houses, None, layer, calculation=horizon, **options)
    assert OFF_BUILDING not in doubts(named_houses)


def test_the_ground_and_height_of_a_new_house_are_not_those_of_the_others(named_houses, tmp_path):
    nc.facade_points(named_houses, None, footprints(tmp_path, (900, 20, {"EGID": 3})), ground=410, height=15)

    nc.export_for_software(named_houses, tmp_path / "input.gpkg")

    houses = {one["egid"]: (one["ground"], one["height"]) for one in rows(tmp_path / "input.gpkg", "buildings")}
    assert houses == {1: (400, 3), 2: (400, 3), 3: (410, 15)}
    assert OFF_BUILDING not in doubts(named_houses)


def test_a_coming_version_misses_a_new_house(named_houses, tmp_path):
    nc.new_version(named_houses, None, in_days(100), with_points=True)
    with in_noise_software(named_houses, day=in_days(100)) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 67, Lr_Nacht = 57")

    make_points(named_houses, (900, 20, {"EGID": 3}))
    nc.update(named_houses, residents(tmp_path, {1: 10, 2: 20, 3: 40}))

    assert [one.value for one in nc.validate(named_houses) if one.rule == "residents-unmatched"] == ["40"]


def test_new_residents_leave_a_past_year_alone_unless_it_is_named(named_houses, tmp_path):
    nc.new_version(named_houses, None, in_days(-30))
    make_points(named_houses, (0, 20, {"EGID": 1}), replace_all=True)

    nc.update(named_houses, residents(tmp_path, {1: 12}))
    assert (values(named_houses, ANALYSIS, "IGW_Einwohner"), doubts(named_houses)) == ([(30,), (12,)], {})

    nc.update(named_houses, {"CALCULATION": "1"})
    assert values(named_houses, ANALYSIS, "IGW_Einwohner") == [(12,), (12,)]


def test_a_conversion_names_the_commune_whose_analysis_it_cannot_count(tmp_path):
    theirs = {"tid": "a", **NEIGHBOUR, "Referenzjahr": 2019, "Analysejahr": 2020, "AW_Einwohner": 100}
    points = [home(1, 66.0, 56.0), home(2, 71.0, 56.0, y=3000, Ausbreitungsberechnung="2")]
    calculations = [calculation(1), calculation(2, **NEIGHBOUR)]
    path = assessed_town(tmp_path, points, {1: 10}, calculations=calculations, Betroffenen_Analyse=[theirs])

    log = logged(nc.convert, path, tmp_path / "bund.gpkg", "federal", parameters=TO_FEDERAL)

    assert "Caution: The analyses of these communes are not converted, as the two models count differently: 198." in log


def test_new_residents_leave_the_past_alone_before_the_new_version_has_levels(named_houses, tmp_path):
    nc.new_version(named_houses, None, in_days(-30))

    nc.update(named_houses, residents(tmp_path, {1: 40, 2: 50}))

    assert values(named_houses, ANALYSIS, "IGW_Einwohner") == [(30,), (90,)]


def test_todays_residents_leave_the_past_year_of_a_delivery_alone(named_houses, tmp_path):
    nc.new_version(named_houses, None, in_days(-30))
    make_points(named_houses, (0, 20, {"EGID": 1}), replace_all=True)
    received = converted(converted(named_houses, "canton.gdb"), "received.gpkg")

    nc.update(received, zone(tmp_path) | residents(tmp_path, {1: 12}))

    assert values(received, ANALYSIS, "IGW_Einwohner") == [(30,), (12,)]


def test_an_analysis_whose_residents_were_removed_is_in_doubt_after_new_levels(named_houses):
    nc.update(named_houses, {"RESIDENTS": ""})
    assert doubts(named_houses) == {}

    by_sql(named_houses, "UPDATE Ermittlung_Punkt SET Lr_Tag = 72")
    nc.update(named_houses)

    assert list(doubts(named_houses)) == ["result-outlived"]


def test_the_points_of_a_delivery_follow_their_altered_house(named_houses):
    received = converted(converted(named_houses, "canton.gdb"), "received.gpkg")

    make_points(received, (0, 21.5, {"EGID": 1}))

    first_house = [level for egid, level in facade_values(received, "EGID", "Lr_Tag") if egid == 1]
    assert first_house == [None] * 4


def test_a_merge_keeps_the_ground_and_height_of_each_house(named_houses, tmp_path):
    nc.new_dataset(tmp_path / "empty.gpkg", "zurich")
    nc.merge([named_houses, tmp_path / "empty.gpkg"], merged := tmp_path / "merged.gpkg")

    nc.facade_points(merged, None, footprints(tmp_path, (900, 20, {"EGID": 3})), ground=410, height=15)

    nc.export_for_software(merged, tmp_path / "input.gpkg")
    houses = {one["egid"]: (one["ground"], one["height"]) for one in rows(tmp_path / "input.gpkg", "buildings")}
    assert houses == {1: (400, 3), 2: (400, 3), 3: (410, 15)}


def test_a_ruling_of_the_same_year_does_not_take_over_a_past_analysis(named_houses, tmp_path):
    nc.new_version(named_houses, None, "2019-12-01", year=2019, state="Verfuegt", with_points=True)
    with in_noise_software(named_houses, state="Verfuegt") as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 58, Lr_Nacht = 48")
    nc.new_version(named_houses, None, in_days(-30), version="1")

    nc.update(named_houses, residents(tmp_path, {1: 10, 2: 21}))

    assert values(named_houses, ANALYSIS, "IGW_Einwohner") == [(30,), (31,)]
