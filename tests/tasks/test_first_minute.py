"""The sample village, a dropped transfer, the style button and reloading, on the real QGIS desktop."""

import shutil

from screenshots import run_desktop

from noise_cadastre import Job, convert, update, validate
from noise_cadastre.core.sample import exercise
from noise_cadastre.gui.menu import IN_MENU
from support.cadastres import edit
from support.desktop_marks import LANGUAGE, needs_desktop


def test_the_sample_village_has_its_planted_mistakes_and_no_others(tmp_path):
    exercise.write_exercise(tmp_path / "village.gpkg", tmp_path / "surroundings.gpkg", Job())
    assert sorted(finding.rule for finding in validate(tmp_path / "village.gpkg")) == sorted(exercise.PLANTED)


def test_the_corrected_sample_village_goes_to_both_deliveries_from_its_one_file(tmp_path):
    exercise.write_exercise(path := tmp_path / "village.gpkg", tmp_path / "surroundings.gpkg", Job())
    (level,) = (finding for finding in validate(path) if finding.rule == "range")
    edit(path, level.id, Lr_Tag=65.8)
    edit(path, "section2", "Emissionsabschnitt_Linie", Lre_Nacht=69.0)
    edit(path, "barrier", "Laermschutzwand_Linie", Material="Holz")
    assert update(path).changes[0] == "Points that are now above the immission limit: 1."
    assert convert(path, tmp_path / "canton.gdb").errors == 0
    assert convert(path, tmp_path / "federal.xtf", "federal", parameters={"PROPAGATION_MODEL": "x"}).errors == 0
    assert "affected_analysis" in (tmp_path / "federal.xtf").read_text(encoding="utf-8")
    assert sorted(file.name for file in tmp_path.glob("*.gpkg")) == ["surroundings.gpkg", "village.gpkg"]


@needs_desktop
def test_the_menu_opens_the_village_and_every_dialog_and_reloading_leaves_nothing_behind(tmp_path):
    seen = run_desktop("sample_village", tmp_path, LANGUAGE, script="first_minute")
    assert seen["sample styles"] == ["zurich_barriers", "zurich_burden", "zurich_emission", "zurich_points"]
    assert seen["findings"] == len(exercise.PLANTED)
    assert len(set(seen["dialogs"].values())) == len(IN_MENU)
    assert (seen["batch"], seen["designer"]) == (["Musterdorf"], ["noisecadastre:update", "test"])
    assert "Noise Cadastre" in seen["help"]
    assert seen["unloaded"] == {"menus": [], "named": [], "provider": False}
    assert seen["reloaded"] == seen["loaded"]
    assert seen["stale modules"] == []


@needs_desktop
def test_a_dropped_transfer_opens_styled_and_the_button_switches_and_restores_its_style(solothurn, tmp_path):
    shutil.copy(solothurn, tmp_path / "dropped.xtf")
    seen = run_desktop("dropped_transfer", tmp_path, LANGUAGE, script="first_minute")
    others = ["federal_barriers", "federal_emission", "federal_legal_points"]
    assert seen["dropped"] == [12, [*others, "federal_points_day"]]
    assert seen["night"] == [*others, "federal_points_night"]
    assert seen["day"] == [*others, "federal_points_day"]
    assert seen["after a click"] == 6
    # The official style, day, night, and the points' four styles.
    assert seen["offered"] == 7
    assert len(seen["cut off"]) == 1
