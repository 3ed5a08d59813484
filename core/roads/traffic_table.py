"""A table or a layer with traffic: its rows, the columns that hold traffic, and how it names a section."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from ..capture.cells import ColumnReader
from ..capture.table import Row, is_spreadsheet, open_table
from ..formats.tables.layers import GEOMETRY
from ..formats.tables.source import LayerSource, features, field_named
from ..formats.values import as_id, as_text
from ..models.attribute_roles import TRAFFIC, Role
from ..models.declaration import TID, Attribute
from ..models.spelling import fold, is_route_number, route_key, street_key
from ..models.types import LINE, Number
from ..runtime.errors import InputError
from ..runtime.language import tr
from .courses import Course
from .filling import meaning, road_classes, targets
from .named_versions import rows_of_the_version
from .road_layers import FIELDS
from .sections import Sections
from .take_roads import lines_of

ID, STREET, ROUTE, POSITION = WAYS = ("id", "street", "route", "position")
_DESCRIBED = 5
_COMMUNE_FIELDS = (
    *("gemeindenr", "gemeindenummer", "gemnr", "gdenr", "gmdnr", "bfsnummer", "bfsnr", "bfs", "noofs", "ofs", "ust"),
    *("communenumber", "gemeinde", "gemeindename", "gdename", "gemn", "commune", "comune", "municipality"),
)
"""The numbers first, as they need no looking up."""
_DIRECTION_FIELDS = ("richtung", "fahrtrichtung", "direction", "sens", "direzione", "senso")
_NUMBERING_FIELDS = ("fid", "id", "oid", "objectid", "ogcfid", "nr", "no", "tid")


def street_name_key(name: Any) -> str:
    """Make the key by which a street name is matched. A route's number has none."""
    text = as_text(name)
    return "" if is_route_number(text) else street_key(text)


def _bare(field: str) -> str:
    return re.sub(r"\W", "", fold(field))


def _holds_traffic(name: str) -> bool:
    return getattr(meaning(name), "role", None) in TRAFFIC


class TrafficTable:
    def __init__(
        self, source: LayerSource, sections: Sections, by: str | None, key: str | None, mapping: Mapping[str, str]
    ) -> None:
        if by not in (None, *WAYS):
            raise InputError(
                tr("{attribute} is {value}, allowed are {codes}.").format(
                    attribute="BY", value=by, codes=", ".join(WAYS)
                )
            )
        self._sections, job = sections, sections.dataset.job
        self.rows: list[Row] = []
        self._read(source, [*mapping, *filter(None, [key])])
        self.rows = rows_of_the_version(self.name, self.fields, self.rows, sections)
        stated = {field_named(self, name): attribute for name, attribute in mapping.items()}
        self.range = [
            next((n for n, a in stated.items() if fold(a) in FIELDS[fact]), "") or self._field_among(FIELDS[fact])
            for fact in ("start", "end")
        ]
        self.by, self.key = self._way(by, key and field_named(self, key))
        self._commune_fields = self._fields_for(_COMMUNE_FIELDS, stated)
        self._direction_field = next(iter(self._fields_for(_DIRECTION_FIELDS, stated)), "")
        self._naming = [name for name in (self.key, *self.range, *self._commune_fields, self._direction_field) if name]
        others = [name for name in self.fields if name not in self._naming]
        self._taken = {name: stated.get(name, name) for name in others if stated.get(name, _holds_traffic(name))}
        self._check_columns()
        pairs = ", ".join(name if name == meant else f"{name} → {meant}" for name, meant in self._taken.items())
        job.note(tr("{layer}: columns loaded: {columns}.").format(layer=self.name, columns=pairs))
        if left := [name for name in others if name not in self._taken]:
            job.note(tr("{layer}: columns not loaded: {columns}.").format(layer=self.name, columns=", ".join(left)))
        for field in filter(None, (self.key or tr("Line"), *self._commune_fields, self._direction_field)):
            job.note(tr("{layer} is read by its field {field}.").format(layer=self.name, field=field))
        self._unknown = [name for name in left if name not in stated and _bare(name) not in _NUMBERING_FIELDS]

    def _read(self, source: LayerSource, named: Sequence[str]) -> None:
        dataset = self._sections.dataset
        if is_spreadsheet(source):
            table = open_table(source, dataset, lambda name: _holds_traffic(name) or fold(name) in map(fold, named))
            self.name, self.fields, self._has_lines, self.rows = table.name, table.fields, False, list(table.rows())
        else:
            layer = source.open(dataset)
            self.name, self.fields, self._has_lines = layer.name, list(layer.fields), layer.kind == LINE
            self.rows = [Row(number, row, row[GEOMETRY]) for number, row in enumerate(features(layer, dataset), 1)]
        if not self.rows:
            raise InputError(tr("{layer} has no rows.").format(layer=self.name))

    def _field_among(self, names: Sequence[str]) -> str:
        return next((field for name in names for field in self.fields if fold(field) == fold(name)), "")

    def _fields_for(self, names: Sequence[str], stated: Mapping[str, str]) -> list[str]:
        """Find the columns that have one of the names, or that the mapping gives one."""
        return [
            field
            for name in names
            for field in self.fields
            if field != self.key and _bare(stated.get(field, field)) == name
        ]

    def _holds_routes(self, field: str) -> bool:
        """Say whether a column has the name of a route's, or that of a street's and only numbers of routes."""
        if fold(field) in FIELDS["route"]:
            return True
        texts = [text for row in self.rows if street_key(text := as_text(row.values[field]))]
        return fold(field) in FIELDS["street"] and bool(texts) and all(map(is_route_number, texts))

    def _way(self, by: str | None, key: str | None) -> tuple[str, str]:
        """A plain `id` may be the table's own numbering, so it counts only if the user says so."""
        cls = self._sections.cls
        identifier, plain_id = cls.by_name[cls.identifier], ["id"] if by == ID else []
        street, route = self._field_among(FIELDS["street"]), self._field_among(FIELDS["route"])
        if street and self._holds_routes(street):
            street, route = "", route or street
        keys = {
            ID: self._field_among([identifier.name, identifier.short or TID, TID, *plain_id]),
            ROUTE: route if all(self.range) else "",
            POSITION: "",
            STREET: street,
        }
        possible = [way for way, found in keys.items() if found or (way == POSITION and self._has_lines)]
        by = by or (self._way_of(key) if key else next(iter(possible), None))
        key_suffices = by in (ID, STREET) or (by == ROUTE and all(self.range))
        is_possible = by in possible or (key and key_suffices)
        if by is None or not is_possible:
            text = tr(
                "{layer} does not say which sections it means. It needs their ids, their street names, "
                "a route with km_from and km_to, or lines. Its fields are: {fields}."
            )
            raise InputError(text.format(layer=self.name, fields=", ".join(self.fields)))
        return by, "" if by == POSITION else key or keys[by]

    def _way_of(self, key: str) -> str:
        """Tell what the column that the user named holds. A route is never taken for a street or an id."""
        if self._holds_routes(key):
            return ROUTE
        streets = {street_name_key(road.get(Role.STREET)) for road in self._sections.roads} - {""}
        routes = {route_key(as_text(road.get(Role.ROUTE))) for road in self._sections.roads} - {""}
        is_street = any(street_name_key(row.values[key]) in streets for row in self.rows)
        is_route = any(route_key(as_text(row.values[key])) in routes for row in self.rows)
        if all(self.range) and (is_route or not is_street):
            return ROUTE
        return STREET if is_street else ID

    def _check_columns(self) -> None:
        if not self._taken:
            text = tr(
                "{layer} has no column with traffic, such as DTV or Nt. Give a mapping. Its fields are: {fields}."
            )
            raise InputError(text.format(layer=self.name, fields=", ".join(self.fields)))
        filled: dict[tuple[str, str], str] = {}
        for field, name in self._taken.items():
            found = [target for cls in road_classes(self._sections.model) for target in targets([cls], name)]
            if not found and meaning(name) is None:
                raise InputError(
                    tr("{table} has no attribute {attribute}.").format(table=self._sections.cls.name, attribute=name)
                )
            for cls, attribute, highest in found:
                if not highest and filled.setdefault((cls.name, attribute.name), field) != field:
                    text = tr(
                        "{layer}: several columns could fill {attribute}: {columns}. Remove one, or give a mapping."
                    )
                    rivals = f"{filled[cls.name, attribute.name]}, {field}"
                    raise InputError(text.format(layer=self.name, attribute=attribute.name, columns=rivals))

    def columns(self) -> dict[str, Iterator[Any]]:
        return {name: iter([row.values[field] for row in self.rows]) for field, name in self._taken.items()}

    def values(self, row: int) -> dict[str, Any]:
        return {name: self.rows[row].values[field] for field, name in self._taken.items()}

    def commune(self, row: int) -> str:
        """Give the number or else the name of a row's commune. It is empty if the row names none."""
        texts = (as_id(self.rows[row].values[field]) or "" for field in self._commune_fields)
        return next(filter(street_key, texts), "")

    def direction(self, row: int) -> str:
        """Give what the row's column of directions says, if the table has one."""
        return fold(as_id(self.rows[row].values.get(self._direction_field)) or "")

    def telling_apart(self, rows: Sequence[int]) -> str:
        """Find a column of unknown meaning that divides the rows in two, as a direction would."""
        halving = (name for name in self._unknown if len({as_id(self.rows[at].values[name]) for at in rows}) == 2)
        return next(halving, "")

    @cached_property
    def kilometres(self) -> dict[int, tuple[float, float]]:
        """From and to, for the rows that have both."""
        if not all(self.range):
            return {}
        reader = ColumnReader(Attribute("", "km", Number(0, 999, None), "km"))
        cells = reader.read(row.values[name] for row in self.rows for name in self.range)
        found = ([cells[row.values[name]].value for name in self.range] for row in self.rows)
        return {at: (start, end) for at, (start, end) in enumerate(found) if start is not None and end is not None}

    def ends(self, row: int) -> tuple[Any, Any] | None:
        """Give where a row begins and ends, by its kilometres or else by its line."""
        if row in self.kilometres:
            return self.kilometres[row]
        parts = lines_of(self.rows[row].geometry, self._sections.dataset.epsg) if self._has_lines else []
        return (parts[0][0][:2], parts[-1][-1][:2]) if parts else None

    def lines(self) -> list[tuple[int, Course]]:
        epsg = self._sections.dataset.epsg
        return [(at, part) for at, row in enumerate(self.rows) for part in lines_of(row.geometry, epsg)]

    def describe(self, rows: Sequence[int]) -> str:
        def one(row: Row) -> str:
            shown = [*self._naming, *list(self._taken)[:3]]
            cells = ", ".join(f"{name} {as_id(row.values[name]) or '–'}" for name in shown)
            return tr("Row {number}: {reason}").format(number=row.number, reason=cells)

        found = list(dict.fromkeys(rows))
        texts = [one(self.rows[at]) for at in found[:_DESCRIBED]]
        if len(found) > _DESCRIBED:
            texts.append("…")
        return "; ".join(texts)
