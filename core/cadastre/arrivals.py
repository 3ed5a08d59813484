"""Records what a level rests on when it arrives: by import, by loading, by typing, or in another program."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from ..dataset.editor import batched
from ..dataset.schema import LEVEL_RECORDS, SCENES
from ..dataset.sql import Sql, sql, with_fids
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..models.roles import roles_of
from ..runtime.language import tr
from .basis import OWN_LEVELS, OWN_SCENE, Basis, BasisWriter
from .copies import is_original
from .corrected_copies import copies_left_behind
from .delivered_analyses import keep_analyses_in_doubt, outlived_analyses, record_analyses
from .delivered_classes import CLASS_RECORD, classes_as_number, keep_classes_in_doubt, outlived_classes, record_classes
from .other_sources import has_other_source
from .remembered_marks import remember_marks
from .scenes import complete_scenes, scenes_without_roads, store_scene
from .stale_emissions import record_emissions
from .stale_levels import ARRIVED_STALE, LEFT_BEHIND, WAS_MOVED, has_records, moved_points, stale_on_their_day
from .timeline import Record, Timeline
from .view import View, view_of

_RECORD = ("day", "night", "scene_day", "scene_night", "place")


def record_arrivals(
    dataset: DatasetWriter, fids: Collection[int] | None = None, sections: Collection[int] | None = None
) -> None:
    """Record the levels that have no record, or another than they have now.

    `fids` limits that to some points, and `sections` to some sections. At the first time it takes all, and what a
    delivery or format 2 puts in doubt stays so.
    """
    stale, classes, analyses = {}, {}, {}
    if not has_records(dataset):
        fids, sections = None, None
        stale, classes = stale_on_their_day(dataset), outlived_classes(dataset, Sql("1"))
        analyses = outlived_analyses(dataset)
    remember_marks(dataset)
    record_emissions(dataset, among=sections)
    outdate_copies(dataset, fids)
    record_levels(dataset, fids)
    rest_on(dataset, stale, ARRIVED_STALE)
    _record_main_sources(BasisWriter(dataset), fids)
    record_classes(dataset, fids)
    keep_classes_in_doubt(dataset, classes)
    record_analyses(dataset)
    keep_analyses_in_doubt(dataset, analyses)


def outdate_copies(dataset: DatasetWriter, fids: Collection[int] | None) -> None:
    """Make stale the copies of the levels that have just been replaced. Call it before the new ones are recorded."""
    if copies := copies_left_behind(Timeline(dataset), unrecorded(dataset, fids)):
        rest_on(dataset, copies, LEFT_BEHIND)
        text = tr("Points of later calculations that still have a copy of the replaced level, and are stale: {count}.")
        dataset.job.warn(text.format(count=len(copies)))


def _record_main_sources(basis: BasisWriter, fids: Collection[int] | None) -> None:
    """Give a scene to each calculation that has got levels of its own roads, or another owner as a main source."""
    dataset, timeline = basis.dataset, Timeline(basis.dataset)
    lacking = [one for one in timeline.calculations if not basis.get(OWN_SCENE, one[TID])]
    if not lacking:
        return
    query = sql(
        "SELECT DISTINCT $link FROM $source WHERE $among AND $other",
        link=timeline.roles.points.calculation,
        source=dataset.source(dataset.model.by_name[timeline.roles.points.cls]),
        among=with_fids(fids),
        other=has_other_source(timeline),
    )
    with_other_source, scenes = {key for (key,) in dataset.connection.execute(query)}, Scenes(dataset)
    for calculation in lacking:
        key = calculation[timeline.calculation_key]
        if key in with_other_source or basis.origin(OWN_LEVELS, calculation[TID]):
            basis.set(OWN_SCENE, scenes.of(key), calculation[TID])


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
            self._stored[state, day] = store_scene(self._dataset, view)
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
        execute("CREATE TEMP TABLE IF NOT EXISTS scene_of_link (link, scene)")
        execute("DELETE FROM scene_of_link")
        dataset.connection.executemany("INSERT INTO scene_of_link VALUES (?, ?)", [(k, scenes.of(k)) for k in firsts])
        scene: Any = scenes.of(firsts[0])
        if len({scenes.of(key) for key in firsts}) > 1:
            scene = Sql("(SELECT scene FROM scene_of_link s WHERE s.link IS p.link)")
        template = "SELECT p.fid AS fid, p.day, p.night, $n, $n, p.shape, p.classes, p.day, p.night, p.use $points"
        dataset.put_new(LEVEL_RECORDS, (*_RECORD, *CLASS_RECORD), sql(template, n=scene, points=points))


def _record_changed(dataset: DatasetWriter, points: Sql, scenes: Scenes) -> None:
    template = (
        "SELECT p.fid, p.link, p.day, p.night, p.shape, r.place IS NOT p.shape,"
        " CASE WHEN r.day IS p.day THEN r.scene_day END, CASE WHEN r.night IS p.night THEN r.scene_night END"
        " $points AND r.fid NOT NULL"
    )
    rows = dataset.connection.execute(sql(template, points=points)).fetchall()
    moved = set(moved_points(dataset, [row[0] for row in rows if row[5]]))
    records = []
    for fid, key, day, night, shape, _, *kept in rows:
        numbers_kept = [WAS_MOVED if number and fid in moved else number for number in kept]
        records.append((fid, day, night, *(number or scenes.of(key) for number in numbers_kept), shape))
    dataset.put(LEVEL_RECORDS, _RECORD, records)


def rest_on(dataset: DatasetWriter, fids: Iterable[int], scene: int) -> None:
    """Let both levels of these points rest on a scene, as and where they are now, changed or not."""
    roles = roles_of(dataset.model).points
    columns = (roles.day, roles.night, dataset.geometry_column(roles.cls) or "")
    for some in batched(fids):
        rows = dataset.rows_at(roles.cls, columns, some).items()
        dataset.put(LEVEL_RECORDS, _RECORD, [(fid, day, night, scene, scene, at) for fid, (day, night, at) in rows])


def copy_records(dataset: DatasetWriter, copies: Mapping[int, int]) -> None:
    """Give copied points the records of their originals. `copies` has the fid of each by that of its original."""
    columns = (*_RECORD, *CLASS_RECORD)
    for some in batched(copies):
        rows = dataset.rows_at(LEVEL_RECORDS, columns, some).items()
        dataset.put(LEVEL_RECORDS, columns, [(copies[fid], *record) for fid, record in rows])


def complete_records(dataset: DatasetWriter, has_new_footprints: bool) -> None:
    """Take roads and footprints that were only named after the levels for what these were computed from."""
    if not (wanted := set(dataset.fids_where(SCENES)) if has_new_footprints else scenes_without_roads(dataset)):
        return
    query = "SELECT scene_day FROM nc_level_records UNION SELECT scene_night FROM nc_level_records"
    in_use = {number for (number,) in dataset.connection.execute(query)}
    in_use |= {number for name, number in Basis(dataset).values.items() if name.startswith(OWN_SCENE)}
    complete_scenes(dataset, wanted & in_use)
