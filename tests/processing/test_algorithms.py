"""The exchange and validation algorithms, run as the toolbox runs them."""

import json

import pytest
from qgis.core import QgsProcessingException, QgsProcessingUtils, QgsVectorLayer

from noise_cadastre.core import models
from support.datasets import content, filled_dataset, rows


def test_import_puts_styled_layers_into_one_group(run, project, solothurn, tmp_path, qgis_iface):
    results = run("importxtf", INPUT=solothurn, OUTPUT=tmp_path / "Seewen.gpkg")
    assert (results["ERRORS"], results["WARNINGS"]) == (0, 8)
    (group,) = project.layerTreeRoot().children()
    assert group.name() == "Seewen"
    assert [(node.name(), node.itemVisibilityChecked()) for node in group.children()] == [
        ("Points of determination, day", True),
        ("Points of determination, night", False),
        ("Legal points", True),
        ("Noise barriers", True),
        ("Emission lines", True),
        ("Tables", True),
    ]
    day, night = (node.layer() for node in group.children()[:2])
    assert day.renderer().classAttribute() == "day_exposure_limit_value"
    assert night.renderer().classAttribute() == "night_exposure_limit_value"
    assert project.crs().authid() == "EPSG:2056"
    assert qgis_iface.mapCanvas().extent().contains(day.extent())


@pytest.mark.parametrize("position", range(len(models.NAMES)))
def test_new_dataset_has_every_class(run, tmp_path, position):
    run("newdataset", MODEL=position, OUTPUT=tmp_path / "new.gpkg")
    name = ("federal", "zurich", "flanders", "citygml")[position]
    assert not any(content(tmp_path / "new.gpkg", name).values())
    assert run("validate", INPUT=tmp_path / "new.gpkg")["ERRORS"] == 0


def test_dataset_opens_styled_without_the_plugin(run, solothurn, tmp_path):
    run("importxtf", INPUT=solothurn, OUTPUT=tmp_path / "data.gpkg", LOAD=False)
    layer = QgsVectorLayer(f"{tmp_path / 'data.gpkg'}|layername=pointofdetermination", "any name", "ogr")
    assert layer.renderer().categories()[0].symbol().color().getRgb() == (255, 0, 0, 255)


@pytest.mark.parametrize(("kind", "name"), [("xtf", "out.xtf"), ("gdb", "out.gdb"), ("shp", "out"), ("shp", "out.zip")])
def test_export_and_import_algorithms_give_the_data_back(run, tmp_path, kind, name):
    start = filled_dataset(tmp_path / "start.gpkg", "zurich")
    assert run(f"export{kind}", INPUT=start, OUTPUT=tmp_path / name)["OUTPUT"] == str(tmp_path / name)
    run(f"import{kind}", INPUT=tmp_path / name, OUTPUT=tmp_path / "end.gpkg")
    assert content(tmp_path / "end.gpkg", "zurich") == content(start, "zurich")


def test_validate_gives_layer_report_and_json(run, solothurn, tmp_path):
    faulty = tmp_path / "faulty.xtf"
    text = solothurn.read_text(encoding="utf-8").replace("<Lr_day>61.0<", "<Lr_day>658<", 1)
    faulty.write_text(text.replace("1402,47,1", "&lt;script&gt;"), encoding="utf-8")
    results = run(
        "validate", INPUT=faulty, OUTPUT="TEMPORARY_OUTPUT", REPORT=tmp_path / "r.html", JSON=tmp_path / "r.json"
    )
    assert (results["ERRORS"], results["WARNINGS"]) == (1, 8)

    layer = QgsProcessingUtils.mapLayerFromString(results["OUTPUT"], results["context"])
    (error,) = (feature for feature in layer.getFeatures() if feature["severity"] == "error")
    assert error["message"] == "pointofdetermination <script>: Lr_day is 658, allowed is 0.0 to 120.0."
    assert error.geometry().asWkt(3) == "Point (2615666.895 1252455.458)"
    assert layer.featureCount() == 9

    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "Error: Value out of range (1)" in report
    assert "Warning: More people affected than live there (8)" in report
    assert "<script>" not in report
    assert len(json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))) == 9


def test_findings_never_replace_the_cadastre(run, tmp_path):
    dataset = filled_dataset(tmp_path / "data.gpkg", "federal")
    with pytest.raises(QgsProcessingException, match="is never changed"):
        run("validate", INPUT=dataset, OUTPUT=dataset)
    assert len(rows(dataset, "noisebarrier")) == 3


def test_unsaved_edits_stop_an_export(run, project, tmp_path):
    dataset = filled_dataset(tmp_path / "data.gpkg", "federal")
    layer = project.addMapLayer(QgsVectorLayer(f"{dataset}|layername=pointofdetermination", "My points", "ogr"))
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("Lr_day"), 61.5)
    with pytest.raises(QgsProcessingException, match="'My points' has unsaved edits"):
        run("exportxtf", INPUT=dataset, OUTPUT=tmp_path / "out.xtf")
    assert layer.commitChanges()
    run("exportxtf", INPUT=dataset, OUTPUT=tmp_path / "out.xtf")
    assert "<Lr_day>61.5<" in (tmp_path / "out.xtf").read_text(encoding="utf-8")


def test_a_target_that_is_open_in_the_project_stays_whole(run, solothurn, tmp_path):
    run("importxtf", INPUT=solothurn, OUTPUT=tmp_path / "data.gpkg")
    with pytest.raises(QgsProcessingException, match="is open in this project"):
        run("newdataset", MODEL=1, OUTPUT=tmp_path / "data.gpkg")
    assert len(rows(tmp_path / "data.gpkg", "pointofdetermination")) == 12
