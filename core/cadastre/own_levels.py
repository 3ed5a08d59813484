"""Stores the levels of the own roads, and what they rest on. A main source needs them as new as the totals.

Those of a calculation rest on one scene. A row that is stale for another reason says so in a column of its own.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from ..dataset.sql import sql
from ..models.declaration import TID
from ..runtime.language import tr
from .basis import IS_STALE, OTHER_OWNER, OWN_AHEAD, OWN_LEVELS, OWN_SCENE, BasisWriter
from .level_records import Scenes
from .since_export import Export, changed_since
from .stale_levels import Reason, of, stale_levels, with_stale_own_levels
from .timeline import RULED, Record, Timeline
from .view import view_of

OwnLevels = dict[str, tuple[Any, ...]]
"""By day and by night, by the id of each point."""


class OwnTable(NamedTuple):
    """What a user gives for one calculation."""

    levels: OwnLevels
    other_owner: str | None
    source: str
    fields: Mapping[str, str]
    export: Export | None
    """What the software was given, if the rows say that."""


def take_own_rows(basis: BasisWriter, calculation: Record, table: OwnTable) -> None:
    """Give some points of a calculation their own levels. The others keep theirs, and stay stale if they were.

    The same levels again are no new calculation.
    """
    dataset, timeline, tid, levels = basis.dataset, Timeline(basis.dataset), calculation[TID], table.levels
    ids, earlier = ids_in(timeline, calculation), _stored(basis, tid)
    view = view_of(timeline, calculation)
    stale = {ids[fid] for fid in with_stale_own_levels(view, [calculation], view.originals)}
    if any(earlier.get(name) != both for name, both in levels.items()):
        stale -= levels.keys()
        if table.export:
            stale |= {ids[fid] for fid in changed_since(table.export, dataset, ids)} & levels.keys()
        basis.set(OWN_AHEAD, _has_stale_totals(timeline, calculation) or None, tid)

    kept = (earlier.keys() & ids.values()) - levels.keys()
    owner, owners = basis.get("OTHER_OWNER", tid), basis.other_owners(tid)
    if kept and table.other_owner:
        # The owner of the calculation stays that of the points which the table lacks.
        owners |= dict.fromkeys(levels, table.other_owner)
    elif not kept:
        owners = {}
    basis.set("OTHER_OWNER", (owner if kept else None) or table.other_owner, tid)

    # A point without own levels is stale if it has another owner as a main source from before a change.
    rows = {**dict.fromkeys(stale, (None, None)), **earlier, **levels}
    named = ((tid, name, *both) for name, both in rows.items())
    basis.take(OWN_LEVELS, table.source, table.fields, ("calculation", "point", "day", "night"), named, tid)
    basis.set(OWN_SCENE, Scenes(dataset).of(calculation[timeline.calculation_key]), tid)
    _write(basis, tid, IS_STALE, dict.fromkeys(stale, 1))
    _write(basis, tid, OTHER_OWNER, owners)


def set_other_owner(basis: BasisWriter, calculation: Record, owner: str | None) -> None:
    """Name the owner of all buildings of a calculation whose main source is not the own roads."""
    basis.set("OTHER_OWNER", owner, calculation[TID])
    _write(basis, calculation[TID], OTHER_OWNER, dict.fromkeys(basis.other_owners(calculation[TID])))


def confirm_own_levels(basis: BasisWriter, calculation: Record, scene: int) -> None:
    """Let all own levels of a calculation rest on a scene, if it has a main source that rests on any."""
    dataset, tid = basis.dataset, calculation[TID]
    if basis.get(OWN_SCENE, tid):
        basis.set(OWN_SCENE, scene, tid)
    if IS_STALE in dataset.columns(OWN_LEVELS.table):
        marked = dataset.fids_where(OWN_LEVELS.table, sql("calculation = ? AND $mark", mark=IS_STALE), [tid])
        dataset.update(OWN_LEVELS.table, [IS_STALE], [(None, fid) for fid in marked])


def follow_totals(basis: BasisWriter, switched: Collection[int]) -> None:
    """Make the own levels of the points `switched` stale, if new totals alone have given them another main source."""
    timeline = Timeline(basis.dataset)
    roles = timeline.roles.points
    links = basis.dataset.rows_at(roles.cls, [roles.calculation], switched)
    for calculation in timeline.calculations:
        tid = calculation[TID]
        if basis.get(OWN_AHEAD, tid):
            basis.set(OWN_AHEAD, _has_stale_totals(timeline, calculation) or None, tid)
            continue
        theirs = {fid for fid, (key,) in links.items() if key == calculation[timeline.calculation_key]}
        if not theirs or timeline.state_of(calculation) == RULED:
            continue
        if fresh := theirs - stale_levels(view_of(timeline, calculation), theirs).keys():
            ids = ids_in(timeline, calculation)
            _write(basis, tid, IS_STALE, {ids[fid]: 1 for fid in fresh})
            text = tr(
                "The new levels give buildings another main source, but the levels of the own roads are the old ones. "
                "Give new ones, or confirm them."
            )
            basis.dataset.job.warn(text)


def _write(basis: BasisWriter, tid: str, column: str, values: Mapping[str, Any]) -> None:
    """Fill a column that the table has only once it is needed. `values` are by the ids of the points."""
    if not values:
        return
    dataset = basis.dataset
    dataset.add_column(OWN_LEVELS.table, column, "INTEGER" if column == IS_STALE else "TEXT")
    rows = dataset.connection.execute("SELECT fid, point FROM nc_own_levels WHERE calculation = ?", (tid,)).fetchall()
    dataset.update(OWN_LEVELS.table, [column], [(values[name], fid) for fid, name in rows if name in values])


def _stored(basis: BasisWriter, tid: str) -> OwnLevels:
    query = "SELECT point, day, night FROM nc_own_levels WHERE calculation = ?"
    return {name: (day, night) for name, day, night in basis.dataset.connection.execute(query, (tid,))}


def ids_in(timeline: Timeline, calculation: Record) -> dict[int, str]:
    """Give the id of each point of a calculation, by fid."""
    cls = timeline.dataset.model.by_name[timeline.roles.points.cls]
    query = sql(
        "SELECT fid, $id FROM $table WHERE $own", id=cls.identifier, table=cls.name, own=of(timeline, [calculation])
    )
    return {fid: str(name) for fid, name in timeline.dataset.connection.execute(query)}


def _has_stale_totals(timeline: Timeline, calculation: Record) -> bool:
    reasons = stale_levels(view_of(timeline, calculation))
    return any(reasons.get(fid) not in (None, Reason.OWN_LEVEL) for fid in ids_in(timeline, calculation))
