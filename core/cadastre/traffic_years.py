"""The year that a section's counts stand for, in a model whose versions state it.

It is the version's reference year, or the year of its figures if that is later. A new version gets a later reference
year, but copies the counts. While they are as in an earlier version, they stand for that version's year.
"""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from ..dataset.schema import FID
from ..dataset.sql import sql
from ..models.attribute_roles import Role
from .courses import lying_on
from .timeline import Record, Timeline


def years_of_counts(timeline: Timeline, version: Record) -> dict[int, int | None]:
    """Give the year for each section of a version, by fid."""
    sections = _sections(timeline, version)
    years: dict[int, int | None] = dict.fromkeys(sections, stated_year(timeline, version))
    for earlier in sorted(earlier_versions(timeline, version), key=lambda one: -(stated_year(timeline, one) or 0)):
        theirs = list(_sections(timeline, earlier).values())
        by_id = defaultdict(list)
        for name, _, counts in theirs:
            by_id[name].append(counts)
        copies = {fid for fid, (name, _, counts) in sections.items() if counts in by_id.get(name, ())}
        # The parts of a section that was cut since have ids of their own.
        others = [fid for fid, (name, _, _) in sections.items() if name not in by_id]
        pairs = lying_on([sections[fid][1] for fid in others], [shape for _, shape, _ in theirs]) if others else []
        copies |= {others[one] for one, other in pairs if sections[others[one]][2] == theirs[other][2]}
        years |= dict.fromkeys(copies, stated_year(timeline, earlier))
    return years


def stated_year(timeline: Timeline, version: Record) -> int | None:
    """Give the year of a version's own figures. A count may be older than the state that it was brought up to."""
    years = (version[timeline.year], version[_year_column(timeline)])
    return max((year for year in years if isinstance(year, int)), default=None)


def earlier_versions(timeline: Timeline, version: Record) -> list[Record]:
    """List the owner's versions for an earlier year that name the same count."""
    column, year = _year_column(timeline), stated_year(timeline, version) or 0
    return [
        one
        for one in timeline.versions
        if timeline.owner_of(one) == timeline.owner_of(version)
        and one[column] == version[column]
        and 0 < (stated_year(timeline, one) or 0) < year
    ]


def _year_column(timeline: Timeline) -> str:
    return timeline.dataset.model.by_name[timeline.states.cls if timeline.states else ""].column(Role.TRAFFIC_YEAR)


def _sections(timeline: Timeline, version: Record) -> dict[int, tuple[Any, Any, tuple[Any, ...]]]:
    """Read the id, the line and the counts of a version's sections."""
    dataset = timeline.dataset
    cls = dataset.model.by_name[timeline.roles.traffic.lines]
    counts = [a.name for role in (Role.DAILY, Role.VEHICLES, Role.COUNT) for a in cls.playing(role)]
    columns = [FID, cls.identifier, cls.geometry_column or "", *counts]
    query = sql(
        "SELECT $all FROM $source WHERE $link = ?", all=columns, source=dataset.source(cls), link=timeline.version_link
    )
    rows = dataset.connection.execute(query, (version[timeline.version_key],))
    return {row[0]: (row[1], row[2], row[3:]) for row in rows}
