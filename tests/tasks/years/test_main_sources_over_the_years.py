"""A building whose main source is another owner's counts no people, so that decision must not outlive its levels."""

import pytest

import noise_cadastre as nc
from support.cadastres import ANALYSIS, residents
from support.years import (
    FEDERAL_ANALYSIS,
    OWN_COMMUNE,
    STALE_LEVEL,
    answer,
    assessed_town,
    converted,
    doubts,
    home,
    in_days,
    load_levels,
    table,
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
    assert doubts(path) == {STALE_LEVEL: ["p1", "p2"]}

    give_own_levels(path, {1: (63.0, 53.0), 2: (60.0, 50.0)})
    assert doubts(path) == {}
    assert values(path, ANALYSIS, "IGW_Einwohner") == [(10,)]
