"""A table or a layer with traffic: its rows, the columns that hold traffic, and how it names a section."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..capture.table import Row, is_spreadsheet, open_table
from ..formats.tables.layers import GEOMETRY
from ..formats.tables.source import LayerSource, features, field_named
from ..formats.values import as_id, as_text
from ..models.attribute_roles import TRAFFIC, Role
from ..models.declaration import TID
from ..models.spelling import fold, street_key
from ..models.types import LINE
from ..runtime.errors import InputError
from ..runtime.language import tr
from .courses import Course
from .filling import meaning, road_classes, targets
from .road_layers import FIELDS
from .sections import Sections
from .take_roads import lines_of

ID, STREET, ROUTE, POSITION = WAYS = ("id", "street", "route", "position")
_DESCRIBED = 5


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
        self._read(source, [*mapping, *filter(None, [key])])
        stated = {field_named(self, name): attribute for name, attribute in mapping.items()}
        self.range = [
            next((n for n, a in stated.items() if fold(a) in FIELDS[fact]), "") or self._field_among(FIELDS[fact])
            for fact in ("start", "end")
        ]
        self.by, self.key = self._way(by, key and field_named(self, key))
        others = [name for name in self.fields if name not in (self.key, *self.range)]
        self._taken = {name: stated.get(name, name) for name in others if stated.get(name, _holds_traffic(name))}
        self._check_columns()
        pairs = ", ".join(name if name == meant else f"{name} → {meant}" for name, meant in self._taken.items())
        job.note(tr("{layer}: columns loaded: {columns}.").format(layer=self.name, columns=pairs))
        if left := [name for name in others if name not in self._taken]:
            job.note(tr("{layer}: columns not loaded: {columns}.").format(layer=self.name, columns=", ".join(left)))
        job.note(tr("{layer} is read by its field {field}.").format(layer=self.name, field=self.key or tr("Line")))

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

    def _way(self, by: str | None, key: str | None) -> tuple[str, str]:
        """A plain `id` may be the table's own numbering, so it counts only if the user says so."""
        cls = self._sections.cls
        identifier = cls.by_name[cls.identifier]
        keys = {
            ID: self._field_among([identifier.name, identifier.short or TID, TID, *["id"] * (by == ID)]),
            ROUTE: self._field_among(FIELDS["route"]) if all(self.range) else "",
            POSITION: "",
            STREET: self._field_among(FIELDS["street"]),
        }
        possible = [way for way, found in keys.items() if found or (way == POSITION and self._has_lines)]
        by = by or (self._way_of(key) if key else next(iter(possible), None))
        if by is None or not (
            by in possible or (key and by in (ID, STREET)) or (key and by == ROUTE and all(self.range))
        ):
            text = tr(
                "{layer} does not say which sections it means. It needs their ids, their street names, "
                "a route with km_from and km_to, or lines. Its fields are: {fields}."
            )
            raise InputError(text.format(layer=self.name, fields=", ".join(self.fields)))
        return by, "" if by == POSITION else key or keys[by]

    def _way_of(self, key: str) -> str:
        streets = {street_key(as_text(road.get(Role.STREET))) for road in self._sections.roads} - {""}
        is_street = any(street_key(as_text(row.values[key])) in streets for row in self.rows)
        return ROUTE if all(self.range) else STREET if is_street else ID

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

    def lines(self) -> list[tuple[int, Course]]:
        epsg = self._sections.dataset.epsg
        return [(at, part) for at, row in enumerate(self.rows) for part in lines_of(row.geometry, epsg)]

    def describe(self, rows: Sequence[int]) -> str:
        def one(row: Row) -> str:
            shown = [*filter(None, (self.key, *self.range)), *list(self._taken)[:3]]
            cells = ", ".join(f"{name} {as_id(row.values[name]) or '–'}" for name in shown)
            return tr("Row {number}: {reason}").format(number=row.number, reason=cells)

        found = list(dict.fromkeys(rows))
        return "; ".join(one(self.rows[at]) for at in found[:_DESCRIBED]) + "; …" * (len(found) > _DESCRIBED)
