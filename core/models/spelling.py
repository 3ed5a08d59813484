"""Recognises classes, attributes and codes under the spellings that other programs and people give them."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import chain
from typing import NamedTuple

from ..runtime import language
from . import editions
from .attribute_roles import Role
from .declaration import TID, Attribute, FeatureClass, Model
from .types import Code, Codelist, Geometry

SHORT_NAME = 10
_REPLACED = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "≥": ">=", "≤": "<=", "’": "'", "−": "-"})
_WORD = re.compile(r"[^\W\d_]+|\d+")
_ABBREVIATIONS = {"av": "avenue", "bd": "boulevard", "ch": "chemin", "rte": "route"}
_ROUTE_NUMBER = re.compile(r"(?:[A-Z]{1,3}|[a-z])?[ .-]?\d+(?:[.,/-]\d+)*[A-Za-z]?[+=-]?")
_ROUTE_PART = re.compile(r"[^\W\d_]+|\d+(?:[\W_]+\d+)*")
_CANTONS = "ag ai ar be bl bs fr ge gl gr ju lu ne nw ow sg sh so sz tg ti ur vd vs zg zh"
_WITH_CANTON = re.compile(rf"(.+?)[\s(]+({_CANTONS.replace(' ', '|')})\)?", re.IGNORECASE)
_IGNORED = re.compile(r"[\s_,\u0300-\u036f\ufeff]+")


@lru_cache(20_000)
def fold(text: str) -> str:
    """Without letter case, accents, spaces and underscores."""
    lower = unicodedata.normalize("NFC", text).casefold().translate(_REPLACED)
    return _IGNORED.sub("", unicodedata.normalize("NFD", lower))


def street_key(name: str) -> str:
    """Make a key that is equal for the ways to write one street: `Bahnhof-Str.` and `bahnhofstrasse`.

    It is empty for a name without letters and digits. An empty key must match nothing.
    """
    key = ""
    for word in _WORD.findall(unicodedata.normalize("NFC", name).casefold()):
        if word.isdecimal() and key[-1:].isdecimal():
            key += "."
        key += fold(_ABBREVIATIONS.get(word) or (f"{word}asse" if word.endswith("str") else word))
    return key


def is_route_number(text: str) -> bool:
    """Say whether a text is only the number of a route, such as `7`, `1.1`, `A 1` or `H20b`, and so no street name."""
    return bool(_ROUTE_NUMBER.fullmatch(text.strip()))


def route_key(route: str) -> str:
    """Make a key that is equal for the ways to write one route: `A1`, `a 1` and `A-01`.

    What stands between two numbers counts, so `1.1` is not `11`. So does a sign at the end, as `N1+` and `N1-` are
    two carriageways. The key is empty for a text without letters and digits, and must then match nothing.
    """
    text = unicodedata.normalize("NFC", route).strip().replace("−", "-")
    parts = []
    for part in _ROUTE_PART.findall(text):
        if part[0].isdecimal():
            unpadded = re.sub(r"^0+(?=\d)", "", part).replace(",", ".")
            parts.append(re.sub(r"\s*([^\d\s])\s*", r"\1", unpadded))
        else:
            parts.append(fold(part))
    if parts and text.endswith(("+", "-", "=")):
        parts.append(text[-1])
    return "".join(parts)


@lru_cache(5000)
def _place_and_canton(name: str) -> tuple[str, str]:
    match = _WITH_CANTON.fullmatch(name.strip())
    place, canton = match.groups() if match else (name, "")
    return re.sub("(?<=[aou])e", "", street_key(place)), canton.lower()


def is_same_place(first: str, second: str) -> bool:
    """Compare the names of two communes or towns. `Buchs` is `Buchs (ZH)`, but `Buchs SG` is not."""
    (place, canton), (other_place, other_canton) = _place_and_canton(first), _place_and_canton(second)
    cantons_agree = canton == other_canton or not canton or not other_canton
    return bool(place) and place == other_place and cantons_agree


def spellings(code: Code) -> Iterator[Iterable[str]]:
    """From the most to the least telling. The translations come last, as they have to be loaded."""
    yield [code.value]
    yield [*code.aliases, *([code.tid] if code.tid else [])]
    yield [code.label, *code.official.values()]
    yield (code.label_in(name) for name in language.TRANSLATED)


def code_finder(codelist: Codelist) -> Callable[[str], str | None]:
    """A function from a code, a catalogue id or a label in any language to the code. None if unknown or ambiguous."""
    levels = zip(*map(spellings, codelist.codes))
    tables: list[dict[str, set[str]]] = []

    def known() -> Iterator[dict[str, set[str]]]:
        yield from list(tables)
        for level in levels:
            tables.append(defaultdict(set))
            for code, texts in zip(codelist.codes, level):
                for text in texts:
                    tables[-1][fold(text)].add(code.value)
            yield tables[-1]

    def find(text: str) -> str | None:
        if text in codelist.by_value:
            return text
        key = fold(text)
        found = next((table[key] for table in known() if key in table), set())
        return next(iter(found)) if len(found) == 1 else None

    return find


@cache
def known_attributes(model: str, cls: str) -> tuple[Attribute, ...]:
    """The class's fields in every edition, the current ones first."""
    classes = (edition.model.by_name.get(cls) for edition in editions(model))
    return tuple(attribute for version in classes if version for attribute in version.fields)


class FieldMatch(NamedTuple):
    columns: dict[str, str]
    """The dataset's column for each field that was recognised."""
    ambiguous: dict[str, list[str]]
    """Cut names that could stand for several attributes."""


def match_fields(model: Model, cls: FeatureClass, fields: Sequence[str]) -> FieldMatch:
    """Each attribute goes to at most one field: by name, by another edition's name, by short name, or by cut name."""
    attributes = known_attributes(model.name, cls.name)
    full = [(TID, TID), ("t_ili_tid", TID), *((a.name, a.name) for a in attributes)]
    full += [(name, a.name) for a in attributes for name in (a.transfer_name, *a.aliases)]
    short = [(a.short, a.name) for a in attributes if a.short]
    match = FieldMatch({}, {})

    def assign(field: str, column: str | None) -> None:
        if column and field not in match.columns and column not in match.columns.values():
            match.columns[field] = column

    for field, column in _cut_by_gdal(cls, fields).items() if all(len(name) <= SHORT_NAME for name in fields) else ():
        assign(field, column)
    for names, key in ((full, str), (full, fold), (short, fold)):
        table = {key(name): column for name, column in reversed(names)}
        for field in fields:
            assign(field, table.get(key(field)))
    for field in fields:
        if field not in match.columns and len(field) == SHORT_NAME:
            cut = {column for name, column in full if name[:SHORT_NAME].lower() == field.lower()}
            candidates = sorted(cut - set(match.columns.values()))
            if len(candidates) == 1:
                assign(field, candidates[0])
            elif candidates:
                match.ambiguous[field] = candidates
    return match


def known_by(cls: FeatureClass, key: str = TID) -> str:
    """The column that tells a person which object it is: a name rather than a generated id."""
    return cls.column(Role.NAME) or (cls.identifier or TID if key == TID else key)


def _cut_by_gdal(cls: FeatureClass, fields: Sequence[str]) -> dict[str, str]:
    """GDAL numbers the names that are alike in ten characters. They are told apart only if all stand in our order."""
    cut: dict[str, str] = {}
    for column in (TID, *(attribute.name for attribute in cls.fields)):
        numbered = (f"{column[:8]}{'_' * (number < 10)}{number}".lower() for number in range(1, 100))
        cut[next(name for name in chain([column[:SHORT_NAME].lower()], numbered) if name not in cut)] = column
    present = [field for field in fields if field.lower() in cut]
    return {field: cut[field.lower()] for field in present} if [field.lower() for field in present] == list(cut) else {}


def class_named(model: Model, name: str) -> FeatureClass | None:
    key = fold(name)
    return next((c for c in model.classes if key in map(fold, (c.name, c.transfer_name, *c.aliases))), None)


class Recognised(NamedTuple):
    likeness: float
    model: Model
    cls: FeatureClass


def recognise(models: Iterable[Model], name: str, kind: str | None, fields: Sequence[str]) -> Recognised | None:
    """The class that a layer most likely holds. `kind` is that of its geometry, or None for a plain table.

    The fields count first, then the geometry, then the name.
    """
    candidates = []
    for model in models:
        for cls in model.classes:
            is_named = class_named(model, name) is cls
            same_kind = kind == (cls.geometry.kind if isinstance(cls.geometry, Geometry) else None)
            if not (is_named or same_kind):
                continue
            matched = len(set(match_fields(model, cls, fields).columns.values()) - {TID})
            if matched >= (1 if is_named else min(3, len(cls.fields))) > 0:
                likeness = matched + same_kind / 2 + is_named / 4 + matched / len(cls.fields) / 1000
                candidates.append(Recognised(likeness, model, cls))
    return max(candidates, key=lambda candidate: candidate.likeness, default=None)
