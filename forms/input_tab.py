"""A federal line's input data of one class, edited in the line's own form."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, ClassVar

from qgis.core import QgsGeometry, QgsVectorLayerUtils
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton, QUndoCommand, QVBoxLayout, QWidget

from ..core.models.declaration import TID, FeatureClass
from ..core.models.types import Boolean
from ..core.runtime.language import tr
from .children import on_behalf
from .editors import Editors
from .features import values_of


class InputTab(QWidget):
    changed = pyqtSignal()
    _last: ClassVar[dict[str, dict[str, Any]]] = {}
    """By layer, the values that carry over to the next line."""

    def __init__(self, relation: Any, cls: FeatureClass) -> None:
        super().__init__(objectName=cls.name)
        self._relation, self.cls = relation, cls
        self.editors = Editors([a for a in cls.fields if a.name not in cls.links], lambda a: a.mandatory)
        self._remove = QPushButton(tr("Remove this input data"), objectName="remove", autoDefault=False)
        self._stored: dict[str, Any] = {}
        self.is_edited = self._is_removed = False
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.editors)
        layout.addWidget(self._remove, 0, Qt.AlignmentFlag.AlignRight)
        self.editors.edited.connect(self._note_edit)
        self._remove.clicked.connect(self._empty)

    @property
    def exists(self) -> bool:
        return (bool(self._stored) or self.is_edited) and not self._is_removed

    def load(self, line: Any) -> None:
        child = next(iter(self._relation.getRelatedFeatures(line)), None) if line.fields().count() else None
        self._stored = values_of(child) if child is not None else {}
        self.is_edited = self._is_removed = False
        self.editors.load({**dict.fromkeys(self.cls.by_name), **self._stored})
        self._remove.setVisible(bool(self._stored))

    def propose(self, known: Mapping[str, Any]) -> None:
        """For input data that is yet to be begun."""
        if not self._stored and not self.is_edited:
            self.editors.load({**self._last.get(self._relation.referencingLayerId(), {}), **known})

    def enter(self, values: Mapping[str, Any]) -> None:
        self.editors.load(values)
        self._note_edit()

    def _note_edit(self) -> None:
        self.is_edited, self._is_removed = True, False
        self._remove.show()
        self.changed.emit()

    def _empty(self, *_: Any) -> None:
        self.editors.load(dict.fromkeys(self.cls.by_name))
        self.is_edited, self._is_removed = bool(self._stored), True
        self._remove.hide()
        self.changed.emit()

    def save(self, line: Any, is_new: bool) -> None:
        """Undoing a new line takes its input data along. Other changes are a step of the line's own undo list."""
        if not self.is_edited:
            return
        children, ((column, key),) = self._relation.referencingLayer(), self._relation.fieldPairs().items()
        # The attribute table's form has no OK to withhold. There, what could not be read leaves the stored value.
        read = {name: value for name, value in self.editors.values.items() if name not in self.editors.problems}
        values = {**self._stored, **read, column: line[key]}
        change = _Change(children, self.cls, self._stored, {} if self._is_removed else values)
        if is_new:
            change.redo()
        else:
            self._relation.referencedLayer().undoStack().push(change)
        carried = (a.name for a in self.cls.fields if a.repeats and values.get(a.name) is not None)
        self._last[children.id()] = {name: values[name] for name in carried}
        self.load(line)


class _Change(QUndoCommand):
    def __init__(self, layer: Any, cls: FeatureClass, before: Mapping[str, Any], after: Mapping[str, Any]) -> None:
        from ..core.cadastre.identifiers import new_tid

        super().__init__(tr(cls.label))
        self._layer, self._cls, self._before, self._after = layer, cls, before, after
        self._tid = before.get(TID) or new_tid()

    def redo(self) -> None:
        self._make(self._after)

    def undo(self) -> None:
        self._make(self._before)

    def _make(self, values: Mapping[str, Any]) -> None:
        from ..core.models.expressions import column, value

        layer, fields = self._layer, self._layer.fields()
        child = next(iter(layer.getFeatures(f"{column(TID)} = {value(self._tid)}")), None)
        now = {} if child is None else values_of(child)
        wanted = {
            fields.indexOf(a.name): bool(values[a.name])
            if isinstance(a.type, Boolean) and values[a.name] is not None
            else values[a.name]
            for a in self._cls.fields
            if a.name in values and values[a.name] != now.get(a.name)
        }
        with on_behalf(layer):
            if child is None and values:
                layer.addFeature(
                    QgsVectorLayerUtils.createFeature(layer, QgsGeometry(), {**wanted, fields.indexOf(TID): self._tid})
                )
            elif child is not None and values:
                layer.changeAttributeValues(child.id(), wanted)
            elif child is not None:
                layer.deleteFeature(child.id())
