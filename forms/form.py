"""Gives a layer the form of its class."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsDefaultValue, QgsEditFormConfig, QgsEditorWidgetSetup, QgsFieldConstraints

from ..core.cadastre.copies import KEPT_COPY
from ..core.cadastre.identifiers import generated
from ..core.cadastre.working_columns import ORIGIN
from ..core.dataset.schema import FID
from ..core.models.declaration import TID, Attribute, FeatureClass, Model, Severity
from ..core.models.expressions import column, value
from ..core.models.spelling import known_by
from ..core.models.types import Codelist, Text
from ..core.runtime.language import tr
from . import CLASS_PROPERTY
from .constraints import constraint, left_to_the_plugin, rules_on_counts
from .hook import ROAD
from .layout import add_fields, arrange, companion_of, container
from .relations import Siblings
from .results import NOTICE, Columns, button_to_original, lock_generated
from .widgets import carries_over, preset, widget

_KIND = QgsFieldConstraints.Constraint
_HARD = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthHard
_SOFT = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthSoft


def apply_form(layer: Any, model: Model, cls: FeatureClass, siblings: Siblings, columns: Columns | None = None) -> None:
    config, columns = layer.editFormConfig(), columns or Columns()
    cls = replace(cls, attributes=(*cls.attributes, *columns.working))
    object_id = Attribute("", TID, Text(pattern=model.tid_pattern, example="u4711"), "", mandatory=True)
    is_road = companion_of(model, cls, siblings) == ROAD
    unique, left_out = _unique(cls), rules_on_counts(cls) if is_road else set()
    unconstrained = left_to_the_plugin(cls) if is_road else set()
    for attribute in (object_id, *cls.fields):
        index = layer.fields().indexOf(attribute.name)
        if index < 0:
            continue
        layer.setFieldAlias(index, tr("Object id") if attribute is object_id else attribute.caption)
        layer.setEditorWidgetSetup(index, widget(model, attribute, siblings))
        layer.setDefaultValueDefinition(index, QgsDefaultValue(preset(model, cls, attribute)))
        config.setReuseLastValue(index, carries_over(model, cls, attribute))
        expression, description = constraint(model, cls, attribute, left_out)
        config.setReadOnly(index, attribute.name in columns.derived)
        if attribute.name in columns.derived or attribute.name in unconstrained:
            layer.setConstraintExpression(index, "")
        elif expression:
            layer.setConstraintExpression(index, expression, description)
            layer.setFieldConstraint(index, _KIND.ConstraintExpression, _HARD)
        if attribute.name in unique:
            layer.setFieldConstraint(index, _KIND.ConstraintUnique, unique[attribute.name])
    _hide_fid(layer, config)
    for name in columns.marks:
        layer.setEditorWidgetSetup(layer.fields().indexOf(name), QgsEditorWidgetSetup("Hidden", {}))
    config.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
    config.clearTabs()
    if ORIGIN in columns.marks and cls.geometry:
        _guard_generated(config, layer, has_plugin=bool(siblings.layers))
    arrange(config, layer, model, cls, [TID, *columns.others], siblings)
    layer.setEditFormConfig(config)
    layer.setDisplayExpression(_title(cls))
    layer.setCustomProperty(CLASS_PROPERTY, f"{model.name}/{cls.name}")


def _hide_fid(layer: Any, config: Any) -> None:
    """With the Hidden widget, Merge Selected Features would lose the lines (qgis/QGIS 51977)."""
    index = layer.fields().indexOf(FID)
    layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("TextEdit", {}))
    config.setReadOnly(index, True)
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    table.setColumnHidden([shown.name for shown in table.columns()].index(FID), True)
    layer.setAttributeTableConfig(table)


def _guard_generated(config: Any, layer: Any, has_plugin: bool) -> None:
    index = layer.fields().indexOf(ORIGIN)
    layer.setFieldAlias(index, tr("Copy of"))
    layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("TextEdit", {}))
    layer.setConstraintExpression(index, f"NOT {KEPT_COPY}", tr(NOTICE))
    layer.setFieldConstraint(index, _KIND.ConstraintExpression, _HARD)
    config.setReadOnly(index, True)
    lock_generated(config, layer)
    notice = container(config.invisibleRootContainer(), tr(NOTICE), KEPT_COPY)
    notice.setColumnCount(2)
    add_fields(notice, layer, [ORIGIN])
    if has_plugin:
        notice.addChildElement(button_to_original(layer, notice))


def _title(cls: FeatureClass) -> str:
    """What a list of objects shows for each."""
    if any(link.max_children == 1 for link in cls.links.values()):
        return value(tr(cls.label))
    telling = [a.name for a in cls.fields if a.mandatory and isinstance(a.type, (Text, Codelist)) and not cls.geometry]
    names = [name for name in (known_by(cls), *telling[:1]) if name not in (TID, *cls.links)]
    # A search hands this to SQLite, whose coalesce needs two arguments.
    return f"coalesce({', '.join(map(column, (*names, TID)))})" if names else column(TID)


def _unique(cls: FeatureClass) -> dict[str, Any]:
    """QGIS gives a split, pasted or duplicated feature a fresh id only in a field that is unique, if softly."""
    strengths = {attribute.name: _SOFT for attribute in generated(cls)}
    strict = [unique.attribute for unique in cls.unique if unique.severity is Severity.ERROR and not unique.scope]
    return {**strengths, **dict.fromkeys((TID, *strict), _HARD)}
