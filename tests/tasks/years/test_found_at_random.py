"""Faults that the random work of `test_over_the_years` has found, each as the shortest sequence that shows it."""

import noise_cadastre as nc
from support.states import calculation, version
from support.years import HORIZON, RULED, YEAR, answer, home, in_days, load_levels, road, town, unused
from support.zurich import box, write_layer

CANTON = {"GeoIV_Identifikator": "KGeoIV_Id_144_A", "Beruecksichtigte_Strassen": "Kantonsstrassen"}


def build(path, depth, **options):
    """Make the points of a house that has an address but no EGID."""
    layer = write_layer(unused(path.parent, ".gpkg"), [(box(-4, 20, 4, 20 + depth), {"address": "Talstrasse 1"})])
    nc.facade_points(path, None, layer, ground=400, height=3, spacing=20, address_field="address", **options)


def test_a_house_without_egid_stays_one_when_one_owner_has_its_extension(tmp_path):
    path = town(tmp_path, calculations=[calculation(1), calculation(2, **CANTON)])
    build(path, 8, calculation="1")

    build(path, 14, calculation="2")

    assert [len(building["points"]) for building in nc.extract(path, "Talstrasse 1")] == [8]


def test_a_first_ruling_for_a_house_does_not_hold_before_its_year(tmp_path):
    rulings = [calculation(1, RULED, Referenzjahr=2015), calculation(2, RULED, Referenzjahr=YEAR)]
    points = [home(1, 62.0, 52.0), home(2, 64.0, 54.0, x=100, Ausbreitungsberechnung="2")]
    path = town(tmp_path, points, calculations=rulings)

    def ruled(day):
        return [one["day"] for egid in (1, 2) for one in nc.extract(path, egid, state=RULED, day=day)]

    assert (ruled("2020-06-01"), ruled(None)) == ([62.0], [62.0, 64.0])


def test_a_horizon_that_is_renewed_twice_in_a_day_keeps_its_latest_levels(tmp_path):
    versions = [version(1), version(2, HORIZON, Referenzjahr=2040)]
    roads = [road(), road(2, Version_Emission="2")]
    calculations = [calculation(1), calculation(2, HORIZON, Referenzjahr=2040)]
    points = [home(1, 60.0, 50.0), home(2, 61.0, 51.0, EGID=1, Ausbreitungsberechnung="2")]
    path = town(tmp_path, points, roads, versions, calculations)
    nc.project_traffic(path, None, 2045, scale_levels=True, with_points=True)
    load_levels(path, {1: (62.0, 52.0)}, state=HORIZON)

    nc.project_traffic(path, None, 2046, scale_levels=True)

    assert [answer(path, 1, state=HORIZON, day=day)["day"] for day in (in_days(-1), None)] == [61.0, 62.0]


def test_a_footprint_for_today_ends_where_that_of_a_coming_version_begins(tmp_path):
    path, coming = town(tmp_path), in_days(100)
    build(path, 8)
    nc.new_version(path, None, coming)
    build(path, 14, day=coming)

    build(path, 10)

    exports = [nc.export_for_software(path, unused(tmp_path, ".gpkg"), day=day) for day in (None, coming)]
    assert [counts["buildings"] for counts in exports] == [1, 1]


def test_a_house_is_one_though_only_one_owner_knows_its_egid(tmp_path):
    points = [
        home(1, 62.0, 52.0, EGID=None, Adresse="Talstrasse 1"),
        home(2, 64.0, 50.0, x=3, Adresse="Talstrasse 1", Ausbreitungsberechnung="2"),
    ]
    path = town(tmp_path, points, calculations=[calculation(1), calculation(2, **CANTON)])

    house = answer(path, "Talstrasse 1")

    assert (house["egid"], house["day"], house["night"]) == (2, 64.0, 52.0)
