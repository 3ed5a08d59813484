"""Editors for attributes that no QGIS form holds. They read what is typed as a table's cells are read."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QLineEdit, QVBoxLayout, QWidget

from ..core.capture.cells import Cell, ColumnReader
from ..core.formats.values import as_text
from ..core.models.declaration import Attribute, Group
from ..core.models.types import Boolean, Codelist, Date
from ..core.runtime.language import tr
from .layout import side_by_side

_FAULTY = "background-color: #FFE0B2; color: black"
"""As QGIS marks a field that breaks a constraint."""


def editor_for(attribute: Attribute) -> Any:
    kind = attribute.type
    if isinstance(kind, Boolean) or (isinstance(kind, Codelist) and kind.codes):
        editor = QComboBox()
        editor.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        editor.setMinimumContentsLength(16)
        entries = (
            [(c.caption, c.value) for c in kind.codes]
            if isinstance(kind, Codelist)
            else [(tr("no"), 0), (tr("yes"), 1)]
        )
        for caption, value in [("", None), *entries]:
            editor.addItem(caption, value)
    else:
        editor = QLineEdit(placeholderText="31.12.2025" * isinstance(kind, Date))
    editor.setObjectName(attribute.name)
    editor.setToolTip(f"{attribute.number} {attribute.name}".strip())
    return editor


def entered(editor: Any) -> Any:
    return editor.currentData() if isinstance(editor, QComboBox) else editor.text().strip() or None


def enter(editor: Any, value: Any) -> None:
    """A code that the list lacks is shown as it is, and not lost."""
    if not isinstance(editor, QComboBox):
        editor.setText(as_text(value))
        return
    if value is not None and editor.findData(value) < 0:
        editor.addItem(f"({value})", value)
    editor.setCurrentIndex(0 if value is None else editor.findData(value))


def mark_faulty(editor: Any, is_faulty: bool) -> None:
    style = f"{editor.metaObject().className()} {{ {_FAULTY} }}" * is_faulty
    if editor.styleSheet() != style:
        editor.setStyleSheet(style)


class Editors(QWidget):
    """A box for each group. A box gets its editors when it is first seen, as sonROAD18 has well over a hundred."""

    edited = pyqtSignal()
    filled = pyqtSignal()

    def __init__(
        self,
        attributes: Sequence[Attribute],
        is_open: Callable[[Attribute], bool],
        starred: bool = True,
        has_boxes: bool = True,
    ) -> None:
        super().__init__()
        self.attributes, self._is_open, self._starred = {a.name: a for a in attributes}, is_open, starred
        self.values: dict[str, Any] = {}
        self.problems: dict[str, str] = {}
        """For what was typed and cannot be stored."""
        self.editors: dict[str, Any] = {}
        self._boxes: dict[Group, Any] = {}
        self._has_boxes, self._is_loading = has_boxes, False
        QVBoxLayout(self).setContentsMargins(0, 0, 0, 0)

    def showEvent(self, event: Any) -> None:
        self.build()
        super().showEvent(event)

    def build(self) -> None:
        if self._boxes:
            return
        groups: dict[Group, list[Attribute]] = {}
        for attribute in self.attributes.values():
            groups.setdefault(attribute.group, []).append(attribute)
        for group, members in sorted(groups.items(), key=lambda entry: not any(map(self._is_open, entry[1]))):
            box = self._boxes[group] = QgsCollapsibleGroupBoxBasic(tr(group.label)) if self._has_boxes else QWidget()
            QGridLayout(box)
            self.layout().addWidget(box)
            if self._has_boxes:
                box.collapsedStateChanged.connect(partial(self._fill, box, members))
            if any(self._is_open(a) or self.values.get(a.name) is not None for a in members):
                self._fill(box, members)
            else:
                box.setCollapsed(True)
        self.layout().addStretch()

    def _fill(self, box: Any, members: Sequence[Attribute], is_collapsed: bool = False) -> None:
        if is_collapsed or members[0].name in self.editors:
            return
        paired, single, _ = side_by_side(members)
        for at, attribute in enumerate((*paired, *single)):
            editor = self.editors[attribute.name] = editor_for(attribute)
            enter(editor, self.values.get(attribute.name))
            signal = editor.currentIndexChanged if isinstance(editor, QComboBox) else editor.textChanged
            signal.connect(partial(self._read, attribute))
            label = QLabel(attribute.caption + " *" * (attribute.mandatory and self._starred), wordWrap=True)
            for column, widget in enumerate((label, editor), 2 * (at % 2)):
                box.layout().addWidget(widget, at // 2, column)
        for column, stretch in enumerate((3, 2, 3, 2)):
            box.layout().setColumnStretch(column, stretch)
        self.filled.emit()

    def _read(self, attribute: Attribute, *_: Any) -> None:
        if self._is_loading:
            return
        written = entered(self.editors[attribute.name])
        cell: Cell = ColumnReader(replace(attribute, external=attribute.caption)).read([written])[written]

        self.values[attribute.name] = cell.value
        self.problems.pop(attribute.name, None)
        if cell.problem or cell.rounded:
            self.problems[attribute.name] = cell.problem or f"{attribute.caption}: {tr('A whole number.')}"
        self.edited.emit()

    def load(self, values: Mapping[str, Any]) -> None:
        self._is_loading = True
        for name in values.keys() & self.attributes.keys():
            self.values[name] = values[name]
            self.problems.pop(name, None)
            if name in self.editors:
                enter(self.editors[name], values[name])
        self._is_loading = False
