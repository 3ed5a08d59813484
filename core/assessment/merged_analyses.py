"""The analyses of affected persons after a merge. Without the residents they can be added up, but not counted again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any, NamedTuple

from ..cadastre.analyses import calculation_behind
from ..cadastre.basis import Basis
from ..cadastre.joining import Merging, Source, listed
from ..cadastre.timeline import Record, Timeline
from ..cadastre.working_columns import ORIGIN
from ..checks.outlived import doubtful_analyses
from ..dataset.schema import FID
from ..models.declaration import TID
from ..models.roles import roles_of
from ..runtime.language import tr
from .merged_calculations import Coverage


class _Analysis(NamedTuple):
    fid: int
    """In the merged dataset."""
    values: Record
    source: Source
    calculation: Record | None
    """The one in its source that it is of, if that states its commune."""
    counted: list[int]
    """The calculations whose buildings it has counted."""


def join_analyses(merging: Merging, coverage: Coverage) -> set[int]:
    """Make one of the analyses that have one key, where the result is certain. Returns those that need a new count."""
    roles, by_key, doubtful = roles_of(merging.dataset.model).analysis, defaultdict(list), set[int]()
    for source in merging.sources:
        doubtful.update(source.fids[roles.cls][fid] for fid in doubtful_analyses(source.dataset))
        for one in _analyses_of(source, coverage):
            by_key[tuple(one.values[name] for name in roles.key)].append(one)
    timeline, job = Timeline(merging.dataset), merging.dataset.job
    for key, analyses in by_key.items():
        names = {"table": roles.cls, "key": listed(key)}
        are_rivals = len({one.source.number for one in analyses}) > 1
        if are_rivals and not _become_one(merging, coverage, analyses, names):
            text = tr(
                "{table}: several datasets have the analysis {key}, and may count the same people. All are kept. Name "
                "the zones and the residents to count again, or delete all but one."
            )
            job.warn(text.format(**names))
            continue
        if any(one.fid in doubtful for one in analyses):
            doubtful.add(analyses[0].fid)
        if _lacks_buildings(merging, coverage, timeline, analyses):
            doubtful.add(analyses[0].fid)
            text = tr(
                "{table}: the analysis {key} does not count the buildings that came from another dataset. Name the "
                "zones and the residents to count again."
            )
            job.warn(text.format(**names))
    return doubtful


def _analyses_of(source: Source, coverage: Coverage) -> Iterator[_Analysis]:
    dataset, timeline, basis = source.dataset, coverage.timeline(source), Basis(source.dataset)
    roles = timeline.roles
    for values in dataset.objects(dataset.model.by_name[roles.analysis.cls]):
        calculation = calculation_behind(values, timeline, basis)
        counted: Sequence[Record] = [] if timeline.states else timeline.calculations
        if calculation:
            counted = timeline.holding_beside(calculation, timeline.day_of(calculation))
        if calculation and roles.commune and calculation[roles.commune[0]] != values[roles.commune[0]]:
            calculation = None
        fid = source.fids[roles.analysis.cls][values[FID]]
        yield _Analysis(fid, values, source, calculation, coverage.fids(source, counted))


def _become_one(merging: Merging, coverage: Coverage, analyses: list[_Analysis], names: dict[str, str]) -> bool:
    """Keep a repeated analysis once, and add up those of different buildings. Tells whether that leaves one."""
    dataset, roles = merging.dataset, roles_of(merging.dataset.model).analysis
    distinct: dict[Any, _Analysis] = {}
    for one in analyses:
        stated = {(name, value) for name, value in one.values.items() if value is not None}
        content = frozenset(item for item in stated if item[0] not in (FID, TID, ORIGIN))
        distinct.setdefault((content, frozenset(coverage.sites(one.counted))), one)
    first, *others = parts = list(distinct.values())
    if others and not _can_be_added(coverage, parts):
        return False

    dataset.delete(roles.cls, [one.fid for one in analyses if one is not first])
    if not others:
        dataset.job.note(tr("{table}: the datasets have the same analysis {key}. It is kept once.").format(**names))
        return True
    figures = [name for name in roles.figures if first.values[name] is not None]
    values: dict[str, Any] = {name: sum(one.values[name] for one in parts) for name in figures}
    if remarks := [str(one.values[roles.remark]) for one in parts if one.values.get(roles.remark)]:
        values[roles.remark] = " ".join(dict.fromkeys(remarks))
    dataset.update(roles.cls, list(values), [(*values.values(), first.fid)])
    dataset.job.note(tr("{table}: the analyses {key} are of different buildings, and are added up.").format(**names))
    return True


def _can_be_added(coverage: Coverage, analyses: list[_Analysis]) -> bool:
    """Tell whether some analyses count parts of one commune in the same way, and nobody twice.

    A federal one names no calculation, and its total may be that of the whole commune.
    """
    timeline = coverage.timeline(analyses[0].source)
    roles = timeline.roles.analysis
    for one, other in combinations(analyses, 2):
        if not (one.calculation and other.calculation):
            return False
        ours, theirs = coverage.sites(one.counted), coverage.sites(other.counted)
        are_apart = bool(ours and theirs) and ours.isdisjoint(theirs)
        figures = [(one.values[name], other.values[name]) for name in roles.figures]
        are_numbers = all(pair == (None, None) or all(isinstance(n, (int, float)) for n in pair) for pair in figures)
        # Each part of a delivery that was cut in two has the analysis of the whole.
        are_delivered = not (one.values.get(ORIGIN) or other.values.get(ORIGIN))
        may_be_one = are_delivered and all(first == second for first, second in figures)
        rest = {*one.values, *other.values} - {FID, TID, ORIGIN, roles.remark, *roles.figures}
        are_alike = all(one.values.get(name) == other.values.get(name) for name in rest)
        is_one_state = timeline.state_of(one.calculation) == timeline.state_of(other.calculation)
        if may_be_one or not (are_apart and are_numbers and are_alike and is_one_state):
            return False
    return True


def _lacks_buildings(merging: Merging, coverage: Coverage, timeline: Timeline, analyses: list[_Analysis]) -> bool:
    """Tell whether the calculation behind an analysis now holds at buildings that none of its sources counted."""
    first = analyses[0]
    if not first.calculation:
        return False
    table = timeline.calculation_class.name
    fid = merging.heir(table, coverage.fids(first.source, [first.calculation])[0])
    calculation = next(one for one in timeline.calculations if one[FID] == fid)
    day, start, brought = timeline.day_of(calculation), timeline.start_of(calculation), set[int]()
    own = coverage.timeline(first.source)
    earlier = [one for one in own.family_of(first.calculation) if own.start_of(one) < start]
    had_once = coverage.sites(coverage.fids(first.source, earlier))
    for source in merging.sources:
        if source is first.source:
            continue
        theirs = coverage.timeline(source)
        for one in theirs.calculations_holding(timeline.state_of(calculation), day):
            if theirs.lineage(one) == timeline.lineage(calculation) and theirs.start_of(one) <= day:
                sites = coverage.sites(coverage.fids(source, [one]))
                # An earlier calculation does not bring back what the later dataset has ended.
                brought |= sites - had_once if theirs.start_of(one) < start else sites
    return bool(brought - coverage.sites(fid for one in analyses for fid in one.counted))
