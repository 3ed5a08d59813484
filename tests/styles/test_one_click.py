"""Styling layers that other programs made, and the printed map."""

import subprocess

import numpy as np
import pytest
from checkout import ROOT
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtGui import QImage
from write_styles import repeatable

from noise_cadastre import convert, styles
from noise_cadastre.core.runtime import language
from noise_cadastre.styles.apply import current_style
from noise_cadastre.styles.qml import style_file
from support.datasets import filled_dataset
from support.rendering import LINE, POINT, is_broken, middle, picture
from support.zurich import box, point, section, write_layer, zurich_dataset

ORANGE, GREEN = (255, 175, 0), (55, 170, 0)


def foreign(project, tmp_path, wkt, values, name="export.gpkg"):
    driver = "GPKG" if name.endswith("gpkg") else "ESRI Shapefile"
    path = write_layer(tmp_path / name, [(wkt, values)], driver, options=["ENCODING=UTF-8"] * (driver != "GPKG"))
    return project.addMapLayer(QgsVectorLayer(str(path), "Theirs", "ogr"))


@pytest.mark.parametrize(
    ("values", "name", "colour"),
    [
        ({"exposure_limit_value_d": "k8w2"}, "a.gpkg", ORANGE),
        ({"LR_DAY": 61.0, "DAY_EXPOSURE_LIMIT_VALUE": 8002}, "a.gpkg", ORANGE),
        ({"lr_day": 61.0, "limit_day": "8002"}, "a.shp", ORANGE),
        ({"day_exposu": " K8W2"}, "a.shp", ORANGE),
        ({"limit_day": "<PW"}, "a.shp", GREEN),
        ({"limit_day": "≤ VP"}, "a.shp", GREEN),
        ({"limit_day": ">= VLI, < VA"}, "a.gpkg", ORANGE),
        ({"limit_day": "nessun GS"}, "a.gpkg", (0, 110, 255)),
        ({"ORT": "dominanter_punkt", "GRENZWERT": "Alarmwert überschritten", "LR_TN": "66,8"}, "a.shp", (255, 0, 0)),
    ],
)
def test_foreign_layer_is_styled_and_left_alone(run, project, tmp_path, values, name, colour):
    layer = foreign(project, tmp_path, POINT, values, name)
    before = next(layer.getFeatures()).attributes()
    run("applystyle", INPUT=layer.id())
    assert middle(picture(layer, 2000)) == colour
    assert next(layer.getFeatures()).attributes() == before
    assert not layer.isModified()


def test_tunnel_as_text(run, project, tmp_path):
    layer = foreign(project, tmp_path, LINE, {"lrEday": 70.0, "lrEnight": 60.0, "TUNNEL": "oui"})
    run("applystyle", INPUT=layer.id())
    assert is_broken(picture(layer, 2000))


def test_a_missing_field_is_named(run, project, tmp_path):
    layer = foreign(project, tmp_path, POINT, {"Lr_day": 61.0, "Lr_night": 50.0, "ID_pod": "1"})
    with pytest.raises(QgsProcessingException, match="Theirs lacks the field day_exposure_limit_value"):
        run("applystyle", INPUT=layer.id())
    run("applystyle", INPUT=layer.id(), STYLE=1 + list(styles.TITLES).index("federal_point_levels_night"))
    assert current_style(layer) == "federal_point_levels_night"


def test_points_that_the_official_map_hides_are_counted(run, tmp_path):
    dataset = zurich_dataset(tmp_path / "zh.gpkg", points=[point(1), point(2)])
    log = run("applystyle", INPUT=f"{dataset}|layername=Ermittlung_Punkt")["log"]
    assert "not drawn at any scale: 2. The official map shows only dominant points" in log


def test_our_own_shapefiles_and_geodatabase_are_recognised(run, project, tmp_path):
    dataset = filled_dataset(tmp_path / "zh.gpkg", "zurich")
    for name in ("shapes", "zh.gdb"):
        convert(dataset, tmp_path / name)
    for table, expected in (
        ("Emissionsabschnitt_Linie", "zurich_emission"),
        ("Laermschutzwand_Linie", "zurich_barriers"),
    ):
        for source in (f"{tmp_path / 'shapes' / table}.shp", f"{tmp_path / 'zh.gdb'}|layername={table}"):
            layer = project.addMapLayer(QgsVectorLayer(source, "any", "ogr"))
            run("applystyle", INPUT=layer.id())
            assert current_style(layer) == expected


@pytest.mark.parametrize("name", styles.TITLES)
def test_qml_file_is_what_the_declaration_gives(qgis_app, qgis_version, name):
    if qgis_version // 100 != 322:
        pytest.skip("the files are written by QGIS 3.22, and other versions word the same style differently")
    language.use("de")
    try:
        expected = repeatable(style_file(styles.style(name)))
    finally:
        language.use("en")
    assert (ROOT / "styles" / f"{name}.qml").read_text(encoding="utf-8") == expected, "run make generated"


def colours(path):
    image = QImage(str(path)).convertToFormat(QImage.Format.Format_RGBX8888)
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8).reshape(image.height(), -1, 4)
    # The map frame, without the legend
    return set(map(tuple, np.unique(pixels[:, : int(0.68 * image.width()), :3].reshape(-1, 3), axis=0).tolist()))


def test_pdf_has_title_legend_and_scale(run, solothurn, tmp_path):
    run("exportmap", INPUT=solothurn, TITLE="Seewen [% 1 + 1 %]", PERIOD=1, OUTPUT=tmp_path / "map.pdf")
    assert (tmp_path / "map.pdf").read_bytes().startswith(b"%PDF")
    subprocess.run(
        ["pdftoppm", "-r", "100", "-png", "-singlefile", tmp_path / "map.pdf", tmp_path / "page"], check=True
    )
    assert (150, 55, 50) in colours(tmp_path / "page.png")
    text = subprocess.run(["pdftotext", tmp_path / "map.pdf", "-"], capture_output=True, text=True, check=True).stdout
    for expected in ("Seewen", "1 + 1", "Points of determination, night", "IGW", "Tunnel", "1:10'000"):
        assert expected in text


def test_background_is_grey_and_stays_as_it_is(run, project, tmp_path):
    background = foreign(project, tmp_path, box(0, 0, 100, 100), {"a": 1})
    background.renderer().symbol().setColor(background.renderer().symbol().color().fromRgb(0, 0, 255))
    dataset = zurich_dataset(tmp_path / "zh.gpkg", sections=[section(1)])
    run("exportmap", INPUT=dataset, BACKGROUND=background.id(), DPI=100, OUTPUT=tmp_path / "map.png")
    found = colours(tmp_path / "map.png")
    assert (155, 55, 90) in found
    assert any(red == green == blue and 90 < red < 200 for red, green, blue in found)
    assert not any(blue > red + 20 for red, _, blue in found)
    assert background.renderer().symbol().color().blue() == 255
    assert sorted(path.name for path in tmp_path.glob("*.png*")) == ["map.png"]
