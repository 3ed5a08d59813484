"""The ids that a new object gets."""

from __future__ import annotations

import uuid

from ..models.declaration import Attribute, FeatureClass, Model
from ..models.types import Number, Text

RANDOM_DIGITS = 15
"""Of an identifier, in hexadecimal. A letter leads them, so that no spreadsheet takes them for a number."""


def new_tid() -> str:
    return f"u{uuid.uuid4()}"


def random_digits(kind: Text) -> int:
    return min(RANDOM_DIGITS, (kind.length or 99) - 1)


def new_identifier(kind: Text) -> str:
    return "u" + uuid.uuid4().hex[-random_digits(kind) :]


def generated(model: Model, cls: FeatureClass) -> list[Attribute]:
    """The mandatory attributes that are ids and carry no meaning, unlike a name by which an object is also known."""
    names = {link.key for _, _, link in model.children_of(cls.name)} | {unique.attribute for unique in cls.unique}
    if cls.identifier and cls.by_name[cls.identifier].label.lower().split()[-1] == "id":
        names.add(cls.identifier)
    return [a for a in cls.fields if a.mandatory and a.name in names and isinstance(a.type, (Text, Number))]
