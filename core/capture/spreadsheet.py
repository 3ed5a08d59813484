"""The cells of a CSV file or a workbook, however it was saved, and the row that is their header."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from io import TextIOWrapper
from itertools import dropwhile, islice
from operator import itemgetter
from pathlib import Path
from typing import Any

from ..runtime.errors import InputError, which_layer
from ..runtime.gdal_access import gdal, ogr, reporting
from ..runtime.job import Job
from ..runtime.language import tr

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".tab")
_WORKBOOK_DRIVERS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".xls": "XLS", ".ods": "ODS"}
SUFFIXES = (*TEXT_SUFFIXES, *_WORKBOOK_DRIVERS)
_HEADER_WITHIN = 50
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
Cells = Iterator[tuple[int, list[Any]]]
"""Each row with its number in the file."""


@dataclass
class Sheet:
    name: str
    cells: Callable[[], Cells]
    delimiter: str = ""
    header_row: int = 0
    header: Sequence[str] = ()
    known: int = 0
    """How many of the header's names were recognised."""
    encoding: str = ""
    size: int = 0
    """About how many rows it has."""


def open_sheet(path: Path, sheet: str, is_known: Callable[[str], bool], job: Job) -> Sheet:
    """The header is the row with the most names that `is_known`; that also tells the delimiter."""
    if path.suffix.lower() in TEXT_SUFFIXES:
        encoding, size = _encoding(path, job), _line_count(path)
        readings = [
            Sheet(path.stem, partial(_text_cells, path, encoding, mark), mark, encoding=encoding, size=size)
            for mark in ";\t,|"
        ]
    else:
        readings = _sheets(path, sheet)
    failures = []
    for reading in readings:
        try:
            _find_header(reading, is_known)
        except InputError as failure:
            failures.append(failure)
    found = [reading for reading in readings if reading.known]
    if len(found) > 1 and not found[0].delimiter:
        raise which_layer(path, [reading.name for reading in found])
    if found:
        return max(found, key=lambda reading: (reading.known, len(reading.header)))
    if failures and len(failures) == len(readings):
        raise failures[0]
    text = tr("{file} has no header with the name of an attribute. Name its columns, or give a mapping.")
    raise InputError(text.format(file=path.name))


def _find_header(sheet: Sheet, is_known: Callable[[str], bool]) -> None:
    for number, cells in islice(sheet.cells(), _HEADER_WITHIN):
        names = ["" if cell is None else " ".join(str(cell).split()) for cell in cells]
        known = sum(map(is_known, set(filter(None, names))))
        if known > sheet.known:
            sheet.header_row, sheet.header, sheet.known = number, names, known


def _line_count(path: Path) -> int:
    """An estimate from the file's beginning."""
    with path.open("rb") as file:
        head = file.read(2**20)
    return max(head.count(b"\n"), head.count(b"\r")) * path.stat().st_size // max(len(head), 1)


def _encoding(path: Path, job: Job) -> str:
    with path.open("rb") as file:
        head = file.read(4096)
        if marked := next((name for mark, name in _MARKS if head.startswith(mark)), None):
            return marked
        if head.count(0) * 4 > len(head):
            return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
        file.seek(0)
        decoder, valid, invalid = codecs.getincrementaldecoder("utf-8")("replace"), 0, 0
        while True:
            job.advance()
            chunk = file.read(2**22)
            text = decoder.decode(chunk, final=not chunk)
            invalid += text.count("\ufffd")
            valid += len(text) - len(text.encode("ascii", "ignore")) - text.count("\ufffd")
            if not chunk:
                break
    # A file that mixes the two fails as UTF-8, whereas Windows-1252 would garble it without a word.
    if valid or not invalid:
        return "utf-8-sig"
    job.note(tr("{file} is not UTF-8 and is read as Windows-1252. Check its accented letters.").format(file=path.name))
    return "cp1252"


def _text_cells(path: Path, encoding: str, delimiter: str) -> Cells:
    with path.open(encoding=encoding, newline="") as file:
        # A DOS program ends its file with Ctrl-Z.
        lines = (line.rstrip("\x1a") for line in file)
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            for cells in reader:
                is_plain = "".join(cells).isprintable()
                yield reader.line_num, [cell.strip() or None for cell in cells] if is_plain else [*map(_tidied, cells)]
        except UnicodeError:
            text = tr("{file} is damaged or mixes encodings. Save it as UTF-8.")
            raise InputError(text.format(file=path.name)) from None
        except csv.Error as error:
            text = tr("{file} cannot be read at line {line} ({cause}). Check its quotation marks.")
            raise InputError(text.format(file=path.name, line=reader.line_num, cause=error)) from None


def picked_cells(path: Path, sheet: Sheet, names: Sequence[str | None], job: Job) -> Iterator[Sequence[str]]:
    """Some columns of a large text file, as they are written. None stands for an empty column."""
    width, size = len(sheet.header), path.stat().st_size
    pick = itemgetter(*(sheet.header.index(name) if name else width for name in names))
    with path.open("rb") as stored, TextIOWrapper(stored, sheet.encoding, newline="") as file:
        is_quoted = sheet.delimiter != "\t" or file.read(4096).lstrip().startswith('"')
        file.seek(0)
        # The federal exports have tabs and quote nothing, although a building's name may hold a quotation mark.
        reader = csv.reader(file, delimiter=sheet.delimiter, quoting=csv.QUOTE_MINIMAL if is_quoted else csv.QUOTE_NONE)
        try:
            for cells in islice(dropwhile(lambda _: reader.line_num < sheet.header_row, reader), 1, None):
                if len(cells) == width:
                    cells.append("")
                    yield pick(cells)
                elif "".join(cells).strip("\x1a \t"):
                    raise csv.Error(
                        tr("The row has {cells} cells, the header has {names}.").format(cells=len(cells), names=width)
                    )
                if not reader.line_num % 20_000:
                    job.advance(stored.tell() / size)
        except (csv.Error, UnicodeError) as error:
            text = tr("{layer}, row {number}: {problem}")
            raise InputError(text.format(layer=path.name, number=reader.line_num, problem=error)) from None


def _tidied(cell: str) -> str | None:
    return cell.replace("\r\n", "\n").replace("\u00a0", " ").strip() or None


def _open_workbook(path: Path, headers: str, types: str) -> list[tuple[str, list[int], list[list[Any]]]]:
    """Each sheet's name, field types and rows. GDAL reads its settings when it first touches a sheet."""
    driver = _WORKBOOK_DRIVERS[path.suffix.lower()]
    settings = {f"OGR_{driver}_HEADERS": headers, f"OGR_{driver}_FIELD_TYPES": types}
    problem = tr("{file} could not be opened").format(file=path.name)
    for key, setting in settings.items():
        gdal.SetThreadLocalConfigOption(key, setting)
    try:
        with reporting(InputError, problem):
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, [driver])
            sheets = []
            for layer in map(book.GetLayer, range(book.GetLayerCount())):
                kinds = [field.GetType() for field in layer.schema]
                rows = [[row.GetField(at) for at in range(len(kinds))] for row in (layer if types == "STRING" else ())]
                sheets.append((layer.GetName(), kinds, rows))
    finally:
        for key in settings:
            gdal.SetThreadLocalConfigOption(key, None)
    return sheets


def _sheets(path: Path, wanted: str) -> list[Sheet]:
    # Read as text, no cell is forced into its column's type. A second look tells which columns hold only
    # numbers, as 1.234 in those is no thousand.
    types = {name: kinds for name, kinds, _ in _open_workbook(path, "FORCE", "AUTO")}
    sheets = [
        Sheet(name, partial(_workbook_cells, rows, types.get(name, [])), size=len(rows))
        for name, _, rows in _open_workbook(path, "DISABLE", "STRING")
    ]
    if wanted and wanted not in [sheet.name for sheet in sheets]:
        raise which_layer(path, [sheet.name for sheet in sheets])
    return [sheet for sheet in sheets if sheet.name == wanted or not wanted]


def _workbook_cells(rows: list[list[Any]], types: list[int]) -> Cells:
    real = {at for at, kind in enumerate(types) if kind == ogr.OFTReal}

    def cell(at: int, text: str | None) -> Any:
        text = _tidied(text or "")
        return float(text) if text and at in real and _PLAIN_NUMBER.fullmatch(text) else text

    for number, row in enumerate(rows, 1):
        yield number, [cell(at, text) for at, text in enumerate(row)]
