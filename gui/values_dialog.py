"""Asks for the values that many sections are to share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QLabel, QVBoxLayout

from ..core.checks.one_object import objections
from ..core.emission.road import Road
from ..core.formats.values import as_text
from ..core.models.attribute_roles import TRAFFIC, Role
from ..core.models.declaration import Attribute, Group, Severity
from ..core.models.types import Number
from ..core.runtime.language import mark, tr
from ..forms.editors import Editors, mark_faulty
from ..processing.roads import COMPLETE
from ..styles.findings import COLOURS

_OWN = (Role.NUMBERED_ID, Role.EMISSION, Role.ROUTE_FROM, Role.ROUTE_TO)
_USUAL = (Role.DAILY, Role.VEHICLES, Role.PAVEMENT_CORRECTION, Role.PAVEMENT_CODE)
_SPEED = Attribute(
    "", "speed", Number(0, 130, 0, "km/h"), mark("One speed, by day and by night"), group=Group("Speed", "")
)


def _attributes(roads: Sequence[Road], only_missing: bool) -> Iterator[Attribute]:
    """Each name once, although the roads may differ in their emission model."""
    found: dict[str, Attribute] = {}
    kinds = {
        (tuple(value is None for c in road.classes for value in road.values_of(c).values()), road.emission_model): road
        for road in roads
    }
    for road in kinds.values():
        for cls in road.classes:
            parent = road.version if cls is road.cls else road.line
            lacking = {o.attribute for o in objections(cls, road.values_of(cls), parent) if o.rule == "mandatory"}
            lacking -= {cls.column(Role.LEVELS_FIT)} if road.get(Role.EMISSION) is None else set()
            wanted = (a for a in cls.fields if a.name in lacking or not only_missing)
            found.update({a.name: a for a in wanted if a.role not in _OWN and a.name not in cls.links})
    speeds = [attribute for attribute in found.values() if attribute.role is Role.SPEED]
    yield from [replace(_SPEED, group=speeds[0].group)] if speeds else []
    yield from sorted(found.values(), key=lambda attribute: attribute.role not in TRAFFIC)


class ValuesDialog(QDialog):
    def __init__(self, parent: Any, title: str, roads: Sequence[Road], only_missing: bool) -> None:
        super().__init__(parent, objectName="NoiseCadastreValues", windowTitle=title)
        attributes = list(_attributes(roads, only_missing))
        self._editors = Editors(
            attributes, lambda a: only_missing or a.role in _USUAL or a.name == _SPEED.name, starred=False
        )
        self._editors.edited.connect(self._review)
        area = QgsScrollArea()
        area.setWidgetResizable(True)
        area.setFrameShape(QgsScrollArea.Shape.NoFrame)
        area.setWidget(self._editors)
        self._only_empty = QCheckBox(tr("Only where the value is empty"), checked=only_missing)
        self._complete = QCheckBox(
            tr(COMPLETE), objectName="complete", checked=any(road.roles.inputs for road in roads[:1])
        )
        self._problem = QLabel(objectName="problem", wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self._problem.setStyleSheet(f"color: {COLOURS[Severity.ERROR]}")
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        text = (
            tr("What you leave empty stays as it is.")
            if attributes
            else tr("Nothing is missing that sections could share.")
        )
        layout = QVBoxLayout(self)
        for widget in (QLabel(text), area, self._only_empty, self._complete, self._problem, self._buttons):
            layout.addWidget(widget, widget is area)
        self.resize(900, 600)
        self._review()

    def _given(self) -> dict[str, Any]:
        """The one speed comes first, so that a particular one wins."""
        given = {name: value for name, value in self._editors.values.items() if value is not None}
        return dict(sorted(given.items(), key=lambda entry: entry[0] != _SPEED.name))

    def _review(self) -> None:
        problems = self._editors.problems
        for name, editor in self._editors.editors.items():
            mark_faulty(editor, name in problems)
        self._problem.setText(" ".join(problems.values()))
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(bool(self._given()) and not problems)

    def parameters(self) -> dict[str, Any]:
        cells = [cell for name, value in self._given().items() for cell in (name, as_text(value))]
        return {"VALUES": cells, "ONLY_EMPTY": self._only_empty.isChecked(), "COMPLETE": self._complete.isChecked()}
