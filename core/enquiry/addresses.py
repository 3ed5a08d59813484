"""Finds addresses, streets and routes by what people type, and says how well each one fits."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from ..models.spelling import is_route_number, is_same_place, route_key, street_key

_LETTER = r"[^\W\d_]"
_MONTHS = (
    "janvier|f[ée]vrier|mars|avril|mai|juin|juillet|ao[uû]t|septembre|octobre|novembre|d[ée]cembre|"
    "gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|dicembre|august"
)
_TOKEN = re.compile(
    # A date, as in Rue du 31-Décembre, is a word of the street's name.
    rf"(?P<date>\d{{1,2}}(?:er)?[ .-]+(?:{_MONTHS})(?!{_LETTER}))"
    rf"|(?:\bch-(?=\d{{4}}))?(?P<digits>\d{{1,9}})(?P<suffix>(?:\.\d+)?(?:\s?(?:bis|ter|[a-z])(?!{_LETTER}|['’]))?)"
    rf"|(?<=[/+-])(?P<letter>[a-z])(?!{_LETTER}|['’.-])"
    rf"|(?P<word>{_LETTER}+)"
    r"|(?P<dash>[-–])"
)
_PLAIN = re.compile(r" ?([^\d;/\n°]+)(?<! nr)(?<! nr\.)(?<! no)(?<! no\.) ([1-9]\d{0,2})((?:\.\d+)?[a-z]?)")
_PLAIN_TOWN = re.compile(r" ?([1-9]\d{3}) ([^\d;/\n]+)")
"""Nearly every stored address has only these two kinds of part between its commas, and is read faster so."""
_PARTS = re.compile(r"[,;\n]|\s/\s")
_FILLERS = ("nr", "no", "n", "und", "u", "et", "e")
"""Words before a house number that mean nothing: `Nr. 5`, `3 und 5`."""
_WORD, _DIGITS, _UMLAUT = re.compile(f"{_LETTER}+"), re.compile(r"\d+(?:\.\d+)*"), re.compile("(?<=[aou])e")


class Fit(IntEnum):
    """The lower, the better."""

    EXACT = 0
    """The same street and house number, and the same town if one was asked for."""
    NEAR = 1
    """Plausibly what was meant, but not the same."""
    LOOSE = 2
    """Only a suggestion while typing."""


class Match(NamedTuple):
    number: int
    """Of the building."""
    fit: Fit


_HouseNumber = tuple[int, str]
"""Its digits, and the `a` of 5a or the `.1` of 12.1."""
_Numbers = tuple[_HouseNumber, ...]


@dataclass
class _Address:
    street: str
    numbers: _Numbers = ()
    spans: tuple[range, ...] = ()
    """The numbers between the ends of `12-16`, on that side of the street."""
    postcode: str = ""
    town: str = ""


def _lower(text: str) -> str:
    return unicodedata.normalize("NFC", text).casefold()


@lru_cache(20_000)
def _letters(street: str) -> str:
    """Make a street's key without its umlauts, as Rötelweg is also written Roetelweg and Rotelweg."""
    return _UMLAUT.sub("", street_key(street))


class _Reader:
    """Reads the addresses in a text, from left to right."""

    def __init__(self, text: str) -> None:
        self.addresses: list[_Address] = []
        self._words: list[str] = []
        self._postcode = ""
        """One that has been read, and whose town may follow."""
        for part in _PARTS.split(text):
            self._read_part(list(_TOKEN.finditer(part)))

    def _read_part(self, tokens: list[re.Match[str]]) -> None:
        for at, token in enumerate(tokens):
            if token["digits"] and self._is_postcode(tokens, at):
                self._end_words()
                self._postcode = token["digits"]
            elif token["digits"]:
                is_span = at > 1 and bool(tokens[at - 1]["dash"] and tokens[at - 2]["digits"])
                self._add_number((int(token["digits"]), token["suffix"].replace(" ", "")), is_span)
            elif token["letter"] and not self._words and self.addresses and self.addresses[-1].numbers:
                digits, _ = self.addresses[-1].numbers[-1]
                self._add_number((digits, token["letter"]), is_span=False)
            elif not token["dash"]:
                self._words.append(token[0])
        self._end_words()

    def _is_postcode(self, tokens: list[re.Match[str]], at: int) -> bool:
        """Take four digits for a postcode, unless they end the part right after a street's name."""
        token, is_last = tokens[at], at == len(tokens) - 1
        has_four_digits = len(token["digits"]) == 4 and token["digits"][0] != "0" and not token["suffix"]
        return has_four_digits and not (self._words and is_last)

    def _add_number(self, number: _HouseNumber, is_span: bool) -> None:
        if self._words and self._words[-1] in _FILLERS and (self._words[1:] or self.addresses):
            self._words.pop()
        if self._words or not self.addresses:
            self.addresses.append(_Address(" ".join(self._words)))
            self._words = []
        address = self.addresses[-1]
        if is_span and address.numbers:
            (first, _), (last, _) = address.numbers[-1], number
            address.spans += (range(first, last, 2),)
        address.numbers += (number,)

    def _end_words(self) -> None:
        """Place words that no number follows: they are a town, or a street whose number came first or is missing."""
        words, self._words = " ".join(self._words), []
        if self._postcode and not self.addresses:
            self.addresses.append(_Address("", postcode=self._postcode, town=words))
        elif words and not self.addresses:
            self.addresses.append(_Address(words))
        elif words and not self._postcode and self.addresses[-1].numbers and not self.addresses[-1].street:
            self.addresses[-1].street = words
        else:
            for address in self.addresses:
                if self._postcode and not address.postcode:
                    address.postcode, address.town = self._postcode, words or address.town
                elif not address.town:
                    address.town = words
        self._postcode = ""


def _stored(text: str) -> list[_Address]:
    """Read the addresses of a building."""
    text = _lower(text)
    parts, postcode, town = text.split(","), "", ""
    if len(parts) > 1 and (place := _PLAIN_TOWN.fullmatch(parts[-1])):
        postcode, town = place.groups()
        parts.pop()
    addresses = []
    for part in parts:
        if not (plain := _PLAIN.fullmatch(part)):
            return _Reader(text).addresses
        street, digits, suffix = plain.groups()
        addresses.append(_Address(street, ((int(digits), suffix),), (), postcode, town))
    return addresses


def _asked(query: str) -> list[_Address]:
    """Read a query. What stands before the first address with a number is its town: `Uster, Dorfstrasse 1`."""
    addresses = _Reader(_lower(query)).addresses
    if len(addresses) > 1 and not addresses[0].numbers and not addresses[1].town:
        first, *others = addresses
        return [replace(other, postcode=first.postcode, town=first.town or first.street) for other in others]
    return addresses


def _street_fit(asked: str, words: Sequence[str], known: str) -> Fit | None:
    if known.startswith(asked):
        return Fit.EXACT if known == asked else Fit.NEAR
    for word in words:
        if word not in known:
            return None
    return Fit.LOOSE


def _number_fit(asked: _HouseNumber, known: _Numbers, spans: Sequence[range]) -> Fit | None:
    """Compare house numbers. 5 is near 5a, but 5a is not 5, and neither is 57."""
    if asked in known:
        return Fit.EXACT
    digits, suffix = asked
    if suffix:
        return None
    for known_digits, _ in known:
        if known_digits == digits:
            return Fit.NEAR
    for span in spans:
        if digits in span:
            return Fit.NEAR
    return None


@lru_cache(5000)
def _town_fit(postcode: str, town: str, known_postcode: str, known_town: str, commune: str) -> Fit:
    """Compare the postcode and the town of a query with those of an address, and with its commune."""
    names = [name for name in (known_town, commune) if name]
    checks = []
    if town and names:
        checks.append(any(is_same_place(town, name) for name in names))
    if postcode and known_postcode:
        checks.append(postcode == known_postcode)
    if not checks:
        return Fit.NEAR
    if all(checks):
        return Fit.EXACT
    return Fit.NEAR if any(checks) else Fit.LOOSE


_Door = tuple[_Numbers, int, str, tuple[range, ...], str, str, str]
"""House numbers, building, street, spans, postcode, town and commune.

It is a plain tuple, as the garbage collector would otherwise go through all of them during a search.
"""


class AddressIndex:
    """Each entry is an address as it is stored, the name of its commune or None, and the number of its building."""

    def __init__(self, entries: Iterable[tuple[str, str | None, int]]) -> None:
        streets: dict[str, list[_Door]] = defaultdict(list)
        for text, commune, building in entries:
            for address in _stored(text):
                if letters := _letters(address.street):
                    place = address.postcode, address.town, commune or ""
                    streets[letters].append((address.numbers, building, address.street, address.spans, *place))
        self._streets = {letters: sorted(streets[letters], key=itemgetter(0, 1)) for letters in sorted(streets)}

    def find(self, query: str) -> list[Match]:
        """List the buildings that fit, each once: the best first, and then by street and house number.

        Where the query has several addresses, a building must have them all.
        """
        found = [self._buildings(address) for address in _asked(query)]
        if not found:
            return []
        fits = found[0]
        for more in found[1:]:
            fits = {building: max(fit, more[building]) for building, fit in fits.items() if building in more}
        return [Match(building, fits[building]) for building in sorted(fits, key=fits.__getitem__)]

    def _buildings(self, asked: _Address) -> dict[int, Fit]:
        fits: dict[int, Fit] = {}
        for doors in (self._with_town_in_street(asked), self._on_any_street(asked)):
            for building, fit in doors:
                if building not in fits or fit < fits[building]:
                    fits[building] = fit
        return fits

    def _on_any_street(self, asked: _Address) -> Iterator[tuple[int, Fit]]:
        letters, words = _letters(asked.street), [_letters(word) for word in asked.street.split()]
        if not letters:
            return
        fitting = [(fit, known) for known in self._streets if (fit := _street_fit(letters, words, known)) is not None]
        for street_fit, known in sorted(fitting):
            yield from self._on_street(asked, known, street_fit)

    def _with_town_in_street(self, asked: _Address) -> Iterator[tuple[int, Fit]]:
        """Try the last or the first words of the street as a town that no comma sets off."""
        if asked.town:
            return
        words = asked.street.split()
        for at in range(1, len(words)):
            start, end = " ".join(words[:at]), " ".join(words[at:])
            yield from self._on_street(replace(asked, street=start, town=end), _letters(start), Fit.EXACT)
            # Alte Bahnhofstrasse is no Bahnhofstrasse in a town called Alte, so here the town must be known.
            for building, fit in self._on_street(replace(asked, street=end, town=start), _letters(end), Fit.EXACT):
                if fit is Fit.EXACT:
                    yield building, fit

    def _on_street(self, asked: _Address, letters: str, street_fit: Fit) -> Iterator[tuple[int, Fit]]:
        doors = self._streets.get(letters, [])
        misspelt = _other_spellings(asked.street, doors) if street_fit is Fit.EXACT else ()
        # A name alone is a whole address only where nobody has a number, as for a farm.
        lacks_number = not asked.numbers and any(numbers for numbers, *_ in doors)
        best = max(street_fit, Fit.NEAR) if lacks_number else street_fit
        for numbers, building, street, spans, postcode, town, commune in doors:
            fit = Fit.NEAR if street in misspelt else best
            for number in asked.numbers:
                if (number_fit := _number_fit(number, numbers, spans)) is None:
                    break
                fit = max(fit, number_fit)
            else:
                if asked.postcode or asked.town:
                    fit = max(fit, _town_fit(asked.postcode, asked.town, postcode, town, commune))
                yield building, fit


def _other_spellings(street: str, doors: Sequence[_Door]) -> set[str]:
    """Find the streets that equal the asked one only without umlauts, if another does with them: Auweg and Aueweg."""
    names = {name for _, _, name, *_ in doors}
    same = {name for name in names if street_key(name) == street_key(street)}
    return names - same if same else set()


class NameIndex:
    """The names of streets, and routes."""

    def __init__(self, names: Sequence[str]) -> None:
        self._routes: dict[str, list[int]] = defaultdict(list)
        self._streets: list[tuple[str, list[str], int]] = []
        for at, name in enumerate(names):
            numbers = _DIGITS.findall(name)
            if numbers:
                self._routes[route_key(name)].append(at)
            if not is_route_number(name):
                self._streets.append((_letters(_DIGITS.sub(" ", name)), numbers, at))
        self._streets.sort()

    def find(self, query: str) -> list[int]:
        """List the positions of the names that fit, the best first. A number is found only as a whole."""
        routes = self._routes.get(route_key(query), [])
        words = [_letters(word) for word in _WORD.findall(_lower(query))]
        if not words or is_route_number(query):
            return list(routes)
        letters, numbers = _letters(_DIGITS.sub(" ", query)), set(_DIGITS.findall(query))
        streets = []
        for known, known_numbers, at in self._streets:
            fit = _street_fit(letters, words, known)
            if fit is not None and numbers.issubset(known_numbers):
                streets.append((fit, at))
        streets.sort(key=lambda street: street[0])
        return list(dict.fromkeys([*routes, *(at for _, at in streets)]))
