"""Stores what a reader found, column by column, and keeps whatever does not fit."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from ..dataset.schema import column_type
from ..dataset.writer import DatasetWriter
from ..models.declaration import Attribute
from ..models.types import ValueType
from ..runtime.language import tr
from .values import SPACING, Parser, Unfit, as_text


class Intake:
    """For one table. `parser_for` is `values.strict` or `values.lenient`."""

    def __init__(
        self,
        dataset: DatasetWriter,
        table: str,
        attributes: Sequence[Attribute],
        parser_for: Callable[[ValueType], Parser | None],
    ) -> None:
        self.dataset, self.table = dataset, table
        self._attributes = {attribute.name: attribute for attribute in reversed(attributes)}
        self._parsers = {name: parser_for(attribute.type) for name, attribute in self._attributes.items()}
        self._kept: list[tuple[int, str, str, str]] = []
        self._faults: list[tuple[int, str, str | None, str, str]] = []

    def keep(self, row: int, column: str, value: str, problem: str) -> None:
        """For a row of the next batch; see `DatasetWriter.keep`."""
        self._kept.append((row, column, value, problem))

    def fault(self, row: int, attribute: str, value: str | None, rule: str, message: str) -> None:
        """For a row of the next batch; see `DatasetWriter.fault`."""
        self._faults.append((row, attribute, value, rule, message))

    def store(self, raw: dict[str, Sequence[Any]]) -> int:
        """Append a batch, given as columns of equal length. Those of declared attributes are parsed.

        Returns the first fid.
        """
        columns: dict[str, Sequence[Any]] = {}
        for name, values in raw.items():
            if any(values) or values.count(None) < len(values) or not columns:
                columns[name] = self._parsed(name, values)
                if name in self._attributes:
                    # An attribute that only an older edition has gets its column with its first value.
                    self.dataset.add_column(self.table, name, column_type(self._attributes[name].type))
        first = self.dataset.insert(self.table, list(columns), zip(*columns.values()))
        kept = [
            (first + row, name, value, problem, columns[name][row] if name in columns else None)
            for row, name, value, problem in self._kept
        ]
        self.dataset.keep(self.table, kept)
        self.dataset.faults(self.table, [(first + fault[0], *fault[1:]) for fault in self._faults])
        self._kept, self._faults = [], []
        return first

    def _parsed(self, name: str, values: Sequence[Any]) -> Sequence[Any]:
        parse = self._parsers.get(name)
        if parse is None or not values:
            return values
        # Most columns have few distinct values.
        results: dict[Any, Any] = {None: None}
        problems: dict[Any, str] = {}
        is_constant = values[0] == values[-1] and values.count(values[0]) == len(values)
        for value in set(values[:1] if is_constant else values) - {None}:
            try:
                results[value] = parse(value)
            except Unfit as unfit:
                results[value], problems[value] = unfit.stored, unfit.problem
        if problems:
            attribute = self._attributes[name].transfer_name
            padded = tr("{attribute} has white space around its value.").format(attribute=attribute)
            for row, value in enumerate(values):
                if problems.get(value) == SPACING:
                    self.fault(row, attribute, value, "transfer", padded)
                elif value in problems:
                    self.keep(row, name, as_text(value), problems[value])
        return [results[values[0]]] * len(values) if is_constant else list(map(results.__getitem__, values))
