"""A cadastre keeps its basis, finds what is out of date, and brings it up to date in place."""

import json
import random
import zipfile
from datetime import date

import pytest
from osgeo import ogr
from pin_interface import FOLDER

import noise_cadastre as nc
from noise_cadastre.cli import main
from noise_cadastre.core import models
from support.cadastres import (
    ABOVE_LIMIT,
    ABOVE_PLANNING,
    ALARM,
    ANALYSIS,
    POINTS,
    STREET,
    WITHIN,
    bands,
    by_tid,
    cadastre,
    dump,
    edit,
    logged,
    residents,
    rules,
    zones,
)
from support.datasets import content, filled_objects, rows, write_dataset
from support.zurich import CALCULATION, at, box, point, section, write_layer, zurich_dataset


def test_a_corrected_level_is_refused_until_it_is_through_to_every_result(tmp_path):
    path = cadastre(tmp_path)
    assert (bands(path), rules(path)) == ([(0, 5, 13)], [])
    edit(path, "p10", Lr_Tag=72.0)
    stale = {(f.class_name, f.id[:3], f.attribute) for f in nc.validate(path) if f.rule == "out-of-date"}
    assert {entry[2] for entry in stale if entry[0] == ANALYSIS} == {"AW_Einwohner", "PW_Einwohner"}
    assert {entry[2] for entry in stale if entry[1] == "p10"} == {
        "Belastungsgrenzwert",
        "Lr_TagNacht",
        "Ermittlungsort",
    }
    with pytest.raises(nc.ExportRefused):
        nc.convert(path, tmp_path / "delivery.gdb")

    changes = nc.update(path).changes
    assert changes[0] == "Points that are now at the alarm value: 1."
    assert "People at or above the alarm value: 2 (+2)" in changes[-1]
    # 10·lg((16·10^7.2 + 8·10^5.8)/24) is 70.32.
    found = [
        (by_tid(path)[tid]["Belastungsgrenzwert"], by_tid(path)[tid]["Lr_TagNacht"])
        for tid in ("p10", "p10-dom", "p10-max")
    ]
    assert (found, bands(path), rules(path)) == ([(ALARM, 70.3)] * 3, [(2, 5, 11)], [])
    assert nc.convert(path, tmp_path / "delivery.gdb").errors == 0


def test_an_update_with_nothing_to_do_leaves_the_file_alone(tmp_path):
    path = cadastre(tmp_path)
    before = path.read_bytes()
    assert "No result changes." in logged(nc.update, path)
    assert path.read_bytes() == before


def test_the_basis_is_copied_in_and_can_be_replaced_or_forgotten(tmp_path):
    path = cadastre(tmp_path)
    for name in ("zones", "people"):
        (tmp_path / f"{name}.gpkg").unlink()
    nc.update(path, {"WHOLE_DECIBELS": "ja"})
    nc.update(path, {"zones": zones(tmp_path, east="II", name="revised")["ZONES"]})
    assert bands(path) == [(0, 16, 2)]
    edit(path, "p20", Lr_Tag=60.4, Lr_Nacht=50.4)
    nc.update(path)
    assert by_tid(path)["p20"]["Belastungsgrenzwert"] == ABOVE_PLANNING, "the rounding is remembered"
    assert nc.history(path)[-2].parameters == {"ZONES": str(tmp_path / "revised.gpkg")}

    report = nc.update(path, {"ZONES": "", "RESIDENTS": None})
    assert (report.changes, bands(path)) == ([], [(0, 11, 7)])
    assert all(name in " ".join(report.missing) for name in ("ZONES", "RESIDENTS", "OWN_LEVELS"))


def test_delivered_results_stay_without_a_basis_and_a_preview_counts_what_one_would_change(tmp_path):
    delivered = [{**values, "Belastungsgrenzwert": ABOVE_PLANNING} for values in STREET]
    path = zurich_dataset(tmp_path / "a.gpkg", points=delivered)
    before = path.read_bytes()
    assert nc.update(path).changes == []
    assert nc.update(path, zones(tmp_path), preview=True).replaced == 1
    assert (path.read_bytes(), rules(path)) == (before, [])


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"ZONE": "x"}, "no parameter ZONE"),
        ({"ZONE_FIELD": "es"}, "Give that layer too"),
        ({"ZONES": "nowhere.shp"}, "does not exist"),
        ({"FALLBACK_LEVEL": "V"}, "not a sensitivity level"),
        ({"WHOLE_DECIBELS": "perhaps"}, "neither true nor false"),
        ({"YEAR": "26"}, "allowed is 1900 to 2100"),
        ({"OTHER_OWNER": "Bund"}, "allowed are"),
        ({"CALCULATION": "7"}, "Name one Ausbreitungsberechnung"),
    ],
)
def test_a_bad_parameter_is_named_and_changes_nothing(tmp_path, given, cause):
    path = cadastre(tmp_path)
    before = path.read_bytes()
    with pytest.raises(nc.InputError, match=cause):
        nc.update(path, given)
    assert path.read_bytes() == before


def test_a_result_that_was_never_made_is_not_out_of_date(tmp_path):
    nc.assess(zurich_dataset(tmp_path / "a.gpkg", points=STREET), tmp_path / "b.gpkg", *zones(tmp_path).values())
    assert nc.convert(tmp_path / "b.gpkg", tmp_path / "b.gdb").errors == 0
    assert (len(rows(tmp_path / "b.gdb", POINTS)), rows(tmp_path / "b.gdb", ANALYSIS)) == (len(STREET), [])


def test_a_released_script_that_loads_levels_last_delivers_them_assessed(tmp_path):
    (tmp_path / "levels.csv").write_text("Ermittlung_Punkt_Id;Lr_Tag\n11;71\n")
    nc.load_layer(cadastre(tmp_path), tmp_path / "b.gpkg", tmp_path / "levels.csv", update=True)
    assert (bands(tmp_path / "b.gpkg"), rules(tmp_path / "b.gpkg")) == ([(2, 5, 11)], [])
    assert {"p11-dom", "p11-max"} <= set(by_tid(tmp_path / "b.gpkg")) - {"p10-dom", "p10-max"}
    assert bands(tmp_path / "cadastre.gpkg") == [(0, 5, 13)]


def test_a_level_that_is_set_for_a_point_wins_over_the_zones(tmp_path):
    path = cadastre(tmp_path)
    edit(path, "p20", work_es_set="III")
    for given in ({}, {"ZONES": zones(tmp_path, west="I", name="stricter")["ZONES"]}):
        nc.update(path, given)
        assert [by_tid(path)["p20"][name] for name in ("work_es", "Belastungsgrenzwert")] == ["III", ABOVE_PLANNING]
    nc.convert(path, tmp_path / "ch.gpkg", "federal", parameters={"PROPAGATION_MODEL": "x"})
    nc.update(tmp_path / "ch.gpkg")
    assert by_tid(tmp_path / "ch.gpkg", "pointofdetermination")["p20"]["day_exposure_limit_value"] == "k8w4"
    edit(path, "p20", work_es_set="V")
    nc.update(path)
    assert (by_tid(path)["p20"]["Belastungsgrenzwert"], rules(path)) == ("Nicht_berechnet", [("error", "code", "p20")])


def test_a_delivered_day_night_level_stays_and_is_checked(tmp_path):
    """With 65.8 and 58.4, the plain mean is 64.4, our formula gives 66.8, and Lden 67.9."""
    given = (66.8, 64.4, 67.9, 57.8, 72.0)
    points = [point(n, Lr_TagNacht=level, EGID=n) for n, level in enumerate(given, 1)]
    path = cadastre(tmp_path, points)
    assert [by_tid(path)[f"p{n}"]["Lr_TagNacht"] for n in range(1, 6)] == list(given)
    assert rules(path) == [("warning", "day-night-level", "p4"), ("warning", "day-night-level", "p5")]
    edit(path, "p4", Lr_TagNacht=None)
    nc.update(path)
    assert by_tid(path)["p4"]["Lr_TagNacht"] == 66.8


@pytest.mark.parametrize(
    ("day", "night", "code", "is_possible"),
    [
        (78.0, 40.0, WITHIN, False),
        (65.4, 55.4, WITHIN, True),  # level IV, in whole decibels
        (65.5, 40.0, WITHIN, False),
        (60.0, 69.0, WITHIN, True),  # a business, by day alone
        (50.0, 40.0, ABOVE_PLANNING, False),
        (50.1, 40.0, ABOVE_PLANNING, True),
        (55.0, 45.0, ABOVE_LIMIT, False),
        (75.0, 45.0, ABOVE_LIMIT, False),
        (64.4, 59.4, ALARM, False),
        (40.0, 59.5, ALARM, True),
        (57.0, 40.0, "AW_minus5_ueberschritten", False),
        (66.0, 40.0, "AW_minus5_ueberschritten", True),
        (90.0, 90.0, "nicht_laermempfindlich", True),
    ],
)
def test_a_class_that_no_level_and_use_allows(tmp_path, day, night, code, is_possible):
    path = zurich_dataset(tmp_path / "a.gpkg", points=[point(1, Lr_Tag=day, Lr_Nacht=night, Belastungsgrenzwert=code)])
    nc.convert(path, tmp_path / "a.xtf")
    expected = [] if is_possible else [("warning", "class-impossible", "p1")]
    expected += [("warning", "night-above-day", "p1")] * (night > day)
    assert rules(path) == rules(tmp_path / "a.xtf") == expected


def test_each_federal_class_is_held_against_its_own_period(tmp_path):
    values = {"tid": "p", "Lr_day": 78.0, "Lr_night": 35.0, "day_exposure_limit_value": "k8w5"}
    path = write_dataset(
        tmp_path / "a.gpkg", "federal", {"pointofdetermination": [{**values, "night_exposure_limit_value": "k8w5"}]}
    )
    assert [f.attribute for f in nc.validate(path) if f.rule == "class-impossible"] == ["day_exposure_limit_value"]


def states(*kinds):
    calculations = [
        {**CALCULATION, "tid": f"c{n}", "LBK_Id": str(n), "Zustand_Art": state, "Referenzjahr": year}
        for n, (state, year, _) in enumerate(kinds, 1)
    ]
    points = [
        point(n, Punkt=at(10, 10), EGID=1, Ausbreitungsberechnung=str(n), Lr_Tag=day, Lr_Nacht=30.0)
        for n, (*_, day) in enumerate(kinds, 1)
    ]
    return {"calculations": calculations, "points": points}


def test_each_state_gets_its_results_and_rivals_for_one_analysis_are_named(tmp_path):
    objects = states(("Istzustand", 2025, 58.0), ("Sanierungshorizont", 2040, 62.0), ("Planungshorizont", 2040, 71.0))
    path = cadastre(tmp_path, **objects)
    assert (len(rows(path, POINTS)), bands(path)) == (9, [(0, 0, 2), (2, 0, 0)])
    assert "2 is not counted" in logged(nc.update, path)
    nc.update(path, {"CALCULATION": "2"})
    edit(path, "c1", "Ausbreitungsberechnung", Referenzjahr=2026)
    nc.update(path)
    assert {row["Referenzjahr"]: band for row, band in zip(rows(path, ANALYSIS), bands(path))} == {
        2026: (0, 0, 2),
        2040: (0, 2, 0),
    }


def test_a_released_script_counts_each_state_with_residents_of_its_own(tmp_path):
    path = zurich_dataset(tmp_path / "a.gpkg", **states(("Istzustand", 2025, 62.0), ("Planungshorizont", 2040, 62.0)))
    nc.assess(path, None, *zones(tmp_path).values())
    for calculation, people in (("1", 2), ("2", 9)):
        nc.affected_persons(
            path, None, *residents(tmp_path, {1: people}, calculation).values(), calculation=calculation
        )
    assert (bands(path), rules(path)) == ([(0, 2, 0), (0, 9, 0)], [])


def test_a_conversion_takes_the_basis_along_and_a_delivery_does_not(tmp_path):
    path = cadastre(tmp_path)
    nc.update(path, {"WHOLE_DECIBELS": True})
    nc.convert(path, federal := tmp_path / "ch.gpkg", "federal", parameters={"PROPAGATION_MODEL": "x"})
    edit(federal, "p10", "pointofdetermination", Lr_day=69.5)
    nc.update(federal)
    (analysis,) = rows(federal, "affected_analysis")
    assert [analysis[name] for name in ("BFSNr", "AV_day", "ALV_day", "sum_people", "analysis_year")] == [
        "191",
        2,
        7,
        18,
        date.today().year,
    ]
    given = {"STATE": "Istzustand", "GEOIV": "KGeoIV_Id_144_C", "COMMUNE_NUMBER": 191, "OFFICE": "x"}
    nc.convert(
        federal, tmp_path / "zh.gpkg", "zurich", parameters={**given, "VALID_FROM": "2020-01-01", "LEVELS_OK": 1}
    )
    assert bands(tmp_path / "zh.gpkg") == [(2, 5, 11)]

    for name in ("out.gdb", "out.xtf", "out"):
        nc.convert(path, tmp_path / name)
        nc.convert(tmp_path / name, tmp_path / "back.gpkg")
        own_tables = {table for table in dump(tmp_path / "back.gpkg") if table.startswith("nc_")}
        # The import makes its own records of what the levels rest on.
        records = {"nc_analysis_records", "nc_emission_records", "nc_level_records", "nc_scenes", "nc_scene_members"}
        assert own_tables - records == {"nc_meta", "nc_yes_no"}
    file = ogr.Open(str(path))
    assert not [layer.GetName() for layer in file if layer.GetName() in ("nc_residents", "nc_undo")]


def test_facade_points_are_made_again_from_the_remembered_buildings(tmp_path):
    path = zurich_dataset(tmp_path / "a.gpkg")
    houses = write_layer(tmp_path / "houses.gpkg", [(box(0, 0, 10, 4), {"egid": 11, "h": 6.0})])
    nc.facade_points(path, None, houses, height_field="h", ground=400, spacing=20)
    made = by_tid(path)
    houses.unlink()
    edit(path, next(iter(made)))
    nc.facade_points(path)
    assert (len(made), by_tid(path)) == (8, made)


def test_the_commands(tmp_path, capsys):
    path = str(zurich_dataset(tmp_path / "a.gpkg", sections=[section(1)], points=STREET))
    given = [f"--set={name}={value}" for name, value in {**zones(tmp_path), **residents(tmp_path)}.items()]
    assert (main(["update", path, *given, "--preview"]), bands(path)) == (0, [])
    assert (main(["update", path, *given]), bands(path)) == (0, [(0, 5, 13)])
    assert main(["update", path, "--set", "ZONES"]) == 2
    capsys.readouterr()
    assert main(["history", path, "--json"]) == 0
    (entry,) = json.loads(capsys.readouterr().out)
    assert (entry["step"], entry["parameters"]["ZONE_FIELD"], entry["time"][:10]) == (
        "update",
        "es",
        date.today().isoformat(),
    )
    assert entry["counts"][POINTS] == {"added": 6, "changed": 4, "removed": 0}
    assert (main(["history", path]), "Update results" in capsys.readouterr().out) == (0, True)
    assert (main(["undo", path]), bands(path), main(["undo", path])) == (0, [], 2)


@pytest.fixture
def format_1(tmp_path):
    with zipfile.ZipFile(FOLDER / "format-1-assessed.zip") as archive:
        return tmp_path / archive.extract("zurich.gpkg", tmp_path)


def test_format_1_is_migrated_only_when_it_is_first_changed(tmp_path, format_1):
    before, objects = format_1.read_bytes(), content(format_1, "zurich")
    assert (rules(format_1), nc.history(format_1), nc.update(format_1, zones(tmp_path), preview=True).changes) == (
        [],
        [],
        [],
    )
    nc.convert(format_1, tmp_path / "out.xtf", "federal", parameters={"PROPAGATION_MODEL": "x"})
    for failing in (
        lambda: nc.undo(format_1),
        lambda: nc.update(format_1, {"ZONES": "nowhere.shp", "ZONE_FIELD": "es"}),
    ):
        with pytest.raises(nc.InputError):
            failing()
    nc.update(format_1)
    assert format_1.read_bytes() == before

    nc.update(format_1, {"ZONES": tmp_path / "zones.gpkg", "ZONE_FIELD": "es", **residents(tmp_path), "YEAR": 2026})
    assert {"key": "format_version", "value": "3"} in dump(format_1)["nc_meta"]
    unmarked = {
        t: [{n: v for n, v in row.items() if not n.startswith("work_derived")} for row in found]
        for t, found in content(format_1, "zurich").items()
    }
    assert unmarked == objects
    edit(format_1, "p10", Lr_Tag=72.0)
    nc.update(format_1)
    assert (by_tid(format_1)["p10-max"]["Lr_TagNacht"], bands(format_1)) == (70.3, [(2, 5, 11)])


@pytest.mark.parametrize("model", ["federal", "zurich"])
@pytest.mark.parametrize("seed", range(4))
def test_whatever_the_columns_hold_an_update_ends_with_nothing_out_of_date(tmp_path, model, seed):
    """Text in a number, a blob, a missing geometry or link: each has its own finding, and none stops the others."""
    rng, objects = random.Random(seed), filled_objects(models.model(model), seed, count=12 * bool(seed))
    for table in ("Ermittlung_Punkt", "pointofdetermination", "Ausbreitungsberechnung", "dispersion_calculation"):
        for values in objects.get(table, ()):
            for name in rng.sample(sorted(values), 3):
                values[name] = rng.choice([None, "", "laut", b"\x00", -1e308, 2**62])
    path = write_dataset(tmp_path / "a.gpkg", model, objects)
    people = residents(
        tmp_path,
        {
            values["EGID"]: 3
            for found in objects.values()
            for values in found
            if type(values.get("EGID")) is int and values["EGID"] < 2**40
        }
        or {1: 1},
    )
    before = dump(path)
    nc.update(path, {**zones(tmp_path), **people, "FALLBACK_LEVEL": "II", "COMMUNE_NUMBER": 1, "COMMUNE_NAME": "x"})
    assert [finding for finding in nc.validate(path) if finding.rule == "out-of-date"] == []
    nc.undo(path)
    assert dump(path) == before
