"""Field names of ten characters, and the side file that maps them back."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from ...models.declaration import Attribute
from ...models.spelling import SHORT_NAME
from ..values import as_cell, from_cell

SIDE_FILE = "field_names.csv"
_HEADER = ["model", "class", "field", "attribute", "part", "label"]
_PART = re.compile(r"(.+)__(\d+)")


class Entry(NamedTuple):
    model: str
    cls: str
    field: str
    attribute: str
    part: int
    """A text of more than 254 bytes goes on in further fields; the first is part 1."""
    label: str


def declared_name(attribute: Attribute) -> str:
    return attribute.short or attribute.name


def free_name(name: str, taken: Iterable[str]) -> str:
    """For an extra column: its first letters, numbered if need be."""
    used = {other.lower() for other in taken}
    plain = re.sub(r"\W", "_", unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()) or "field"
    plain = plain if plain[0].isalpha() else f"F{plain}"
    candidate, number = plain[:SHORT_NAME], 1
    while candidate.lower() in used:
        number += 1
        candidate = plain[: SHORT_NAME - len(str(number))] + str(number)
    return candidate


def part_name(first: str, part: int) -> str:
    suffix = f"__{part}"
    return first[: SHORT_NAME - len(suffix)] + suffix


def continuations(fields: Iterable[str]) -> dict[str, list[str]]:
    """Without the side file: a field such as `remark__2` continues the field before it."""
    found: dict[str, list[str]] = {}
    first = ""
    for field in fields:
        if (
            first
            and _PART.fullmatch(field)
            and field.lower() == part_name(first, len(found.get(first, [])) + 2).lower()
        ):
            found.setdefault(first, []).append(field)
        else:
            first = field
    return found


def write_side_file(folder: Path, entries: Iterable[Entry]) -> None:
    # With a byte-order mark and semicolons, Excel opens it as it is.
    with (folder / SIDE_FILE).open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file, delimiter=";").writerows([_HEADER, *(map(as_cell, entry) for entry in entries)])


def read_side_file(folder: Path) -> list[Entry] | None:
    """None if it is there but unreadable. Only its ASCII names matter, so a spreadsheet may have saved it."""
    path = next((path for path in folder.iterdir() if path.name.lower() == SIDE_FILE), None)
    if path is None:
        return []
    data = path.read_bytes()
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", "replace")
    delimiter = max(";,\t", key=text.partition("\n")[0].count)
    try:
        rows = [
            [from_cell(cell.strip()) for cell in row]
            for row in csv.reader(io.StringIO(text), delimiter=delimiter)
            if any(row)
        ]
        if [cell.lower() for cell in rows[0][:5]] != _HEADER[:5]:
            return None
        return [Entry(row[0], row[1], row[2], row[3], int(row[4]), "") for row in rows[1:]]
    except (csv.Error, IndexError, ValueError):
        return None
