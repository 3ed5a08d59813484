"""The widget and the preset value of an attribute."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsEditorWidgetSetup, QgsValueMapFieldFormatter

from ..core import language
from ..core.capture.identifiers import generated, random_digits
from ..core.dataset.schema import YES_NO
from ..core.models.declaration import TID, Attribute, FeatureClass, Model
from ..core.models.expressions import column, sibling_layer
from ..core.models.spelling import known_by
from ..core.models.types import Boolean, Codelist, Date, Link, Number, Text
from .relations import Siblings, is_embedded

_NO_VALUE = {"": QgsValueMapFieldFormatter.NULL_VALUE}


def widget(model: Model, attribute: Attribute, siblings: Siblings) -> Any:
    """Never a spin box or a check box: the one bends a wrong value into range, the other has no empty state."""
    kind = attribute.type
    if isinstance(kind, Codelist) and kind.codes:
        return QgsEditorWidgetSetup("ValueMap", {"map": [_NO_VALUE, *_entries(kind)]})
    if isinstance(kind, Boolean):
        # With a value map, QGIS 3.22 would save yes as false.
        return _look_up(siblings, YES_NO, "value", language.current())
    if isinstance(kind, Date):
        formats = dict.fromkeys(("field_format", "display_format"), "yyyy-MM-dd")
        return QgsEditorWidgetSetup("DateTime", {**formats, "allow_null": True, "calendar_popup": True})
    if isinstance(kind, Link):
        return _look_up(siblings, kind.parent, kind.key, known_by(model.by_name[kind.parent], kind.key))
    return QgsEditorWidgetSetup("TextEdit", {"IsMultiline": isinstance(kind, Text) and kind.multiline})


def _look_up(siblings: Siblings, table: str, key: str, shown: str) -> Any:
    settings = {
        "Layer": siblings.layer_id(table),
        "LayerName": siblings.layer_name(table),
        "LayerSource": siblings.source(table),
        "LayerProviderName": "ogr",
        "Key": key,
        "Value": shown,
        "AllowNull": True,
        "OrderByValue": True,
    }
    return QgsEditorWidgetSetup("ValueRelation", settings)


def _entries(kind: Codelist) -> list[dict[str, Any]]:
    captions = [code.caption for code in kind.codes]
    entries = [
        {caption if captions.count(caption) == 1 else f"{caption} ({code.value})": code.value}
        for caption, code in zip(captions, kind.codes)
    ]
    return entries + [{str(number): str(number)} for number in kind.unlabelled]


def preset(model: Model, cls: FeatureClass, attribute: Attribute) -> str:
    """An expression for ids and for the only parent. Nothing else is ever preset."""
    kind = attribute.type
    if attribute.name == TID:
        return "'u' || uuid('WithoutBraces')"
    if attribute in generated(model, cls):
        if isinstance(kind, Text):
            return f"'u' || right(uuid('Id128'), {random_digits(kind)})"
        if isinstance(kind, Number):
            return f"coalesce(maximum({column(attribute.name)}), 0) + 1"
    if isinstance(kind, Link) and carries_over(model, cls, attribute) and attribute.mandatory:
        keys = f"aggregate({sibling_layer(kind.parent)}, 'array_agg', {column(kind.key)})"
        return f"try(with_variable('keys', {keys}, if(array_length(@keys) = 1, @keys[0], NULL)))"
    return ""


def carries_over(model: Model, cls: FeatureClass, attribute: Attribute) -> bool:
    kind = attribute.type
    return attribute.repeats or (isinstance(kind, Link) and attribute.mandatory and not is_embedded(model, cls, kind))
