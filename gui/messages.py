"""Messages in QGIS's message bar."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.gui import QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QPushButton

from ..core.runtime.language import tr

TITLE = "Noise Cadastre"
_offers: list[Any] = []
"""Without a reference, Python would collect what a button is connected to."""


def tell(iface: Any, text: str, details: Sequence[str] = ()) -> None:
    _push(iface, text, details, Qgis.MessageLevel.Success, 10 if details else 5)


def offer(iface: Any, text: str, title: str, action: Callable[[], Any]) -> None:
    """With a button. This stays until the user takes it or closes it."""
    item = iface.messageBar().createMessage(TITLE, escape(text, quote=False))
    button = QPushButton(title, objectName="offer")
    # Later, as the button goes with its message.
    button.clicked.connect(lambda: QTimer.singleShot(0, action))
    button.clicked.connect(item.dismiss)
    item.layout().addWidget(button)
    _offers[:] = [*(earlier for earlier in _offers if not sip.isdeleted(earlier)), button]
    iface.messageBar().pushWidget(item, Qgis.MessageLevel.Info, 0)


def inform(iface: Any, text: str) -> None:
    """This stays until the user closes it."""
    iface.messageBar().pushMessage(TITLE, escape(text, quote=False), Qgis.MessageLevel.Info, 0)


def warn(iface: Any, texts: Iterable[str], seconds: int = 0, details: Sequence[str] = ()) -> None:
    """Without `seconds`, these stay until the user closes them."""
    for text in dict.fromkeys(texts):
        _push(iface, text, details, Qgis.MessageLevel.Warning, seconds)


def report(iface: Any, outcome: Sequence[str], log: Any) -> None:
    """What a step did, with its first warning. Its whole log is a click away."""
    if outcome or log.warnings:
        level, seconds = (Qgis.MessageLevel.Warning, 0) if log.warnings else (Qgis.MessageLevel.Success, 10)
        more = [tr("… and {number} more").format(number=len(log.warnings) - 1)] * (len(log.warnings) > 1)
        _push(iface, " ".join((*outcome[:1], *outcome[1:][-1:], *log.warnings[:1], *more)), log.lines, level, seconds)


def _push(iface: Any, text: str, details: Sequence[str], level: Any, seconds: int) -> None:
    bar = iface.messageBar()
    # An application that embeds QGIS may have a bar of its own, without the button for details.
    more = ["\n".join(details)] * (len(details) > 1 and isinstance(bar, QgsMessageBar))
    bar.pushMessage(TITLE, escape(text, quote=False), *more, level, seconds)
