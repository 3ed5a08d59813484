"""The extract, the list, the panel and the screening give one verdict, with its reason."""

import pytest

import noise_cadastre as nc
from noise_cadastre.cli import main
from noise_cadastre.core.results.status import above_limit
from support.cadastres import ABOVE_LIMIT, ABOVE_PLANNING, ALARM, POINTS, edit
from support.years import (
    answer,
    assessed_town,
    calculate_the_rest,
    converted,
    doubts,
    home,
    make_points,
    status,
    town,
    values,
    workbook,
    zone,
)


def test_edits_in_another_gis_count_before_the_results_are_updated(tmp_path):
    path = town(tmp_path, [home(1, 52.0, 42.0), home(2, 63.0, 50.0, x=50), home(3, 68.0, 58.0, x=100)])
    nc.update(path, zone(tmp_path, "III"))

    edit(path, "p1", Lr_Tag=72.0)
    edit(path, "p2", work_es_set="II")
    edit(path, "p3", Lr_Tag=50.0, Lr_Nacht=40.0)

    assert [row[1] for row in workbook(path)["Buildings"]] == [1, 2]
    first, second = answer(path, 1), answer(path, 2)
    assert (first["classes"], first["sensitivity"], first["cautions"]) == ([ALARM], "III", ["out-of-date"])
    assert (second["classes"], second["sensitivity"], second["cautions"]) == ([ABOVE_LIMIT], "II", ["out-of-date"])
    assert "limit of 60 dB(A) is exceeded by 3 dB" in second["verdict"]


def test_a_merged_cadastre_judges_as_its_parts_did(tmp_path):
    school = home(2, 55.0, 58.0, x=50, Nutzung="Betriebsraum_ohne_Bonus")
    parts = [
        town(tmp_path, [home(1, 60.4, 44.0), school]),
        town(tmp_path, [home(3, 50.0, 40.0, x=500)], roads=[], name="other"),
    ]
    practice = zone(tmp_path) | {"WHOLE_DECIBELS": True, "BUSINESS_AT_NIGHT": True}
    for part in parts:
        nc.update(part, practice)

    nc.merge(parts, tmp_path / "merged.gpkg")

    flat, school = (answer(tmp_path / "merged.gpkg", egid) for egid in (1, 2))
    assert (flat["classes"], school["classes"]) == ([ABOVE_PLANNING], [ABOVE_LIMIT])
    assert "limit of 60 dB(A) is met" in flat["verdict"]
    assert "By night the immission limit of 50 dB(A) is exceeded by 8 dB" in school["verdict"]
    assert doubts(tmp_path / "merged.gpkg") == {}


def test_a_school_and_a_garage_have_the_same_verdict_in_both_models(tmp_path):
    school = home(1, 54.0, 53.0, Nutzung="Betriebsraum_ohne_Bonus")
    garage = home(2, 71.0, 60.0, x=50, Nutzung="nicht_laermempfindlich")
    path = assessed_town(tmp_path, [school, garage])

    for source in (path, converted(path, "bund.gpkg", "federal")):
        assert nc.list_exceedances(source, tmp_path / "list.xlsx") == 0
        assert answer(source, 1)["verdict"].startswith("By day the planning value of 55 dB(A) is met")
        assert "not sensitive to noise" in answer(source, 2)["verdict"]


@pytest.mark.parametrize(
    ("level", "grade", "words"),
    [(60.4, ABOVE_PLANNING, "limit of 60 dB(A) is met"), (69.5, ALARM, "alarm value of 70 dB(A) is reached")],
)
def test_an_extract_says_that_it_rounds(tmp_path, capsys, level, grade, words):
    path = town(tmp_path, [home(1, level, 44.0)])
    nc.update(path, zone(tmp_path) | {"WHOLE_DECIBELS": True})

    main(["extract", str(path), "1"])

    text = " ".join(capsys.readouterr().out.split())
    assert answer(path, 1)["classes"] == [grade]
    assert str(level) in text
    assert words in text
    assert "rounded to whole decibels" in text


def test_a_list_counts_the_points_of_a_nameless_building_that_it_leaves_out(tmp_path):
    path = town(tmp_path)
    make_points(path, (0, 20, {"roof": "flat"}))
    calculate_the_rest(path, 71.0, 56.0)
    nc.update(path, zone(tmp_path))

    assert len(workbook(path)["Buildings"]) == 1
    assert "are not listed: 4" in str(workbook(converted(path, "canton.gdb"))["Caution"])


@pytest.mark.parametrize("name", ["canton.gdb", "canton.xtf", "shapefiles"])
def test_the_figures_of_an_imported_delivery_do_not_count_the_generated_points(tmp_path, name):
    points = [home(1, 66.0, 56.0), home(2, 62.0, 52.0, z=406.0, EGID=1), home(3, 50.0, 40.0, x=50)]
    path = assessed_town(tmp_path, points)

    received = converted(converted(path, name), "received.gpkg")

    # Each of the two houses has a dominant point and a maximum too.
    assert len(values(received, POINTS, "tid")) == 7
    for figures in (status(path), status(received)):
        assert (figures.points, above_limit(figures), figures.buildings) == (3, 2, 2)


def test_the_screening_takes_the_sensitivity_level_set_for_a_point(tmp_path):
    # A road of 76.2 dB gives about 63 dB at 20 m: within the 65 dB of level IV, but over the 60 dB of level II.
    path = town(tmp_path, [home(1, 63.0, 50.0)])
    nc.update(path, zone(tmp_path, "IV"))
    assert nc.screen(path)["sections"] == []

    edit(path, "p1", work_es_set="II")

    assert [(one["id"], one["limit"]) for one in nc.screen(path)["sections"]] == [("1", "IGW")]
