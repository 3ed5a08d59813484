"""Opens a transfer that is dropped on QGIS."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsProcessingFeedback, QgsProcessingUtils, QgsProject, QgsTask
from qgis.gui import QgsCustomDropHandler

from ..core.errors import CadastreError
from ..core.language import tr
from ..processing.algorithm import FeedbackJob
from .messages import tell, warn

if TYPE_CHECKING:
    from ..project.layers import Opened


def show_dataset(iface: Any, path: Path, with_remarks: bool = True) -> Opened:
    """Add the dataset to the project and zoom to it."""
    from ..project.layers import add_dataset, zoom_to

    opened = add_dataset(QgsProject.instance(), path)
    zoom_to(iface.mapCanvas(), opened, QgsProject.instance())
    warn(iface, opened.remarks if with_remarks else [])
    return opened


class _ImportTask(QgsTask):
    def __init__(self, iface: Any, source: Path) -> None:
        super().__init__(tr("Importing {file}").format(file=source.name))
        self._iface, self._source = iface, source
        self._target = Path(QgsProcessingUtils.generateTempFilename(f"{source.stem}.gpkg"))
        self._feedback = QgsProcessingFeedback()
        self._feedback.progressChanged.connect(self.setProgress)
        self._outcome = ""
        self._has_errors = False

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def run(self) -> bool:
        try:
            from ..core.operations import convert

            summary = convert(self._source, self._target, job=FeedbackJob(self._feedback))
        except CadastreError as error:
            self._outcome = str(error)
            return False
        self._outcome, self._has_errors = summary.verdict(), bool(summary.errors)
        return True

    def finished(self, succeeded: bool) -> None:
        if not succeeded:
            warn(self._iface, [self._outcome] if self._outcome else [])
            return
        show_dataset(self._iface, self._target)
        text = tr("{file} is open as a temporary copy; to keep edits, use 'Import XTF'.").format(file=self._source.name)
        if self._has_errors:
            warn(self._iface, [f"{text} {self._outcome}"])
        else:
            tell(self._iface, f"{text} {self._outcome}")


class TransferDropHandler(QgsCustomDropHandler):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._tasks: list[Any] = []

    def handleFileDrop(self, file: str) -> bool:
        """Transfers of other models are left to QGIS and to other plugins."""
        source = Path(file)
        if source.suffix.lower() != ".xtf" or not _mentions_noise_model(source):
            return False
        self._tasks.append(_ImportTask(self._iface, source))
        QgsApplication.taskManager().addTask(self._tasks[-1])
        return True


def _mentions_noise_model(source: Path) -> bool:
    try:
        with source.open("rb") as file:
            head = file.read(2**20).replace(b"\0", b"").lower()
    except OSError:
        return False
    return any(
        name in head for name in (b"lbk_", b"version_emission", b"ausbreitungsberechnung", b"emissionsabschnitt")
    )
