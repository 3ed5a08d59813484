"""Which changes matter, in both Swiss models and for levels that came by import, and how the user settles them."""

import shutil
from typing import NamedTuple

import pytest

import noise_cadastre as nc
from noise_cadastre.core.dataset import blobs
from noise_cadastre.core.dataset.store import Dataset
from support.cadastres import POINTS, logged
from support.roads import SECTIONS
from support.states import calculation, version
from support.years import (
    FEDERAL_POINTS,
    HORIZON,
    NEIGHBOUR,
    OFF_BUILDING,
    STALE_EMISSION,
    STALE_LEVEL,
    YEAR,
    answer,
    assessed_town,
    blob,
    by_sql,
    calculate_the_rest,
    converted,
    doubts,
    footprints,
    home,
    in_days,
    in_noise_software,
    load_levels,
    make_points,
    road,
    status,
    values,
)
from support.zurich import EAST, NORTH, at, line


def wall_at(y, top):
    return blobs.line(2056, [(EAST - 30, NORTH + y, top), (EAST + 30, NORTH + y, top)])


class Names(NamedTuple):
    """What a model calls its tables and columns."""

    lines: str
    course: str
    street: str
    id: str
    inputs: str
    speed: str
    pavement: str
    gradient: str
    points: str
    place: str
    walls: str
    top: str
    wall_id: str


ZURICH = Names(
    lines=SECTIONS,
    course="Linie",
    street="Strassenname",
    id="Emi_Abschnitt_Id",
    inputs=SECTIONS,
    speed="Vt",
    pavement="Belagkorrektur_StL86",
    gradient="Steigung",
    points="Ermittlung_Punkt",
    place="Punkt",
    walls="Laermschutzwand_Linie",
    top="Linie",
    wall_id="LSW_Id",
)
FEDERAL = Names(
    lines="streetemission",
    course="geometry_E",
    street="street_name",
    id="id_E",
    inputs="inputdata_EStl86",
    speed="Vt_str",
    pavement="roadsurface_correction",
    gradient="gradient",
    points=FEDERAL_POINTS,
    place="geometry_pod",
    walls="noisebarrier",
    top="geometry_nb",
    wall_id="ID_NB",
)
ORIGINS = ["loaded", "zurich.xtf", "zurich.gdb", "converted", "federal.xtf", "federal.gdb"]


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    """The same cadastre, by each way that its levels can arrive. House 1 is behind a wall; house 2 is 3 km away."""
    folder = tmp_path_factory.mktemp("originals")
    wall = {"tid": "w1", "Linie": wall_at(10, 402.0), "LSW_Id": "1", "LSW_Typ": "Wand", "Erfasst_am": "2019-01-01"}
    loaded = assessed_town(folder, [home(1), home(2, y=3000)], Laermschutzwand_Linie=[wall])
    load_levels(loaded, {1: (59.0, 48.0), 2: (45.0, 35.0)})
    found = {"loaded": loaded, "converted": converted(loaded, "converted.gpkg", "federal")}
    for name in set(ORIGINS) - found.keys():
        source = loaded if name.startswith("zurich") else found["converted"]
        found[name] = converted(converted(source, name), f"from_{name}.gpkg")
    return found


@pytest.fixture(params=ORIGINS)
def cadastre(request, originals, tmp_path):
    """A copy to work in, and the names of its model."""
    names = ZURICH if request.param.startswith(("loaded", "zurich")) else FEDERAL
    return shutil.copy(originals[request.param], tmp_path / "cadastre.gpkg"), names


@pytest.fixture
def path(originals, tmp_path):
    return shutil.copy(originals["loaded"], tmp_path / "cadastre.gpkg")


def stale(path, **options):
    """Count the stale sections and the stale points."""
    found = status(path, **options).stale
    return found.emissions, found.levels


def copy_row(path, table, **changes):
    """Add a row that is like the first of its table, but for some SQL values."""
    with Dataset.open(path) as dataset:
        row = {name: name for name in dataset.columns(table) if name != "fid"} | changes
    by_sql(path, f"INSERT INTO {table} ({', '.join(row)}) SELECT {', '.join(row.values())} FROM {table} LIMIT 1")


def test_small_changes_make_nothing_stale(cadastre):
    path, names = cadastre
    changes = [
        f"UPDATE {names.inputs} SET Nt = 472.5, Nn = 73.5",
        f"UPDATE {names.lines} SET {names.street} = 'Neue Talstrasse', {names.id} = 'renamed'",
        f"UPDATE {names.lines} SET {names.course} = {blob(line((-1000, 0.3), (1000, 0.3)))}",
        f"UPDATE {names.points} SET {names.place} = {blob(at(0.3, 20, 403.0))} WHERE EGID = 1",
        f"UPDATE {names.walls} SET {names.top} = {blob(wall_at(10.3, 402.0))}",
    ]
    for change in changes:
        by_sql(path, change)
        assert stale(path) == (0, 0), change


def test_cutting_a_section_makes_nothing_stale(cadastre):
    path, names = cadastre
    east = {"tid": "'east'", names.id: "'east'", names.course: blob(line((5, 0), (1000, 0)))}

    by_sql(path, f"UPDATE {names.lines} SET {names.course} = {blob(line((-1000, 0), (5, 0)))}")
    copy_row(path, names.lines, **east)
    if names is FEDERAL:
        copy_row(path, names.inputs, tid="'east input'", streetemission="'east'")

    assert len(values(path, names.lines, "tid")) == 2
    assert stale(path) == (0, 0)


def test_a_change_of_the_traffic_counts_until_it_is_set_back(cadastre):
    path, names = cadastre
    changes = [
        ("Nt", 517.5, 450),
        ("Nn", 80.5, 70),
        (names.speed, 30, 50),
        (names.pavement, -3, 0),
        (names.gradient, 8, 0),
    ]
    for column, new, old in changes:
        by_sql(path, f"UPDATE {names.inputs} SET {column} = {new}")
        assert stale(path) == (1, 1), column
        assert answer(path, 1)["cautions"] == [STALE_LEVEL, STALE_EMISSION], column
        by_sql(path, f"UPDATE {names.inputs} SET {column} = {old}")
        assert stale(path) == (0, 0), column


def test_small_changes_add_up(path):
    for count, expected in ((475, (0, 0)), (500, (0, 0)), (525, (1, 1))):
        nc.set_sections(path, None, {"Nt": count})
        assert stale(path) == expected


def test_a_new_a_raised_and_a_removed_barrier_count(cadastre):
    path, names = cadastre
    copy_row(path, names.walls, **{"tid": "'new'", names.wall_id: "'2'", names.top: blob(wall_at(5, 404.0))})
    assert stale(path) == (0, 1)
    by_sql(path, f"DELETE FROM {names.walls} WHERE tid = 'new'")
    assert stale(path) == (0, 0)

    for top, expected in ((404.0, (0, 1)), (402.0, (0, 0))):
        by_sql(path, f"UPDATE {names.walls} SET {names.top} = {blob(wall_at(10, top))}")
        assert stale(path) == expected

    by_sql(path, f"DELETE FROM {names.walls}")
    assert stale(path) == (0, 1)
    assert (answer(path, 1)["cautions"], answer(path, 2)["cautions"]) == ([STALE_LEVEL], [])


def test_filling_in_a_barriers_material_is_no_change_but_another_reflection_loss_is(path):
    by_sql(path, "UPDATE Laermschutzwand_Linie SET Material = 'Holz'")
    assert stale(path) == (0, 0)

    by_sql(path, "UPDATE Laermschutzwand_Linie SET Links_Reflexionsverlust = 8")

    assert stale(path) == (0, 1)


def test_a_moved_point_is_stale_until_it_is_moved_back(cadastre):
    path, names = cadastre
    for where, expected in (((0, 23, 403.0), 1), ((0, 20, 406.0), 1), ((0, 20, 403.0), 0)):
        by_sql(path, f"UPDATE {names.points} SET {names.place} = {blob(at(*where))} WHERE EGID = 1")
        assert stale(path) == (0, expected)


def test_a_new_house_next_door_counts_but_the_first_footprints_do_not(cadastre, tmp_path):
    path, _ = cadastre
    houses = [(0, 20, {"EGID": 1}), (0, 3000, {"EGID": 2})]
    for more, expected in (([], 0), ([(15, 12, {"EGID": 3})], 1), ([], 0)):
        nc.update(path, {"BUILDINGS": footprints(tmp_path, *houses, *more)})
        assert stale(path) == (0, expected)


def test_confirming_is_a_step_that_can_be_undone(cadastre):
    path, names = cadastre
    by_sql(path, f"UPDATE {names.inputs} SET Nt = 540")

    # If the emission level holds, so does the rating level that was computed from it.
    assert nc.confirm_levels(path, reason="Checked by a measurement") == (1, 0)

    assert stale(path) == (0, 0)
    building = answer(path, 1)
    assert (building["day"], building["cautions"]) == (59.0, [])
    entry = nc.history(path)[-1]
    assert (entry.step, entry.parameters["REASON"]) == ("confirmlevels", "Checked by a measurement")
    nc.undo(path)
    assert stale(path) == (1, 1)


def test_confirmed_levels_rest_on_the_facts_of_that_moment(path):
    nc.set_sections(path, None, {"Nt": 540})
    nc.confirm_levels(path)
    assert values(converted(path, "canton.gdb"), SECTIONS, "OK") == [("Ja",)]

    nc.set_sections(path, None, {"Nt": 450})

    assert stale(path) == (1, 1)


def test_only_what_is_chosen_is_confirmed(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 48.0), home(2, 59.0, 48.0, x=50)])
    nc.set_sections(path, None, {"Nt": 900})

    assert nc.confirm_levels(path, selected=["p2"]) == (0, 1)

    assert doubts(path) == {STALE_EMISSION: ["s1"], STALE_LEVEL: ["p1"]}
    with pytest.raises(nc.InputError, match="p9"):
        nc.confirm_levels(path, selected=["p9"])


def test_scaling_an_emission_level_leaves_the_rating_levels_stale(cadastre):
    path, names = cadastre
    by_sql(path, f"UPDATE {names.inputs} SET Nt = 900")

    assert nc.scale_emissions(path) == 1

    levels = ("Lre_Tag", "Lre_Nacht") if names is ZURICH else ("lrEday", "lrEnight")
    assert values(path, names.lines, *levels) == [(79.2, 64.0)]
    assert stale(path) == (0, 1)


@pytest.mark.parametrize("name", ["delivery.xtf", "delivery.gdb", "shapefiles"])
@pytest.mark.parametrize("origin", ["loaded", "converted"])
def test_what_is_stale_stays_so_in_an_imported_delivery(originals, tmp_path, origin, name):
    path = shutil.copy(originals[origin], tmp_path / "cadastre.gpkg")
    nc.set_sections(path, None, {"Nt": 900})

    received = converted(converted(path, name), "received.gpkg")

    assert stale(received) == (1, 1)
    assert answer(received, 2)["cautions"] == []
    nc.confirm_levels(received)
    assert stale(converted(converted(received, name), "again.gpkg")) == (0, 0)


def test_what_is_stale_stays_so_through_both_conversions(path):
    nc.set_sections(path, None, {"Nt": 900})

    federal = converted(path, "bund.gpkg", "federal")
    back = converted(federal, "back.gpkg", "zurich")

    assert stale(federal) == stale(back) == (1, 1)
    assert values(converted(back, "canton.gdb"), SECTIONS, "OK") == [("Nein",)]


@pytest.mark.parametrize("count", [450, 900])
def test_a_merge_neither_clears_nor_causes_staleness(path, tmp_path, count):
    nc.set_sections(path, None, {"Nt": count})
    objects = {"versions": [version(1, **NEIGHBOUR)], "calculations": [calculation(1, **NEIGHBOUR)], "name": "other"}
    other = assessed_town(tmp_path, [home(5, 59.0, 48.0, y=6020)], roads=[road(y=6000, Gemeinde_Nr=198)], **objects)

    nc.merge([other, path], tmp_path / "merged.gpkg")

    expected = [STALE_LEVEL, STALE_EMISSION] if count == 900 else []
    assert [answer(tmp_path / "merged.gpkg", egid)["cautions"] for egid in (1, 2, 5)] == [expected, [], []]


@pytest.mark.parametrize(("free", "is_cut"), [(16, False), (0, True)])
def test_a_full_remark_makes_room_for_the_word_that_levels_are_stale(path, tmp_path, free, is_cut):
    by_sql(path, f"UPDATE Ausbreitungsberechnung SET Bemerkung = '{'c' * (255 - free)}'")
    by_sql(path, f"UPDATE {SECTIONS} SET Verkehr_Bemerkung = '{'s' * (100 - free)}', Nt = 900")

    log = logged(nc.convert, path, tmp_path / "canton.gdb")

    assert set(doubts(tmp_path / "canton.gdb")) == {STALE_EMISSION, STALE_LEVEL}
    assert log.count("remarks that lose their end") == 2 * is_cut
    assert values(path, "Ausbreitungsberechnung", "Bemerkung") == [("c" * (255 - free),)]


def test_a_roads_self_screening_counts_like_a_barrier(path):
    for height, expected in ((0.3, (0, 0)), (2.5, (0, 1))):
        by_sql(path, f"UPDATE {SECTIONS} SET Links_Schirmhoehe = {height}")
        assert stale(path) == expected


@pytest.mark.parametrize(
    ("exported_count", "later_count", "expected"),
    [(900, 900, (0, 0)), (900, 1800, (1, 0)), (450, 460, (0, 0)), (450, 900, (1, 1))],
)
def test_emission_levels_rest_on_the_traffic_that_was_exported(
    cadastre, tmp_path, exported_count, later_count, expected
):
    """`expected` has the stale sections, and those that can be scaled as the counts of the export are on record."""
    path, names = cadastre
    by_sql(path, f"UPDATE {names.inputs} SET Nt = {exported_count}")
    nc.export_for_software(path, exported := tmp_path / "input.gpkg")
    by_sql(
        exported, "ALTER TABLE roads ADD Lre_Tag REAL DEFAULT 79.2", "ALTER TABLE roads ADD Lre_Nacht REAL DEFAULT 64"
    )
    by_sql(path, f"UPDATE {names.inputs} SET Nt = {later_count}")

    log = logged(nc.load_results, path, None, f"{exported}|layername=roads")

    assert status(path).stale[:2] == expected
    assert ("stale already" in log) == bool(expected[0])


@pytest.mark.parametrize(
    ("exported_count", "later_count", "expected"),
    [(900, 900, []), (900, 1800, ["p1"]), (450, 460, []), (450, 900, ["p1"])],
)
def test_rating_levels_rest_on_the_roads_that_were_exported(cadastre, exported_count, later_count, expected):
    path, names = cadastre
    by_sql(path, f"UPDATE {names.inputs} SET Nt = {exported_count}")

    with in_noise_software(path) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 61, Lr_Nacht = 51")
        by_sql(path, f"UPDATE {names.inputs} SET Nt = {later_count}")

    assert doubts(path).get(STALE_LEVEL, []) == expected


def test_a_self_screening_that_is_added_while_the_software_runs_is_noticed(path):
    with in_noise_software(path) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 61, Lr_Nacht = 51")
        by_sql(path, f"UPDATE {SECTIONS} SET Links_Schirmhoehe = 2.5")

    assert doubts(path) == {STALE_LEVEL: ["p1"]}


@pytest.mark.parametrize(("y", "z", "expected"), [(20.3, 403.0, []), (18.0, 403.0, ["p1"]), (20.0, 403.8, ["p1"])])
def test_a_point_that_is_moved_while_the_software_runs_gets_a_stale_level(path, y, z, expected):
    with in_noise_software(path) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 61, Lr_Nacht = 51")
        by_sql(path, f"UPDATE {POINTS} SET Punkt = {blob(at(0, y, z))} WHERE tid = 'p1'")

    assert doubts(path).get(STALE_LEVEL, []) == expected


def test_another_constant_height_of_a_neighbour_makes_a_level_stale(path, tmp_path):
    block = footprints(tmp_path, (0, 2, {}))
    nc.facade_points(path, None, block, ground=400, height=15)
    calculate_the_rest(path, 60.0, 50.0)
    assert answer(path, 1)["cautions"] == [OFF_BUILDING]

    nc.facade_points(path, None, block, ground=400, height=3)

    assert answer(path, 1)["cautions"] == [STALE_LEVEL, OFF_BUILDING]


@pytest.mark.parametrize("level", ["NULL", "0"])
@pytest.mark.parametrize("is_calculated_between", [False, True])
def test_a_new_road_is_heard_as_soon_as_it_has_traffic(path, level, is_calculated_between):
    unknown = dict.fromkeys(("Nt", "Nn", "Vt", "Vn", "P_Nt2", "P_Nn2"), "NULL")
    course = blob(line((-100, 40), (100, 40)))
    copy_row(path, SECTIONS, tid="'new'", Linie=course, Lre_Tag=level, Lre_Nacht=level, **unknown)
    assert stale(path)[1] == 0
    if is_calculated_between:
        load_levels(path, {1: (58.0, 47.0)})

    by_sql(path, f"UPDATE {SECTIONS} SET Nt = 1100, Nn = 180 WHERE tid = 'new'")

    assert stale(path)[1] == 1


def test_ending_the_only_version_takes_its_roads_away(path):
    by_sql(path, f"UPDATE Version_Emission SET Gueltig_bis = '{in_days(-1)}'")

    assert stale(path) == (0, 1)


def test_a_wall_that_ends_before_a_horizon_does_not_stand_in_it(path, tmp_path):
    by_sql(path, f"UPDATE Laermschutzwand_Linie SET Gueltig_bis = '{in_days(400)}'")
    nc.project_traffic(path, None, YEAR + 15, with_points=True)

    walls = [
        nc.export_for_software(path, tmp_path / f"{state}.gpkg", state=state)["barriers"]
        for state in ("Istzustand", HORIZON)
    ]

    assert walls == [1, 0]


def test_an_export_of_the_stale_points_has_those_without_levels(path, tmp_path):
    nc.set_sections(path, None, {"Nt": 900})
    make_points(path, (5000, 20, {}))

    log = logged(nc.export_for_software, path, tmp_path / "input.gpkg", only_outdated=True)

    assert "receivers: 5" in log


@pytest.mark.parametrize(("name", "model"), [("canton.gdb", None), ("bund.xtf", "federal"), ("bund.gpkg", "federal")])
def test_a_level_that_arrives_stale_is_not_scaled_from_the_counts_that_came_with_it(path, name, model):
    nc.set_sections(path, None, {"Nt": 1800})
    received = converted(converted(path, name, model), "received.gpkg")
    nc.set_sections(received, None, {"Nt": 2100})

    assert nc.scale_emissions(received) == 0
    nc.project_traffic(received, None, 2040, scale_levels=True)

    names, level = (FEDERAL, "lrEday") if model else (ZURICH, "Lre_Tag")
    assert set(values(received, names.lines, level)) == {(76.2,)}
    assert len(doubts(received)[STALE_EMISSION]) == len(values(received, names.lines, level))
