"""A neighbour's or another owner's cadastre, which begins at another time, leaves our days alone."""

import pytest

import noise_cadastre as nc
from noise_cadastre.core.dataset.store import Dataset
from noise_cadastre.core.results.saved_edits import before_saving, follow
from support.cadastres import ANALYSIS, POINTS, logged, residents
from support.states import calculation, version
from support.years import (
    EMISSION_VERSION,
    HORIZON,
    NEIGHBOUR,
    STALE_LEVEL,
    YEAR,
    answer,
    assessed_town,
    by_sql,
    communes,
    converted,
    doubts,
    home,
    in_days,
    load_levels,
    road,
    status,
    town,
    values,
    zone,
)
from support.zurich import box, write_layer

OVERRULED = "level-overruled"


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


@pytest.fixture
def border(tmp_path):
    """House 1 has 72 dB from the own commune's road, and 57 dB from the neighbour's, whose new version was calculated."""
    theirs = {"Ausbreitungsberechnung": "2"}
    points = [home(1, 72.0, 45.0), home(2, 57.0, 45.0, EGID=1, **theirs), home(3, 57.0, 45.0, x=2000, **theirs)]
    roads = [road(), road(2, y=100, Version_Emission="2", Gemeinde_Nr=198)]
    objects = {"versions": [EMISSION_VERSION, version(2, Erhebung_Jahr=2019, **NEIGHBOUR)], "roads": roads}
    path = assessed_town(tmp_path, points, calculations=[calculation(1), calculation(2, **NEIGHBOUR)], **objects)
    assert (answer(path, 1)["day"], doubts(path)) == (72, {})
    nc.new_version(path, None, version="2")
    load_levels(path, {3: (56.0, 44.0)}, parent="2")
    return path


def test_a_neighbour_that_takes_over_a_louder_house_is_reported_everywhere(border):
    received = [converted(border, "delivery.xtf"), converted(border, "bund.xtf", "federal")]

    for source in (border, *received):
        assert [answer(source, egid)["cautions"] for egid in (1, 3)] == [[OVERRULED], []]
        assert list(doubts(source)) == [OVERRULED]
    assert answer(border, 1, day=in_days(-1))["cautions"] == []


def test_the_main_source_has_its_house_back_when_the_other_points_go(border):
    by_sql(border, f"DELETE FROM {POINTS} WHERE EGID = 1 AND Ausbreitungsberechnung NOT IN ('1', '2')")

    assert (answer(border, 1)["day"], doubts(border)) == (72, {})


def test_a_commune_whose_roads_have_ended_is_overruled_without_a_word(border):
    by_sql(border, f"UPDATE Version_Emission SET Gueltig_bis = '{in_days(-1)}' WHERE Gemeinde_Nr = 191")

    assert (answer(border, 1)["day"], OVERRULED in doubts(border)) == (57, False)


def people(path):
    return sorted(values(path, ANALYSIS, "Gemeinde_Nr", "Referenzjahr", "IGW_Einwohner", "AW_Einwohner"))


@pytest.fixture
def reaching(tmp_path):
    """The neighbour's calculation has house 2, which lies in the own commune, and its own house 3."""
    theirs = {"Ausbreitungsberechnung": "2"}
    points = [home(1, 62.0, 45.0), home(2, 72.0, 45.0, x=900, **theirs), home(3, 62.0, 45.0, x=2000, **theirs)]
    roads = [road(), road(2, y=100, Version_Emission="2", Gemeinde_Nr=198)]
    objects = {"versions": [EMISSION_VERSION, version(2, Erhebung_Jahr=2019, **NEIGHBOUR)], "roads": roads}
    path = town(tmp_path, points, calculations=[calculation(1), calculation(2, **NEIGHBOUR)], **objects)
    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 10, 2: 100, 3: 1}) | communes(tmp_path))
    return path


def test_a_neighbours_new_levels_go_into_a_later_analysis_of_the_commune(reaching, tmp_path):
    nc.new_version(reaching, None, version="2")
    load_levels(reaching, {2: (62.0, 45.0)}, parent="2")

    past = [(191, 2019, 10, 100), (198, 2019, 1, 0)]
    assert people(reaching) == sorted([*past, (191, YEAR, 110, 0), (198, YEAR, 1, 0)])
    assert (doubts(reaching), [one.above_limit for one in status(reaching).people]) == ({}, [(111,)])

    nc.update(reaching, residents(tmp_path, {1: 20, 2: 200, 3: 2}))
    assert (people(reaching), doubts(reaching)) == (sorted([*past, (191, YEAR, 220, 0), (198, YEAR, 2, 0)]), {})


def test_a_saved_edit_keeps_the_years_of_such_analyses(reaching):
    nc.new_version(reaching, None, version="2")
    load_levels(reaching, {2: (62.0, 45.0)}, parent="2")

    with Dataset.open(reaching) as dataset:
        fids = dataset.fids_where(POINTS, "Lr_Tag = 62 AND EGID = 2 AND Ermittlungsort = 'Fassadenpunkt'")
    earlier = before_saving(reaching, POINTS, fids)
    by_sql(reaching, f"UPDATE {POINTS} SET Lr_Tag = 50 WHERE fid = {fids[0]}")
    assert not follow(reaching, {POINTS: fids}, {POINTS: earlier}, nc.Job()).is_whole

    assert (people(reaching)[:2], doubts(reaching)) == ([(191, 2019, 10, 100), (191, YEAR, 10, 0)], {})


def test_a_fused_commune_keeps_its_past_when_a_former_one_is_continued(reaching, tmp_path):
    fused = write_layer(tmp_path / "fused.gpkg", [(box(-1000, -1000, 6000, 1000), {"BFS_NUMMER": 298, "NAME": "Neu"})])
    nc.update(reaching, {"COMMUNES": fused})
    assert (people(reaching), doubts(reaching)) == ([(298, 2019, 11, 100)], {})

    nc.new_version(reaching, None, version="1")
    load_levels(reaching, {1: (50.0, 40.0)}, parent="1")
    assert (people(reaching), doubts(reaching)) == ([(298, 2019, 11, 100), (298, YEAR, 1, 100)], {})

    nc.update(reaching, residents(tmp_path, {1: 20, 2: 200, 3: 2}))
    assert (people(reaching), doubts(reaching)) == ([(298, 2019, 11, 100), (298, YEAR, 2, 200)], {})


def test_the_export_of_a_horizon_names_the_neighbours_whose_roads_it_lacks(reaching, tmp_path):
    def project_and_export(version):
        nc.project_traffic(reaching, None, 2045, version=version, scale_levels=True, with_points=True)
        return logged(nc.export_for_software, reaching, tmp_path / f"{version}.gpkg", state=HORIZON)

    logs = [project_and_export(version) for version in ("1", "2")]

    assert ["Caution: The roads of the versions 2 are near" in log for log in logs] == [True, False]


def test_a_comparison_says_that_only_one_commune_has_a_horizon(tmp_path):
    points = [home(1, 62.0, 52.0), home(2, 62.0, 52.0, x=2000, Ausbreitungsberechnung="2")]
    path = assessed_town(tmp_path, points, calculations=[calculation(1), calculation(2, **NEIGHBOUR)])
    nc.project_traffic(path, None, 2045, scale_levels=True, with_points=True)

    log = logged(nc.compare, path, old_state="Istzustand", new_state="Planungshorizont")

    assert "Caution: Only one side has a calculation for these communes" in log
    assert "too: 198." in log
