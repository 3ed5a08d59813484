"""The links between a dataset's layers: as a project's relations, and as a stored style refers to them."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsRelation, QgsRelationContext
from qgis.PyQt.QtXml import QDomDocument

from ..core.models.declaration import FeatureClass, Model
from ..core.models.types import Link
from ..core.runtime.language import tr

_CHILD_EDITOR = re.compile("<attributeEditorRelation [^>]*>")


@dataclass(frozen=True)
class Siblings:
    """How a form refers to the other tables of its dataset."""

    path: Path
    layers: Mapping[str, Any] = field(default_factory=dict)
    """By table, once they are in a project. Without them QGIS goes by name, and loads what it lacks from the file."""

    def layer_id(self, table: str) -> str:
        return str(self.layers[table].id()) if table in self.layers else table

    def layer_name(self, table: str) -> str:
        return str(self.layers[table].name()) if table in self.layers else table

    def source(self, table: str) -> str:
        return f"{self.path.as_posix()}|layername={table}"

    def relation_id(self, child: str, column: str) -> str:
        owner = self.layer_id(child) if child in self.layers else self.source(child)
        return f"{child}_{column}_{hashlib.sha256(owner.encode(errors='replace')).hexdigest()[:12]}"


def is_embedded(model: Model, child: FeatureClass, link: Link) -> bool:
    """Whether the child is edited in its parent's form. The thousands of objects of one version are not."""
    return bool(model.by_name[link.parent].geometry) and (link.composition or not child.geometry)


def embedded_children(model: Model, parent: FeatureClass) -> list[tuple[FeatureClass, str, Link]]:
    return [
        (child, name, link) for child, name, link in model.children_of(parent.name) if is_embedded(model, child, link)
    ]


def add_relations(project: Any, model: Model, siblings: Siblings) -> None:
    strengths = getattr(QgsRelation, "RelationStrength", QgsRelation)
    for child in model.classes:
        for column, link in child.links.items():
            if child.name in siblings.layers and link.parent in siblings.layers:
                relation = QgsRelation(QgsRelationContext(project))
                relation.setId(siblings.relation_id(child.name, column))
                relation.setName(tr(child.label))
                relation.setReferencingLayer(siblings.layer_id(child.name))
                relation.setReferencedLayer(siblings.layer_id(link.parent))
                relation.addFieldPair(column, link.key)
                relation.setStrength(strengths.Composition if link.composition else strengths.Association)
                project.relationManager().addRelation(relation)


def with_stored_relations(qml: str, model: Model, cls: FeatureClass, siblings: Siblings) -> str:
    """Add the relations to a style. QGIS itself writes only those of layers that are open in a project."""
    as_child = [(cls, column, link, link.parent) for column, link in cls.links.items()]
    as_parent = [(child, column, link, child.name) for child, column, link in model.children_of(cls.name)]
    document = QDomDocument()
    for tag, relations in (("referencedLayers", as_child), ("referencingLayers", as_parent)):
        holder = document.appendChild(document.createElement(tag))
        for child, column, link, other in relations:
            relation = _element(
                document,
                "relation",
                id=siblings.relation_id(child.name, column),
                name=tr(child.label),
                strength="Composition" if link.composition else "Association",
                layerId=other,
                layerName=other,
                dataSource=siblings.source(other),
                providerKey="ogr",
            )
            relation.appendChild(_element(document, "fieldRef", referencingField=column, referencedField=link.key))
            holder.appendChild(relation)
        # QGIS reads only the first such element.
        qml = qml.replace(f"<{tag}/>", "")
    head, end, tail = _CHILD_EDITOR.sub(_with_relation_id, qml).rpartition("</qgis>")
    return head + str(document.toString()) + end + tail


def _with_relation_id(editor: re.Match[str]) -> str:
    """QGIS leaves out the id of a relation that it does not have, but keeps it as the editor's name."""
    (name,) = re.findall(r' name=("[^"]*")', editor[0])
    return editor[0].replace(' relation=""', f" relation={name}")


def _element(document: Any, tag: str, **attributes: str) -> Any:
    element = document.createElement(tag)
    for name, text in attributes.items():
        element.setAttribute(name, text)
    return element
