"""The finding about a horizon or a coming version that lacks a change of the roads which it continues."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING

from ..cadastre.basis import COPIED_ROADS, Basis
from ..cadastre.timeline import Timeline
from ..cadastre.view import View
from ..dataset.schema import FID
from ..dataset.sql import sql, with_fids
from ..models.declaration import TID, Severity
from ..runtime.language import tr
from .findings import Finding
from .inspection import findings_about

if TYPE_CHECKING:
    from ..cadastre.scene_changes import Changes

VERSION_OUTDATED = "version-outdated"


def outdated_versions(timeline: Timeline) -> dict[int, Changes]:
    """Give by the fid of each outdated version the changes that it lacks."""
    basis = Basis(timeline.dataset)
    if not any(basis.get(COPIED_ROADS, one[TID]) for one in timeline.versions):
        return {}
    from ..cadastre.copied_roads import unfollowed_changes

    return unfollowed_changes(timeline)


def check_outdated_versions(timeline: Timeline) -> Iterator[Finding]:
    """Report each outdated version, with one place at which it lacks a change."""
    if not (timeline.states and (outdated := outdated_versions(timeline))):
        return
    text = tr(
        "A road was changed near {place} after this version had been made from it. Make the same change here, or "
        "project again from the current state. If this version still holds, show it and choose 'Confirm stale levels' "
        "under 'Roads and traffic'."
    )
    entries = []
    for fid, changes in sorted(outdated.items()):
        course, _ = changes.altered[0]
        (x, y, *_), (other_x, other_y, *_) = course[(len(course) - 1) // 2], course[len(course) // 2]
        entries.append((fid, None, None, text.format(place=f"{(x + other_x) / 2:.0f}/{(y + other_y) / 2:.0f}")))
    cls = timeline.dataset.model.by_name[timeline.states.cls]
    yield from findings_about(timeline.dataset, cls, Severity.WARNING, VERSION_OUTDATED, entries)


def points_near_unfollowed_changes(view: View, fids: Collection[int] | None = None) -> set[int]:
    """Find the points in a view that would hear a change which its versions lack, or those among `fids`."""
    outdated = outdated_versions(view.timeline)
    if not (lacking := [outdated[one[FID]] for one in view.versions if one[FID] in outdated]):
        return set()
    from ..cadastre.stale_levels import points_hearing

    among = sql("$chosen AND $shown", chosen=with_fids(fids), shown=view.originals)
    return {fid for changes in lacking for fid in points_hearing(view.dataset, changes, among)}
