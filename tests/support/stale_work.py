"""New traffic in a finished cadastre, on the desktop. QGIS runs this file; see scripts/screenshots.py."""

import json
import os
import shutil
import sys
from pathlib import Path

GIVEN = json.loads(os.environ["WALKTHROUGH"])
sys.path.append(GIVEN["tests"])

from qgis.PyQt.QtCore import Qt  # noqa: E402
from qgis.PyQt.QtTest import QTest  # noqa: E402
from qgis.PyQt.QtWidgets import QTextBrowser  # noqa: E402
from qgis.utils import iface  # noqa: E402

from support import desktop  # noqa: E402
from support.card import OPENED, card, heading, search  # noqa: E402
from support.desktop import confirm, dialog, layer_of, picture, trigger  # noqa: E402
from support.panel import choose, deliver, fill, moods, open_cadastre, press, settled, step  # noqa: E402


def save_traffic(vehicles):
    lines = layer_of("Emissionsabschnitt_Linie")
    lines.startEditing()
    lines.changeAttributeValue(1, lines.fields().indexOf("Nt"), vehicles)
    lines.commitChanges()
    yield from settled()


def ask(address):
    field = yield from search(address)
    QTest.keyClick(field, Qt.Key.Key_Return)
    yield heading
    yield from settled()
    return card().findChild(QTextBrowser).toPlainText()


def new_traffic(folder, seen):
    def note(name):
        seen[name] = {"moods": moods(), "said": desktop.messages()}
        yield from picture(iface.mainWindow(), folder / f"{name}.png")
        iface.messageBar().clearWidgets()

    yield from open_cadastre(folder / "town.gpkg")
    yield from note("opened")
    yield from save_traffic(4500.0)
    yield from note("mistyped")
    yield from save_traffic(450.0)
    yield from note("set-back")
    yield from save_traffic(900.0)

    seen["card text"] = yield from ask("Talstrasse 1")
    yield from note("card")
    press(card(), "print")
    yield lambda: OPENED
    shutil.copy(OPENED.pop(), folder / "extract.pdf")
    card().close()
    trigger("NoiseCadastrePrint")
    window = yield dialog
    yield from fill(window, OUTPUT=folder / "map.pdf")
    yield from confirm(window)
    yield lambda: OPENED
    iface.messageBar().clearWidgets()
    yield from deliver(0, folder)
    yield from note("delivered")

    yield from step("roads", folder, "scale-dialog")
    yield from note("scaled")
    window = yield from choose("levels", "confirm_levels")
    yield from fill(window, REASON="Messung")
    yield from picture(window, folder / "confirm-dialog.png")
    yield from confirm(window)
    yield from settled()
    yield from note("confirmed")
    seen["card afterwards"] = yield from ask("Talstrasse 1")


desktop.play(globals()[GIVEN["scenario"]], Path(GIVEN["folder"]), GIVEN["scenario"])
