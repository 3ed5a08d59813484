"""The stages of a cadastre's workflow: for each its figures, its status and the next thing to do."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from enum import Enum
from functools import partial
from html import escape
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QGroupBox,
    QHBoxLayout,
    QLabel,
    QMenu,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
)

from ..core.checks.findings import DOUBTS, Finding, rule_title
from ..core.checks.results import OUT_OF_DATE
from ..core.models.declaration import Model, Severity
from ..core.models.roles import Grade, roles_of
from ..core.results.status import Status, above_limit
from ..core.runtime.language import mark, tr
from ..styles.findings import COLOURS
from .checking import Knowledge

TITLES = {
    "roads": mark("Roads and traffic"),
    "points": mark("Points"),
    "levels": mark("Levels"),
    "assessment": mark("Assessment"),
    "delivery": mark("Delivery"),
}
MORE = {
    "roads": {
        "draw_road": mark("Draw a road"),
        "take_roads": mark("Take roads from a layer"),
        "assign_traffic": mark("Traffic from a table or layer"),
        "set_values": mark("Set values for sections"),
        "fill_in": mark("Fill in what is missing"),
        "drape": mark("Heights from terrain"),
        "cut_by_gradient": mark("Cut where the gradient changes"),
        "load_emissions": mark("Load results"),
        "scale_emissions": mark("Scale stale emission levels"),
        "confirm_emissions": mark("Confirm stale levels"),
        "screen": mark("Screen the roads"),
        "new_version": mark("New version"),
        "project_traffic": mark("Project traffic"),
    },
    "points": {"add_calculation": mark("Add a calculation"), "facade_points": mark("Facade points")},
    "levels": {
        "export_for_software": mark("Export for the noise software"),
        "load_levels": mark("Load results"),
        "confirm_levels": mark("Confirm stale levels"),
    },
    "assessment": {"maxima": mark("Maxima by facade, floor and vertical"), "compare": mark("Compare")},
    "delivery": {
        "print_map": mark("Print the map"),
        "design_map": mark("Open in the layout designer"),
        "print_extracts": mark("Print extracts"),
        "list_exceedances": mark("List the buildings over the limits"),
    },
}
"""By stage, all that can be done there, whatever comes next."""


class Mood(Enum):
    """A sign as well as a colour."""

    DONE = ("✓", "#2e7d32")
    OPEN = ("○", COLOURS[Severity.WARNING])
    WRONG = ("●", COLOURS[Severity.ERROR])


class Stage(NamedTuple):
    figures: Sequence[str]
    mood: Mood
    status: str
    button: str
    action: str
    """The method of `Workflow` that the button calls; "findings" shows the stage's findings."""
    details: Sequence[str] = ()


def stage_of(finding: Finding, model: Model) -> str:
    roles = roles_of(model)
    points, cls = roles.points, model.by_name.get(finding.class_name)
    if cls and cls.topic == model.by_name[roles.traffic.lines].topic:
        return "roads"
    results = (*points.classes.columns, points.day_night, points.main_source)
    if finding.rule == OUT_OF_DATE or finding.class_name == roles.analysis.cls or finding.attribute in results:
        return "assessment"
    return "levels" if finding.attribute in (points.day, points.night) else "points" if cls else "delivery"


def stages(known: Knowledge) -> dict[str, Stage]:
    errors = [finding for finding in known.findings if finding.severity is Severity.ERROR]
    if known.status is None or known.model is None:
        return {"delivery": _delivery(known, len(errors))}
    status, where = known.status, [stage_of(finding, known.model) for finding in errors]
    found = {
        "roads": _roads(status, [error for error, stage in zip(errors, where) if stage == "roads"]),
        "points": _points(status, where.count("points")),
        "levels": _levels(status, where.count("levels")),
        "assessment": _assessment(status, known.pending, where.count("assessment")),
    }
    is_assessed = found["assessment"].mood is Mood.DONE
    if not status.points:
        # Roads alone can be delivered, but not a calculation that still lacks the points of the others.
        is_assessed = not (status.calculations and roles_of(known.model).points.cls in status.left_out)
    return {**found, "delivery": _delivery(known, len(errors), is_assessed)}


def _figure(text: str, number: float) -> str:
    return f"{text}: {number:.10g}"


def _faulty(figures: Sequence[str], errors: int) -> Stage:
    return Stage(figures, Mood.WRONG, _figure(tr("Errors"), errors), tr("Show the errors"), "findings")


def _roads(status: Status, errors: Sequence[Finding]) -> Stage:
    figures = [_figure(tr("Sections"), status.roads), _figure(tr("Without levels"), status.roads_without_levels)]
    figures += [_figure(tr("Without traffic"), status.roads_without_traffic)] * bool(status.roads_without_traffic)

    if status.stale.emissions:
        figures.append(_figure(tr("With stale levels"), status.stale.emissions))

    def to_do(text: str, action: str) -> Stage:
        return Stage(figures, Mood.OPEN, text, tr(MORE["roads"][action]) + "…", action)

    if not status.roads:
        return to_do(tr("None yet"), "take_roads")
    if any(error.rule not in ("mandatory", "traffic-group") for error in errors):
        return _faulty(figures, len(errors))
    # What most sections lack is a step that has not been taken; what few lack is a mistake or the rest.
    if 2 * status.roads_without_traffic > status.roads and (errors or status.roads_without_levels):
        return to_do(tr("The traffic is missing"), "assign_traffic")
    if 2 * status.roads_without_gradient > status.roads and errors:
        return to_do(tr("The gradients are missing"), "drape")
    if 2 * len({(error.class_name, error.fid) for error in errors}) > status.roads:
        return to_do(tr("Values are missing"), "fill_in")
    if errors:
        return _faulty(figures, len(errors))
    if status.roads_without_levels:
        return to_do(tr("Levels are missing"), "load_emissions")
    if status.stale.emissions:
        return to_do(tr("Levels are stale"), "scale_emissions" if status.stale.scalable else "load_emissions")
    if status.stale.versions:
        return Stage(figures, Mood.OPEN, tr("In doubt"), tr("Draw a road"), "draw_road")
    return Stage(figures, Mood.DONE, tr("Complete"), tr("Draw a road"), "draw_road")


def _points(status: Status, errors: int) -> Stage:
    figures = [_figure(tr("Points"), status.points), _figure(tr("Buildings"), status.buildings)]
    if errors and status.points:
        return _faulty(figures, errors)
    if not status.calculations:
        return Stage(figures, Mood.OPEN, tr("No calculation yet"), tr("Add a calculation") + "…", "add_calculation")
    mood, text = (Mood.DONE, tr("Complete")) if status.points else (Mood.OPEN, tr("None yet"))
    return Stage(figures, mood, text, tr("Facade points") + "…", "facade_points")


def _levels(status: Status, errors: int) -> Stage:
    lacking = status.points - status.with_levels
    figures = [_figure(tr("With levels"), status.with_levels), _figure(tr("Without levels"), lacking)]
    if errors and not lacking:
        return _faulty(figures, errors)
    if status.to_recalculate:
        figures.append(_figure(tr("With stale levels"), status.to_recalculate))
        return Stage(
            figures, Mood.OPEN, tr("A new calculation is needed"), tr("Export those points") + "…", "export_outdated"
        )
    mood, text = (Mood.OPEN, tr("Levels are missing")) if lacking or not status.points else (Mood.DONE, tr("Complete"))
    return Stage(figures, mood, text, tr("Load results") + "…", "load_levels")


def _assessment(status: Status, pending: Sequence[str], errors: int) -> Stage:
    figures = [
        _figure(tr("Points above the limit"), above_limit(status)),
        _figure(tr("Of these at the alarm value"), status.grades[Grade.ALARM]),
    ]
    for year, people in status.people:
        text = tr("People above the limit") if len(people) == 1 else tr("People above the limit, day/night")
        figures.append(f"{text} ({year}): {'/'.join(f'{number:.10g}' for number in people)}")
    figures += [status.estimate] * bool(status.estimate and status.people)
    figures += [_figure(tr("Residents without a class"), status.unassessed_people)] * bool(status.unassessed_people)
    if pending or (status.has_zones and status.lacks_dominant):
        mood, text = (Mood.WRONG, tr("Out of date")) if errors else (Mood.OPEN, tr("Results are missing"))
        return Stage(figures, mood, text, tr("Update results"), "update", pending)
    if not status.has_zones:
        return Stage(figures, Mood.OPEN, tr("The zones are missing"), tr("Name the zones") + "…", "name_zones")
    if errors and status.with_levels == status.points:
        return _faulty(figures, errors)
    if not status.has_residents:
        return Stage(
            figures, Mood.OPEN, tr("The residents are missing"), tr("Name the residents") + "…", "name_residents"
        )
    if status.stale.levels or status.stale.versions:
        return Stage(figures, Mood.OPEN, tr("In doubt"), tr("Basis") + "…", "show_basis")
    return Stage(figures, Mood.DONE, tr("Up to date"), tr("Basis") + "…", "show_basis")


def _delivery(known: Knowledge, errors: int, is_assessed: bool = True) -> Stage:
    figures = [_figure(tr("Errors"), errors), _figure(tr("Warnings"), len(known.findings) - errors)]
    if errors:
        return Stage(figures, Mood.WRONG, tr("Errors block it"), tr("Show the errors"), "findings")
    if known.status and known.status.roads_without_levels:
        return Stage(figures, Mood.OPEN, tr("Levels are missing"), tr("Load results") + "…", "load_emissions")
    if not known.is_complete:
        return Stage([], Mood.OPEN, tr("Not checked yet"), tr("Validate"), "validate")
    if doubts := Counter(finding.rule for finding in known.findings if finding.rule in DOUBTS):
        details = [_figure(rule_title(rule), count) for rule, count in doubts.items()]
        return Stage(figures, Mood.OPEN, tr("In doubt"), tr("Deliver") + "…", "deliver", details)
    mood, text = (Mood.DONE, tr("Ready")) if is_assessed else (Mood.OPEN, tr("Results are missing"))
    return Stage(figures, mood, text, tr("Deliver") + "…", "deliver")


class StageBox(QGroupBox):
    def __init__(self, name: str, on_click: Callable[[str, str, Any], None]) -> None:
        super().__init__(tr(TITLES[name]), objectName=name)
        self.stage: Stage | None = None
        self._on_click = on_click
        self._status = QLabel(objectName="status", textFormat=Qt.TextFormat.RichText)
        self._figures = QLabel(objectName="figures", textFormat=Qt.TextFormat.PlainText)
        self._button = QPushButton(objectName="next")
        self._button.clicked.connect(lambda: self.stage and on_click(name, self.stage.action, self._button))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 2, 6, 4)
        layout.setSpacing(2)
        layout.addWidget(self._status)
        layout.addWidget(self._figures, 1, Qt.AlignmentFlag.AlignTop)
        buttons = QHBoxLayout()
        buttons.addWidget(self._button, 1)
        layout.addLayout(buttons)
        self._menu = QMenu(self)
        for action, title in MORE.get(name, {}).items():
            entry = self._menu.addAction(tr(title) + "…" * (action not in ("draw_road", "maxima")))
            entry.setObjectName(action)
            entry.triggered.connect(partial(self._choose, action))
        if name in MORE:
            more = QToolButton(objectName="more", text="☰", toolTip=tr("Further choices"))
            more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
            more.setMenu(self._menu)
            buttons.addWidget(more)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)

    def _choose(self, action: str, *_: Any) -> None:
        self._on_click(self.objectName(), action, self._button)

    def show_stage(self, stage: Stage | None) -> None:
        self.stage = stage
        self.setVisible(stage is not None)
        if stage is not None:
            sign, colour = stage.mood.value
            self._status.setText(f'<span style="color: {colour}">{sign}</span> <b>{escape(stage.status)}</b>')
            self._figures.setText("\n".join(stage.figures))
            self._button.setText(stage.button)
            self.setToolTip("<br>".join(map(escape, stage.details)).join(("<p>", "</p>")) if stage.details else "")
