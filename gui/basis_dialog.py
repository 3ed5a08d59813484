"""Shows where each part of a cadastre's basis came from, and offers to replace it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QLabel, QPushButton

from ..core.cadastre import basis as parts
from ..core.cadastre.basis import Basis
from ..core.models.roles import roles_of
from ..core.runtime.language import mark, tr
from ..processing.step import PRACTICE

CHOICES = "CHOICES"


class BasisDialog(QDialog):
    """When it is accepted, `chosen` names the part to replace."""

    def __init__(self, parent: Any, basis: Basis) -> None:
        super().__init__(
            parent, objectName="NoiseCadastreBasis", windowTitle=f"{tr('Basis')}: {basis.dataset.path.stem}"
        )
        self.chosen = ""
        grid = QGridLayout(self)
        grid.setVerticalSpacing(12)
        grid.setColumnStretch(1, 1)
        grid.setColumnMinimumWidth(1, 480)
        for row, (name, title, lines) in enumerate(_rows(basis)):
            text = QLabel("\n".join(lines) or tr("None yet"), wordWrap=True, textFormat=Qt.TextFormat.PlainText)
            text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            button = QPushButton((tr("Replace") if lines else tr("Name it")) + "…", objectName=name, autoDefault=False)
            button.clicked.connect(partial(self._choose, name))
            for column, widget in enumerate((QLabel(f"<b>{tr(title)}</b>"), text, button)):
                grid.addWidget(widget, row, column, Qt.AlignmentFlag.AlignTop)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        grid.addWidget(buttons, grid.rowCount(), 0, 1, 3)

    def _choose(self, name: str, *_: Any) -> None:
        self.chosen = name
        self.accept()


def _rows(basis: Basis) -> Iterator[tuple[str, str, list[str]]]:
    has_main_source = bool(roles_of(basis.dataset.model).points.main_source)
    for part in parts.PARTS:
        lines = [f"{origin.describe()} ({', '.join(origin.fields.values()) or '–'})" for origin in basis.origins(part)]
        if part is parts.COMMUNES and not lines and basis.get("COMMUNE_NUMBER"):
            lines = [f"{basis.get('COMMUNE_NUMBER')} {basis.get('COMMUNE_NAME') or ''}"]
        if part is not parts.OWN_LEVELS or has_main_source:
            yield part.name, part.title, lines
    choices = [f"{tr(label)}: {tr('yes') if basis.get(name) else tr('no')}" for name, label in PRACTICE.items()]
    choices.append(f"{tr('Level for points in no zone')}: {basis.get('FALLBACK_LEVEL') or '–'}")
    yield CHOICES, mark("Choices of practice"), choices
