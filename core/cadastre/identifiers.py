"""The ids that a new object gets."""

from __future__ import annotations

import uuid
from collections.abc import Iterable
from typing import Any

from ..models.attribute_roles import Role
from ..models.declaration import Attribute, FeatureClass
from ..models.types import Text

RANDOM_DIGITS = 15
"""Of an identifier, in hexadecimal. A letter leads them, so that no spreadsheet takes them for a number."""
LONGEST_NUMBER = 9
"""In digits. A longer id is no running number."""


def new_tid() -> str:
    return f"u{uuid.uuid4()}"


def random_digits(kind: Text) -> int:
    return min(RANDOM_DIGITS, (kind.length or 99) - 1)


def generated(cls: FeatureClass) -> list[Attribute]:
    """The ids that carry no meaning, unlike a name by which an object is also known."""
    return [*cls.playing(Role.NUMBERED_ID), *cls.playing(Role.RANDOM_ID)]


class NewIds:
    """For one attribute. A commune's versions and calculations count from its number × 1000 (Zürich ZA01, ZK01)."""

    def __init__(self, attribute: Attribute, taken: Iterable[Any], commune: int | None = None) -> None:
        self._attribute, self._commune = attribute, commune
        self._last = 1000 * (commune or 0)
        for known in taken if attribute.role is Role.NUMBERED_ID else ():
            self.note(known)

    def note(self, taken: Any) -> None:
        text = str(taken)
        if text.isascii() and text.isdecimal() and len(text) <= LONGEST_NUMBER:
            is_in_series = not self._commune or int(text) // 1000 == self._commune or int(text) == self._last + 1
            self._last = max(self._last, int(text)) if is_in_series else self._last

    def next(self) -> str:
        kind = self._attribute.type
        if self._attribute.role is Role.RANDOM_ID and isinstance(kind, Text):
            return "u" + uuid.uuid4().hex[-random_digits(kind) :]
        self._last += 1
        return str(self._last)
