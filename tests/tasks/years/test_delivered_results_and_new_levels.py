"""An imported delivery has no zones or residents, so its classes and analyses cannot follow new levels."""

import pytest

import noise_cadastre as nc
from noise_cadastre.core.dataset.store import Dataset
from noise_cadastre.core.models.roles import roles_of
from support.cadastres import ABOVE_LIMIT, ANALYSIS, POINTS, logged, residents
from support.states import calculation, version
from support.years import (
    FEDERAL_POINTS,
    HORIZON,
    NEIGHBOUR,
    OUTLIVED,
    OWN_COMMUNE,
    YEAR,
    answer,
    assessed_town,
    by_sql,
    calculate_the_rest,
    communes,
    converted,
    doubts,
    facade_values,
    federal_calculation,
    federal_home,
    federal_town,
    footprints,
    home,
    in_days,
    load_levels,
    make_points,
    road,
    status,
    table,
    town,
    unused,
    values,
    workbook,
    zone,
)
from support.zurich import EAST, NORTH, box, line, write_layer


def received(folder, model, day=59.0):
    path = assessed_town(folder, [home(1, day, 45.0), home(2, 50.0, 40.0, x=50)], {1: 10, 2: 3})
    return converted(converted(path, "delivery.xtf", model), "received.gpkg")


def analyses(path):
    """List the object ids of the analyses, in either model."""
    with Dataset.open(path) as dataset:
        table = roles_of(dataset.model).analysis.cls
    return [tid for (tid,) in values(path, table, "tid")]


@pytest.mark.parametrize("model", [None, "federal"])
@pytest.mark.parametrize(
    ("before", "after", "is_in_doubt"),
    [(59.0, 64.0, True), (60.0, 60.1, True), (59.0, 59.3, False), (59.0, 59.0, False)],
)
def test_a_class_that_came_with_other_levels_is_in_doubt(tmp_path, model, before, after, is_in_doubt):
    path = received(tmp_path, model, before)

    load_levels(path, {1: (after, 45.0)})

    assert answer(path, 1)["cautions"] == [OUTLIVED] * is_in_doubt
    assert ("Caution" in workbook(path)) == is_in_doubt
    assert logged(nc.convert, path, tmp_path / "again.xtf").startswith("Caution") == is_in_doubt


def test_it_is_found_after_an_edit_in_another_program_and_ends_with_a_corrected_class(tmp_path):
    path = received(tmp_path, None)
    by_sql(path, f"UPDATE {POINTS} SET Lr_Tag = 64 WHERE tid = 'p1'")
    assert doubts(path) == {OUTLIVED: ["p1", *analyses(path)]}

    by_sql(path, f"UPDATE {POINTS} SET Belastungsgrenzwert = 'Immissionsgrenzwert_ueberschritten' WHERE tid = 'p1'")

    assert answer(path, 1)["cautions"] == []


@pytest.mark.parametrize("model", [None, "federal"])
def test_the_zones_settle_the_class_and_the_residents_the_analysis(tmp_path, model):
    path = received(tmp_path, model)
    nc.update(path, zone(tmp_path))
    assert doubts(path) == {}

    load_levels(path, {1: (64.0, 45.0)})
    assert answer(path, 1)["cautions"] == []
    assert list(doubts(path)) == [OUTLIVED]

    nc.update(path, residents(tmp_path, {1: 10, 2: 3}) | {"COMMUNE_NUMBER": 191, "COMMUNE_NAME": "Luegisland"})
    assert doubts(path) == {}


def test_an_analysis_that_was_corrected_by_hand_counts_as_new(tmp_path):
    path = received(tmp_path, None)
    nc.update(path, zone(tmp_path))
    load_levels(path, {1: (64.0, 45.0)})

    by_sql(path, f"UPDATE {ANALYSIS} SET IGW_Einwohner = 10, PW_Einwohner = 0")

    assert doubts(path) == {}


def test_the_delivered_maximum_of_a_nameless_building_survives_the_zones(tmp_path):
    path = assessed_town(tmp_path, [])
    make_points(path, (0, 20, {"name": "a"}), (200, 20, {"name": "b"}))
    calculate_the_rest(path, 66.0, 56.0)
    path = converted(converted(path, "delivery.gdb"), "received.gpkg")

    nc.update(path, zone(tmp_path))

    assert values(path, POINTS, "Ermittlungsort").count(("Gebaeude_Maximum_dominante_Punkte",)) == 2
    assert doubts(path) == {}


@pytest.mark.parametrize(
    ("model", "change"),
    [(None, f"{POINTS} SET Nutzung = 'Wohnen'"), ("federal", f"{FEDERAL_POINTS} SET commercial_use = 'k4w2'")],
)
def test_a_class_that_came_with_another_use_is_in_doubt(tmp_path, model, change):
    shop = assessed_town(tmp_path, [home(1, 63.0, 53.0, Nutzung="Betriebsraum_mit_Bonus")])
    path = converted(converted(shop, "delivery.xtf", model), "received.gpkg")

    by_sql(path, f"UPDATE {change}")

    assert answer(path, 1)["cautions"] == [OUTLIVED]


def test_an_analysis_is_in_doubt_when_a_building_goes_to_another_owner(tmp_path):
    path = received(tmp_path, None, 66.0)
    own_levels = table(tmp_path, {"Ermittlung_Punkt_Id": 1, "Lr_Tag": 55.0, "Lr_Nacht": 35.0})

    nc.main_source(path, None, own_levels, other_owner="KGeoIV_Id_144_A")

    assert list(doubts(path)) == [OUTLIVED]


def test_the_delivered_year_keeps_its_people_when_a_new_version_gets_its_residents(tmp_path):
    path = received(tmp_path, None, 66.0)
    nc.new_version(path, None, in_days(-30))

    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 40, 2: 3}))

    assert values(path, ANALYSIS, "IGW_Einwohner") == [(10,), (40,)]


def test_a_past_analysis_is_in_doubt_if_new_zones_come_with_the_new_residents(tmp_path):
    path = assessed_town(tmp_path, [home(1, 62.0, 45.0)], {1: 10})
    nc.new_version(path, None, in_days(-30))

    nc.update(path, zone(tmp_path, "III") | residents(tmp_path, {1: 12}))

    assert list(doubts(path)) == [OUTLIVED]


@pytest.mark.parametrize(("model", "name"), [(None, "on.xtf"), (None, "on.gdb"), ("federal", "on.xtf")])
def test_a_delivery_says_in_its_file_that_a_class_and_an_analysis_are_in_doubt(tmp_path, model, name):
    path = received(tmp_path, model)
    load_levels(path, {1: (64.0, 45.0)})

    delivery = converted(path, name)
    imported = converted(delivery, "imported.gpkg")

    for source in (delivery, imported):
        assert doubts(source) == {OUTLIVED: ["p1", *analyses(path)]}
        assert [answer(source, egid)["cautions"] for egid in (1, 2)] == [[OUTLIVED], []]
    nc.update(imported, zone(tmp_path) | residents(tmp_path, {1: 10, 2: 3}) | OWN_COMMUNE | {"YEAR": YEAR})
    assert doubts(converted(imported, "settled.xtf")) == {}


@pytest.mark.parametrize("name", ["canton.gpkg", "canton.xtf"])
def test_a_conversion_takes_the_doubt_along_with_the_class(tmp_path, name):
    path = received(tmp_path, "federal")
    load_levels(path, {1: (64.0, 45.0)})

    assert doubts(converted(path, name, "zurich")) == {OUTLIVED: ["p1"]}
    nc.update(path, zone(tmp_path))
    assert doubts(converted(path, f"assessed_{name}", "zurich")) == {}


def neighbour(folder):
    """Write the cadastre of the next commune, whose house 3 km away has 20 people over the limit of level II."""
    (folder := folder / "neighbour").mkdir()
    return assessed_town(
        folder,
        [home(9, 62.0, 45.0, x=3000)],
        {9: 20},
        roads=[road(Linie=line((2500, 0), (3500, 0)), Gemeinde_Nr=198)],
        versions=[version(1, **NEIGHBOUR)],
        calculations=[calculation(1, **NEIGHBOUR)],
    )


def merged(*paths):
    nc.merge(paths, target := unused(paths[0].parent, ".gpkg"))
    return target


def test_a_merge_keeps_a_class_and_an_analysis_in_doubt(tmp_path):
    path = received(tmp_path, None)
    load_levels(path, {1: (64.0, 45.0)})

    assert doubts(merged(path, neighbour(tmp_path))) == {OUTLIVED: ["p1", *analyses(path)]}


def test_new_levels_in_a_merged_file_put_its_analysis_and_its_delivery_in_doubt(tmp_path):
    own = assessed_town(tmp_path, [home(1, 59.0, 45.0)], {1: 10})
    path = merged(own, neighbour(tmp_path))
    assert doubts(path) == {}

    load_levels(path, {1: (64.0, 45.0)}, parent="1")

    assert doubts(path) == {OUTLIVED: analyses(own)}
    assert doubts(converted(path, "on.xtf")) == {OUTLIVED: ["p1", *analyses(own)]}
    federal = converted(path, "bund.xtf", "federal")
    assert (doubts(federal), answer(federal, 1)["classes"][0]) == ({}, "k8w2")


def test_a_source_that_is_out_of_date_is_merged_as_an_update_gives_it(tmp_path):
    own = assessed_town(tmp_path, [home(1, 59.0, 45.0)], {1: 10})
    by_sql(own, f"UPDATE {POINTS} SET Lr_Tag = 64 WHERE tid = 'p1'")
    before = own.read_bytes()

    path = merged(own, neighbour(tmp_path))

    assert values(path, ANALYSIS, "Gemeinde_Nr", "IGW_Einwohner") == [(191, 10), (198, 20)]
    assert (doubts(path), own.read_bytes()) == ({}, before)


@pytest.fixture
def canton(tmp_path):
    """A delivery of two communes, imported, with the zones and the residents of only the first."""
    both = merged(assessed_town(tmp_path, [home(1, 59.0, 45.0)], {1: 10}), neighbour(tmp_path))
    path = converted(converted(both, "both.xtf"), "canton.gpkg")
    nc.update(path, zone(tmp_path, "I", reach=500) | {"FALLBACK_LEVEL": "IV"})
    nc.update(path, residents(tmp_path, {1: 10}))
    return path


def test_the_zones_of_one_commune_leave_the_classes_of_another(canton):
    assert facade_values(canton, "EGID", "Belastungsgrenzwert") == [(1, ABOVE_LIMIT), (9, ABOVE_LIMIT)]
    assert values(canton, ANALYSIS, "Gemeinde_Nr", "IGW_Einwohner") == [(191, 10), (198, 20)]
    assert doubts(canton) == {}

    nc.new_version(canton, None, version="1_2")
    load_levels(canton, {9: (50.0, 40.0)})

    assert answer(canton, 9)["cautions"] == [OUTLIVED]
    assert doubts(canton).keys() == {OUTLIVED, "analysis-missing"}


def test_a_commune_without_zones_is_not_delivered_as_having_no_sensitivity_level(canton, tmp_path):
    with pytest.raises(nc.ExportRefused):
        converted(canton, "bund.xtf", "federal")

    everywhere = converted(canton, "bund.gpkg", "federal", **zone(tmp_path))

    assert values(everywhere, FEDERAL_POINTS, "day_exposure_limit_value") == [("k8w4",), ("k8w2",)]
    assert doubts(everywhere).keys() == {"analysis-missing"}


def test_a_file_that_is_merged_again_names_the_points_that_differ(tmp_path):
    own = assessed_town(tmp_path, [home(1, 66.0, 45.0), home(2, 50.0, 40.0, x=50)], {1: 10, 2: 3})
    canton = merged(own, neighbour(tmp_path))
    load_levels(own, {1: (63.0, 45.0)})

    path = merged(canton, own)

    for source in (path, converted(path, "on.xtf")):
        assert [answer(source, egid)["cautions"] for egid in (1, 2)] == [["point-twice"], []]


def test_the_same_residents_after_a_merge_add_no_calculation(tmp_path):
    own = assessed_town(tmp_path, [home(1, 64.0, 45.0)], {1: 10})
    nc.new_version(own, None)
    path = merged(own, neighbour(tmp_path))

    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 10, 9: 20}))

    assert values(path, ANALYSIS, "Gemeinde_Nr", "Referenzjahr", "IGW_Einwohner") == [(191, 2019, 10), (198, 2019, 20)]


def test_the_residents_of_a_horizon_leave_the_present_as_it_was_counted(tmp_path):
    path = assessed_town(tmp_path, [home(1, 64.0, 45.0)], {1: 10})
    nc.project_traffic(path, None, YEAR + 15, with_points=True, new_id="2")
    load_levels(path, {1: (65.0, 45.0)}, state=HORIZON)
    (_, (horizon,)) = values(path, "Ausbreitungsberechnung", "LBK_Id")

    nc.affected_persons(path, None, residents(tmp_path, {1: 25}, "future")["RESIDENTS"], "n", calculation=horizon)
    nc.update(path)

    assert values(path, ANALYSIS, "Referenzjahr", "IGW_Einwohner") == [(2019, 10), (YEAR + 15, 25)]
    assert [status(path, state).people[0].above_limit for state in (None, HORIZON)] == [(10,), (25,)]


@pytest.mark.parametrize("border_house", [{}, {8: 2}, {8: 200}])
def test_residents_that_barely_reach_a_neighbour_leave_its_analysis(tmp_path, border_house):
    theirs = neighbour(tmp_path)
    make_points(theirs, (1010, 20, {"EGID": 8}))
    calculate_the_rest(theirs, 50.0, 40.0)
    path = merged(assessed_town(tmp_path, [home(1, 64.0, 45.0)], {1: 10}), theirs)

    nc.update(path, zone(tmp_path) | communes(tmp_path) | residents(tmp_path, {1: 12} | border_house))

    assert values(path, ANALYSIS, "Gemeinde_Nr", "IGW_Einwohner") == [(191, 12), (198, 20)]
    assert doubts(path) == {}
    assert doubts(converted(path, "bund.gpkg", "federal")).keys() == {"analysis-missing"}
    nc.update(path, residents(tmp_path, {1: 12, 9: 3}, "fewer"))
    assert values(path, ANALYSIS, "Gemeinde_Nr", "IGW_Einwohner") == [(191, 12), (198, 3)]


@pytest.mark.parametrize(("year", "is_in_doubt"), [(YEAR - 1, True), (YEAR + 1, False)])
def test_a_federal_analysis_stays_in_doubt_until_a_later_one_follows_it(tmp_path, year, is_in_doubt):
    path = received(tmp_path, "federal")
    delivered = analyses(path)
    load_levels(path, {1: (64.0, 45.0)})

    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 10, 2: 3}) | OWN_COMMUNE | {"YEAR": year})

    assert doubts(path) == ({OUTLIVED: delivered} if is_in_doubt else {})


def fused(folder, number):
    """Give one commune in the place of both."""
    area = [(box(-1000, -1000, 6000, 1000), {"BFS_NUMMER": number, "NAME": "Neuwil"})]
    return {"COMMUNES": write_layer(unused(folder, ".gpkg"), area)}


@pytest.mark.parametrize("model", [None, "federal"])
@pytest.mark.parametrize(("number", "left_over"), [(298, 2), (191, 1)])
def test_the_analyses_of_fused_communes_are_reported_beside_that_of_the_new_one(tmp_path, model, number, left_over):
    both = merged(assessed_town(tmp_path, [home(1, 64.0, 45.0)], {1: 10}), neighbour(tmp_path))
    basis = zone(tmp_path) | residents(tmp_path, {1: 10, 9: 20})
    nc.update(both, basis)
    path = converted(converted(both, "both.xtf", model), "received.gpkg")

    nc.update(path, basis | fused(tmp_path, number))

    assert len(doubts(path)[OUTLIVED]) == left_over
    assert set(doubts(converted(path, "on.xtf"))[OUTLIVED]) >= set(doubts(path)[OUTLIVED])


def test_new_boundaries_leave_the_analysis_of_a_past_year(tmp_path):
    path = assessed_town(tmp_path, [home(1, 64.0, 45.0)], {1: 10})
    nc.new_version(path, None)
    load_levels(path, {1: (65.0, 45.0)})

    nc.update(path, fused(tmp_path, 298))

    found = values(path, ANALYSIS, "Gemeinde_Nr", "Referenzjahr", "IGW_Einwohner")
    assert (found, doubts(path)) == ([(191, 2019, 10), (298, YEAR, 10)], {})


def test_a_nameless_house_that_is_counted_by_its_quiet_side_is_reported(tmp_path):
    path = town(tmp_path, [home(1, 66.0, 56.0, EGID=None), home(2, 54.0, 44.0, y=28.1, EGID=None)])
    people = write_layer(tmp_path / "people.gpkg", [(f"POINT ({EAST} {NORTH + 25})", {"n": 10})])

    nc.update(path, zone(tmp_path) | {"RESIDENTS": people, "RESIDENTS_FIELD": "n"})
    assert doubts(path) == {"point-uncounted": ["p1"]}

    nc.update(path, {"BUILDINGS": footprints(tmp_path, (0, 20, {}))})
    assert (doubts(path), values(path, ANALYSIS, "IGW_Einwohner")) == ({}, [(10,)])


@pytest.mark.parametrize("roads", [None, "k14w1"])
def test_a_federal_merge_says_where_it_cannot_tell_two_owners_apart(tmp_path, roads):
    sources = []
    for name, year, owner, level in (("canton", 2020, roads, 59.0), ("commune", 2025, "k14w3", 56.0)):
        (folder := tmp_path / name).mkdir()
        point = federal_home(1, level, 49.0, "k8w4", streetowner=owner)
        sources.append(federal_town(folder, [point], [federal_calculation(1, year)]))

    log = logged(nc.merge, sources, path := tmp_path / "merged.gpkg")

    found = answer(path, 1)
    assert (found["day"], found["cautions"]) == ((59, []) if roads else (56, ["level-overruled"]))
    assert ("of another dataset at these buildings: 1." in log) == (roads is None)


@pytest.mark.parametrize(("delivered", "expected"), [(62.0, 64.0), (63.0, 63.0)])
def test_a_day_night_level_of_our_formula_follows_levels_that_come_before_the_zones(tmp_path, delivered, expected):
    path = assessed_town(tmp_path, [home(1, 62.0, 52.0, Lr_TagNacht=delivered)])
    received = converted(converted(path, "delivery.xtf"), "received.gpkg")

    load_levels(received, {1: (64.0, 54.0)})
    nc.update(received, zone(tmp_path))

    assert set(values(received, POINTS, "Lr_TagNacht")) == {(expected,)}
