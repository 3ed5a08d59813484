"""Edits that are saved in QGIS, and algorithms that run on an open cadastre."""

import json

import pytest
from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayerUtils,
)
from qgis.gui import QgsAttributeEditorContext
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtWidgets import QGroupBox, QPushButton

import noise_cadastre as nc
from noise_cadastre.gui.workbench import Workbench
from noise_cadastre.project.layers import add_dataset
from support.cadastres import (
    ALARM,
    ANALYSIS,
    POINTS,
    STREET,
    bands,
    by_tid,
    cadastre,
    dump,
    edit,
    residents,
    rules,
    zones,
)
from support.datasets import rows
from support.forms import Form
from support.zurich import EAST, NORTH, zurich_dataset


@pytest.fixture
def workbench(qgis_iface, project, provider):
    made = Workbench(qgis_iface, None)
    yield made
    made.remove()


def wait(workbench):
    QCoreApplication.processEvents()
    while workbench.panel().is_busy:
        QCoreApplication.processEvents()


def fid_of(layer, tid):
    return next(layer.getFeatures(QgsFeatureRequest().setFilterExpression(f"tid = '{tid}'"))).id()


def assessment(workbench):
    return workbench.panel().findChild(QGroupBox, "assessment").stage


@pytest.fixture
def opened(tmp_path, project, workbench):
    path = cadastre(tmp_path)
    return path, add_dataset(project, path).layers


def test_a_point_that_is_moved_deleted_or_added_takes_its_results_along(opened, workbench):
    path, layers = opened
    before, points = dump(path), layers[POINTS]
    points.startEditing()
    points.changeGeometry(fid_of(points, "p30"), QgsGeometry.fromWkt(f"PointZ ({EAST + 90} {NORTH} 402)"))
    points.deleteFeature(fid_of(points, "p20"))
    form = Form(points, QgsVectorLayerUtils.createFeature(points, QgsGeometry.fromWkt(f"PointZ ({EAST} {NORTH} 402)")))
    form.form.setMode(QgsAttributeEditorContext.Mode.AddFeatureMode)
    form.enter(Lr_Tag="71", Lr_Nacht="50", Ermittlungsort="Fassadenpunkt", EGID="1")
    assert (form.refused(), form.save()) == ([], True), "the class is not asked for"
    assert points.commitChanges()
    wait(workbench)
    assert bands(path) == [(2, 11, 0)]
    assert rules(path) == [("warning", "residents-unmatched", ""), ("warning", "stale-level", "p30")]
    assert points.featureCount() == len(rows(path, POINTS)) == 4 + 3 + 2
    nc.undo(path)
    assert dump(path) == before


def test_a_level_set_in_the_form_and_an_edit_of_the_calculation(opened, workbench):
    path, layers = opened
    points, calculations = layers[POINTS], layers["Ausbreitungsberechnung"]
    points.startEditing()
    form = Form(points, points.getFeature(fid_of(points, "p20")))
    form.enter(work_es_set="IV")
    assert form.save()
    calculations.startEditing()
    calculations.changeAttributeValue(1, calculations.fields().indexOf("Referenzjahr"), 2030)
    assert points.commitChanges()
    assert calculations.commitChanges()
    wait(workbench)
    assert (bands(path), [row["Referenzjahr"] for row in layers[ANALYSIS].getFeatures()]) == ([(0, 0, 13)], [2030])


def test_the_panel_notices_an_edit_from_outside_and_its_button_mends_it(opened, workbench):
    path, layers = opened
    edit(path, "p10", Lr_Tag=72.0)
    workbench.panel().validate_active()
    wait(workbench)
    stage = assessment(workbench)
    assert (stage.status, stage.button, stage.details[0]) == (
        "Out of date",
        "Update results",
        "Points that are now at the alarm value: 1.",
    )
    workbench.panel().findChild(QGroupBox, "assessment").findChild(QPushButton).click()
    wait(workbench)
    assert layers[POINTS].getFeature(fid_of(layers[POINTS], "p10-max"))["Belastungsgrenzwert"] == ALARM


def test_an_edit_of_a_cadastre_without_a_basis_changes_nothing_else(tmp_path, project, workbench):
    path = zurich_dataset(tmp_path / "a.gpkg", points=STREET)
    points = add_dataset(project, path).layers[POINTS]
    points.startEditing()
    points.changeAttributeValue(1, points.fields().indexOf("Lr_Tag"), 72.0)
    assert points.commitChanges()
    wait(workbench)
    assert (nc.history(path), len(rows(path, POINTS)), assessment(workbench).button) == ([], 4, "Name the zones…")


def test_steps_in_place_keep_one_group_and_show_what_is_not_assessed(run, project, tmp_path):
    def names():
        return [[node.name() for node in group.children()][:2] for group in project.layerTreeRoot().children()]

    path = zurich_dataset(tmp_path / "a.gpkg", points=STREET)
    points = add_dataset(project, path).layers[POINTS]
    assert names() == [["Points not yet assessed", "Points of determination"]]
    results = run("update", INPUT=path, **zones(tmp_path), **residents(tmp_path), WHOLE_DECIBELS=1)
    assert (results["OUTPUT"], results["REPLACED"], names()) == (
        str(path),
        0,
        [["Points of determination", "Burden by road section"]],
    )
    assert (points.featureCount(), "work_es_set" in Form(points, points.getFeature(1)).names()) == (10, True)
    run("assess", INPUT=path, FALLBACK_LEVEL=1)
    run("update", INPUT=path, FORGET=[3])
    steps = json.loads(run("history", INPUT=path)["HISTORY"])
    assert [(step["step"], step["parameters"].get("WHOLE_DECIBELS")) for step in steps] == [
        ("update", True),
        ("assess", None),
        ("update", None),
    ]
    points.startEditing()
    points.changeAttributeValue(1, points.fields().indexOf("Lr_Tag"), 72.0)
    with pytest.raises(QgsProcessingException, match="unsaved edits"):
        run("undo", INPUT=path)
    points.rollBack()
    for _ in steps:
        run("undo", INPUT=path)
    assert (points.featureCount(), names()[0][0]) == (4, "Points not yet assessed")


@pytest.mark.parametrize(("level", "layers"), [("61", 0), ("661", 1)])
def test_the_rejects_are_opened_only_if_there_are_any(run, project, tmp_path, level, layers):
    (tmp_path / "levels.csv").write_text(f"Ermittlung_Punkt_Id;Lr_Tag\n10;{level}\n")
    rejects = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    results = run("loadlayer", INPUT=cadastre(tmp_path), FILE=tmp_path / "levels.csv", UPDATE=True, REJECTS=rejects)
    assert list(results["context"].layersToLoadOnCompletion()) == [results["REJECTS"]] * layers


def test_a_released_model_that_does_not_use_a_steps_output_leaves_its_input_alone(provider, tmp_path):
    path = zurich_dataset(tmp_path / "a.gpkg", points=STREET)
    child, model = QgsProcessingModelChildAlgorithm("noisecadastre:assess"), QgsProcessingModelAlgorithm("test")
    for name, value in {"INPUT": path, **zones(tmp_path)}.items():
        child.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromStaticValue(str(value))])
    model.addChildAlgorithm(child)
    assert model.run({}, QgsProcessingContext(), QgsProcessingFeedback())[1]
    assert {row["Belastungsgrenzwert"] for row in by_tid(path).values()} == {"Nicht_berechnet"}


def test_a_form_learns_of_a_basis_that_another_program_gave(tmp_path, project, workbench):
    path = zurich_dataset(tmp_path / "a.gpkg", points=STREET)
    points = add_dataset(project, path).layers[POINTS]
    nc.update(path, zones(tmp_path))
    points.startEditing()
    assert Form(points, points.getFeature(fid_of(points, "p10-max"))).refused() == ["work_derived_from"]
