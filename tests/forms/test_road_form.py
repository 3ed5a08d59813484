"""The one form for a road, and what QGIS's tools do to a line's input data."""

import re

import pytest
from qgis.core import NULL, QgsGeometry, QgsVectorLayer, QgsVectorLayerUtils
from qgis.gui import QgsGui
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QPlainTextEdit, QPushButton

from noise_cadastre import convert, validate
from noise_cadastre.core.capture.first_records import new_cadastre
from noise_cadastre.core.models.zurich.emission import SWISS10_COLUMNS
from noise_cadastre.gui.workbench import Workbench
from noise_cadastre.project.layers import add_dataset
from support.datasets import rows
from support.forms import Form
from support.roads import SECTIONS, federal_dataset, federal_line, stl86, with_input, wkt
from support.zurich import VERSION, line, point, section, zurich_dataset

TRAM = {
    "Ntb_tram": 8.0,
    "Nnb_tram": 1.0,
    "K2_day_tram": -5.0,
    "K2_night_tram": -5.0,
    "emissionmodel_tram": "x",
    "tram_trafficcollection": "k7w1",
}


@pytest.fixture(autouse=True)
def workbench(qgis_iface, project):
    if not QgsGui.editorWidgetRegistry().factories():
        QgsGui.editorWidgetRegistry().initEditors()
    qgis_iface.messageBar().messages = {level: [] for level in qgis_iface.messageBar().messages}
    made = Workbench(qgis_iface, None)
    yield made
    # A form that outlives its layer crashes QGIS.
    for widget in QApplication.topLevelWidgets():
        if not sip.isdeleted(widget) and widget.inherits("QgsAttributeForm"):
            sip.delete(widget)
    made.remove()


def said(iface):
    return " ".join(text for texts in iface.messageBar().messages.values() for text in texts)


def editable(project, path, table="streetemission"):
    layer = add_dataset(project, path).layers[table]
    layer.startEditing()
    return layer


def new_road(layer):
    return Form(layer, geometry=QgsGeometry.fromWkt(wkt((0, 900, 0), (100, 900, 0))))


def test_the_first_federal_road_is_one_form_and_the_second_asks_less(project, tmp_path):
    usual = {"emodel_street": "k2w2", "refyear_trafficcol": 2025, "trafficcollection": "k7w1", "used_roadspeed": "k1w1"}
    new_cadastre(path := tmp_path / "f.gpkg", "federal", {}, usual=usual)
    form = new_road(layer := editable(project, path))
    assert form.refused() == ["tram_noise", "tunnel"]
    assert form.marked() == ["Emission", "Input data StL86+"]
    form.enter(tram_noise="no", tunnel="no", aDTF="7'000", Vt_str="500")
    assert {"Nt", "Vt_str"} <= set(form.refused())
    assert "Speed, day [km/h] is 500, allowed is 0 to 200." in form.notes()
    assert not form.can_confirm()
    form.click("hourlyByLsv")
    form.enter(Vt_str="50", Vn_str="50", gradient="1,5", roadsurface_correction="0")
    assert (form.refused(), form.marked(), form.notes(), form.can_confirm()) == ([], [], "", True)
    # 406 vehicles are 0.4 dB below the 80.0 of 450, and StL86+ states 3 dB less.
    assert "for comparison only: 77 dB(A) by day" in form.estimate()
    assert form.save()
    assert layer.commitChanges(False)
    (saved,) = with_input(path)
    names = ("id_E", "aDTF", "Nt", "Nn", "P_Nt2", "P_Nn2", "gradient", "refyear_trafficcol", "level_acquisition")
    assert [saved[name] for name in names] == ["1", 7000, 406, 63, 10, 5, 1.5, 2025, False]
    assert not {"streetE_remark", "inputdata_remark", "lrEday"} & set(saved)
    assert {(f.rule, f.attribute) for f in validate(path)} == {("mandatory", "lrEday"), ("mandatory", "lrEnight")}
    assert new_road(layer).widget("id_E").text() == "2"


@pytest.fixture
def federal(project, tmp_path):
    lines = [federal_line(n, geometry_E=line((100 * n, 0), (100 * n + 100, 0)), tram_noise="k6w2") for n in (1, 2)]
    trams = [{"tid": f"t{n}", "streetemission": f"e{n}", **TRAM} for n in (1, 2)]
    path = federal_dataset(
        tmp_path / "f.gpkg", lines, inputdata_EStl86=[stl86(1), stl86(2, Nt=440.0)], inputdata_tram=trams
    )
    return path, editable(project, path)


def test_input_data_that_is_changed_in_the_form_is_saved_undone_and_discarded_with_its_line(federal, qgis_iface):
    path, layer = federal
    for finish, expected in ((layer.rollBack, 450), (layer.undoStack().undo, 450), (lambda: None, 460)):
        form = Form(layer, layer.getFeature(1))
        assert (form.save(), layer.isModified()) == (True, False)
        form.enter(Nt="460")
        assert (form.save(), layer.isModified()) == (True, True)
        finish()
        layer.startEditing()
        assert layer.commitChanges(False)
        assert with_input(path)[0]["Nt"] == expected
    assert "unsaved" not in said(qgis_iface)


def test_another_emission_model_starts_from_the_data_that_the_line_has(federal):
    path, layer = federal
    form = Form(layer, layer.getFeature(1))
    form.enter(emodel_street="sonROAD")
    assert "for another emission model" in form.notes()
    form.input("inputdata_EStl86").findChild(QPushButton, "remove").click()
    form.enter(**dict.fromkeys(("Vt1_str", "Vt2_str", "Vn1_str", "Vn2_str"), "50"), rollingnoise_correction="0")
    assert (form.notes(), form.save(), layer.commitChanges()) == ("", True, True)
    assert (with_input(path, "inputdata_EsonRoad")[0]["Nt"], len(rows(path, "inputdata_EStl86"))) == (450, 1)
    assert [finding.rule for finding in validate(path)] == ["stale-emission"], "its level is of the other model"


def test_a_zurich_road_knows_its_commune_may_wait_for_its_levels_and_is_warned_about(project, tmp_path):
    usual = [section(n, Vt=50, Vn=50, P_Nt2=10.0, Lre_Tag=77.0) for n in range(1, 11)]
    form = new_road(editable(project, zurich_dataset(tmp_path / "z.gpkg", sections=usual), SECTIONS))
    assert (form.widget("Gemeinde_Nr").text(), form.widget("Emi_Abschnitt_Id").text()) == ("191", "11")
    assert (form.refused(), form.marked()) == (["Nt", "Steigung"], ["Emission", "Traffic"])
    form.enter(Steigung="0", Nt="450", Nn="50", P_Nt2="10", P_Nn2="3.5", Vt="50", Vn="50")
    assert (form.refused(), form.marked(), form.notes()) == ([], [], "")
    form.enter(Lre_Tag="59")
    assert form.refused() == ["Lre_Nacht", "OK"]
    form.enter(Lre_Nacht="60", OK="Ja")
    assert [
        "higher by night" in form.notes(),
        "is 59 dB, but the estimate from the traffic is 77 dB" in form.notes(),
        form.can_confirm(),
    ] == [True] * 3
    form.enter(Lre_Tag="77", Strassentyp="SS_50")
    form.click("dailyByLsv")
    assert (form.widget("DTV").text().replace(",", ""), form.notes()) == ("7600", "")
    form.enter(DTV="760")
    assert "differ by more than a tenth" in form.notes()


def test_the_counts_of_sonroad18_are_still_checked(project, tmp_path):
    path = zurich_dataset(
        tmp_path / "z.gpkg", [{**VERSION, "Emissionsmodell": "sonROAD18"}], [section(1, Strassentyp="SS_50")]
    )
    layer = editable(project, path, SECTIONS)
    form = Form(layer, layer.getFeature(1))
    form.enter(Ntc11a="10001")
    assert (form.refused(), form.marked(), form.can_confirm()) == (["Ntc11a"], ["Further vehicles"], False)
    form.enter(Ntc11a="10", Ntc01_Busse="3")
    assert len(form.refused()) == 19


def test_hourly_traffic_that_contradicts_the_categories_is_warned_about(project, tmp_path):
    counts = {f"N{period}c{suffix}": 0.0 for period in "tn" for suffix, _ in SWISS10_COLUMNS}
    counts |= {"Ntc03_Personenwagen": 405.0, "Ntc08_Lastwagen": 45.0, "Nnc03_Personenwagen": 50.0}
    sections = [section(1, Strassentyp="SS_50", P_Nt2=10.0, P_Nn2=0.0, **counts)]
    path = zurich_dataset(tmp_path / "z.gpkg", [{**VERSION, "Emissionsmodell": "sonROAD18"}], sections)
    layer = editable(project, path, SECTIONS)
    form = Form(layer, layer.getFeature(1))
    assert "contradict each other" not in form.notes()
    form.enter(Nt="900")
    assert "contradict each other" in form.notes()
    form.enter(Ntc03_Personenwagen="810", Ntc08_Lastwagen="90")
    assert "contradict each other" not in form.notes()
    form.enter(P_Nt2="20")
    assert "contradict each other" in form.notes()


def test_counts_are_saved_with_a_new_and_with_a_changed_section(project, tmp_path):
    version = {**VERSION, "Emissionsmodell": "sonROAD18"}
    layer = editable(project, path := zurich_dataset(tmp_path / "z.gpkg", [version], []), SECTIONS)
    names = [field.name() for field in layer.fields() if re.match(r"N[tn]c\d\d_", field.name())][:20]
    form = Form(layer, geometry=QgsGeometry.fromWkt("LineStringZ (2680000 1240000 400, 2680100 1240000 400)"))
    form.enter(Strassentyp="SS_50", Vt="50", Vn="50", Steigung="0")
    assert not form.can_confirm(), "it has no traffic"
    form.enter(**dict.fromkeys(names, "7"))
    assert (form.refused(), form.save(), layer.commitChanges(False)) == ([], True, True)
    form = Form(layer, layer.getFeature(1))
    assert form.widget("Ntc03_Personenwagen").text() == "7"
    form.enter(Ntc03_Personenwagen="412,5", Ntc11a="2")
    assert (form.save(), layer.commitChanges()) == (True, True)
    (stored,) = rows(path, SECTIONS)
    assert [stored[name] for name in ("Ntc01_Busse", "Ntc03_Personenwagen", "Ntc11a")] == [7, 412.5, 2]


def test_a_points_form_warns_and_a_date_and_a_remark_are_typed_as_usual(project, tmp_path):
    barrier = {"tid": "b", "LSW_Id": "1", "LSW_Typ": "Wand", "Linie": line((0, 0), (9, 0))}
    layers = add_dataset(
        project, zurich_dataset(tmp_path / "z.gpkg", points=[point(1)], Laermschutzwand_Linie=[barrier])
    ).layers
    layers["Ermittlung_Punkt"].startEditing()
    form = Form(layers["Ermittlung_Punkt"], layers["Ermittlung_Punkt"].getFeature(1))
    shown = [any("higher by night" in title for title in form.groups())]
    form.enter(Lr_Nacht="70")
    assert [*shown, any("higher by night" in title for title in form.groups())] == [False, True]

    (layer := layers["Laermschutzwand_Linie"]).startEditing()
    form = Form(layer, layer.getFeature(1))
    date = form.form.findChild(QLineEdit, "Erfasst_amText")
    for typed, refused in (("31.02.2025", ["Erfasst_am"]), ("1. März 2025", []), ("01.02.2025", [])):
        date.selectAll()
        date.insert(typed)
        assert form.refused() == refused
    assert (form.save(), layer.commitChanges()) == (True, True)
    assert rows(tmp_path / "z.gpkg", "Laermschutzwand_Linie")[0]["Erfasst_am"].replace("/", "-") == "2025-02-01"
    assert Form(layer, layer.getFeature(1)).form.findChild(QLineEdit, "Erfasst_amText").text() == "01.02.2025"

    layer = editable(project, federal_dataset(tmp_path / "f.gpkg", [federal_line(1)]))
    form = Form(layer, layer.getFeature(1))
    remark = form.form.findChild(QPlainTextEdit, "streetE_remarkText")
    assert (remark.toPlainText(), form.form.findChild(QLineEdit, "route_idText").text()) == ("", "")
    remark.insertPlainText("neu\nund mehr")
    form.form.findChild(QPlainTextEdit, "lrE_remarkText").insertPlainText("x")
    form.form.findChild(QPlainTextEdit, "lrE_remarkText").clear()
    assert (form.save(), layer.getFeature(1)["streetE_remark"], layer.getFeature(1)["lrE_remark"]) == (
        True,
        "neu\nund mehr",
        NULL,
    )


def counts(path):
    assert len(with_input(path, "inputdata_tram")) == len(rows(path, "inputdata_tram"))
    return [line["Nt"] for line in with_input(path)]


def merge(layer, ids_of):
    """As QGIS's tool does: the first line stays, with the attributes that the user chose."""
    first, second = layer.getFeatures()
    layer.beginEditCommand("merge")
    layer.deleteFeature(second.id())
    layer.changeGeometry(first.id(), first.geometry().combine(second.geometry()))
    layer.changeAttributeValues(first.id(), dict(list(enumerate((first, second)[ids_of].attributes()))[1:]))
    layer.endEditCommand()


@pytest.mark.parametrize(("ids_of", "kept"), [(0, 450), (1, 440)])
def test_a_merged_line_has_one_lines_ids_and_input_data_and_says_that_the_traffic_differed(
    federal, qgis_iface, ids_of, kept
):
    path, layer = federal
    merge(layer, ids_of)
    assert "The merged lines (1, 2) differ in their traffic" in said(qgis_iface)
    layer.undoStack().undo()
    assert layer.commitChanges(False)
    assert counts(path) == [450, 440]
    merge(layer, ids_of)
    assert layer.commitChanges()
    assert (counts(path), validate(path)) == ([kept], [])


def test_merging_equal_traffic_says_nothing_and_zurich_is_warned_too(project, qgis_iface, tmp_path):
    for name, other in (("same", 450.0), ("other", 9.0)):
        sections = [
            section(n, Linie=line((100 * n, 0), (100 * n + 100, 0)), Nt=count) for n, count in enumerate((450.0, other))
        ]
        merge(editable(project, zurich_dataset(tmp_path / f"{name}.gpkg", sections=sections), SECTIONS), 0)
        assert ("differ in their traffic" in said(qgis_iface)) == (name == "other")


def paste(layer, feature, shift=0):
    geometry = QgsGeometry(feature.geometry())
    geometry.translate(0, shift)
    copied = QgsVectorLayerUtils.QgsFeatureData(geometry, dict(list(enumerate(feature.attributes()))[1:]))
    layer.beginEditCommand("paste")
    layer.addFeatures(QgsVectorLayerUtils.createFeatures(layer, [copied]))
    layer.endEditCommand()
    QCoreApplication.processEvents()


def test_duplicate_paste_and_cut_copy_all_input_data(federal, project, tmp_path):
    path, layer = federal
    QgsVectorLayerUtils.duplicateFeature(layer, layer.getFeature(1), project)
    paste(layer, layer.getFeature(2))
    layer.selectByIds([2])
    paste(layer, layer.getFeature(2), shift=30)
    cut = layer.getFeature(1)
    layer.deleteFeature(1, QgsVectorLayer.DeleteContext(True, project))
    paste(layer, cut, shift=60)
    trams = [{"tid": "t9", "streetemission": "e9", **TRAM}]
    other = federal_dataset(
        tmp_path / "other.gpkg", [federal_line(9)], inputdata_EStl86=[stl86(9, Nt=430.0)], inputdata_tram=trams
    )
    paste(layer, add_dataset(project, other).layers["streetemission"].getFeature(1))
    assert layer.commitChanges()
    assert sorted(counts(path)) == [430, 440, 440, 440, 450, 450]
    assert [finding for finding in validate(path) if finding.severity == "error"] == []


def test_the_case_of_two_roads_is_duplicated_and_merged_without_an_orphan(shared, project, tmp_path):
    convert(shared / "cases" / "two-roads.xtf", path := tmp_path / "two.gpkg")
    tables = ("inputdata_EStl86", "inputdata_EsonRoad", "inputdata_tram")
    before, layer = [len(rows(path, table)) for table in tables], editable(project, path)
    for original in list(layer.getFeatures()):
        QgsVectorLayerUtils.duplicateFeature(layer, original, project)
    assert layer.commitChanges(False)
    assert [len(rows(path, table)) for table in tables] == [2 * count for count in before]
    layer.deleteFeatures([3, 4])
    merge(layer, 0)
    assert layer.commitChanges()
    assert [len(with_input(path, table)) for table in tables] == [1, 1, 1]


def test_undoing_a_deletion_brings_the_input_data_back(federal, project):
    path, layer = federal
    layer.deleteFeature(1, QgsVectorLayer.DeleteContext(True, project))
    QCoreApplication.processEvents()
    layer.undoStack().undo()
    assert layer.commitChanges()
    assert counts(path) == [450, 440]


def test_section_ends_show_only_while_editing(federal):
    _, layer = federal
    labels = [[item.label() for item in layer.renderer().legendSymbolItems()]]
    layer.rollBack()
    assert [*labels, [item.label() for item in layer.renderer().legendSymbolItems()]] == [
        ["Road", "Tunnel", "Section ends"],
        ["Road", "Tunnel"],
    ]
