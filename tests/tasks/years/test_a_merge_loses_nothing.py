"""A merge loses no road, building or headcount, hides no stale level, and lets exported results find their way back."""

import shutil
from itertools import permutations

import pytest

import noise_cadastre as nc
from noise_cadastre.core.cadastre.view import View
from noise_cadastre.core.dataset import blobs
from noise_cadastre.core.dataset.store import Dataset
from support.cadastres import ANALYSIS, POINTS, bands, residents
from support.datasets import write_dataset
from support.roads import federal_line
from support.states import calculation, version
from support.years import (
    FEDERAL_ANALYSIS,
    FEDERAL_POINTS,
    HORIZON,
    NEIGHBOUR,
    OWN_COMMUNE,
    STALE_LEVEL,
    answer,
    assessed_town,
    by_sql,
    converted,
    doubts,
    facade_values,
    federal_home,
    federal_town,
    home,
    in_days,
    load_levels,
    road,
    table,
    town,
    unused,
    values,
    zone,
)
from support.zurich import EAST, NORTH, line

BUSY = {"Nt": 1800.0, "Nn": 280.0, "Lre_Tag": 82.2, "Lre_Nacht": 71.5}
CANTON = {"GeoIV_Identifikator": "KGeoIV_Id_144_B_Kanton"}
SECTIONS, BEFORE = "Emissionsabschnitt_Linie", "2022-06-01"


def merged(*parts, job=None):
    target = unused(parts[0].parent, ".gpkg")
    nc.merge(parts, target, job=job)
    return target


def log_of(*parts):
    merged(*parts, job=(job := nc.Job()))
    return "\n".join(job.messages)


@pytest.fixture(params=["as given", "reversed"])
def merge(request):
    """Merge datasets in either order."""
    return lambda *parts: merged(*(parts if request.param == "as given" else parts[::-1]))


def since(year, number=1, **changes):
    return version(number, **({"Gueltig_ab": f"{year}-01-01", "Referenzjahr": year, "Erhebung_Jahr": year} | changes))


def roads_only(folder, roads, *versions, name="roads"):
    return town(folder, roads=roads, versions=versions or [since(2023)], calculations=[], name=name)


def points_only(folder, points, year=2019, name="points"):
    return town(folder, points, [], [], [calculation(1, Referenzjahr=year)], name)


def canton(folder, points=(), roads=None, versions=None):
    calculations = [calculation(1, Beruecksichtigte_Strassen="Kantonsstrassen", **CANTON)]
    versions = versions or [version(1, Erhebung_Jahr=2019, **CANTON)]
    return town(folder, points, roads or [road(y=50)], versions, calculations, "canton")


def exported(path, **options):
    target = unused(path.parent, ".gpkg")
    nc.export_for_software(path, target, **options)
    return target


def traffic(path, **options):
    return sorted(count for (count,) in values(exported(path, **options), "roads", "hourly_d"))


def is_stale(path, query=1, **options):
    return STALE_LEVEL in answer(path, query, **options)["cautions"]


def rules(path):
    return {finding.rule for finding in nc.validate(path)}


def copy_of(path):
    return shutil.copy(path, unused(path.parent, ".gpkg"))


@pytest.fixture(params=["recorded", "not yet recorded"])
def village(request, tmp_path):
    """One house at the road, and one far from it."""
    make = assessed_town if request.param == "recorded" else town
    return make(tmp_path, [home(1, 59.0, 49.0), home(2, 45.0, 35.0, y=3000)])


# Stale levels


def test_a_later_version_with_more_traffic_makes_levels_stale_from_its_day(village, tmp_path, merge):
    path = merge(village, roads_only(tmp_path, [road(**BUSY)]))

    assert [is_stale(path), is_stale(path, 2), is_stale(path, day=BEFORE)] == [True, False, False]


def test_a_version_to_come_makes_levels_stale_only_then(village, tmp_path, merge):
    path = merge(village, roads_only(tmp_path, [road(**BUSY)], version(1, Gueltig_ab=in_days(30))))

    assert [is_stale(path), is_stale(path, day=in_days(30))] == [False, True]


def test_a_later_version_with_the_same_traffic_changes_nothing(village, tmp_path, merge):
    assert doubts(merge(village, roads_only(tmp_path, [road()]))) == {}


def test_a_further_road_of_the_same_owner_makes_levels_stale(village, tmp_path, merge):
    path = merge(village, roads_only(tmp_path, [road(y=30)], version(1, Erhebung_Jahr=2019)))

    assert [is_stale(path), is_stale(path, 2)] == [True, False]


def test_the_roads_of_another_owner_were_there_all_along_and_are_watched_from_then_on(village, tmp_path, merge):
    path = merge(village, canton(tmp_path))
    assert doubts(path) == {}

    by_sql(path, f"UPDATE {SECTIONS} SET Nt = 1800, Lre_Tag = 82.2 WHERE ST_MinY(Linie) > {NORTH + 1}")
    assert is_stale(path)


def test_the_version_to_come_of_another_owner_is_a_change(village, tmp_path, merge):
    versions = [version(1, Gueltig_bis=in_days(29), **CANTON), version(2, Gueltig_ab=in_days(30), **CANTON)]
    roads = [road(y=50), road(2, y=50, Version_Emission="2", **BUSY)]

    path = merge(village, canton(tmp_path, roads=roads, versions=versions))

    assert [is_stale(path), is_stale(path, day=in_days(30))] == [False, True]


@pytest.mark.parametrize(("theirs", "expected"), [(None, False), ({}, False), (BUSY, True)])
def test_a_borrowed_section_is_compared_with_that_of_its_owner(tmp_path, merge, theirs, expected):
    ours = assessed_town(tmp_path, [home(1, 59.0, 49.0)], roads=[road(), road(2, y=50, Gemeinde_Nr=198)])
    section = road(y=6000, Gemeinde_Nr=198) if theirs is None else road(y=50, Gemeinde_Nr=198, **theirs)

    assert is_stale(merge(ours, roads_only(tmp_path, [section], version(1, **NEIGHBOUR)))) is expected


def test_levels_without_roads_rest_on_those_with_which_their_calculation_begins(tmp_path):
    points, first = points_only(tmp_path, [home(1, 59.0, 49.0)]), roads_only(tmp_path, [road()], since(2019), name="a")
    assert not is_stale(merged(points, first))

    for parts in permutations([points, first, roads_only(tmp_path, [road(**BUSY)])]):
        path = merged(*parts)
        assert [is_stale(path), is_stale(path, day=BEFORE)] == [True, False]


def test_a_level_that_was_stale_is_fresh_again_when_its_road_is_set_back(tmp_path, merge):
    ours = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    by_sql(ours, f"UPDATE {SECTIONS} SET Nt = 900")
    path = merge(ours, canton(tmp_path))
    assert is_stale(path)

    by_sql(path, f"UPDATE {SECTIONS} SET Nt = 450")
    assert doubts(path) == {}


def federal_roads(folder, y, **levels):
    section = federal_line(1, geometry_E=line((-1000, y), (1000, y)), **({"lrEday": 76.2, "lrEnight": 64.0} | levels))
    return write_dataset(folder / "lines.gpkg", "federal", {"streetemission": [section]})


@pytest.mark.parametrize("y", [0, 30])
def test_federal_roads_without_a_calculation_are_a_change(tmp_path, merge, y):
    ours = federal_town(tmp_path, [federal_home(1, 59.0, 49.0, "k8w4")])

    assert is_stale(merge(ours, federal_roads(tmp_path, y, lrEday=82.2)))


def test_the_roads_of_another_federal_cadastre_were_there_all_along(tmp_path, merge):
    ours = converted(assessed_town(tmp_path, [home(1, 59.0, 49.0)]), "ours.gpkg", "federal")
    theirs = canton(tmp_path, [home(2, 58.0, 48.0, x=300)])
    nc.update(theirs, zone(tmp_path))

    path = merge(ours, converted(theirs, "theirs.gpkg", "federal"))

    assert doubts(path) == {}
    assert doubts(converted(path, "back.gpkg", "zurich")) == {}


# Roads


@pytest.mark.parametrize("changes", [{}, {"Erhebung_Jahr": 2019}, {"Emissionsmodell": "sonROAD04"}])
def test_the_roads_that_a_later_version_lacks_go_on(tmp_path, merge, changes):
    ours = town(tmp_path, [home(1, 59.0, 49.0, y=2020)], [road(), road(2, y=2000), road(3, y=4000)])

    path = merge(ours, roads_only(tmp_path, [road(**BUSY)], since(2023, **changes)))

    assert (traffic(path), traffic(path, day=BEFORE)) == ([450, 450, 1800], [450, 450, 450])
    assert doubts(path) == {}


def test_roads_that_go_on_keep_the_year_of_their_count_and_their_stale_level(tmp_path, merge):
    ours = assessed_town(tmp_path, [home(1, 59.0, 49.0)], roads=[road(), road(2, y=2000)])
    by_sql(ours, f"UPDATE {SECTIONS} SET Nt = 900 WHERE fid = 2")

    path = merge(ours, roads_only(tmp_path, [road()]))

    assert {rule: len(ids) for rule, ids in doubts(path).items()} == {"stale-emission": 1}
    years = values(converted(path, "bund.gpkg", "federal", **zone(tmp_path)), "inputdata_EStl86", "refyear_trafficcol")
    assert sorted(years) == [(2019,), (2023,)]


def test_the_stretches_that_a_later_version_lacks_go_on(tmp_path, merge):
    middle = road(Linie=line((-100, 0), (300, 0)), **BUSY)

    path = merge(town(tmp_path, calculations=[]), roads_only(tmp_path, [middle]))

    courses = [blobs.vertices(shape) for shape in shapes_of_today(path)]
    assert sorted((one[0][0] - EAST, one[-1][0] - EAST, one[-1][2]) for one in courses) == [
        (-1000, -100, 400),
        (-100, 300, 400),
        (300, 1000, 400),
    ]
    assert (traffic(path), doubts(path)) == ([450, 450, 1800], {})


def shapes_of_today(path):
    with Dataset.open(path) as dataset:
        view = View(dataset)
        return [shape for one in view.versions for shape in view.timeline.shapes_of(one)]


def test_three_versions_of_fewer_and_fewer_roads_leave_each_road_once(tmp_path):
    first = roads_only(tmp_path, [road(n, y=100 * n) for n in (1, 2, 3)], since(2019), name="first")
    second = roads_only(tmp_path, [road(n, y=100 * n, Nt=600.0) for n in (1, 2)], since(2021), name="second")
    third = roads_only(tmp_path, [road(y=100, Nt=700.0)], name="third")

    for parts in permutations([first, second, third]):
        path = merged(*parts)
        assert (traffic(path), traffic(path, day=BEFORE), doubts(path)) == ([450, 600, 700], [450, 600, 600], {})


def test_a_road_that_the_later_dataset_has_ended_stays_ended(tmp_path, merge):
    ours = town(tmp_path, roads=[road(), road(2, y=2000)], calculations=[])
    theirs = copy_of(ours)
    nc.new_version(theirs, None, "2023-01-01")
    by_sql(theirs, f"DELETE FROM {SECTIONS} WHERE fid = 4")

    path = merge(ours, theirs)

    assert (traffic(path), traffic(path, day=BEFORE), doubts(path)) == ([450], [450, 450], {})
    assert len(values(path, "Version_Emission", "tid")) == 2
    log = log_of(ours, theirs)
    assert "has ended them: 2." in log
    assert "other years or models" not in log


def test_a_quarter_goes_on_beside_the_new_version_of_another(tmp_path, merge):
    north = town(tmp_path, roads=[road(y=2000, Nt=600.0)], calculations=[], name="north")
    nc.new_version(north, None, "2023-01-01")

    path = merge(town(tmp_path, calculations=[]), north)

    assert (traffic(path), traffic(path, day=BEFORE), doubts(path)) == ([450, 600], [450, 600], {})


@pytest.mark.parametrize("start", ["2019-10-25", "2021-01-01"])
def test_roads_outlast_a_version_that_ends_without_a_successor(tmp_path, merge, start):
    passing = version(1, Gueltig_ab=start, Gueltig_bis="2022-12-31", Erhebung_Jahr=2019)

    path = merge(town(tmp_path, calculations=[]), roads_only(tmp_path, [road(y=2000, Nt=600.0)], passing))

    assert (traffic(path), traffic(path, day=BEFORE), doubts(path)) == ([450], [450, 600], {})


@pytest.mark.parametrize(("state", "start"), [("Istzustand", "2019-10-25"), (HORIZON, "2023-01-01")])
def test_versions_that_cannot_be_joined_keep_all_roads_and_are_reported(tmp_path, merge, state, start):
    ours = roads_only(tmp_path, [road(), road(2, y=2000)], version(1, state), name="ours")

    path = merge(ours, roads_only(tmp_path, [road(**BUSY)], version(1, state, Gueltig_ab=start, Referenzjahr=2023)))

    assert (traffic(path, state=state), set(doubts(path))) == ([450, 1800], {"road-twice"})


def test_the_sections_of_two_owners_get_ids_of_their_own_in_the_federal_model(tmp_path, merge):
    theirs = canton(tmp_path, [home(2, 58.0, 48.0, x=300)], [road(y=50), road(2, y=900, Emi_Abschnitt_Id="1_191")])

    federal = converted(merge(town(tmp_path, [home(1, 59.0, 49.0)]), theirs), "bund.gpkg", "federal", **zone(tmp_path))

    assert len(set(values(federal, "streetemission", "id_E"))) == 3
    assert doubts(converted(federal, "back.gpkg", "zurich")) == {}


# Buildings


def renewed_town(folder, *others):
    """Make a town whose first house has new levels since 2023."""
    path = assessed_town(folder, [home(1, 59.0, 49.0), *others])
    nc.new_version(path, None, "2023-01-01")
    load_levels(path, {1: (62.0, 52.0)})
    return path


@pytest.mark.parametrize("year", [2018, 2019, 2021, 2024])
@pytest.mark.parametrize("egid", [2, None])
def test_a_house_outlasts_the_later_calculations_of_another_dataset(tmp_path, merge, year, egid):
    quarter = points_only(tmp_path, [home(2, 66.0, 56.0, x=600, EGID=egid, Adresse="Feldweg 2")], year)

    path = merge(renewed_town(tmp_path), quarter)

    assert [answer(path, query)["day"] for query in (1, "Feldweg 2")] == [62.0, 66.0]
    assert answer(path, 1, day=BEFORE)["day"] == 59.0
    nc.update(path, zone(tmp_path))
    assert (nc.list_exceedances(path, tmp_path / "list.xlsx"), doubts(path)) == (2, {})


def test_a_demolished_house_does_not_come_back_with_the_house_of_another_dataset(tmp_path, merge):
    ours = renewed_town(tmp_path, home(3, 67.0, 57.0, x=300))
    untouched = town(tmp_path, [home(3, 67.0, 57.0, x=300)], name="untouched")
    by_sql(ours, "DELETE FROM Ermittlung_Punkt WHERE EGID = 3 AND Ausbreitungsberechnung <> '1'")
    quarter = points_only(tmp_path, [home(2, 66.0, 56.0, x=600)])
    nc.update(quarter, zone(tmp_path))

    path = merge(ours, quarter, untouched)

    assert [len(nc.extract(path, egid)) for egid in (1, 2, 3)] == [1, 1, 0]
    assert answer(path, 3, day=BEFORE)["day"] == 67.0
    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 10, 2: 20}))
    assert ((0, 30, 0) in bands(path), doubts(path)) == (True, {})


def test_three_calculations_of_one_house_each_all_hold(tmp_path):
    parts = [points_only(tmp_path, [home(n, 60.0 + n, 50.0, x=100 * n)], 2018 + n, f"part{n}") for n in (1, 2, 3)]

    for order in permutations(parts):
        path = merged(*order)
        assert [answer(path, egid)["day"] for egid in (1, 2, 3)] == [61.0, 62.0, 63.0]


# Analyses


def quarter(folder, people, name):
    houses = [home(egid, 64.0, 54.0, x=100 * egid) for egid in people]
    return assessed_town(folder, houses, people, name=name)


def test_the_headcounts_of_quarters_are_added_up(tmp_path, merge):
    first = quarter(tmp_path, {1: 10}, "a")

    path = merge(first, quarter(tmp_path, {2: 10}, "b"), quarter(tmp_path, {3: 20}, "c"), copy_of(first))

    assert bands(path) == [(0, 40, 0)]


def test_headcounts_that_share_a_house_are_reported_until_they_are_counted_again(tmp_path, merge):
    path = merge(quarter(tmp_path, {1: 10, 2: 5}, "a"), quarter(tmp_path, {2: 5, 3: 20}, "b"))
    assert (sorted(bands(path)), "unique" in rules(path)) == ([(0, 15, 0), (0, 25, 0)], True)

    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 10, 2: 5, 3: 20}))
    assert (bands(path), "unique" in rules(path)) == ([(0, 35, 0)], False)


def test_a_headcount_that_lacks_the_houses_of_another_dataset_is_named(tmp_path):
    log = log_of(quarter(tmp_path, {1: 10}, "a"), points_only(tmp_path, [home(2, 66.0, 56.0, x=600)]))

    assert "the analysis 191, Gemeindestrassen, 2019 does not count the buildings" in log


def test_federal_headcounts_of_one_commune_are_kept_once_or_reported(tmp_path):
    first, second = (
        converted(quarter(tmp_path, {n: n}, f"q{n}"), f"f{n}.gpkg", "federal", **OWN_COMMUNE) for n in (1, 2)
    )

    assert values(merged(first, copy_of(first)), FEDERAL_ANALYSIS, "ALV_day") == [(1,)]
    assert "unique" in rules(merged(first, second))


# Results that were exported before


def results_for(path, layer="receivers"):
    """Export for the noise software, and give a table of results that has nothing but ids to go by."""
    names = ("Lr_Tag", "Lr_Nacht") if layer == "receivers" else ("Lre_Tag", "Lre_Nacht")
    rows = values(exported(path), layer, "id", "belongs_to")
    return table(path.parent, *({"id": name, "belongs_to": text, names[0]: 66, names[1]: 56} for name, text in rows))


def day_levels(path):
    return dict(facade_values(path, "EGID", "Lr_Tag"))


@pytest.fixture(params=["another owner", "another quarter"])
def other(request, tmp_path):
    """A dataset with the same keys and ids as the town."""
    points = [home(1, 58.0, 48.0, x=300, y=2020, EGID=2)]
    if request.param == "another owner":
        return canton(tmp_path, points)
    return town(tmp_path, points, [road(y=2000)], name="north")


def test_rating_levels_find_their_point_after_a_merge(tmp_path, merge, other):
    ours = town(tmp_path, [home(1, 59.0, 49.0)])
    results, path = results_for(ours), merge(ours, other)

    nc.load_results(path, None, results)

    assert day_levels(path) == {1: 66.0, 2: 58.0}


def test_emission_levels_find_their_section_after_a_merge(tmp_path, merge, other):
    ours = town(tmp_path, roads=[road(Nt=600.0)])
    results, path = results_for(ours, "roads"), merge(ours, other)

    nc.load_results(path, None, results)

    assert dict(values(path, SECTIONS, "Nt", "Lre_Tag")) == {600: 66.0, 450: 76.2}


def test_results_find_their_point_after_two_merges(tmp_path, merge, other):
    ours = town(tmp_path, [home(1, 59.0, 49.0)])
    third = town(tmp_path, [home(1, 57.0, 47.0, y=4020, EGID=3)], [road(y=4000)], name="third")
    results, path = results_for(ours), merge(merge(ours, other), third)

    nc.load_results(path, None, results)

    assert day_levels(path) == {1: 66.0, 2: 58.0, 3: 57.0}
    assert rules(path).isdisjoint({"unique", "tid-unique"})


def test_results_that_were_exported_after_a_merge_go_by_its_keys(tmp_path, merge, other):
    path = merge(town(tmp_path, [home(1, 59.0, 49.0)]), other)

    nc.load_results(path, None, results_for(path))

    assert day_levels(path) == {1: 66.0, 2: 66.0}


def test_the_results_of_another_owner_are_refused(tmp_path):
    path = canton(tmp_path, [home(1, 58.0, 48.0)])

    with pytest.raises(nc.InputError, match="It belongs to 1 of another owner or commune"):
        nc.load_results(path, None, results_for(town(tmp_path, [home(1, 59.0, 49.0)])))


@pytest.mark.parametrize("can_be_told", [True, False])
def test_federal_results_find_their_point_or_are_refused(tmp_path, merge, can_be_told):
    (tmp_path / "other").mkdir()
    ours = federal_town(tmp_path, [federal_home(1, 59.0, 49.0, "k8w4")])
    theirs = federal_town(tmp_path / "other", [federal_home(1, 58.0, 48.0, "k8w4", x=300, EGID=2)])
    if can_be_told:
        by_sql(theirs, "UPDATE inputdata_EStl86 SET Nt = 900")
    results, path = results_for(ours), merge(ours, theirs)

    outcome = nc.load_results(path, None, results)

    assert dict(values(path, FEDERAL_POINTS, "EGID", "Lr_day")) == {1: 66.0 if can_be_told else 59.0, 2: 58.0}
    assert len(outcome.rejected) == (0 if can_be_told else 1)


def test_an_analysis_need_not_count_a_house_that_its_dataset_has_ended(tmp_path):
    path = assessed_town(tmp_path, [home(1, 62.0, 52.0), home(2, 62.0, 52.0, x=50)], {1: 10, 2: 20})
    last_year = converted(converted(path, "last_year.xtf"), "last_year.gpkg")
    nc.new_version(path, None, in_days(-1))
    load_levels(path, {1: (64.0, 54.0), 2: (64.0, 54.0)})
    by_sql(path, f"DELETE FROM {POINTS} WHERE EGID = 2 AND Lr_Tag = 64")
    nc.update(path, residents(tmp_path, {1: 10}))

    nc.merge([last_year, path], merged := tmp_path / "merged.gpkg")

    assert sorted(values(merged, ANALYSIS, "IGW_Einwohner")) == [(10,), (30,)]
    assert doubts(merged) == {}
