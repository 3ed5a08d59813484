"""An imported delivery has no zones or residents, so its classes and analyses cannot follow new levels."""

import pytest

import noise_cadastre as nc
from support.cadastres import ANALYSIS, POINTS, logged, residents
from support.years import (
    FEDERAL_POINTS,
    OUTLIVED,
    answer,
    assessed_town,
    by_sql,
    calculate_the_rest,
    converted,
    doubts,
    home,
    in_days,
    load_levels,
    make_points,
    table,
    values,
    workbook,
    zone,
)


def received(folder, model, day=59.0):
    path = assessed_town(folder, [home(1, day, 45.0), home(2, 50.0, 40.0, x=50)], {1: 10, 2: 3})
    return converted(converted(path, "delivery.xtf", model), "received.gpkg")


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
    assert doubts(path) == {OUTLIVED: ["p1"]}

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
