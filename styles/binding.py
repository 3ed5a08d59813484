"""Ties a class's attributes to the fields of one layer, and its codes to the way that this layer spells them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from ..core.formats import values
from ..core.models import expressions
from ..core.models.declaration import TID, FeatureClass
from ..core.models.types import Boolean, Codelist, Number
from ..core.runtime.language import tr

COMMUNE = "commune"
"""The one attribute of a layer of commune boundaries."""
COMMUNE_FIELDS = (
    "BFS_NUMMER",
    "bfs_nummer",
    "BFSNr",
    "BFS",
    "bfs",
    "BFS_NR",
    "bfs_nr",
    "GMDNR",
    "Gemeinde_Nr",
    "no_ofs",
)


class Binding:
    """`fields` has the layer's field for each attribute. `distinct` gives the values in a field.

    `meanings` has, for an attribute whose field holds keys into a table, the code of each key.
    """

    def __init__(
        self,
        cls: FeatureClass | None,
        fields: Mapping[str, str],
        distinct: Callable[[str], Iterable[Any]] = lambda _: (),
        text_fields: Iterable[str] = (),
        meanings: Mapping[str, Mapping[Any, Any]] | None = None,
    ) -> None:
        self.cls, self.fields, self._meanings = cls, fields, meanings or {}
        self._distinct, self._text_fields = distinct, set(text_fields)
        self._spellings: dict[str, dict[Any, list[Any]]] = {}

    @staticmethod
    def for_dataset(cls: FeatureClass | None) -> Binding:
        """For the layers of our own datasets, as the QML files have it."""
        return Binding(cls, {name: name for name in (TID, *cls.by_name)} if cls else {})

    def field(self, attribute: str) -> str:
        """NULL if the layer lacks it."""
        if attribute == COMMUNE and attribute not in self.fields:
            return "coalesce(" + ", ".join(f"attribute({expressions.value(name)})" for name in COMMUNE_FIELDS) + ")"
        return expressions.column(self.fields[attribute]) if attribute in self.fields else "NULL"

    def number(self, attribute: str) -> str:
        if self.fields.get(attribute) in self._text_fields:
            return f"try(to_real(replace(trim({self.field(attribute)}), ',', '.')))"
        return self.field(attribute)

    def spellings(self, attribute: str) -> dict[Any, list[Any]]:
        """For each code, or for 0 and 1: the values that stand for it in this layer."""
        if attribute not in self._spellings and self.cls:
            kind = self.cls.by_name[attribute].type
            found: dict[Any, list[Any]] = {0: [], 1: []}
            if isinstance(kind, Codelist):
                found = {code: [code] for code in kind.by_value}
            parse = values.lenient(kind)
            keys = self._meanings.get(attribute)
            for written in keys or (self._distinct(self.fields[attribute]) if attribute in self.fields else ()):
                try:
                    meaning = parse(keys[written] if keys else written)
                except values.Unfit:
                    continue
                if meaning in found and written not in found[meaning]:
                    found[meaning].append(written)
            if keys:
                # A key may look like another code.
                found = {code: [key for key in written if key in keys] or [-1] for code, written in found.items()}
            self._spellings[attribute] = found
        return self._spellings[attribute]

    def has_code(self, attribute: str, *codes: Any) -> str:
        written = [spelling for code in codes for spelling in self.spellings(attribute)[code]]
        if not written:
            return "FALSE"
        if len(written) == 1:
            return f"{self.field(attribute)} = {expressions.value(written[0])}"
        return f"{self.field(attribute)} IN ({', '.join(map(expressions.value, written))})"

    def is_true(self, attribute: str) -> str:
        return self.has_code(attribute, 1) if self.fields.get(attribute) in self._text_fields else self.field(attribute)

    def shown(self, attribute: str) -> str:
        """The value as people read it: a code's label, a number with its decimals."""
        kind, field = self.cls.by_name[attribute].type if self.cls else None, self.field(attribute)
        if isinstance(kind, Codelist) and kind.codes:
            cases = (
                f"WHEN {self.has_code(attribute, c.value)} THEN {expressions.value(c.caption)}" for c in kind.codes
            )
            return f"CASE {' '.join(cases)} ELSE {field} END"
        if isinstance(kind, Boolean):
            yes, no = expressions.value(tr("yes")), expressions.value(tr("no"))
            return f"CASE WHEN {self.is_true(attribute)} THEN {yes} WHEN {field} IS NOT NULL THEN {no} END"
        if isinstance(kind, Number) and kind.decimals and kind.decimals < 3:
            return f"format_number({self.number(attribute)}, {kind.decimals}, 'C')"
        return field
