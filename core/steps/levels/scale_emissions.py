"""The step that lets stale emission levels follow their counts."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from ...cadastre.stale_emissions import record_emissions, stale_emissions
from ...cadastre.view import View
from ...capture.cells import parameter_value
from ...dataset.rounding import half_up
from ...models.roles import roles_of
from ...models.types import Date
from ...results.steps import Target, step
from ...runtime.job import Job
from ...runtime.language import tr
from .selection import chosen_objects, say_which_stay_unfit


def scale_emissions(
    dataset_path: str | Path,
    target_path: Target = None,
    *,
    selected: Collection[str] | None = None,
    state: str | None = None,
    day: str | None = None,
    job: Job | None = None,
) -> int:
    """Scale the stale emission levels of one state on one day, where nothing but the counts changed.

    A level changes by 10·lg(N₂/N₁) + K1(N₂) − K1(N₁), as in the projection. `selected` has the object ids of the
    sections that are meant. Returns how many were scaled.
    """
    job, day = job or Job(), parameter_value("DAY", Date(), day)
    with step("scalelevels", dataset_path, target_path, job, {"STATE": state, "DAY": day}) as current:
        dataset, traffic = current.dataset, roles_of(current.dataset.model).traffic
        shown = View(dataset, state, day).require_state().where(dataset.model.by_name[traffic.lines])
        chosen = chosen_objects(dataset, selected)
        stale = [
            one for one in stale_emissions(dataset, shown) if not chosen or one.section.fid in chosen[traffic.lines]
        ]
        scalable = [one for one in stale if one.can_be_scaled]
        rows = [
            (*(half_up(level + (c.by_counts or 0), 1) for level, c in zip(section.levels, changes)), section.fid)
            for section, changes in scalable
        ]
        dataset.update(traffic.lines, traffic.levels, rows)
        record_emissions(dataset, {one.section.fid for one in scalable})
        say_which_stay_unfit(dataset, [one.section.fid for one in scalable if one.section.is_marked])
        job.note(tr("Sections whose emission levels were scaled with their traffic: {count}.").format(count=len(rows)))
        text = tr("Sections that stay stale, as more than their counts changed or their earlier counts are not known")
        job.count(text, len(stale) - len(scalable))
    return len(rows)
