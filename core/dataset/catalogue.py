"""A catalogue loaded from a file, and how it overrides the built-in codelists."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ..models.declaration import Model
from ..models.edition_view import Edition
from ..models.types import Code


@dataclass
class Catalogue:
    edition: str = ""
    lists: dict[str, list[Code]] = field(default_factory=dict)

    def applied_to(self, edition: Edition) -> Model:
        """In its own edition a loaded list replaces ours. In another it overrides the codes that it has."""
        if not self.lists:
            return edition.model
        merged = {}
        for name, built_in in edition.model.codelists.items():
            if name not in self.lists:
                continue
            ours = built_in.by_value
            loaded = {
                code.value: replace(code, aliases=(*ours[code.value].aliases, *ours[code.value].official.values()))
                if code.value in ours
                else code
                for code in self.lists[name]
            }
            if not self.is_of(edition):
                taken = {code.tid for code in loaded.values()}
                loaded = {**{v: code for v, code in ours.items() if v in loaded or code.tid not in taken}, **loaded}
            merged[name] = replace(built_in, codes=tuple(loaded.values()))
        return edition.model.with_codelists(merged)

    def is_of(self, edition: Edition) -> bool:
        # V1_1 has one catalogue for LV95 and LV03.
        return bool(self.edition) and self.edition == edition.name.removesuffix("-LV03")
