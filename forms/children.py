"""Keeps a line's input data with it, whatever QGIS's tools do: split, merge, duplicate, paste, delete, and undo.

Each layer has an undo list of its own. So the children of a line that goes are put aside, and return with it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from qgis.core import QgsExpression, QgsGeometry, QgsVectorLayerUtils
from qgis.PyQt.QtCore import QTimer

from ..core.cadastre.identifiers import generated
from ..core.models.attribute_roles import TRAFFIC, Role
from ..core.models.declaration import TID
from ..core.models.swiss import PER_DAY, PER_HOUR
from ..core.runtime.language import tr
from . import CLASS_PROPERTY
from .features import plain, values_of
from .last_seen import LastSeen
from .origins import Twins, lies_on, most_alike
from .own_layers import class_of, model_of

Child = tuple[Any, Any]
"""A relation and a feature."""
_acting: list[Any] = []


@contextmanager
def on_behalf(children: Any) -> Iterator[None]:
    """Edits of a child layer that belong to an edit of its parent."""
    children.startEditing()
    _acting.append(children)
    try:
        yield
    finally:
        _acting.pop()


def _link(relation: Any) -> str:
    (column,) = relation.fieldPairs()
    return str(column)


def _children(relations: list[Any], key: Any) -> list[Child]:
    return [
        (relation, child)
        for relation in relations
        for child in relation.referencingLayer().getFeatures(
            QgsExpression.createFieldEqualityExpression(_link(relation), key)
        )
        if key is not None
    ]


class LineKeeper:
    """For one edit session of a layer. `relations` lead to the children that belong to their parent alone."""

    def __init__(self, layer: Any, project: Any, relations: list[Any], on_warning: Callable[[str], None]) -> None:
        self._layer, self._project, self._relations, self._on_warning = layer, project, relations, on_warning
        self._lines = LastSeen(layer)
        self._aside: dict[Any, list[Child]] = defaultdict(list)
        self._cls = model_of(layer).by_name[class_of(layer)]
        self._gone: list[Any] = []
        self._merged: dict[int, Any] = {}
        self._is_saving = False
        self.edited_directly: set[str] = set()
        """The ids of the child layers that have edits of their own."""
        self._forget_round()
        self._later = QTimer(singleShot=True, timeout=self.settle)
        self.connections: list[tuple[Any, Any]] = [
            (layer.featureAdded, self._on_added),
            (layer.featureDeleted, self._on_deleted),
            (layer.geometryChanged, self._on_reshaped),
            (layer.attributeValueChanged, self._on_changed),
            (layer.editCommandStarted, self._before_command),
            (layer.editCommandEnded, self._after_command),
            (layer.beforeCommitChanges, self._before_saving),
            (layer.afterCommitChanges, self._after_saving),
        ]
        for relation in relations:
            children, seen = relation.referencingLayer(), LastSeen(relation.referencingLayer())
            self.edited_directly |= {children.id()} if children.isModified() else set()
            self.connections += [
                (children.featureAdded, seen.added),
                (children.attributeValueChanged, seen.changed),
                (children.featureDeleted, partial(self._on_child_deleted, relation, seen)),
                (children.afterCommitChanges, seen.reset),
                (children.attributeValueChanged, partial(self._on_direct_edit, children)),
                (children.editCommandStarted, partial(self._on_direct_edit, children)),
            ]

    def _forget_round(self) -> None:
        self._added: list[int] = []
        self._deleted: list[Any] = []
        self._before: dict[int, Any] = {}
        self._just_removed: dict[Any, list[Child]] = defaultdict(list)
        self._is_command = False

    def _on_direct_edit(self, children: Any, *_: Any) -> None:
        if not _acting:
            self.edited_directly.add(children.id())

    def _on_child_deleted(self, relation: Any, seen: LastSeen, fid: int) -> None:
        """QGIS's Delete takes the children first."""
        if not _acting and not self._is_saving:
            child = seen[fid]
            self._just_removed[plain(child[_link(relation)])].append((relation, child))
            self._later.start()

    def _put_aside(self, key: Any) -> None:
        found = _children(self._relations, key)
        self._aside[key] = [*self._just_removed.pop(key, ()), *found]
        for relation, child in found:
            with on_behalf(relation.referencingLayer()):
                relation.referencingLayer().deleteFeature(child.id())

    def _give(self, key: Any, children: list[Child]) -> None:
        """Of each class that the line has none of. QGIS keeps a child's id unless it is taken."""
        had = {class_of(relation.referencingLayer()) for relation, _ in _children(self._relations, key)}
        ours = {class_of(relation.referencingLayer()): relation for relation in self._relations}
        for relation, child in children:
            if (name := class_of(relation.referencingLayer())) in ours and name not in had:
                layer = ours[name].referencingLayer()
                named = {**dict(zip(child.fields().names(), child.attributes())), _link(relation): key}
                values = {at: named[field] for at, field in enumerate(layer.fields().names()) if at and field in named}
                with on_behalf(layer):
                    layer.addFeature(QgsVectorLayerUtils.createFeature(layer, QgsGeometry(), values))

    def _on_added(self, fid: int) -> None:
        if self._is_saving:
            return
        self._lines.added(fid)
        if (key := plain(self._lines[fid][TID])) in self._aside:
            self._give(key, self._aside.pop(key))
        else:
            self._added.append(fid)
            self._later.start()

    def _on_deleted(self, fid: int) -> None:
        if not self._is_saving:
            self._deleted.append(self._lines[fid])
            self._gone.append(self._deleted[-1])
            self._put_aside(plain(self._deleted[-1][TID]))
            self._later.start()

    def _on_reshaped(self, fid: int, geometry: Any) -> None:
        if self._is_command:
            self._before.setdefault(fid, self._lines[fid])
        self._lines.reshaped(fid, geometry)

    def _on_changed(self, fid: int, index: int, value: Any) -> None:
        """A merged line may take the id of another, and then has that one's children."""
        if index == self._layer.fields().indexOf(TID) and (old := plain(self._lines[fid][TID])) != plain(value):
            self._put_aside(old)
            self._give(plain(value), self._aside.pop(plain(value) if plain(value) in self._aside else old))
        self._lines.changed(fid, index, value)

    def _before_command(self, *_: Any) -> None:
        self.settle()
        self._is_command = True

    def _after_command(self) -> None:
        if self._deleted:
            self._say_if_traffic_differed()
        # A form adds its line in a command, and the input data right after it.
        if self._before or self._deleted:
            self.settle()
        self._is_command = False

    def settle(self) -> None:
        """Later than the tool, as Duplicate copies some children itself."""
        added = [line for line in map(self._layer.getFeature, self._added) if line.isValid()]
        before, deleted, twins = list(self._before.values()), self._deleted, None
        self._is_saving = False
        self._forget_round()
        split: set[int] = set()
        for line in added:
            if whole := most_alike(line, (earlier for earlier in before if lies_on(line, earlier))):
                children = _children(self._relations, plain(whole[TID]))
                split |= {line.id(), whole.id()}
            elif part := most_alike(line, (gone for gone in deleted if lies_on(gone, line))):
                children, self._merged[line.id()] = self._aside.get(plain(part[TID]), []), part
            elif self._relations:
                twins = twins or Twins(self._layers_alike(), [new.id() for new in added], self._gone)
                layer, twin = twins.of(line)
                relations = self._project.relationManager().referencedRelations(layer) if layer else []
                key = plain(twin[TID]) if layer else None
                children = _children(relations, key) or self._aside.get(key, [])
            else:
                continue
            self._give(plain(line[TID]), children)
        self._mark_split(split)

    def _mark_split(self, fids: set[int]) -> None:
        name = self._cls.column(Role.SPLIT_NAME)
        names = {fid: plain(self._layer.getFeature(fid)[name]) for fid in fids} if name else {}
        if unmarked := {fid: text for fid, text in names.items() if text and "*" not in text}:
            self._layer.beginEditCommand(tr("Mark the split"))
            for fid, text in unmarked.items():
                self._layer.changeAttributeValue(fid, self._layer.fields().indexOf(name), f"{text}*")
            self._layer.endEditCommand()

    def _restore_ids(self) -> None:
        """QGIS 3.22 merges into a new feature with new ids. Done on saving, this adds no step to undo."""
        for fid, part in self._merged.items():
            if self._layer.getFeature(fid).isValid() and self._aside.pop(plain(part[TID]), None) is not None:
                for name in (TID, *(attribute.name for attribute in generated(self._cls))):
                    self._layer.changeAttributeValue(fid, self._layer.fields().indexOf(name), part[name])
        self._merged = {}

    def _layers_alike(self) -> list[Any]:
        kind = self._layer.customProperty(CLASS_PROPERTY)
        others = (layer for layer in self._project.mapLayers().values() if layer.customProperty(CLASS_PROPERTY) == kind)
        related = self._project.relationManager().referencedRelations
        return [self._layer, *(layer for layer in others if layer is not self._layer and related(layer))]

    def _traffic(self, line: Any) -> list[Any]:
        model, key = model_of(self._layer), plain(line[TID])
        children = self._aside.get(key) or _children(self._relations, key)
        found = []
        for layer, feature in ((self._layer, line), *((relation.referencingLayer(), c) for relation, c in children)):
            values = values_of(feature)
            for attribute in model.by_name[class_of(layer)].fields:
                is_traffic = attribute.role in TRAFFIC or getattr(attribute.type, "unit", "") in (PER_HOUR, PER_DAY)
                found += (
                    [(attribute.name, values[attribute.name])]
                    if is_traffic and values.get(attribute.name) is not None
                    else []
                )
        return sorted(found, key=repr)

    def _say_if_traffic_differed(self) -> None:
        for line in map(self._layer.getFeature, (*self._before, *self._added)):
            parts = [gone for gone in self._deleted if lies_on(gone, line)]
            parts += [self._before[line.id()]] if parts and line.id() in self._before else []
            if len({repr(self._traffic(part)) for part in parts}) > 1:
                text = tr("The merged lines ({names}) differ in their traffic. Check that of the merged line, or undo.")
                self._on_warning(
                    text.format(names=", ".join(sorted(str(part[self._cls.identifier or TID]) for part in parts)))
                )

    def _before_saving(self, *_: Any) -> None:
        """Saving gives every new feature another fid, which QGIS announces as deleting and adding it."""
        self.settle()
        self._restore_ids()
        self._is_saving = True
        self._later.start()

    def _after_saving(self) -> None:
        self._is_saving = False
        self._lines.reset()
        self.edited_directly.clear()

    def stop(self) -> None:
        self._later.stop()
