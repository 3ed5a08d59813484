"""The traffic grows or the houses are calculated anew, and some levels stay behind."""

import pytest

import noise_cadastre as nc
from support.cadastres import ABOVE_LIMIT, MAXIMUM, logged
from support.roads import SECTIONS
from support.years import (
    STALE_EMISSION,
    STALE_LEVEL,
    answer,
    assessed_town,
    converted,
    doubts,
    facade_values,
    footprints,
    home,
    in_days,
    load_levels,
    place,
    status,
    table,
    town,
    values,
)

FOURFOLD = {"Nt": 1800, "Nn": 280, "Lre_Tag": 82.2, "Lre_Nacht": 71.5}


def test_fourfold_traffic_makes_the_level_stale_wherever_it_is_shown(tmp_path):
    path = assessed_town(tmp_path, [home(1)], {1: 10})
    load_levels(path, {1: (59.0, 48.0)})
    assert doubts(path) == {}

    nc.set_sections(path, None, FOURFOLD)

    assert doubts(path) == {STALE_LEVEL: ["p1"]}
    assert {finding.severity.value for finding in nc.validate(path)} == {"warning"}
    assert status(path).to_recalculate == 1
    building = answer(path, 1)
    assert (building["day"], building["cautions"]) == (59.0, [STALE_LEVEL])
    assert answer(converted(path, "canton.gdb"), 1)["cautions"] == [STALE_LEVEL]
    assert answer(converted(path, "bund.xtf", "federal"), 1)["cautions"] == [STALE_LEVEL]

    load_levels(path, {1: (65.0, 55.5)})
    building = answer(path, 1)
    assert (building["classes"], building["cautions"], doubts(path)) == ([ABOVE_LIMIT], [], {})


@pytest.fixture
def recounted(tmp_path):
    """A road whose traffic a new count has raised, under its old emission levels."""
    path = town(tmp_path, calculations=[])
    nc.assign_traffic(path, None, table(tmp_path, {"Strassenname": "Talstrasse", "Nt": 1200, "Nn": 190}))
    return path


@pytest.mark.parametrize("name", ["canton.xtf", "canton.gdb", "shapefiles"])
def test_a_stale_emission_level_is_not_delivered_as_fit_for_permits(recounted, name):
    assert doubts(recounted) == {STALE_EMISSION: ["s1"]}

    received = converted(converted(recounted, name), "received.gpkg")

    ((level, is_fit, remark),) = values(received, SECTIONS, "Lre_Tag", "OK", "Verkehr_Bemerkung")
    assert (level, is_fit) == (76.2, "Nein")
    assert remark.startswith("Pegel veraltet")
    assert list(doubts(received)) == [STALE_EMISSION]
    assert values(recounted, SECTIONS, "OK", "Verkehr_Bemerkung") == [("Ja", None)]


def test_an_emission_level_is_scaled_with_its_counts(recounted):
    assert nc.scale_emissions(recounted) == 1

    # By day 76.2 + 10 lg(1200/450). By night 64 + 10 lg(190/70), and K1 goes from 10 lg(70/100) to 0.
    assert values(recounted, SECTIONS, "Lre_Tag", "Lre_Nacht") == [(80.5, 69.9)]
    assert doubts(recounted) == {}
    assert values(converted(recounted, "canton.gdb"), SECTIONS, "OK") == [("Ja",)]

    nc.undo(recounted)
    assert values(recounted, SECTIONS, "Lre_Tag", "Lre_Nacht") == [(76.2, 64.0)]
    assert doubts(recounted) == {STALE_EMISSION: ["s1"]}


def test_an_emission_level_is_not_scaled_if_the_speed_changed_too(recounted):
    nc.set_sections(recounted, None, {"Vt": 30, "Vn": 30})

    assert nc.scale_emissions(recounted) == 0
    assert values(recounted, SECTIONS, "Lre_Tag") == [(76.2,)]
    assert doubts(recounted) == {STALE_EMISSION: ["s1"]}


def test_a_projection_does_not_make_a_stale_emission_level_look_fresh(recounted):
    nc.project_traffic(recounted, None, 2045, scale_levels=True)

    today, horizon = values(converted(recounted, "canton.gdb"), SECTIONS, "Nt", "Lre_Tag", "OK")
    assert today == (1200, 76.2, "Nein")
    # Either the level has caught up with the 1200 × 1.01^26 vehicles, or it is still marked.
    assert horizon[0] == 1554.3
    assert horizon[1] == 81.6 or horizon[2] == "Nein"


def test_levels_of_a_coming_version_rest_on_its_own_traffic(tmp_path):
    path, start = assessed_town(tmp_path, [home(1, 60.0, 50.0)]), in_days(100)
    coming = nc.new_version(path, None, start, with_points=True)
    nc.set_sections(path, None, {"Nt": 900, "Nn": 140, "Lre_Tag": 79.2, "Lre_Nacht": 68.5}, version=coming)
    load_levels(path, {1: (63.0, 54.5)}, day=start)
    assert (status(path).to_recalculate, status(path, day=start).to_recalculate) == (0, 0)

    nc.set_sections(path, None, {"Nt": 450, "Nn": 70, "Lre_Tag": 76.2, "Lre_Nacht": 64.0}, version=coming)

    assert (status(path).to_recalculate, status(path, day=start).to_recalculate) == (0, 1)
    before, after = answer(path, 1, day=in_days(99)), answer(path, 1, day=start)
    assert (before["day"], before["cautions"]) == (60.0, [])
    assert (after["day"], after["cautions"]) == (63.0, [STALE_LEVEL])


def test_a_delivered_maximum_that_is_outdone_is_reported(tmp_path):
    points = [
        home(1, 58.0, 44.0),
        home(2, 54.0, 44.0, x=9, EGID=1),
        home(3, 58.0, 44.0, EGID=1, Ermittlungsort=MAXIMUM),
    ]
    path = assessed_town(tmp_path, points)

    load_levels(path, {1: (54.0, 44.0), 2: (66.0, 44.0), 3: (54.0, 44.0)})

    assert [finding.id for finding in nc.validate(path) if finding.rule == "maximum-hidden"] == ["p3"]
    building = answer(path, 1)
    assert (building["day"], building["classes"], building["cautions"]) == (66.0, [ABOVE_LIMIT], ["maximum-hidden"])


def test_a_point_that_new_results_pass_over_is_named(tmp_path):
    path = assessed_town(tmp_path, [home(1, 66.0, 56.0, Adresse="Talstrasse 8")], {1: 10})
    nc.update(path, {"BUILDINGS": footprints(tmp_path, (0, 20, {"EGID": 1}))})

    log = logged(nc.load_results, path, None, table(tmp_path, {**place(0.7), "Lr_Tag": 59.0, "Lr_Nacht": 49.0}))

    assert facade_values(path, "EGID", "Lr_Tag") == [(1, 66.0), (1, 59.0)]
    assert doubts(path) == {STALE_LEVEL: ["p1"]}
    assert answer(path, 1)["cautions"] == [STALE_LEVEL]
    assert "keep an old level, though the results have new points beside them: 1, such as 1." in log
