"""A building whose main source is another owner's counts no people, so that decision must not outlive its levels."""

import pytest

import noise_cadastre as nc
from support.cadastres import ANALYSIS, POINTS, residents
from support.roads import SECTIONS
from support.states import calculation
from support.years import (
    FEDERAL_ANALYSIS,
    HORIZON,
    OWN_COMMUNE,
    STALE_LEVEL,
    answer,
    assessed_town,
    by_sql,
    converted,
    doubts,
    facade_values,
    home,
    in_days,
    load_levels,
    table,
    town,
    values,
    zone,
)

PEOPLE = {1: 10, 2: 20}


def give_own_levels(path, levels):
    rows = ({"Ermittlung_Punkt_Id": name, "Lr_Tag": day, "Lr_Nacht": night} for name, (day, night) in levels.items())
    nc.main_source(path, None, table(path.parent, *rows), other_owner="KGeoIV_Id_144_A")


@pytest.fixture
def path(tmp_path):
    """Both houses are over the limit. At the second, the own roads are 4 dB below the total."""
    path = assessed_town(tmp_path, [home(1, 61.0, 51.0), home(2, 61.0, 51.0, x=50)], PEOPLE)
    give_own_levels(path, {1: (60.0, 50.0), 2: (57.0, 47.0)})
    return path


def imported(path):
    received = converted(converted(path, "delivery.gdb"), "received.gpkg")
    nc.update(received, zone(path.parent) | residents(path.parent, PEOPLE))
    return received


def copied(path):
    nc.new_version(path, None, in_days(-30), with_points=True)
    return path


@pytest.mark.parametrize("go_on", [imported, copied])
def test_another_owner_as_main_source_is_in_doubt_when_the_own_road_gets_louder(path, go_on):
    path = go_on(path)
    nc.set_sections(path, None, {"Nt": 1800, "Nn": 280})
    nc.scale_emissions(path)

    load_levels(path, {1: (66.0, 56.5), 2: (64.4, 55.5)})
    assert [answer(path, egid)["cautions"] for egid in (1, 2)] == [[], [STALE_LEVEL]]

    give_own_levels(path, {1: (65.8, 56.3), 2: (63.0, 54.5)})
    assert doubts(path) == {}
    assert values(path, ANALYSIS, "IGW_Einwohner")[-1] == (30,)


def test_a_federal_delivery_keeps_the_main_source_in_its_remark(path, tmp_path):
    received = converted(converted(path, "bund.xtf", "federal"), "received.gpkg")

    nc.update(received, zone(tmp_path) | residents(tmp_path, PEOPLE) | OWN_COMMUNE)

    assert values(received, FEDERAL_ANALYSIS, "ALV_day") == [(10,)]
    assert values(converted(received, "back.gpkg", "zurich"), ANALYSIS, "IGW_Einwohner") == [(10,)]


def test_new_totals_that_alone_switch_a_main_source_ask_for_new_own_levels(path):
    load_levels(path, {1: (62.0, 52.0), 2: (62.0, 52.0)})
    assert doubts(path) == {}

    load_levels(path, {1: (64.0, 54.0), 2: (64.0, 54.0)})
    assert doubts(path) == {STALE_LEVEL: ["p1"]}

    give_own_levels(path, {1: (60.0, 50.0)})
    assert doubts(path) == {STALE_LEVEL: ["p1"]}

    give_own_levels(path, {1: (63.0, 53.0), 2: (60.0, 50.0)})
    assert doubts(path) == {}
    assert values(path, ANALYSIS, "IGW_Einwohner") == [(10,)]


def by_layer(path):
    totals = table(path.parent, {"Ermittlung_Punkt_Id": 1, "Lr_Tag": 64, "Lr_Nacht": 54})
    nc.load_layer(path, None, totals, update=True)


def by_another_program(path):
    by_sql(path, f"UPDATE {POINTS} SET Lr_Tag = 64, Lr_Nacht = 54 WHERE EGID = 1")
    nc.update(path)


def for_a_new_version(path):
    nc.new_version(path, None, in_days(-1))
    load_levels(path, {1: (64.0, 54.0)})


@pytest.mark.parametrize("raise_total", [by_layer, by_another_program, for_a_new_version])
def test_it_does_not_matter_how_the_totals_come(path, raise_total):
    raise_total(path)

    assert answer(path, 1)["cautions"] == [STALE_LEVEL]


def test_own_levels_may_come_before_the_totals_of_their_run(path):
    nc.set_sections(path, None, {"Nt": 1800, "Nn": 280})
    nc.scale_emissions(path)
    give_own_levels(path, {1: (61.0, 51.0), 2: (63.0, 53.0)})

    load_levels(path, {1: (66.0, 56.0), 2: (64.0, 54.0)})

    assert doubts(path) == {}
    assert values(path, ANALYSIS, "IGW_Einwohner") == [(20,)]


@pytest.fixture
def with_horizon(path):
    nc.project_traffic(path, None, 2045, scale_levels=True, with_points=True)
    load_levels(path, {1: (62.0, 52.0), 2: (62.0, 52.0)}, state=HORIZON)
    return path


def exported_receivers(path):
    nc.export_for_software(path, exported := path.with_name("own.gpkg"), state=HORIZON)
    by_sql(exported, *(f"ALTER TABLE receivers ADD {name} REAL DEFAULT 40" for name in ("Lr_Tag", "Lr_Nacht")))
    return f"{exported}|layername=receivers"


def labelled_table(path):
    rows = ({"Ermittlung_Punkt_Id": n, "Szenario": "Planung 2045", "Lr_Tag": 40, "Lr_Nacht": 40} for n in (1, 2))
    return table(path.parent, *rows)


@pytest.mark.parametrize("own_levels", [exported_receivers, labelled_table])
def test_own_levels_of_a_horizon_go_to_the_horizon(with_horizon, own_levels):
    nc.main_source(with_horizon, None, own_levels(with_horizon), other_owner="KGeoIV_Id_144_A")

    assert sorted(values(with_horizon, ANALYSIS, "Referenzjahr", "IGW_Einwohner")) == [(2019, 10), (2045, 0)]


def test_own_levels_rest_on_what_was_exported(with_horizon):
    receivers = exported_receivers(with_horizon)
    by_sql(with_horizon, f"UPDATE {SECTIONS} SET Lre_Tag = 83, Lre_Nacht = 71 WHERE fid = 2")
    load_levels(with_horizon, {1: (68.0, 58.0), 2: (68.0, 58.0)}, state=HORIZON)

    nc.main_source(with_horizon, None, receivers, other_owner="KGeoIV_Id_144_A")

    assert answer(with_horizon, 1, state=HORIZON)["cautions"] == [STALE_LEVEL]


@pytest.mark.parametrize(
    ("year", "level", "is_disputed"), [(2015, 55.0, True), (2015, 61.0, False), (2024, 55.0, False)]
)
def test_a_merge_says_where_the_main_source_has_older_and_lower_levels(path, year, level, is_disputed):
    canton = calculation(
        1, GeoIV_Identifikator="KGeoIV_Id_144_A", Referenzjahr=year, Beruecksichtigte_Strassen="Kantonsstrassen"
    )
    theirs = town(path.parent, [home(2, level, level - 10, x=50)], [], [], [canton], name="canton")

    nc.merge([path, theirs], merged := path.with_name("merged.gpkg"))

    assert ("level-overruled" in answer(merged, 2)["cautions"]) == is_disputed
    assert "level-overruled" not in answer(merged, 1)["cautions"]


def test_own_levels_for_some_points_leave_the_others_as_they_were(path):
    give_own_levels(path, {1: (60.5, 50.5)})

    assert values(path, ANALYSIS, "IGW_Einwohner") == [(10,)]
    assert doubts(path) == {}


@pytest.mark.parametrize("go_on", [lambda path: path, imported])
def test_own_levels_for_some_points_make_no_others_fresh(path, go_on):
    path = go_on(path)
    nc.set_sections(path, None, {"Nt": 1800, "Nn": 280})
    nc.scale_emissions(path)
    load_levels(path, {1: (66.0, 56.5), 2: (64.4, 55.5)})

    give_own_levels(path, {1: (65.8, 56.3)})
    assert [answer(path, egid)["cautions"] for egid in (1, 2)] == [[], [STALE_LEVEL]]

    nc.confirm_levels(path)
    assert doubts(path) == {}


@pytest.mark.parametrize("owner", [None, "KGeoIV_Id_144_B_Kanton"])
def test_the_owner_of_a_partial_table_is_only_that_of_its_points(path, owner):
    own = table(path.parent, {"Ermittlung_Punkt_Id": 1, "Lr_Tag": 50, "Lr_Nacht": 40})

    nc.main_source(path, None, own, other_owner=owner)

    assert facade_values(path, "Hauptlaermquelle_Gebaeude") == [(owner or "KGeoIV_Id_144_A",), ("KGeoIV_Id_144_A",)]
