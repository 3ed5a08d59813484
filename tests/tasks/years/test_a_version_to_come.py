"""A version that is prepared ahead loses nothing of the work that is done until it begins."""

import datetime

import pytest

import noise_cadastre as nc
from noise_cadastre.core.cadastre import basis, timeline
from noise_cadastre.core.results.saved_edits import before_saving, follow
from support.cadastres import POINTS, logged
from support.roads import SECTIONS
from support.states import calculation, version
from support.years import (
    HORIZON,
    STALE_LEVEL,
    YEAR,
    answer,
    assessed_town,
    by_sql,
    calculate_the_rest,
    converted,
    doubts,
    facade_values,
    home,
    in_days,
    in_noise_software,
    load_levels,
    make_points,
    place,
    table,
    values,
)

COMING, MISSING = in_days(400), "building-missing"


@pytest.fixture
def path(tmp_path):
    path = assessed_town(tmp_path, [home(1, 59.0, 45.0), home(2, 59.0, 45.0, x=50)])
    nc.new_version(path, None, COMING)
    return path


@pytest.fixture
def let_it_begin(monkeypatch):
    class Date(datetime.date):
        @classmethod
        def today(cls):
            return datetime.date.fromisoformat(COMING)

    def set_calendar():
        for module in (timeline, basis):
            monkeypatch.setattr(module, "date", Date)

    return set_calendar


@pytest.mark.parametrize("suffix", [".xtf", ".gdb"])
def test_its_stale_levels_are_stale_in_a_delivery_that_is_read_after_it_has_begun(path, let_it_begin, suffix):
    by_sql(path, f"UPDATE {SECTIONS} SET Nt = 1800, Lre_Tag = 82.2 WHERE fid = 2")
    delivery = converted(path, f"delivery{suffix}")
    early = converted(delivery, "early.gpkg")
    assert [answer(source, 1)["cautions"] for source in (delivery, early)] == [[], []]

    let_it_begin()

    late = converted(delivery, "late.gpkg")
    assert [answer(source, 1)["cautions"] for source in (delivery, early, late)] == [[STALE_LEVEL]] * 3


def add_house(path, **options):
    make_points(path, (400, 20, {"EGID": 3}), egid_field="EGID", **options)


def test_a_new_house_that_it_lacks_is_reported_until_it_has_points_there(path, let_it_begin):
    load_levels(path, {1: (55.0, 44.0)}, day=COMING)
    add_house(path)
    calculate_the_rest(path, 72.0, 45.0)
    assert MISSING in doubts(path)
    assert MISSING in doubts(converted(path, "delivery.xtf"))

    let_it_begin()
    assert MISSING in doubts(path)
    assert "Caution: Calculations that lack buildings or points" in logged(
        nc.list_exceedances, path, path.parent / "list.xlsx"
    )

    add_house(path)
    assert MISSING not in doubts(path)


def test_a_new_house_that_a_horizon_lacks_is_reported(path):
    nc.project_traffic(path, None, YEAR + 15, with_points=True, version="1")

    add_house(path)

    (finding,) = (one for one in nc.validate(path) if one.rule == MISSING)
    horizon = dict(values(path, "Ausbreitungsberechnung", "Zustand_Art", "tid"))[HORIZON]
    assert (finding.id, ": 3." in finding.message) == (horizon, True)


def test_it_gets_the_facts_that_are_corrected_unless_it_has_others(path):
    load_levels(path, {1: (55.0, 44.0)}, day=COMING)
    by_sql(path, f"UPDATE {POINTS} SET work_es_set = 'III' WHERE EGID = 1 AND Ausbreitungsberechnung <> '1'")

    earlier = before_saving(path, POINTS, [1, 2])
    by_sql(path, f"UPDATE {POINTS} SET work_es_set = 'I' WHERE fid IN (1, 2)")
    follow(path, {POINTS: [1, 2]}, {POINTS: earlier}, nc.Job())

    assert [answer(path, egid, day=COMING)["sensitivity"] for egid in (1, 2)] == ["III", "I"]
    assert doubts(path) == {}


def test_it_and_a_horizon_get_a_use_that_is_corrected_from_a_table(path):
    nc.project_traffic(path, None, YEAR + 15, with_points=True, version="1")
    load_levels(path, {1: (55.0, 44.0)}, day=COMING)

    correct_use(path, "1")

    assert facade_values(path, "EGID", "Nutzung")[1::2] == [(2, "Betriebsraum_mit_Bonus")] * 3


@pytest.mark.parametrize(
    ("use", "level", "cautions"),
    [("Wohnen", 59.9, [MISSING]), ("Wohnen", 58.0, []), ("Betriebsraum_mit_Bonus", 58.0, [MISSING])],
)
def test_a_further_point_that_it_lacks_is_reported_if_it_may_be_the_worst(path, use, level, cautions):
    load_levels(path, {1: (62.0, 48.0)}, day=COMING)
    window = place(0, z=409.0) | {"EGID": 1, "Lr_Tag": level, "Lr_Nacht": 45.0, "Nutzung": use}
    window |= {"Ermittlungsort": "Fassadenpunkt"}

    def add_window(calculation):
        nc.load_layer(path, None, table(path.parent, window | {"Ausbreitungsberechnung": calculation}), POINTS)

    add_window("1")
    assert [answer(path, egid, day=COMING)["cautions"] for egid in (1, 2)] == [cautions, []]
    assert bool(answer(converted(path, "bund.xtf", "federal", DAY=COMING), 1)["cautions"]) == bool(cautions)

    add_window(values(path, "Ausbreitungsberechnung", "LBK_Id")[1][0])
    assert MISSING not in doubts(path)


def test_a_planned_house_that_the_later_horizon_lacks_is_reported(path):
    nc.project_traffic(path, None, YEAR + 15, with_points=True, version="1")
    nc.project_traffic(path, None, YEAR + 16, with_points=True, version="1", state="Sanierungshorizont")
    calculations = {
        state: rest for state, *rest in values(path, "Ausbreitungsberechnung", "Zustand_Art", "LBK_Id", "tid")
    }

    add_house(path, calculation=calculations[HORIZON][0])

    assert doubts(path)[MISSING] == [calculations["Sanierungshorizont"][1]]


def correct_use(path, calculation):
    row = {"Ausbreitungsberechnung": calculation, "Ermittlung_Punkt_Id": "2", "Nutzung": "Betriebsraum_mit_Bonus"}
    nc.load_layer(path, None, table(path.parent, row), POINTS, update=True)


def test_a_horizon_gets_the_use_that_is_corrected_in_it(path):
    nc.project_traffic(path, None, YEAR + 15, with_points=True, version="1")
    load_levels(path, {1: (55.0, 44.0)}, day=COMING)

    correct_use(path, values(path, "Ausbreitungsberechnung", "LBK_Id")[-1][0])

    assert facade_values(path, "Nutzung")[1::2] == [("Wohnen",), *[("Betriebsraum_mit_Bonus",)] * 2]


def test_a_horizon_with_points_and_ids_of_its_own_follows_too(tmp_path):
    points = [home(2, 58.0, 45.0), home(7, 59.0, 45.0, EGID=2, Ausbreitungsberechnung="2")]
    path = assessed_town(tmp_path, points, calculations=[calculation(1), calculation(2, HORIZON, Referenzjahr=2045)])

    correct_use(path, "1")
    assert (facade_values(path, "Nutzung"), doubts(path)) == ([("Betriebsraum_mit_Bonus",)] * 2, {})

    nc.load_results(path, None, table(tmp_path, place(0, z=409.0) | {"EGID": 2, "Lr_Tag": 63.0, "Lr_Nacht": 45.0}))
    assert answer(path, 2, state=HORIZON)["cautions"] == [MISSING]


@pytest.mark.parametrize(("column", "rest"), [("Version_Emission", ""), ("belongs_to", "|Istzustand|2027-01-01|ab")])
def test_traffic_that_names_it_never_goes_into_todays_version_unasked(path, column, rest):
    coming = values(path, SECTIONS, "Version_Emission")[1][0]
    theirs, todays = ({column: key + rest, "Emi_Abschnitt_Id": "1", "Nt": n} for key, n in ((coming, 1800), ("1", 460)))

    with pytest.raises(nc.InputError, match=f"name the version {coming}, but 1 holds today"):
        nc.assign_traffic(path, None, table(path.parent, theirs))
    nc.assign_traffic(path, None, table(path.parent, theirs, todays))
    assert values(path, SECTIONS, "Nt") == [(460,), (450,)]
    nc.assign_traffic(path, None, table(path.parent, theirs, todays), version=coming)
    assert values(path, SECTIONS, "Nt") == [(460,), (1800,)]


@pytest.mark.parametrize(("count", "levels"), [(450, [(59.0,), (65.0,)]), (1800, [(65.0,)])])
def test_results_that_come_after_a_new_version_go_to_it_if_it_has_their_roads(tmp_path, let_it_begin, count, levels):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    nc.export_for_software(path, exported := tmp_path / "input.gpkg")
    by_sql(
        exported, "ALTER TABLE receivers ADD Lr_Tag REAL DEFAULT 65", "ALTER TABLE receivers ADD Lr_Nacht DEFAULT 55"
    )
    let_it_begin()
    nc.new_version(path, None, in_days(30))
    nc.set_sections(path, None, {"Nt": count})

    log = logged(nc.load_results, path, None, f"{exported}|layername=receivers")

    assert facade_values(path, "Lr_Tag") == levels
    assert ("for that day and earlier ones" in log) == (count != 450)
    assert (STALE_LEVEL in doubts(path)) == (count != 450)


def test_results_that_came_before_a_new_version_do_not_replace_its_own(tmp_path, let_it_begin):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    with in_noise_software(path) as exported:
        by_sql(exported, "UPDATE receivers SET Lr_Tag = 61, Lr_Nacht = 51")
    let_it_begin()
    nc.new_version(path, None, in_days(30))
    load_levels(path, {1: (65.0, 55.0)})

    nc.load_results(path, None, f"{exported}|layername=receivers")

    assert facade_values(path, "Lr_Tag") == [(61.0,), (65.0,)]


def exported_with_levels(path, **options):
    nc.export_for_software(path, exported := path.with_name("input.gpkg"), **options)
    by_sql(exported, *(f"ALTER TABLE receivers ADD {name} REAL DEFAULT 65" for name in ("Lr_Tag", "Lr_Nacht")))
    return f"{exported}|layername=receivers"


@pytest.mark.parametrize("state", [HORIZON, "Verfuegt"])
@pytest.mark.parametrize("count", [450, 460])
def test_late_results_of_any_state_change_the_past_only_with_a_caution(tmp_path, let_it_begin, state, count):
    own = {"versions": [version(1, state)], "calculations": [calculation(1, state)]}
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)], **own)
    receivers = exported_with_levels(path)
    let_it_begin()
    nc.new_version(path, None, in_days(30))
    nc.set_sections(path, None, {"Nt": count})

    log = logged(nc.load_results, path, None, receivers)

    assert facade_values(path, "Lr_Tag") == ([(59.0,), (65.0,)] if count == 450 else [(65.0,)])
    assert ("for that day and earlier ones" in log) == (count != 450)


def test_late_results_say_that_they_replace_the_new_versions_own(tmp_path, let_it_begin):
    path = assessed_town(tmp_path, [home(1, 59.0, 49.0)])
    receivers = exported_with_levels(path)
    let_it_begin()
    nc.new_version(path, None, in_days(30))
    load_levels(path, {1: (72.0, 62.0)})

    assert "which may be newer" in logged(nc.load_results, path, None, receivers)
