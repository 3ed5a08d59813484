"""The headcount and the generated points, in the cases that are easy to get wrong."""

import pytest

import noise_cadastre as nc
from support.cadastres import (
    ABOVE_LIMIT,
    ALARM,
    DOMINANT,
    MAXIMUM,
    STREET,
    WITHIN,
    bands,
    by_tid,
    cadastre,
    edit,
    house,
    logged,
    residents,
    rules,
    zones,
)
from support.datasets import rows
from support.years import by_sql
from support.zurich import at, point, write_layer, zurich_dataset

SHOP, SCHOOL, STORE = "Betriebsraum_mit_Bonus", "Betriebsraum_ohne_Bonus", "nicht_laermempfindlich"
QUIET, LOUD = (50.0, 40.0), (72.0, 66.0)


def with_uses(points, *uses):
    return [{**values, "Nutzung": use} for values, use in zip(points, uses)]


def federal_of(path):
    nc.convert(path, target := path.with_name("ch.gpkg"), "federal", parameters={"PROPAGATION_MODEL": "x"})
    return target


# A building in level II with seven residents: its points, its band (alarm, limit, planning), and what the log says.
BUILDINGS = {
    "a loud shop below a quiet flat": (with_uses(house(1, 10, LOUD, QUIET), SHOP, "Wohnen"), (0, 0, 0), ""),
    "a loud school": (with_uses(house(1, 10, LOUD, (56.0, 40.0)), SCHOOL, None), (0, 0, 7), ""),
    "a loud store room": (with_uses(house(1, 10, LOUD, (61.0, 40.0)), STORE, "keine_Angaben"), (0, 7, 0), ""),
    "only a shop": (with_uses(house(1, 10, (66.0, 66.0), LOUD), SHOP, STORE), (0, 7, 0), "without a dwelling point"),
    "only a store room": (with_uses(house(1, 10, LOUD), STORE), (0, 0, 0), "without a noise-sensitive point"),
    "the canton's noise": (
        house(1, 10, LOUD, Hauptlaermquelle_Gebaeude="KGeoIV_Id_144_A"),
        (0, 0, 0),
        "another owner's",
    ),
    "the own noise": (house(1, 10, LOUD, Hauptlaermquelle_Gebaeude="KGeoIV_Id_144_C"), (7, 0, 0), ""),
    "in no zone": (house(1, 500, LOUD), (0, 0, 0), "without a class"),
    "without levels": (house(1, 10, (None, None)), (0, 0, 0), "without a class"),
}


@pytest.mark.parametrize("case", BUILDINGS)
def test_one_building_gives_the_same_people_in_both_models(tmp_path, case):
    points, expected, remark = BUILDINGS[case]
    path = cadastre(tmp_path, [*points, *house(2, 50, QUIET)], {1: 7})
    assert bands(path) == [expected]
    federal = federal_of(path)
    (analysis,) = rows(federal, "affected_analysis")
    worst = [max(analysis[f"{limit}_day"], analysis[f"{limit}_night"]) for limit in ("AV", "ALV", "PV")]
    assert worst == [sum(expected[:bands]) for bands in (1, 2, 3)]
    assert (analysis["sum_people"], analysis["withoutsensitivitylevel"]) == (7, 7 * (case == "in no zone"))
    for dataset in (path, federal):
        said = [line for line in logged(nc.update, dataset).splitlines() if line.startswith("Residents")]
        assert [remark in line and ": 7, such as at 1." in line for line in said] == [True] * bool(remark)


def test_outdated_copies_do_not_count(tmp_path):
    """As a dataset without zones holds them, after its point was corrected and assessed elsewhere."""
    (original,) = house(1, 10, QUIET, Belastungsgrenzwert=WITHIN)
    stale = {**original, "Lr_Tag": 72.0, "Belastungsgrenzwert": ALARM}
    copies = [
        {**stale, "tid": f"p10{end}", "Ermittlungsort": place} for end, place in (("-dom", DOMINANT), ("-max", MAXIMUM))
    ]
    path = zurich_dataset(tmp_path / "a.gpkg", points=[original, *copies])
    nc.affected_persons(path, None, *residents(tmp_path, {1: 7}).values())
    assert bands(path) == [(0, 0, 0)]


def test_the_main_source_follows_the_levels_and_decides_who_counts(tmp_path):
    path = cadastre(tmp_path)
    own = write_layer(tmp_path / "own.gpkg", [(None, {"id": 20, "Lr_Tag": 60.0, "Lr_Nacht": 49.0})])
    nc.update(path, {"OWN_LEVELS": own, "ID_FIELD": "id", "OTHER_OWNER": "KGeoIV_Id_144_A"})
    assert (by_tid(path)["p20-max"]["Hauptlaermquelle_Gebaeude"], bands(path)) == ("KGeoIV_Id_144_C", [(0, 5, 13)])
    edit(path, "p20", Lr_Nacht=52.1)
    assert ("error", "out-of-date", "p20") in rules(path)
    nc.update(path)
    assert (by_tid(path)["p20-max"]["Hauptlaermquelle_Gebaeude"], bands(path)) == ("KGeoIV_Id_144_A", [(0, 0, 13)])


@pytest.mark.parametrize("delivered", [False, True])
def test_a_dataset_of_only_generated_points_loses_none(tmp_path, delivered):
    path = cadastre(tmp_path)
    for values in STREET:
        edit(path, values["tid"])
    if delivered:
        nc.convert(path, tmp_path / "only.gdb", force=True)
        nc.convert(tmp_path / "only.gdb", path := tmp_path / "only.gpkg")
        nc.assess(path, None, tmp_path / "zones.gpkg", "es")
    levels = {tid: row["Lr_Tag"] for tid, row in by_tid(path).items()}
    assert len(levels) == 6
    assert sorted(row["Lr_day"] for row in rows(federal_of(path), "pointofdetermination")) == [57.4, 62.0, 62.0]
    for _ in range(2):
        nc.dominant_points(path)
        assert {tid: row["Lr_Tag"] for tid, row in by_tid(path).items()} == levels
    edit(path, "p10-dom", Lr_Tag=72.0, Lr_TagNacht=None)
    nc.update(path, residents(tmp_path, name="again"))
    assert (by_tid(path)["p10-max"]["Belastungsgrenzwert"], bands(path), rules(path)) == (ALARM, [(2, 5, 11)], [])


def test_the_copies_of_a_deleted_point_go_with_it(tmp_path):
    path = cadastre(tmp_path)
    edit(path, "p20")
    assert [tid for _, rule, tid in rules(path) if tid.startswith("p")] == ["p20-dom", "p20-max"]
    nc.update(path)
    assert [tid for tid in by_tid(path) if tid.startswith("p20")] == []


def test_a_building_at_the_alarm_value_that_is_drawn_orange_is_reported(tmp_path):
    """In level II, 70 dB by day is the alarm value and 10 dB too much; 62 dB by night is 12 dB too much."""
    path = cadastre(tmp_path, house(1, 10, (70.0, 45.0), (65.0, 62.0)), {1: 7})
    assert (by_tid(path)["p11-max"]["Belastungsgrenzwert"], bands(path)) == (ABOVE_LIMIT, [(7, 0, 0)])
    assert rules(path) == [("warning", "alarm-hidden", "p11")]
    assert "draws in a lower class, as their maximum is chosen by exceedance: 1, such as 1." in logged(nc.update, path)


def test_a_fault_of_a_point_is_not_repeated_for_its_copies(tmp_path):
    found = rules(cadastre(tmp_path, [point(1, Punkt=at(10, 10), EGID=1, Lr_Tag=658.0)]))
    assert [one for one in found if one[0] == "error"] == [("error", "range", "p1")]


def test_merged_copies_still_follow_their_originals(tmp_path):
    for name in "ab":
        (tmp_path / name).mkdir()
    parts = [cadastre(tmp_path / name) for name in "ab"]
    by_sql(parts[1], "UPDATE Ermittlung_Punkt SET Lr_Nacht = Lr_Nacht - 0.1")
    nc.merge(parts, path := tmp_path / "merged.gpkg")
    nc.update(path, zones(tmp_path))
    # The eight points stand at three houses, each of which has one dominant point and one maximum.
    assert len(by_tid(path)) == 8 + 3 + 3
    edit(path, "p20_2", Lr_Tag=72.0)
    nc.update(path)
    assert (by_tid(path)["p20_2-max"]["Lr_Tag"], "p20-max" in by_tid(path)) == (72.0, False)
