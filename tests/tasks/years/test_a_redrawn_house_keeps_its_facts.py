"""A house that is redrawn gets new points. What was said at the old ones still decides its class."""

import pytest

import noise_cadastre as nc
from support.cadastres import ABOVE_LIMIT, ABOVE_PLANNING, ANALYSIS, POINTS, residents
from support.years import (
    FEDERAL_POINTS,
    assessed_town,
    by_sql,
    calculate_the_rest,
    converted,
    facade_values,
    home,
    load_levels,
    make_points,
    place,
    table,
    town,
    values,
    zone,
)

HOUSE = {"EGID": 1}
BUSINESS = "Betriebsraum_mit_Bonus"


def assessed_house(folder, level, **changes):
    """Make a house of 10 people with 63/53 dB, and change its points."""
    path = town(folder)
    make_points(path, (0, 20, HOUSE))
    calculate_the_rest(path, 63.0, 53.0)
    nc.update(path, zone(folder, level) | residents(folder, {1: 10}))
    for name, value in changes.items():
        by_sql(path, f"UPDATE {POINTS} SET {name} = '{value}'")
    return path


@pytest.mark.parametrize("shift", [0.03, 4])
@pytest.mark.parametrize(
    ("level", "changes", "expected", "people"),
    [
        ("III", {"work_es_set": "II"}, ABOVE_LIMIT, 10),
        ("II", {"Nutzung": BUSINESS}, ABOVE_PLANNING, 0),
        ("II", {"Hauptlaermquelle_Gebaeude": "KGeoIV_Id_144_A"}, ABOVE_LIMIT, 0),
    ],
)
def test_the_new_points_have_what_was_set_at_the_old_ones(tmp_path, shift, level, changes, expected, people):
    path = assessed_house(tmp_path, level, **changes)

    make_points(path, (shift, 20, HOUSE))
    calculate_the_rest(path, 63.0, 53.0)

    assert facade_values(path, "Belastungsgrenzwert") == [(expected,)] * 4
    assert values(path, ANALYSIS, "IGW_Einwohner") == [(people,)]


def test_a_new_use_of_the_footprint_wins_over_an_edited_one(tmp_path):
    path = assessed_house(tmp_path, "II", Nutzung=BUSINESS)

    make_points(path, (1, 20, {**HOUSE, "use": "Wohnen"}), use_field="use")

    assert facade_values(path, "Nutzung") == [("Wohnen",)] * 4


def test_another_building_in_its_place_takes_over_nothing(tmp_path):
    path = assessed_house(tmp_path, "II", Nutzung=BUSINESS, work_es_set="III")

    make_points(path, (1, 20, {"EGID": 2}))

    assert facade_values(path, "EGID", "Nutzung", "work_es_set") == [(2, None, None)] * 4


def test_a_point_that_the_noise_software_adds_has_them_too(tmp_path):
    path = assessed_house(tmp_path, "III", work_es_set="II")

    nc.load_results(path, None, table(tmp_path, {**place(2.5, 20, 402.5), "Lr_Tag": 63, "Lr_Nacht": 53}))

    assert facade_values(path, "Belastungsgrenzwert") == [(ABOVE_LIMIT,)] * 5


@pytest.mark.parametrize("shift", [0.03, 1])
def test_a_delivered_house_keeps_its_planning_value_and_gets_no_second_points(tmp_path, shift):
    source = assessed_house(tmp_path, "III")
    path = converted(converted(source, "bund.xtf", "federal", PLANNING_VALUE=True), "received.gpkg")

    make_points(path, (shift, 20, HOUSE))
    load_levels(path, {name: (63.0, 53.0) for (name,) in values(path, FEDERAL_POINTS, "ID_pod")})
    nc.update(path, zone(tmp_path, "III"))

    assert values(path, FEDERAL_POINTS, "day_exposure_limit_value") == [("k8w3",)] * 4


def test_a_main_source_that_own_levels_gave_stays_until_new_ones_decide(tmp_path):
    path = assessed_house(tmp_path, "II")
    names = facade_values(path, "Ermittlung_Punkt_Id")
    own = table(tmp_path, *({"Ermittlung_Punkt_Id": name, "Lr_Tag": 55, "Lr_Nacht": 45} for (name,) in names))
    nc.main_source(path, None, own, other_owner="KGeoIV_Id_144_A")

    make_points(path, (0.03, 20, HOUSE))
    calculate_the_rest(path, 63.0, 53.0)

    assert values(path, ANALYSIS, "IGW_Einwohner") == [(0,)]


def test_a_new_point_keeps_the_egid_of_its_row_where_there_are_no_footprints(tmp_path):
    path = assessed_town(tmp_path, [home(1, 58.0, 48.0)], {1: 10})

    nc.load_results(path, None, table(tmp_path, {**place(0, 20, 406), "EGID": 1, "Lr_Tag": 63, "Lr_Nacht": 53}))

    assert facade_values(path, "EGID", "Nutzung") == [(1, "Wohnen"), (1, None)]
    assert values(path, ANALYSIS, "IGW_Einwohner") == [(10,)]
