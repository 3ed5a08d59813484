"""The manual or a report, in a window of its own. The manual starts at the page in the user's language."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout

from ..core.runtime import language
from ..core.runtime.language import tr

FOLDER = Path(__file__).resolve().parent.parent / "docs"
FIRST_PAGES = {"en": "workbench.md", "de": "schnellstart.md", "fr": "prise-en-main.md", "it": "guida-rapida.md"}


def show_help(iface: Any) -> None:
    show_page(iface, tr("Help"), FOLDER / FIRST_PAGES[language.current()])


def show_page(iface: Any, title: str, file: Path) -> None:
    dialog = QDialog(iface.mainWindow(), objectName="NoiseCadastreManual", windowTitle=f"Noise Cadastre: {title}")
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    browser = QTextBrowser(openExternalLinks=True)
    browser.document().setDocumentMargin(16)
    browser.setSource(QUrl.fromLocalFile(str(file)))
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ActionRole)
    back.setEnabled(False)
    if file.suffix == ".html":
        back.hide()
        outside = buttons.addButton(tr("Open in the browser"), QDialogButtonBox.ButtonRole.ActionRole)
        outside.clicked.connect(lambda: QDesktopServices.openUrl(browser.source()))
    back.clicked.connect(browser.backward)
    browser.backwardAvailable.connect(back.setEnabled)
    buttons.rejected.connect(dialog.reject)
    layout = QVBoxLayout(dialog)
    layout.addWidget(browser)
    layout.addWidget(buttons)
    dialog.resize(960, 680)
    dialog.show()
