"""A group of a Zürich section's 64 vehicle counts. QGIS's own editors for them would double a form's opening time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..core.models.declaration import Attribute
from .editors import Editors


class CountEditors(Editors):
    def __init__(self, attributes: Sequence[Attribute]) -> None:
        super().__init__(attributes, lambda _: True, has_boxes=False)
        self._stored: dict[str, Any] = {}

    def show_line(self, line: Mapping[str, Any]) -> None:
        self._stored = {name: line.get(name) for name in self.attributes}
        self.load(self._stored)

    @property
    def changes(self) -> dict[str, Any]:
        """What could not be read leaves the stored value."""
        read = {name: value for name, value in self.values.items() if name not in self.problems}
        return {name: value for name, value in read.items() if value != self._stored[name]}

    def note_saved(self) -> None:
        self._stored |= self.changes
