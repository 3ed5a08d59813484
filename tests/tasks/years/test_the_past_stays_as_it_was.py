"""Work on a later version or on the horizon never changes what the cadastre says about an earlier day."""

import pytest

import noise_cadastre as nc
from noise_cadastre.cli import main
from noise_cadastre.core.dataset import blobs
from noise_cadastre.core.results.saved_edits import before_saving, follow
from noise_cadastre.core.results.steps import record_outside_arrivals
from support.cadastres import ABOVE_LIMIT, ABOVE_PLANNING, ANALYSIS, POINTS, edit, logged
from support.datasets import rows
from support.roads import SECTIONS
from support.states import calculation, version
from support.years import (
    EMISSION_VERSION,
    HORIZON,
    OFF_BUILDING,
    RULED,
    STALE_LEVEL,
    TO_FEDERAL,
    YEAR,
    answer,
    assessed_town,
    blob,
    by_sql,
    converted,
    doubts,
    footprints,
    home,
    in_days,
    load_levels,
    place,
    road,
    status,
    table,
    town,
    values,
)
from support.zurich import EAST, NORTH, at

LAST_YEAR = in_days(-365)

FLAT_AXIS = [(EAST - 50, NORTH, 0), (EAST + 50, NORTH, 0)]


@pytest.fixture
def renewed(tmp_path):
    """Two houses over the limit, and a new version that began last week."""
    path = assessed_town(tmp_path, [home(1, 62.0, 52.0), home(2, 64.0, 54.0, x=100)], {1: 10, 2: 3})
    nc.new_version(path, None, in_days(-7))
    return path


def levels_on(path, day=None):
    return {egid: one["day"] for egid in (1, 2, 3) for one in nc.extract(path, egid, day=day)}


def people_on(path, day=None):
    return [one.above_limit for one in status(path, day=day).people]


def test_the_levels_of_a_new_version_leave_last_year_alone(renewed, capsys):
    nc.set_sections(renewed, None, {"Vt": 30, "Vn": 30, "Lre_Tag": 73.2, "Lre_Nacht": 61.0})

    load_levels(renewed, {1: (59.0, 49.0), 2: (61.0, 51.0)})

    then, now = answer(renewed, 1, day=LAST_YEAR), answer(renewed, 1)
    assert (then["day"], then["classes"], then["roads"][0]["speed"], then["year"]) == (62.0, [ABOVE_LIMIT], 50, 2019)
    assert (now["day"], now["classes"], now["roads"][0]["speed"]) == (59.0, [ABOVE_PLANNING], 30)
    assert then["cautions"] == now["cautions"] == []
    main(["compare", str(renewed), "--old-day", LAST_YEAR, "--new-day", in_days(0)])
    assert "People above the limit 13 → 3" in " ".join(capsys.readouterr().out.split())


def test_a_new_version_keeps_the_year_from_which_the_traffic_grows(tmp_path):
    path = assessed_town(tmp_path, [home(1, 60.0, 50.0)], versions=[version(1, Referenzjahr=2012, Erhebung_Jahr=2012)])
    nc.new_version(path, None)
    federal = converted(path, "bund.gpkg", "federal")

    nc.project_traffic(path, None, 2046)
    nc.project_traffic(federal, None, 2046)

    # Zürich's annex 2: 450 × 1.01^34
    assert values(path, SECTIONS, "Nt") == [(450,), (450,), (631.2,)]
    assert values(federal, "inputdata_EStl86", "Nt") == [(631.2,)]


def test_the_horizon_remembers_who_lives_at_another_owners_road(tmp_path):
    points = [home(1, 66.0, 56.0, Hauptlaermquelle_Gebaeude="KGeoIV_Id_144_A"), home(2, 62.0, 52.0, x=50)]
    path = assessed_town(tmp_path, points, {1: 30, 2: 5})
    nc.project_traffic(path, None, 2045, scale_levels=True, with_points=True)

    load_levels(path, {1: (66.9, 56.9), 2: (62.9, 52.9)}, state=HORIZON)

    assert sorted(values(path, ANALYSIS, "Referenzjahr", "IGW_Einwohner")) == [(2019, 5), (2045, 5)]


def change_a_point(path):
    earlier = before_saving(path, POINTS, [1])
    return edit(path, "p1", Lr_Tag=57.0, Lr_Nacht=47.0), earlier


def delete_a_point(path):
    earlier = before_saving(path, POINTS, [1])
    return edit(path, "p1"), earlier


def add_a_point(path):
    earlier = before_saving(path, POINTS, [])
    columns = "fid, tid, Ausbreitungsberechnung, Ermittlung_Punkt_Id, Punkt, EGID, Lr_Tag, Lr_Nacht, Ermittlungsort"
    row = f"99, 'p3', '1', '3', {blob(at(200, 20, 403.0))}, 3, 55.0, 45.0, 'Fassadenpunkt'"
    by_sql(path, f"INSERT INTO {POINTS} ({columns}) VALUES ({row})")
    return 99, earlier


@pytest.mark.parametrize(
    ("save", "levels", "people"),
    [
        (change_a_point, {1: 57.0, 2: 64.0}, 3),
        (delete_a_point, {2: 64.0}, 3),
        (add_a_point, {1: 62.0, 2: 64.0, 3: 55.0}, 13),
    ],
)
def test_an_edit_saved_after_a_new_version_counts_only_from_then(renewed, save, levels, people):
    points, last_year = rows(renewed, POINTS), nc.extract(renewed, 1, day=LAST_YEAR)
    record_outside_arrivals(renewed)

    fid, earlier = save(renewed)
    follow(renewed, {POINTS: [fid]}, {POINTS: earlier}, nc.Job())

    assert (levels_on(renewed), people_on(renewed)) == (levels, [(people,)])
    assert (levels_on(renewed, LAST_YEAR), people_on(renewed, LAST_YEAR)) == ({1: 62.0, 2: 64.0}, [(13,)])
    assert nc.extract(renewed, 1, day=LAST_YEAR) == last_year
    assert doubts(renewed).keys() <= {"residents-unmatched"}

    assert nc.undo(renewed).step == "edit"
    assert rows(renewed, POINTS) == points
    assert values(renewed, "Ausbreitungsberechnung", "LBK_Id") == [("1",)]
    assert (people_on(renewed), doubts(renewed)) == ([(13,)], {})


def test_a_level_typed_elsewhere_is_recorded_before_its_road_is_edited(tmp_path):
    path = assessed_town(tmp_path, [home(1, 62.0, 52.0)])
    edit(path, "p1", Lr_Tag=63.0, Lr_Nacht=53.0)
    steps = len(nc.history(path))

    record_outside_arrivals(path)
    edit(path, "s1", SECTIONS, Lre_Tag=79.2, Lre_Nacht=67.0)

    assert doubts(path)[STALE_LEVEL] == ["p1"]
    assert len(nc.history(path)) == steps


@pytest.mark.parametrize(
    ("model", "year", "is_told"), [(None, {}, True), ("federal", {}, True), ("federal", {"Jahr": YEAR}, False)]
)
def test_new_counts_that_keep_an_old_year_are_named(tmp_path, model, year, is_told):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    if model:
        path = converted(path, "federal.gpkg", model)

    log = logged(nc.assign_traffic, path, None, table(tmp_path, {"Strassenname": "Talstrasse", "Nt": 600, **year}))

    assert ("new counts are taken as those of 2019" in log) == is_told


def test_footprints_of_a_later_version_put_no_earlier_day_in_doubt(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0), home(2, 59.0, 49.0, x=50)])
    nc.new_version(path, None)

    nc.update(path, {"BUILDINGS": footprints(tmp_path, (50, 20, {"EGID": 2}))})

    assert [answer(path, 1, day=day)["cautions"] for day in (in_days(-1), None)] == [[], [OFF_BUILDING]]


def test_heights_from_terrain_leave_the_gradient_of_an_ended_version(tmp_path):
    path = assessed_town(
        tmp_path, [home(1, 59.0, 49.0)], roads=[road(Linie=blobs.line(2056, FLAT_AXIS), Z_Erfassung="Nein")]
    )
    nc.new_version(path, None)
    slope = tmp_path / "slope.asc"
    slope.write_text(
        f"ncols 3\nnrows 2\nxllcorner {EAST - 150}\nyllcorner {NORTH - 100}\ncellsize 100\n" + "395 400 405\n" * 2
    )

    nc.drape(path, None, slope)

    assert values(path, SECTIONS, "Steigung") == [(0,), (5,)]
    assert answer(path, 1, day=in_days(-1))["cautions"] == []


@pytest.mark.parametrize("with_points", [False, True])
@pytest.mark.parametrize("first_day", ["2024-12-01", in_days(30)])
def test_a_new_version_does_not_take_over_a_calculation_of_its_year(tmp_path, first_day, with_points):
    year = min(int(first_day[:4]), YEAR)
    points = [home(1, 66.0, 45.0), home(2, 72.0, 45.0, EGID=1, Ausbreitungsberechnung="2")]
    path = assessed_town(tmp_path, points, calculations=[calculation(1), calculation(2, Referenzjahr=year)])

    nc.new_version(path, None, first_day, year=year, with_points=with_points)
    load_levels(path, {2: (57.0, 45.0)}, day=first_day)

    for source in (path, converted(converted(path, "out.xtf"), "in.gpkg")):
        days = (f"{year - 1}-12-31", f"{year}-01-01", first_day)
        assert [answer(source, 1, day=day)["day"] for day in days] == [66, 72, 57]


def test_a_merged_version_does_not_take_over_a_calculation_of_its_year(tmp_path):
    points = [home(1, 66.0, 45.0), home(2, 72.0, 45.0, EGID=1, Ausbreitungsberechnung="2")]
    own = town(tmp_path, points, calculations=[calculation(1), calculation(2, Referenzjahr=2024)])
    later = version(1, Referenzjahr=2024, Erhebung_Jahr=2024, Gueltig_ab="2024-12-01")
    roads = town(tmp_path, versions=[later], calculations=[], name="roads")

    nc.merge([own, roads], path := tmp_path / "merged.gpkg")
    load_levels(path, {2: (57.0, 45.0)})

    assert [answer(path, 1, day=day)["day"] for day in ("2023-12-31", "2024-03-01", None)] == [66, 72, 57]


def test_an_overwritten_remark_changes_no_day(tmp_path):
    path = assessed_town(tmp_path, [home(1, 66.0, 45.0)])
    for first_day, level in (("2024-06-01", 72.0), ("2024-12-01", 57.0)):
        nc.new_version(path, None, first_day)
        load_levels(path, {1: (level, 45.0)})

    by_sql(path, "UPDATE Ausbreitungsberechnung SET Bemerkung = 'checked'")

    nc.merge([path, town(tmp_path, roads=[], versions=[], calculations=[], name="other")], tmp_path / "merged.gpkg")
    for source in (path, converted(path, "delivery.xtf"), tmp_path / "merged.gpkg"):
        assert [answer(source, 1, day=day)["day"] for day in ("2024-05-31", "2024-11-30", None)] == [66, 72, 57]
    nc.update(path)
    assert doubts(path) == {}
    assert values(path, "Ausbreitungsberechnung", "Bemerkung")[2] == ("Zur Emissionsversion «191002». checked",)


@pytest.mark.parametrize(("level", "cautions"), [(72.0, [STALE_LEVEL]), (59.3, [])])
@pytest.mark.parametrize("by_table", [True, False])
def test_a_coming_copy_of_a_level_is_stale_once_that_is_corrected(tmp_path, level, cautions, by_table):
    path, coming = assessed_town(tmp_path, [home(1, 59.0, 45.0), home(2, 59.0, 45.0, x=50)]), in_days(400)
    nc.new_version(path, None, coming)
    load_levels(path, {1: (55.0, 44.0)}, day=coming)

    if by_table:
        load_levels(path, {1: (level, 45.0), 2: (level, 45.0)})
    else:
        by_sql(path, f"UPDATE Ermittlung_Punkt SET Lr_Tag = {level} WHERE Ausbreitungsberechnung = '1'")
        nc.update(path)

    assert [answer(path, egid, day=coming)["cautions"] for egid in (1, 2)] == [[], cautions]
    assert (answer(path, 2)["day"], answer(path, 2)["cautions"]) == (level, [])


def test_a_shared_calculation_that_is_given_the_new_year_is_copied_all_the_same(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 45.0)], {1: 10})
    nc.new_version(path, None)

    by_sql(path, f"UPDATE Ausbreitungsberechnung SET Referenzjahr = {YEAR}")
    load_levels(path, {1: (65.0, 45.0)})

    assert [answer(path, 1, day=day)["day"] for day in (in_days(-1), None)] == [59, 65]
    assert sorted(values(path, ANALYSIS, "Referenzjahr", "IGW_Einwohner")) == [(2019, 0), (YEAR, 10)]
    assert doubts(path) == {}


def test_a_later_calculation_of_more_roads_leaves_the_past_and_is_reported(tmp_path):
    path = assessed_town(tmp_path, [home(1, 66.0, 45.0)])
    nc.new_version(path, None)
    load_levels(path, {1: (58.0, 45.0)})

    roads = "Beruecksichtigte_Strassen = 'Kantons_und_Gemeindestrassen'"
    by_sql(path, f"UPDATE Ausbreitungsberechnung SET {roads} WHERE fid = 2")

    then, now = answer(path, 1, day=in_days(-1)), answer(path, 1)
    assert (len(then["points"]), then["cautions"], now["cautions"]) == (1, [], ["road-twice"])
    assert "road-twice" in doubts(path)
    assert "count twice: 1" in logged(nc.convert, path, tmp_path / "bund.gpkg", "federal", parameters=TO_FEDERAL)


def test_a_shared_ruling_that_is_given_the_new_year_gets_its_own_back(tmp_path):
    ruled = version(2, RULED, Referenzjahr=2021, Gueltig_ab="2021-01-01")
    objects = {"versions": [EMISSION_VERSION, ruled], "roads": [road(), road(2, Version_Emission="2")]}
    points = [home(1, 66.0, 45.0), home(2, 64.0, 45.0, EGID=1, Ausbreitungsberechnung="2")]
    path = assessed_town(
        tmp_path, points, calculations=[calculation(1), calculation(2, RULED, Referenzjahr=2021)], **objects
    )
    nc.new_version(path, None, version="2", year=YEAR)

    by_sql(path, f"UPDATE Ausbreitungsberechnung SET Referenzjahr = {YEAR} WHERE fid = 2")
    load_levels(path, {2: (70.0, 45.0)}, state=RULED)

    legal = values(converted(path, "bund.gpkg", "federal"), "pointofdetermination_legal", "lr_max_year", "lr_max_day")
    assert legal == [(2021, 64), (YEAR, 70)]


def test_the_first_points_of_a_named_calculation_are_for_its_own_days(tmp_path):
    path = town(tmp_path)
    nc.new_version(path, None)
    by_sql(path, "UPDATE Emissionsabschnitt_Linie SET Nt = 1800, Lre_Tag = 82.2 WHERE fid = 2")
    row = place(0) | {"Ausbreitungsberechnung": "1", "EGID": 1, "Lr_Tag": 59.0, "Lr_Nacht": 45.0}

    nc.load_layer(path, None, table(tmp_path, row), "Ermittlung_Punkt")

    then, now = answer(path, 1, day=in_days(-1)), answer(path, 1)
    assert (then["day"], STALE_LEVEL in then["cautions"], STALE_LEVEL in now["cautions"]) == (59, False, True)
