"""Pieces of QGIS expressions, as text. Names and values are always quoted, so users' text stays text."""

from __future__ import annotations

from typing import Any


def column(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def value(given: Any) -> str:
    if isinstance(given, bool):
        return "TRUE" if given else "FALSE"
    if isinstance(given, (int, float)):
        return repr(given)
    text = str(given).replace("\\", "\\\\").replace("'", "''").replace("\n", "\\n").replace("\t", "\\t")
    # Inside a map tip, "%]" would end the expression.
    return "'" + text.replace("%]", "%' || ']") + "'"


def sibling_layer(table: str, same_file: bool = True) -> str:
    """The id of the project's layer of `table`, whatever the layer is called; by default from the same file."""
    condition = f"decode_uri(@element, 'layerName') = {value(table)}"
    if same_file:
        condition += " AND decode_uri(@element, 'path') = decode_uri(@layer_id, 'path')"
    return f"array_first(array_filter(@layer_ids, try({condition}, FALSE)))"


def related(table: str, key: str, key_value: str, attribute: str) -> str:
    """`attribute` of the object of `table` whose `key` is the expression `key_value`; NULL without that layer."""
    return f"try(attribute(get_feature({sibling_layer(table)}, {value(key)}, {key_value}), {value(attribute)}))"


def html_escaped(expression: str) -> str:
    return f"replace(to_string({expression}), array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"
