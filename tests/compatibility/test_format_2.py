"""What a dataset of format 2 knew, it still knows. Release 2.0 wrote the synthetic files in format-2-years.zip."""

import zipfile

from pin_interface import FOLDER

import noise_cadastre as nc
from support.years import FEDERAL_POINTS, STALE_LEVEL, answer, converted, doubts, load_levels, values


def stored(name, folder):
    with zipfile.ZipFile(FOLDER / "format-2-years.zip") as archive:
        archive.extract(name, folder)
    return folder / name


def test_a_point_that_needed_a_new_calculation_is_stale_until_it_gets_one(tmp_path):
    """Each of two houses has its own road. The traffic of the first was doubled after the levels were loaded."""
    path = stored("changed-road.gpkg", tmp_path)
    assert doubts(path) == {STALE_LEVEL: ["p1"]}

    nc.update(path, {"WHOLE_DECIBELS": True})
    assert doubts(path) == {STALE_LEVEL: ["p1"]}
    assert [answer(path, egid)["cautions"] for egid in (1, 2)] == [[STALE_LEVEL], []]

    load_levels(path, {1: (62.0, 48.1)})
    assert doubts(path) == {}


def test_a_level_that_stayed_while_its_traffic_was_doubled_is_not_delivered_as_fit(tmp_path):
    """It is the same cadastre, but the first road still has its old emission level."""
    path = stored("changed-traffic.gpkg", tmp_path)

    for name in ("before.xtf", "after.xtf"):
        delivered = converted(converted(path, name), f"{name}.gpkg")
        assert values(delivered, "Emissionsabschnitt_Linie", "Nt", "OK") == [(900, "Nein"), (450, "Ja")]
        nc.update(path, {"WHOLE_DECIBELS": True})

    assert nc.confirm_levels(path) == (1, 1)
    assert doubts(path) == {}


def test_a_road_that_changes_after_the_first_step_is_noticed(tmp_path):
    path = stored("changed-road.gpkg", tmp_path)

    nc.set_sections(path, None, {"Nt": 1800, "Lre_Tag": 82.2})

    assert doubts(path) == {STALE_LEVEL: ["p1", "p2"]}


def test_the_history_of_format_2_can_still_be_undone(tmp_path):
    path = stored("changed-road.gpkg", tmp_path)

    nc.undo(path)

    assert values(path, "Ermittlung_Punkt", "Lr_Tag") == [(None,), (None,)]
    assert STALE_LEVEL not in doubts(path)


def test_a_class_from_the_choice_of_the_planning_value_goes_with_that_choice(tmp_path):
    """58 dB in sensitivity level II is above the planning value and below the immission limit."""
    path = stored("planning-value.gpkg", tmp_path)
    assert values(path, FEDERAL_POINTS, "day_exposure_limit_value") == [("k8w3",)]
    assert doubts(path) == {}

    nc.update(path, {"PLANNING_VALUE": False})

    assert values(path, FEDERAL_POINTS, "day_exposure_limit_value") == [("k8w4",)]
