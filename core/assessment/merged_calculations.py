"""Leaves one calculation for each owner, commune and state after a merge, and loses no building by it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from ..cadastre import calculation_marks as marks
from ..cadastre.copies import with_suffix
from ..cadastre.joining import Merging, Source, listed
from ..cadastre.level_records import copy_records
from ..cadastre.points import PointTable
from ..cadastre.timeline import RULED, Record, Timeline
from ..cadastre.view import shown_day
from ..cadastre.working_columns import ORIGIN
from ..dataset.editor import batched
from ..dataset.schema import FID
from ..models.declaration import TID
from ..runtime.language import tr


class Coverage:
    """The buildings of each calculation, as it came from its source. A point of no building stands for its position."""

    def __init__(self, merging: Merging) -> None:
        self._merging = merging
        self._timelines = {source.number: Timeline(source.dataset) for source in merging.sources}

    @cached_property
    def points(self) -> PointTable:
        """The points of all sources, before any is moved to another calculation."""
        return PointTable(self._merging.dataset)

    @cached_property
    def _rows(self) -> dict[int, list[int]]:
        points, found = self.points, defaultdict(list)
        fids = [*(one[FID] for one in points.calculations), 0]
        for row, at in enumerate(points.calculation.tolist()):
            found[fids[at]].append(row)
        return found

    def timeline(self, source: Source) -> Timeline:
        return self._timelines[source.number]

    def fids(self, source: Source, calculations: Iterable[Record]) -> list[int]:
        """Give the fids that some calculations of a source got in the merged dataset."""
        return [source.fids[self.timeline(source).calculation_class.name][one[FID]] for one in calculations]

    def rows(self, fid: int) -> list[int]:
        """List the rows of a calculation's points."""
        return self._rows[fid]

    def sites(self, fids: Iterable[int]) -> set[int]:
        """Gather the buildings of some calculations."""
        return {site for fid in fids for site in self.points.site[self.rows(fid)].tolist()}


def join_calculations(merging: Merging, coverage: Coverage) -> None:
    """Make one of the calculations from different datasets that begin together, and keep every building in force."""
    timeline, families = Timeline(merging.dataset), defaultdict(list)
    if not timeline.states:
        return
    for one in timeline.calculations:
        families[timeline.lineage(one)].append(one)
    table = timeline.calculation_class.name
    mixed = [family for family in families.values() if len({merging.origin(table, one[FID]) for one in family}) > 1]
    # All are read before any point changes its calculation.
    for family in [_Family(merging, coverage, timeline, members) for members in mixed]:
        family.join()
        family.keep_buildings()


class _Family:
    """The calculations of one owner, commune and state, and of the same roads."""

    def __init__(self, merging: Merging, coverage: Coverage, timeline: Timeline, members: Sequence[Record]) -> None:
        self._merging, self._dataset, self._coverage = merging, merging.dataset, coverage
        self._members, self._cls, self._roles = members, timeline.calculation_class, timeline.roles
        self._is_ruled = timeline.state_of(members[0]) == RULED
        self._begins = {one[FID]: (timeline.start_of(one), timeline.year_of(one)) for one in members}
        self._sites = {fid: coverage.sites([fid]) for fid in self._begins}
        self._gained: dict[int, set[int]] = defaultdict(set)
        """By calculation, the buildings that it has got from others."""

    def join(self) -> None:
        """Make one of those from different datasets that begin together."""
        firsts: dict[tuple[str, int], Record] = {}
        points, origin = self._roles.points, self._merging.origin
        for one in self._members:
            first = firsts.setdefault(self._begins[one[FID]], one)
            if origin(self._cls.name, first[FID]) != origin(self._cls.name, one[FID]):
                self._merging.join(self._cls, points.cls, points.calculation, first, one)
                self._merging.report_joined(self._cls, first, one)
                self._gained[first[FID]] |= self._sites[one[FID]]

    def keep_buildings(self) -> None:
        """Wherever a calculation begins, keep the buildings that it lacks and that still held in another dataset."""
        if self._is_ruled:
            return
        for day in sorted({start for start, _ in self._begins.values()}):
            due, holding = self._due(day), self._holding(day)
            if not (missing := due.keys() - self._sites_of(holding)):
                continue
            latest = max(holding, key=lambda one: self._begins[one[FID]])
            if not self._becomes_partial(latest, holding, day, set(due)):
                self._copy_into(latest, {site: due[site] for site in missing}, day)

    def _holding(self, day: str) -> list[Record]:
        return Timeline(self._dataset).holding_beside(self._members[0], day)

    def _sites_of(self, calculations: Sequence[Record]) -> set[int]:
        return {site for one in calculations for site in self._sites[one[FID]] | self._gained[one[FID]]}

    def _due(self, day: str) -> dict[int, int]:
        """Give each building that a source has on a day, with the latest calculation that has it.

        A building that a later calculation has left out, though its own source had it before, is gone.
        """
        holding: list[int] = []
        gone = []
        begun = {fid for fid, (start, _) in self._begins.items() if start <= day}
        for source in self._merging.sources:
            timeline, coverage = self._coverage.timeline(source), self._coverage
            held = timeline.calculations_holding(self._members[0][self._roles.state] or "", day)
            if own := begun.intersection(coverage.fids(source, held)):
                holding += own
                past = begun.intersection(coverage.fids(source, timeline.calculations)) - own
                gone.append((max(self._begins[fid] for fid in own), coverage.sites(past) - coverage.sites(own)))
        due: dict[int, int] = {}
        for fid in sorted(holding, key=self._begins.__getitem__):
            ended = [sites for since, sites in gone if since > self._begins[fid]]
            due |= dict.fromkeys(self._sites[fid].difference(*ended), fid)
        return due

    def _becomes_partial(self, latest: Record, holding: Sequence[Record], day: str, due: set[int]) -> bool:
        """Let a calculation replace earlier ones only at its own buildings, if that leaves just those that are due."""
        dataset, remark = self._dataset, self._roles.remark
        marked = marks.with_partial(latest[remark]) or ""
        if len(marked) > self._cls.by_name[remark].room:
            return False
        dataset.update(self._cls.name, [remark], [(marked, latest[FID])])
        then = self._holding(day)
        # At a building, only a later year replaces an earlier one.
        years = [self._begins[one[FID]][1] for one in sorted(then, key=lambda one: self._begins[one[FID]])]
        if self._sites_of(then) != due or years != sorted(set(years)):
            dataset.update(self._cls.name, [remark], [(latest[remark], latest[FID])])
            return False
        text, key = (
            tr("The calculation {second} replaces the earlier {first} only at its own buildings."),
            self._cls.identifier,
        )
        before = {one[FID] for one in holding}
        earlier = listed(one[key] for one in then if one[FID] not in before)
        dataset.job.note(text.format(first=earlier, second=latest[key]))
        return True

    def _copy_into(self, latest: Record, missing: dict[int, int], day: str) -> None:
        """Give a calculation copies of the points of some buildings, each from the calculation that `missing` names."""
        dataset, points, roles = self._dataset, self._coverage.points, self._roles.points
        rows = [
            row
            for fid in sorted(set(missing.values()))
            for row in self._coverage.rows(fid)
            if missing.get(points.site[row]) == fid
        ]
        columns, key = list(dataset.columns(roles.cls)), latest[self._cls.identifier]
        suffix = f"_c{dataset.next_fid(roles.cls)}"
        for some in batched(sorted(points.fid[rows].tolist())):
            copies = [dict(zip(columns, row)) for row in dataset.rows_at(roles.cls, columns, some).values()]
            for copy in copies:
                copy[roles.calculation] = key
                copy.update({name: with_suffix(copy[name], suffix) for name in (TID, ORIGIN) if copy.get(name)})
            copy_records(dataset, dict(zip(some, self._merging.add_copies(roles.cls, copies))))
        self._gained[latest[FID]] |= missing.keys()
        firsts = np.array(rows)[np.unique(points.site[rows], return_index=True)[1]]
        text = tr(
            "The calculation {id} begins on {day} and lacks buildings of another dataset. It gets a copy of their "
            "points, with their earlier levels: {buildings}."
        )
        dataset.job.warn(text.format(id=key, day=shown_day(day), buildings=listed(points.names(firsts))))
