"""Works the search field and a building's card on the real desktop. A PDF is noted, and not opened."""

import time

from qgis.gui import QgsLocatorWidget
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDockWidget, QLineEdit, QTextBrowser, QWidget
from qgis.utils import iface

OPENED = []
QDesktopServices.openUrl = lambda url: OPENED.append(url.toLocalFile())


def card():
    return iface.mainWindow().findChild(QDockWidget, "NoiseCadastreCard")


def heading():
    return card().findChild(QTextBrowser).toPlainText().partition("\n")[0] if card() and card().isVisible() else None


def locator_widget():
    widgets = iface.mainWindow().statusBar().findChildren(QWidget)
    return sip.cast(next(one for one in widgets if one.inherits("QgsLocatorWidget")), QgsLocatorWidget)


def search(text):
    """Yields until the search field has its results, and returns it."""
    widget = locator_widget()
    widget.search(text)
    start = time.monotonic()
    yield lambda: time.monotonic() > start + 1 and not widget.locator().isRunning()
    return widget.findChild(QLineEdit)
