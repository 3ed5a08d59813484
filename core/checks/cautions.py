"""What puts an answer in doubt, in words. Whatever leaves the plugin says these first."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from ..cadastre.basis import Basis
from ..cadastre.copies import originals_of
from ..cadastre.timeline import today
from ..cadastre.view import View
from ..dataset.schema import FID
from ..dataset.sql import sql, with_fids
from ..models.declaration import Severity
from ..runtime.language import as_caution, mark, tr
from .buildings import IMPOSSIBLE, MAXIMUM_HIDDEN, OFF_BUILDING
from .findings import UNCOUNTED, Summary, rule_title
from .gaps import (
    ANALYSIS_MISSING,
    BUILDING_MISSING,
    RULING_UNMATCHED,
    points_of_incomplete_buildings,
    with_missing_buildings,
)
from .outdated_versions import VERSION_OUTDATED, outdated_versions, points_near_unfollowed_changes
from .outlived import OUTLIVED, doubtful_analyses
from .results import OUT_OF_DATE
from .rival_points import OVERRULED, POINT_TWICE
from .run import check_points
from .stale import STALE_EMISSION, STALE_LEVEL, may_have_stale_levels
from .states import ROAD_TWICE, calculations_twice, points_of_two_calculations, sections_twice

Cautions = Mapping[str, Collection[int]]
"""By rule, the fids of the points that it puts in doubt."""

# For each rule: what is said of one building, and of a whole cadastre
_WORDS = {
    STALE_LEVEL: (
        mark("The levels are stale: what they were calculated from has changed since. They need a new calculation."),
        mark("Points whose levels are stale, as what they were calculated from has changed since: {count}."),
    ),
    STALE_EMISSION: (
        mark("The emission level of a road nearby no longer fits its traffic."),
        mark("Sections whose emission levels no longer fit their traffic: {count}."),
    ),
    OFF_BUILDING: (
        mark("Some points do not stand at the building as it is now."),
        mark("Points that do not stand at their building as it is now: {count}."),
    ),
    OUT_OF_DATE: (
        mark("The stored results are out of date. This answer follows from the facts as they are now."),
        mark("Points whose stored results are out of date: {count}."),
    ),
    MAXIMUM_HIDDEN: (
        mark("The delivered maximum, which the map draws, is no longer the worst point."),
        mark("Delivered maxima that are no longer the worst point: {count}."),
    ),
    OUTLIVED: (
        mark("The class came with other levels or another use, and may no longer be right."),
        mark("Delivered classes and analyses that came with other facts, and may no longer be right: {count}."),
    ),
    IMPOSSIBLE: (
        mark("A stored class does not fit its level."),
        mark("Points whose stored class does not fit their level: {count}."),
    ),
    POINT_TWICE: (
        mark("Some of its points stand twice, with different levels or EGIDs. The higher levels count here."),
        mark("Points that stand twice, with different levels or EGIDs: {count}."),
    ),
    OVERRULED: (
        mark("Another calculation, which may be of other roads, has other levels for this building."),
        mark("Points at whose building another calculation, maybe of other roads, has other levels: {count}."),
    ),
    UNCOUNTED: ("", mark("Points without a building, whose residents may be counted too low: {count}.")),
    RULING_UNMATCHED: ("", mark("Ruled points that no longer match the point beside them: {count}.")),
    ANALYSIS_MISSING: ("", mark("Calculations that have no analysis of their affected persons: {count}.")),
    BUILDING_MISSING: (
        mark("A point of this building is missing in this calculation, and may be its worst."),
        mark("Calculations that lack buildings or points which were added since they were made: {count}."),
    ),
    VERSION_OUTDATED: (
        mark("A road nearby has changed since this version was made from it. The levels lack that change."),
        mark("Horizons or later versions that lack a change of the roads which they continue: {count}."),
    ),
    ROAD_TWICE: (
        mark("Two calculations of one road owner hold for this building. The higher levels count here."),
        mark("Sections, versions or calculations that hold beside another, and so count twice: {count}."),
    ),
}


def cautions_in(view: View, fids: Collection[int] | None = None) -> Cautions:
    """Find what puts the points of a view in doubt, or those among `fids`, which must be whole buildings."""
    from ..cadastre.stale_levels import near_stale_emissions, stale_levels

    found: dict[str, set[int]] = defaultdict(set)
    with view.dataset.job.part(0, 0):
        if may_have_stale_levels(view.timeline):
            found[STALE_LEVEL].update(stale_levels(view, fids))
        found[STALE_EMISSION].update(near_stale_emissions(view, fids))
        found[ROAD_TWICE].update(points_of_two_calculations(view, fids))
        found[VERSION_OUTDATED].update(points_near_unfollowed_changes(view, fids))
        incomplete = points_of_incomplete_buildings(view)
        found[BUILDING_MISSING].update(incomplete if fids is None else incomplete.intersection(fids))
        for finding in check_points(view, _with_their_copies(view, fids)):
            if finding.fid is not None and (finding.severity is Severity.ERROR or finding.rule in _WORDS):
                found[finding.rule].add(finding.fid)
    if _has_been_followed(view):
        # The footprints are those of a later version, which shares the points.
        found.pop(OFF_BUILDING, None)
    copied = originals_of(
        view.dataset, {fid for rule in found.keys() - {STALE_LEVEL, STALE_EMISSION} for fid in found[rule]}
    )
    found = {rule: {copied.get(fid, fid) for fid in fids} for rule, fids in found.items()}
    return {rule: found[rule] for rule in (*_WORDS, *sorted(found)) if found.get(rule)}


def _has_been_followed(view: View) -> bool:
    """Tell whether a version of the view's state has begun since its day."""
    timeline = view.timeline
    firsts = (timeline.first_day(one) for one in timeline.versions if timeline.state_of(one) == view.state)
    return any(view.day < first <= today() for first in firsts)


def _with_their_copies(view: View, fids: Collection[int] | None) -> Collection[int] | None:
    """Widen some points to all at their buildings, or at least in their places, as the map draws the generated ones."""
    from ..cadastre.neighbours import Neighbours, spatial_index

    if fids is None:
        return None
    if spatial_index(view.dataset):
        return Neighbours(Basis(view.dataset)).spread(fids)
    table = view.timeline.roles.points.cls
    template = "$chosen OR $shape IN (SELECT $shape FROM $table WHERE $chosen)"
    where = sql(template, chosen=with_fids(fids), shape=view.dataset.geometry_column(table) or "", table=table)
    return view.dataset.fids_where(table, where)


def of_building(rules: Iterable[str]) -> list[str]:
    """Word the cautions of one building."""
    error = tr("A point of this building has an error: {rule}.")
    texts = (tr(_WORDS[rule][0]) if rule in _WORDS else error.format(rule=rule_title(rule)) for rule in rules)
    return list(map(as_caution, texts))


def of_view(view: View, cautions: Cautions | None = None) -> list[str]:
    """Word the cautions of a whole view. A model that is not Swiss has none."""
    if not view.is_swiss:
        return []
    from ..cadastre.stale_emissions import stale_emissions

    counts = {rule: len(fids) for rule, fids in (cautions_in(view) if cautions is None else cautions).items()}
    shown = view.where(view.model.by_name[view.timeline.roles.traffic.lines])
    counts |= {STALE_EMISSION: len(stale_emissions(view.dataset, shown)), ROAD_TWICE: len(sections_twice(view))}
    counts[BUILDING_MISSING] = counts[VERSION_OUTDATED] = 0
    counts[OUTLIVED] = counts.get(OUTLIVED, 0) + len(doubtful_analyses(view.dataset))
    for rule, count in of_versions_and_calculations(view).items():
        counts[rule] = counts.get(rule, 0) + count
    return of_counts(counts)


def of_versions_and_calculations(view: View) -> dict[str, int]:
    """Count by rule the outdated versions of a view, and its calculations that lack buildings or hold twice."""
    incomplete, outdated = with_missing_buildings(view.timeline), outdated_versions(view.timeline)
    return {
        VERSION_OUTDATED: sum(one[FID] in outdated for one in view.versions),
        BUILDING_MISSING: sum(one[FID] in incomplete for one in view.calculations),
        ROAD_TWICE: len(calculations_twice(view.timeline, view.state, view.day)),
    }


def of_delivery(summary: Summary, is_forced: bool) -> list[str]:
    """Word what the check of a delivery puts in doubt. Stale levels are told before that, when they are marked."""
    lines = []
    if is_forced and summary.errors:
        errors = (f"{rule_title(rule)} ({n})" for kind, rule, n, _ in summary.groups() if kind is Severity.ERROR)
        lines.append(as_caution(tr("The delivery was forced despite errors: {rules}.").format(rules=", ".join(errors))))
    rules = [rule for rule in _WORDS if rule not in (STALE_LEVEL, STALE_EMISSION)]
    return lines + of_counts({rule: summary.counts[Severity.WARNING, rule] for rule in rules})


def of_counts(counts: Mapping[str, int]) -> list[str]:
    """Word how many objects each rule puts in doubt."""
    error = tr("Points with an error ({rule}): {count}.")
    rules = [rule for rule in dict.fromkeys((*_WORDS, *counts)) if counts.get(rule)]
    texts = ((tr(_WORDS[r][1]) if r in _WORDS else error).format(count=counts[r], rule=rule_title(r)) for r in rules)
    return list(map(as_caution, texts))
