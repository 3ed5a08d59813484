"""Turns what a file holds into what a column holds. Every reader parses its values here.

`strict` reads the one spelling that INTERLIS allows; `lenient` also reads what people and spreadsheets write.
Neither judges ranges or lengths: that is for the checks. What cannot be read for certain raises `Unfit`.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from datetime import date, datetime, timedelta
from functools import partial
from typing import Any

from ..dataset.rounding import half_up
from ..models.spelling import code_finder
from ..models.types import Boolean, Codelist, Date, Link, Number, ValueType

Parser = Callable[[Any], Any]
SPACING = "spacing"
"""The problem of a value that is readable, but padded with white space where INTERLIS allows none."""

_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+-]?\d{1,3}(?:['’`´ \u00a0\u202f]\d{3})+(?:[.,]\d*)?")
_BOTH_MARKS = re.compile(r"[+-]?\d{1,3}(?:(\.)\d{3})+,\d+|[+-]?\d{1,3}(?:(,)\d{3})+\.\d+")
_THOUSANDS_OR_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_WHOLE_AS_REAL = re.compile(r"(\d+)[.,]0+")
_ISO_DATE = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})")
_DATE = re.compile(r"(\d{1,4})([-./])\s*(\d{1,2})\2\s*(\d{1,4})(?:[T ]+0?0:00(?::00(?:\.0+)?)?(?:Z|[+-]00(?::?00)?)?)?")
_TRUE = {"true", "t", "1", "-1", "yes", "y", "ja", "j", "wahr", "oui", "vrai", "si", "sì", "vero", "waar"}
_FALSE = {"false", "f", "0", "no", "n", "nein", "falsch", "non", "faux", "falso", "nee", "onwaar"}
_LIKE_A_FORMULA = re.compile(r"(?![+-][\d.,]*$)'*\s*[=+@-]")
_NAMED_DATE = re.compile(
    r"(?:(\d{1,2})(?:er|st|nd|rd|th|[.°º])?[\s-]*([^\W\d]+)\.?|([^\W\d]+)\.?\s*(\d{1,2})(?:st|nd|rd|th)?),?[\s-]+(\d+)"
)
_MONTHS = (
    "januar jänner january janvier gennaio",
    "februar february février fevrier febbraio",
    "märz maerz mrz march mars marzo",
    "april avril aprile",
    "mai may maggio",
    "juni june juin giugno",
    "juli july juillet luglio",
    "august août aout agosto",
    "september septembre settembre",
    "oktober october octobre ottobre",
    "november novembre",
    "dezember december décembre decembre dicembre",
)
_EXCEL_EPOCH = date(1899, 12, 30)


class Unfit(Exception):
    """`problem` is one that `DatasetWriter.keep` takes, or SPACING; `stored` is what the column gets."""

    def __init__(self, problem: str, stored: Any = None) -> None:
        super().__init__(problem)
        self.problem, self.stored = problem, stored


def strict(kind: ValueType) -> Parser | None:
    """None where the text is stored as it is."""
    if isinstance(kind, Number):
        return _unpadded(partial(_strict_number, kind))
    if isinstance(kind, Boolean):
        return _unpadded(_strict_boolean)
    if isinstance(kind, Date):
        return _unpadded(_strict_date)
    if isinstance(kind, Codelist) and kind.catalogue:
        return partial(_reference, kind, {code.tid: code.value for code in kind.codes})
    if isinstance(kind, Codelist):
        names = {name: code.value for code in kind.codes for name in (enumerator(code.value), *code.aliases)}
        return _unpadded(lambda text: names.get(text, text))
    return None


def enumerator(code: str) -> str:
    """A code as an INTERLIS name, which cannot hold a space."""
    return code.replace(" ", "_")


def _unpadded(parse: Parser) -> Parser:
    def parse_padded(text: str) -> Any:
        bare = text.strip()
        if bare != text:
            raise Unfit(SPACING, parse(bare) if bare else None)
        return parse(text)

    return parse_padded


def _strict_number(kind: Number, text: str) -> float | int:
    if not (text.isdecimal() or _NUMBER.fullmatch(text)):
        raise Unfit("type")
    return _fitted(kind, float(text))


def _fitted(kind: Number, number: float) -> float | int:
    if not abs(number) < (2**53 if kind.is_integer else 1e300):
        raise Unfit("type")
    if not kind.is_integer:
        return number
    if number != int(number):
        raise Unfit("rounded", int(half_up(number, 0)))
    return int(number)


def _strict_boolean(text: str) -> int:
    if text not in ("true", "false"):
        raise Unfit("type")
    return int(text == "true")


def _strict_date(text: str) -> str:
    match = _ISO_DATE.fullmatch(text)
    if not match:
        raise Unfit("type")
    year, month, day = map(int, match.groups())
    try:
        return date(year, month, day).isoformat()
    except ValueError:
        # INTERLIS bounds month and day separately, so it lets 30 February pass.
        raise Unfit("calendar" if year >= 1900 and 1 <= month <= 12 and 1 <= day <= 31 else "type") from None


def _reference(codelist: Codelist, codes: dict[str | None, str], tid: str) -> str:
    if tid not in codes and tid in codelist.by_value:
        raise Unfit("code")  # stored as it came, it would pass for the code that it only looks like
    return codes.get(tid, tid)


def lenient(kind: ValueType) -> Parser:
    """Takes text, numbers, booleans and dates. A blank gives None."""
    parse: Parser = as_text
    if isinstance(kind, Number):
        parse = partial(_lenient_number, kind)
    elif isinstance(kind, Boolean):
        parse = _lenient_boolean
    elif isinstance(kind, Date):
        parse = _lenient_date
    elif isinstance(kind, Codelist):
        parse = partial(_lenient_code, code_finder(kind))
    elif not isinstance(kind, Link):
        return lambda value: as_text(value) or None
    return lambda value: None if value is None or (isinstance(value, str) and not value.strip()) else parse(value)


def as_text(value: Any) -> str:
    """457.0 from a numeric field is the text 457."""
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else repr(value)
    if isinstance(value, bytes):
        return value.hex()
    return "" if value is None else str(value)


def as_cell(value: Any) -> Any:
    """For a CSV file. A spreadsheet would evaluate a text that begins like a formula, unless an apostrophe leads it."""
    return f"'{value}" if isinstance(value, str) and _LIKE_A_FORMULA.match(value) else value


def from_cell(text: str) -> str:
    return text[1:] if text[:1] == "'" and _LIKE_A_FORMULA.match(text) else text


def as_id(value: Any) -> str | None:
    """An id from a spreadsheet, where 457 may have become `457.0`."""
    text = (value if type(value) is str else as_text(value)).strip()
    match = text[-1:] == "0" and _WHOLE_AS_REAL.fullmatch(text)
    return match[1] if match else text or None


def _lenient_number(kind: Number, value: Any) -> float | int:
    if isinstance(value, (int, float)):
        return _fitted(kind, float(value))
    text = as_text(value).strip().replace("−", "-")
    if _GROUPED.fullmatch(text):
        text = re.sub(r"[^\d.,+-]", "", text)
    elif both := _BOTH_MARKS.fullmatch(text):
        text = text.replace(both[1] or both[2], "")
    elif _THOUSANDS_OR_DECIMALS.fullmatch(text) and _could_be_thousands(kind, text):
        raise Unfit("ambiguous")
    return _strict_number(kind, text.replace(",", "."))


def _could_be_thousands(kind: Number, text: str) -> bool:
    """1,234 is 1234 in English and a little over 1 in German. It is safe only if the attribute rules one out."""
    if "." in text and (kind.decimals is None or kind.decimals >= 3):
        return False
    low = -math.inf if kind.minimum is None else kind.minimum
    high = math.inf if kind.maximum is None else kind.maximum
    return low <= float(re.sub("[.,]", "", text)) <= high


def _lenient_boolean(value: Any) -> int:
    text = (as_id(value) or "").lower()
    if text not in _TRUE and text not in _FALSE:
        raise Unfit("type")
    return int(text in _TRUE)


def _lenient_code(find: Callable[[str], str | None], value: Any) -> str:
    text = as_id(value) or ""
    return find(text) or text


def _month(name: str) -> int:
    """From its name in one of the four languages, or at least three letters of it."""
    begun = [at for at, names in enumerate(_MONTHS, 1) if f" {name.lower()}" in f" {names}" and len(name) > 2]
    if len(begun) != 1:
        raise Unfit("ambiguous" if begun else "type")
    return begun[0]


def _lenient_date(value: Any) -> str:
    if isinstance(value, datetime):
        value = value.isoformat()
    text = as_id(value) or ""
    if text.isdecimal() and len(text) == 5:
        return (_EXCEL_EPOCH + timedelta(int(text))).isoformat()
    if text.isdecimal() and len(text) == 8:
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    if named := _NAMED_DATE.fullmatch(text):
        text = f"{named[1] or named[4]}.{_month(named[2] or named[3])}.{named[5]}"
    match = _DATE.fullmatch(text)
    if not match:
        raise Unfit("type")
    first, mark, month, last = match.groups()
    if len(first) == 4:
        year, day = first, last
    elif len(last) != 4 or (mark == "/" and int(first) != int(month) and max(int(first), int(month)) <= 12):
        raise Unfit("ambiguous")
    elif mark == "/" and int(month) > 12:
        year, month, day = last, first, month
    else:
        year, day = last, first
    try:
        return date(int(year), int(month), int(day)).isoformat()
    except ValueError:
        raise Unfit("type") from None


def domain_codes(domain: dict[str, str], codelist: Codelist) -> dict[str, str]:
    """Our code for each code of a geodatabase's domain that we know by its code or by its description."""
    find = code_finder(codelist)
    # A domain that merely numbers its entries says what they mean in the descriptions.
    found = {code: (code.isdigit() and find(text)) or find(code) or find(text) for code, text in domain.items()}
    return {code: code if code in codelist.by_value else ours for code, ours in found.items() if ours}
