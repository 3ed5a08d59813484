"""Opens the sample village."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject

from ..core.runtime import requirements
from ..core.runtime.errors import CadastreError
from ..core.runtime.language import tr
from ..processing.algorithm import FeedbackJob
from .messages import inform, warn
from .waiting import waiting


def open_sample(iface: Any) -> None:
    """Each call makes a fresh village in QGIS's temporary folder."""
    if missing := requirements.missing():
        warn(iface, map(requirements.advice, missing))
        return
    folder = Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()))
    dataset, surroundings = folder / "Musterdorf.gpkg", folder / "surroundings.gpkg"
    try:
        with waiting(iface, tr("Open the sample village")) as log:
            from ..core.sample import exercise
            from ..project.sample import add_surroundings
            from .starting import open_cadastre

            exercise.write_exercise(dataset, surroundings, FeedbackJob(log))
    except CadastreError as error:
        warn(iface, [str(error)])
        return
    opened = open_cadastre(iface, dataset, with_remarks=False)
    if opened is not None:
        add_surroundings(QgsProject.instance(), surroundings, opened.group)
        text = tr(
            "This village is synthetic and has {count} planted mistakes. "
            "The panel leads to them, and on to the delivery."
        )
        inform(iface, text.format(count=len(exercise.PLANTED)))
