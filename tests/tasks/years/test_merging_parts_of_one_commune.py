"""Two datasets of one owner, commune and state are merged, and each road and building still counts once."""

import pytest

import noise_cadastre as nc
from support.cadastres import POINTS, bands, residents
from support.states import calculation, version
from support.years import (
    answer,
    assessed_town,
    converted,
    doubts,
    home,
    load_levels,
    road,
    status,
    town,
    unused,
    values,
    workbook,
    zone,
)


def merged(*parts):
    target = parts[0].parent / "merged.gpkg"
    nc.merge(parts, target)
    return target


def traffic_for_the_software(path, **options):
    target = unused(path.parent, ".gpkg")
    nc.export_for_software(path, target, **options)
    return sorted(count for (count,) in values(target, "roads", "hourly_d"))


@pytest.fixture(params=["earlier first", "later first"])
def in_order(request):
    """Merge the earlier and the later dataset in either order."""
    if request.param == "earlier first":
        return merged
    return lambda earlier, later: merged(later, earlier)


def test_a_later_version_of_the_same_roads_ends_the_earlier(tmp_path, in_order):
    renewed = version(1, Gueltig_ab="2023-01-01", Referenzjahr=2023)
    later = town(tmp_path, roads=[road(Nt=600.0)], versions=[renewed], calculations=[], name="later")

    path = in_order(town(tmp_path, calculations=[]), later)

    assert traffic_for_the_software(path, day="2022-12-31") == [450]
    assert traffic_for_the_software(path) == [600]
    assert doubts(path) == {}


def test_two_quarters_become_one_version_and_one_calculation(tmp_path):
    north = town(tmp_path, [home(2, 62.0, 52.0, y=2020)], [road(y=2000, Nt=600.0)], name="north")

    path = merged(town(tmp_path, [home(1, 66.0, 56.0)]), north)

    assert len(values(path, "Version_Emission", "tid")) == len(values(path, "Ausbreitungsberechnung", "tid")) == 1
    assert traffic_for_the_software(path) == [450, 600]
    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 10, 2: 5}))
    assert (bands(path), doubts(path)) == ([(0, 15, 0)], {})


def test_the_same_roads_in_the_same_version_are_not_silently_doubled(tmp_path):
    path = merged(town(tmp_path, calculations=[]), town(tmp_path, calculations=[], name="copy"))

    reported = {finding.rule for finding in nc.validate(path)} & {"road-twice", "line-duplicate"}
    assert traffic_for_the_software(path) == [450] or reported


def test_a_later_calculation_replaces_the_earlier_only_at_its_own_buildings(tmp_path, in_order):
    earlier = town(tmp_path, [home(1, 66.0, 56.0), home(2, 62.0, 52.0, x=100)])
    recalculated = {"roads": [], "versions": [], "calculations": [calculation(1, Referenzjahr=2023)]}
    later = town(tmp_path, [home(1, 57.0, 47.0)], name="later", **recalculated)

    path = in_order(earlier, later)
    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 10, 2: 5}))

    assert [answer(path, egid)["day"] for egid in (1, 2)] == [57.0, 62.0]
    assert answer(path, 1, day="2021-06-01")["day"] == 66.0
    assert [row[1] for row in workbook(path)["Buildings"]] == [2]
    figures = status(path)
    assert (figures.points, [one.above_limit for one in figures.people]) == (2, [(5,)])
    assert doubts(path) == {}


def test_a_later_delivery_that_repeats_a_calculation_doubles_no_point(tmp_path):
    path = assessed_town(tmp_path, [home(1, 66.0, 45.0), home(2, 59.0, 45.0, x=50)])
    old = converted(converted(path, "old.xtf"), "old.gpkg")
    nc.new_version(path, None)
    load_levels(path, {1: (72.0, 45.0)})

    nc.merge([old, converted(converted(path, "new.gdb"), "new.gpkg")], merged := tmp_path / "merged.gpkg")

    columns = ("EGID", "Lr_Tag", "Ermittlungsort")
    assert sorted(values(merged, POINTS, *columns)) == sorted(values(path, POINTS, *columns))
    assert doubts(merged) == {}


@pytest.mark.parametrize("year", [2019, 2024])
def test_a_house_that_comes_again_with_another_egid_is_reported(tmp_path, year):
    old = town(tmp_path, [home(1, 66.0, 45.0)], name="old")
    new = town(tmp_path, [home(1, 66.0, 45.0, EGID=11)], calculations=[calculation(1, Referenzjahr=year)], name="new")

    nc.merge([old, new], merged := tmp_path / "merged.gpkg")

    nc.update(merged, zone(tmp_path))
    for source in (merged, converted(merged, "bund.xtf", "federal")):
        assert (len(doubts(source)["point-twice"]), answer(source, 1)["cautions"]) == (2, ["point-twice"])
