"""What a user does on the desktop, on synthetic data. QGIS runs this file; see scripts/screenshots.py."""

import gc
import json
import os
import sys
import time
from pathlib import Path

GIVEN = json.loads(os.environ["WALKTHROUGH"])
sys.path.append(GIVEN["tests"])

from qgis.core import QgsProject  # noqa: E402
from qgis.gui import QgsFileWidget, QgsRelationEditorWidget, QgsRelationWidgetWrapper  # noqa: E402
from qgis.PyQt import sip  # noqa: E402
from qgis.PyQt.QtCore import QCoreApplication, Qt, QTimer  # noqa: E402
from qgis.PyQt.QtWidgets import (  # noqa: E402
    QAction,
    QDialog,
    QDockWidget,
    QGroupBox,
    QLabel,
    QLineEdit,
    QPushButton,
    QTableView,
    QTabWidget,
    QTextEdit,
    QToolBar,
    QToolButton,
)
from qgis.utils import iface, plugins, unloadPlugin  # noqa: E402

from support import desktop  # noqa: E402
from support.desktop import confirm, dialog, draw, feature_form, layer_of, ok_button, picture, trigger  # noqa: E402
from support.starting import fill, start_new  # noqa: E402

EAST, NORTH = 2683000, 1248000
ROAD = ((EAST + 20, NORTH + 40), (EAST + 150, NORTH + 90), (EAST + 280, NORTH + 70))
CUT = ((EAST + 100, NORTH + 20), (EAST + 100, NORTH + 130))
VIEW = (EAST, NORTH, EAST + 300, NORTH + 150)


def findings():
    """Waits for the panel, and returns it with its messages."""
    yield
    yield
    panel = yield lambda: iface.mainWindow().findChild(QDockWidget, "NoiseCadastreFindings")
    yield lambda: not panel.is_busy
    return panel, [finding.message for finding in panel.findChild(QTableView, "findings").model().findings]


def values(layer, *names):
    return [[feature[name] for name in names] for feature in layer.getFeatures()]


def zurich_road(folder, seen):
    path = folder / "Musterdorf.gpkg"
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    window = yield from start_new("zurich", path)
    fill(window, Gemeinde_Nr="261", Gemeinde="Musterdorf", Zustand_Art="Istzustand", Referenzjahr="26")
    yield from confirm(window)
    seen["dialog problems"] = window.findChild(QLabel, "problem").text().splitlines()
    yield from picture(window, folder / "new-cadastre-refused.png")
    window.findChild(QLabel, "problem").hide()
    fill(window, Referenzjahr="2026", GeoIV_Identifikator="KGeoIV_Id_144_C", Zustaendige_Stelle="Bauamt Musterdorf")
    fill(window, Emi_Version="Musterdorf 2026", Emissionsmodell="StL86Plus", Gueltig_ab="01.01.2026")
    window.findChild(QGroupBox, "Ausbreitungsberechnung").setChecked(False)
    window.findChild(QgsFileWidget, "file").setFilePath("/projects/Musterdorf.gpkg")
    yield from picture(window, folder / "new-cadastre.png")
    window.findChild(QgsFileWidget, "file").setFilePath(str(path))
    yield from confirm(window)
    sections = yield lambda: layer_of("Emissionsabschnitt_Linie")
    project = QgsProject.instance()
    seen["project"] = [project.crs().authid(), project.snappingConfig().enabled(), iface.activeLayer() is sections]

    yield from desktop.look_at(*VIEW)
    trigger("mActionToggleEditing")
    yield sections.isEditable
    yield from draw("mActionAddFeature", *ROAD)
    window, form = yield from feature_form(sections)
    seen["form size"] = [window.width(), window.height()]
    form.enter(Strassenname="Dorfstrasse", Lre_Tag="753", Lre_Nacht="66.1", Steigung="0", OK="Ja")
    form.enter(Nt="400.5", Nn="60", P_Nt2="10", P_Nn2="5", Vt="50", Vn="50")
    seen["wrong level"] = [form.refused(), ok_button(window).isEnabled()]
    yield from picture(window, folder / "form-refused.png")
    form.enter(Lre_Tag="75.3")
    # A drop-down offers only its codes, so a wrong one has to be put there.
    form.widget("Tunnel").addItem("Galerie", "Galerie")
    form.enter(Tunnel="Galerie")
    yield
    seen["wrong code"] = [form.refused(), ok_button(window).isEnabled()]
    form.enter(Tunnel="Nein")
    form.tab_widget().setCurrentIndex(1)
    yield from picture(window, folder / "form-traffic.png")
    yield from confirm(window)
    yield sections.featureCount

    yield from draw("mActionAddFeature", (ROAD[-1][0] + 1, ROAD[-1][1]), (EAST + 290, NORTH + 20))
    window, form = yield from feature_form(sections)
    seen["carried over"] = [form.widget(name).text() for name in ("Gemeinde_Nr", "Strassenname")]
    seen["asked again"] = form.refused()
    form.enter(Lre_Tag="72", Lre_Nacht="63", Steigung="0", OK="Ja", Nt="300", Nn="40", P_Nt2="10", P_Nn2="5")
    yield from confirm(window)
    yield lambda: sections.featureCount() == 2
    yield from draw("mActionSplitFeatures", *CUT)
    yield lambda: sections.featureCount() == 3
    trigger("mActionSaveLayerEdits")
    _, seen["after saving"] = yield from findings()
    seen["traffic"] = values(sections, "Nt")
    seen["ids"] = values(sections, "tid", "Emi_Abschnitt_Id")

    # As the attribute table and the field calculator do, past the form.
    sections.changeAttributeValue(1, sections.fields().indexOf("Lre_Nacht"), 661)
    sections.changeAttributeValue(1, sections.fields().indexOf("Bruecke"), "Viadukt")
    trigger("mActionSaveLayerEdits")
    _, seen["after the table"] = yield from findings()
    seen["message bar"] = desktop.messages()
    iface.messageBar().clearWidgets()
    trigger("NoiseCadastreShowFindings")
    panel, seen["validated"] = yield from findings()
    yield from desktop.look_at(EAST + 5000, NORTH, EAST + 5300, NORTH + 150)
    panel.findChild(QTableView, "findings").selectRow(0)
    yield lambda: not iface.mapCanvas().isDrawing()
    seen["zoomed"] = iface.mapCanvas().extent().contains(sections.getFeature(1).geometry().boundingBox())
    yield from picture(iface.mainWindow(), folder / "findings.png")
    panel.findChild(QPushButton, "openForm").click()
    window, form = yield from feature_form(sections)
    seen["refused on opening"] = form.refused()
    form.enter(Lre_Nacht="66.1", Bruecke="Nein")
    yield from confirm(window)
    trigger("mActionSaveLayerEdits")
    _, seen["after fixing"] = yield from findings()
    trigger("mActionToggleEditing")
    yield lambda: not sections.isEditable()

    for name in ("loadlayer", "exportgdb"):
        trigger(f"noisecadastre:{name}")
        window = yield dialog
        yield from picture(window, folder / f"dialog-{name}.png")
        if name == "exportgdb":
            window.setParameters({"INPUT": str(path), "OUTPUT": str(folder / "Musterdorf.gdb")})
            QTimer.singleShot(0, window.runButton().click)
            yield lambda window=window: window.results()
        window.close()
        yield lambda: not dialog()

    unloadPlugin("noise_cadastre")
    yield
    left = iface.mainWindow().findChildren((QDockWidget, QToolBar))
    seen["left behind"] = [widget.objectName() for widget in left if widget.objectName().startswith("NoiseCadastre")]


LINE = {"level_acquisition": False, "lrEday": "75.3", "lrEnight": "66.1", "emodel_street": "k2w2", "tram_noise": "k6w1"}
INPUT = {"aDTF": "6880", "Nt": "400", "Nn": "60", "P_Nt2": "10", "P_Nn2": "5", "gradient": "0", "Vt_str": "50"}
INPUT |= {"Vn_str": "50", "trafficcollection": "k7w1", "refyear_trafficcol": "2026", "used_roadspeed": "k1w1"}


def federal_line(folder, lines):
    """Draws a line, and enters its input data in the line's form before the line is confirmed."""
    data = layer_of("inputdata_EStl86")
    iface.setActiveLayer(lines)
    yield from desktop.look_at(*VIEW)
    trigger("mActionToggleEditing")
    yield lines.isEditable
    data.startEditing()
    yield from draw("mActionAddFeature", *ROAD)
    window, form = yield from feature_form(lines)
    form.enter(**LINE, tunnel=False, bridge=True)
    form.tab_widget().setCurrentIndex(len(form.tabs()) - 2)
    yield
    if "noise_cadastre" in plugins:
        form.enter(**INPUT, roadsurface_correction="0")
    else:
        QTimer.singleShot(0, form.tab_widget().currentWidget().findChild(QToolButton, "mAddFeatureButton").click)
        child_window, child = yield from feature_form(data, [window])
        child.enter(**INPUT, roadsurface_correction="0")
        yield from confirm(child_window)
    yield
    yield from confirm(window)
    yield lines.featureCount
    return data


def federal_road(folder, seen):
    window = yield from start_new("federal", folder / "Federal.gpkg")
    yield from picture(window, folder / "new-cadastre-federal.png")
    yield from confirm(window)
    lines = yield lambda: layer_of("streetemission")
    data = yield from federal_line(folder, lines)
    yield from draw("mActionSplitFeatures", *CUT)
    yield lambda: lines.featureCount() == 2
    trigger("mActionSaveLayerEdits")
    _, seen["findings"] = yield from findings()
    seen["lines"], seen["data"] = values(lines, "tid", "id_E", "bridge"), values(data, "streetemission", "Nt")
    seen["unsaved"] = data.isModified()

    project = QgsProject.instance()
    trigger("mActionToggleEditing")
    yield lambda: not lines.isEditable() and not data.isEditable()
    project.write(str(folder / "Federal.qgz"))
    seen["reopened"] = [[project.count(), len(project.relationManager().relations())]]
    project.clear()
    iface.addProject(str(folder / "Federal.qgz"))
    yield
    seen["reopened"].append([project.count(), len(project.relationManager().relations())])
    lines, data = layer_of("streetemission"), layer_of("inputdata_EStl86")
    iface.setActiveLayer(lines)
    lines.startEditing()
    iface.getFeatureForm(lines, lines.getFeature(1)).show()
    window, _ = yield from feature_form(lines)
    seen["child editors"] = sum(editor.relation().isValid() for editor in window.findChildren(QgsRelationWidgetWrapper))
    window.close()
    lines.selectByIds([1])
    trigger("mActionDeleteSelected")
    yield from desktop.answer_yes()
    yield lambda: lines.featureCount() == 1
    trigger("mActionSaveLayerEdits")
    _, seen["findings after deleting"] = yield from findings()
    seen["after deleting"] = [data.featureCount(), data.isModified()]

    lines.selectAll()
    trigger("mActionCopyFeatures")
    for count in (2, 3, 4):
        trigger("mActionPasteFeatures")
        yield lambda count=count: lines.featureCount() == count
    seen["pasted"] = values(lines, "tid", "id_E")
    yield
    seen["pasted data"] = values(data, "Nt")


def project_without_plugin(folder, seen):
    iface.addProject(str(folder / "Federal.qgz"))
    lines = yield lambda: layer_of("streetemission")
    iface.getFeatureForm(lines, next(lines.getFeatures())).show()
    window, form = yield from feature_form(lines)
    seen["tabs"] = len(form.tabs())
    seen["editors"] = len(window.findChildren(QgsRelationEditorWidget))


def without_plugin(folder, seen):
    """Only the input data is added. QGIS has to find the tables that it refers to in the file, which was moved."""
    iface.addVectorLayer(f"{folder / 'moved.gpkg'}|layername=inputdata_EStl86", "inputdata_EStl86", "ogr")
    lines = yield lambda: layer_of("streetemission")
    lines.loadDefaultStyle()  # "Restore Default": a form finds only the relations that were there before it
    data = yield from federal_line(folder, lines)
    seen["saved"] = [lines.commitChanges(), data.commitChanges()]


def every_form(folder, seen):
    from noise_cadastre.core import models
    from noise_cadastre.gui.starting import open_cadastre
    from support.datasets import filled_dataset

    for model in models.all_models():
        QgsProject.instance().clear()
        open_cadastre(iface, filled_dataset(folder / f"{model.name}.gpkg", model.name))
        for cls in (cls for cls in model.classes if layer_of(cls.name)):
            layer, start = layer_of(cls.name), time.monotonic()
            layer.startEditing()
            window = iface.getFeatureForm(layer, layer.getFeature(1))
            seen[f"{model.name} {cls.name}"] = round(time.monotonic() - start, 1)
            window.show()
            tabs = window.findChild(QTabWidget)
            for index in range(tabs.count() - 1):
                tabs.setCurrentIndex(index)
                yield from picture(window, folder / f"{model.name}-{cls.name}-{index}.png")
            QDialog.reject(window)
            layer.rollBack()


def plain_text(folder, seen):
    from noise_cadastre.gui.messages import warn

    seen["help"] = iface.mainWindow().findChild(QAction, "NoiseCadastreHelp").text()
    warn(iface, ["<b>short</b>"], details=["<b>first</b>", "second"])
    yield
    item = iface.messageBar().currentItem()
    seen["bar"] = item.findChild(QTextEdit).toPlainText()
    QTimer.singleShot(0, item.findChild(QToolButton).click)
    viewer = yield lambda: desktop.dialog("QgsMessageViewer")
    seen["details"] = viewer.findChild(QTextEdit).toPlainText()
    viewer.close()
    desktop.trigger("noisecadastre:exportxtf")
    window = yield lambda: desktop.dialog("QgsProcessingAlgorithmDialogBase") or desktop.dialog("AlgorithmDialog")
    yield
    seen["width"] = window.width()


def other_programs_files(folder, seen):
    def choose(path):
        window = yield lambda: desktop.dialog("QFileDialog")
        window.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        QTimer.singleShot(0, window.accept)
        yield lambda: sip.isdeleted(window) or not window.isVisible()

    def drop(name):
        return plugins["noise_cadastre"].interface._drop_handler.handleFileDrop(str(folder / name))

    QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    trigger("NoiseCadastreOpen")
    yield from choose(folder / "canton.gpkg")
    yield from choose(folder / "opened.gpkg")
    yield lambda: layer_of("Ermittlung_Punkt")
    _, seen["findings"] = yield from findings()
    seen["points"] = layer_of("Ermittlung_Punkt").featureCount()
    yield from picture(iface.mainWindow(), folder / "opened.png")

    extent = iface.mapCanvas().extent()
    QgsProject.instance().clear()
    iface.messageBar().clearWidgets()
    seen["parcels"] = [drop("parcels.gpkg"), len(iface.messageBar().items())]
    seen["taken"] = drop("canton.gpkg")
    iface.setActiveLayer(iface.addVectorLayer(f"{folder / 'canton.gpkg'}|layername=ermittlung_punkt", "", "ogr"))
    yield from picture(iface.mainWindow(), folder / "offered.png")
    iface.mapCanvas().setExtent(extent)
    plugins["noise_cadastre"].interface.style_button.action.trigger()
    seen["style"] = yield lambda: iface.activeLayer().customProperty("noise_cadastre/style")
    yield from picture(iface.mainWindow(), folder / "dropped.png")
    gc.collect()
    iface.messageBar().findChild(QPushButton, "offer").click()
    yield from choose(folder / "dropped.gpkg")
    yield lambda: any("dropped.gpkg" in layer.source() for layer in QgsProject.instance().mapLayers().values())


desktop.play(globals()[GIVEN["scenario"]], Path(GIVEN["folder"]), GIVEN["scenario"])
