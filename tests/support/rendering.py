"""Renders single features and measures the pixels."""

import numpy as np
from checkout import ROOT
from qgis.core import QgsFeature, QgsGeometry, QgsMapRendererSequentialJob, QgsMapSettings, QgsRectangle
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

from noise_cadastre import styles
from noise_cadastre.core import models
from noise_cadastre.styles.qml import stand_in

DPI, SIDE = 720, 400
PIXELS_PER_POINT, PIXELS_PER_MM = DPI / 72, DPI / 25.4
X, Y = 2_600_000, 1_200_000
POINT = f"POINT ({X} {Y})"
LINE = f"LINESTRING ({X - 20000} {Y}, {X + 20000} {Y})"
AREA = f"MULTIPOLYGON ((({X} {Y - 20000}, {X + 20000} {Y - 20000}, {X + 20000} {Y + 20000}, {X} {Y + 20000}, {X} {Y - 20000})))"
"""Covers the right half of the picture."""


def add(layer, wkt, **values):
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    for name, value in values.items():
        feature[name] = value
    assert layer.dataProvider().addFeature(feature)
    return layer


def with_qml(name, layer=None):
    """A layer with the style's QML file loaded by hand."""
    style = styles.style(name)
    if layer is None:
        layer = stand_in(models.model(style.model).by_name[style.cls])
    message, succeeded = layer.loadNamedStyle(str(ROOT / "styles" / f"{name}.qml"))
    assert succeeded, message
    return layer


def picture(layer, scale, centre=(X, Y)):
    """Rows of RGB values on white, without smoothing."""
    half = SIDE / DPI * 0.0254 * scale / 2
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(SIDE, SIDE))
    settings.setOutputDpi(DPI)
    settings.setFlag(QgsMapSettings.Flag.Antialiasing, False)
    settings.setFlag(QgsMapSettings.Flag.DrawLabeling, False)
    settings.setExtent(QgsRectangle(centre[0] - half, centre[1] - half, centre[0] + half, centre[1] + half))
    assert abs(settings.scale() / scale - 1) < 1e-6
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage().convertToFormat(QImage.Format.Format_RGBX8888)
    return np.frombuffer(image.constBits().asstring(SIDE * SIDE * 4), np.uint8).reshape(SIDE, SIDE, 4)[:, :, :3]


def where(pixels, colour):
    return (pixels == colour).all(axis=-1)


def is_blank(pixels):
    return bool((pixels == 255).all())


def middle(pixels):
    return tuple(pixels[SIDE // 2, SIDE // 2].tolist())


def thickness(pixels, colour=None):
    """The pixels across a marker or a horizontal line: of one colour, or of any."""
    drawn = ~where(pixels, (255, 255, 255)) if colour is None else where(pixels, colour)
    return int(drawn.sum(axis=0).max())


def is_broken(pixels):
    return bool(where(pixels[SIDE // 2], (255, 255, 255)).any())
