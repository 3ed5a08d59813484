"""What the panel does around the noise software."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from ..core.runtime.language import tr
from ..processing.software import SCREENED
from .running import Runner
from .tasks import Log

_COLUMNS = ("DAY_FIELD", "NIGHT_FIELD", "ID_FIELD")


class SoftwareWork(Runner):
    def screen(self) -> None:
        values = dict.fromkeys(SCREENED, "TEMPORARY_OUTPUT")
        if given := self._ask("screen", tr("Screen the roads"), values, ("LEVEL",), ()):
            self._run("screen", given)

    def export_for_software(self, only_outdated: bool = False) -> None:
        title = tr("Export for the noise software")
        self._last.get(title, {}).pop("ONLY_OUTDATED", None)
        values = {"ONLY_OUTDATED": only_outdated, "OUTPUT": str(self._path.with_name(f"{self._path.stem}-input.gpkg"))}
        asked = ("TERRAIN", "SURFACE", "ONLY_OUTDATED", "OUTPUT")
        if given := self._ask("exportforsoftware", title, values, asked, ("WIDTH", "TOLERANCE")):
            self._run("exportforsoftware", given)

    def export_outdated(self) -> None:
        self.export_for_software(only_outdated=True)

    def scale_emissions(self) -> None:
        if given := self._ask("scalelevels", tr("Scale stale emission levels"), {}, ("SECTIONS",), (), remembers=False):
            self._run("scalelevels", given)

    def confirm_emissions(self) -> None:
        self._confirm_levels(1)

    def confirm_levels(self) -> None:
        self._confirm_levels(0)

    def _confirm_levels(self, kind: int) -> None:
        title, asked = tr("Confirm stale levels"), ("REASON", "SELECTED")
        if given := self._ask("confirmlevels", title, {"KIND": kind}, asked, (), remembers=False):
            self._run("confirmlevels", given)

    def maxima(self) -> None:
        self._run("maxima", {})

    def load_levels(self) -> None:
        self._load_results(0)

    def load_emissions(self) -> None:
        self._load_results(1)

    def _load_results(self, kind: int) -> None:
        """It first shows what will match. An id returns in other states, so the one that is shown is meant."""
        values = {"KIND": kind, "SUSPECTS": "TEMPORARY_OUTPUT"}
        self._last.get(tr("Load results"), {}).pop("PARENT", None)
        more = ("PARENT", *["ADD_POINTS"] * (kind == 0))
        if given := self._ask("loadresults", tr("Load results"), values, ("SOURCE", "FILE", *_COLUMNS), more):
            self._try("loadresults", {**given, "SUSPECTS": None}, partial(self._offer_results, given))

    def _offer_results(self, given: dict[str, Any], results: Mapping[str, Any], log: Log) -> None:
        can_apply = bool(results["MATCHED"] or results["ADDED"])
        self._confirm(
            tr("Load results"),
            "\n\n".join(log.lines[:-1]),
            partial(self._run, "loadresults", given) if can_apply else None,
        )
