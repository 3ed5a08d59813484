"""The forms, as QGIS builds them from a dataset."""

import random
import shutil

import pytest
from osgeo import gdal
from qgis.core import (
    NULL,
    QgsAttributeEditorContainer,
    QgsFeature,
    QgsFieldConstraints,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QDate
from qgis.PyQt.QtWidgets import QLabel

import noise_cadastre as nc
from noise_cadastre.core import models
from noise_cadastre.core.dataset.editor import editing
from noise_cadastre.core.dataset.store import Dataset
from noise_cadastre.core.models.swiss import PER_DAY, PER_HOUR
from noise_cadastre.core.models.types import Boolean, Codelist, Date, Link, Number, Text
from noise_cadastre.forms.relations import is_embedded
from noise_cadastre.processing.algorithm import FeedbackJob
from noise_cadastre.project.layers import add_dataset, show_view
from noise_cadastre.project.view import Choice
from support import datasets, years
from support.datasets import filled_dataset, rows, write_dataset
from support.forms import Form

HARD = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthHard
SECTIONS = "Emissionsabschnitt_Linie"


@pytest.fixture(scope="module", autouse=True)
def widgets(qgis_app):
    if not QgsGui.editorWidgetRegistry().factories():
        QgsGui.editorWidgetRegistry().initEditors()


def stored_layers(project, plain, model):
    """As QGIS opens them without the plugin, after the file was moved and renamed."""
    dressed, moved = plain.with_name("dressed.gpkg"), plain.parent / "else where" / "Lärm.gpkg"
    with editing(plain, dressed, FeedbackJob(QgsProcessingFeedback())):
        moved.parent.mkdir()
    shutil.move(dressed, moved)
    names = [*models.model(model).by_name, "nc_yes_no"]
    return {name: project.addMapLayer(QgsVectorLayer(f"{moved}|layername={name}", name, "ogr")) for name in names}


def passes(layer, feature, name, value):
    changed = QgsFeature(feature)
    changed[name] = value
    return QgsVectorLayerUtils.validateAttribute(layer, changed, layer.fields().indexOf(name), HARD)[0]


def bad_values(model, cls, attribute):
    kind = attribute.type
    if attribute.mandatory:
        yield from (NULL, "")
    if isinstance(kind, Number):
        step = 10 ** -(3 if kind.decimals is None else kind.decimals)
        yield "loud"
        yield from [kind.minimum - step] if kind.minimum is not None else []
        yield from [kind.maximum + step] if kind.maximum is not None else []
        yield from [(kind.minimum or 0) + step / 2] if kind.decimals is not None else []
    elif isinstance(kind, Text):
        yield "a\x07b"
        yield from ["x" * (kind.length + 1)] if kind.length else []
        yield from ["a\nb", "a\n"] if not kind.multiline else []
        yield from ["%%"] if kind.pattern else []
    elif isinstance(kind, Codelist) and kind.codes:
        yield from ("no such code", kind.codes[0].value + ".0", str(kind.unlabelled.stop or -7))
    elif isinstance(kind, Boolean):
        yield from (2, "perhaps")
    elif isinstance(kind, Date):
        yield "2019-02-30"
        yield from [QDate.fromString(kind.earliest, "yyyy-MM-dd").addDays(-1)] if kind.earliest > "1" else []
    elif isinstance(kind, Link) and not is_embedded(model, cls, kind):
        yield "no such parent"


def good_values(cls, attribute):
    kind = attribute.type
    if any(rule.severity == "error" and f'"{attribute.name}"' in rule.broken_when for rule in cls.rules):
        return
    if not attribute.mandatory and not attribute.required_when:
        yield NULL
    if isinstance(kind, Codelist):
        yield from (*kind.by_value, *map(str, kind.unlabelled[::1000]))
    elif isinstance(kind, Number):
        yield from (limit for limit in (kind.minimum, kind.maximum) if limit is not None)
        yield datasets.value(random.Random(1), kind)
    elif isinstance(kind, Boolean):
        yield from (True, False)


@pytest.mark.parametrize("name", models.NAMES)
def test_every_attribute_takes_valid_values_and_refuses_each_kind_of_invalid_one(project, tmp_path, name):
    model = models.model(name)
    layers = stored_layers(project, filled_dataset(tmp_path / "data.gpkg", name), name)
    wrong = []
    for cls in model.classes:
        layer = layers[cls.name]
        layer.startEditing()
        feature = layer.getFeature(1)
        form = Form(layer, feature)
        assert form.refused() == []
        assert form.names() == {"tid", *(attribute.name for attribute in cls.fields)}
        assert form.save()
        assert not layer.isModified(), "opening and confirming a form changes nothing"
        for attribute in cls.fields:
            index = layer.fields().indexOf(attribute.name)
            assert layer.attributeAlias(index) == attribute.caption
            assert layer.constraintDescription(index).startswith(attribute.number) or not layer.constraintExpression(
                index
            )
            if int(gdal.VersionInfo()) >= 3070000:
                assert layer.fields().at(index).comment() == attribute.number
            cases = [(value, False) for value in bad_values(model, cls, attribute)]
            cases += [(value, True) for value in (feature[attribute.name], *good_values(cls, attribute))]
            wrong += [
                (cls.name, attribute.name, v) for v, good in cases if passes(layer, feature, attribute.name, v) != good
            ]
    assert wrong == []


@pytest.mark.parametrize("name", models.NAMES)
def test_only_ids_and_parents_are_preset_and_no_level_or_traffic_carries_over(project, tmp_path, name):
    layers = add_dataset(project, filled_dataset(tmp_path / "data.gpkg", name)).layers
    for cls in models.model(name).classes:
        layer = layers[cls.name]
        new = QgsVectorLayerUtils.createFeature(layer)
        for attribute in cls.fields:
            if new[attribute.name] != NULL:
                assert attribute.label.endswith((" id", "number")) or isinstance(attribute.type, Link)
            if isinstance(attribute.type, Number) and attribute.type.unit in ("dB(A)", "%", "1/h", PER_HOUR, PER_DAY):
                assert not layer.editFormConfig().reuseLastValue(layer.fields().indexOf(attribute.name))


def versions(*emission_models):
    return [
        {
            "tid": f"v{n}",
            "Emi_Version_Id": f"V{n}",
            "Emi_Version": f"Version {n}",
            "Emissionsmodell": model,
            "Gemeinde_Nr": 261,
        }
        for n, model in enumerate(emission_models)
    ]


@pytest.fixture
def open_layers(project, tmp_path):
    def open_all(model, objects):
        path = write_dataset(tmp_path / "data.gpkg", model, objects)
        layers = stored_layers(project, path, model)
        for layer in layers.values():
            layer.startEditing()
        return layers

    return open_all


USUAL = {"Lre_Tag": "75.3", "Lre_Nacht": "66", "Steigung": "-1.5", "OK": "yes"}
HOURLY = {"Nt": "400", "Nn": "60", "P_Nt2": "10", "P_Nn2": "5"}


def test_a_usual_section_takes_eight_entries_and_keeps_decimals_and_blanks(open_layers):
    layer = open_layers("zurich", {"Version_Emission": versions("StL86Plus")})[SECTIONS]
    form = Form(layer)
    form.enter(**USUAL)
    assert form.refused() == ["Nt"], "no traffic yet"
    form.enter(Nt="400")
    assert form.refused() == ["Nn", "P_Nn2", "P_Nt2"], "a group is filled completely or not at all"
    form.enter(**HOURLY)
    assert form.refused() == []
    assert form.save()
    assert layer.commitChanges()
    (section,) = rows(layer.source().partition("|")[0], SECTIONS)
    assert section.pop("tid") != section.pop("Emi_Abschnitt_Id")
    numbers = {name: float(text) for name, text in {**USUAL, **HOURLY}.items() if name != "OK"}
    assert section == {**numbers, "OK": "Ja", "Version_Emission": "V0", "Gemeinde_Nr": 261}


def test_an_untouched_list_or_link_is_not_set_to_its_first_entry(open_layers):
    form = Form(open_layers("zurich", {"Version_Emission": versions("StL86Plus", "sonROAD18")})[SECTIONS])
    assert "Version_Emission" in form.refused()
    assert form.choices("Version_Emission")[1:] == ["Version 0", "Version 1"]
    assert form.choices("OK") == ["", "no", "yes"]


def test_a_chosen_version_stays_while_other_fields_are_filled(open_layers):
    form = Form(open_layers("zurich", {"Version_Emission": versions("StL86Plus", "sonROAD18")})[SECTIONS])

    form.enter(Version_Emission="Version 0")
    form.enter(**USUAL, **HOURLY)

    assert "Version_Emission" not in form.refused()


def test_a_new_section_gets_the_version_that_is_shown_and_a_free_number(tmp_path, qgis_new_project):
    path, project = years.town(tmp_path, roads=[years.road(7)]), QgsProject.instance()
    nc.project_traffic(path, None, 2045, new_id="2")
    layer = add_dataset(project, path).layers[SECTIONS]
    presets = []

    for state in (years.HORIZON, "Istzustand"):
        with Dataset.open(path) as dataset:
            show_view(project, dataset, Choice(state))
        new = QgsVectorLayerUtils.createFeature(layer, context=layer.createExpressionContext())
        presets.append((new["Version_Emission"], new["Emi_Abschnitt_Id"]))

    assert presets == [("2", "8"), ("1", "8")]
    assert not layer.editFormConfig().reuseLastValue(layer.fields().indexOf("Version_Emission"))


def test_groups_show_when_they_apply_or_hold_a_value(open_layers):
    form = Form(open_layers("zurich", {"Version_Emission": versions("StL86Plus", "sonROAD18")})[SECTIONS])
    optional = {"Hourly traffic", "Daily traffic", "SWISS10 categories", "Road type", "Bridge", "Tram"}
    form.enter(Version_Emission="Version 0")
    assert form.groups() & optional == {"Hourly traffic", "Daily traffic"}
    assert "Further vehicles" not in form.tabs()
    form.enter(Version_Emission="Version 1")
    assert form.groups() & optional == optional - {"Bridge", "Tram"}
    assert "Further vehicles" in form.tabs()
    assert "Strassentyp" in form.refused()
    form.enter(DTV="900", Bruecke="yes")
    assert form.groups() & optional == {"Daily traffic", "Road type", "Bridge"}
    form.enter(Zusatzbreite_Links="2", Bruecke="no")
    assert "Bridge" in form.groups()


def test_yes_and_no_are_stored_as_such(open_layers):
    layer = open_layers("federal", {})["streetemission"]
    form = Form(layer)
    assert {"level_acquisition", "tunnel"} <= set(form.refused())
    form.enter(level_acquisition="no", tunnel="yes", lrEday="70", lrEnight="60", emodel_street="other", tram_noise="no")
    assert form.save()
    assert layer.commitChanges()
    (line,) = rows(layer.source().partition("|")[0], "streetemission")
    assert (line["level_acquisition"], line["tunnel"], line.get("bridge")) == (False, True, None)
    assert Form(layer, layer.getFeature(1)).widget("tunnel").currentText() == "yes"


def test_an_imported_wrong_value_is_refused_but_not_lost(open_layers):
    point = {"tid": "p", "Lr_Tag": 658.25, "Ermittlungsort": "Dach", "Ausbreitungsberechnung": "gone"}
    layer = open_layers("zurich", {"Ermittlung_Punkt": [point]})["Ermittlung_Punkt"]
    form = Form(layer, layer.getFeature(1))
    assert {"Lr_Tag", "Ermittlungsort", "Ausbreitungsberechnung"} <= set(form.refused())
    form.enter(Adresse="Weg 1")
    form.save()
    assert [layer.getFeature(1)[name] for name in point] == list(point.values())


def test_a_tooltip_gives_the_number_and_says_what_is_allowed(open_layers):
    form = Form(open_layers("zurich", {})["Ermittlung_Punkt"])
    for level in ("61.5", "658"):
        form.enter(Lr_Tag=level)
        tips = "".join(label.toolTip() for label in form.form.findChildren(QLabel))
        assert "ZL04: Mandatory. From 0.0 to 100.0. Decimals: at most 1." in tips


def test_a_federal_line_offers_the_input_data_that_applies_or_exists(project, tmp_path):
    objects = {
        "streetemission": [{"tid": "a", "emodel_street": "k2w2", "tram_noise": "k6w1"}],
        "inputdata_EStl86": [{"tid": "i", "streetemission": "a", "Nt": 400.0}],
    }
    layer = add_dataset(project, write_dataset(tmp_path / "data.gpkg", "federal", objects)).layers["streetemission"]
    layer.startEditing()
    form = Form(layer, layer.getFeature(1))
    assert [tab for tab in form.tabs() if "Input" in tab] == ["Input data StL86+"]
    form.enter(emodel_street="sonROAD", tram_noise="yes, on the road")
    assert [tab[11:] for tab in form.tabs() if "Input" in tab] == ["sonROAD", "StL86+", "tram"]


def test_day_and_night_stand_side_by_side(open_layers):
    def boxes(container):
        for child in container.children():
            if isinstance(child, QgsAttributeEditorContainer):
                yield from (child, *boxes(child))

    config = open_layers("zurich", {})[SECTIONS].editFormConfig()
    (box,) = (box for box in boxes(config.invisibleRootContainer()) if box.name() == "Hourly traffic")
    assert (box.columnCount(), [field.name() for field in box.children()]) == (2, ["Nt", "Nn", "P_Nt2", "P_Nn2"])


def test_two_cadastres_in_one_project_keep_to_their_own_parents(project, tmp_path):
    for name, count in (("a", 1), ("b", 2)):
        parents = [{"tid": f"c{n}", "LBK_Id": f"{name}{n}"} for n in range(count)]
        path = write_dataset(tmp_path / f"{name}.gpkg", "zurich", {"Ausbreitungsberechnung": parents})
        form = Form(add_dataset(project, path).layers["Ermittlung_Punkt"])
        assert len(form.choices("Ausbreitungsberechnung")) == 1 + count
        assert ("Ausbreitungsberechnung" in form.refused()) == (count > 1)
    assert len(project.relationManager().relations()) == 4
