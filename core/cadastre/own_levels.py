"""What the levels of the own roads rest on. A main source is only right if they are as new as the totals."""

from __future__ import annotations

from collections.abc import Collection

from ..models.declaration import TID
from ..runtime.language import tr
from .basis import OWN_AHEAD, OWN_SCENE, BasisWriter
from .level_records import Scenes
from .since_export import Export, changed_since, scene_exported
from .stale_levels import ARRIVED_STALE, Reason, of, stale_levels
from .timeline import RULED, Record, Timeline
from .view import view_of


def record_own_levels(basis: BasisWriter, calculation: Record, are_new: bool, export: Export | None) -> None:
    """Let the own levels that a calculation has just got rest on its scene, or on what was exported.

    The same levels again are no new calculation.
    """
    dataset, timeline, tid = basis.dataset, Timeline(basis.dataset), calculation[TID]
    if basis.get(OWN_SCENE, tid) and not are_new:
        return
    scene = Scenes(dataset).of(calculation[timeline.calculation_key])
    if export and changed_since(export, dataset, _points_of(timeline, calculation)):
        scene = scene_exported(export, dataset) or ARRIVED_STALE
    basis.set(OWN_SCENE, scene, tid)
    basis.set(OWN_AHEAD, _has_stale_totals(timeline, calculation) or None, tid)


def follow_totals(basis: BasisWriter, switched: Collection[int]) -> None:
    """Make the own levels stale where new totals alone have given the points `switched` another main source."""
    dataset, timeline = basis.dataset, Timeline(basis.dataset)
    roles = timeline.roles.points
    links = dataset.rows_at(roles.cls, [roles.calculation], switched)
    for calculation in timeline.calculations:
        tid = calculation[TID]
        if basis.get(OWN_AHEAD, tid):
            basis.set(OWN_AHEAD, _has_stale_totals(timeline, calculation) or None, tid)
            continue
        theirs = {fid for fid, (key,) in links.items() if key == calculation[timeline.calculation_key]}
        if not theirs or timeline.state_of(calculation) == RULED:
            continue
        if not stale_levels(view_of(timeline, calculation), theirs):
            basis.set(OWN_SCENE, ARRIVED_STALE, tid)
            text = tr(
                "The new levels give buildings another main source, but the levels of the own roads are the old ones. "
                "Give new ones, or confirm them."
            )
            dataset.job.warn(text)


def _points_of(timeline: Timeline, calculation: Record) -> list[int]:
    return timeline.dataset.fids_where(timeline.roles.points.cls, of(timeline, [calculation]))


def _has_stale_totals(timeline: Timeline, calculation: Record) -> bool:
    reasons = stale_levels(view_of(timeline, calculation))
    return any(reasons.get(fid) not in (None, Reason.OWN_LEVEL) for fid in _points_of(timeline, calculation))
