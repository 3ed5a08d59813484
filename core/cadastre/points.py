"""The points of a cadastre in memory, a column at a time, for the derivations to work on."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import count
from typing import Any

import numpy as np

from ..dataset.schema import FID
from ..dataset.spatial_index import boxes_of
from ..dataset.sql import Sql, literal, numbers, sql
from ..dataset.store import BATCH, Dataset
from ..models.declaration import TID
from ..models.roles import Roles, Use
from . import working_columns as working
from .basis import calculations
from .working_columns import DOMINANT_SUFFIX, MAXIMUM_SUFFIX, ORIGIN, building_key, value_of

NONE = -1
"""In an array of numbers that stand for something: nothing."""
SUFFIXES = (DOMINANT_SUFFIX, MAXIMUM_SUFFIX)
_USES = (None, *Use)
_KEY, _MARKED = "building key", "marked"


def objects(values: Sequence[Any]) -> Any:
    array = np.empty(len(values), object)
    array[:] = values
    return array


def nothing(length: int) -> Any:
    """An empty column that takes no memory, and cannot be written to."""
    return np.broadcast_to(np.array(None, object), length)


def each(function: Callable[..., Any], *columns: Any, kind: Any = object) -> Any:
    """The function's value for every row. It is called about once for each combination of values."""
    remembering, values = lru_cache(60_000)(function), np.empty(len(columns[0]), kind)
    for start in range(0, len(values), BATCH):
        values[start : start + BATCH] = list(map(remembering, *(c[start : start + BATCH].tolist() for c in columns)))
    return values


def as_number(value: Any) -> float:
    return value if isinstance(value, (int, float)) and abs(value) < 1e300 else np.nan


def groups(*keys: Any) -> Any:
    """A number for each row, from 0, that is equal where all `keys` are."""
    order = np.lexsort(keys)
    is_first = np.zeros(len(order), bool)
    for key in keys:
        is_first[1:] |= np.diff(key[order]) != 0
    numbered = np.empty(len(order), np.int32)
    numbered[order] = np.cumsum(is_first)
    return numbered


def greatest(group: Any, values: Any, where: Any, least: Any) -> Any:
    """For each row, the greatest value in its group among the rows `where`."""
    best = np.full(group.max(initial=0) + 1, least, values.dtype)
    np.maximum.at(best, group[where], values[where])
    return best[group]


class PointTable:
    """`table[column]` has the values as derived so far, and `stored` as the file has them. Rows are in fid order."""

    def __init__(
        self, dataset: Dataset, all_roles: Roles, fids: Collection[int] | None = None, for_maxima: bool = False
    ) -> None:
        self.roles = roles = all_roles.points
        self.cls = dataset.model.by_name[roles.cls]
        link = self.cls.links[roles.calculation]
        self.calculations = calculations(dataset)
        self.is_part = fids is not None
        self.stored: dict[str, Any] = defaultdict(lambda: nothing(len(self)))
        self.derived: dict[str, Any] = {}
        ids = self._read(dataset, fids, for_maxima)
        self.on_building = each(lambda place: place not in roles.off_building, self[roles.place], kind=bool)
        positions = {calculation[link.key]: at for at, calculation in reversed(list(enumerate(self.calculations)))}
        self.calculation = each(lambda key: positions.get(key, NONE), self[roles.calculation], kind=np.int32)
        """The position among `calculations`."""
        numbering: dict[Any, int] = defaultdict(count().__next__, {None: NONE})
        self.building = np.where(self.on_building, each(numbering.__getitem__, self[_KEY], kind=np.int32), NONE)
        """Equal for the points that name one building, in whatever calculation."""
        self.egid = each(lambda key: key if type(key) is int else 0, self[_KEY], kind=np.int64)
        self.is_marked = self[_MARKED].astype(bool)
        self._find_copies(dataset, *ids)

    def __len__(self) -> int:
        return len(self.fid)

    def __getitem__(self, column: str) -> Any:
        return self.derived[column] if column in self.derived else self.stored[column]

    def _read(self, dataset: Dataset, fids: Collection[int] | None, for_maxima: bool) -> list[Any]:
        roles, present = self.roles, dataset.columns(self.roles.cls)
        names = [roles.calculation, roles.place, roles.use, roles.day, roles.night, *roles.classes.columns]
        names += [roles.day_night, roles.main_source, working.EXACT_USE, working.OTHER_SOURCE]
        names += [name for name in working.of_points(roles) if name not in (ORIGIN, working.BUILDING)]
        names += [roles.floor, working.FACADE, *working.MAXIMUM_OF.values()] * for_maxima
        wanted: dict[str, str] = {name: name for name in names if name in present}
        wanted[_KEY] = building_key(dataset, roles)
        wanted[_MARKED] = sql("nullif($origin NOT NULL, 0)", origin=value_of(dataset, roles.cls, ORIGIN))
        tid = value_of(dataset, roles.cls, TID) if roles.dominant else Sql("NULL")
        statement = sql(
            "SELECT $columns FROM $table WHERE $where ORDER BY fid LIMIT ?",
            columns=[
                FID,
                self.cls.geometry_column or "",
                sql("coalesce(CAST($tid AS TEXT), '')", tid=tid),
                *wanted.values(),
            ],
            table=roles.cls,
            where=Sql("1") if fids is None else sql("fid IN ($fids)", fids=numbers(fids)),
        )
        total = dataset.count(roles.cls) if fids is None else len(fids)
        # Equal values share one object, so that a cell costs eight bytes.
        shared: dict[str, dict[Any, Any]] = defaultdict(dict)
        columns: dict[str, Any] = defaultdict(lambda: np.empty(total, object))
        arrays = [np.empty(total, kind) for kind in (np.int64, float, float, np.int64, np.int8, np.int64)]
        cursor, end = dataset.connection.execute(statement, (total,)), 0
        while rows := cursor.fetchmany(BATCH):
            batch_fids, shapes, tids, *cells = zip(*rows)
            start, end = end, end + len(rows)
            for array, values in zip(arrays, _identify(batch_fids, shapes, tids)):
                array[start:end] = values
            for name, values in zip(wanted, cells):
                if values[0] is not None or values.count(None) < len(values):
                    columns[name][start:end] = list(map(shared[name].setdefault, values, values))
            dataset.job.advance(end / total)
        self.fid, self.x, self.y, *ids = (array[:end] for array in arrays)
        self.stored.update({name: values[:end] for name, values in columns.items()})
        return ids

    def _find_copies(self, dataset: Dataset, tid: Any, suffix: Any, stem: Any) -> None:
        """A point that bears a copy's ids is generated while its original is there.

        Without one it stands for itself, as in a delivery of only the dominant points. But a copy that we made goes
        with its original, unless its calculation has nothing else.
        """
        roles = self.roles
        codes = [None, roles.dominant, roles.building_maximum]
        fits = each(lambda at, place: at > 0 and place == codes[at], suffix, self[roles.place], kind=bool)
        self.copy_kind = np.where(fits | self.is_marked, suffix - 1, NONE)
        """The position among SUFFIXES, if the ids are those of a copy."""
        is_copy = self.copy_kind != NONE
        calculation = self.calculation + 1
        self.original = np.where(is_copy, _positions(stem + calculation, tid + calculation, ~is_copy), NONE)
        """The row that a generated point copies, if it is there."""
        for suffixed in (is_copy & (self.copy_kind == 0), is_copy):
            is_alone = suffixed & (self.original == NONE)
            peopled = [
                at for at in np.unique(self.calculation[is_alone & self.is_marked]) if self._has_own(dataset, at)
            ]
            self.is_generated = is_copy & ~(is_alone & ~(self.is_marked & np.isin(self.calculation, peopled)))
            # A dominant point that stands for itself is the original of its maximum.
            sources = is_alone & ~self.is_generated & (self.copy_kind == 0)
            twins = _positions(stem + calculation, stem + calculation, sources)
            self.original = np.where((self.copy_kind == 1) & (self.original == NONE), twins, self.original)
        self.is_generated |= self.original != NONE

    def _has_own(self, dataset: Dataset, calculation: int) -> bool:
        roles = self.roles
        statement = sql(
            "SELECT 1 FROM $table WHERE $link = ? AND $origin IS NULL AND coalesce($place, '') NOT IN ($off)",
            table=roles.cls,
            link=roles.calculation,
            origin=ORIGIN,
            place=roles.place,
            off=map(literal, roles.off_building),
        )
        key = self.calculations[calculation][self.cls.links[roles.calculation].key] if calculation != NONE else None
        return dataset.connection.execute(statement, (key,)).fetchone() is not None

    @cached_property
    def day(self) -> Any:
        return each(as_number, self[self.roles.day], kind=float)

    @cached_property
    def night(self) -> Any:
        return each(as_number, self[self.roles.night], kind=float)

    @cached_property
    def has_position(self) -> Any:
        return np.abs(self.x) + np.abs(self.y) < 1e12

    @cached_property
    def spot(self) -> Any:
        """Equal for the points at one position, to the centimetre."""
        centimetres = (np.round(np.where(self.has_position, axis, 0) * 100) for axis in (self.x, self.y))
        return groups(*centimetres, np.where(self.has_position, NONE, self.fid))

    @cached_property
    def house(self) -> Any:
        """Equal for the points of one building in one calculation. It means nothing where `building` is NONE."""
        return groups(self.building, self.calculation)

    def has_use(self, *uses: Use) -> Any:
        return np.isin(self._uses, [_USES.index(use) for use in uses])

    @cached_property
    def _uses(self) -> Any:
        def number(code: Any, exact: Any) -> int:
            return _USES.index(self.roles.exact_uses.get((code, exact)) or self.roles.uses.get(code))

        return each(number, self[self.roles.use], self[working.EXACT_USE], kind=np.int8)

    def grades(self, column: str, others: Mapping[Any, int] | None = None) -> Any:
        """`others` has a number for codes that are no grade; any further code gets NONE."""
        known = {**(others or {}), **self.roles.classes.grades}
        return each(lambda code: int(known.get(code, NONE)), self[column], kind=np.int8)

    def names(self, rows: Iterable[int]) -> list[str]:
        """Of the buildings at these rows."""
        return [str(self[_KEY][row]) for row in rows]


def _identify(fids: Sequence[int], shapes: Sequence[Any], tids: Sequence[str]) -> list[Any]:
    """Fid and position; then of the tid a hash, its suffix as 0 to 2, and a hash of what stands before that."""
    boxes, size = boxes_of(shapes), len(SUFFIXES[0])
    endings = {suffix: number for number, suffix in enumerate(SUFFIXES, 1)}
    suffixes = [endings.get(tid[-size:], 0) for tid in tids]
    stems = [hash(tid[:-size]) if suffix else 0 for tid, suffix in zip(tids, suffixes)]
    return [
        fids,
        (boxes[:, 0] + boxes[:, 1]) / 2,
        (boxes[:, 2] + boxes[:, 3]) / 2,
        list(map(hash, tids)),
        suffixes,
        stems,
    ]


def _positions(wanted: Any, keys: Any, among: Any) -> Any:
    """For each of `wanted`, the first row `among` that has it as its key."""
    rows = np.flatnonzero(among)
    if not len(rows):
        return np.full(len(wanted), NONE)
    rows = rows[np.argsort(keys[rows], kind="stable")]
    found = rows[np.searchsorted(keys[rows], wanted).clip(max=len(rows) - 1)]
    return np.where(keys[found] == wanted, found, NONE)
