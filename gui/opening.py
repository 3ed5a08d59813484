"""Shows a dataset in the project, and takes a cadastre that is dropped on QGIS."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingUtils, QgsProject
from qgis.gui import QgsCustomDropHandler

from ..core.runtime.errors import CadastreError
from ..core.runtime.language import tr
from ..processing.algorithm import FeedbackJob
from .messages import warn

if TYPE_CHECKING:
    from ..project.layers import Opened


def show_dataset(iface: Any, path: Path, with_remarks: bool = True) -> Opened | None:
    """Add the dataset to the project and zoom to it. None if that fails or is cancelled."""
    from .waiting import waiting

    try:
        with waiting(iface, tr("Open cadastre")) as log:
            from ..project.layers import add_dataset, zoom_to

            opened = add_dataset(QgsProject.instance(), path, FeedbackJob(log))
            zoom_to(iface.mapCanvas(), opened, QgsProject.instance())
    except CadastreError as error:
        warn(iface, [str(error)])
        return None
    warn(iface, opened.remarks if with_remarks else [])
    return opened


class CadastreDropHandler(QgsCustomDropHandler):
    """`show` opens a dataset for work."""

    def __init__(self, iface: Any, show: Callable[[Path], Any]) -> None:
        super().__init__()
        self._iface, self._show = iface, show

    def handleFileDrop(self, file: str) -> bool:
        """What is no cadastre is left to QGIS and to other plugins. So are layers that QGIS can show as they are."""
        from ..core.dataset.store import is_dataset
        from ..core.formats.glance import looks_like_cadastre
        from .importing import ImportTask, offer_import

        source = Path(file)
        with suppress(CadastreError):
            if source.suffix.lower() == ".gpkg" and is_dataset(source):
                self._show(source)
                return True
        if not looks_like_cadastre(source):
            return False
        is_xml = source.suffix.lower() in (".xtf", ".xml", ".gml")
        if is_xml:
            target = Path(QgsProcessingUtils.generateTempFilename(f"{source.stem}.gpkg"))
            text = tr("{file} is open as a temporary copy.").format(file=source.name)
            ImportTask(self._iface, source, target, partial(show_dataset, self._iface), text).begin()
        offer_import(self._iface, source, self._show)
        return is_xml
