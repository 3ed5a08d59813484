"""What other programs make of a dataset."""

import pytest
from osgeo import gdal
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from noise_cadastre import convert, validate
from noise_cadastre.core import models
from noise_cadastre.core.formats.glance import looks_like_cadastre
from noise_cadastre.core.models.spelling import match_fields
from noise_cadastre.project.layers import add_dataset
from support.datasets import content, filled_dataset, rows
from support.zurich import CALCULATION, box, point, write_layer, zurich_dataset


@pytest.mark.parametrize("model", models.SWISS)
@pytest.mark.parametrize(("name", "driver"), [("copy.gpkg", "GPKG"), ("copy", "ESRI Shapefile")])
def test_a_copy_by_ogr2ogr(tmp_path, model, name, driver):
    source = filled_dataset(tmp_path / "in.gpkg", model)
    options = ["ENCODING=UTF-8"] * (driver != "GPKG")
    assert gdal.VectorTranslate(str(tmp_path / name), str(source), format=driver, layerCreationOptions=options)
    assert looks_like_cadastre(tmp_path / name)
    convert(tmp_path / name, tmp_path / "back.gpkg")

    def comparable(path):
        """GDAL cuts a shapefile's long texts."""
        cut = (lambda value: value.strip()[:20].strip()) if driver != "GPKG" else str
        return {
            table: [
                {
                    key: cut(value) if isinstance(value, str) and key != "geometry" else value
                    for key, value in row.items()
                }
                for row in found
            ]
            for table, found in content(path, model).items()
        }

    assert comparable(tmp_path / "back.gpkg") == comparable(source)


def test_cut_names_in_another_order_are_not_guessed():
    model = models.model("zurich")
    match = match_fields(model, model.by_name["Ermittlung_Punkt"], ["Lr_Tag", "Modellko_1", "Modellkorr"])
    assert (match.columns, list(match.ambiguous)) == ({"Lr_Tag": "Lr_Tag"}, ["Modellkorr"])


@pytest.mark.parametrize("model", models.SWISS)
def test_package_layers_has_the_day_and_the_night_layer_of_one_table(project, tmp_path, model):
    source = filled_dataset(tmp_path / "in.gpkg", model)
    add_dataset(project, source)
    for layer in project.mapLayers().values():
        layer.setDataSource(layer.source().partition("|subset")[0], layer.name(), "ogr")  # all states
    registry, context = QgsApplication.processingRegistry(), QgsProcessingContext()
    if not registry.providerById("native"):
        registry.addProvider(QgsNativeAlgorithms())
    context.setProject(project)
    given = {"LAYERS": list(project.mapLayers().values()), "OUTPUT": str(tmp_path / "package.gpkg")}
    assert registry.createAlgorithmById("native:package").run(given, context, QgsProcessingFeedback())[1]
    convert(tmp_path / "package.gpkg", tmp_path / "back.gpkg")
    assert content(tmp_path / "back.gpkg", model) == content(source, model)


def test_a_link_that_holds_the_parents_name_resolves_if_that_is_unique(tmp_path):
    calculations = [{**CALCULATION, "tid": f"c{n}", "LBK_Id": str(n), "LBK_Name": name} for n, name in enumerate("abb")]
    points = [point(n, Ausbreitungsberechnung=name) for n, name in enumerate(["a", "b", "2"])]
    convert(
        zurich_dataset(tmp_path / "in.gpkg", calculations=calculations, points=points), tmp_path / "out", force=True
    )
    convert(tmp_path / "out", tmp_path / "back.gpkg")
    assert [row["Ausbreitungsberechnung"] for row in rows(tmp_path / "back.gpkg", "Ermittlung_Punkt")] == [
        "0",
        "b",
        "2",
    ]


def test_the_reported_export_of_displayed_values(shared):
    assert [finding for finding in validate(shared / "cases" / "displayed-values") if finding.severity == "error"] == []


def test_a_glance_tells_a_cadastre_from_other_files(tmp_path):
    source = filled_dataset(tmp_path / "in.gpkg", "zurich")
    for name in ("a.xtf", "a.gdb", "a.zip", "a"):
        convert(source, tmp_path / name)
        assert looks_like_cadastre(tmp_path / name)
    (tmp_path / "broken.gpkg").write_text("no database")
    write_layer(tmp_path / "houses.gpkg", [(box(0, 0, 9, 9), {"name": "a", "height": 3.0, "id": 1})])
    assert not any(looks_like_cadastre(tmp_path / name) for name in ("broken.gpkg", "houses.gpkg", "missing.xtf"))
