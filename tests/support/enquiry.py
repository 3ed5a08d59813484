"""Answering an enquiry and printing on the desktop. QGIS runs this file; see scripts/screenshots.py."""

import json
import os
import shutil
import sys
import time
from pathlib import Path

GIVEN = json.loads(os.environ["WALKTHROUGH"])
sys.path.append(GIVEN["tests"])

from qgis.core import QgsApplication, QgsFeedback, QgsLayoutItemMap, QgsLocatorContext, QgsPointXY, QgsProject  # noqa: E402
from qgis.PyQt.QtCore import Qt  # noqa: E402
from qgis.PyQt.QtTest import QTest  # noqa: E402
from qgis.PyQt.QtWidgets import QDockWidget  # noqa: E402
from qgis.utils import iface, plugins  # noqa: E402

from support import desktop  # noqa: E402
from support.card import OPENED, card, heading, locator_widget, search  # noqa: E402
from support.desktop import confirm, dialog, picture, trigger  # noqa: E402
from support.panel import choose, fill, open_cadastre, press, settled  # noqa: E402


def from_a_transfer(folder, seen):
    logged = []
    QgsApplication.messageLog().messageReceived.connect(lambda text, tag, _level: logged.append(f"{tag}: {text}"))
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    plugins["noise_cadastre"].interface._drop_handler.handleFileDrop(str(folder / "solothurn.xtf"))
    yield lambda: QgsProject.instance().count()
    iface.messageBar().clearWidgets()
    field = yield from search("engelbergerstrasse 5")
    QTest.keyClick(field, Qt.Key.Key_Return)
    yield
    seen["mistyped"] = heading()
    field = yield from search("engelbergerstrasse 57")
    QTest.keyClick(field, Qt.Key.Key_Return)
    seen["found"] = yield heading
    yield lambda: not iface.mapCanvas().isDrawing()
    yield from picture(iface.mainWindow(), folder / "card.png")
    press(card(), "print")
    yield lambda: OPENED
    shutil.copy(OPENED.pop(), folder / "extract.pdf")

    trigger("NoiseCadastreAsk")
    yield
    canvas, points = iface.mapCanvas(), desktop.layer_of("pointofdetermination")
    place = next(points.getFeatures("EGID = 3089199")).geometry().asPoint()
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(place.x() + 1, place.y()))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=pixel.toQPointF().toPoint())
    yield
    seen["clicked"] = heading()
    for text in ("af engel", "af 1402", "af k8w2", "f 271188"):
        yield from search(text)
    seen["logged"] = logged

    plugins["noise_cadastre"].interface.style_button.switch_to("night")
    canvas.zoomScale(1000)
    trigger("NoiseCadastrePrint")
    window = yield dialog
    yield from fill(window, LABELS=True, OFFICE="Amt für Verkehr und Tiefbau", OUTPUT=folder / "night.pdf")
    yield from picture(window, folder / "print-dialog.png")
    yield from confirm(window)
    yield lambda: OPENED
    trigger("NoiseCadastreShowFindings")
    yield from settled()
    shown = canvas.extent()
    yield from confirm((yield from choose("delivery", "design_map")))
    designer = yield lambda: next(iter(iface.openLayoutDesigners()), None)
    frame = next(item for item in designer.layout().items() if isinstance(item, QgsLayoutItemMap))
    seen["designer"] = [
        frame.extent().contains(shown),
        frame.extent().width() / shown.width(),
        frame.layers()[0].name(),
    ]
    start = time.monotonic()
    yield lambda: time.monotonic() > start + 1.5
    yield from picture(designer.window(), folder / "designer.png")
    designer.close()


def times(folder, seen):
    """For the benchmark. The panel has prepared the search."""
    from noise_cadastre.core.cadastre.view import View
    from noise_cadastre.core.dataset.store import Dataset
    from noise_cadastre.core.enquiry.directory import Directory

    yield from open_cadastre(folder / "work.gpkg")
    (ours,) = (one for one in locator_widget().locator().filters() if one.name() == "noise_cadastre")
    with Dataset.open(folder / "work.gpkg") as dataset:
        start = time.perf_counter()
        Directory(View(dataset))
        seen["prepared"] = time.perf_counter() - start
    seen["search"], seen["card"], found = [], [], []
    ours.resultFetched.connect(lambda result: found.append(type(result)(result)))
    for text in ("Musterstr. 12", "musterst", "4711", "Muster 999", "strasse 31000", "25000"):
        found.clear()
        start = time.perf_counter()
        ours.prepare(text, QgsLocatorContext())
        ours.fetchResults(text, QgsLocatorContext(), QgsFeedback())
        seen["search"].append(time.perf_counter() - start)
        start = time.perf_counter()
        ours.triggerResult(found[0])
        card().repaint()
        seen["card"].append(time.perf_counter() - start)
        yield from settled()


desktop.play(globals()[GIVEN["scenario"]], Path(GIVEN["folder"]), GIVEN["scenario"])
