"""What a newcomer tries first on the desktop. QGIS runs this file; see scripts/screenshots.py."""

import json
import os
import sys
import time
from pathlib import Path

GIVEN = json.loads(os.environ["WALKTHROUGH"])
sys.path.append(GIVEN["tests"])

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject, QgsSingleSymbolRenderer, QgsSymbol  # noqa: E402
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QMimeData, QPoint, QPointF, Qt, QUrl  # noqa: E402
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent  # noqa: E402
from qgis.PyQt.QtTest import QTest  # noqa: E402
from qgis.PyQt.QtWidgets import QAction, QComboBox, QDockWidget, QMenu, QTableView, QTextBrowser, QToolBar  # noqa: E402
from qgis.utils import iface, loadPlugin, plugins, startPlugin, unloadPlugin, updateAvailablePlugins  # noqa: E402

from support import desktop  # noqa: E402
from support.desktop import dialog, layer_of, picture, trigger  # noqa: E402


def drawn():
    yield
    yield lambda: not iface.mapCanvas().isDrawing()


def visible_styles():
    from noise_cadastre.styles.apply import current_style

    shown = QgsProject.instance().layerTreeRoot().checkedLayers()
    return sorted(filter(None, map(current_style, shown)))


def drop(path):
    data, window = QMimeData(), iface.mainWindow()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    how = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    QCoreApplication.sendEvent(window, QDragEnterEvent(QPoint(5, 5), *how))
    QCoreApplication.sendEvent(window, QDropEvent(QPointF(5, 5), *how))


def footprint():
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    window = iface.mainWindow()
    return {
        "menus": [menu.title() for menu in window.findChildren(QMenu) if menu.title() == "Noise Cadastre"],
        "named": sorted(
            found.objectName()
            for kind in (QAction, QToolBar, QDockWidget)
            for found in window.findChildren(kind)
            if found.objectName().lower().startswith("noisecadastre")
        ),
        "provider": QgsApplication.processingRegistry().providerById("noisecadastre") is not None,
    }


def startup(_folder, seen):
    """For the benchmark, in a profile without the plugin."""
    yield
    Path(QgsApplication.qgisSettingsDirPath(), "python", "plugins", "noise_cadastre").symlink_to(
        Path(GIVEN["tests"]).parent
    )
    updateAvailablePlugins()
    start = time.perf_counter()
    assert loadPlugin("noise_cadastre")
    assert startPlugin("noise_cadastre")
    seen["seconds"] = time.perf_counter() - start


def sample_village(folder, seen):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    seen["loaded"] = footprint()
    trigger("NoiseCadastreSample")
    yield lambda: layer_of("buildings")
    yield from drawn()
    seen["sample styles"] = visible_styles()
    yield from picture(iface.mainWindow(), folder / "village.png")
    iface.messageBar().clearWidgets()
    trigger("NoiseCadastreShowFindings")
    panel = yield lambda: iface.mainWindow().findChild(QDockWidget, "NoiseCadastreFindings")
    seen["findings"] = yield lambda: panel.findChild(QTableView).model().rowCount()
    yield from drawn()
    yield from picture(iface.mainWindow(), folder / "village-findings.png")

    seen["dialogs"] = {}
    names = [name for name in seen["loaded"]["named"] if ":" in name]
    for name in names:
        trigger(name)
        window = yield lambda: dialog("QgsProcessingAlgorithmDialogBase")
        seen["dialogs"][name] = window.algorithm().displayName()
        yield from picture(window, folder / f"dialog-{name.rpartition(':')[2]}.png")
        window.close()
        yield lambda: not dialog("QgsProcessingAlgorithmDialogBase")

    # The batch dialog and the model designer make their own widgets for the cadastre.
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("noisecadastre:update")
    batch = BatchAlgorithmDialog(algorithm.create(), iface.mainWindow())
    batch.show()
    yield
    seen["batch"] = [box.itemText(0) for box in batch.findChildren(QComboBox, "openCadastres")]
    batch.close()
    designer = ModelerParametersDialog(algorithm, model := QgsProcessingModelAlgorithm("test"))
    designer.show()
    yield
    seen["designer"] = [designer.createAlgorithm().algorithmId(), model.name()]
    designer.close()
    yield lambda: not dialog()

    trigger("NoiseCadastreHelp")
    window = yield dialog
    seen["help"] = window.findChild(QTextBrowser).toPlainText()
    yield from picture(window, folder / "help.png")
    window.close()

    unloadPlugin("noise_cadastre")
    yield
    seen["unloaded"] = footprint()
    before = {name: module for name, module in sys.modules.items() if name.startswith("noise_cadastre")}
    loadPlugin("noise_cadastre")
    startPlugin("noise_cadastre")
    seen["reloaded"] = footprint()
    seen["stale modules"] = [name for name, module in before.items() if sys.modules.get(name) is module]


def dropped_transfer(folder, seen):
    drop(folder / "dropped.xtf")
    points = yield lambda: layer_of("pointofdetermination")
    yield from drawn()
    seen["dropped"] = [points.featureCount(), visible_styles()]
    yield from picture(iface.mainWindow(), folder / "dropped.png")

    interface = plugins["noise_cadastre"].interface
    menu = interface.style_button.menu
    for period, position in (("night", 2), ("day", 1)):
        menu.aboutToShow.emit()
        menu.actions()[position].trigger()
        seen[period] = visible_styles()

    iface.layerTreeView().setCurrentLayer(points)
    points.setRenderer(QgsSingleSymbolRenderer(QgsSymbol.defaultSymbol(points.geometryType())))
    button = interface.toolbar.widgetForAction(interface.style_button.action)
    QTest.mouseClick(button, Qt.MouseButton.LeftButton, pos=QPoint(8, 8))
    yield
    seen["after a click"] = len(points.renderer().legendSymbolItems())
    menu.aboutToShow.emit()
    seen["offered"] = len([action for action in menu.actions() if not action.isSeparator()])

    iface.messageBar().clearWidgets()
    (folder / "cut.xtf").write_bytes((folder / "dropped.xtf").read_bytes()[:-300])
    drop(folder / "cut.xtf")
    seen["cut off"] = yield lambda: [text for text in desktop.messages() if "cut.xtf" in text]


desktop.play(globals()[GIVEN["scenario"]], Path(GIVEN["folder"]), GIVEN["scenario"])
