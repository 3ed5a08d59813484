"""Reads a run of plainly written objects with one regular expression, several times faster than a parser.

Plain is: the model's attributes in the model's order, each with a value, and nothing but white space between them.
Whatever the expression accepts is well-formed and has no fault of structure. All else is left to the parser.
"""

from __future__ import annotations

import re
from typing import Any

from ...markup.safe_xml import Found
from ...markup.xml_text import local_name
from ...models.declaration import TID, Attribute, FeatureClass
from ...models.edition_view import Interlis
from ...models.types import POINT, Codelist, Geometry, Link
from .layout import AXES, structure_tag

# Without what a parser would change or refuse. A value cannot end a comment either, as it has no ">".
_TEXT, _QUOTED = r"([^<>\x00-\x1f]+)", r'"([^<>"\x00-\x1f]+)"'
_NEXT = r">[ \t\r\n]*<"
_ENTITIES = {"&amp;": "&", "&lt;": "<", "&gt;": ">", "&apos;": "'", "&quot;": '"'}
_ENTITY = re.compile("|".join(_ENTITIES))
_OTHER_ENTITY = re.compile("&(?!(?:amp|lt|gt|apos|quot);)")


def _around(name: str, inner: str) -> str:
    """Like all parts here, without its first "<" and its last ">"."""
    return f"{re.escape(name)}{_NEXT}{inner}{_NEXT}/{re.escape(name)}"


def _value(name: str) -> str:
    return f"{re.escape(name)}>{_TEXT}</{re.escape(name)}"


def _reference(name: str) -> str:
    return f"{re.escape(name)} REF={_QUOTED} ?(?:/|></{re.escape(name)})"


def _attribute(attribute: Attribute, ili: Interlis) -> tuple[str, tuple[str, ...]]:
    """Its expression, and the column of each group."""
    name, kind = attribute.transfer_name, attribute.type
    if isinstance(kind, Geometry):
        return _around(name, _around("COORD", _NEXT.join(map(_value, AXES)))), AXES
    if isinstance(kind, Codelist) and kind.catalogue:
        return _around(name, _around(structure_tag(ili, kind), _reference("Reference"))), (attribute.name,)
    return (_reference if isinstance(kind, Link) else _value)(name), (attribute.name,)


def can_be_plain(cls: FeatureClass) -> bool:
    return cls.geometry is None or (cls.geometry.kind == POINT and not cls.geometry.line_column)


class PlainObjects:
    """Of one class, whose objects have the qualified `tag`."""

    def __init__(self, tag: str, cls: FeatureClass, ili: Interlis) -> None:
        self._tag, name = tag, local_name(tag)
        self._start, self._end = f"<{name} TID=".encode(), f"</{name}>".encode()
        parts = [_attribute(one, ili) for one in sorted(cls.attributes, key=lambda a: isinstance(a.type, Link))]
        self._columns = [TID, *(column for _, columns in parts for column in columns)]
        attributes = "".join(f"(?:{expression}{_NEXT}|)" for expression, _ in parts)
        self._split = re.compile(f"<{re.escape(name)} TID={_QUOTED}{_NEXT}{attributes}/{re.escape(name)}>").split

    def find(self, chunk: bytes) -> Found | None:
        """All that lies between the chunk's first and last object, if it is plain. The values are by column."""
        start, end = chunk.find(self._start), chunk.rfind(self._end) + len(self._end)
        if start < 0 or (first_end := chunk.find(self._end, start)) < 0:
            return None
        try:
            text = str(memoryview(chunk)[start:end], "utf-8")
        except UnicodeError:
            return None
        has_entities = "&" in text
        if "\ufffe" in text or "\uffff" in text or (has_entities and _OTHER_ENTITY.search(text)):
            return None
        parts, step = self._split(text), len(self._columns) + 1
        if "".join(parts[::step]).strip(" \t\r\n"):
            return None
        values = {column: parts[at::step] for at, column in enumerate(self._columns, 1)}
        if has_entities:
            values = {column: list(map(_unescaped, texts)) for column, texts in values.items()}
        return Found(start, first_end + len(self._end), end, self._tag, values)


def _unescaped(text: Any) -> Any:
    return _ENTITY.sub(lambda found: _ENTITIES[found[0]], text) if text and "&" in text else text
