"""Progress and Cancel for work that has to be done in the main thread."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QProgressDialog

from ..core.runtime.language import tr
from .tasks import Log

NAME = "NoiseCadastreWaiting"


@contextmanager
def waiting(iface: Any, title: str) -> Iterator[Log]:
    """The window is redrawn, and Cancel is seen, whenever the log's progress moves."""
    log, window = Log(), QProgressDialog(title, tr("Cancel"), 0, 101, iface.mainWindow(), objectName=NAME)
    window.setWindowTitle("Noise Cadastre")
    window.setWindowModality(Qt.WindowModality.WindowModal)
    window.setMinimumDuration(0)
    window.canceled.connect(log.cancel)
    log.progressChanged.connect(lambda percent: window.setValue(int(percent)))
    canvas = iface.mapCanvas()
    was_frozen = canvas.isFrozen()
    canvas.freeze(True)
    try:
        window.show()
        QApplication.processEvents()
        yield log
    finally:
        canvas.freeze(was_frozen)
        canvas.refresh()
        window.canceled.disconnect()
        window.close()
        window.deleteLater()
