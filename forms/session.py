"""One edit session of a layer: its children are edited and saved with it, and what was saved is announced."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsAbstractGeometry, QgsExpression, QgsFeatureRequest, QgsGeometry, QgsVectorLayer

from ..core.dataset.shapes import ARC_TOLERANCE
from ..core.models.attribute_roles import Role
from ..core.runtime.language import tr
from ..styles.editing import show_ends
from .children import LineKeeper
from .own_layers import class_of, model_of
from .relations import embedded_children

Saved = Callable[[Any, dict[str, set[int]]], None]
"""Takes the layer, and by class the fids of the objects that saving it has changed or may have broken."""


class EditSession:
    def __init__(self, layer: Any, project: Any, on_saved: Saved, on_warning: Callable[[str], None]) -> None:
        self._layer, self._on_saved, self._on_warning = layer, on_saved, on_warning
        model, self._name = model_of(layer), class_of(layer)
        cls = model.by_name[self._name]
        self._is_axis = bool(cls.geometry_column) and cls.by_name[cls.geometry_column or ""].role is Role.AXIS
        self._as_parent = project.relationManager().referencedRelations(layer)
        self._as_child = project.relationManager().referencingRelations(layer)
        embedded = {child.name: link for child, _, link in embedded_children(model, cls)}
        self._embedded = [r for r in self._as_parent if class_of(r.referencingLayer()) in embedded]
        self._hidden: list[tuple[Any, list[int]]] = []
        self._changed: dict[str, set[int]] = {}
        # A child with a geometry of its own stays where it is.
        owned = [
            relation
            for relation in self._embedded
            if embedded[class_of(relation.referencingLayer())].composition
            and not relation.referencingLayer().isSpatial()
        ]
        self._owned, self._keeper = self._children(owned), LineKeeper(layer, project, owned, on_warning)
        self._connections = [
            *(self._keeper.connections if owned or self._is_axis or cls.playing(Role.SPLIT_NAME) else ()),
            (layer.beforeCommitChanges, self._before_saving),
            (layer.committedFeaturesAdded, self._note_added),
            (layer.afterCommitChanges, self._after_saving),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        for children in self._children(self._embedded):
            children.startEditing()
        if self._is_axis:
            show_ends(layer, True)

    @staticmethod
    def _children(relations: list[Any]) -> list[Any]:
        return [relation.referencingLayer() for relation in relations if relation.referencingLayer() is not None]

    def _note(self, layer: Any, fids: Any) -> None:
        if layer is not None and class_of(layer):
            self._changed.setdefault(class_of(layer), set()).update(fid for fid in fids if fid >= 0)

    def _before_saving(self, *_: Any) -> None:
        buffer = self._layer.editBuffer()
        self._straighten({fid: feature.geometry() for fid, feature in buffer.addedFeatures().items()})
        self._straighten(buffer.changedGeometries())
        values, deleted = buffer.changedAttributeValues(), buffer.deletedFeatureIds()
        self._note(self._layer, [*values, *buffer.changedGeometries(), *deleted])
        self._note_hidden_children(deleted)
        for relation in self._as_parent:
            (key,) = relation.referencedFields()
            self._note_children(relation, [*deleted, *(fid for fid, changes in values.items() if key in changes)])
        added = buffer.addedFeatures().values()
        for relation in self._as_child:
            parents = relation.referencedLayer()
            # A parent may now have one child too many.
            for child in added if parents is not None and not self._layer.isSpatial() else ():
                self._note(parents, [relation.getReferencedFeature(child).id()])

    def _note_hidden_children(self, deleted: Any) -> None:
        """QGIS deletes only the children that their layer shows, and so not those of another state."""
        self._hidden = []
        for relation in self._as_parent if deleted and not self._layer.isSpatial() else ():
            children = relation.referencingLayer()
            if children is not None and children.subsetString():
                whole = QgsVectorLayer(children.source().partition("|subset=")[0], "", "ogr")
                theirs = self._children_of(relation, deleted)
                shown = {child.id() for child in children.dataProvider().getFeatures(theirs)}
                self._hidden.append(
                    (whole, [child.id() for child in whole.getFeatures(theirs) if child.id() not in shown])
                )

    def _straighten(self, geometries: dict[int, Any]) -> None:
        """QGIS would cut an arc at every degree, which on a wide bend strays by more than a centimetre."""
        within = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
        for fid, geometry in geometries.items():
            if not geometry.isNull() and geometry.constGet().hasCurvedSegments():
                self._layer.changeGeometry(fid, QgsGeometry(geometry.constGet().segmentize(ARC_TOLERANCE, within)))

    def _note_children(self, relation: Any, fids: list[int]) -> None:
        """Those that a parent leaves behind when it is deleted or gets another key."""
        children = relation.referencingLayer()
        if fids and children is not None:
            self._note(children, [child.id() for child in children.getFeatures(self._children_of(relation, fids))])

    def _children_of(self, relation: Any, fids: Any) -> Any:
        """A request for those of the saved parents."""
        ((column, key),) = relation.fieldPairs().items()
        saved = self._layer.dataProvider().getFeatures(QgsFeatureRequest().setFilterFids(list(fids)))
        keys = ", ".join(QgsExpression.quotedValue(parent[key]) for parent in saved) or "NULL"
        return QgsFeatureRequest().setFilterExpression(f"{QgsExpression.quotedColumnRef(column)} IN ({keys})")

    def _note_added(self, _layer_id: str, features: Any) -> None:
        self._note(self._layer, [feature.id() for feature in features])

    def _after_saving(self) -> None:
        for whole, fids in self._hidden:
            whole.dataProvider().deleteFeatures(fids)
        self._hidden = []
        for children in self._children(self._embedded):
            if children.isModified() and not children.commitChanges(False):
                self._on_warning(f"{children.name()}: {' '.join(children.commitErrors())}")
        changed, self._changed = self._changed, {}
        self._on_saved(self._layer, changed)

    def end(self) -> None:
        """The layer has left edit mode. Its children follow, unless that would throw edits away."""
        self.disconnect()
        for children in self._children(self._embedded):
            is_kept = children not in self._owned or children.id() in self._keeper.edited_directly
            if children.isModified() and is_kept:
                self._on_warning(tr("The layer '{layer}' still has unsaved edits.").format(layer=children.name()))
            elif children.isEditable():
                children.rollBack()

    def disconnect(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._connections = []
        self._keeper.stop()
        if self._is_axis:
            show_ends(self._layer, False)
