"""Messages in QGIS's message bar."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from typing import Any

from qgis.core import Qgis

TITLE = "Noise Cadastre"


def tell(iface: Any, text: str) -> None:
    iface.messageBar().pushMessage(TITLE, escape(text, quote=False), Qgis.MessageLevel.Success, 5)


def inform(iface: Any, text: str) -> None:
    """This stays until the user closes it."""
    iface.messageBar().pushMessage(TITLE, escape(text, quote=False), Qgis.MessageLevel.Info, 0)


def warn(iface: Any, texts: Iterable[str], seconds: int = 0) -> None:
    """Without `seconds`, these stay until the user closes them."""
    for text in dict.fromkeys(texts):
        iface.messageBar().pushMessage(TITLE, escape(text, quote=False), Qgis.MessageLevel.Warning, seconds)
