"""Gives a layer a declared style: renderer, scale limit, labels and map tip."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSymbolLayer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)

from ..core import models
from ..core.cadastre.limit_values import class_meaning
from ..core.models.declaration import FeatureClass
from ..core.models.expressions import html_escaped
from ..core.models.roles import roles_of
from ..core.models.types import LINE, Codelist
from ..core.runtime.language import tr
from .binding import Binding
from .declaration import Row, Style
from .symbols import symbol

STYLE_PROPERTY = "noise_cadastre/style"
# QGIS versions differ in whether a scale limit belongs to its band. Just beside it, none has to decide.
# QML keeps a layer's limit as a real number, and a rule's as a whole one.
_BESIDE_LAYER, _BESIDE_RULE = 0.01, 1


def render_with(layer: Any, style: Style, binding: Binding) -> None:
    layer.setRenderer(_categories(style, binding) if style.by_code else _rules(style, binding))
    layer.setScaleBasedVisibility(bool(style.scale_limit))
    layer.setMinimumScale(style.scale_limit + _BESIDE_LAYER if style.scale_limit else 0)
    layer.setMaximumScale(0)
    layer.setLabelsEnabled(style.label is not None)
    layer.setLabeling(_labeling(style, binding))
    layer.setMapTipTemplate(map_tip(style, binding))
    layer.setCustomProperty(STYLE_PROPERTY, style.id)


def _categories(style: Style, binding: Binding) -> Any:
    codelist = binding.cls.by_name[style.by_code].type if binding.cls else None
    codes = codelist.by_value if isinstance(codelist, Codelist) else {}
    categories = []
    for rank, row in enumerate(style.rows):
        spellings = binding.spellings(style.by_code)[row.code]
        label = (
            tr(row.label)
            if row.label
            else class_meaning(roles_of(models.model(style.model)).points.classes, codes[row.code])
            if style.model in models.SWISS
            else codes[row.code].caption
        )
        label = label[0].upper() + label[1:]
        value = spellings[0] if len(spellings) == 1 else spellings
        categories.append(QgsRendererCategory(value, symbol(row.symbol, len(style.rows) - rank), label))
    renderer = QgsCategorizedSymbolRenderer(binding.fields[style.by_code], categories)
    renderer.setUsingSymbolLevels(True)
    return renderer


def _rules(style: Style, binding: Binding) -> Any:
    root = QgsRuleBasedRenderer.Rule(None)
    for rank, row in enumerate(style.rows):
        root.appendChild(rule := _rule(row, binding, (20 - rank) * 10))
        for part in rule.symbol().symbolLayers() if row.rows else ():
            # A legend draws its symbols without a feature.
            part.setDataDefinedProperty(
                QgsSymbolLayer.Property.PropertyLayerEnabled, QgsProperty.fromExpression("$id IS NULL")
            )
        for at, variant in enumerate(row.rows):
            rule.appendChild(child := _rule(variant, binding, (20 - rank) * 10 + 9 - at))
            nearest, farthest = variant.scales or (0, 0)
            band = f"1:{nearest or 1:,} – 1:{farthest:,}".replace(",", "'")
            child.setLabel(", ".join(filter(None, (rule.label(), variant.label and tr(variant.label), band))))
    return QgsRuleBasedRenderer(root)


def _rule(row: Row, binding: Binding, level: int) -> Any:
    rule = QgsRuleBasedRenderer.Rule(symbol(row.symbol, level) if row.symbol else None)
    rule.setLabel(row.label and tr(row.label))
    rule.setFilterExpression(row.when(binding) if row.when else "")
    if row.scales:
        nearest, farthest = row.scales
        rule.setMaximumScale(nearest + _BESIDE_RULE if nearest else 0)
        rule.setMinimumScale(farthest + _BESIDE_RULE)
    return rule


def label_settings(expression: str, cls: FeatureClass | None, size: int) -> Any:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text = QgsTextFormat()
    text.setSize(size)
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression, settings.dist = expression, True, 1.2
    if cls and cls.geometry and cls.geometry.kind == LINE:
        settings.placement = QgsPalLayerSettings.Placement.Line
    return settings


def _labeling(style: Style, binding: Binding) -> Any:
    if style.label is None:
        return None
    settings = label_settings(style.label(binding), binding.cls, 8)
    settings.scaleVisibility, settings.minimumScale = bool(style.label_limit), style.label_limit
    return QgsVectorLayerSimpleLabeling(settings)


def map_tip(style: Style, binding: Binding) -> str:
    rows = []
    for tip in style.tips:
        label = tr(tip.label) if tip.label or binding.cls is None else binding.cls.by_name[tip.attribute].caption
        shown = tip.shown(binding) if tip.shown else binding.shown(tip.attribute)
        # The unit in "Share [%]" would open an expression.
        caption = escape(label).replace("[%", "[&#37;")
        rows.append(f"<tr><td>{caption}</td><td><b>[% coalesce({html_escaped(shown)}, '–') %]</b></td></tr>")
    return '<table cellpadding="2">\n' + "\n".join(rows) + "\n</table>" if rows else ""
