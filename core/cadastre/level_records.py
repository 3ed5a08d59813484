"""Writes the table `nc_level_records`: each point's levels and place, and the scene that each level rests on."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from ..dataset import blobs
from ..dataset.editor import batched
from ..dataset.schema import FORMER_LEVELS, LEVEL_RECORDS
from ..dataset.sql import Sql, sql, with_fids
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..models.roles import roles_of
from .copies import is_original
from .delivered_classes import CLASS_RECORD, classes_as_number
from .former_levels import Levels, basis_of, former_levels, put_records
from .scenes import scene_of, store_scene
from .stale_levels import WAS_MOVED, moved_points
from .timeline import Record, Timeline
from .view import View, view_of

_RECORD = ("day", "night", "scene_day", "scene_night", "place")
_TABLES = (LEVEL_RECORDS, FORMER_LEVELS)


class Scenes:
    """Stores the scene of each calculation when it is first asked for. `day` is the one that is meant by default."""

    def __init__(self, dataset: DatasetWriter, day: str | None = None) -> None:
        self._dataset, self._timeline, self._day = dataset, Timeline(dataset), day
        self._calculations = {one[self._timeline.calculation_key]: one for one in self._timeline.calculations}
        self._stored: dict[tuple[str, str | None], int] = {}

    def of(self, key: Any, day: str | None = None) -> int:
        """Give the number of the scene that a calculation has on a day, by default the one that it stands for."""
        calculation: Record | None = self._calculations.get(key)
        state = self._timeline.state_of(calculation) if calculation else ""
        day = day or self._day or (self._timeline.day_of(calculation) if calculation else None)
        if (state, day) not in self._stored:
            view = view_of(self._timeline, calculation, day) if calculation else View(self._dataset)
            self._stored[state, day] = store_scene(self._dataset, scene_of(view), view.state, view.day)
        return self._stored[state, day]


def unrecorded(dataset: Dataset, fids: Collection[int] | None = None) -> Sql:
    """Give the FROM and WHERE for the points `p` whose levels differ from their record `r`, or have none."""
    roles = roles_of(dataset.model).points
    cls = dataset.model.by_name[roles.cls]
    template = (
        "FROM (SELECT fid, $link AS link, $id AS name, $day AS day, $night AS night, $shape AS shape,"
        " $classes AS classes, $use AS use, $original AS is_original FROM $source WHERE $among) p"
        " LEFT JOIN $records r ON r.fid = p.fid WHERE (r.day IS NOT p.day OR r.night IS NOT p.night) AND p.is_original"
    )
    return sql(
        template,
        link=roles.calculation,
        id=cls.identifier,
        day=roles.day,
        night=roles.night,
        shape=cls.geometry_column or "",
        classes=classes_as_number(roles),
        use=roles.use,
        original=is_original(dataset),
        source=dataset.source(cls),
        among=with_fids(fids),
        records=LEVEL_RECORDS,
    )


def record_levels(dataset: DatasetWriter, fids: Collection[int] | None = None, day: str | None = None) -> None:
    """Let each rating level that has arrived rest on its calculation's scene. The other period's record stays."""
    execute, points = dataset.connection.execute, unrecorded(dataset, fids)
    kinds = execute(sql("SELECT DISTINCT p.link, r.fid IS NULL $points", points=points)).fetchall()
    if not kinds:
        return
    scenes = Scenes(dataset, day)
    if not all(is_first for _, is_first in kinds):
        _record_changed(dataset, points, scenes)
    if firsts := [key for key, is_first in kinds if is_first]:
        _inherit_records(dataset, points)
        execute("CREATE TEMP TABLE IF NOT EXISTS scene_of_link (link, scene)")
        execute("DELETE FROM scene_of_link")
        dataset.connection.executemany("INSERT INTO scene_of_link VALUES (?, ?)", [(k, scenes.of(k)) for k in firsts])
        scene: Any = scenes.of(firsts[0])
        if len({scenes.of(key) for key in firsts}) > 1:
            scene = Sql("(SELECT scene FROM scene_of_link s WHERE s.link IS p.link)")
        template = "SELECT p.fid AS fid, p.day, p.night, $n, $n, p.shape, p.classes, p.day, p.night, p.use $points"
        dataset.put_new(LEVEL_RECORDS, (*_RECORD, *CLASS_RECORD), sql(template, n=scene, points=points))


def _record_changed(dataset: DatasetWriter, points: Sql, scenes: Scenes) -> None:
    """Record the levels that differ from their records."""
    query = sql("SELECT p.fid, p.link, p.day, p.night, p.shape $points AND r.fid NOT NULL", points=points)
    rows = dataset.connection.execute(query).fetchall()
    formers = _levels_put_back(dataset, {fid: (day, night) for fid, _, day, night, _ in rows})
    for some in batched(rows):
        earlier, records = dataset.rows_at(LEVEL_RECORDS, _RECORD, [row[0] for row in some]), []
        moved = set(moved_points(dataset, [fid for fid, *_, shape in some if shape != earlier[fid][-1]]))
        for fid, key, day, night, shape in some:
            numbers = []
            for period, level in enumerate((day, night)):
                kept = basis_of(level, period, earlier[fid]) or basis_of(level, period, formers.get(fid))
                numbers.append(WAS_MOVED if kept and fid in moved else kept or scenes.of(key))
            records.append((fid, day, night, *numbers, shape))
        put_records(dataset, _TABLES, _RECORD, records)


def _levels_put_back(dataset: Dataset, changed: Mapping[int, Sequence[Any]]) -> dict[int, Levels]:
    """Give the former levels of those points that have one of them again. `changed` has the new ones by fid.

    That counts only if more than half of them do, as a new calculation gives some points a former level by chance.
    """
    formers = former_levels(dataset, FORMER_LEVELS, changed)
    found = {
        fid: former
        for fid, former in formers.items()
        if any(basis_of(level, period, former) for period, level in enumerate(changed[fid]))
    }
    return found if 2 * len(found) > len(changed) else {}


def _inherit_records(dataset: DatasetWriter, points: Sql) -> None:
    """Give a point that was cut and pasted back the record of the deleted one, which has its place and its levels."""
    table = roles_of(dataset.model).points.cls
    template = "SELECT place, $all FROM $records WHERE fid NOT IN (SELECT fid FROM $table) ORDER BY fid"
    columns = (*_RECORD, *CLASS_RECORD)
    orphans = dataset.connection.execute(sql(template, all=columns, records=LEVEL_RECORDS, table=table))
    by_place = {(blobs.spot(place), *record[:2]): record for place, *record in orphans}
    if not by_place:
        return
    query = sql("SELECT p.fid, p.shape, p.day, p.night $points AND r.fid IS NULL", points=points)
    rows = []
    for fid, shape, day, night in dataset.connection.execute(query).fetchall():
        if record := by_place.get((blobs.spot(shape), day, night)):
            rows.append((fid, *record))
    dataset.put(LEVEL_RECORDS, columns, rows)


def rest_on(dataset: DatasetWriter, fids: Iterable[int], scene: int) -> None:
    """Let both levels of these points rest on a scene, as and where they are now, changed or not."""
    roles = roles_of(dataset.model).points
    columns = (roles.day, roles.night, dataset.geometry_column(roles.cls) or "")
    for some in batched(fids):
        rows = dataset.rows_at(roles.cls, columns, some).items()
        put_records(dataset, _TABLES, _RECORD, [(fid, day, night, scene, scene, at) for fid, (day, night, at) in rows])


def copy_records(dataset: DatasetWriter, copies: Mapping[int, int]) -> None:
    """Give copied points the records of their originals. `copies` has the fid of each by that of its original."""
    columns = (*_RECORD, *CLASS_RECORD)
    for some in batched(copies):
        rows = dataset.rows_at(LEVEL_RECORDS, columns, some).items()
        dataset.put(LEVEL_RECORDS, columns, [(copies[fid], *record) for fid, record in rows])
