"""Fits values to the target's attribute, and notes how each was changed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..dataset import blobs, shapes
from ..dataset.rounding import half_up
from ..formats.values import as_text
from ..models.declaration import Attribute
from ..models.types import POINT, Geometry, Number, Text
from ..runtime.language import mark

_SHORTENED = mark("{table}.{column}: shortened to {detail} characters")
_ONE_LINE = mark("{table}.{column}: put on one line")
_ROUNDED = mark("{table}.{column}: rounded to the target's decimals")
_OUT_OF_RANGE = mark("{table}.{column}: left empty, as the value is outside the target's range")
_CHANGED_GEOMETRY = mark("{table}.{column}: {detail}")

Remark = tuple[str, str]
"""A message and its detail."""
Fitted = tuple[Any, tuple[Remark, ...]]


def fitted(values: Sequence[Any], attribute: Attribute, epsg: int) -> tuple[Sequence[Any], list[tuple[int, Remark]]]:
    """The values, and the remarks, each with the position of its value."""
    if _fit_as_they_are(values, attribute):
        return values, []
    found = {value: _fitted(value, attribute, epsg) for value in set(values)}
    changed = {value: remarks for value, (_, remarks) in found.items() if remarks}
    remarks = [(at, one) for at, value in enumerate(values) for one in changed.get(value, ())] if changed else []
    return [found[value][0] for value in values], remarks


def _fit_as_they_are(values: Sequence[Any], attribute: Attribute) -> bool:
    """A quick test for columns whose values all differ."""
    kind, types = attribute.type, set(map(type, values)) - {type(None)}
    if isinstance(kind, Text) and types == {str}:
        texts = list(filter(None, values))
        return "".join(texts).isprintable() and max(map(len, texts), default=0) <= (kind.length or 2**31)
    if isinstance(kind, Geometry) and kind.kind == POINT and kind.has_z:
        return all(map(blobs.point_vertex, values))
    return not types or not isinstance(kind, (Text, Number, Geometry))


def _fitted(value: Any, attribute: Attribute, epsg: int) -> Fitted:
    kind = attribute.type
    if value is not None and isinstance(kind, Geometry):
        return _geometry(value, kind, epsg)
    if value is not None and isinstance(kind, Text):
        return _text(as_text(value), kind)
    if isinstance(kind, Number) and isinstance(value, (int, float)):
        return _number(value, kind, bool(attribute.mandatory or attribute.required_when))
    return value, ()


def _text(value: str, kind: Text) -> Fitted:
    remarks = []
    if not kind.multiline and not value.isprintable() and value != " ".join(value.split()):
        remarks.append((_ONE_LINE, ""))
        value = " ".join(value.split())
    if kind.length and len(value) > kind.length:
        remarks.append((_SHORTENED, str(kind.length)))
        value = value[: kind.length]
    return value, tuple(remarks)


def _number(value: float, kind: Number, is_needed: bool) -> Fitted:
    rounded = value if kind.decimals is None else half_up(value, kind.decimals)
    remarks = ((_ROUNDED, ""),) * (abs(rounded - value) > 1e-9)
    is_outside = (kind.minimum is not None and rounded < kind.minimum) or (
        kind.maximum is not None and rounded > kind.maximum
    )
    # A mandatory value stays, for the checks to report.
    if is_outside and not is_needed:
        return None, (*remarks, (_OUT_OF_RANGE, ""))
    return int(rounded) if kind.is_integer else rounded, remarks


def _geometry(blob: bytes, kind: Geometry, epsg: int) -> Fitted:
    if blobs.vertices(blob) and (blobs.type_code(blob) != blobs.LINE) == kind.has_z:
        return blob, ()
    shape = blobs.to_ogr(blob)
    conformed = None if shape is None else shapes.conform(shape, kind, epsg)
    remarks = tuple((_CHANGED_GEOMETRY, change) for change in conformed.changes) if conformed else ()
    return conformed.blob if conformed and conformed.whole else blob, remarks
