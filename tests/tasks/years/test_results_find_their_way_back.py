"""What was exported for the noise software returns to its own state, calculation and point."""

import datetime
from functools import partial

import pytest

import noise_cadastre as nc
from support.cadastres import ANALYSIS, edit, logged
from support.over_the_years.answers import rows
from support.roads import SECTIONS
from support.states import calculation, version
from support.years import (
    HORIZON,
    NEIGHBOUR,
    RULED,
    STALE_LEVEL,
    YEAR,
    answer,
    assessed_town,
    by_sql,
    converted,
    doubts,
    facade_values,
    home,
    in_days,
    in_noise_software,
    load_levels,
    make_points,
    place,
    road,
    status,
    table,
    town,
    unused,
    values,
)
from support.zurich import EAST, NORTH


def test_results_for_the_horizon_leave_the_current_state_alone(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.5, 49.5)], {1: 10})
    nc.project_traffic(path, None, 2045, scale_levels=True, with_points=True)

    with in_noise_software(path, state=HORIZON) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 60.4, Lr_Nacht = 50.4")

    assert (answer(path, 1)["day"], answer(path, 1, state=HORIZON)["day"]) == (59.5, 60.4)
    assert sorted(values(path, ANALYSIS, "Referenzjahr", "IGW_Einwohner")) == [(2019, 0), (2045, 10)]


@pytest.fixture
def two_communes(tmp_path):
    """Each has one point with the id 1."""
    points = [home(1), home(2, x=500, Ausbreitungsberechnung="2", Ermittlung_Punkt_Id="1")]
    return assessed_town(tmp_path, points, {1: 10, 2: 40}, calculations=[calculation(1), calculation(2, **NEIGHBOUR)])


def test_one_load_brings_each_commune_its_own_results(two_communes):
    with in_noise_software(two_communes) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 64 + fid, Lr_Nacht = 56")

    assert facade_values(two_communes, "Ausbreitungsberechnung", "EGID", "Lr_Tag") == [("1", 1, 65), ("2", 2, 66)]
    assert sorted(values(two_communes, ANALYSIS, "Gemeinde_Nr", "IGW_Einwohner")) == [(191, 10), (198, 40)]

    load_levels(two_communes, {1: (54.0, 44.0)}, parent="2")
    assert (answer(two_communes, 1)["day"], answer(two_communes, 2)["day"]) == (65.0, 54.0)
    assert sorted(values(two_communes, ANALYSIS, "Gemeinde_Nr", "IGW_Einwohner")) == [(191, 10), (198, 0)]


def test_naming_one_calculation_copies_no_point_of_another_into_it(two_communes, tmp_path):
    exported = tmp_path / "software.gpkg"
    nc.export_for_software(two_communes, exported)
    by_sql(exported, *(f"ALTER TABLE receivers ADD {level} REAL DEFAULT 56" for level in ("Lr_Tag", "Lr_Nacht")))

    nc.load_results(two_communes, None, f"{exported}|layername=receivers", parent="1")

    assert facade_values(two_communes, "Ausbreitungsberechnung", "EGID", "Lr_Tag") == [("1", 1, 56), ("2", 2, None)]


def test_row_numbers_that_the_heights_contradict_are_not_taken_for_ids(tmp_path):
    heights = [402.5, 405.3, 408.1, 410.9]
    path = town(tmp_path, [home(number, z=z, EGID=1) for number, z in enumerate(heights, 1)])
    from_the_top = zip(reversed(heights), (60, 62, 64, 66))
    results = [{"Nr": n, **place(0, z=z), "Lr_Tag": day, "Lr_Nacht": 50} for n, (z, day) in enumerate(from_the_top, 1)]

    nc.load_results(path, None, table(tmp_path, *results))

    assert facade_values(path, "tid", "Lr_Tag") == [("p1", 66), ("p2", 64), ("p3", 62), ("p4", 60)]


def test_the_same_results_again_are_no_new_calculation(tmp_path):
    path = assessed_town(tmp_path, [home(1), home(2, x=50)])
    results = {1: (59.0, 48.0), 2: (57.0, 46.0)}
    load_levels(path, results)
    nc.set_sections(path, None, {"Nt": 900, "Lre_Tag": 79.2})

    load_levels(path, results)

    assert doubts(path) == {STALE_LEVEL: ["p1", "p2"]}
    assert status(path).to_recalculate == 2


def test_old_results_do_not_overwrite_a_corrected_level_without_a_word(tmp_path):
    path = assessed_town(tmp_path, [home(1), home(2, x=50)])
    results = {1: (59.0, 48.0), 2: (57.0, 46.0)}
    load_levels(path, results)
    edit(path, "p2", Lr_Tag=61.0)
    nc.update(path)

    log = load_levels(path, results)

    assert "Points whose earlier levels are replaced: 1, such as 2." in log
    nc.undo(path)
    assert answer(path, 2)["day"] == 61.0


def test_an_old_table_with_one_corrected_row_leaves_the_other_levels_stale(tmp_path):
    path = assessed_town(tmp_path, [home(1), home(2, x=50)])
    load_levels(path, {1: (59.0, 49.0), 2: (59.0, 49.0)})
    nc.set_sections(path, None, {"Nt": 1800, "Lre_Tag": 82.2})

    log = load_levels(path, {1: (59.1, 49.0), 2: (59.0, 49.0)})

    assert doubts(path)[STALE_LEVEL] == ["p2"]
    assert "come again unchanged" in log


def test_a_level_that_the_software_gives_again_for_the_new_scene_is_fresh(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0), home(2, 59.0, 49.0, x=50)])
    nc.set_sections(path, None, {"Links_Schirmhoehe": 2})

    with in_noise_software(path) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = CASE id WHEN '1' THEN 55 ELSE 59 END, Lr_Nacht = 49")

    assert doubts(path) == {}


def test_a_road_that_comes_back_with_its_exported_level_stays_stale(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)], roads=[road(), road(2, y=3000)])
    nc.set_sections(path, None, {"Nt": 1800})
    nc.export_for_software(path, exported := tmp_path / "input.gpkg")
    by_sql(exported, "UPDATE roads SET level_d = 82.2 WHERE fid = 2")

    nc.load_results(path, None, f"{exported}|layername=roads")

    assert values(converted(converted(path, "out.xtf"), "in.gpkg"), SECTIONS, "OK") == [("Nein",), ("Ja",)]


@pytest.mark.parametrize("day", ["31.12.2020", "2020-12-31", datetime.date(2020, 12, 31)])
def test_the_export_reads_its_day_as_every_step_does(tmp_path, day):
    path = assessed_town(tmp_path, [home(1)])
    nc.new_version(path, None)
    nc.set_sections(path, None, {"Nt": 1800})

    nc.export_for_software(path, exported := tmp_path / "input.gpkg", day=day)

    assert rows(exported, "roads")[0]["hourly_d"] == 450


def test_an_exported_level_does_not_come_back_over_a_later_one(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.set_sections(path, None, {"Nt": 1800})
    nc.export_for_software(path, exported := tmp_path / "input.gpkg")
    nc.scale_emissions(path)

    nc.load_results(path, None, f"{exported}|layername=roads")

    assert values(path, SECTIONS, "Lre_Tag") == [(82.2,)]
    assert doubts(path) == {STALE_LEVEL: ["p1"]}


@pytest.mark.parametrize(("night_count", "stays_stale"), [(70, False), (280, True)])
def test_a_new_level_by_day_says_nothing_of_the_night(tmp_path, night_count, stays_stale):
    path = assessed_town(tmp_path, [home(1, 54.0, 47.0)])
    nc.set_sections(path, None, {"Nt": 1800, "Nn": night_count})

    nc.load_results(path, None, table(tmp_path, {"id": "1", "Lre_Tag": 82.2, "Lre_Nacht": 64.0}))
    load_levels(path, {1: (60.0, 47.0)})

    assert doubts(path).keys() == ({"stale-emission", STALE_LEVEL} if stays_stale else set())


def run_of_the_software(path, **options):
    """Export a road with four times its traffic. Gives the file, with levels that are 6 dB higher."""
    nc.export_for_software(path, exported := unused(path.parent, ".gpkg"), **options)
    by_sql(exported, "UPDATE roads SET level_d = 82.2, level_n = 71.5")
    by_sql(exported, *(f"ALTER TABLE receivers ADD {name} REAL DEFAULT {n}" for name, n in RISEN.items()))
    return exported


RISEN = {"Lr_Tag": 65.0, "Lr_Nacht": 56.5}


@pytest.mark.parametrize("layers", [("roads", "receivers"), ("receivers", "roads")])
@pytest.mark.parametrize("is_federal", [False, True])
def test_the_layers_of_one_run_can_be_loaded_in_either_order(tmp_path, layers, is_federal):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    if is_federal:
        path = converted(path, "federal.gpkg", "federal")
    nc.set_sections(path, None, {"Nt": 1800, "Nn": 280})
    exported = run_of_the_software(path)

    for layer in layers:
        nc.load_results(path, None, f"{exported}|layername={layer}")

    assert doubts(path) == {}


def test_levels_from_elsewhere_are_not_of_the_run_whose_roads_follow(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.set_sections(path, None, {"Nt": 1800, "Nn": 280})
    load_levels(path, {1: (58.0, 48.0)})

    nc.load_results(path, None, f"{run_of_the_software(path)}|layername=roads")

    assert doubts(path) == {STALE_LEVEL: ["p1"]}


@pytest.fixture
def with_horizon(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.project_traffic(path, None, 2045, scale_levels=True, with_points=True)
    return path


def levels_of_states(path, *states):
    return table(path.parent, *({"id": 1, "Zustand_Art": state, "Lr_Tag": 61, "Lr_Nacht": 51} for state in states))


@pytest.mark.parametrize(
    "label",
    [
        {"Zustand_Art": "planungshorizont"},
        {"Zustand": "Planungshorizont 2045"},
        {"Referenzjahr": 2045},
        {"Szenario": "Prognose"},
        {"LBK_Id": None},
    ],
)
def test_results_go_to_the_state_that_their_rows_name(with_horizon, label):
    *_, (key,) = values(with_horizon, "Ausbreitungsberechnung", "LBK_Id")
    row = {"id": 1, "Lr_Tag": 61, "Lr_Nacht": 51} | {name: value or key for name, value in label.items()}

    nc.load_results(with_horizon, None, table(with_horizon.parent, row))

    assert facade_values(with_horizon, "Lr_Tag") == [(59.0,), (61.0,)]


@pytest.mark.parametrize(
    ("states", "chosen", "cause"),
    [([HORIZON], "Istzustand", "Istzustand is chosen"), (["Istzustand", HORIZON], None, "several states")],
)
def test_results_for_another_state_than_the_chosen_one_are_refused(with_horizon, states, chosen, cause):
    with pytest.raises(nc.InputError, match=cause):
        nc.load_results(with_horizon, None, levels_of_states(with_horizon, *states), state=chosen)


def test_traffic_of_another_state_stays_out_of_the_current_one(with_horizon):
    counts = (
        {"Strasse": "Talstrasse", "Zustand": state, "Nt": n} for state, n in (("Istzustand", 500), (HORIZON, 900))
    )

    nc.assign_traffic(with_horizon, None, table(with_horizon.parent, *counts))

    assert values(with_horizon, SECTIONS, "Nt")[0] == (500,)


def typed(path):
    by_sql(path, f"UPDATE {SECTIONS} SET Lre_Tag = 82.2, Lre_Nacht = 70")


def loaded(path):
    nc.load_results(path, None, table(path.parent, {"id": 1, "Lre_Tag": 82.2, "Lre_Nacht": 70}))


@pytest.mark.parametrize(
    ("count", "revise", "expected"),
    [
        (450, typed, True),
        (450, loaded, True),
        (1800, typed, True),
        (1800, nc.scale_emissions, True),
        (1800, loaded, False),
    ],
)
def test_an_emission_level_that_is_revised_while_the_software_runs_overtakes_its_results(
    tmp_path, count, revise, expected
):
    """Results that replace a stale emission level are taken for the software's own."""
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.set_sections(path, None, {"Nt": count})

    with in_noise_software(path) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 59.1, Lr_Nacht = 49.1")
        revise(path)

    assert doubts(path) == ({STALE_LEVEL: ["p1"]} if expected else {})


def test_an_emission_level_that_was_revised_before_the_export_overtakes_nothing(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    typed(path)

    with in_noise_software(path) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 65, Lr_Nacht = 55")
        nc.new_version(path, None, in_days(400))

    assert doubts(path) == {}


def test_the_condition_of_a_road_is_no_state(with_horizon):
    counts = table(with_horizon.parent, {"Strasse": "Talstrasse", "Zustand": "sanierungsbedürftig", "Nt": 500})

    nc.assign_traffic(with_horizon, None, counts)

    assert values(with_horizon, SECTIONS, "Nt")[0] == (500,)


@pytest.mark.parametrize("label", [{"Referenzjahr": 2045}, {"Szenario": "2045 mit Sanierung"}, {"Jahr": 2060}])
def test_a_year_that_fits_both_horizons_needs_a_choice(with_horizon, label):
    options = {"state": "Sanierungshorizont", "scale_levels": True, "with_points": True}
    nc.project_traffic(with_horizon, None, 2045, **options)
    levels = table(with_horizon.parent, {"id": 1, "Lr_Tag": 55, "Lr_Nacht": 45} | label)

    with pytest.raises(nc.InputError, match="Planungshorizont / Sanierungshorizont"):
        nc.load_results(with_horizon, None, levels)

    nc.load_results(with_horizon, None, levels, state="Sanierungshorizont")
    assert facade_values(with_horizon, "Lr_Tag") == [(59.0,), (None,), (55.0,)]


def with_key(path, level, **others):
    return table(path.parent, {"id": 1, "LBK_Id": "1", "Lr_Tag": level, "Lr_Nacht": level - 10, **others})


def test_the_key_of_a_calculation_that_was_continued_does_not_change_the_past(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.new_version(path, None, in_days(-1))
    nc.load_results(path, None, with_key(path, 62))

    nc.load_results(path, None, with_key(path, 63))
    load_levels(path, {1: (64.0, 54.0)}, parent="1")
    assert facade_values(path, "Lr_Tag") == [(59.0,), (64.0,)]

    nc.load_results(path, None, with_key(path, 58), day=in_days(-2))

    assert facade_values(path, "Lr_Tag") == [(58.0,), (64.0,)]


@pytest.mark.parametrize(("columns", "state"), [({}, HORIZON), ({"Zustand_Art": HORIZON}, None)])
def test_todays_key_in_results_for_a_horizon_is_refused(with_horizon, columns, state):
    with pytest.raises(nc.InputError, match="not of the state Planungshorizont"):
        nc.load_results(with_horizon, None, with_key(with_horizon, 55, **columns), state=state)


def test_the_results_of_an_export_are_not_taken_as_any_table(with_horizon):
    levels = table(with_horizon.parent, {"Ermittlung_Punkt_Id": 1, "Lr_Tag": 55, "belongs_to": "2|Planungshorizont||"})

    with pytest.raises(nc.InputError, match="Load results"):
        nc.load_layer(with_horizon, None, levels, update=True)


@pytest.mark.parametrize("name", [{"Ermittlung_Punkt_Id": 1}, {"tid": "p1"}])
def test_a_table_that_was_saved_before_the_copy_updates_no_past_point(tmp_path, name):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.new_version(path, None, in_days(-1))

    for level in (62, 63):
        nc.load_layer(path, None, table(tmp_path, name | {"Ausbreitungsberechnung": "1", "Lr_Tag": level}), update=True)

    assert facade_values(path, "Lr_Tag") == [(59.0,), (63.0,)]


def test_the_id_of_a_calculation_means_today_and_its_object_id_the_past(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.new_version(path, None, in_days(-1))

    for egid, name in ((2, "1"), (3, "1"), (4, "c1")):
        make_points(path, (100 * egid, 20, {"EGID": egid}), calculation=name)

    assert {egid for key, egid in facade_values(path, "Ausbreitungsberechnung", "EGID") if key == "1"} == {1, 4}


@pytest.mark.parametrize("load", [nc.load_results, partial(nc.load_layer, update=True)])
@pytest.mark.parametrize(("year", "is_other"), [(2019, False), (2015, True)])
def test_a_table_of_another_year_than_its_calculation_draws_a_caution(tmp_path, load, year, is_other):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    levels = table(tmp_path, {"Ermittlung_Punkt_Id": 1, "Referenzjahr": year, "Lr_Tag": 55, "Lr_Nacht": 45})

    assert ("which is Istzustand 2019" in logged(load, path, None, levels)) == is_other


def test_a_road_that_is_added_to_an_ended_version_draws_a_caution(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.new_version(path, None, in_days(-1))
    new = table(tmp_path, {"WKT": f"LINESTRING ({EAST} {NORTH}, {EAST} {NORTH + 99})", "Version_Emission": "1"})

    assert "so this changes the past" in logged(nc.load_layer, path, None, new, SECTIONS)


def test_the_key_of_an_ended_version_gives_way_to_the_day_or_draws_a_caution(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.new_version(path, None, in_days(-1))
    emissions = table(tmp_path, {"Emi_Abschnitt_Id": 1, "Version_Emission": "1", "Lre_Tag": 82.2, "Lre_Nacht": 70})

    nc.load_results(path, None, emissions, day=in_days(0))
    assert values(path, SECTIONS, "Lre_Tag") == [(76.2,), (82.2,)]

    assert "so this changes the past" in logged(nc.load_results, path, None, emissions, preview=True)
    assert "so this changes the past" in logged(nc.load_layer, path, None, emissions, update=True)


def test_the_year_of_a_coming_version_names_its_first_day(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.new_version(path, None, f"{YEAR + 2}-01-01")

    nc.load_results(path, None, table(tmp_path, {"id": 1, "Referenzjahr": YEAR + 2, "Lr_Tag": 55, "Lr_Nacht": 45}))

    assert facade_values(path, "Lr_Tag") == [(59.0,), (55.0,)]
    with pytest.raises(nc.InputError, match="Name the one that is meant"):
        nc.assign_traffic(path, None, table(tmp_path, {"Strasse": "Talstrasse", "Jahr": YEAR + 2, "Nt": 500}))


def test_a_label_that_is_no_state_draws_a_caution(with_horizon):
    log = logged(nc.load_results, with_horizon, None, levels_of_states(with_horizon, "nach Umbau"))

    assert "Caution: Zustand_Art is nach Umbau" in log


def test_the_id_of_a_calculation_that_the_user_has_followed_up_means_the_past(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.new_version(path, None, in_days(-1), with_points=True)

    log = load_levels(path, {1: (58.0, 48.0)}, parent="1")

    assert facade_values(path, "Lr_Tag") == [(58.0,), (None,)]
    assert "Caution: The calculation 1 holds only until" in log


def test_both_layers_of_an_export_go_to_a_version_that_was_made_since(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    exported = run_of_the_software(path)
    nc.new_version(path, None, in_days(-30))

    for layer in ("roads", "receivers"):
        nc.load_results(path, None, f"{exported}|layername={layer}")

    assert values(path, SECTIONS, "Lre_Tag") == [(76.2,), (82.2,)]
    assert facade_values(path, "Lr_Tag") == [(59.0,), (65.0,)]
    assert doubts(path) == {}


def test_traffic_for_a_version_that_has_ended_draws_a_caution(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.new_version(path, None, in_days(-30))

    log = logged(nc.assign_traffic, path, None, table(tmp_path, {"Strasse": "Talstrasse", "Nt": 900}), version="1")

    assert "Caution: The version 1 ended on" in log


@pytest.mark.parametrize("has_version", [False, True])
def test_levels_for_a_day_to_come_say_if_they_replace_todays(tmp_path, has_version):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    if has_version:
        nc.new_version(path, None, in_days(30))

    log = load_levels(path, {1: (55.0, 45.0)}, day=in_days(60))

    assert ("they replace those of today" in log) != has_version


def test_a_corrected_run_finds_the_copies_of_a_partial_calculation(tmp_path):
    partial_one = calculation(2, Referenzjahr=2022, Bemerkung="Teilberechnung")
    points = [home(1, 59.0, 49.0), home(2, 57.0, 47.0, x=50, Ausbreitungsberechnung="2")]
    path = assessed_town(tmp_path, points, calculations=[calculation(1), partial_one])
    nc.new_version(path, None, in_days(-1))
    receivers = run_of_the_software(path)

    for level in (65, 64):
        by_sql(receivers, f"UPDATE receivers SET Lr_Tag = {level}")
        nc.load_results(path, None, f"{receivers}|layername=receivers")

    assert sorted(facade_values(path, "Lr_Tag")) == [(57.0,), (59.0,), (64.0,), (64.0,)]


@pytest.fixture
def ruled_again(tmp_path):
    """Two houses were ruled in 2019, and a later ruled version holds."""
    ruling = {"versions": [version(1, RULED)], "calculations": [calculation(1, RULED)]}
    path = assessed_town(tmp_path, [home(1, 66.0, 56.0), home(2, 66.0, 56.0, x=50)], **ruling)
    nc.new_version(path, None, in_days(0))
    return path


def rulings(path):
    return sorted(facade_values(path, "Ausbreitungsberechnung", "EGID", "Lr_Tag"))


def test_each_load_for_a_later_ruling_leaves_the_earlier_alone(ruled_again):
    load_levels(ruled_again, {1: (69.0, 59.0)})
    assert rulings(ruled_again) == [("1", 1, 66.0), ("1", 2, 66.0), ("191001", 1, 69.0)]

    load_levels(ruled_again, {1: (68.0, 58.0), 2: (70.0, 60.0)})
    assert rulings(ruled_again) == [("1", 1, 66.0), ("1", 2, 66.0), ("191001", 1, 68.0), ("191001", 2, 70.0)]


def test_a_corrected_run_for_a_later_ruling_corrects_that(ruled_again):
    receivers = run_of_the_software(ruled_again)

    for level in (69, 68):
        by_sql(
            receivers, f"UPDATE receivers SET Lr_Tag = {level} WHERE id = '1'", "DELETE FROM receivers WHERE id = '2'"
        )
        nc.load_results(ruled_again, None, f"{receivers}|layername=receivers")

    assert rulings(ruled_again) == [("1", 1, 66.0), ("1", 2, 66.0), ("191001", 1, 68.0)]


def test_a_projection_from_a_version_that_has_ended_draws_a_caution(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.new_version(path, None, in_days(-30))

    assert "Caution: The version 1 ended on" in logged(nc.project_traffic, path, None, 2045, version="1")


def test_own_levels_go_to_the_ruling_that_the_totals_of_their_export_have_made(ruled_again):
    receivers = run_of_the_software(ruled_again)
    nc.load_results(ruled_again, None, f"{receivers}|layername=receivers")
    by_sql(receivers, "UPDATE receivers SET Lr_Tag = 50, Lr_Nacht = 40")

    nc.main_source(ruled_again, None, f"{receivers}|layername=receivers", other_owner="KGeoIV_Id_144_A")

    assert facade_values(ruled_again, "Hauptlaermquelle_Gebaeude") == [(None,)] * 2 + [("KGeoIV_Id_144_A",)] * 2


def test_own_levels_for_a_day_without_a_version_draw_a_caution(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    receivers = run_of_the_software(path, day=in_days(60))

    assert "they replace those of today" in logged(nc.main_source, path, None, f"{receivers}|layername=receivers")


def test_own_levels_reach_an_earlier_ruling_only_if_it_is_named(ruled_again):
    load_levels(ruled_again, {1: (69.0, 59.0)})
    own = table(ruled_again.parent, {"Ermittlung_Punkt_Id": 2, "LBK_Id": "1", "Lr_Tag": 50, "Lr_Nacht": 40})

    assert "last ruled in 1: 1" in logged(nc.main_source, ruled_again, None, own, other_owner="KGeoIV_Id_144_A")

    nc.main_source(ruled_again, None, own, other_owner="KGeoIV_Id_144_A", calculation="1")
    assert facade_values(ruled_again, "EGID", "Hauptlaermquelle_Gebaeude")[1] == (2, "KGeoIV_Id_144_A")


@pytest.mark.parametrize(
    ("step", "chosen", "is_other"),
    [
        (nc.load_results, {"state": HORIZON}, True),
        (nc.load_results, {"state": "Istzustand"}, False),
        (nc.load_results, {"day": in_days(0)}, False),
        (nc.main_source, {"calculation": "191001"}, True),
        (nc.main_source, {"calculation": "1"}, False),
    ],
)
def test_a_choice_that_the_rows_of_an_export_overrule_draws_a_caution(with_horizon, step, chosen, is_other):
    receivers = f"{run_of_the_software(with_horizon)}|layername=receivers"

    log = logged(step, with_horizon, None, receivers, **chosen)

    assert ("sends these levels to 1 Istzustand" in log) == is_other
