"""The national registers as they are delivered, row by row: a file may hold the whole country."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..capture.spreadsheet import TEXT_SUFFIXES, open_sheet, picked_cells
from ..capture.table import is_spreadsheet
from ..dataset.store import Dataset
from ..formats.tables.source import LayerSource, features
from ..formats.values import Unfit, as_id, lenient
from ..models.spelling import fold
from ..models.types import Number
from ..runtime.errors import InputError
from ..runtime.language import mark, tr
from .basis_layers import table_layer

STANDING, PERMANENT = "1004", "1"
"""The building register's status of an existing building, and STATPOP's type of the permanent population."""
_AS_TYPED = lenient(Number(0, 1e15, None))


class Register(NamedTuple):
    title: str
    needed: Mapping[str, str]
    """For each value, the names that its column has in one delivery or another."""
    optional: Mapping[str, str] = {}

    @property
    def names(self) -> list[str]:
        return [name for names in (*self.needed.values(), *self.optional.values()) for name in names.split()]

    def columns(self, fields: Sequence[str]) -> list[str | None] | None:
        """In the order of its values. None if the fields are not this register's."""
        present = {fold(field): field for field in fields}
        found = [
            next((present[name] for name in map(fold, names.split()) if name in present), None)
            for names in (*self.needed.values(), *self.optional.values())
        ]
        return found if all(found[: len(self.needed)]) else None


BUILDINGS = Register(
    mark("building register"),
    {
        "egid": "EGID Eidgenoessischer_Gebaeudeidentifikator",
        "east": "GKODE E-Gebaeudekoordinate",
        "north": "GKODN N-Gebaeudekoordinate",
        "status": "GSTAT Gebaeudestatus_Code",
    },
    {"storeys": "GASTW Anzahl_Geschosse", "flats": "GANZWHG Anzahl_Wohnungen", "commune": "GGDENR BFS_NR"},
)
ADDRESSES = Register(
    mark("register of addresses or entrances"),
    {"egid": "BDG_EGID EGID", "street": "STN_LABEL STRNAME", "number": "ADR_NUMBER DEINR"},
    {"east": "ADR_EASTING", "north": "ADR_NORTHING"},
)
PERSONS = Register(
    "STATPOP", {"east": "GeocoordE", "north": "GeocoordN"}, {"type": "PopulationType", "year": "statYear Jahr"}
)
HECTARES = Register("STATPOP", {"east": "E_KOORD", "north": "N_KOORD"})


def rows(dataset: Dataset, source: LayerSource, register: Register) -> Iterator[Sequence[str]]:
    """The register's values as texts, which are empty where there is no value or no such column."""
    layer = table_layer(dataset, source, *register.names)
    columns = register.columns(list(layer.fields))
    if columns is None:
        text = tr("{layer} is not the {register}, which has the columns {columns}.")
        names = ", ".join(names.split()[0] for names in register.needed.values())
        raise InputError(text.format(layer=layer.name, register=tr(register.title), columns=names))
    if is_spreadsheet(source) and source.path.suffix.lower() in TEXT_SUFFIXES:
        sheet = open_sheet(source.path, "", lambda name: name in columns, dataset.job)
        return picked_cells(source.path, sheet, columns, dataset.job)
    return ([(name and as_id(row[name])) or "" for name in columns] for row in features(layer, dataset))


def code(text: str) -> str:
    """A spreadsheet may have made 1004.0 of it."""
    return text if text.isdigit() else as_id(text) or ""


def number(text: str, source: LayerSource) -> float | None:
    try:
        value = float(text)
    except ValueError:
        try:
            value = _AS_TYPED(text)
        except Unfit:
            value = -1
    if value is not None and not 0 <= value < 1e15:
        raise InputError(tr("{layer}: {value} is not a number.").format(layer=source.path.name, value=text))
    return value
