"""A ruling is held against the levels of its house for years, while the house's footprint is corrected."""

import pytest

import noise_cadastre as nc
from support.cadastres import ANALYSIS, POINTS, logged
from support.states import calculation
from support.years import (
    RULED,
    YEAR,
    answer,
    assessed_town,
    by_sql,
    calculate_the_rest,
    converted,
    doubts,
    home,
    in_noise_software,
    load_levels,
    make_points,
    town,
    values,
    zone,
)

UNMATCHED = "ruling-unmatched"


def give_house(path, x=0, egid=1):
    make_points(path, (x, 20, {"EGID": egid}), egid_field="EGID", calculation="1")


@pytest.fixture
def path(tmp_path):
    """A house whose four points have 66/56 dB, and were ruled at 62/52."""
    path = town(tmp_path)
    nc.update(path, zone(tmp_path))
    give_house(path)
    calculate_the_rest(path, 66.0, 56.0)
    nc.new_version(path, None, state=RULED, with_points=True)
    by_sql(path, f"UPDATE {POINTS} SET Lr_Tag = 62, Lr_Nacht = 52 WHERE Lr_Tag IS NULL")
    nc.update(path)
    return path


def excesses(source):
    return [max(one["excess"].values()) for one in nc.compare(source, old_state=RULED)]


def test_a_house_that_is_redrawn_a_metre_away_keeps_its_ruling(path):
    give_house(path, x=1)
    calculate_the_rest(path, 67.0, 57.0)

    for source in (path, converted(path, "bund.xtf", "federal")):
        assert excesses(source) == [5.0] * 4
        assert UNMATCHED not in doubts(source)


def test_a_ruling_with_another_egid_is_reported_until_that_is_corrected(path):
    give_house(path, egid=9)

    for source in (path, converted(path, "canton.xtf"), converted(path, "bund.xtf", "federal")):
        assert len(doubts(source)[UNMATCHED]) == 4
        assert "Caution: Ruled points that no longer match" in logged(nc.compare, source, old_state=RULED)

    by_sql(path, f"UPDATE {POINTS} SET EGID = 9")
    assert (excesses(path), doubts(path)) == ([4.0] * 4, {})


def test_the_ruling_of_a_house_that_is_gone_draws_no_finding(path):
    make_points(path, (60, 20, {"EGID": 2}), egid_field="EGID", calculation="1", replace_all=True)

    assert UNMATCHED not in doubts(path)


def ruled_levels(path, day):
    return [answer(path, egid, state=RULED, day=day)["day"] for egid in (1, 2)]


@pytest.mark.parametrize("with_points", [False, True])
@pytest.mark.parametrize("first_day", ["2021-06-01", "2023-02-01"])
def test_a_later_ruling_leaves_the_earlier_one(tmp_path, first_day, with_points):
    path = assessed_town(tmp_path, [home(1, 60.0, 50.0), home(2, 60.0, 50.0, x=50)])
    nc.new_version(path, None, first_day, state=RULED, with_points=True)
    load_levels(path, {1: (66.0, 56.0), 2: (64.0, 54.0)}, state=RULED)
    nc.new_version(path, None, "2023-10-01", version="1", state=RULED, with_points=with_points)

    with in_noise_software(path, state=RULED) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 64, Lr_Nacht = 54")
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 62 WHERE egid = 1")

    assert ruled_levels(path, first_day) == [66.0, 64.0]
    assert ruled_levels(path, None) == [62.0, 64.0]
    legal = values(
        converted(path, "bund.gpkg", "federal"), "pointofdetermination_legal", "EGID", "lr_max_year", "lr_max_day"
    )
    assert {(1, 2023, 62.0), (2, 2023 if with_points else int(first_day[:4]), 64.0)} <= set(legal)


def test_the_conversion_of_a_past_day_has_no_later_ruling(tmp_path):
    points = [home(1, 66.0, 45.0)]
    points += [home(n, level, 45.0, EGID=1, Ausbreitungsberechnung=str(n)) for n, level in ((2, 65.0), (3, 68.0))]
    rulings = [calculation(2, RULED, Referenzjahr=2021), calculation(3, RULED, Referenzjahr=2024)]
    path = assessed_town(tmp_path, points, calculations=[calculation(1), *rulings])

    then, now = converted(path, "then.gpkg", "federal", DAY="2022-01-01"), converted(path, "now.gpkg", "federal")

    years = [values(one, "pointofdetermination_legal", "lr_max_year") for one in (then, now)]
    assert years == [[(2021,)], [(2021,), (2024,)]]


@pytest.mark.parametrize("year", [2024, YEAR + 1])
def test_each_ruling_keeps_the_analysis_of_its_year(tmp_path, year):
    ruled = [(3, 1, "2", 64.0), (4, 2, "2", 64.0), (5, 1, "3", 70.0)]
    points = [home(n, level, 45.0, x=50 * egid, EGID=egid, Ausbreitungsberechnung=key) for n, egid, key, level in ruled]
    rulings = [calculation(2, RULED, Referenzjahr=2021), calculation(3, RULED, Referenzjahr=year)]

    path = assessed_town(tmp_path, points, {1: 10, 2: 20}, calculations=rulings)

    found = sorted(values(path, ANALYSIS, "Referenzjahr", "IGW_Einwohner", "AW_Einwohner"))
    assert found == [(2021, 30, 0), (year, 20, 10)]


@pytest.mark.parametrize(("egid", "expected"), [(None, ["p2"]), (1, None)])
def test_a_ruled_point_without_the_egid_of_its_residents_is_named(tmp_path, egid, expected):
    house = {"Adresse": "Talstrasse 1"}
    points = [home(1, 66.0, 56.0, **house), home(2, 66.0, 56.0, EGID=egid, Ausbreitungsberechnung="2", **house)]
    calculations = [calculation(1), calculation(2, "Verfuegt", Referenzjahr=2015)]

    path = assessed_town(tmp_path, points, {1: 10}, calculations=calculations)

    assert doubts(path).get("point-uncounted") == expected
