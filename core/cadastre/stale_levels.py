"""Which rating levels are stale: a road, a barrier or a footprint near them has changed, or the point was moved.

The table `nc_level_records` has each point's levels and place, and the scene that each level rests on. A level that
differs from its record has arrived since, in whatever program. What changed is found by comparing, not by a flag.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from enum import Enum
from itertools import chain

import numpy as np

from ..dataset.editor import batched
from ..dataset.schema import FORMER_LEVELS, LEVEL_RECORDS, SCENES
from ..dataset.sql import Sql, joined, literal, numbers, sql
from ..dataset.store import BATCH, Dataset
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..models.roles import roles_of
from ..runtime.language import mark
from . import calculation_marks as marks
from .basis import IS_STALE, OWN_LEVELS, OWN_SCENE, Basis, Box
from .format_2_records import format_2_changes
from .neighbours import spatial_index
from .other_sources import has_other_source
from .same_object import SAME_PLACE, places_of
from .scene_changes import Changes, changes_between, changes_pending, has_audible_road
from .scenes import BARRIER, FOOTPRINT, ROAD, digests_in, scene_of, stored_members
from .stale_emissions import stale_emissions
from .timeline import RULED, Record, Timeline, today
from .view import View, view_of

ARRIVED_STALE, PASSED_OVER, WAS_MOVED, OVERTAKEN, LEFT_BEHIND = -1, -2, -3, -4, -5
"""In a record, in the place of a scene's number."""


class Reason(Enum):
    SURROUNDINGS = mark("A road, a barrier or a building near it has changed since its level was calculated.")
    MOVED = mark("It was moved since its level was calculated.")
    PASSED_OVER = mark("The latest results have new points beside it, but no level for it.")
    ARRIVED = mark("Its level was stale already when it came into this cadastre.")
    OVERTAKEN = mark("A road, a barrier or a building near it changed between the export and the loading of its level.")
    LEFT_BEHIND = mark("Its level is a copy from an earlier calculation, in which it has since been corrected.")
    OWN_LEVEL = mark("Its main source was decided before a change near it. Give new levels of the own roads.")


_REASONS = {
    ARRIVED_STALE: Reason.ARRIVED,
    PASSED_OVER: Reason.PASSED_OVER,
    WAS_MOVED: Reason.MOVED,
    OVERTAKEN: Reason.OVERTAKEN,
    LEFT_BEHIND: Reason.LEFT_BEHIND,
}


def stale_levels(view: View, fids: Collection[int] | None = None) -> dict[int, Reason]:
    """Find the points in the view whose levels are stale, or those among `fids`. A ruling never is."""
    if view.state == RULED:
        return {}
    if fids is None:
        return view.dataset.remembered(("stale", view.state, view.day), lambda: _stale_levels(view, view.originals))
    return _stale_levels(view, sql("fid IN ($fids) AND $shown", fids=numbers(fids), shown=view.originals))


def _stale_levels(view: View, among: Sql) -> dict[int, Reason]:
    dataset, timeline, found = view.dataset, view.timeline, dict[int, Reason]()
    if not has_records(dataset):
        return _without_records(view, among)
    # A calculation that stands in for the time before it begins is held against the roads that it begins with.
    by_day = defaultdict(list)
    for calculation in view.calculations:
        by_day[max(view.day, timeline.start_of(calculation)) if view.state else view.day].append(calculation)
    for day, calculations in by_day.items():
        then = view if day == view.day else View(dataset, view.state, day)
        theirs = among if len(by_day) == 1 else sql("$among AND $own", among=among, own=of(timeline, calculations))
        found |= dict.fromkeys(with_stale_own_levels(then, calculations, theirs), Reason.OWN_LEVEL)
        found |= _by_their_records(then, theirs)
    return found


def has_records(dataset: Dataset) -> bool:
    """Tell whether any level was recorded. A delivery that is only being read has none, nor has a file of format 2."""
    return bool(dataset.columns(SCENES)) and dataset.count(SCENES) > 0


def of(timeline: Timeline, calculations: Sequence[Record]) -> Sql:
    """Give the SQL condition for the points of these calculations."""
    keys = [literal(str(one[timeline.calculation_key])) for one in calculations]
    return sql("$link IN ($keys)", link=timeline.roles.points.calculation, keys=keys)


def _recorded(dataset: Dataset, among: Sql) -> Sql:
    """Select the points with their levels and places, and for each level the scene that it rests on, if it has one."""
    roles = roles_of(dataset.model).points
    template = (
        "SELECT p.fid AS fid, p.shape AS shape, p.day AS day, p.night AS night, r.place AS place,"
        " CASE WHEN r.day = p.day THEN r.scene_day"
        " ELSE (SELECT basis_day FROM $formers f WHERE f.fid = p.fid AND f.day = p.day) END AS scene_day,"
        " CASE WHEN r.night = p.night THEN r.scene_night"
        " ELSE (SELECT basis_night FROM $formers f WHERE f.fid = p.fid AND f.night = p.night) END AS scene_night"
        " FROM (SELECT fid, $shape AS shape, $day AS day, $night AS night FROM $source WHERE $among) p"
        " CROSS JOIN $records r ON r.fid = p.fid WHERE NOT (p.day IS 0 AND p.night IS 0)"
    )
    cls = dataset.model.by_name[roles.cls]
    return sql(
        template,
        shape=cls.geometry_column or "",
        day=roles.day,
        night=roles.night,
        source=dataset.source(cls),
        among=among,
        records=LEVEL_RECORDS,
        formers=FORMER_LEVELS,
    )


def _by_their_records(view: View, among: Sql) -> dict[int, Reason]:
    dataset, found = view.dataset, dict[int, Reason]()
    # One pass gives the scenes that are in use, and the few points that need a closer look.
    template = (
        "SELECT DISTINCT scene_day, scene_night, CASE WHEN place IS NOT shape OR scene_day < 0 OR scene_night < 0"
        " THEN fid END FROM ($recorded) WHERE coalesce(scene_day, scene_night) NOT NULL"
    )
    rows = dataset.connection.execute(sql(template, recorded=_recorded(dataset, among))).fetchall()
    for number in {number for row in rows for number in row[:2] if number and number > 0}:
        if changes := changes_since(view, number):
            near = _recorded(dataset, sql("$near AND $among", near=_in_boxes(dataset, changes.boxes), among=among))
            template = "SELECT fid, shape, day, night, scene_day IS $n, scene_night IS $n FROM ($near)"
            query = sql(f"{template} WHERE $n IN (scene_day, scene_night)", n=number, near=near)
            found |= dict.fromkeys(_affected(dataset, changes, query), Reason.SURROUNDINGS)

    suspects = {fid: min(day or 0, night or 0) for day, night, fid in rows if fid is not None}
    found |= {fid: _REASONS[number] for fid, number in suspects.items() if number < 0}
    return found | dict.fromkeys(moved_points(dataset, suspects), Reason.MOVED)


def moved_points(dataset: Dataset, fids: Collection[int]) -> list[int]:
    """Pick the points that are more than 0.5 m from their recorded place. Getting a first height is no move."""
    table, found = roles_of(dataset.model).points.cls, []
    for some in batched(sorted(fids)):
        recorded = dataset.rows_at(LEVEL_RECORDS, ["place"], some)
        shapes = dataset.rows_at(table, [dataset.geometry_column(table) or ""], recorded)
        then, now = (places_of([side[fid][0] for fid in shapes]) for side in (recorded, shapes))
        then[:, 2] = np.where((then[:, 2] > 0) & (now[:, 2] > 0), then[:, 2], now[:, 2])
        found += [fid for fid, gap in zip(shapes, np.abs(then - now).max(axis=1, initial=0)) if gap > SAME_PLACE]
    return found


def changes_since(view: View, number: int) -> Changes:
    """Compare a stored scene with that of the view.

    Barriers and footprints keep no full history, so on a past day only the roads are compared.
    """
    dataset = view.dataset

    def compare() -> Changes:
        now, then = scene_of(view), digests_in(dataset, number)
        if then is None or then == now.keys():
            return Changes()
        gone = stored_members(dataset, then - now.keys())
        kinds = [BARRIER] if view.day >= today() else []
        if kinds and Basis(dataset).has_footprints:
            kinds.append(FOOTPRINT)
        # The first roads of a cadastre are no change, and a day before any version says nothing.
        had_roads = any(m.kind == ROAD for m in gone) or any(now[d].kind == ROAD for d in then & now.keys())
        if had_roads and _has_begun(view):
            kinds.append(ROAD)
        knew_traffic = has_audible_road(view.model, chain(gone, (now[digest] for digest in then & now.keys())))
        return changes_between(view.model, gone, (now[digest] for digest in now.keys() - then), kinds, knew_traffic)

    return dataset.remembered(("changes", view.state, view.day, number), compare)


def _has_begun(view: View) -> bool:
    """Tell whether any version of the view's state has begun by its day. A model without versions always has."""
    timeline = view.timeline
    firsts = [timeline.first_day(one) for one in timeline.versions if timeline.state_of(one) == view.state]
    return not view.state or any(first <= view.day for first in firsts)


def _in_boxes(dataset: Dataset, boxes: Sequence[Box]) -> Sql:
    """Give a condition that lets through at least the points in some boxes. A writer's spatial index may lag behind."""
    if isinstance(dataset, DatasetWriter) or not (index := spatial_index(dataset)):
        return Sql("1")
    template = "SELECT id FROM $index WHERE maxx >= $west AND minx <= $east AND maxy >= $south AND miny <= $north"
    sides = (dict(zip(("west", "east", "south", "north"), map(float, box))) for box in boxes)
    return sql("fid IN ($ids)", ids=joined((sql(template, index=index, **box) for box in sides), " UNION ALL "))


def _affected(dataset: Dataset, changes: Changes, query: Sql) -> list[int]:
    """Pick the points at which the changes are heard.

    `query` gives fid, place, levels, and whether each level counts.
    """
    cursor, found = dataset.connection.execute(query), []
    while rows := cursor.fetchmany(10 * BATCH):
        dataset.job.advance()
        fids, shapes, *columns = zip(*rows)
        levels = np.array([[v if isinstance(v, (int, float)) else np.nan for v in c] for c in columns[:2]], float).T
        places = places_of(shapes)
        counts = np.array(columns[2:], bool).T & ~np.isnan(levels) & ~np.isnan(places[:, :1])
        is_heard = (changes.heard_at(np.nan_to_num(places), levels, dataset.job) & counts).any(axis=1)
        found += np.array(fids)[is_heard].tolist()
    return found


def points_hearing(dataset: Dataset, changes: Changes, among: Sql) -> list[int]:
    """Pick the points with levels at which the changes are heard."""
    if not changes:
        return []
    roles = roles_of(dataset.model).points
    cls = dataset.model.by_name[roles.cls]
    query = sql(
        "SELECT fid, $shape, $day, $night, 1, 1 FROM $source WHERE $near AND $among AND NOT ($day IS 0 AND $night "
        "IS 0)",
        shape=cls.geometry_column or "",
        day=roles.day,
        night=roles.night,
        source=dataset.source(cls),
        near=_in_boxes(dataset, changes.boxes),
        among=among,
    )
    return _affected(dataset, changes, query)


def with_stale_own_levels(view: View, calculations: Sequence[Record], among: Sql) -> Iterator[int]:
    """Find the points of some calculations whose main source was decided with levels that are now too old."""
    basis, cls = Basis(view.dataset), view.model.by_name[view.timeline.roles.points.cls]
    for calculation in calculations:
        if number := basis.get(OWN_SCENE, calculation[TID]):
            theirs = sql(
                "$among AND $own AND ($other OR $id IN (SELECT point FROM nc_own_levels WHERE calculation = $tid))",
                other=has_other_source(view.timeline),
                among=among,
                own=of(view.timeline, [calculation]),
                id=cls.identifier,
                tid=literal(calculation[TID]),
            )
            yield from points_hearing(view.dataset, changes_since(view, number), theirs)
        if IS_STALE in view.dataset.columns(OWN_LEVELS.table):
            marked = sql(
                "$among AND $own AND $id IN (SELECT point FROM nc_own_levels WHERE calculation = $tid AND $mark)",
                among=among,
                own=of(view.timeline, [calculation]),
                id=cls.identifier,
                tid=literal(calculation[TID]),
                mark=IS_STALE,
            )
            yield from view.dataset.fids_where(cls.name, marked)


def _without_records(view: View, among: Sql) -> dict[int, Reason]:
    """Go by what a delivery says in its remarks, and by the records of format 2."""
    dataset, timeline, found = view.dataset, view.timeline, dict[int, Reason]()
    for calculation in view.calculations:
        theirs = sql("$among AND $own", among=among, own=of(timeline, [calculation]))
        if area := marks.stale_area_in(calculation[timeline.roles.remark], view.day):
            found |= dict.fromkeys(with_levels_in(dataset, area, theirs), Reason.ARRIVED)
        if view.state and view.day > (own_day := timeline.day_of(calculation)):
            changes = _changes_to_come(View(dataset, view.state, own_day), view)
            found |= dict.fromkeys(points_hearing(dataset, changes, theirs), Reason.SURROUNDINGS)
        for changes, of_that_load in format_2_changes(view, calculation):
            loaded = sql("$theirs AND $load", theirs=theirs, load=of_that_load)
            found |= dict.fromkeys(points_hearing(dataset, changes, loaded), Reason.SURROUNDINGS)
    return found


def _changes_to_come(earlier: View, later: View) -> Changes:
    """Compare the roads and barriers of two days."""
    then, now = scene_of(earlier), scene_of(later)
    gone, new = ([one[digest] for digest in one.keys() - other.keys()] for one, other in ((then, now), (now, then)))
    return changes_between(
        later.model, gone, new, [BARRIER, ROAD] if earlier.versions and later.versions else [BARRIER]
    )


def with_levels_in(dataset: Dataset, area: Box, among: Sql) -> Iterator[int]:
    """Find the points in a box that have a level."""
    roles, (west, east, south, north) = roles_of(dataset.model).points, area
    cls = dataset.model.by_name[roles.cls]
    where = sql("$among AND coalesce($day, 0) + coalesce($night, 0) > 0", among=among, day=roles.day, night=roles.night)
    with dataset.job.part(0, 0):
        for fids, shapes in dataset.columnar(cls, ["fid", cls.geometry_column or ""], where):
            x, y, _ = places_of(shapes).T
            yield from np.array(fids)[(x >= west) & (x <= east) & (y >= south) & (y <= north)].tolist()


def near_stale_emissions(view: View, fids: Collection[int] | None = None) -> list[int]:
    """Find the points in the view that hear a road whose emission level is stale, or those among `fids`."""
    dataset = view.dataset
    if view.state == RULED:
        return []

    def expect() -> Changes:
        shown = view.where(view.model.by_name[view.timeline.roles.traffic.lines])
        return changes_pending(view.model, stale_emissions(dataset, shown))

    among = view.originals
    if fids is not None:
        among = sql("fid IN ($fids) AND $shown", fids=numbers(fids), shown=among)
    return points_hearing(dataset, dataset.remembered(("pending", view.state, view.day), expect), among)


def views_to_come(dataset: Dataset) -> list[View]:
    """List each state as it is today, and on each later day on which one of its versions begins."""
    first = View(dataset)
    if not first.present:
        return [first]
    timeline = first.timeline
    later = {(timeline.state_of(one), timeline.first_day(one)) for one in timeline.versions}
    days: list[tuple[str, str | None]] = [(state, None) for state in first.present]
    days += sorted((state, day) for state, day in later if day > today() and state in first.present)
    return [View(dataset, state, day) for state, day in days if state != RULED]


def stale_on_their_day(dataset: Dataset) -> dict[int, Reason]:
    """Find the stale points of every calculation, each on the day that it stands for."""
    timeline, found = Timeline(dataset), dict[int, Reason]()
    by_day: dict[tuple[str, str], list[Record]] = defaultdict(list)
    for calculation in timeline.calculations:
        if timeline.state_of(calculation) != RULED:
            by_day[timeline.state_of(calculation), timeline.day_of(calculation)].append(calculation)
    for calculations in by_day.values():
        view = view_of(timeline, calculations[0])
        found |= _stale_levels(view, sql("$shown AND $own", shown=view.originals, own=of(timeline, calculations)))
    return found
