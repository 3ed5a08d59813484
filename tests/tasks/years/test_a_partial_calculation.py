"""A later calculation of only some houses holds beside the earlier one, through all later work."""

import pytest

import noise_cadastre as nc
from support.cadastres import ANALYSIS, residents
from support.states import calculation
from support.years import (
    YEAR,
    answer,
    assessed_town,
    by_sql,
    converted,
    doubts,
    home,
    in_days,
    in_noise_software,
    load_levels,
    status,
    values,
)

BEFORE = [(2019, 30, 0), (2024, 10, 20)]


@pytest.fixture(params=["Teilberechnung", "Teilberechnung Dorfstrasse"])
def path(request, tmp_path):
    """Houses of 10 and 20 people have had 66 dB since 2019. The second has had 72 dB since 2024."""
    points = [
        home(1, 66.0, 45.0),
        home(2, 66.0, 45.0, x=50),
        home(3, 72.0, 45.0, x=50, EGID=2, Ausbreitungsberechnung="2"),
    ]
    calculations = [calculation(1), calculation(2, Referenzjahr=2024, Bemerkung=request.param)]
    return assessed_town(tmp_path, points, {1: 10, 2: 20}, calculations=calculations)


def levels(source, day=None):
    return [answer(source, egid, day=day)["day"] for egid in (1, 2)]


def people(path):
    return sorted(values(path, ANALYSIS, "Referenzjahr", "IGW_Einwohner", "AW_Einwohner"))


def test_each_year_has_the_houses_that_held_then(path):
    assert (levels(path, "2020-01-01"), levels(path)) == ([66, 66], [66, 72])
    assert (people(path), doubts(path)) == (BEFORE, {})
    assert levels(converted(path, "bund.xtf", "federal")) == [66, 72]


@pytest.mark.parametrize("with_points", [False, True])
def test_a_new_version_continues_both_and_leaves_the_past(path, with_points):
    nc.new_version(path, None, with_points=with_points)

    with in_noise_software(path) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 75, Lr_Nacht = 45")

    assert (levels(path, in_days(-1)), levels(path)) == ([66, 72], [75, 75])
    assert (people(path), doubts(path)) == ([*BEFORE, (YEAR, 0, 30)], {})


def test_one_corrected_level_after_each_of_two_versions_loses_no_house(path):
    for days, level in ((-1, 73.0), (0, 74.0)):
        nc.new_version(path, None, in_days(days))
        load_levels(path, {3: (level, 45.0)})

    assert [levels(path, in_days(days)) for days in (-2, -1, 0)] == [[66, 72], [66, 73], [66, 74]]


def test_new_residents_count_both_for_today_and_leave_the_earlier_year(path, tmp_path):
    nc.update(path, residents(tmp_path, {1: 11, 2: 22}, "later"))

    assert people(path) == [(2019, 30, 0), (2024, 11, 22)]
    assert [one.above_limit for one in status(path).people] == [(33,)]


@pytest.mark.parametrize("first_day", ["2022-01-01", "2024-01-01"])
def test_the_earlier_one_is_continued_alone_where_the_partial_one_is_of_the_new_version(path, first_day):
    nc.new_version(path, None, first_day)

    load_levels(path, {1: (61.0, 45.0)})

    assert [levels(path, day) for day in ("2021-12-31", "2024-01-01", None)] == [[66, 66], [61, 72], [61, 72]]
    assert levels(path, "2023-12-31")[1] == 66
    assert [len(answer(path, egid)["points"]) for egid in (1, 2)] == [1, 1]
    assert people(path)[-1] == (2024, 10, 20)
    assert doubts(path) == {}
