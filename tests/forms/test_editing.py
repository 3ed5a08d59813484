"""Splitting, pasting, deleting and saving, and the findings panel, on synthetic data."""

import html

import pytest
from qgis.core import QgsApplication, QgsGeometry, QgsPointXY, QgsVectorLayer, QgsVectorLayerUtils
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtWidgets import QLabel, QLineEdit, QListWidget, QPushButton, QTableView

from noise_cadastre import validate
from noise_cadastre.core import models
from noise_cadastre.core.capture.first_records import facts, new_cadastre, parent_classes
from noise_cadastre.core.dataset import blobs
from noise_cadastre.core.runtime.errors import InputError
from noise_cadastre.gui.starting import open_cadastre
from noise_cadastre.gui.workbench import Workbench
from noise_cadastre.project.layers import add_dataset
from support.datasets import filled_dataset, filled_objects, rows, write_dataset
from support.zurich import VERSION, section, zurich_dataset

EAST, NORTH = 2600000, 1200000


@pytest.fixture
def warnings(qgis_iface):
    qgis_iface.messageBar().messages = {level: [] for level in qgis_iface.messageBar().messages}
    return lambda: [text for texts in qgis_iface.messageBar().messages.values() for text in texts]


@pytest.fixture
def workbench(qgis_iface, project):
    made = Workbench(qgis_iface, None)
    yield made
    made.remove()


def listed(workbench):
    """The panel's findings, once its checks are done."""
    QCoreApplication.processEvents()
    while workbench.panel().is_busy:
        QCoreApplication.processEvents()
    return workbench.panel().findChild(QTableView, "findings").model().findings


@pytest.fixture
def federal(tmp_path, project, workbench):
    """Two parallel lines that differ only in their ids and their input data."""
    filled = filled_objects(models.model("federal"), 1, 2)
    lines, data = [], filled["inputdata_EStl86"]
    for n, line in enumerate(filled["streetemission"]):
        axis = blobs.line(2056, [(EAST, NORTH + 10 * n, 400), (EAST + 100, NORTH + 10 * n, 410)])
        ids = {"tid": line["tid"], "id_E": f"E{n}"}
        lines.append({**filled["streetemission"][0], **ids, "geometry_E": axis, "emodel_street": "k2w2"})
        lines[-1].update(lrEday=75.0 + 3 * n, lrEnight=68.0)
        data[n].update(Nt=100 * (n + 1), Nn=50, aDTF=1600 * (n + 1) + 400, P_Nt2=10, P_Nn2=5, Vt_str=60, Vn_str=60)
        data[n].update(roadsurface_correction=0, day_modelcorrection=0, night_modelcorrection=0)
    path = write_dataset(tmp_path / "data.gpkg", "federal", {"streetemission": lines, "inputdata_EStl86": data})
    layers = add_dataset(project, path).layers
    layers["streetemission"].startEditing()
    return path, layers["streetemission"], layers["inputdata_EStl86"]


def split(layer, east):
    layer.beginEditCommand("split")
    layer.splitFeatures([QgsPointXY(EAST + east, NORTH - 5), QgsPointXY(EAST + east, NORTH + 15)])
    layer.endEditCommand()


def test_each_part_of_a_split_has_its_own_ids_and_the_input_data_of_its_line(federal, workbench):
    path, lines, _ = federal
    split(lines, 50)
    split(lines, 25)
    split(lines, 75)
    assert lines.commitChanges()
    parts = rows(path, "streetemission")
    assert len({part[name] for part in parts for name in ("tid", "id_E")}) == 16
    traffic = {data["streetemission"]: data["Nt"] for data in rows(path, "inputdata_EStl86")}
    assert [traffic[part["tid"]] for part in parts] == [200 if "1200010" in p["geometry"] else 100 for p in parts]
    assert list(listed(workbench)) == validate(path) == []


def test_undoing_a_split_takes_the_copies_back(federal):
    _, lines, data = federal
    split(lines, 50)
    counts = [data.featureCount()]
    for step in (lines.undoStack().undo, lines.undoStack().redo, lines.rollBack):
        step()
        counts.append(data.featureCount())
    assert counts == [4, 2, 4, 2]


def test_three_pasted_features_and_a_duplicate_get_their_own_ids(federal, project):
    path, lines, _ = federal
    original = lines.getFeature(1)
    copied = QgsVectorLayerUtils.QgsFeatureData(original.geometry(), dict(enumerate(original.attributes())))
    lines.addFeatures(QgsVectorLayerUtils.createFeatures(lines, [copied] * 3))  # what Paste calls
    QgsVectorLayerUtils.duplicateFeature(lines, original, project)
    assert lines.commitChanges()
    assert len({line[name] for line in rows(path, "streetemission") for name in ("tid", "id_E")}) == 12
    assert [data["Nt"] for data in rows(path, "inputdata_EStl86")] == [100, 200, 100, 100, 100, 100]
    assert [finding.message for finding in validate(path) if finding.severity == "error"] == []


@pytest.mark.parametrize("rise", [134, 0.002])
def test_a_line_digitised_with_an_arc_is_saved_straight_within_a_centimetre(federal, rise):
    path, lines, _ = federal
    arc = f"CircularStringZ ({EAST} {NORTH} 0, {EAST + 500} {NORTH + rise} 0, {EAST + 1000} {NORTH} 0)"
    lines.addFeature(QgsVectorLayerUtils.createFeature(lines, QgsGeometry.fromWkt(arc)))
    assert lines.commitChanges()
    saved = rows(path, "streetemission")[-1]["geometry"]
    assert saved.startswith("LINESTRING Z")
    radius = (500**2 + rise**2) / (2 * rise)
    centre = QgsPointXY(EAST + 500, NORTH + rise - radius)
    with_middles = QgsGeometry.fromWkt(saved).densifyByCount(1)
    for place in with_middles.vertices():
        assert centre.distance(place.x(), place.y()) == pytest.approx(radius, abs=0.01)


def test_deleting_a_parent_deletes_its_children(federal, project):
    path, lines, _ = federal
    lines.deleteFeature(1, QgsVectorLayer.DeleteContext(True, project))
    assert lines.commitChanges()
    assert [data["Nt"] for data in rows(path, "inputdata_EStl86")] == [200]


@pytest.mark.parametrize(("deleted", "left"), [(1, "s2"), (2, "s1")], ids=["shown", "hidden"])
def test_deleting_a_zurich_version_deletes_its_sections(project, workbench, tmp_path, deleted, left):
    versions = [VERSION, {**VERSION, "tid": "v2", "Emi_Version_Id": "2", "Zustand_Art": "Planungshorizont"}]
    path = zurich_dataset(tmp_path / "data.gpkg", versions, [section(1), section(2, Version_Emission="2")])
    layers = add_dataset(project, path).layers
    layers["Version_Emission"].startEditing()
    layers["Version_Emission"].deleteFeature(deleted, QgsVectorLayer.DeleteContext(True, project))
    assert layers["Version_Emission"].commitChanges()
    assert not layers["Emissionsabschnitt_Linie"].isEditable() or layers["Emissionsabschnitt_Linie"].commitChanges()
    listed(workbench)
    assert [row["tid"] for row in rows(path, "Emissionsabschnitt_Linie")] == [left]


def test_children_go_with_a_deleted_line_and_follow_a_new_key(federal, workbench):
    path, lines, _ = federal
    lines.deleteFeature(1)
    lines.changeAttributeValue(2, lines.fields().indexOf("tid"), "other")
    assert lines.commitChanges()
    assert [(data["streetemission"], data["Nt"]) for data in rows(path, "inputdata_EStl86")] == [("other", 200)]


def test_a_bad_value_from_the_table_is_saved_and_reported_until_it_is_fixed(federal, workbench, warnings):
    path, lines, _ = federal
    lines.changeAttributeValue(2, lines.fields().indexOf("lrEday"), 658)
    assert lines.commitChanges(False)
    (finding,) = listed(workbench)
    message = "'Emission level, day' is 658, allowed is 0.0 to 120.0."
    assert finding.message.startswith("Section E1, ") and finding.message.endswith(message)
    assert message in html.unescape(warnings()[-1])
    assert rows(path, "streetemission")[1]["lrEday"] == 658
    lines.changeAttributeValue(2, lines.fields().indexOf("lrEday"), 78.0)
    assert lines.commitChanges()
    assert list(listed(workbench)) == []


def test_leaving_the_parent_never_discards_edits_of_its_children(federal, warnings):
    _, lines, data = federal
    data.changeAttributeValue(1, data.fields().indexOf("Nt"), 123)
    lines.rollBack()
    assert data.getFeature(1)["Nt"] == 123
    assert "still has unsaved edits" in warnings()[-1]


def test_nothing_listens_after_unloading(qgis_iface, project, tmp_path):
    lines = add_dataset(project, filled_dataset(tmp_path / "data.gpkg", "federal")).layers["streetemission"]
    signals = (lines.editingStarted, lines.afterCommitChanges, lines.editCommandEnded)
    lines.startEditing()
    before = [lines.receivers(signal) for signal in signals]
    workbench = Workbench(qgis_iface, None)
    workbench.panel().validate_active()
    assert [lines.receivers(signal) for signal in signals] != before
    workbench.remove()
    assert [lines.receivers(signal) for signal in signals] == before
    while QgsApplication.taskManager().countActiveTasks():
        QCoreApplication.processEvents()


def test_the_panel_counts_filters_and_zooms_among_100_000_findings(workbench, project, qgis_iface, tmp_path):
    points = [
        {
            "tid": f"p{n}",
            "Punkt": blobs.point(2056, EAST + n, NORTH, 400),
            "Lr_Tag": 658,
            "Ermittlung_Punkt_Id": f"P{n}",
        }
        for n in range(20_000)
    ]
    add_dataset(project, write_dataset(tmp_path / "data.gpkg", "zurich", {"Ermittlung_Punkt": points}))
    panel = workbench.panel()
    panel.validate_active()
    assert panel.is_busy
    assert len(listed(workbench)) == 100_000
    assert panel.findChild(QLabel, "verdict").text() == "Errors: 100000. Warnings: 0."
    rules = panel.findChild(QListWidget, "rules")
    titles = ["All (100000)", "Mandatory value missing (80000)", "Value out of range (20000)"]
    assert [rules.item(row).text() for row in range(rules.count())] == titles
    rules.setCurrentRow(2)
    panel.findChild(QLineEdit, "filter").setText("p12345:")
    assert [(finding.rule, finding.id) for finding in listed(workbench)] == [("range", "p12345")]
    qgis_iface.mapCanvas().setDestinationCrs(project.crs())
    panel.findChild(QTableView, "findings").selectRow(0)
    assert QgsGeometry.fromPointXY(qgis_iface.mapCanvas().center()).asWkt(0) == f"Point ({EAST + 12345} {NORTH})"

    panel.findChild(QPushButton, "validate").click()
    panel.findChild(QPushButton, "cancel").click()
    assert len(listed(workbench)) == 1, "a cancelled check leaves the earlier findings"


@pytest.mark.parametrize("name", models.NAMES)
def test_a_new_cadastre_has_its_first_records_and_opens_ready(qgis_iface, project, tmp_path, name):
    model, filled = models.model(name), filled_objects(models.model(name), 1, 1)
    records = {c.name: {a.name: filled[c.name][0][a.name] for a in facts(model, c)} for c in parent_classes(model)}
    new_cadastre(tmp_path / "new.gpkg", name, records)
    assert all(len(rows(tmp_path / "new.gpkg", table)) == 1 for table in records)
    # A federal calculation needs a point.
    assert {finding.rule for finding in validate(tmp_path / "new.gpkg")} <= {"cardinality"}
    open_cadastre(qgis_iface, tmp_path / "new.gpkg")
    assert project.snappingConfig().enabled()
    assert project.crs().authid() == f"EPSG:{model.epsg}"
    assert len(project.relationManager().relations()) == sum(len(cls.links) for cls in model.classes)


def test_missing_facts_and_foreign_files_get_a_message(qgis_iface, project, warnings, tmp_path):
    with pytest.raises(InputError, match="Reference year is mandatory"):
        new_cadastre(tmp_path / "new.gpkg", "zurich", {"Version_Emission": {}})
    assert not (tmp_path / "new.gpkg").exists()
    (tmp_path / "other.gpkg").write_text("something else")
    open_cadastre(qgis_iface, tmp_path / "other.gpkg")
    assert "is not a Noise Cadastre dataset" in warnings()[-1]
    assert not project.mapLayers()


def test_the_parts_of_a_flemish_line_are_marked_as_split(project, workbench, tmp_path):
    road = {**filled_objects(models.model("flanders"), 1, 1)["STRt"][0], "NAME": "N16"}
    road["geometry"] = blobs.line(31370, [(150_000, 200_000, 0), (150_100, 200_000, 0)])
    path = write_dataset(tmp_path / "data.gpkg", "flanders", {"STRt": [road]})
    lines = add_dataset(project, path).layers["STRt"]
    lines.startEditing()
    lines.beginEditCommand("split")
    lines.splitFeatures([QgsPointXY(150_050, 199_990), QgsPointXY(150_050, 200_010)])
    lines.endEditCommand()
    assert lines.commitChanges()
    assert ["*" in row["NAME"] and "N16" in row["NAME"] for row in rows(path, "STRt")] == [True, True]
