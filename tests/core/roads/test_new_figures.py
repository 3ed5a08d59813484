"""New traffic figures replace the old ones of every attribute group."""

import pytest

from noise_cadastre import assign_traffic, convert, export_for_software, set_sections, undo, validate
from noise_cadastre.core import models
from noise_cadastre.core.emission.traffic_groups import renewed_row
from noise_cadastre.core.models.zurich.emission import SECTION, SWISS10_COLUMNS
from support.cadastres import dump, logged
from support.datasets import rows
from support.roads import SECTIONS, federal_dataset, federal_line, stl86, with_input
from support.zurich import VERSION, section, zurich_dataset

MIXED = ("Ntc03_Personenwagen", "Ntc08_Lastwagen", "Nnc03_Personenwagen", "Nnc08_Lastwagen")
HOURLY = {"Nt": 400.0, "Nn": 50.0, "P_Nt2": 20.0, "P_Nn2": 4.0}
NO_HOURLY = dict.fromkeys(HOURLY)
FEDERAL = {"PROPAGATION_MODEL": "x", "SIGNALLED_SPEED": True, "AIR_TEMPERATURE": 10, "CONVERTER_VERSION": "1"}


def categories(*cars_and_lorries):
    empty = {f"N{period}c{suffix}": 0.0 for period in "tn" for suffix, _ in SWISS10_COLUMNS}
    return empty | dict(zip(MIXED, cars_and_lorries))


# 400 and 50 vehicles an hour are 6,800 a day.
ALL_GROUPS = {**HOURLY, "DTV": 6800, **categories(320.0, 80.0, 48.0, 2.0)}


def cadastre(tmp_path, model, **values):
    usual = {"Strassentyp": "SS_50", "Korrekturwert_Belag": "KB50_plus0", "Belagkorrektur_StL86": 0, "Vt": 50, "Vn": 50}
    version = {**VERSION, "Emissionsmodell": model, "Erhebung_Jahr": 2019}
    return zurich_dataset(tmp_path / "z.gpkg", [version], [section(1, **usual, **values)], calculations=())


def picked(row, *names):
    return [row.get(name) for name in names]


@pytest.mark.parametrize(
    ("given", "changes"),
    [
        ({"DTV": 13600}, {"Nt": 800, "Nn": 100, **dict(zip(MIXED, (640, 160, 96, 4)))}),
        ({"Nt": 200}, {"DTV": 3600, MIXED[0]: 160, MIXED[1]: 40}),
        ({"P_Nt2": 5}, {MIXED[0]: 380, MIXED[1]: 20}),
        ({"DTV": 7200, "Nt": 400}, {"Nn": 100, MIXED[2]: 96, MIXED[3]: 4}),
        ({MIXED[0]: 720}, {"Nt": 800, "P_Nt2": 10, "DTV": 13200}),
        ({"DTV": 6800, "Vt": 30}, {}),
        ({"Ntc11a": 12, "Ntc12e": 8}, {}),
    ],
)
def test_the_other_groups_of_a_row_follow(given, changes):
    assert renewed_row(SECTION, ALL_GROUPS, given).changes == changes


def test_federal_input_data_follows_and_other_classes_do_not():
    by_name = models.model("federal").by_name
    assert renewed_row(by_name["inputdata_EStl86"], stl86(1), {"aDTF": 3840}).changes == {"Nt": 225, "Nn": 30}
    assert renewed_row(by_name["inputdata_EStl86"], stl86(1), {"Nn": 100}).changes == {"aDTF": 8000}
    assert renewed_row(by_name["streetemission"], federal_line(1), {"lrEday": 70}).changes == {}


def test_groups_that_disagreed_are_mended_by_the_same_figure_again():
    assert renewed_row(SECTION, {**HOURLY, "DTV": 13600}, {"DTV": 13600}).changes == {"Nt": 800, "Nn": 100}


def test_scaled_categories_add_up_to_the_new_figure():
    old = dict.fromkeys(categories(), 1.0)
    changes = renewed_row(SECTION, old, {"Nt": 10.4}).changes
    assert sum(count for name, count in (old | changes).items() if name.startswith("Ntc")) == pytest.approx(10.4)
    assert picked(changes, "Nn", "P_Nt2", "P_Nn2") == [10, 50, 50]


@pytest.mark.parametrize(
    ("old", "given", "note"),
    [
        (ALL_GROUPS, {"DTV": 100, "Nt": 400, "Nn": 50}, "contradict each other"),
        ({**ALL_GROUPS, "Ntc03e_Elektro_PW": 9}, categories(1, 1, 1, 1), "on top"),
        (categories(), {"DTV": 1000}, "no old mix"),
    ],
)
def test_what_is_not_certain_is_said(old, given, note):
    renewal = renewed_row(SECTION, old, given)
    assert note in " ".join(renewal.notes)
    assert not set(renewal.changes) & set(given)


@pytest.mark.parametrize(("complete", "expected"), [(False, [640, 160, 96, 4]), (True, [631, 157.8, 117.5, 4.9])])
def test_a_new_daily_traffic_reaches_the_federal_categories(tmp_path, complete, expected):
    path = cadastre(tmp_path, "sonROAD18", **NO_HOURLY, **categories(320.0, 80.0, 48.0, 2.0))
    before = dump(path)
    (tmp_path / "t.csv").write_text("Emi_Abschnitt_Id;DTV\n1;13600\n", encoding="utf-8")
    assert "categories were scaled" in logged(assign_traffic, path, None, tmp_path / "t.csv", complete=complete)
    assert "traffic-mismatch" not in [finding.rule for finding in validate(path)]
    assert rows(path, SECTIONS)[0].get("P_Nt2") == (20 if complete else None)
    convert(path, tmp_path / "f.gpkg", "federal", parameters=FEDERAL)
    assert picked(rows(tmp_path / "f.gpkg", "inputdata_EsonROAD18")[0], "Ntc3", "Ntc8", "Nnc3", "Nnc8") == expected
    undo(path)
    assert dump(path) == before


def test_new_categories_reach_the_software_and_stl86(tmp_path):
    path = cadastre(tmp_path, "StL86Plus", **HOURLY, DTV=6800)
    assert "hourly traffic was worked out" in logged(set_sections, path, None, categories(900, 100, 98, 2))
    export_for_software(path, tmp_path / "in.gpkg")
    assert picked(rows(tmp_path / "in.gpkg", "roads")[0], "daily", "hourly_d", "noisy_d") == [16800, 1000, 10]
    convert(path, tmp_path / "f.gpkg", "federal", parameters=FEDERAL)
    (data,) = rows(tmp_path / "f.gpkg", "inputdata_EStl86")
    assert picked(data, "aDTF", "Nt", "Nn", "P_Nt2", "P_Nn2") == [16800, 1000, 100, 10, 2]


def test_a_federal_line_takes_the_figures_of_another_emission_model(tmp_path):
    counts = {f"N{period}c{category}": 0.0 for period in "tn" for category in range(1, 11)}
    counts |= {"Ntc3": 320.0, "Ntc8": 80.0, "Nnc3": 48.0, "Nnc8": 2.0}
    path = federal_dataset(
        tmp_path / "f.gpkg",
        [federal_line(1), federal_line(2, emodel_street="k2w4"), federal_line(3, emodel_street="k2w4")],
        inputdata_EStl86=[stl86(1)],
        inputdata_EsonROAD18=[{"tid": "i2", "streetemission": "e2", "Ntc11a": 6.0, **counts}],
    )
    assert "not stored" not in logged(set_sections, path, None, counts, selected=["e1"])
    assert picked(with_input(path)[0], "aDTF", *HOURLY) == [6800, *HOURLY.values()]
    log = logged(set_sections, path, None, {"DTV": 3400}, selected=["e2", "e3"])
    assert "DTV: not stored, as the section's emission model has no place for it (count: 1)" in log
    (data,) = rows(path, "inputdata_EsonROAD18")
    assert picked(data, "Ntc3", "Ntc8", "Nnc3", "Nnc8", "Ntc11a") == [160, 40, 24, 1, 6]


def test_filling_only_what_is_empty_neither_replaces_nor_contradicts(tmp_path):
    path = cadastre(tmp_path, "StL86Plus", **HOURLY)
    assert "keep their traffic" in logged(set_sections, path, None, {"DTV": 500, "Faktor_K": 2}, only_empty=True)
    assert picked(rows(path, SECTIONS)[0], "DTV", "Nt", "Faktor_K") == [None, 400, 2]
    set_sections(path, None, {"DTV": 7000}, only_empty=True)
    assert picked(rows(path, SECTIONS)[0], "DTV", "Nt") == [7000, 400]
