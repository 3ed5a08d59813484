"""A horizon or a coming version is a copy. It says so when the roads that it continues change afterwards."""

import pytest

import noise_cadastre as nc
from support.cadastres import logged
from support.roads import SECTIONS
from support.states import calculation
from support.years import (
    HORIZON,
    NEIGHBOUR,
    answer,
    assessed_town,
    blob,
    by_sql,
    converted,
    doubts,
    home,
    in_days,
    load_levels,
    status,
    town,
    values,
)
from support.zurich import line

OUTDATED, COMING = "version-outdated", in_days(400)


def horizon(path):
    nc.project_traffic(path, None, 2045, scale_levels=True, with_points=True)
    return {"state": HORIZON}


def coming_version(path):
    nc.new_version(path, None, COMING, with_points=True)
    return {"day": COMING}


@pytest.fixture(params=[horizon, coming_version])
def later(request, tmp_path):
    """Give a cadastre, and what shows its copy. The second house stands 3 km from the road."""
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0), home(2, 45.0, 35.0, y=3000)])
    shown = request.param(path)
    load_levels(path, {1: (59.8, 49.8), 2: (45.8, 35.8)}, **shown)
    assert doubts(path) == {}
    return path, shown


def change(path, fid, assignments):
    """Edit today's section (1) or its copy (2), and let the plugin see that."""
    by_sql(path, f"UPDATE {SECTIONS} SET {assignments} WHERE fid = {fid}")
    nc.update(path)


def copy_section(path, fid, y):
    columns = "Version_Emission, Nt, Nn, Vt, Vn, Lre_Tag, Lre_Nacht"
    by_sql(
        path,
        f"INSERT INTO {SECTIONS} (tid, Linie, {columns})"
        f" SELECT 'new{fid}', {blob(line((-100, y), (100, y)))}, {columns} FROM {SECTIONS} WHERE fid = {fid}",
    )


def is_outdated(path):
    return OUTDATED in doubts(path)


@pytest.mark.parametrize("assignments", ["Nt = 900", "Vn = 80", "Lre_Tag = 79.2", "Tunnel = 'Ja'"])
def test_a_corrected_road_puts_the_copy_in_doubt_at_the_houses_that_hear_it(later, assignments):
    path, shown = later

    change(path, 1, assignments)

    assert [answer(path, egid, **shown)["cautions"] for egid in (1, 2)] == [[OUTDATED], []]
    assert OUTDATED not in answer(path, 1)["cautions"]
    assert "lack a change of the roads" in logged(nc.convert, path, path.with_name("delivery.xtf"))


@pytest.mark.parametrize("assignments", ["Nt = 470", "Strassenname = 'Bergstrasse'"])
def test_a_change_too_small_to_matter_does_not(later, assignments):
    path, _ = later

    change(path, 1, assignments)

    assert not is_outdated(path)


def test_each_correction_must_be_repeated_in_the_copy(later):
    path, _ = later
    change(path, 1, "Nt = 900")
    change(path, 2, "Vt = 30")
    assert is_outdated(path)

    change(path, 2, "Nt = 1000")
    assert not is_outdated(path)

    change(path, 1, "Nt = 1800")
    assert is_outdated(path)


def test_setting_the_road_back_ends_the_doubt(later):
    path, _ = later
    change(path, 1, "Nt = 900")

    change(path, 1, "Nt = 450")

    assert not is_outdated(path)


def test_a_new_road_is_missing_until_the_copy_has_it_too(later):
    path, _ = later

    copy_section(path, 1, y=60)
    assert is_outdated(path)

    copy_section(path, 2, y=60)
    assert not is_outdated(path)


def test_confirming_ends_the_doubt_and_undo_brings_it_back(later):
    path, shown = later
    change(path, 1, "Lre_Tag = 79.2")

    nc.confirm_levels(path)
    assert is_outdated(path)

    nc.confirm_levels(path, of_points=False, **shown)
    assert not is_outdated(path)

    nc.undo(path)
    assert is_outdated(path)


def test_the_doubt_survives_a_merge(later):
    path, _ = later
    change(path, 1, "Nt = 900")
    neighbour = town(path.parent, [], [], [], [calculation(1, **NEIGHBOUR)], name="neighbour")

    nc.merge([path, neighbour], merged := path.with_name("merged.gpkg"))

    assert is_outdated(merged)


def test_an_imported_horizon_is_watched_from_its_import(later):
    received = converted(converted(later[0], "delivery.xtf"), "received.gpkg")
    assert not is_outdated(received)

    by_sql(received, f"UPDATE {SECTIONS} SET Nt = 900 WHERE fid = 1")

    assert is_outdated(received)


def test_projecting_again_ends_the_doubt(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    horizon(path)
    change(path, 1, "Nt = 900")

    assert status(path, HORIZON).stale.versions == 1

    nc.project_traffic(path, None, 2045, 0)

    assert not is_outdated(path)
    assert values(path, SECTIONS, "Nt") == [(900,), (900,)]


def test_a_new_version_with_the_same_roads_and_a_level_that_catches_up_are_no_change(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.set_sections(path, None, {"Nt": 900})
    horizon(path)

    nc.scale_emissions(path)
    nc.new_version(path, None)

    assert not is_outdated(path)


def test_an_earlier_edit_of_the_copy_repeats_no_later_correction(later):
    path, _ = later
    change(path, 2, "Nt = 600")

    change(path, 1, "Nt = 1800")

    assert is_outdated(path)


def test_the_successor_of_an_outdated_version_is_outdated_too(later):
    path, shown = later
    copy_section(path, 1, y=60)
    (outdated,) = doubts(path)[OUTDATED]

    successor = nc.new_version(path, None, in_days(800), version=outdated)
    nc.confirm_levels(path, of_points=False, **shown)

    assert OUTDATED in answer(path, 1, **(shown | {"day": in_days(800)}))["cautions"]
    assert values(path, "Version_Emission", "Emi_Version_Id")[-1] == (successor,)


@pytest.mark.parametrize("model", [None, "federal"])
def test_a_delivery_calls_the_levels_of_an_outdated_version_stale(later, model):
    path, shown = later
    change(path, 1, "Lre_Tag = 79.2")
    load_levels(path, {1: (62.0, 49.1)})
    chosen = {name.upper(): value for name, value in shown.items()} if model else {}

    received = converted(converted(path, "delivery.xtf", model, **chosen), "received.gpkg")

    assert answer(received, 1, **({} if model else shown))["cautions"] == ["stale-level"]


def test_a_confirmation_can_be_undone_after_an_edit_of_the_copy(later):
    path, shown = later
    change(path, 1, "Lre_Tag = 79.2")
    nc.confirm_levels(path, of_points=False, **shown)
    change(path, 2, "Vt = 30")

    nc.undo(path)

    assert is_outdated(path)


def test_a_level_that_the_horizon_has_by_chance_is_no_repetition(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    horizon(path)
    _, (day, night) = values(path, SECTIONS, "Lre_Tag", "Lre_Nacht")

    change(path, 1, f"Lre_Tag = {day}, Lre_Nacht = {night}")

    assert is_outdated(path)
