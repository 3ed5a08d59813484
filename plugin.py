"""Wires the plugin into QGIS: translator, Processing provider, menu and toolbar."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .core.runtime import language, requirements


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Any = None
        self.interface: Any = None
        self._translator = QTranslator()
        # With --lang, QGIS's translation is not that of its locale. qgis_process has none.
        locale = QgsApplication.instance().translation() or QgsApplication.locale()
        if self._translator.load(str(language.FOLDER / f"noise_cadastre_{locale[:2].lower()}.qm")):
            QCoreApplication.installTranslator(self._translator)
            language.use(locale, lambda text: QCoreApplication.translate(language.CONTEXT, text.encode()))

    def initProcessing(self) -> None:
        from .processing.provider import Provider

        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .gui.menu import Interface
        from .gui.messages import warn

        self.initProcessing()
        self.interface = Interface(self.iface)
        warn(self.iface, map(requirements.advice, requirements.missing()))

    def unload(self) -> None:
        if self.interface is not None:
            self.interface.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.interface = self.provider = None
        QCoreApplication.removeTranslator(self._translator)
        language.use("en")
