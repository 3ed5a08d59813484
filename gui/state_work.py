"""What the panel does with states: a new version, a future state, and comparing."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject

from ..core.cadastre.view import states_of
from ..core.dataset.store import Dataset
from ..core.runtime.language import tr
from ..processing.algorithm import STATES
from ..project.refreshing import refresh_dataset
from ..project.view import Choice
from .help import show_page
from .running import Runner


class StateWork(Runner):
    def new_version(self) -> None:
        asked = ("VALID_FROM", "NAME", "YEAR", "STATE", "POINTS")
        if given := self._ask("newversion", tr("New version"), {"STATE": None}, asked, ("VERSION",), remembers=False):
            self._run("newversion", given, lambda results: self._show_version(results["NEW_ID"]))

    def _show_version(self, key: str) -> None:
        if states := states_of(self._model):
            with Dataset.open(self._path) as dataset:
                head = self._model.by_name[states.cls]
                version = next(one for one in dataset.objects(head) if one[head.identifier] == key)
            start = version[states.valid_from]
            self._show(Choice(version[states.state], start if start > date.today().isoformat() else None))

    def _show(self, choice: Choice) -> None:
        refresh_dataset(QgsProject.instance(), self._path, choice)

    def project_traffic(self) -> None:
        has_states = states_of(self._model) is not None
        values: dict[str, Any] = {
            "YEAR": date.today().year + 20,
            "SCALE_LEVELS": True,
            "STATE": 1,
            "POINTS": has_states,
        }
        # A model without states is changed as a whole, so the future goes into a copy.
        values |= (
            {} if has_states else {"OUTPUT": str(self._path.with_name(f"{self._path.stem}-{values['YEAR']}.gpkg"))}
        )
        asked = ("YEAR", "GROWTH", "SCALE_LEVELS", *(("STATE", "POINTS") if has_states else ("OUTPUT",)))
        if given := self._ask(
            "projecttraffic", tr("Project traffic"), values, asked, ("FROM_YEAR", *["VERSION"] * has_states)
        ):
            choice = Choice(STATES[given["STATE"]])
            self._run("projecttraffic", given, (lambda _: self._show(choice)) if has_states else None)

    def compare(self) -> None:
        shown = self._in_view()
        values = {
            "OLD": str(self._path),
            "NEW": str(self._path),
            "NEW_STATE": shown.get("STATE"),
            "NEW_DAY": shown.get("DAY"),
        }
        values |= {
            "OLD_STATE": 0 if "STATE" in shown else None,
            "POINTS": "TEMPORARY_OUTPUT",
            "SECTIONS": "TEMPORARY_OUTPUT",
        }
        values["REPORT"] = QgsProcessingUtils.generateTempFilename("comparison.html")
        asked = ("OLD", "OLD_STATE", *(("OLD_DAY", "NEW_STATE", "NEW_DAY") if "STATE" in shown else ()))
        if given := self._ask("compare", tr("Compare"), values, asked, ("NEW", "REPORT"), remembers=False):
            self._run("compare", given, self._show_report)

    def _show_report(self, results: Mapping[str, Any]) -> None:
        show_page(self._iface, tr("Comparison"), Path(results["REPORT"]))
