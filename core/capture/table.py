"""A layer, a CSV file or a workbook as one kind of thing: named columns and numbered rows."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

from ..dataset.store import Dataset
from ..dataset.writer import unused
from ..formats.tables.layers import GEOMETRY, Layer, batches
from ..formats.tables.source import LayerSource
from ..formats.values import as_text
from ..runtime.errors import InputError, no_such_file
from ..runtime.job import Job
from ..runtime.language import tr
from ..runtime.scratch import scratch_folder
from .spreadsheet import SUFFIXES, Sheet, open_sheet


class Row(NamedTuple):
    number: int
    """As the user's program counts: the line of a file, or the position in a layer."""
    values: dict[str, Any]
    geometry: bytes | None = None
    problem: str = ""


@dataclass
class Table:
    name: str
    fields: list[str]
    rows: Callable[[], Iterator[Row]]
    kind: str | None = None
    """Of its geometries."""
    crs: int | str | None = None
    domains: dict[str, dict[str, str]] = field(default_factory=dict)
    repeated: Sequence[str] = ()
    """Names that head more than one column."""


def is_spreadsheet(source: LayerSource) -> bool:
    return source.shown is None and source.path.suffix.lower() in SUFFIXES


def open_table(source: LayerSource, dataset: Dataset, is_known: Callable[[str], bool]) -> Table:
    """`is_known` tells the names that a header may have."""
    if not is_spreadsheet(source):
        layer = source.open(dataset)
        parts = {part for continuation in layer.continued.values() for part in continuation}
        fields = [name for name in layer.fields if name not in parts]
        return Table(layer.name, fields, partial(_layer_rows, layer, dataset.job), layer.kind, layer.crs, layer.domains)
    if not source.path.is_file():
        raise no_such_file(source.path)
    sheet = open_sheet(source.path, source.name, is_known, dataset.job)
    fields = []
    for position, name in enumerate(sheet.header, 1):
        fields.append(unused(name or f"#{position}", fields))
    repeated = [name for name, given in zip(sheet.header, fields) if name and name != given]
    return Table(
        sheet.name, fields, partial(_sheet_rows, sheet, fields, dataset.job), crs=source.crs, repeated=repeated
    )


def open_with_any_header(source: LayerSource, dataset: Dataset, is_known: Callable[[str], bool]) -> Table:
    """Open a table by a header with known names, or else by its first row that can be one."""
    try:
        return open_table(source, dataset, is_known)
    except InputError:
        return open_table(source, dataset, bool)


def _layer_rows(layer: Layer, job: Job) -> Iterator[Row]:
    number = 0
    with scratch_folder() as scratch:
        for batch in batches(layer, scratch, job):
            for cells in zip(*batch.values()):
                number += 1
                values = dict(zip(batch, cells))
                for name, parts in layer.continued.items():
                    values[name] = "".join(as_text(values.pop(part)) for part in (name, *parts)) or None
                geometry = values.pop(GEOMETRY, None)
                if geometry or any(value is not None for value in values.values()):
                    yield Row(number, values, geometry)
                else:
                    job.count(tr("{layer}: empty rows were skipped").format(layer=layer.name))


def _sheet_rows(sheet: Sheet, fields: list[str], job: Job) -> Iterator[Row]:
    named = max(position for position, name in enumerate(sheet.header, 1) if name)
    above = 0
    for done, (number, cells) in enumerate(sheet.cells()):
        if done % 1000 == 0:
            job.advance(done / max(sheet.size, done + 1))
        if len(cells) == named == len(fields) and cells[0] is not None and number > sheet.header_row:
            yield Row(number, dict(zip(fields, cells)))
            continue
        if all(cell is None for cell in cells):
            job.tally(tr("{layer}: empty rows were skipped").format(layer=sheet.name), number > sheet.header_row)
            continue
        if number <= sheet.header_row:
            above += number < sheet.header_row
            continue
        # Between commas, a decimal comma shifts the cells after it, even if only an empty one falls off the end.
        surplus = cells[len(fields) :]
        is_shifted = len(cells) < named or any(surplus) or (sheet.delimiter == "," and (surplus or any(cells[named:])))
        problem = ""
        if sheet.delimiter and is_shifted:
            problem = tr("The row has {cells} cells, the header has {names}.").format(cells=len(cells), names=named)
            if surplus:
                cells[len(fields) - 1] = sheet.delimiter.join(map(as_text, cells[len(fields) - 1 :]))
        yield Row(number, dict(zip(fields, cells + [None] * len(fields))), None, problem)
    job.count(tr("{layer}: rows above the header were skipped").format(layer=sheet.name), above)
