"""The points of a cadastre in memory, a column at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..dataset.schema import FID
from ..dataset.spatial_index import boxes_of
from ..dataset.sql import Sql, sql, with_fids
from ..dataset.store import BATCH, Dataset
from ..models.declaration import TID
from ..models.roles import Use, roles_of
from . import working_columns as working
from .arrays import NONE, Array, as_number, each, groups, nothing
from .basis import UNZONED_CALCULATIONS, Basis
from .buildings import Housing, Sites, buildings_of
from .copies import MAXIMUM_SUFFIX, SUFFIXES, is_copy, is_original
from .timeline import Record, Timeline
from .working_columns import ORIGIN, value_of

_USES = (None, *Use)
_GENERATED, _MARKED = "is generated", "is marked"


class PointTable:
    """`table[column]` has the values as derived so far, and `stored` as the file has them. Rows are in fid order.

    With `fids` it has only those points. To know their buildings it needs whole ones; see `neighbours`.
    With `only_sites` it reads just where the originals stand, which is much quicker. It then has no levels or classes.
    """

    def __init__(
        self, dataset: Dataset, fids: Collection[int] | None = None, for_maxima: bool = False, only_sites: bool = False
    ) -> None:
        self.dataset, self.timeline = dataset, Timeline(dataset)
        self.roles = roles = roles_of(dataset.model).points
        self.cls = dataset.model.by_name[roles.cls]
        self.calculations = self.timeline.calculations
        self.is_part = fids is not None
        self.stored: dict[str, Array] = defaultdict(lambda: nothing(len(self)))
        self.derived: dict[str, Array] = {}
        self._read(fids, self._site_columns() if only_sites else self._columns(for_maxima), only_sites)

        self.on_building = each(lambda place: place not in roles.off_building, self[roles.place], kind=bool)
        keys = [calculation[self.timeline.calculation_key] for calculation in self.calculations]
        positions = {key: at for at, key in reversed(list(enumerate(keys)))}
        self.calculation = each(lambda key: positions.get(key, NONE), self[roles.calculation], kind=np.int32)
        """The position among `calculations`."""
        self.is_generated = self.stored.pop(_GENERATED, nothing(len(self))).astype(bool)
        self.is_marked = self.stored.pop(_MARKED, nothing(len(self))).astype(bool)
        """Whether we made it as a copy."""

    def __len__(self) -> int:
        return len(self.fid)

    def __getitem__(self, column: str) -> Array:
        return self.derived[column] if column in self.derived else self.stored[column]

    def _site_columns(self) -> dict[str, str]:
        roles, present = self.roles, self.dataset.columns(self.roles.cls)
        names = (roles.calculation, roles.place, roles.egid, roles.address, roles.roads, working.BUILDING)
        return {name: name for name in names if name in present}

    def _columns(self, for_maxima: bool) -> dict[str, str]:
        """Name what is read, each with its SQL."""
        roles, present = self.roles, self.dataset.columns(self.roles.cls)
        names = [roles.calculation, roles.place, roles.use, roles.day, roles.night, *roles.classes.columns]
        names += [roles.egid, roles.address, roles.day_night, roles.main_source, roles.zone_date, roles.roads]
        names += [roles.remark, working.EXACT_USE, working.OTHER_SOURCE, working.PLANNING_APPLIES]
        names += [name for name in working.of_points(roles) if name != ORIGIN]
        if for_maxima:
            names += [roles.floor, working.FACADE, *working.MAXIMUM_OF.values()]
        columns: dict[str, str] = {name: name for name in names if name in present}
        if roles.dominant:
            columns[_GENERATED] = sql("nullif($copy, 0)", copy=is_copy(self.dataset))
            columns[_MARKED] = sql("nullif($origin NOT NULL, 0)", origin=value_of(self.dataset, roles.cls, ORIGIN))
        return columns

    def _read(self, fids: Collection[int] | None, wanted: Mapping[str, str], only_originals: bool) -> None:
        dataset, table = self.dataset, self.cls.name
        tid = value_of(dataset, table, "tid") if self.roles.dominant and not only_originals else Sql("NULL")
        tid = sql("coalesce(CAST($tid AS TEXT), '')", tid=tid)
        statement = sql(
            "SELECT $columns FROM $table WHERE $among AND $kind ORDER BY fid LIMIT ?",
            columns=[FID, self.cls.geometry_column or "", tid, *wanted.values()],
            table=table,
            among=with_fids(fids),
            kind=is_original(dataset) if only_originals else Sql("1"),
        )
        total = dataset.count(table) if fids is None else len(fids)
        # Equal values share one object, so that a cell costs eight bytes.
        shared: dict[str, dict[Any, Any]] = defaultdict(dict)
        columns: dict[str, Array] = defaultdict(lambda: np.empty(total, object))
        arrays = [np.empty(total, kind) for kind in (np.int64, float, float, np.int8, np.int64)]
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
        self.fid, self.x, self.y, self._suffix, self._stem = (array[:end] for array in arrays)
        self.stored.update({name: values[:end] for name, values in columns.items()})

    def are_of(self, calculations: Iterable[Record]) -> Array:
        """Tell which points belong to these calculations."""
        fids = {one[FID] for one in calculations}
        return np.isin(self.calculation, [at for at, one in enumerate(self.calculations) if one[FID] in fids])

    def are_unzoned(self, basis: Basis) -> Array:
        """Tell which points are of a commune that the zones do not cover."""
        return self.are_of(one for one in self.calculations if one[TID] in (basis.get(UNZONED_CALCULATIONS) or ()))

    # Copies

    @cached_property
    def copy_kind(self) -> Array:
        """The position among SUFFIXES if the point has the id and the code of a copy, whether or not it is one."""
        codes = [self.roles.dominant, self.roles.building_maximum]
        has_code = each(lambda at, place: place == codes[at], self._suffix, self[self.roles.place], kind=bool)
        return np.where(has_code | self.is_marked, self._suffix, NONE)

    @cached_property
    def original(self) -> Array:
        """The row that a generated point copies, if it is there."""
        name = self._stem + self.calculation
        # A dominant point that stands for itself has the stem of its maximum too.
        found = _positions(name, ~self.is_generated & ((self._suffix == NONE) | (self.copy_kind == 0)))
        return np.where(self.is_generated, found, NONE)

    @cached_property
    def is_maximum_without_building(self) -> Array:
        """Whether it is a delivered maximum of a building that its points do not name. We cannot choose that anew."""
        is_delivered = self.is_generated & ~self.is_marked & (self.copy_kind == SUFFIXES.index(MAXIMUM_SUFFIX))
        return is_delivered & (self.building == NONE) if is_delivered.any() else is_delivered

    # Levels and rooms

    @cached_property
    def is_not_calculated(self) -> Array:
        """Both models demand levels, so a point that was not calculated is delivered with 0 by day and by night."""
        return (self[self.roles.day] == 0) & (self[self.roles.night] == 0)

    @cached_property
    def day(self) -> Array:
        """The level; NaN for none."""
        return np.where(self.is_not_calculated, np.nan, each(as_number, self[self.roles.day], kind=float))

    @cached_property
    def night(self) -> Array:
        """The level; NaN for none."""
        return np.where(self.is_not_calculated, np.nan, each(as_number, self[self.roles.night], kind=float))

    def has_use(self, *uses: Use) -> Array:
        return np.isin(self._uses, [_USES.index(use) for use in uses])

    @cached_property
    def _uses(self) -> Array:
        def number(code: Any, exact: Any, remark: Any) -> int:
            return _USES.index(self.roles.use_of(code, exact, remark))

        return each(number, self[self.roles.use], self[working.EXACT_USE], self[self.roles.remark], kind=np.int8)

    def grades(self, column: str, others: Mapping[Any, int] | None = None) -> Array:
        """Turn a class into grades. `others` has a number for codes that are no grade; any further code gets NONE."""
        known = {**(others or {}), **self.roles.classes.grades}
        return each(lambda code: int(known.get(code, NONE)), self[column], kind=np.int8)

    # Places and buildings

    @property
    def places(self) -> Array:
        """East and north."""
        return np.column_stack([self.x, self.y])

    @cached_property
    def has_position(self) -> Array:
        return np.abs(self.x) + np.abs(self.y) < 1e12

    @cached_property
    def spot(self) -> Array:
        """Equal for the points at one position, to the centimetre."""
        centimetres = (np.round(np.where(self.has_position, axis, 0) * 100) for axis in (self.x, self.y))
        return groups(*centimetres, np.where(self.has_position, NONE, self.fid))

    @property
    def sites(self) -> Sites:
        return Sites(
            places=self.places,
            on_building=self.on_building,
            egid=each(stated_egid, self[self.roles.egid], kind=np.int64),
            made_from=self[working.BUILDING],
            address=self[self.roles.address],
            calculation=self.calculation,
            days=[*map(self.timeline.day_of_footprints, self.calculations), None],
        )

    @cached_property
    def housing(self) -> Housing:
        """A generated point is of its original's building, and has no say in it: it may be out of date."""
        sites = self.sites
        housing = buildings_of(sites._replace(on_building=sites.on_building & ~self.is_generated), Basis(self.dataset))
        if self.is_generated.any():
            copies = np.flatnonzero(self.original != NONE)
            for values in housing:
                values[copies] = values[self.original[copies]]
        return housing

    @property
    def building(self) -> Array:
        """Equal for the points of one building, in whatever calculation; NONE for a point of none."""
        return self.housing.building

    @property
    def egid(self) -> Array:
        """That of the point's building, or 0."""
        return self.housing.egid

    @cached_property
    def site(self) -> Array:
        """Equal for the points of one building. A point of none shares it with those at its position."""
        return groups(self.building, np.where(self.building == NONE, self.spot, NONE))

    @cached_property
    def house(self) -> Array:
        """Equal for the points of one building in one calculation. It means nothing where `building` is NONE."""
        return groups(self.building, self.calculation)

    def names(self, rows: Iterable[int]) -> list[str]:
        """Name the buildings at these rows, for a message."""
        addresses = self[self.roles.address]
        return [str(self.egid[row] or addresses[row] or f"{self.x[row]:.0f}/{self.y[row]:.0f}") for row in rows]


def stated_egid(value: Any) -> int:
    """Read an EGID as a column has it. 0 stands for none."""
    return value if type(value) is int and value > 0 else 0


def _identify(fids: Sequence[int], shapes: Sequence[Any], tids: Sequence[str]) -> list[Any]:
    """Give fid and position; then of the tid its position among SUFFIXES, and a hash of what stands before that."""
    boxes, size = boxes_of(shapes), len(SUFFIXES[0])
    endings = {suffix: number for number, suffix in enumerate(SUFFIXES)}
    suffixes = [endings.get(tid[-size:], NONE) for tid in tids]
    stems = [hash(tid if suffix == NONE else tid[:-size]) for tid, suffix in zip(tids, suffixes)]
    return [fids, (boxes[:, 0] + boxes[:, 1]) / 2, (boxes[:, 2] + boxes[:, 3]) / 2, suffixes, stems]


def _positions(keys: Array, among: Array) -> Array:
    """Find for each row the first row `among` that has the same key."""
    rows = np.flatnonzero(among)
    if not len(rows):
        return np.full(len(keys), NONE)
    rows = rows[np.argsort(keys[rows], kind="stable")]
    found = rows[np.searchsorted(keys[rows], keys).clip(max=len(rows) - 1)]
    return np.where(keys[found] == keys, found, NONE)
