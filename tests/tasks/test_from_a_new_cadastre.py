"""The real QGIS desktop under Xvfb."""

from screenshots import run_desktop

from noise_cadastre import validate
from support.datasets import rows
from support.desktop_marks import LANGUAGE, needs_desktop
from support.zurich import box, write_layer

pytestmark = needs_desktop


def test_from_a_new_cadastre_to_a_valid_geodatabase(tmp_path):
    seen = run_desktop("zurich_road", tmp_path, LANGUAGE)
    assert len(seen["dialog problems"]) == 10
    assert seen["project"] == ["EPSG:2056", True, True]
    assert seen["wrong level"] == [["Lre_Tag"], False]
    assert seen["wrong code"] == [["Tunnel"], False]
    assert seen["carried over"] == ["261", "Dorfstrasse"]
    assert seen["asked again"] == ["Nt", "Steigung"]
    assert len({name for ids in seen["ids"] for name in ids}) == 6
    assert seen["traffic"] == [[400.5], [300], [400.5]]
    assert seen["after saving"] == []

    level, code = seen["after the table"]
    assert "661" in level
    assert "Viadukt" in code
    assert any(level in message for message in seen["message bar"])
    assert seen["validated"] == [level, code]
    assert seen["zoomed"]
    assert seen["refused on opening"] == ["Bruecke", "Lre_Nacht"]
    assert seen["after fixing"] == []
    assert seen["left behind"] == []

    delivered = rows(tmp_path / "Musterdorf.gdb", "Emissionsabschnitt_Linie")
    assert [section["Lre_Tag"] for section in delivered] == [75.3, 72, 75.3]
    assert validate(tmp_path / "Musterdorf.gdb") == []


def test_a_federal_line_keeps_its_input_data_when_split_and_takes_it_along_when_deleted(tmp_path):
    seen = run_desktop("federal_road", tmp_path, LANGUAGE)
    assert sorted(seen["data"]) == sorted([tid, 400] for tid, *_ in seen["lines"])
    assert len(seen["lines"]) == 2
    assert (seen["findings"], seen["unsaved"]) == ([], False)
    assert seen["reopened"][0] == seen["reopened"][1]
    assert seen["child editors"] == 4
    assert (seen["findings after deleting"], seen["after deleting"]) == ([], [1, False])
    assert len({name for ids in seen["pasted"] for name in ids}) == 8
    assert seen["pasted data"] == [[400]] * 4
    assert run_desktop("project_without_plugin", tmp_path, LANGUAGE, plugin=False) == {"tabs": 4, "editors": 5}


def test_a_moved_dataset_is_edited_without_the_plugin(run, tmp_path):
    (tmp_path / "first").mkdir()
    run("newdataset", MODEL=0, OUTPUT=tmp_path / "first" / "new.gpkg", LOAD=False)
    moved = (tmp_path / "first" / "new.gpkg").rename(tmp_path / "moved.gpkg")
    assert run_desktop("without_plugin", tmp_path, LANGUAGE, plugin=False)["saved"] == [True, True]
    ((line,), (data,)) = rows(moved, "streetemission"), rows(moved, "inputdata_EStl86")
    assert (line["bridge"], line["tunnel"], data["streetemission"]) == (True, False, line["tid"])
    assert validate(moved) == []


def test_the_language_of_the_command_line_wins_and_messages_are_plain_text(tmp_path):
    seen = run_desktop("plain_text", tmp_path, "en", options=["--lang", "de"])
    assert (seen["help"], seen["width"] >= 960) == ("Hilfe", True)
    assert "<b>short</b>" in seen["bar"]
    assert seen["details"].endswith("<b>first</b>\nsecond")


def test_a_cantons_geopackage_is_offered_for_import_and_styled_where_it_is(shared, tmp_path):
    (tmp_path / "canton.gpkg").write_bytes((shared / "cases/ili2db/village-zurich.baker.gpkg").read_bytes())
    write_layer(tmp_path / "parcels.gpkg", [(box(0, 0, 9, 9), {"name": "a", "height": 3.0, "id": 1})])
    seen = run_desktop("other_programs_files", tmp_path, LANGUAGE)
    assert (seen["points"], seen["parcels"], seen["taken"], seen["style"]) == (10, [False, 0], False, "zurich_points")
    assert len(rows(tmp_path / "dropped.gpkg", "Ermittlung_Punkt")) == 10
