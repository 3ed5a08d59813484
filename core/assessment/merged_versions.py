"""Leaves one version for each owner, commune and state after a merge, and loses no road by it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..cadastre import calculation_marks as marks
from ..cadastre.identifiers import new_tid
from ..cadastre.joining import Merging, listed
from ..cadastre.stale_emissions import sections_of
from ..cadastre.succession import keep_first_day, next_id
from ..cadastre.timeline import CURRENT, Record, Timeline, day_after
from ..cadastre.uncovered import uncovered
from ..cadastre.view import shown_day
from ..dataset.schema import FID
from ..dataset.sql import literal, sql
from ..dataset.writer import DatasetWriter
from ..models.attribute_roles import Role
from ..models.declaration import TID
from ..models.roles import States
from ..runtime.language import tr


def join_versions(merging: Merging) -> None:
    """Of two versions from different datasets that are valid together, end the earlier or make one of both."""
    if states := Timeline(merging.dataset).states:
        _Versions(merging, states).settle()
        _keep_first_days(merging)


def _keep_first_days(merging: Merging) -> None:
    """Let each calculation begin when it did, though another dataset brings a version of its year.

    One whose dataset has no roads for it takes the version that it finds.
    """
    timeline = Timeline(merging.dataset)
    by_fid = {one[FID]: one for one in timeline.calculations}
    for source in merging.sources:
        theirs = Timeline(source.dataset)
        for original in theirs.calculations:
            calculation = by_fid[source.fids[timeline.calculation_class.name][original[FID]]]
            start = theirs.start_of(original)
            if timeline.start_of(calculation) == start:
                continue
            if theirs.version_of(original):
                _name_version(merging.dataset, timeline, calculation, start)
            elif any(theirs.belongs_to(original, version) for version in theirs.versions):
                keep_first_day(merging.dataset, timeline, calculation, start)


def _name_version(dataset: DatasetWriter, timeline: Timeline, calculation: Record, start: str) -> None:
    """Let a calculation's remark name its owner's version that follows another on this day, if there is one."""
    head, column = timeline.calculation_class, timeline.roles.remark
    for version in timeline.versions:
        is_its_own = timeline.belongs_to(calculation, version) and timeline.first_day(version) == start
        remark = marks.with_version(calculation[column], version[timeline.version_key]) or ""
        if is_its_own and timeline.is_successor(version) and len(remark) <= head.by_name[column].room:
            dataset.update(head.name, [column], [(remark, calculation[FID])])
            return


class _Versions:
    def __init__(self, merging: Merging, states: States) -> None:
        self._merging, self._dataset, self._states = merging, merging.dataset, states
        self._timeline = Timeline(self._dataset)
        self._cls = self._dataset.model.by_name[states.cls]
        self._lines = self._dataset.model.by_name[self._timeline.roles.traffic.lines]
        self._key, self._link = self._timeline.version_key, self._timeline.version_link
        self._model = self._cls.column(Role.EMISSION_MODEL)
        self._figures = (states.year, self._cls.column(Role.TRAFFIC_YEAR), self._model)

    def settle(self) -> None:
        """First let versions follow each other, day by day. Then join those that are left side by side."""
        for step in (self._follow, self._join):
            seen = set[tuple[int, int]]()
            while pair := self._next_pair(seen):
                seen.add((pair[0][FID], pair[1][FID]))
                step(*pair)
                self._timeline = Timeline(self._dataset)

    def _next_pair(self, seen: set[tuple[int, int]]) -> tuple[Record, Record] | None:
        pairs = [
            (earlier, later)
            for earlier, later in self._timeline.overlaps
            if self._origin(earlier) != self._origin(later) and (earlier[FID], later[FID]) not in seen
        ]
        return min(pairs, key=lambda pair: (self._timeline.first_day(pair[1]), pair[1][FID]), default=None)

    def _origin(self, version: Record) -> int:
        return self._merging.origin(self._cls.name, version[FID])

    def _is_copy(self, version: Record) -> bool:
        return self._merging.is_copy(self._cls.name, version[FID])

    def _agree(self, one: Record, other: Record) -> bool:
        """Tell whether two versions have the same years and emission model."""
        return all(one[name] == other[name] for name in self._figures)

    def _family(self, version: Record) -> list[Record]:
        timeline = self._timeline
        return [one for one in timeline.versions if timeline.lineage(one) == timeline.lineage(version)]

    def _sections(self, version: Record) -> list[dict[str, Any]]:
        return list(self._dataset.objects(self._lines, sql("$link = ?", link=self._link), [version[self._key]]))

    def _follow(self, earlier: Record, later: Record) -> None:
        """End the earlier version when the later begins. The roads that the later lacks go on."""
        timeline, start = self._timeline, self._timeline.first_day(later)
        if start == timeline.first_day(earlier):
            return
        repeats = timeline.repeats(earlier, later)
        are_quarters = self._agree(earlier, later) and timeline.last_day(earlier) == timeline.last_day(later)
        can_be_one = earlier[self._model] == later[self._model] and self._can_take_year(earlier, later)
        if not repeats and (are_quarters or not can_be_one):
            return

        after = day_after(timeline.last_day(later))
        theirs = [one for one in self._family(later) if self._origin(one) == self._origin(later)]
        has_successor = any(timeline.is_valid(one, after) for one in theirs)
        if timeline.last_day(later) < timeline.last_day(earlier) and not has_successor:
            earlier = self._split(earlier, after)
        self._end(earlier, start)
        text = tr("The version {first} now ends on {day}, as {second} follows it.")
        names = {"first": earlier[self._key], "second": later[self._key]}
        self._dataset.job.warn(text.format(day=shown_day(day_after(start, -1)), **names))
        self._carry_on(earlier, later)

    def _can_take_year(self, earlier: Record, later: Record) -> bool:
        """Tell whether the earlier's counts can stand in the later's reference year. Those of a horizon cannot."""
        year, later_year = self._timeline.year_of(earlier), self._timeline.year_of(later)
        return year == later_year or (year < later_year and self._timeline.state_of(later) == CURRENT)

    def _end(self, version: Record, before: str) -> None:
        self._dataset.update(self._cls.name, [self._states.valid_until], [(day_after(before, -1), version[FID])])

    def _split(self, version: Record, day: str) -> Record:
        """End a version before a day, from which a copy has all its sections. Returns it as it is then."""
        copy = self._copy(version, {self._states.valid_from: day}, self._sections(version))
        self._end(version, day)
        text = tr("The version {second} continues {first} from {day}.")
        self._dataset.job.note(text.format(first=version[self._key], second=copy[self._key], day=shown_day(day)))
        return {**version, self._states.valid_until: day_after(day, -1)}

    def _carry_on(self, earlier: Record, later: Record) -> None:
        """Copy the roads that no successor has into a version that begins with the later.

        A road that the later's own dataset once had was ended on purpose.
        """
        timeline, job, start = self._timeline, self._dataset.job, self._timeline.first_day(later)
        others = [
            one for one in self._family(later) if self._origin(one) != self._origin(earlier) and not self._is_copy(one)
        ]
        successors = [later, *(one for one in others if timeline.first_day(one) == start)]
        origins = set(map(self._origin, successors))
        past = [one for one in others if self._origin(one) in origins and timeline.first_day(one) < start]
        lacking = self._without(self._sections(earlier), successors)
        going_on = self._without(lacking, past)

        identifier, names = self._lines.identifier, {"first": earlier[self._key], "second": later[self._key]}
        fids = {one[FID] for one in going_on}
        if ended := {one[FID]: one[identifier] for one in lacking if one[FID] not in fids}:
            text = tr("Sections of {first} that end, as the dataset of {second} has ended them: {sections}.")
            job.warn(text.format(sections=listed(ended.values()), **names))
        if not going_on:
            return
        changes = {self._states.valid_from: start}
        if self._can_take_year(earlier, later):
            changes[self._states.year] = later[self._states.year]
        copy = self._copy(earlier, changes, going_on)
        text = tr(
            "{second} lacks sections of {first}, or stretches of them: {sections}. They go on from {day} in the "
            "version {new}. Delete those that are no longer there."
        )
        sections = listed({one[FID]: one[identifier] for one in going_on}.values())
        job.warn(text.format(sections=sections, day=shown_day(start), new=copy[self._key], **names))

    def _without(self, sections: Sequence[Record], versions: Sequence[Record]) -> list[Record]:
        """Cut the roads of some versions out of sections. Each stretch that is left bears its section's values."""
        column = self._lines.geometry_column or ""
        covering = [shape for version in versions for shape in self._timeline.shapes_of(version)]
        rests = uncovered([one[column] for one in sections], covering, self._dataset.epsg)
        return [{**section, column: shape} for section, shapes in zip(sections, rests) for shape in shapes]

    def _copy(self, version: Record, changes: Record, sections: Sequence[Record]) -> Record:
        """Add a copy of a version with these sections. Of the stretches of one section, the first keeps its id."""
        key, identifier = next_id(self._dataset, self._cls, version), self._lines.identifier
        copy = {**version, **changes, TID: new_tid(), self._key: key}
        self._merging.add_copies(self._cls.name, [copy])
        taken, seen, copies = {one[identifier] for one in sections}, set(), []
        if self._timeline.first_day(copy) == self._timeline.first_day(version):
            # The version stays valid beside its copy, so its sections keep their ids for themselves.
            seen = {one[FID] for one in sections}
        for section in sections:
            name = section[identifier]
            while section[FID] in seen and name is not None and name in taken:
                name = self._lines.derived_id(name, "b")
            taken.add(name)
            seen.add(section[FID])
            copies.append({**section, TID: new_tid(), self._link: key, identifier: name})
        self._merging.add_copies(self._lines.name, copies)
        return copy

    def _join(self, earlier: Record, later: Record) -> None:
        """Make one of two versions of the same years and model, for the days that they share."""
        timeline = self._timeline
        if not self._agree(earlier, later):
            self._leave_apart(earlier, later)
            return
        shorter, longer = sorted((earlier, later), key=timeline.last_day)
        if timeline.last_day(shorter) < timeline.last_day(longer):
            self._split(longer, day_after(timeline.last_day(shorter)))
        self._drop_twins(earlier, later)
        self._merging.join(self._cls, self._lines.name, self._link, earlier, later)
        self._merging.report_joined(self._cls, earlier, later, kept=[self._states.valid_until])
        remark = timeline.roles.remark
        naming = [one for one in timeline.calculations if marks.version_in(one[remark]) == str(later[self._key])]
        rows = [(marks.with_version(one[remark], earlier[self._key]), one[FID]) for one in naming]
        self._dataset.update(timeline.calculation_class.name, [remark], rows)

    def _leave_apart(self, earlier: Record, later: Record) -> None:
        timeline = self._timeline
        repeats, are_parts = timeline.repeats(earlier, later), timeline.are_parts(earlier, later)
        if are_parts and not repeats:
            return
        text = tr(
            "The versions {first} and {second} are of one owner, commune and state, but of other years or models, so "
            "they cannot be joined. End one, or give both the same years."
        )
        self._dataset.job.warn(text.format(first=earlier[self._key], second=later[self._key]))
        is_replaced = repeats and not are_parts
        if is_replaced and not self._is_copy(earlier):
            self._carry_on(earlier, later)

    def _drop_twins(self, staying: Record, going: Record) -> None:
        """Remove the sections that the other version has too, equal in every value and in what their levels rest on."""
        known = set(self._contents(staying).values())
        twins = [fid for fid, content in self._contents(going).items() if content in known]
        self._dataset.delete(self._lines.name, twins)
        self._dataset.job.count(tr("Sections that two datasets have with the same values, kept once"), len(twins))

    def _contents(self, version: Record) -> dict[int, tuple[Any, ...]]:
        theirs = sql("$link = $key", link=self._link, key=literal(str(version[self._key])))
        rests_on = {one.fid: one.rests_on for one in sections_of(self._dataset, theirs)}
        return {
            one[FID]: (rests_on[one[FID]], *(one[name] for name in one if name not in (FID, TID, self._link)))
            for one in self._sections(version)
        }
