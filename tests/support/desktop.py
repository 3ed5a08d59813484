"""Works the real QGIS desktop from inside, with mouse and keyboard. Nothing here depends on its language."""

import faulthandler
import json
import os
import sys
import time
import traceback

from qgis.core import QgsPointXY, QgsProject, QgsRectangle
from qgis.gui import QgsAttributeDialog
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDialogButtonBox, QMessageBox
from qgis.utils import iface

from support.forms import Form

PATIENCE = 60


def play(scenario, folder, name):
    """`scenario` is a generator function. It yields a condition to wait for, and is sent the condition's value.

    A timer moves it on, so it also runs while a modal dialog is open.
    """
    observed = {}
    steps = scenario(folder, observed)
    state = {"condition": lambda: True, "since": time.monotonic(), "started": False}

    def end(failure=None):
        if failure:
            faulthandler.dump_traceback(2)
            QApplication.primaryScreen().grabWindow(0).save(str(folder / "failure.png"))
            observed["failure"] = f"{failure}\nObserved: {observed}\nMessages: {messages()}"
        (folder / f"{name}.json").write_text(json.dumps(observed, default=str), encoding="utf-8")
        os._exit(0)

    def step():
        try:
            value = progress() is None and state["condition"]()
            if value:
                condition = steps.send(value if state["started"] else None)
                state.update(condition=condition or (lambda: True), since=time.monotonic(), started=True)
            elif time.monotonic() - state["since"] > PATIENCE:
                steps.throw(TimeoutError("The desktop did not get there."))
        except StopIteration:
            end()
        except Exception:
            end(traceback.format_exc())
        QTimer.singleShot(100, step)

    # An exception in one of the plugin's slots ends the scenario too.
    sys.excepthook = lambda *details: end("".join(traceback.format_exception(*details)))
    iface.mainWindow().setGeometry(0, 0, 1366, 768)
    QTimer.singleShot(500, step)


def _windows():
    return [window for window in QApplication.topLevelWidgets() if window.isVisible()]


def trigger(name):
    """Returns at once, even if the action opens a modal dialog."""
    QTimer.singleShot(0, iface.mainWindow().findChild(QAction, name).trigger)


def dialog(kind="QDialog", but=()):
    found = (w for w in QApplication.topLevelWidgets() if w.inherits(kind) and w.isVisible() and w not in but)
    return next(found, None)


def progress():
    """Found in few calls, as each of them waits for Python's lock while a check runs."""
    window = QApplication.activeModalWidget()
    return window if window is not None and window.objectName() == "NoiseCadastreWaiting" else None


def feature_form(layer, but=()):
    """Yields until the layer's form is open, and returns its dialog and the form."""
    opened = yield lambda: dialog("QgsAttributeDialog", but)
    return opened, Form(layer, form=sip.cast(opened, QgsAttributeDialog).attributeForm())


def ok_button(window):
    boxes = [box for box in window.findChildren(QDialogButtonBox) if box.isVisible()]
    return boxes[-1].button(QDialogButtonBox.StandardButton.Ok)


def confirm(window):
    yield  # the form reviews what was typed
    button = ok_button(window)
    assert button.isEnabled()
    QTimer.singleShot(0, button.click)
    yield
    yield


def answer_yes():
    box = yield lambda: dialog("QMessageBox")
    box.button(QMessageBox.StandardButton.Yes).click()


def look_at(west, south, east, north):
    iface.mapCanvas().setExtent(QgsRectangle(west, south, east, north))
    iface.mapCanvas().refresh()
    yield
    yield lambda: not iface.mapCanvas().isDrawing()


def draw(tool, *places):
    """Left clicks at map coordinates, then a right click."""
    trigger(tool)
    yield
    canvas = iface.mapCanvas()
    for button, place in (*((Qt.MouseButton.LeftButton, p) for p in places), (Qt.MouseButton.RightButton, places[-1])):
        pixel = canvas.getCoordinateTransform().transform(QgsPointXY(*place))
        at = QPoint(round(pixel.x()), round(pixel.y()))
        QTimer.singleShot(0, lambda b=button, at=at: QTest.mouseClick(canvas.viewport(), b, pos=at))
        yield


def layer_of(table):
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return next((layer for layer in layers if f"layername={table}|" in f"{layer.source()}|" and is_own(layer)), None)


def is_own(layer):
    return not layer.customProperty("noise_cadastre/unassessed")


def messages():
    return [item.text() for item in iface.messageBar().items()]


def picture(widget, path):
    yield
    yield
    widget.grab().save(str(path), None, 0)
