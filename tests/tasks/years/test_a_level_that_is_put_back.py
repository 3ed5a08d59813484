"""A stale level that is overwritten by mistake, and then put back, is still stale."""

import pytest

import noise_cadastre as nc
from noise_cadastre.core.dataset.store import Dataset
from noise_cadastre.core.results.saved_edits import before_saving, follow
from support.cadastres import POINTS
from support.roads import SECTIONS
from support.years import HORIZON, STALE_EMISSION, STALE_LEVEL, answer, assessed_town, by_sql, doubts, home, load_levels

ALL_STALE = {STALE_EMISSION: ["s1"], STALE_LEVEL: ["p1", "p2"]}


@pytest.fixture
def path(tmp_path):
    """Two houses with 59/49 dB, whose road has since got four times its traffic."""
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0), home(2, 59.0, 49.0, x=50)])
    by_sql(path, f"UPDATE {SECTIONS} SET Nt = 1800, Nn = 280")
    assert doubts(path) == ALL_STALE
    return path


def save(path, table, values):
    """Change the first row of a table, as QGIS does."""
    earlier = before_saving(path, table, [1])
    by_sql(path, f"UPDATE {table} SET {values} WHERE fid = 1")
    follow(path, {table: [1]}, {table: earlier}, nc.Job())


@pytest.mark.parametrize("mistakes", [["79"], ["79", "78"], ["NULL"]])
def test_an_emission_level(path, mistakes):
    for level in mistakes:
        save(path, SECTIONS, f"Lre_Tag = {level}, Lre_Nacht = {level} - 10")

    save(path, SECTIONS, "Lre_Tag = 76.2, Lre_Nacht = 64")

    assert doubts(path) == ALL_STALE


@pytest.mark.parametrize("mistakes", [["65"], ["65", "66"], ["NULL"]])
def test_a_rating_level(path, mistakes):
    for level in mistakes:
        save(path, POINTS, f"Lr_Tag = {level}, Lr_Nacht = {level} - 10")

    by_sql(path, f"UPDATE {POINTS} SET Lr_Tag = 59, Lr_Nacht = 49 WHERE fid = 1")
    assert doubts(path)[STALE_LEVEL] == ["p1", "p2"]
    nc.update(path)
    assert doubts(path) == ALL_STALE


def test_a_table_that_only_sets_levels_back(path):
    load_levels(path, {1: (65.0, 55.0), 2: (65.0, 55.0)})

    log = load_levels(path, {1: (59.0, 49.0)})

    assert (doubts(path)[STALE_LEVEL], "no new calculation" in log) == (["p1"], True)


def test_a_new_calculation_may_give_a_point_its_former_level(path):
    load_levels(path, {1: (65.0, 55.0), 2: (65.0, 55.0)})

    load_levels(path, {1: (59.0, 49.0), 2: (61.0, 51.0)})

    assert STALE_LEVEL not in doubts(path)


def test_a_point_that_is_cut_and_pasted(path):
    with Dataset.open(path) as dataset:
        columns = ", ".join(name for name in dataset.columns(POINTS) if name != "fid")
    by_sql(
        path, f"CREATE TABLE clipboard AS SELECT * FROM {POINTS} WHERE fid = 1", f"DELETE FROM {POINTS} WHERE fid = 1"
    )
    nc.update(path)

    by_sql(path, f"INSERT INTO {POINTS} ({columns}) SELECT {columns} FROM clipboard", "DROP TABLE clipboard")
    nc.update(path)

    assert sorted(doubts(path)[STALE_LEVEL]) == ["p1", "p2"]


@pytest.mark.parametrize(("levels", "cautions"), [((58.3, 45.0), [STALE_LEVEL]), ((60.9, 47.6), [])])
def test_the_results_of_the_present_are_stale_in_a_louder_horizon(tmp_path, levels, cautions):
    path = assessed_town(tmp_path, [home(1, 58.3, 45.0), home(2, 57.0, 44.0, x=50)])
    nc.project_traffic(path, None, 2045, 3, scale_levels=True, with_points=True)

    load_levels(path, {1: levels, 2: (57.0, 44.0)}, state=HORIZON)

    assert answer(path, 1, state=HORIZON)["cautions"] == cautions


def test_levels_for_traffic_that_is_taken_back_are_stale(path):
    load_levels(path, {1: (65.0, 55.0), 2: (65.0, 55.0)})
    assert STALE_LEVEL not in doubts(path)

    by_sql(path, f"UPDATE {SECTIONS} SET Nt = 450, Nn = 70")

    assert doubts(path) == {STALE_LEVEL: ["p1", "p2"]}
