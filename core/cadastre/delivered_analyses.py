"""Which delivered analyses have outlived the classes that they were counted with.

Without its residents we cannot count an analysis again, so it stays as it came. The table `nc_analysis_records` has its
figures, with a digest of each of its calculations' classes at that time.
"""

from __future__ import annotations

import hashlib
import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from ..dataset.editor import batched
from ..dataset.schema import ANALYSIS_RECORDS, FID
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..models.roles import Grade
from . import working_columns as working
from .analyses import calculation_behind
from .basis import RESIDENTS, UNCOVERED_COMMUNES, Basis
from .calculation_marks import OUTLIVED_ANALYSIS
from .copies import is_original
from .delivered_classes import classes_as_number, doubtful_classes
from .other_sources import has_other_source
from .timeline import Record, Timeline

_IN_DOUBT = "null"
"""In a record, in the place of the digests: the analysis was in doubt already when it came."""


class Delivered(NamedTuple):
    figures: str
    """As JSON."""
    calculations: list[Record]
    """Those whose points it may have counted."""


def delivered_analyses(timeline: Timeline) -> dict[int, Delivered]:
    """Give by fid the analyses that the basis does not derive, as far as their calculations are there."""
    dataset, roles, basis = timeline.dataset, timeline.roles, Basis(timeline.dataset)
    with dataset.job.part(0, 0):
        analyses = list(dataset.objects(dataset.model.by_name[roles.analysis.cls]))
    ours = [one for one in analyses if one.get(working.ORIGIN)] if basis.origin(RESIDENTS) else []
    found = {}
    for analysis in analyses:
        if analysis in ours:
            continue
        if calculations := _counted_by(analysis, timeline, basis, ours):
            figures = json.dumps([analysis[name] for name in roles.analysis.figures], default=repr)
            found[analysis[FID]] = Delivered(figures, calculations)
    return found


def _counted_by(analysis: Record, timeline: Timeline, basis: Basis, ours: Sequence[Record]) -> list[Record]:
    """List the calculations that a delivered analysis may be of. `ours` are the analyses that the basis derives."""
    roles = timeline.roles
    commune, *_, year = roles.analysis.key
    is_uncovered = str(analysis[commune]) in (basis.get(UNCOVERED_COMMUNES) or ())
    if roles.commune:
        calculation = calculation_behind(analysis, timeline, basis)
        is_its_own = calculation and (is_uncovered or calculation[roles.commune[0]] in (None, analysis[commune]))
        return [calculation] if calculation and is_its_own else []

    # A federal analysis names no calculation. One that ours has followed is history.
    rivals = [one for one in ours if one[commune] == analysis[commune]]
    if any(str(one[year]) > str(analysis[year]) for one in rivals):
        return []
    others = set() if rivals or is_uncovered else {one[working.ORIGIN] for one in ours}
    communes = ("", str(analysis[commune]))
    return [one for one in timeline.calculations if one[TID] not in others and timeline.commune_of(one) in communes]


def _digests(timeline: Timeline) -> dict[str, str]:
    """Give by each calculation's fid what changes with the classes and main sources of its affected points."""
    dataset, roles = timeline.dataset, timeline.roles.points
    query = sql(
        "SELECT $link, $classes AS classes, $is_others, count(*), sum(fid) FROM $source"
        " WHERE classes > 0 AND $original GROUP BY 1, 2, 3",
        link=roles.calculation,
        classes=classes_as_number(roles, Grade.ABOVE_PLANNING),
        is_others=has_other_source(timeline),
        source=dataset.source(dataset.model.by_name[roles.cls]),
        original=is_original(dataset),
    )
    counts = defaultdict(list)
    for key, *count in dataset.connection.execute(query):
        counts[key].append(count)
    return {
        str(one[FID]): hashlib.sha256(repr(counts[one[timeline.calculation_key]]).encode()).hexdigest()[:16]
        for one in timeline.calculations
        if counts[one[timeline.calculation_key]]
    }


def record_analyses(dataset: DatasetWriter) -> None:
    """Record the classes for each delivered analysis whose figures are new."""
    timeline = Timeline(dataset)
    delivered = delivered_analyses(timeline)
    recorded = dataset.rows_at(ANALYSIS_RECORDS, ["figures"], delivered)
    if new := {fid: one for fid, one in delivered.items() if recorded.get(fid) != (one.figures,)}:
        digests = _digests(timeline)
        rows = []
        for fid, (figures, calculations) in new.items():
            own = {key: digests[key] for key in _keys(calculations) if key in digests}
            rows.append((fid, figures, json.dumps(own)))
        dataset.put(ANALYSIS_RECORDS, ("figures", "classes"), rows)


def _keys(calculations: Iterable[Record]) -> list[str]:
    return [str(one[FID]) for one in calculations]


def keep_analyses_in_doubt(dataset: DatasetWriter, fids: Iterable[int]) -> None:
    """Record that these analyses were counted with other classes. They must have a record."""
    dataset.update(ANALYSIS_RECORDS, ["classes"], [(_IN_DOUBT, fid) for fid in fids])


def outlived_analyses(dataset: Dataset) -> dict[int, list[Record]]:
    """Find the delivered analyses whose points have other classes than when their figures came, or doubtful ones.

    Gives by fid the calculations of each.
    """
    timeline = Timeline(dataset)
    if not (delivered := delivered_analyses(timeline)):
        return {}
    recorded = {}
    if dataset.columns(ANALYSIS_RECORDS):
        recorded = dataset.rows_at(ANALYSIS_RECORDS, ("figures", "classes"), delivered)
    digests = _digests(timeline) if recorded else {}
    doubtful = _calculations_of(timeline, doubtful_classes(dataset))

    def is_outlived(fid: int, analysis: Delivered) -> bool:
        if not doubtful.isdisjoint(one[timeline.calculation_key] for one in analysis.calculations):
            return True
        if fid not in recorded:
            return any(OUTLIVED_ANALYSIS in str(one[timeline.roles.remark]) for one in analysis.calculations)
        figures, classes = recorded[fid]
        if figures != analysis.figures:
            # They were corrected since the last step.
            return False
        then = json.loads(classes)
        return then is None or any(then.get(key) != digests.get(key) for key in _keys(analysis.calculations))

    return {fid: one.calculations for fid, one in delivered.items() if is_outlived(fid, one)}


def _calculations_of(timeline: Timeline, fids: Collection[int]) -> set[str]:
    """Give the keys of the calculations that some points belong to."""
    roles = timeline.roles.points
    batches = (timeline.dataset.rows_at(roles.cls, [roles.calculation], some) for some in batched(fids))
    return {key for rows in batches for (key,) in rows.values()}
