"""Gives a layer the form of its class."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsDefaultValue, QgsEditFormConfig, QgsEditorWidgetSetup, QgsFieldConstraints

from ..core.capture.identifiers import generated
from ..core.dataset.schema import FID
from ..core.language import tr
from ..core.models.declaration import TID, Attribute, FeatureClass, Model, Severity
from ..core.models.expressions import column, value
from ..core.models.types import Codelist, Text
from . import CLASS_PROPERTY
from .constraints import constraint
from .layout import arrange
from .relations import Siblings
from .widgets import carries_over, known_by, preset, widget

_KIND = QgsFieldConstraints.Constraint
_HARD = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthHard
_SOFT = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthSoft


def apply_form(layer: Any, model: Model, cls: FeatureClass, siblings: Siblings, extras: Iterable[str] = ()) -> None:
    """`extras` are the table's columns that the model lacks."""
    config = layer.editFormConfig()
    object_id = Attribute("", TID, Text(pattern=model.tid_pattern, example="u4711"), "", mandatory=True)
    unique = _unique(model, cls)
    for attribute in (object_id, *cls.fields):
        index = layer.fields().indexOf(attribute.name)
        if index < 0:
            continue
        layer.setFieldAlias(index, tr("Object id") if attribute is object_id else attribute.caption)
        layer.setEditorWidgetSetup(index, widget(model, attribute, siblings))
        layer.setDefaultValueDefinition(index, QgsDefaultValue(preset(model, cls, attribute)))
        config.setReuseLastValue(index, carries_over(model, cls, attribute))
        expression, description = constraint(model, cls, attribute)
        if expression:
            layer.setConstraintExpression(index, expression, description)
            layer.setFieldConstraint(index, _KIND.ConstraintExpression, _HARD)
        if attribute.name in unique:
            layer.setFieldConstraint(index, _KIND.ConstraintUnique, unique[attribute.name])
    layer.setEditorWidgetSetup(layer.fields().indexOf(FID), QgsEditorWidgetSetup("Hidden", {}))
    config.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
    arrange(config, layer, model, cls, [TID, *extras], siblings)
    layer.setEditFormConfig(config)
    layer.setDisplayExpression(_title(cls))
    layer.setCustomProperty(CLASS_PROPERTY, f"{model.name}/{cls.name}")


def _title(cls: FeatureClass) -> str:
    """What a list of objects shows for each."""
    if any(link.max_children == 1 for link in cls.links.values()):
        return value(tr(cls.label))
    telling = [a.name for a in cls.fields if a.mandatory and isinstance(a.type, (Text, Codelist)) and not cls.geometry]
    names = [name for name in (known_by(cls), *telling[:1]) if name not in (TID, *cls.links)]
    return f"coalesce({', '.join(map(column, (*names, TID)))})"


def _unique(model: Model, cls: FeatureClass) -> dict[str, Any]:
    """QGIS gives a split, pasted or duplicated feature a fresh id only in a field that is unique, if softly."""
    strengths = {attribute.name: _SOFT for attribute in generated(model, cls)}
    strict = [unique.attribute for unique in cls.unique if unique.severity is Severity.ERROR and not unique.scope]
    return {**strengths, **dict.fromkeys((TID, *strict), _HARD)}
