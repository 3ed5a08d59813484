"""A later calculation of only some houses holds beside the earlier one, through all later work."""

import pytest

import noise_cadastre as nc
from support.cadastres import ANALYSIS, residents
from support.states import calculation, version
from support.years import (
    EMISSION_VERSION,
    YEAR,
    answer,
    assessed_town,
    by_sql,
    calculate_the_rest,
    converted,
    doubts,
    home,
    in_days,
    in_noise_software,
    load_levels,
    make_points,
    status,
    town,
    values,
    zone,
)
from support.zurich import EAST, NORTH, write_layer

PARTIAL = "Teilberechnung: Frühere gelten für die übrigen Gebäude."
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


def calculated(folder, houses, day, versions=(EMISSION_VERSION,), year=2019):
    """Write a cadastre with points at some houses, in a folder of its own."""
    folder.mkdir()
    path = town(folder, versions=versions, calculations=[calculation(1, Referenzjahr=year)])
    make_points(path, *houses)
    calculate_the_rest(path, day, 45.0)
    nc.update(path, zone(folder))
    return path


@pytest.mark.parametrize(("shift", "later"), [(0.1, {}), (0.1, {"EGID": 2}), (1.5, {})])
def test_a_merged_recalculation_replaces_a_house_without_egid_that_it_draws_aside(tmp_path, shift, later):
    whole = calculated(tmp_path / "whole", [(0, 20, {}), (200, 20, {})], 66.0)
    part = calculated(tmp_path / "part", [(200 + shift, 20 + shift, later)], 72.0, year=2024)
    people_by_place = [(f"POINT ({EAST + x} {NORTH + 24})", {"n": n}) for x, n in ((0, 10), (200, 20))]
    layer = write_layer(tmp_path / "people.gpkg", people_by_place)

    nc.merge([whole, part], path := tmp_path / "merged.gpkg")
    nc.update(path, zone(tmp_path) | {"RESIDENTS": layer, "RESIDENTS_FIELD": "n"})

    assert (people(path), doubts(path)) == (BEFORE, {})
    assert status(path).buildings == 2


def test_a_merged_recalculation_begins_with_its_own_version_of_the_same_year(tmp_path):
    houses = [(0, 20, {"EGID": 1}), (200, 20, {"EGID": 2})]
    whole = calculated(tmp_path / "whole", houses, 66.0)
    later = version(1, Erhebung_Jahr=2019, Gueltig_ab="2019-12-01")
    part = calculated(tmp_path / "part", houses[1:], 57.0, versions=[later])

    nc.merge([whole, part], path := tmp_path / "merged.gpkg")

    assert (levels(path, "2019-11-30"), levels(path)) == ([66, 66], [66, 57])


@pytest.mark.parametrize("remark", ["Gesamtberechnung, ersetzt die Teilberechnung von 2023", "Keine Teilberechnung"])
def test_a_remark_that_only_mentions_the_word_makes_no_calculation_partial(path, remark):
    by_sql(path, f"UPDATE Ausbreitungsberechnung SET Bemerkung = '{remark}' WHERE fid = 2")

    assert (nc.extract(path, 1), answer(path, 2)["day"]) == ([], 72)


@pytest.mark.parametrize(("remark", "houses"), [("checked", 1), ("Gesamtberechnung", 0)])
def test_our_own_sentence_outlasts_a_new_remark_that_does_not_deny_it(path, remark, houses):
    by_sql(path, f"UPDATE Ausbreitungsberechnung SET Bemerkung = '{PARTIAL}' WHERE fid = 2")
    load_levels(path, {3: (71.0, 45.0)})

    by_sql(path, f"UPDATE Ausbreitungsberechnung SET Bemerkung = '{remark}' WHERE fid = 2")

    assert len(nc.extract(path, 1)) == houses
