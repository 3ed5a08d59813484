"""The widget and the preset value of an attribute."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsEditorWidgetSetup, QgsValueMapFieldFormatter

from ..core.cadastre.identifiers import LONGEST_NUMBER, random_digits
from ..core.dataset.schema import YES_NO
from ..core.models.attribute_roles import Role
from ..core.models.declaration import TID, Attribute, FeatureClass, Model
from ..core.models.expressions import column, related, sibling_layer
from ..core.models.spelling import known_by
from ..core.models.types import Boolean, Codelist, Date, Link, Text
from ..core.runtime import language
from .relations import Siblings, is_embedded

SHOWN_PARENT, LAST_NUMBER = "noise_cadastre_parent", "noise_cadastre_last_number"
"""Variables of a filtered layer: the only version or calculation that it shows, and the highest id in its table."""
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
        formats = {"field_format": "yyyy-MM-dd", "display_format": "dd.MM.yyyy"}
        return QgsEditorWidgetSetup("DateTime", {**formats, "allow_null": True, "calendar_popup": True})
    if isinstance(kind, Link):
        return _look_up(siblings, kind.parent, kind.key, known_by(model.by_name[kind.parent], kind.key))
    # Never one for several lines: that shows an empty value as the text NULL, which typing adds to.
    return QgsEditorWidgetSetup("TextEdit", {"IsMultiline": False})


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
    """An expression for ids, for the only parent and its commune, and for whether a line has heights."""
    kind = attribute.type
    if attribute.name == TID:
        return "'u' || uuid('WithoutBraces')"
    if attribute.role is Role.RANDOM_ID and isinstance(kind, Text):
        return f"'u' || right(uuid('Id128'), {random_digits(kind)})"
    if attribute.role is Role.NUMBERED_ID:
        field = column(attribute.name)
        number = f"CASE WHEN {field} ~ '^[0-9]{{1,{LONGEST_NUMBER}}}$' THEN to_int({field}) ELSE 0 END"
        return f"to_string(max(coalesce(maximum({number}), 0), to_int(coalesce(@{LAST_NUMBER}, 0))) + 1)"
    if attribute.role is Role.COMMUNE_NUMBER and cls.links:
        link_column, link = next(iter(cls.links.items()))
        return related(link.parent, link.key, column(link_column), model.by_name[link.parent].column(attribute.role))
    if _tells_heights(cls, attribute):
        return "try(z_max($geometry) <> 0)"
    if isinstance(kind, Link) and carries_over(model, cls, attribute) and attribute.mandatory:
        keys = f"aggregate({sibling_layer(kind.parent)}, 'array_agg', {column(kind.key)})"
        only = f"try(with_variable('keys', {keys}, if(array_length(@keys) = 1, @keys[0], NULL)))"
        # QGIS evaluates an aggregate again with each entry in the form, so what was chosen must come first.
        return f"coalesce({column(attribute.name)}, nullif(@{SHOWN_PARENT}, ''), {only})"
    return ""


def _tells_heights(cls: FeatureClass, attribute: Attribute) -> bool:
    is_axis = bool(cls.geometry_column) and cls.by_name[cls.geometry_column or ""].role is Role.AXIS
    return is_axis and attribute.role is Role.ABSOLUTE and attribute.mandatory


def carries_over(model: Model, cls: FeatureClass, attribute: Attribute) -> bool:
    kind = attribute.type
    if _tells_heights(cls, attribute):
        return False
    return attribute.repeats or (isinstance(kind, Link) and attribute.mandatory and not is_embedded(model, cls, kind))
