"""Houses are built, rebuilt and demolished, and the facade points are made again."""

import pytest

import noise_cadastre as nc
from support.cadastres import ABOVE_PLANNING, bands, residents
from support.datasets import rows
from support.years import (
    OFF_BUILDING,
    answer,
    assessed_town,
    calculate_the_rest,
    doubts,
    facade_values,
    footprints,
    make_points,
    town,
    zone,
)

FIRST, SECOND = (0, 20, {"EGID": 1}), (100, 20, {"EGID": 2})
REBUILT = (0, 30, {"EGID": 1})


@pytest.fixture
def two_houses(tmp_path):
    """Each has four points of 66 dB. Ten people live in the first."""
    path = town(tmp_path)
    make_points(path, FIRST, SECOND)
    calculate_the_rest(path, 66.0, 56.0)
    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 10}))
    assert bands(path) == [(0, 10, 0)]
    return path


def test_a_rebuilt_house_has_only_its_new_levels(two_houses):
    make_points(two_houses, REBUILT)
    calculate_the_rest(two_houses, 57.0, 47.0)

    assert sorted(facade_values(two_houses, "EGID", "Lr_Tag")) == [(1, 57.0)] * 4 + [(2, 66.0)] * 4
    assert answer(two_houses, 1)["classes"] == [ABOVE_PLANNING]
    assert bands(two_houses) == [(0, 0, 10)]
    assert doubts(two_houses) == {}


def test_a_demolished_house_goes_when_all_footprints_are_replaced(two_houses):
    log = make_points(two_houses, FIRST, replace_all=True)

    assert facade_values(two_houses, "EGID", "Lr_Tag") == [(1, 66.0)] * 4
    assert nc.extract(two_houses, 2) == []
    assert "4, of which 4 had levels" in log


def test_the_same_footprints_again_change_no_point(two_houses):
    before = facade_values(two_houses, "tid", "geometry", "Lr_Tag")

    make_points(two_houses, FIRST, SECOND)

    assert facade_values(two_houses, "tid", "geometry", "Lr_Tag") == before
    assert doubts(two_houses) == {}


def test_a_new_quarter_leaves_the_other_footprints_as_obstacles(two_houses, tmp_path):
    log = make_points(two_houses, (300, 50, {"EGID": 7}))

    counts = nc.export_for_software(two_houses, tmp_path / "software.gpkg")
    assert (counts["buildings"], counts["receivers"]) == (3, 12)
    assert all("height" in receiver for receiver in rows(tmp_path / "software.gpkg", "receivers"))
    assert "Others that stay: 2" in log


def test_points_left_behind_by_their_footprint_are_reported(two_houses, tmp_path):
    nc.update(two_houses, {"BUILDINGS": footprints(tmp_path, (0, 40, {"EGID": 1}), SECOND)})

    of_the_first = [tid for tid, egid in facade_values(two_houses, "tid", "EGID") if egid == 1]
    assert doubts(two_houses)[OFF_BUILDING] == of_the_first
    assert OFF_BUILDING in answer(two_houses, 1)["cautions"]
    assert answer(two_houses, 2)["cautions"] == []


def test_a_column_of_addresses_is_taken_without_being_named(tmp_path):
    path = assessed_town(tmp_path, [])

    make_points(path, (0, 20, {"Adresse": "Talstrasse 1"}))

    assert answer(path, "Talstrasse 1")["address"] == "Talstrasse 1"
