"""A user's whole task in one working file, on the real desktop."""

from screenshots import run_desktop

import noise_cadastre as nc
from noise_cadastre.core.sample import village
from support.cadastres import POINTS, bands, cadastre, dump, rules, zones
from support.datasets import rows
from support.desktop_marks import LANGUAGE, needs_desktop
from support.zurich import at, point

pytestmark = needs_desktop
# Zürich's table 23
RED, YELLOW_GREEN = [255, 0, 0], [180, 210, 10]


def test_a_corrected_level_reaches_the_map_and_the_headcount_with_no_dialog(tmp_path):
    before = dump(path := cadastre(tmp_path))
    seen = run_desktop("corrected_level", tmp_path, LANGUAGE, script="correction")
    assert (seen["generated can be confirmed"], seen["led to"], seen["class can be edited"]) == (False, "10", False)
    assert [seen[when]["colour"] for when in ("before", "after")] == [YELLOW_GREEN, RED]
    assert [seen[when]["people"].split()[-1] for when in ("before", "after")] == ["5", "7"]
    assert seen["before"]["layers"] == seen["after"]["layers"] == [7, 1]
    assert (seen["dialogs"], seen["after"]["moods"]) == (False, "✓✓✓✓✓")
    assert "2 (+2)" in seen["said"][0]
    assert seen["overruled"] == [72.0, 1]
    assert seen["undone"] == seen["before"]
    assert dump(path) == before


def test_the_panel_leads_from_the_roads_to_both_deliveries(tmp_path):
    village.write_surroundings(tmp_path / "surroundings.gpkg")
    village.write_roads(path := tmp_path / "Musterdorf.gpkg", nc.Job())
    seen = run_desktop("roads_to_deliveries", tmp_path, LANGUAGE, script="correction")
    assert seen["moods"] == ["✓○○○✓", "✓✓○○●", *["✓✓✓○○"] * 3, *["✓✓✓✓✓"] * 2]
    # The layer of points that are not assessed comes and goes.
    assert seen["layers"] == [[9, 1], *[[10, 1]] * 3, *[[9, 1]] * 4]
    assert sum(seen["new point"]) < 200, "the dark outline of its square"
    assert "Musterweg 1" in seen["mistake"][0]
    assert "surroundings.gpkg|layername=zones" in seen["basis"]
    assert seen["after declining"] == seen["people"]
    assert not {"INPUT", "ZONES", "RESIDENTS"} & set(seen["asked"])
    assert seen["offered"] == ["Musterdorf", str(path)]
    assert "color:#ff0000" not in seen["toolbox log"]

    assert sorted(file.name for file in tmp_path.glob("*.gpkg")) == ["Musterdorf.gpkg", "surroundings.gpkg"]
    # The toolbox has loaded the same levels again, which changes nothing.
    assert [entry.step for entry in nc.history(path)] == ["facadepoints", "loadresults", "update", "update"]
    ((alarm, above, _),) = bands(tmp_path / "Musterdorf.gdb")
    nc.convert(tmp_path / "Musterdorf-144.1.xtf", tmp_path / "federal.gpkg")
    (analysis,) = rows(tmp_path / "federal.gpkg", "affected_analysis")
    assert max(analysis["ALV_day"], analysis["ALV_night"]) == alarm + above == int(seen["people"].split()[-1]) > 0


def test_an_update_works_while_qgis_draws_the_file(tmp_path):
    points = [point(n, Punkt=at(n % 190, n // 190 * 0.2), EGID=1 + n // 3) for n in range(20_000)]
    before = dump(path := cadastre(tmp_path, points))
    zones(tmp_path, "IV", "IV", "laxer")
    seen = run_desktop("while_drawing", tmp_path, LANGUAGE, script="correction")
    assert (seen["other process"], seen["moods"], seen["drawn"]) == ([0, True], "✓✓✓✓✓", len(before[POINTS]))
    assert (dump(path), rules(path)) == (before, [])
