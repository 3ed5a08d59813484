"""A neighbour's or another owner's cadastre, which begins at another time, leaves our days alone."""

import noise_cadastre as nc
from support.cadastres import ANALYSIS, residents
from support.states import calculation, version
from support.years import (
    NEIGHBOUR,
    STALE_LEVEL,
    YEAR,
    answer,
    assessed_town,
    communes,
    home,
    in_days,
    load_levels,
    road,
    town,
    values,
    zone,
)


def test_a_neighbour_takes_over_no_house_before_its_calculation_begins(tmp_path):
    points = [home(1, 72.0, 45.0), home(2, 57.0, 45.0, EGID=1, Ausbreitungsberechnung="2")]
    path = assessed_town(
        tmp_path, points, calculations=[calculation(1), calculation(2, Referenzjahr=2024, **NEIGHBOUR)]
    )

    assert [answer(path, 1, day=day)["day"] for day in ("2023-07-01", None)] == [72, 57]


def test_a_past_analysis_keeps_the_house_that_a_neighbour_has_calculated(tmp_path):
    points = [home(1, 62.0, 45.0), home(2, 72.0, 45.0, x=900, Ausbreitungsberechnung="2")]
    path = town(tmp_path, points, calculations=[calculation(1), calculation(2, **NEIGHBOUR)])
    nc.update(path, zone(tmp_path) | communes(tmp_path) | residents(tmp_path, {1: 10, 2: 100}))

    nc.new_version(path, None)
    load_levels(path, {1: (63.0, 45.0)}, parent="1")

    found = values(path, ANALYSIS, "Gemeinde_Nr", "Referenzjahr", "IGW_Einwohner", "AW_Einwohner")
    assert sorted(found) == [(191, 2019, 10, 100), (191, YEAR, 10, 100)]


def test_the_coming_road_of_another_owner_is_a_change_from_its_first_day(tmp_path):
    own = assessed_town(tmp_path, [home(1, 59.0, 45.0)])
    coming = version(1, GeoIV_Identifikator="KGeoIV_Id_144_A", Gueltig_ab=in_days(100))
    canton = town(tmp_path, roads=[road(y=50)], versions=[coming], calculations=[], name="canton")

    nc.merge([own, canton], path := tmp_path / "merged.gpkg")

    assert [answer(path, 1, day=day)["cautions"] for day in (None, in_days(100))] == [[], [STALE_LEVEL]]
