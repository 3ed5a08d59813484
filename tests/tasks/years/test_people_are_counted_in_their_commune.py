"""Each resident counts once, in the own house and commune, and only where that was calculated."""

import pytest

import noise_cadastre as nc
from support.cadastres import ANALYSIS, bands, residents
from support.states import calculation
from support.years import (
    FEDERAL_ANALYSIS,
    FEDERAL_POINTS,
    HORIZON,
    NEIGHBOUR,
    OWN_COMMUNE,
    assessed_town,
    communes,
    converted,
    doubts,
    facade_values,
    federal_home,
    federal_town,
    footprints,
    home,
    load_levels,
    status,
    table,
    town,
    values,
    zone,
)
from support.zurich import EAST, NORTH, box, write_layer


def test_each_commune_has_an_analysis_only_for_the_year_of_its_calculation(tmp_path):
    points = [home(1, 66.0, 56.0), home(2, 71.0, 66.0, x=2000, Ausbreitungsberechnung="2")]
    path = town(tmp_path, points, calculations=[calculation(1), calculation(2, Referenzjahr=2022, **NEIGHBOUR)])
    homes = footprints(tmp_path, (0, 20, {"EGID": 1, "n": 10}), (2000, 20, {"EGID": 2, "n": 40}))

    nc.update(path, zone(tmp_path) | communes(tmp_path) | {"RESIDENTS": homes, "RESIDENTS_FIELD": "n"})

    analyses = values(path, ANALYSIS, "Gemeinde_Nr", "Referenzjahr", "AW_Einwohner", "IGW_Einwohner")
    assert sorted(analyses) == [(191, 2019, 0, 10), (198, 2022, 40, 0)]


def test_a_layer_of_communes_leaves_the_neighbours_delivered_analysis(tmp_path):
    delivered = {"tid": "a", **NEIGHBOUR, "Beruecksichtigte_Strassen": "Gemeindestrassen", "Referenzjahr": 2019}
    delivered |= {"AW_Einwohner": 0, "IGW_Einwohner": 240, "Analysejahr": 2020}
    path = town(tmp_path, [home(1, 66.0, 56.0)], Betroffenen_Analyse=[delivered])

    nc.update(path, zone(tmp_path) | communes(tmp_path) | residents(tmp_path, {1: 10}))

    assert sorted(values(path, ANALYSIS, "Gemeinde_Nr", "IGW_Einwohner")) == [(191, 10), (198, 240)]


def test_people_outside_the_zones_count_in_the_federal_totals(tmp_path):
    path = federal_town(tmp_path, [federal_home(1, 58.0, 48.0, "k8w4")])
    homes = footprints(tmp_path, (0, 20, {"EGID": 1, "n": 10}), (700, 20, {"EGID": 2, "n": 25}))

    nc.update(path, zone(tmp_path, reach=100) | OWN_COMMUNE | {"RESIDENTS": homes, "RESIDENTS_FIELD": "n"})

    # J9 has all residents, and J10 those who have no sensitivity level.
    assert values(path, FEDERAL_ANALYSIS, "sum_people", "withoutsensitivitylevel", "PV_day") == [(35, 25, 10)]

    nc.update(path, residents(tmp_path, {1: 10, 2: 25}) | communes(tmp_path))
    assert values(path, FEDERAL_ANALYSIS, "BFSNr", "sum_people") == [("191", 35)]


def test_the_federal_delivery_of_two_communes_has_both_headcounts_and_unique_ids(tmp_path):
    points = [home(1, 66.0, 56.0), home(2, 66.0, 56.0, x=900, Ausbreitungsberechnung="2", Ermittlung_Punkt_Id="1")]
    path = assessed_town(tmp_path, points, {1: 10, 2: 40}, calculations=[calculation(1), calculation(2, **NEIGHBOUR)])

    received = converted(converted(path, "bund.xtf", "federal"), "received.gpkg")

    assert sorted(values(received, FEDERAL_ANALYSIS, "BFSNr", "ALV_day", "sum_people")) == [
        ("191", 10, 10),
        ("198", 40, 40),
    ]
    # H7: an id is unique in the canton, and stays the same from one delivery to the next.
    ids = values(received, FEDERAL_POINTS, "EGID", "ID_pod")
    assert len({name for _, name in ids}) == len(ids) == 2
    load_levels(path, {1: (54.0, 44.0)}, parent="1")
    assert values(converted(path, "next.gpkg", "federal"), FEDERAL_POINTS, "EGID", "ID_pod") == ids


def test_residents_belong_to_the_footprint_that_they_live_in(tmp_path):
    path = town(tmp_path)
    attached = [(box(0, 20, 20, 32), {"EGID": 1, "h": 15}), (box(0, 32, 20, 42), {"EGID": 2, "h": 6})]
    nc.facade_points(path, None, write_layer(tmp_path / "houses.gpkg", attached), ground=400, height_field="h")
    points = facade_values(path, "Ermittlung_Punkt_Id", "EGID")
    load_levels(path, {name: (66.0 if egid == 1 else 57.0, 40.0) for name, egid in points})
    in_the_rear_house = {"GeocoordE": EAST + 10, "GeocoordN": NORTH + 36, "PopulationType": 1}

    nc.update(path, zone(tmp_path) | {"RESIDENTS": table(tmp_path, *[in_the_rear_house] * 12)})

    assert bands(path) == [(0, 0, 12)]


def test_residents_in_the_middle_of_a_large_house_belong_to_it(tmp_path):
    path = town(tmp_path, [home(1, 66.0, 56.0)])
    house = write_layer(tmp_path / "houses.gpkg", [(box(-50, 20.05, 50, 120), {"EGID": 1})])
    in_the_middle = {"GeocoordE": EAST, "GeocoordN": NORTH + 70, "PopulationType": 1}

    nc.update(path, zone(tmp_path) | {"BUILDINGS": house, "RESIDENTS": table(tmp_path, *[in_the_middle] * 7)})

    assert bands(path) == [(0, 7, 0)]


def test_residents_of_whom_none_matches_a_building_are_reported(tmp_path):
    path = assessed_town(tmp_path, [home(1, 66.0, 56.0)], {501: 10, 502: 20})

    (finding,) = [one for one in nc.validate(path) if one.rule == "residents-unmatched"]
    assert finding.severity.value == "warning"
    assert "30" in finding.message

    nc.update(path, residents(tmp_path, {1: 10}, "right"))
    assert (doubts(path), bands(path)) == ({}, [(0, 10, 0)])


def test_residents_without_a_class_follow_the_state_and_survive_an_undo(tmp_path):
    path = assessed_town(tmp_path, [home(1, 66.0, 56.0), home(2, x=50)], {1: 10, 2: 4})
    nc.project_traffic(path, None, 2045, scale_levels=True, with_points=True)

    def without_a_class():
        return status(path).unassessed_people, status(path, HORIZON).unassessed_people

    assert without_a_class() == (4, 14)
    load_levels(path, {2: (60.0, 50.0)})
    assert without_a_class() == (0, 14)
    nc.undo(path)
    assert without_a_class() == (4, 14)


@pytest.mark.parametrize("column", ["Jahr", "Stichtag", "statYear"])
def test_residents_of_two_years_are_refused_and_those_of_two_flats_added(tmp_path, column):
    path = assessed_town(tmp_path, [home(1, 66.0, 45.0)])

    def give(second_year):
        rows = [{"EGID": 1, "Einwohner": 10, column: 2024}, {"EGID": 1, "Einwohner": 12, column: second_year}]
        nc.update(path, {"RESIDENTS": table(tmp_path, *rows)})

    with pytest.raises(nc.InputError, match=f"residents of 1 for several years, in {column}"):
        give(2025)
    give(2024)

    assert values(path, ANALYSIS, "IGW_Einwohner") == [(22,)]


def test_residents_of_two_years_in_one_place_are_refused(tmp_path):
    path = assessed_town(tmp_path, [home(1, 66.0, 45.0)])
    homes = [(f"POINT ({EAST} {NORTH + 22})", {"Einwohner": 10, "Jahr": year}) for year in (2024, 2025)]

    with pytest.raises(nc.InputError, match="for several years, in Jahr"):
        nc.update(path, {"RESIDENTS": write_layer(tmp_path / "people.gpkg", homes)})
