"""What an office has delivered about a point is not overruled by naming the zones, merging or converting."""

import pytest

import noise_cadastre as nc
from support.cadastres import POINTS, residents
from support.years import (
    FEDERAL_POINTS,
    answer,
    by_sql,
    converted,
    doubts,
    federal_home,
    federal_town,
    home,
    load_levels,
    status,
    town,
    values,
    workbook,
    zone,
)

CLASS = "day_exposure_limit_value"


def test_a_point_that_was_not_calculated_stays_so(tmp_path):
    path = town(tmp_path, [home(1, 0.0, 0.0)])
    other = town(tmp_path, [home(2, 50.0, 40.0, x=500)], roads=[], versions=[], name="other")

    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 8}))

    nc.merge([path, other], tmp_path / "merged.gpkg")
    nc.update(tmp_path / "merged.gpkg", {"FALLBACK_LEVEL": "II"})
    for source in (path, tmp_path / "merged.gpkg", converted(path, "canton.gdb")):
        building = answer(source, 1)
        assert (building["day"], building["classes"]) == (None, ["Nicht_berechnet"])
        assert "not calculated" in building["verdict"]
    assert status(path).unassessed_people == 8
    federal = converted(path, "bund.gpkg", "federal")
    assert values(federal, FEDERAL_POINTS, CLASS) != [("k8w5",)]
    assert values(converted(federal, "back.gpkg", "zurich"), POINTS, "Belastungsgrenzwert") == [("Nicht_berechnet",)]


@pytest.fixture
def delivered(tmp_path):
    """Two houses with the same levels. The planning value applies only to the first."""
    dated = {"date_exposure_limit": "2024-03-01"}
    points = [federal_home(1, 58.0, 48.0, "k8w3", **dated), federal_home(2, 58.0, 48.0, "k8w4", x=50, **dated)]
    return converted(converted(federal_town(tmp_path, points), "office.xtf"), "received.gpkg")


def test_the_planning_value_stays_at_its_point_when_the_zones_are_named(delivered, tmp_path):
    nc.update(delivered, zone(tmp_path, publiziertAb="2025-05-01"))

    # H15: the date is that on which the zones were published.
    assert values(delivered, FEDERAL_POINTS, CLASS, "date_exposure_limit") == [
        ("k8w3", "2025/05/01"),
        ("k8w4", "2025/05/01"),
    ]
    assert [row[1] for row in workbook(delivered)["Buildings"]] == [1]
    assert doubts(delivered) == {}


def test_the_planning_value_returns_when_the_level_does(delivered, tmp_path):
    nc.update(delivered, zone(tmp_path))
    load_levels(delivered, {1: (66.0, 56.0), 2: (66.0, 56.0)})
    assert values(delivered, FEDERAL_POINTS, CLASS) == [("k8w2",), ("k8w2",)]

    load_levels(delivered, {1: (57.0, 47.0), 2: (57.0, 47.0)})

    assert values(delivered, FEDERAL_POINTS, CLASS) == [("k8w3",), ("k8w4",)]


def test_the_planning_value_survives_a_merge(delivered, tmp_path):
    (tmp_path / "other").mkdir()
    other = federal_town(tmp_path / "other", [federal_home(3, 58.0, 48.0, "k8w4", x=500)])
    nc.update(delivered, zone(tmp_path))

    nc.merge([delivered, other], tmp_path / "merged.gpkg")
    nc.update(tmp_path / "merged.gpkg", {"FALLBACK_LEVEL": "II"})

    assert values(tmp_path / "merged.gpkg", FEDERAL_POINTS, "EGID", CLASS) == [(1, "k8w3"), (2, "k8w4"), (3, "k8w4")]


def test_another_sensitivity_level_from_undated_zones_ends_the_date(delivered, tmp_path):
    nc.update(delivered, zone(tmp_path, publiziertAb="2025-05-01"))

    nc.update(delivered, zone(tmp_path))
    assert values(delivered, FEDERAL_POINTS, "date_exposure_limit") == [("2025/05/01",)] * 2
    nc.update(delivered, zone(tmp_path, "III"))
    assert values(delivered, FEDERAL_POINTS, "date_exposure_limit") == [(None,)] * 2


def test_a_planning_value_that_is_neither_yes_nor_no_is_an_error(delivered, tmp_path):
    nc.update(delivered, zone(tmp_path))

    by_sql(delivered, f"UPDATE {FEDERAL_POINTS} SET work_planning_value = 1 WHERE EGID = 2")

    assert doubts(delivered) == {"code": ["p2"]}
