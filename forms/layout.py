"""Arranges a form: tabs by subject, groups that show when they apply, and the periods side by side."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    Qgis,
    QgsAttributeEditorContainer,
    QgsAttributeEditorField,
    QgsAttributeEditorRelation,
    QgsExpression,
    QgsOptionalExpression,
)
from qgis.PyQt.QtGui import QColor

from ..core import models
from ..core.models.attribute_roles import Role
from ..core.models.declaration import (
    DAY,
    EVENING,
    GENERAL,
    NIGHT,
    Attribute,
    FeatureClass,
    Group,
    Model,
    Severity,
    any_filled,
)
from ..core.models.roles import roles_of
from ..core.models.types import Codelist, Link
from ..core.runtime.language import mark, tr
from . import hook
from .conditions import has_children, holds, holds_in_parent
from .relations import Siblings, embedded_children

_PERIODS = (DAY, EVENING, NIGHT)
_DETAILS, _OTHER = mark("Details"), mark("Other")
_LONG_ENTRY = 26
_CHILD_BUTTONS = "SaveChildEdits|AddChildFeature|DeleteChildFeature"


def arrange(
    config: Any, layer: Any, model: Model, cls: FeatureClass, others: Sequence[str], siblings: Siblings
) -> None:
    """`others` are the columns that the model does not declare."""
    root = config.invisibleRootContainer()
    for attribute in cls.fields:
        config.setLabelOnTop(layer.fields().indexOf(attribute.name), True)
    tabs = _tabs(cls)
    is_road = companion_of(model, cls, siblings) == hook.ROAD
    rest = [attribute.name for members in tabs.pop(_OTHER, {}).values() for attribute in members]
    for title, groups in tabs.items():
        _add_tab(root, title, groups, layer, cls, is_road)
    for child, column, link in embedded_children(model, cls):
        applies = child.by_name[column].group.shown_when
        condition = applies and f"{holds_in_parent(applies, cls)} OR {has_children(child, column, link)}"
        tab = container(root, tr(child.label), condition, is_tab=True)
        editor = QgsAttributeEditorRelation(siblings.relation_id(child.name, column), tab)
        editor.setShowLabel(False)
        editor.setRelationWidgetTypeId(hook.TYPE if is_road else "relation_editor")
        editor.setRelationEditorConfiguration({"buttons": _CHILD_BUTTONS, "one_to_one": link.max_children == 1})
        tab.addChildElement(editor)
    add_fields(container(root, tr(_OTHER), "", is_tab=True), layer, [*rest, *others])
    if not is_road:
        _add_warnings(root, cls)
    if companion := companion_of(model, cls, siblings):
        # The plugin shows this box when it has something to say.
        notes = container(root, tr("Please check"), "FALSE")
        _add_hook(notes, {hook.COMPANION: companion})


def _add_hook(box: Any, configuration: dict[str, str]) -> None:
    element = QgsAttributeEditorRelation("", box)
    element.setShowLabel(False)
    element.setRelationWidgetTypeId(hook.TYPE)
    element.setRelationEditorConfiguration(configuration)
    box.addChildElement(element)


def companion_of(model: Model, cls: FeatureClass, siblings: Siblings) -> str:
    """A form that is stored in the dataset has none, so that it needs no plugin."""
    if not (siblings.layers and hook.is_registered()):
        return ""
    is_road = model.name in models.SWISS and cls.name == roles_of(model).traffic.lines
    return hook.ROAD if is_road else hook.TYPED


def _add_warnings(root: Any, cls: FeatureClass) -> None:
    """An empty box for each, whose title is the warning."""
    conditions: dict[str, list[str]] = {}
    for rule in cls.rules:
        if rule.severity is Severity.WARNING:
            conditions.setdefault(rule.message, []).append(f"({rule.broken_when})")
    for message, broken in conditions.items():
        box = container(root, f"⚠ {tr(message)}", holds(" OR ".join(broken), cls))
        box.setBackgroundColor(QColor(255, 224, 178))


def _add_tab(
    root: Any, title: str, groups: dict[Group, list[Attribute]], layer: Any, cls: FeatureClass, is_road: bool
) -> None:
    conditions = [_shown_when(cls, group, members) for group, members in groups.items()]
    tab = container(root, tr(title), " OR ".join(conditions) if all(conditions) else "", is_tab=True)
    for (group, members), condition in zip(groups.items(), conditions):
        # The tab of a single group has its condition already, and looking up a parent takes time.
        box = container(tab, tr(group.label), condition if len(groups) > 1 else "")
        counts = [attribute.name for attribute in members if is_road and attribute.role is Role.COUNT]
        _fill(box, layer, [attribute for attribute in members if attribute.name not in counts])
        if counts:
            box.setColumnCount(1)
            _add_hook(box, {hook.COUNTS: " ".join(counts)})


def _tabs(cls: FeatureClass) -> dict[str, dict[Group, list[Attribute]]]:
    """In the order of the declaration, but what is general or must be filled comes first."""
    groups: dict[Group, list[Attribute]] = {}
    for attribute in cls.fields:
        groups.setdefault(attribute.group, []).append(attribute)
    tabs: dict[str, dict[Group, list[Attribute]]] = {}

    def rank(group: Group) -> tuple[bool, ...]:
        is_needed = any(a.mandatory or a.required_when for a in groups[group])
        is_optional = not (is_needed or group == GENERAL)
        return group.tab != GENERAL.tab, group.tab == _DETAILS, is_optional, is_optional and bool(group.shown_when)

    for group in sorted(groups, key=rank):
        tabs.setdefault(group.tab, {})[group] = groups[group]
    return tabs


def _shown_when(cls: FeatureClass, group: Group, members: Sequence[Attribute]) -> str:
    """A group that holds a value, or lacks one that it needs, is never hidden."""
    if not group.shown_when or any(a.mandatory or isinstance(a.type, Link) for a in members):
        return ""
    reasons = [any_filled(a.name for a in members), group.shown_when, *(a.required_when for a in members)]
    return " OR ".join(holds(reason, cls) for reason in dict.fromkeys(reasons) if reason)


def side_by_side(members: Sequence[Attribute]) -> tuple[list[Attribute], list[Attribute], int]:
    """Those that stand in rows by period, the others, and the number of periods."""
    periods = [period for period in _PERIODS if any(a.period == period for a in members)]
    rows: dict[str, list[Attribute]] = {}
    for attribute in sorted((a for a in members if a.period), key=lambda a: periods.index(a.period)):
        rows.setdefault(attribute.label, []).append(attribute)
    paired = [a for row in rows.values() if len(row) == len(periods) > 1 for a in row]
    return paired, [attribute for attribute in members if attribute not in paired], len(periods)


def _fill(box: Any, layer: Any, members: Sequence[Attribute]) -> None:
    paired, single, periods = side_by_side(members)
    # QGIS first opens a form 650 pixels wide. Two columns fit only with the labels on top, and without a long list.
    is_wide = any(len(c.caption) > _LONG_ENTRY for a in single if isinstance(a.type, Codelist) for c in a.type.codes)
    box.setColumnCount(periods if paired else 1 if is_wide else 2)
    add_fields(box, layer, [attribute.name for attribute in (*paired, *single)])


def add_fields(parent: Any, layer: Any, names: Iterable[str]) -> None:
    for name in names:
        parent.addChildElement(QgsAttributeEditorField(name, layer.fields().indexOf(name), parent))


def container(parent: Any, title: str, condition: str, is_tab: bool = False) -> Any:
    made = QgsAttributeEditorContainer(title, parent)
    if hasattr(made, "setType"):
        kinds = Qgis.AttributeEditorContainerType
        made.setType(kinds.Tab if is_tab else kinds.GroupBox)
    else:
        made.setIsGroupBox(not is_tab)
    if condition:
        made.setVisibilityExpression(QgsOptionalExpression(QgsExpression(condition)))
    parent.addChildElement(made)
    return made
