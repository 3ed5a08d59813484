"""Works the panel on the real desktop."""

from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QDockWidget,
    QFileDialog,
    QGroupBox,
    QLabel,
    QMenu,
    QMessageBox,
    QPushButton,
)
from qgis.utils import iface

from support.desktop import confirm, dialog, picture, trigger


def panel():
    return iface.mainWindow().findChild(QDockWidget, "NoiseCadastreFindings")


def settled():
    for _ in range(3):
        yield
        yield lambda: panel() and not panel().is_busy and not iface.mapCanvas().isDrawing()


def open_cadastre(path):
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    QFileDialog.getOpenFileName = lambda *_: (str(path), "")
    trigger("NoiseCadastreOpen")
    yield lambda: QgsProject.instance().count()
    yield from settled()


def stage(name):
    return panel().findChild(QGroupBox, name)


def figures(name):
    return stage(name).findChild(QLabel, "figures").text().splitlines()


def moods():
    return "".join(stage(name).stage.mood.value[0] for name in ("roads", "points", "levels", "assessment", "delivery"))


def press(holder, name="next"):
    QTimer.singleShot(0, holder.findChild(QPushButton, name).click)


def colour_at(x, y):
    canvas = iface.mapCanvas()
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    return canvas.viewport().grab().toImage().pixelColor(round(pixel.x()), round(pixel.y())).getRgb()[:3]


def feature(layer, tid):
    return next(layer.getFeatures(QgsFeatureRequest().setFilterExpression(f"tid = '{tid}'")))


def fill(window, **values):
    for name, value in values.items():
        window.wrappers[name].setParameterValue(
            str(value) if isinstance(value, Path) else value, window._contexts.context
        )
        yield


def step(name, folder, picture_name, **values):
    press(stage(name))
    window = yield dialog
    yield from fill(window, **values)
    yield from picture(window, folder / f"{picture_name}.png")
    yield from confirm(window)
    yield from settled()


def load_results(name, folder, picture_name, apply=True, **values):
    """Returns what the preview said."""
    yield from step(name, folder, picture_name, **values)
    box = yield lambda: dialog("QMessageBox")
    yield from picture(box, folder / f"{picture_name}-preview.png")
    said = box.text()
    box.button(QMessageBox.StandardButton.Apply if apply else QMessageBox.StandardButton.Cancel).click()
    yield from settled()
    return said


def deliver(position, folder, **values):
    press(stage("delivery"))
    menu = yield lambda: next((m for m in panel().findChildren(QMenu) if m.isVisible()), None)
    action = menu.actions()[position]
    QTimer.singleShot(
        0, lambda: QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())
    )
    window = yield dialog
    yield from fill(window, **values)
    yield from picture(window, folder / f"deliver-{position}.png")
    asked = list(window.wrappers)
    yield from confirm(window)
    yield from settled()
    return asked


def choose(stage_name, action):
    """From the stage's menu. Yields until its dialog is open."""
    QTimer.singleShot(0, stage(stage_name).findChild(QAction, action).trigger)
    return (yield dialog)
