"""What takes time in the main thread: how long QGIS's window stands still, and what Cancel leaves."""

import json
import os
import sys
import time
from pathlib import Path

GIVEN = json.loads(os.environ["WALKTHROUGH"])
sys.path.append(GIVEN["tests"])

from qgis.core import QgsProject  # noqa: E402
from qgis.PyQt.QtCore import QTimer  # noqa: E402
from qgis.PyQt.QtGui import QDesktopServices  # noqa: E402
from qgis.PyQt.QtWidgets import QDockWidget, QFileDialog, QPushButton  # noqa: E402
from qgis.utils import iface, plugins  # noqa: E402

from support import desktop  # noqa: E402
from support.desktop import confirm, dialog, messages, progress, trigger  # noqa: E402
from support.panel import fill, open_cadastre, settled  # noqa: E402


def times(folder, seen):
    """For the benchmark. A timer notes how late it comes."""
    now = {"name": None, "last": time.perf_counter(), "is shown": False}

    def beat():
        late = time.perf_counter() - now["last"]
        if now["name"]:
            waits = seen.setdefault(now["name"], [0, 0])
            waits[now["is shown"]] = max(waits[now["is shown"]], late)
        now.update({"last": time.perf_counter(), "is shown": progress() is not None})

    heart = QTimer(interval=10, timeout=beat)
    heart.start()
    QDesktopServices.openUrl = lambda _: True
    now["name"] = "the sample"
    trigger("NoiseCadastreSample")
    yield lambda: QgsProject.instance().count()
    yield from settled()
    now["name"] = None
    QgsProject.instance().clear()
    yield
    now["name"] = "opening"
    yield from open_cadastre(folder / "work.gpkg")
    iface.mapCanvas().zoomScale(5000)
    yield from settled()
    now["name"] = "styling"
    iface.layerTreeView().clearSelection()
    QTimer.singleShot(0, plugins["noise_cadastre"].interface.style_button.action.trigger)
    yield from settled()
    now["name"] = "printing"
    trigger("NoiseCadastrePrint")
    window = yield dialog
    yield from fill(window, OUTPUT=folder / "map.pdf")
    yield from confirm(window)
    yield (folder / "map.pdf").exists
    yield from settled()
    heart.stop()


def village(folder, _seen):
    """For the README."""
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    trigger("NoiseCadastreSample")
    yield lambda: QgsProject.instance().count()
    yield from settled()
    iface.messageBar().clearWidgets()
    iface.mapCanvas().zoomScale(1500)
    yield from settled()
    yield from desktop.picture(iface.mainWindow(), folder / "panel.png")


def cancelled(folder, seen):
    def press_cancel():
        if progress() and (seen["pressed"] or QgsProject.instance().count()):
            seen["pressed"] += 1
            progress().findChild(QPushButton).click()

    seen["pressed"], heart = 0, QTimer(interval=0, timeout=press_cancel)
    heart.start()
    QFileDialog.getOpenFileName = lambda *_: (str(folder / "village.gpkg"), "")
    trigger("NoiseCadastreOpen")
    yield lambda: seen["pressed"]
    yield
    heart.stop()
    project = QgsProject.instance()
    seen["left"], seen["said"] = [project.count(), len(project.layerTreeRoot().children())], messages()
    yield from open_cadastre(folder / "village.gpkg")
    seen["then"] = project.count()


desktop.play(globals()[GIVEN["scenario"]], Path(GIVEN["folder"]), GIVEN["scenario"])
