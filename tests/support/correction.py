"""Working in one cadastre on the desktop, through the panel. QGIS runs this file; see scripts/screenshots.py."""

import json
import os
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

GIVEN = json.loads(os.environ["WALKTHROUGH"])
sys.path.append(GIVEN["tests"])

from qgis.core import QgsPointXY, QgsProcessingOutputLayerDefinition, QgsProject  # noqa: E402
from qgis.gui import QgsFileWidget  # noqa: E402
from qgis.PyQt.QtCore import QTimer  # noqa: E402
from qgis.PyQt.QtWidgets import (  # noqa: E402
    QApplication,
    QComboBox,
    QDateEdit,
    QDockWidget,
    QLabel,
    QMessageBox,
    QPushButton,
    QTextEdit,
)
from qgis.utils import iface  # noqa: E402

from support import desktop  # noqa: E402
from support.desktop import confirm, dialog, feature_form, layer_of, ok_button, picture, trigger  # noqa: E402
from support.panel import (  # noqa: E402
    choose,
    colour_at,
    deliver,
    feature,
    figures,
    fill,
    load_results,
    moods,
    open_cadastre,
    panel,
    press,
    settled,
    stage,
    step,
)
from support.zurich import EAST, NORTH  # noqa: E402

POINTS = "Ermittlung_Punkt"


def layers():
    return [QgsProject.instance().count(), len(QgsProject.instance().layerTreeRoot().findGroups())]


def corrected_level(folder, seen):
    def look():
        return {
            "colour": colour_at(EAST + 10, NORTH + 10),
            "people": figures("assessment")[2],
            "layers": layers(),
            "moods": moods(),
        }

    yield from open_cadastre(folder / "cadastre.gpkg")
    points = layer_of(POINTS)
    iface.setActiveLayer(points)
    yield from desktop.look_at(EAST - 10, NORTH - 10, EAST + 170, NORTH + 60)
    iface.mapCanvas().zoomScale(700)
    iface.mapCanvas().setCenter(QgsPointXY(EAST + 60, NORTH + 20))
    iface.messageBar().clearWidgets()
    yield from settled()
    seen["before"] = look()

    # What the map draws, and a click finds first, is the generated point.
    trigger("mActionToggleEditing")
    yield points.isEditable
    iface.getFeatureForm(points, feature(points, "p10-max")).show()
    copy, _ = yield from feature_form(points)
    seen["generated can be confirmed"] = ok_button(copy).isEnabled()
    yield from picture(copy, folder / "generated-point.png")
    (button,) = (b for b in copy.findChildren(QPushButton) if b.isVisible() and b.parent().inherits("QGroupBox"))
    QTimer.singleShot(0, button.click)
    window, form = yield from feature_form(points, [copy])
    seen["led to"] = form.widget("Ermittlung_Punkt_Id").text()
    seen["class can be edited"] = form.widget("Belastungsgrenzwert").isEnabled()
    form.enter(Lr_Tag="72.0")
    yield from picture(window, folder / "original-point.png")
    yield from confirm(window)
    trigger("mActionSaveLayerEdits")
    yield lambda: not points.isModified()
    yield from settled()
    seen["dialogs"], seen["said"] = bool(dialog()), desktop.messages()
    yield from picture(iface.mainWindow(), folder / "corrected.png")
    iface.messageBar().clearWidgets()
    yield from settled()
    seen["after"] = look()

    # The attribute table gets past the form.
    points.changeAttributeValue(feature(points, "p10-dom").id(), points.fields().indexOf("Lr_Tag"), 50.0)
    trigger("mActionSaveLayerEdits")
    yield from settled()
    seen["overruled"] = [feature(points, "p10-dom")["Lr_Tag"], len(desktop.messages())]
    iface.messageBar().clearWidgets()
    trigger("mActionToggleEditing")
    yield lambda: not points.isEditable()
    for _ in range(2):
        press(panel(), "history")
        window = yield dialog
        yield from picture(window, folder / "history.png")
        press(window, "undo")
        yield lambda: not dialog()
        yield from settled()
    iface.messageBar().clearWidgets()
    yield from settled()
    seen["undone"] = look()


def states(folder, seen):
    def look():
        view = panel().findChild(QComboBox, "state")
        return [view.currentData(), layer_of("Emissionsabschnitt_Linie").featureCount(), figures("assessment")[0]]

    def switch(state):
        box = panel().findChild(QComboBox, "state")
        box.setCurrentIndex(box.findData(state))
        box.activated.emit(box.currentIndex())
        yield from settled()

    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    trigger("NoiseCadastreSample")
    yield lambda: QgsProject.instance().count() and panel()
    yield from settled()
    for state in ("Planungshorizont", "Istzustand", "Sanierungshorizont"):
        yield from switch(state)
        seen[state] = look()
    window = yield from choose("assessment", "compare")
    yield from fill(window, OLD_STATE=1)
    yield from picture(window, folder / "compare-dialog.png")
    yield from confirm(window)
    page = yield lambda: dialog(but=[window])
    seen["report"] = page.findChild(QTextEdit).toPlainText()
    yield from picture(page, folder / "compare-report.png")
    page.close()
    yield from settled()
    yield from picture(iface.mainWindow(), folder / "compared.png")
    seen["layers"] = [
        layer.featureCount() for layer in QgsProject.instance().mapLayers().values() if "memory" in layer.providerType()
    ]
    yield from switch("Istzustand")
    for name, day in (("too early", "1.1.1990"), ("begun", "1.1.2099")):
        iface.messageBar().clearWidgets()
        window = yield from choose("roads", "new_version")
        yield from fill(window, VALID_FROM=day)
        yield from picture(window, folder / "new-version.png")
        yield from confirm(window)
        yield from settled()
        seen[name] = [desktop.messages(), panel().findChild(QDateEdit, "day").date().year(), look()]
    yield from picture(iface.mainWindow(), folder / "new-version-shown.png")


def software(folder, seen):
    from noise_cadastre.core.sample import village

    path = folder / "Musterdorf.gpkg"
    yield from open_cadastre(path)
    yield from confirm((yield from choose("roads", "screen")))
    yield from settled()
    found = [layer for layer in QgsProject.instance().mapLayers().values() if layer.providerType() == "memory"]
    seen["screened"] = sorted(layer.featureCount() for layer in found)
    yield from picture(iface.mainWindow(), folder / "screened.png")
    QgsProject.instance().removeMapLayers([layer.id() for layer in found])

    village.write_levels(path, folder / "levels.csv")
    _, *rows = (folder / "levels.csv").read_text(encoding="utf-8").splitlines()
    (folder / "cadna.csv").write_text(
        "\n".join(["ID;LP1;LP2", *rows[1:], rows[0].split(";")[0] + ";-88;-88"]), encoding="utf-8"
    )
    iface.messageBar().clearWidgets()
    yield from step("levels", folder, "unnamed", FILE=folder / "cadna.csv")
    seen["unnamed"] = desktop.messages()
    seen["swapped"] = yield from load_results("levels", folder, "swapped", False, DAY_FIELD="LP2", NIGHT_FIELD="LP1")
    seen["declined"] = figures("levels")
    seen["right"] = yield from load_results("levels", folder, "results", DAY_FIELD="LP1", NIGHT_FIELD="LP2")
    seen["loaded"] = figures("levels")

    lines = layer_of("Emissionsabschnitt_Linie")
    lines.startEditing()
    lines.changeAttributeValue(1, lines.fields().indexOf("Vt"), 30)
    lines.commitChanges()
    iface.messageBar().clearWidgets()
    yield from settled()
    seen["changed"] = figures("levels")
    yield from picture(iface.mainWindow(), folder / "recalculate.png")
    yield from step("levels", folder, "export-outdated")


def roads_to_deliveries(folder, seen):
    from noise_cadastre.core.sample import village
    from noise_cadastre.project.sample import add_surroundings

    path, surroundings = folder / "Musterdorf.gpkg", folder / "surroundings.gpkg"
    yield from open_cadastre(path)
    project = QgsProject.instance()
    buildings = add_surroundings(project, surroundings, project.layerTreeRoot()).id()
    (zones,) = (layer.id() for layer in project.mapLayers().values() if layer.source().endswith("=zones"))
    seen["moods"], seen["layers"] = [moods()], [layers()]

    def note(name):
        seen["moods"].append(moods())
        seen["layers"].append(layers())
        seen[name] = desktop.messages()
        yield from picture(iface.mainWindow(), folder / f"after-{name}.png")
        iface.messageBar().clearWidgets()

    fields = {"HEIGHT_FIELD": "height", "ADDRESS_FIELD": "address", "USE_FIELD": "use"}
    yield from step("points", folder, "facade-points", BUILDINGS=buildings, GROUND=village.GROUND, SPACING=8, **fields)
    yield from note("points")
    yield from settled()
    place = next(layer_of(POINTS).getFeatures()).geometry().asPoint()
    yield from desktop.look_at(place.x() - 40, place.y() - 20, place.x() + 40, place.y() + 20)
    canvas = iface.mapCanvas()
    seen["new point"] = sorted(
        {
            colour_at(place.x() + dx * canvas.mapUnitsPerPixel(), place.y() - 3 * canvas.mapUnitsPerPixel())
            for dx in range(-4, 5)
        }
    )[0]
    yield from desktop.look_at(EAST - 20, NORTH - 130, EAST + 410, NORTH + 170)

    village.write_levels(path, folder / "levels.csv")
    yield from load_results("levels", folder, "load-levels", FILE=folder / "levels.csv")
    yield from note("levels")
    yield from step("assessment", folder, "zones-wrong", ZONES=buildings, ZONE_FIELD="address")
    yield from note("mistake")
    yield from step("assessment", folder, "zones", ZONES=zones, ZONE_FIELD="level")
    yield from note("zones")
    yield from step("assessment", folder, "residents", RESIDENTS=buildings, RESIDENTS_FIELD="residents")
    yield from note("residents")
    seen["people"] = figures("assessment")[2]

    press(panel(), "basis")
    window = yield dialog
    yield from picture(window, folder / "basis.png")
    seen["basis"] = " ".join(label.text() for label in window.findChildren(QLabel))
    press(window, "CHOICES")
    window = yield lambda: dialog(but=[window])
    yield from fill(window, WHOLE_DECIBELS=1)
    yield from confirm(window)
    box = yield lambda: dialog("QMessageBox")
    yield from picture(box, folder / "preview.png")
    box.button(QMessageBox.StandardButton.Cancel).click()
    yield from settled()
    seen["after declining"] = figures("assessment")[2]

    seen["asked"] = yield from deliver(0, folder)
    seen["asked"] += yield from deliver(1, folder, PROPAGATION_MODEL="synthetisch", SIGNALLED_SPEED=1)
    yield from note("deliveries")

    # The toolbox's own dialog
    trigger("noisecadastre:loadlayer")
    window = yield dialog
    yield
    seen["offered"] = [
        window.findChild(QComboBox, "openCadastres").currentText(),
        window.findChild(QgsFileWidget).filePath(),
    ]
    yield from picture(window, folder / "toolbox.png")
    window.setParameters(
        {
            "INPUT": str(path),
            "FILE": str(folder / "levels.csv"),
            "UPDATE": True,
            "REJECTS": QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project),
        }
    )
    QTimer.singleShot(0, window.runButton().click)
    yield window.results
    yield from settled()
    seen["toolbox log"] = window.findChild(QTextEdit, "txtLog").toHtml()
    yield from picture(window, folder / "toolbox-log.png")
    window.close()
    seen["layers"].append(layers())


def while_drawing(folder, seen):
    """Another process updates the file, and then the panel does, while the map is drawn over and over."""
    path = folder / "cadastre.gpkg"
    yield from open_cadastre(path)
    canvas, drawings = iface.mapCanvas(), []
    canvas.setCachingEnabled(False)
    canvas.mapCanvasRefreshed.connect(lambda: (drawings.append(1), canvas.refresh()) if "done" not in seen else None)
    canvas.refresh()
    script = Path(GIVEN["tests"]).parent / "scripts" / "checkout.py"
    other = subprocess.Popen(["/usr/bin/python3", script, "update", path, f"--set=ZONES={folder / 'laxer.gpkg'}"])
    yield lambda: other.poll() is not None
    seen["other process"] = [other.returncode, len(drawings) > 0]
    yield lambda: not panel().is_busy
    press(panel(), "history")
    press((yield dialog), "undo")
    yield lambda: not dialog()
    yield
    yield lambda: not panel().is_busy
    seen["done"] = desktop.messages()
    yield from settled()
    seen["moods"], seen["drawn"] = moods(), len(list(layer_of(POINTS).getFeatures()))


def timed_corrections(folder, seen):
    """For the benchmark: from Save Layer Edits until the map shows the new colour."""
    with closing(sqlite3.connect(folder / "work.gpkg")) as connection:
        query = "SELECT fid FROM Ermittlung_Punkt WHERE work_es = 'II' AND Lr_Tag < 55 AND Nutzung = 'Wohnen' AND fid % 9973 = 0 LIMIT 5"
        fids = [fid for (fid,) in connection.execute(query)]
    desktop.PATIENCE = 120
    yield from open_cadastre(folder / "work.gpkg")
    points, canvas, seen["seconds"] = layer_of(POINTS), iface.mapCanvas(), []
    iface.setActiveLayer(points)
    points.startEditing()
    for fid in fids:
        place = points.getFeature(fid).geometry().asPoint()
        canvas.zoomScale(2000)
        canvas.setCenter(place)
        canvas.refresh()
        points.changeAttributeValue(fid, points.fields().indexOf("Lr_Tag"), 80.0)
        yield from settled()
        start = time.perf_counter()
        points.commitChanges(False)
        while colour_at(place.x(), place.y()) != (255, 0, 0) and time.perf_counter() < start + 30:
            QApplication.processEvents()
            time.sleep(0.01)
        seen["seconds"].append(time.perf_counter() - start)
        yield from settled()


def timed_road_changes(folder, seen):
    """For the benchmark: from Save Layer Edits until the panel counts the points that need a new calculation."""
    desktop.PATIENCE = 120
    yield from open_cadastre(folder / "work.gpkg")
    lines, canvas, seen["seconds"] = layer_of("Emissionsabschnitt_Linie"), iface.mapCanvas(), []
    label = stage("levels").findChild(QLabel, "figures")
    iface.setActiveLayer(lines)
    lines.startEditing()
    for fid in range(1, lines.featureCount(), lines.featureCount() // 3 + 1):
        canvas.zoomScale(2000)
        canvas.setCenter(lines.getFeature(fid).geometry().centroid().asPoint())
        for name, value in (("Nt", 900.0), ("Lre_Tag", 79.0)):
            lines.changeAttributeValue(fid, lines.fields().indexOf(name), value)
        yield from settled()
        before, start = label.text(), time.perf_counter()
        lines.commitChanges(False)
        while label.text() == before and time.perf_counter() < start + 30:
            QApplication.processEvents()
            time.sleep(0.02)
        seen["seconds"].append(time.perf_counter() - start)
        yield from settled()


desktop.play(globals()[GIVEN["scenario"]], Path(GIVEN["folder"]), GIVEN["scenario"])
