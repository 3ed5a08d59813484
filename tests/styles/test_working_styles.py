"""The working styles of the Flemish and the CityGML model."""

import pytest
from qgis.core import QgsExpression, QgsExpressionContextUtils, QgsRenderContext, QgsVectorLayer

from noise_cadastre import convert, styles
from noise_cadastre.core import models
from noise_cadastre.core.dataset import blobs
from noise_cadastre.styles.apply import apply_style
from support.datasets import filled_dataset, write_dataset


def legend_entries(layer):
    """For each feature, the labels of the rules that draw it."""
    context, renderer = QgsRenderContext(), layer.renderer().clone()
    context.expressionContext().appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    renderer.startRender(context, layer.fields())
    labels, found = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}, []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found.append([labels[key] for key in renderer.legendKeysForFeature(feature, context) if key in labels])
        assert "[%" not in QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context.expressionContext())
    renderer.stopRender(context)
    return found


@pytest.mark.parametrize("model", ["flanders", "citygml"])
def test_every_object_is_drawn_once_whether_filled_or_empty(qgis_app, tmp_path, model):
    spatial = [cls.name for cls in models.model(model).classes if cls.geometry]
    assert {style.cls for style in styles.of_model(model)} == set(spatial)
    filled = filled_dataset(tmp_path / "filled.gpkg", model)
    empty = write_dataset(tmp_path / "empty.gpkg", model, {name: [{"tid": name}] * 3 for name in spatial})
    for style in styles.of_model(model):
        for path in (filled, empty):
            layer = QgsVectorLayer(f"{path}|layername={style.cls}", "any", "ogr")
            apply_style(layer, style.id)
            assert [len(labels) for labels in legend_entries(layer)] == [1, 1, 1], style.id


def test_an_immi_shapefile_is_recognised_and_drawn_by_the_right_period(qgis_app, tmp_path):
    counts = {f"Q_{kind}_{n}": q for n, q in (("1", 300), ("2", 10), ("3", 100)) for kind in ("LIGHT", "MID", "HEAVY")}
    road = {"tid": "r", "geometry": blobs.line(31370, [(150000, 190000, 0), (150010, 190000, 0)]), **counts}
    convert(write_dataset(tmp_path / "data.gpkg", "flanders", {"STRt": [road]}), tmp_path / "out", force=True)
    layer = QgsVectorLayer(str(tmp_path / "out" / "STRt.shp"), "any", "ogr")
    for choice, label in (
        ({}, "> 800 – 1600"),
        ({"period": "night"}, "≤ 50"),
        ({"name": "flanders_roads_evening"}, "> 200 – 400"),
    ):
        apply_style(layer, **choice)
        assert legend_entries(layer) == [[f"{label} /h"]]
