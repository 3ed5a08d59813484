"""Finds buildings and roads of every open cadastre in QGIS's search field."""

from __future__ import annotations

import json
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsLocatorFilter, QgsLocatorResult, QgsProject

from ..core.runtime.errors import CadastreError
from ..core.runtime.language import tr
from ..processing.algorithm import icon
from .messages import TITLE

_LISTED = 30


class Locator(QgsLocatorFilter):
    """`show` takes the file, whether it is a building, and the fids of one of its points or of its sections."""

    def __init__(self, show: Callable[[Path, bool, list[int]], None]) -> None:
        super().__init__()
        self._show, self._cadastres = show, list[Any]()

    def clone(self) -> Locator:
        return Locator(self._show)

    def name(self) -> str:
        return "noise_cadastre"

    def displayName(self) -> str:
        return TITLE

    def prefix(self) -> str:
        return "lbk"

    def priority(self) -> Any:
        return QgsLocatorFilter.Priority.Highest

    def prepare(self, _text: str, _context: Any) -> list[str]:
        """In the main thread, which alone may ask the project."""
        from ..project.layers import cadastres_in, chosen_view

        project = QgsProject.instance()
        self._cadastres = [(path, chosen_view(project, path)) for path in cadastres_in(project)]
        return []

    def fetchResults(self, text: str, _context: Any, feedback: Any) -> None:
        from ..core.cadastre.view import View
        from ..core.dataset.store import Dataset

        for path, choice in self._cadastres if text.strip() else ():
            from ..core.enquiry.directory import directory_of

            # A file that is gone or locked has nothing to offer.
            with suppress(CadastreError), Dataset.open(path) as dataset:
                if feedback.isCanceled() or not (view := View(dataset, *choice)).is_swiss:
                    continue
                directory = directory_of(view)
                houses = [
                    (h.name, f"EGID {h.egid}" * bool(h.egid), True, str(h.fids[0]))
                    for h in directory.buildings(text)[:_LISTED]
                ]
                roads = [
                    (r.name, tr("Road"), False, ",".join(map(str, r.fids))) for r in directory.roads(text)[:_LISTED]
                ]
                for rank, (name, kind, *rest) in enumerate([*houses, *roads]):
                    result = QgsLocatorResult(self, name, json.dumps([str(path), *rest]))
                    result.description = ", ".join(filter(None, (kind, path.stem)))
                    result.score, result.icon = 1 - rank / 100, icon("plugin")
                    self.resultFetched.emit(result)

    def triggerResult(self, result: Any) -> None:
        given = result.getUserData() if hasattr(result, "getUserData") else result.userData
        path, is_building, fids = json.loads(given)
        self._show(Path(path), is_building, list(map(int, fids.split(","))))
