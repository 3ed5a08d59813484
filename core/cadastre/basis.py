"""The basis that a dataset keeps: the layers that were copied into it, and the choices of practice."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from ..dataset.history import now, shown_time
from ..dataset.schema import BASIS
from ..dataset.sql import Sql, numbers, sql
from ..dataset.store import Dataset, Row
from ..dataset.writer import DatasetWriter
from ..models.roles import Points, roles_of
from ..runtime.language import mark, tr
from .limit_values import Practice
from .working_columns import value_of

Box = Sequence[float]
"""West, east, south and north."""


class Part(NamedTuple):
    name: str
    """As in the algorithms."""
    title: str
    table: str


ZONES = Part("ZONES", mark("Sensitivity zones"), "nc_zones")
BUILDINGS = Part("BUILDINGS", mark("Building footprints"), "nc_buildings")
RESIDENTS = Part("RESIDENTS", mark("Residents by building"), "nc_residents")
COMMUNES = Part("COMMUNES", mark("Communes"), "nc_communes")
OWN_LEVELS = Part("OWN_LEVELS", mark("Levels of the own roads"), "nc_own_levels")
"""Kept for each calculation."""
PARTS = (ZONES, BUILDINGS, RESIDENTS, COMMUNES, OWN_LEVELS)
SHAPE = ("west", "east", "south", "north", "shape")

PUBLISHED = "published"
"""A column of the zones, which is there once a layer has given dates."""
SINCE, UNTIL = "since", "until"
"""Columns of the footprints: the first and the last day on which one counts. Empty for no limit."""

IS_STALE = "is_stale"
"""A column of the own levels, which is there once a row has been stale for another reason than its scene."""
OTHER_OWNER = "other_owner"
"""Likewise, once a table for some of the points has named the owner of their other roads."""

OWN_SCENE = "OWN_SCENE"
"""For each calculation, the number of the scene that its main sources rest on."""
OWN_AHEAD = "OWN_AHEAD"
"""For each calculation, whether its own levels came while its totals were stale, and still wait for new ones."""
COPIED_ROADS = "COPIED_ROADS"
"""For each horizon and coming version, by the state that it continues, the numbers of two scenes."""
KEPT_RESULTS = "KEPT_RESULTS"
"""The results that need no layer, once they were asked for."""
DAY_NIGHT, DOMINANT, EVERY_STATE = "day-night level", "dominant points", "every state"
MAXIMA = "maxima"
COUNTED_CALCULATIONS = "COUNTED_CALCULATIONS"
"""The tids of those that the user named for the headcount."""
CLOSED_CALCULATIONS = "CLOSED_CALCULATIONS"
"""The tids of those that were counted with other residents, and are not counted again."""
UNZONED_CALCULATIONS = "UNZONED_CALCULATIONS"
"""The tids of those whose commune the zones do not cover. Outside the zones, their points keep their classes."""
UNCOVERED_COMMUNES = "UNCOVERED_COMMUNES"
"""The numbers, as texts, of those that the residents do not cover. They are not counted."""
CALCULATION_MARKS = "CALCULATION_MARKS"
"""By tid, the sentences of a calculation's remark that say when and where it holds."""
SHARED_CALCULATIONS = "SHARED_CALCULATIONS"
"""By tid, of those that serve for a later version too: the year that they had, and the sentence that keeps their
first day.
"""
CONTINUATIONS = "CONTINUATIONS"
"""By the tid of each calculation that we have copied unasked, as two versions shared it, that of its original."""
MERGED_FROM = "MERGED_FROM"
"""By tid, what is equal for the federal calculations that came into a merge from one dataset."""
COUNTED_BY_STEP = "COUNTED_BY_STEP"
"""The residents came with `affected_persons`, whose next run leaves the analyses of this one in place."""
ESTIMATE = "ESTIMATE"
"""The sentence that says so, if the residents were estimated from the flats."""
IS_CUT = "RESIDENTS_ARE_CUT"
"""The residents are those of the communes that the basis had when they were taken."""
PRACTICE = ("WHOLE_DECIBELS", "PLANNING_VALUE", "BUSINESS_AT_NIGHT")
"""The choices, in the order of `Practice`."""
DEFAULT_DISTANCE = 15.0


class Origin(NamedTuple):
    source: str
    time: str
    rows: int
    fields: dict[str, str]
    """The fields that were read, by the names of their parameters."""

    def describe(self) -> str:
        text = tr("{source}, taken on {time}; rows: {rows}")
        return text.format(source=self.source, time=shown_time(self.time), rows=self.rows)


def calculations(dataset: Dataset) -> list[dict[str, Any]]:
    roles = roles_of(dataset.model).points
    parent = dataset.model.by_name[roles.cls].links[roles.calculation].parent
    with dataset.job.part(0, 0):
        return list(dataset.objects(dataset.model.by_name[parent]))


def scoped(name: str, calculation: str | None) -> str:
    return f"{name} {calculation}" if calculation else name


class Basis:
    """Choices go by the names of the algorithms' parameters."""

    def __init__(self, dataset: Dataset) -> None:
        self.dataset = dataset
        self.values: dict[str, Any] = {}
        self.read_again()

    def read_again(self) -> None:
        """Catch up with what has been written through another object."""
        dataset = self.dataset
        rows = dataset.connection.execute("SELECT name, value FROM nc_basis") if dataset.columns(BASIS) else ()
        self.values = {name: json.loads(value) for name, value in rows}
        self.__dict__.pop("_changes_of_footprints", None)

    def __bool__(self) -> bool:
        return bool(self.values)

    def get(self, name: str, calculation: str | None = None) -> Any:
        return self.values.get(scoped(name, calculation))

    def origin(self, part: Part, calculation: str | None = None) -> Origin | None:
        stored = self.get(part.name, calculation)
        return Origin(*stored) if stored else None

    def origins(self, part: Part) -> list[Origin]:
        return [Origin(*stored) for name, stored in self.values.items() if name.partition(" ")[0] == part.name]

    def keeps(self, result: str) -> bool:
        return result in (self.get(KEPT_RESULTS) or ())

    @property
    def derives(self) -> bool:
        """Whether any result of the dataset is ours."""
        return bool(
            self.gives_sensitivity or self.get(KEPT_RESULTS) or self.get(RESIDENTS.name) or self.origins(OWN_LEVELS)
        )

    @property
    def gives_sensitivity(self) -> bool:
        return bool(self.get(ZONES.name) or self.get("FALLBACK_LEVEL"))

    @property
    def gives_every_class(self) -> bool:
        """Whether no class of the dataset stays as it came."""
        return self.gives_sensitivity and not self.get(UNZONED_CALCULATIONS)

    @property
    def practice(self) -> Practice:
        return Practice(*(bool(self.get(name)) for name in PRACTICE))

    @property
    def distance(self) -> float:
        """How far a point of residents without a matching EGID may lie from the nearest facade point."""
        return float(self.values.get("DISTANCE", DEFAULT_DISTANCE))

    def rows(self, part: Part, columns: Sequence[str], within: Box | None = None, or_else: str = "0") -> Iterator[Row]:
        """With `within`, those whose box meets it, and those that meet the condition `or_else`."""
        where = "1" if within is None else f"east >= ? AND west <= ? AND north >= ? AND south <= ? OR {or_else}"
        statement = sql(
            "SELECT $all FROM $table WHERE $met ORDER BY fid", all=columns, table=part.table, met=Sql(where)
        )
        return iter(self.dataset.connection.execute(statement, () if within is None else tuple(map(float, within))))

    def is_former_commune(self, number: Any) -> bool:
        """Tell whether there is a layer of communes that lacks this one, as after a fusion."""
        query = "SELECT 1 FROM nc_communes WHERE CAST(number AS TEXT) = ?"
        return bool(self.origin(COMMUNES)) and not self.dataset.connection.execute(query, (str(number),)).fetchone()

    @property
    def has_footprints(self) -> bool:
        return bool(self.get(BUILDINGS.name))

    def footprints(self, columns: Sequence[str], day: str | None = None, within: Box | None = None) -> Iterator[Row]:
        """Read the footprints that count on a day, by default today. A column that the table lacks is empty."""
        if not self.has_footprints:
            return iter(())
        wanted = [value_of(self.dataset, BUILDINGS.table, name) for name in (*columns, SINCE, UNTIL)]
        day = day or date.today().isoformat()
        rows = self.rows(BUILDINGS, wanted, within)
        return (row[:-2] for row in rows if (row[-2] or day) <= day <= (row[-1] or day))

    def ground_and_height(self, ground: Any, height: Any, storeys: Any) -> tuple[Any, Any]:
        """Give a footprint the remembered ground and height, where it has none of its own."""
        if ground is None:
            ground = self.get("GROUND")
        if height is None and not storeys:
            height = self.get("HEIGHT")
        return ground, height

    def last_change_of_footprints(self, day: str | None) -> str:
        """Give the first of the days that have the same footprints as this one."""
        day = day or date.today().isoformat()
        return max((change for change in self._changes_of_footprints if change <= day), default=date.min.isoformat())

    @cached_property
    def _changes_of_footprints(self) -> list[str]:
        if SINCE not in self.dataset.columns(BUILDINGS.table):
            return []
        query = "SELECT since FROM nc_buildings UNION SELECT date(until, '+1 day') FROM nc_buildings"
        return [day for (day,) in self.dataset.connection.execute(query) if day]

    def other_owners(self, calculation: str) -> dict[str, str]:
        """Give by the ids of some points the owner that was named for them, in the place of their calculation's."""
        if OTHER_OWNER not in self.dataset.columns(OWN_LEVELS.table):
            return {}
        query = "SELECT point, other_owner FROM nc_own_levels WHERE calculation = ? AND other_owner NOT NULL"
        return dict(self.dataset.connection.execute(query, (calculation,)).fetchall())

    def own_levels(self, roles: Points, calculation: str, fids: Iterable[int]) -> dict[int, Row]:
        """By day and by night, for those of the points that the table has."""
        statement = sql(
            "SELECT p.fid, o.day, o.night FROM $table p JOIN nc_own_levels o ON o.calculation = ? AND o.point = p.$id"
            " WHERE p.fid IN ($fids)",
            table=roles.cls,
            id=self.dataset.model.by_name[roles.cls].identifier,
            fids=numbers(fids),
        )
        return {row[0]: row[1:] for row in self.dataset.connection.execute(statement, (calculation,))}


class BasisWriter(Basis):
    dataset: DatasetWriter

    def __init__(self, dataset: DatasetWriter) -> None:
        super().__init__(dataset)
        self.taken: list[Part] = []
        """The parts that were replaced through this object."""

    def set(self, name: str, value: Any, calculation: str | None = None) -> None:
        """None forgets it."""
        name, text = scoped(name, calculation), json.dumps(value)
        if json.loads(text) != self.values.pop(name, None):
            self.dataset.delete(BASIS, self.dataset.fids_where(BASIS, "name = ?", [name]))
            self.dataset.insert(BASIS, ("name", "value"), [] if value is None else [(name, text)])
        if value is not None:
            self.values[name] = json.loads(text)

    def keep(self, *results: str) -> None:
        self.set(KEPT_RESULTS, sorted({*results, *(self.get(KEPT_RESULTS) or ())}) or None)

    def list_like(self, name: str, original: str, copy: str) -> None:
        """Add the tid of a copied calculation to a list, if that has its original's."""
        if original in (listed := self.get(name) or []):
            self.set(name, [*listed, copy])

    def forget(self, part: Part, calculation: str | None = None) -> None:
        where = ("calculation = ?", [calculation]) if calculation else ("1", [])
        self.dataset.delete(part.table, self.dataset.fids_where(part.table, *where))
        self.set(part.name, None, calculation)
        if part is ZONES:
            self.set(UNZONED_CALCULATIONS, None)

    def take(
        self,
        part: Part,
        source: str,
        fields: Mapping[str, str | None],
        columns: Sequence[str],
        rows: Iterable[Sequence[Any]],
        calculation: str | None = None,
    ) -> None:
        """Replace a part by `rows`."""
        self.forget(part, calculation)
        self.taken.append(part)
        first = self.dataset.insert(part.table, columns, rows)
        named = {name: field for name, field in fields.items() if field}
        origin = Origin(source, now(), self.dataset.next_fid(part.table) - first, named)
        self.set(part.name, origin, calculation)
        self.dataset.job.note(f"{tr(part.title)}: {origin.describe()}")
