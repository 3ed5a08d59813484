"""The step by which the user confirms that stale levels still hold."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from ...cadastre.basis import BasisWriter
from ...cadastre.copied_roads import confirm_roads
from ...cadastre.level_records import Scenes, rest_on
from ...cadastre.own_levels import confirm_own_levels
from ...cadastre.stale_emissions import record_emissions, stale_emissions
from ...cadastre.stale_levels import Reason, stale_levels
from ...cadastre.succession import Continuation
from ...cadastre.view import View
from ...capture.cells import parameter_value
from ...dataset.writer import DatasetWriter
from ...models.roles import roles_of
from ...models.types import Date
from ...results.steps import Target, step
from ...runtime.job import Job
from ...runtime.language import tr
from .selection import chosen_objects, say_which_stay_unfit


class Confirmed(NamedTuple):
    sections: int
    points: int


def confirm_levels(
    dataset_path: str | Path,
    target_path: Target = None,
    *,
    of_points: bool | None = None,
    selected: Collection[str] | None = None,
    reason: str | None = None,
    state: str | None = None,
    day: str | None = None,
    job: Job | None = None,
) -> Confirmed:
    """Confirm that the stale levels of one state on one day still hold. They then rest on the facts as they are.

    It takes the rating levels, or the emission levels if `of_points` is False; by default both. `selected` has the
    object ids of those that are meant. Without it, the emission levels take their version along, if that is outdated.
    The history keeps the `reason`.
    """
    job, day = job or Job(), parameter_value("DAY", Date(), day)
    given = {"REASON": reason, "STATE": state, "DAY": day}
    with step("confirmlevels", dataset_path, target_path, job, given) as current:
        dataset, roles = current.dataset, roles_of(current.dataset.model)
        chosen = chosen_objects(dataset, selected)
        sections = points = versions = 0
        if of_points is not True:
            view = View(dataset, state, day).require_state()
            sections = _confirm_emissions(dataset, view, chosen[roles.traffic.lines] if chosen else None)
            versions = 0 if chosen else confirm_roads(dataset, view.versions)
        if of_points is not False:
            view = View(dataset, state, day).require_state()
            points = _confirm_points(current.basis, view, chosen[roles.points.cls] if chosen else None)
        given |= {"SECTIONS": sections or None, "POINTS": points or None}
    text = tr("Confirmed to hold: the levels of {sections} sections and of {points} points.")
    job.note(text.format(sections=sections, points=points))
    if versions:
        text = tr("Versions that are confirmed to hold, though the roads which they continue have changed: {count}.")
        job.note(text.format(count=versions))
    return Confirmed(sections, points)


def _confirm_emissions(dataset: DatasetWriter, view: View, chosen: set[int] | None) -> int:
    shown = view.where(view.model.by_name[view.timeline.roles.traffic.lines])
    sections = [one.section for one in stale_emissions(dataset, shown) if chosen is None or one.section.fid in chosen]
    record_emissions(dataset, {section.fid for section in sections})
    say_which_stay_unfit(dataset, [section.fid for section in sections if section.is_marked])
    return len(sections)


def _confirm_points(basis: BasisWriter, view: View, chosen: set[int] | None) -> int:
    dataset, timeline = basis.dataset, view.timeline
    stale = {fid: reason for fid, reason in stale_levels(view).items() if chosen is None or fid in chosen}
    roles, continuation = timeline.roles.points, Continuation(dataset)
    links = dataset.rows_at(roles.cls, [roles.calculation], stale)
    for calculation in view.calculations:
        fids = [fid for fid, (key,) in links.items() if key == calculation[timeline.calculation_key]]
        if not fids:
            continue
        day = max(view.day, timeline.start_of(calculation)) if view.state else view.day
        later = continuation.of(calculation, day)
        scene = Scenes(dataset).of(later[timeline.calculation_key], day)
        rest_on(dataset, [continuation.points.get(fid, fid) for fid in fids], scene)
        basis.read_again()
        # The own levels are one table, which holds or does not as a whole.
        is_meant = chosen is None or any(stale[fid] is Reason.OWN_LEVEL for fid in fids)
        if is_meant:
            confirm_own_levels(basis, later, scene)
    return len(stale)
