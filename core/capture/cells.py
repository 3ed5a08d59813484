"""Turns the cells of a table into values that the model allows, or says why it cannot."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ..checks.inspection import shown
from ..checks.kept import AMBIGUOUS, wrong_type
from ..checks.values import judge
from ..formats.values import Unfit, as_id, domain_codes, lenient
from ..models.declaration import Attribute, Severity
from ..models.types import Codelist, Link, Number, Text, ValueType
from ..runtime.errors import InputError
from ..runtime.language import tr

# What Excel saves of a long number in a narrow column: the last digits are gone.
_SHORTENED = re.compile(r"\d[.,]\d+E\+\d\d")
_PLAIN_IDS = re.compile(r"[0-9A-Za-z_,:/-]*")
_DECIMAL_MARK = re.compile(r"[+-]?\d+([.,])(?:\d{1,2}|\d{4,})")


class Cell(NamedTuple):
    value: Any = None
    problem: str = ""
    rounded: bool = False


class ColumnReader:
    def __init__(self, attribute: Attribute, is_id: bool = False, domain: Mapping[str, str] | None = None) -> None:
        self._attribute, self._is_id = attribute, is_id
        kind = attribute.type
        self._parse = as_id if isinstance(kind, Link) or (is_id and not isinstance(kind, Number)) else lenient(kind)
        self._codes = domain_codes(dict(domain), kind) if domain and isinstance(kind, Codelist) else {}
        self._marks: set[str] = set()

    def read(self, column: Iterable[Any]) -> dict[Any, Cell]:
        """For each distinct cell of a column."""
        distinct = set(column)
        if self._are_as_written(distinct):
            return dict(zip(distinct, map(Cell, distinct)))
        if isinstance(self._attribute.type, Number):
            matches = (_DECIMAL_MARK.fullmatch(cell) for cell in distinct if isinstance(cell, str))
            self._marks.update(match[1] for match in matches if match)
        return {cell: self._cell(cell) for cell in distinct}

    def _are_as_written(self, cells: set[Any]) -> bool:
        """A quick test for a column of plain ids."""
        kind = self._attribute.type
        if not isinstance(kind, Text) or kind.pattern or set(map(type, cells)) != {str} or "" in cells:
            return False
        return max(map(len, cells)) <= (kind.length or 2**31) and bool(_PLAIN_IDS.fullmatch("".join(cells)))

    def _cell(self, cell: Any) -> Cell:
        attribute, kind, rounded = self._attribute, self._attribute.type, False
        is_exact = self._is_id or (isinstance(kind, Number) and kind.is_integer)
        if is_exact and isinstance(cell, str) and _SHORTENED.fullmatch(cell):
            text = tr("{attribute} is {value}: a spreadsheet has cut its last digits. Format the column as text.")
            return Cell(problem=text.format(attribute=attribute.name, value=cell))
        try:
            value = self._parse(self._codes.get(as_id(cell) or "", cell))
        except Unfit as unfit:
            if unfit.problem == "rounded":
                value, rounded = unfit.stored, True
            elif unfit.problem != "ambiguous":
                return Cell(problem=wrong_type(attribute, cell))
            elif len(self._marks) == 1 and min(self._marks) in cell:
                # Next to 61.5 in the same column, 58.058 is no thousand.
                return self._cell(float(cell.replace(",", ".").replace("−", "-")))
            else:
                return Cell(problem=tr(AMBIGUOUS).format(attribute=attribute.name, value=shown(cell)))
        if value is None or isinstance(kind, Link):
            return Cell(value)
        errors = [fault.text for fault in judge(attribute, value) if fault.severity is Severity.ERROR]
        return Cell(problem=" ".join(errors)) if errors else Cell(value, rounded=rounded)


def parameter_value(name: str, kind: ValueType, written: Any) -> Any:
    """A parameter's value, from a text or a value of its type."""
    try:
        value = lenient(kind)(written)
    except Unfit:
        value = str(written)
    for fault in judge(Attribute("", name, kind, name), value) if value is not None else ():
        if fault.severity is Severity.ERROR:
            raise InputError(fault.text)
    return value
