"""Digitising a commune's roads on the desktop. QGIS runs this file; see scripts/screenshots.py."""

import json
import math
import os
import sys
import time
from pathlib import Path

GIVEN = json.loads(os.environ["WALKTHROUGH"])
sys.path.append(GIVEN["tests"])

from qgis.core import QgsProject  # noqa: E402
from qgis.PyQt.QtCore import QTimer  # noqa: E402
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QGroupBox, QLabel, QPushButton, QWidget  # noqa: E402
from qgis.utils import iface  # noqa: E402

from support import desktop, panel, starting  # noqa: E402
from support.desktop import confirm, dialog, draw, feature_form, layer_of, ok_button, picture, trigger  # noqa: E402
from support.panel import choose, figures, load_results, press, settled, stage, step  # noqa: E402
from support.zurich import EAST, NORTH  # noqa: E402

FACTS = {
    "federal": {
        "emodel_street": "k2w2",
        "refyear_trafficcol": "2025",
        "trafficcollection": "k7w2",
        "used_roadspeed": "k1w1",
    },
    "zurich": {"Gemeinde_Nr": "191", "Gemeinde": "Musterdorf", "Zustand_Art": "Istzustand", "Referenzjahr": "2026"}
    | {"GeoIV_Identifikator": "KGeoIV_Id_144_C", "Zustaendige_Stelle": "Bauamt", "Emi_Version": "2026"}
    | {"Emissionsmodell": "StL86Plus", "Gueltig_ab": "01.01.2026"},
}


def new(model, folder):
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    window = yield from starting.start_new(model, folder / f"{model}.gpkg")
    starting.fill(window, **FACTS[model])
    if model == "zurich":
        window.findChild(QGroupBox, "Ausbreitungsberechnung").setChecked(False)
    yield from picture(window, folder / f"new-{model}.png")
    yield from confirm(window)
    yield from settled()
    return iface.activeLayer()


def first_roads(folder, seen):
    """Each entry is a tab, and what is done on it: a typed value, a choice from a list, or a button."""
    ways = {
        "federal": [
            (0, {"street_name": "Dorfstrasse"}),
            (1, {"tram_noise": "k6w1", "tunnel": False}),
            (
                2,
                {
                    "aDTF": "7000",
                    "hourlyByLsv": None,
                    "Vt_str": "50",
                    "Vn_str": "50",
                    "gradient": "1,5",
                    "roadsurface_correction": "0",
                },
            ),
        ],
        "zurich": [
            (0, {"Strassenname": "Dorfstrasse", "Steigung": "0"}),
            (1, {"DTV": "7000", "hourlyByLsv": None, "Strassentyp": "HVS_50_60", "Vt": "50", "Vn": "50"}),
        ],
    }
    for model, tabs in ways.items():
        QgsProject.instance().clear()
        lines = yield from new(model, folder)
        seen[model] = {"drawn": lines.isInScaleRange(iface.mapCanvas().scale()), "verdict": figures("delivery")[:1]}
        yield from desktop.look_at(EAST, NORTH, EAST + 300, NORTH + 150)
        stage("roads").findChild(type(iface.actionAddFeature()), "draw_road").trigger()
        yield from draw("mActionAddFeature", (EAST + 20, NORTH + 40), (EAST + 250, NORTH + 90))
        window, form = yield from feature_form(lines)
        yield from picture(window, folder / f"{model}-empty.png")
        seen[model]["marked"] = len(form.marked())
        for tab, entries in tabs:
            form.tab_widget().setCurrentIndex(tab)
            yield
            for name, value in entries.items():
                form.click(name) if value is None else form.enter(**{name: value})
                assert form.form.findChild(QWidget, name).isVisible()
        yield from picture(window, folder / f"{model}-input.png")
        seen[model]["ready"] = [ok_button(window).isEnabled(), form.marked()]
        day, night = ("lrEday", "lrEnight") if model == "federal" else ("Lre_Tag", "Lre_Nacht")
        form.tab_widget().setCurrentIndex(model == "federal")
        form.enter(**{day: "58", night: "66"})
        yield from picture(window, folder / f"{model}-slip.png")
        seen[model]["warnings"] = form.notes().count("●")
        form.enter(**{day: "", night: ""})
        yield from confirm(window)
        yield lines.featureCount
        trigger("mActionSaveLayerEdits")
        yield from settled()
        seen[model] |= {
            "next": stage("roads").stage.action,
            "delivery": stage("delivery").stage.action,
            "said": desktop.messages(),
        }
        yield from picture(iface.mainWindow(), folder / f"{model}-drawn.png")
        trigger("mActionToggleEditing")
        yield lambda lines=lines: not lines.isEditable()
        iface.messageBar().clearWidgets()


def set_values(window, folder, name, **values):
    for field, value in values.items():
        starting.fill(window, **{field: value})
    yield from picture(window, folder / f"{name}.png")
    yield from confirm(window)
    yield from settled()


def geneva(folder, seen):
    def note(name):
        seen[name] = {
            "figures": [int(text.split()[-1]) for text in figures("roads")],
            "next": stage("roads").stage.action,
            "said": desktop.messages(),
        }
        yield from picture(iface.mainWindow(), folder / f"{name}.png")
        iface.messageBar().clearWidgets()

    lines = yield from new("federal", folder)
    roads = iface.addVectorLayer(str(folder / "roads.gpkg"), "OpenStreetMap", "ogr")
    roads.selectAll()
    yield from step("roads", folder, "take-roads")
    QgsProject.instance().removeMapLayer(roads.id())
    yield from note("taken")
    seen["scale"] = iface.mapCanvas().scale()

    yield from step("roads", folder, "traffic-table", FILE=folder / "counts.csv")
    yield from note("counted")
    # The table's slip is corrected, and it is loaded again after the model, as a count beats a model.
    model = iface.addVectorLayer(str(folder / "model.gpkg"), "Modell", "ogr")
    for name, values in (
        ("modelled", {"FILE": None, "SOURCE": model.id()}),
        ("recounted", {"FILE": folder / "corrected.csv", "SOURCE": None}),
    ):
        window = yield from choose("roads", "assign_traffic")
        yield from panel.fill(window, **values)
        yield from confirm(window)
        yield from settled()
        QgsProject.instance().layerTreeRoot().findLayer(model).setItemVisibilityChecked(False)
        seen[f"doubts {name}"] = [
            one.featureCount()
            for one in QgsProject.instance().mapLayers().values()
            if one.customProperty("noise_cadastre/result")
        ]
        yield from note(name)

    terrain = iface.addRasterLayer(str(folder / "terrain.tif"), "Terrain")
    QgsProject.instance().layerTreeRoot().findLayer(terrain).setItemVisibilityChecked(False)
    yield from step("roads", folder, "drape", DEM=terrain.id())
    QTimer.singleShot(0, iface.messageBar().findChild(QPushButton, "offer").click)
    window = yield dialog
    yield from picture(window, folder / "cut.png")
    yield from confirm(window)
    yield from settled()
    yield from note("cut by gradient")

    press(stage("roads"))
    window = yield dialog
    yield
    starting.fill(window, speed="500")
    seen["refused speed"] = [bool(window.findChild(QLabel, "problem").text()), ok_button(window).isEnabled()]
    yield from set_values(
        window, folder, "fill-in", speed="50", aDTF="500", tram_noise="k6w1", roadsurface_correction="0", gradient="0"
    )
    yield from note("filled")

    road = max(
        lines.getFeatures(),
        key=lambda line: line.geometry().length() * (line.geometry().constGet().nCoordinates() == 2),
    )
    shape, count = road.geometry(), lines.featureCount()
    start, end = shape.asPolyline()
    middle, across = shape.centroid().asPoint(), (end - start).normalized().perpVector() * 2.5
    yield from desktop.look_at(middle.x() - 20, middle.y() - 10, middle.x() + 20, middle.y() + 10)
    iface.setActiveLayer(lines)
    iface.actionToggleEditing().trigger()
    yield lines.isEditable
    QgsProject.instance().setSnappingConfig(type(QgsProject.instance().snappingConfig())(QgsProject.instance()))
    yield from draw("mActionSplitFeatures", *((p.x(), p.y()) for p in (middle + across, middle - across)))
    yield lambda: lines.featureCount() == count + 1
    trigger("mActionSaveLayerEdits")
    yield from settled()
    yield from note("split")
    parts = [road.id(), max(lines.allFeatureIds())]
    names = [lines.getFeature(fid)["id_E"] for fid in parts]
    seen["changed part"] = names[1]
    lines.selectByIds(parts[1:])
    window = yield from choose("roads", "set_values")
    yield
    yield from set_values(window, folder, "set-values", aDTF="12345")
    for is_undone in (True, False):
        iface.messageBar().clearWidgets()
        lines.selectByIds(parts)
        trigger("mActionMergeFeatures")
        yield from confirm((yield dialog))
        yield lambda: lines.featureCount() == count
        seen["merged"] = desktop.messages()
        if is_undone:
            trigger("mActionUndo")
            yield lambda: lines.featureCount() == count + 1
            seen["undone"] = [layer_of("inputdata_EStl86").featureCount() - count]
    trigger("mActionSaveLayerEdits")
    yield from settled()
    seen["whole again"] = [
        line.geometry().length() - shape.length() for line in lines.getFeatures() if line["id_E"] in names
    ]
    trigger("mActionToggleEditing")
    lines.removeSelection()
    yield from settled()
    yield from note("edited")

    ids = {line["tid"]: line["id_E"] for line in lines.getFeatures()}
    levels = [
        f"{ids[d['streetemission']]};{synthetic(d, 't')};{synthetic(d, 'n')}"
        for d in layer_of("inputdata_EStl86").getFeatures()
    ]
    (folder / "levels.csv").write_text("\n".join(["id_E;lrEday;lrEnight", *levels]), encoding="utf-8")
    yield from load_results("roads", folder, "levels", FILE=folder / "levels.csv")
    iface.mapCanvas().zoomScale(5000)
    yield from settled()
    yield from note("with levels")
    yield from panel.deliver(0, folder, WRITE_CATALOGUE=True)
    seen["delivered"] = desktop.messages()


def form_times(folder, seen):
    """For the benchmark: among 2,851 sections with levels."""
    from noise_cadastre.core import models
    from noise_cadastre.gui.starting import open_cadastre
    from support.datasets import filled_objects
    from support.roads import federal_dataset, federal_line, stl86
    from support.zurich import section, zurich_dataset

    numbers, (detailed, *_) = range(2851), filled_objects(models.model("federal"), 1, 1)["inputdata_EsonROAD18"]
    cadastres = {
        "Zürich": zurich_dataset(
            folder / "a.gpkg", sections=[section(n % 900, tid=f"s{n}", Vt=50, Vn=50) for n in numbers]
        ),
        "federal StL86+": federal_dataset(
            folder / "b.gpkg", map(federal_line, numbers), inputdata_EStl86=map(stl86, numbers)
        ),
        "federal sonROAD18": federal_dataset(
            folder / "c.gpkg",
            [federal_line(n, emodel_street="k2w4") for n in numbers],
            inputdata_EsonROAD18=[{**detailed, "tid": f"i{n}", "streetemission": f"e{n}"} for n in numbers],
        ),
    }
    for name, path in cadastres.items():
        QgsProject.instance().clear()
        open_cadastre(iface, path)
        yield lambda: not iface.mapCanvas().isDrawing()
        lines, seen[name] = iface.activeLayer(), []
        lines.startEditing()
        for fid in range(1, 7):
            yield
            yield lambda: not iface.mapCanvas().isDrawing()
            start = time.perf_counter()
            window = iface.getFeatureForm(lines, lines.getFeature(fid))
            window.show()
            QApplication.processEvents()
            seen[name].append(time.perf_counter() - start)
            yield
            window.close()
        lines.rollBack()


def synthetic(data, period):
    """Stands in for the noise software."""

    vehicles = data[f"N{period}"]
    return f"{17 + 20 * math.log10(data['Vt_str']) + 10 * math.log10(vehicles) + max(-5, min(0, 10 * math.log10(vehicles / 100))):.1f}"


desktop.play(globals()[GIVEN["scenario"]], Path(GIVEN["folder"]), GIVEN["scenario"])
