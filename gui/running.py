"""Asks for an algorithm's parameters and runs it on one cadastre, in the background."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMessageBox

from ..core.cadastre.view import View
from ..core.dataset.store import Dataset
from ..core.models.declaration import TID
from ..core.runtime.language import mark, tr
from ..processing.algorithm import STATES
from ..processing.provider import PROVIDER_ID
from ..processing.software import SCREENED
from ..project.layers import chosen_view
from ..styles.differences import style_differences
from ..styles.findings import style_doubts
from ..styles.screening import style_free_field, style_limits, style_suspects
from .messages import report, warn
from .step_dialog import StepDialog
from .tasks import Log, Work, Worker
from .waiting import waiting

_RESULT = "noise_cadastre/result"
_LAYERS: dict[str, tuple[str, Callable[[Any], None]]] = {
    "screen CORRIDORS": (SCREENED["CORRIDORS"][0], style_limits),
    "screen SECTIONS": (SCREENED["SECTIONS"][0], style_limits),
    "screen POINTS": (SCREENED["POINTS"][0], style_free_field),
    "loadresults SUSPECTS": (mark("Levels that look wrong"), style_suspects),
    "assigntraffic DOUBTS": (mark("Doubtful matches"), style_doubts),
    "compare POINTS": (mark("Differences at the points"), style_differences),
    "compare SECTIONS": (mark("Differences of the emissions"), style_differences),
}
"""The outputs that are shown. Each takes the place of the last one."""


def algorithm_named(name: str) -> Any:
    return QgsApplication.processingRegistry().createAlgorithmById(f"{PROVIDER_ID}:{name}")


def _outcome(algorithm: Any, results: Mapping[str, Any], log: Log) -> list[str]:
    if algorithm.name() == "screen":
        return [tr("This is a screening without obstacles, not a rating level.")]
    if algorithm.name() == "loadresults":
        return [f"{tr('Objects updated')}: {results['MATCHED']}. {tr('Objects added')}: {results['ADDED']}."]
    if algorithm.groupId() == "export" or results.keys() & {"ERRORS", "BUILDINGS"} or algorithm.name() == "exportmap":
        return [tr("{file} is written.").format(file=results["OUTPUT"])]
    if "CHANGES" in results:
        return list(results["CHANGES"].splitlines()) or [tr("No result changes.")]
    if algorithm.name() == "confirmlevels":
        return log.lines[-1:]
    if "UPDATED" in results:
        return [f"{tr('Objects updated')}: {results['UPDATED']}."]
    for name, title in (
        ("MATCHED", tr("Objects updated")),
        ("DRAPED", tr("Objects updated")),
        ("ADDED", tr("Objects added")),
    ):
        if name in results:
            return [f"{title}: {results[name]}."]
    return log.lines[-1:] if algorithm.name() == "undo" else [tr("{step}: done.").format(step=algorithm.displayName())]


class Runner:
    def __init__(self, iface: Any, worker: Worker, path: Path) -> None:
        self._iface, self._worker, self._path = iface, worker, path
        self._last: dict[str, dict[str, Any]] = {}
        """What a dialog was last confirmed with, so that a second try starts from there."""
        with Dataset.open(path) as dataset:
            self._model = dataset.model

    def _in_view(self) -> dict[str, Any]:
        """The parameters that say what the panel shows. A version or a calculation only if it is the only one."""
        choice = chosen_view(QgsProject.instance(), self._path)
        with Dataset.open(self._path) as dataset:
            view = View(dataset, *choice)
        found: dict[str, Any] = {"STATE": STATES.index(view.state), "DAY": choice.day} if view.state else {}
        for name, table in zip(("VERSION", "CALCULATION"), view.records):
            if len(shown := view.shown(table)) == 1:
                # The id of a past calculation would stand for its copy of today.
                is_past = name == "CALCULATION" and view.timeline.has_ended(shown[0])
                found[name] = shown[0][TID if is_past else self._model.by_name[table].identifier]
        return found

    def _ask(
        self,
        name: str,
        title: str,
        values: Mapping[str, Any],
        asked: Sequence[str],
        more: Sequence[str],
        remembers: bool = True,
    ) -> dict[str, Any] | None:
        earlier = {key: value for key, value in self._last.get(title, {}).items() if key in (*asked, *more)}
        known = {key: value for key, value in self._in_view().items() if key not in values}
        values = {**values, **earlier, **known, "INPUT": str(self._path)}
        dialog = StepDialog(self._iface, title, algorithm_named(name), values, asked, more)
        given = dialog.values() if dialog.exec() else None
        dialog.deleteLater()
        if given and remembers:
            self._last[title] = given
        return given

    def _show_layers(self, algorithm: str, context: Any, results: Mapping[str, Any]) -> None:
        for name, (title, style) in _LAYERS.items():
            output = results.get(name.partition(" ")[2]) if name.startswith(f"{algorithm} ") else None
            layer = context.takeResultLayer(output) if isinstance(output, str) else None
            if layer is None:
                continue
            project, key = QgsProject.instance(), f"{name} {self._path}"
            project.removeMapLayers([i for i, old in project.mapLayers().items() if old.customProperty(_RESULT) == key])
            if layer.featureCount():
                layer.setName(tr(title))
                layer.setCustomProperty(_RESULT, key)
                style(layer)
                project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))

    def _confirm(self, title: str, text: str, then: Callable[[], None] | None) -> None:
        box, buttons = (
            QMessageBox(self._iface.mainWindow(), objectName="NoiseCadastreConfirm"),
            QMessageBox.StandardButton,
        )
        box.setWindowTitle(title)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(text)
        box.setStandardButtons(buttons.Apply | buttons.Cancel)
        box.button(buttons.Apply).setEnabled(then is not None)
        box.button(buttons.Apply).clicked.connect(lambda: then and then())
        box.finished.connect(box.deleteLater)
        box.open()

    def _try(self, name: str, values: Mapping[str, Any], then: Callable[[Any, Log], None]) -> None:
        """As a preview, which changes and reports nothing."""
        self._start(name, {**values, "PREVIEW": True}, then)

    def _run(self, name: str, values: Mapping[str, Any], then: Callable[[Any], None] | None = None) -> None:
        self._start(name, values, lambda results, _: then(results) if then else None)

    def _start(self, name: str, values: Mapping[str, Any], then: Callable[[Any, Log], None]) -> None:
        algorithm, context = algorithm_named(name), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        values = {**values, "INPUT": str(self._path)}

        def done(results: Any, log: Log) -> None:
            if results is None:
                warn(self._iface, log.errors[-1:], details=log.lines)
                return
            if not algorithm.flags() & algorithm.Flag.FlagNoThreading:
                algorithm.postProcess(context, log)
            self._show_layers(name, context, results)
            if not values.get("PREVIEW"):
                report(self._iface, _outcome(algorithm, results, log), log)
            then(results, log)

        if algorithm.flags() & algorithm.Flag.FlagNoThreading:
            with waiting(self._iface, algorithm.displayName()) as log:
                results, succeeded = algorithm.create().run(dict(values), context, log)
            done(results if succeeded else None, log)
            return
        self._worker.add(
            Work(
                algorithm.displayName(),
                lambda log: algorithm.runPrepared(values, context, log),
                done,
                prepare=lambda log: bool(algorithm.prepare(values, context, log)),
            )
        )
