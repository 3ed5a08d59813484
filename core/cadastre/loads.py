"""Tells a new calculation from the same results loaded again, which make no stale level fresh."""

from __future__ import annotations

import zlib
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

from ..dataset.editor import batched
from ..dataset.schema import EMISSION_RECORDS, FORMER_LEVELS, LEVEL_RECORDS, LOADS
from ..dataset.sql import numbers, sql, with_fids
from ..dataset.writer import DatasetWriter
from ..models.roles import roles_of
from ..runtime.job import Job
from ..runtime.language import tr
from .arrivals import outdate_copies
from .former_levels import former_levels
from .later_rulings import keep_only_new_rulings, ruling_of_later_version, version_without_ruling
from .level_records import Scenes, record_levels, rest_on
from .repeated_results import scenes_of_same_results
from .same_run import note_run
from .since_export import Export, changed_since, scene_exported, short_digest
from .stale_emissions import changes_of, record_emissions, rest_sections_on, sections_of, stale_emissions
from .stale_levels import OVERTAKEN, Reason, of, stale_levels
from .succession import Continuation, opening_version
from .timeline import RULED, Record, Timeline, today
from .view import View, view_of

_EXAMPLES = 5


class LevelLoad:
    """Ask it for each calculation before writing into it. Then `finish` records what the new levels rest on."""

    def __init__(self, dataset: DatasetWriter) -> None:
        self._dataset, self._continuation = dataset, Continuation(dataset)
        self._calculations: dict[Any, tuple[Record, str | None, set[int]]] = {}
        """By key: the calculation, its day, and its points that were stale."""
        self._keys: dict[Any, Any] = {}
        self._timeline = Timeline(dataset)
        """As it was before the load."""
        self._new_rulings: dict[Any, Record] = {}
        self._copied: set[int] = set()
        """The points of earlier rulings that were copied into those."""

    def key_for(self, key: Any, day: str | None = None) -> Any:
        """Give the key of the calculation that takes the levels which are meant for another on a day."""
        if key not in self._keys:
            timeline = Timeline(self._dataset)
            wanted = next((one for one in timeline.calculations if one[timeline.calculation_key] == key), None)
            if wanted is None:
                return key
            calculation = self._later_ruling(timeline, wanted, day or today()) or self._continuation.of(wanted, day)
            self._keys[key] = calculation[timeline.calculation_key]
            reasons = stale_levels(view_of(Timeline(self._dataset), calculation, day))
            stale = {fid for fid, reason in reasons.items() if reason is not Reason.OWN_LEVEL}
            self._calculations.setdefault(self._keys[key], (calculation, day, stale))
        return self._keys[key]

    def _later_ruling(self, timeline: Timeline, ruling: Record, day: str) -> Record | None:
        """Give the ruling of a later version that holds on the day, with copies of an earlier ruling's points."""
        continuation, known = self._continuation, set(self._continuation.points)
        if later := ruling_of_later_version(timeline, ruling, day):
            self._copied.update(continuation.into_ruling(ruling, later))
        elif version := version_without_ruling(timeline, ruling, day):
            later = continuation.of_ruling(ruling, version, day)
            self._copied.update(continuation.points.keys() - known)
        if later:
            self._new_rulings[later[timeline.calculation_key]] = later
        return later

    def first_day_if_empty(self, key: Any) -> str | None:
        """Give the day that the first points of a calculation are for, if a later version shares it: its first."""
        timeline, roles = self._timeline, self._timeline.roles.points
        for calculation in timeline.calculations:
            is_shared = calculation[timeline.calculation_key] == key and opening_version(timeline, calculation, today())
            if is_shared and not self._dataset.fids_where(roles.cls, of(timeline, [calculation])):
                return timeline.start_of(calculation)
        return None

    def point(self, fid: int) -> int:
        """Give the point that takes the level which is meant for another, once its calculation was asked for."""
        return self._continuation.points.get(fid, fid)

    def finish(self, fids: Iterable[int], exports: Mapping[Any, Export]) -> None:
        """Record the points that were given both levels. The records still have the levels from before.

        `exports` has what the software was given, by the key of each calculation whose rows say that.
        """
        scenes = Scenes(self._dataset)
        outdate_copies(self._dataset, None)
        for key, loaded in self._compare(fids).items():
            self._record(key, loaded, scenes, exports.get(key))
        for ruling in self._new_rulings.values():
            keep_only_new_rulings(self._dataset, ruling, {fid: self._continuation.points[fid] for fid in self._copied})

    def _record(self, key: Any, loaded: _Loaded, scenes: Scenes, export: Export | None) -> None:
        """Record the levels of one calculation, and say which of them replace others."""
        dataset = self._dataset
        calculation, day, stale = self._calculations.get(key, ({}, None, set()))
        digest = f"{calculation.get(roles_of(dataset.model).state)} {len(loaded.fids)} {loaded.digest:x}"
        earlier = _loaded_before(dataset, digest)
        are_the_old_ones = not stale.isdisjoint(loaded.fids) and stale.isdisjoint(loaded.changed)
        is_new = False
        if earlier is None and export is None and _are_put_back(dataset, loaded.changed):
            record_levels(dataset, loaded.changed, day)
        elif earlier is not None or are_the_old_ones:
            rest_on(dataset, loaded.changed, earlier or scenes.of(key, day))
        elif export is None and (same := self._in_another_calculation(key, calculation, loaded)):
            for scene, fids in same.items():
                rest_on(dataset, fids, scene)
        else:
            is_new = True
            scene = self._rest_new_levels(key, loaded, scenes.of(key, day), export)
            dataset.insert(LOADS, ("digest", "scene"), [(digest, scene)])
        if not is_new:
            _say_again(dataset.job)
        if loaded.replaced:
            text = tr("Points whose earlier levels are replaced: {count}, such as {examples}.")
            say = dataset.job.note if is_new else dataset.job.warn
            say(text.format(count=loaded.replaced, examples=", ".join(loaded.examples)))

    def _in_another_calculation(self, key: Any, calculation: Record, loaded: _Loaded) -> dict[int, list[int]]:
        """Group the loaded points by what their levels rest on in another calculation, if one has them all."""
        if not loaded.changed or self._timeline.state_of(calculation) == RULED:
            return {}
        return scenes_of_same_results(self._dataset, key, loaded.fids)

    def _rest_new_levels(self, key: Any, loaded: _Loaded, scene: int, export: Export | None) -> int:
        """Let the levels of a new calculation rest on `scene`, or on what was exported. Gives the load's scene."""
        dataset = self._dataset
        if export:
            rest_on(dataset, loaded.fids, scene)
            note_run(dataset, export, scene)
            return _rest_on_export(dataset, export, loaded.fids) or scene
        # Nothing shows that a stale level which comes again as it was has been calculated again.
        calculation, day, stale = self._calculations.get(key, ({}, None, set()))
        repeated = stale.intersection(loaded.with_an_old_level)
        rest_on(dataset, (fid for fid in loaded.fids if fid not in repeated), scene)
        if repeated:
            record_levels(dataset, repeated, day)
            view = view_of(Timeline(dataset), calculation, day)
            _say_repeated(dataset.job, len(stale_levels(view, repeated)))
        return scene

    def _compare(self, fids: Iterable[int]) -> dict[Any, _Loaded]:
        """Hold the points against their records, by calculation."""
        dataset, roles, found = self._dataset, roles_of(self._dataset.model).points, dict[Any, _Loaded]()
        cls = dataset.model.by_name[roles.cls]
        template = (
            "SELECT p.fid, p.$link, p.$id, p.$day, p.$night, (p.$day IS r.day) + (p.$night IS r.night),"
            " coalesce(r.day, r.night) NOT NULL FROM $table p LEFT JOIN $records r ON r.fid = p.fid"
            " WHERE p.fid IN ($fids)"
        )
        names: dict[str, Any] = {
            "link": roles.calculation,
            "id": cls.identifier,
            "day": roles.day,
            "night": roles.night,
        }
        for some in batched(fids):
            query = sql(template, table=cls.name, records=LEVEL_RECORDS, fids=numbers(some), **names)
            for fid, key, name, day, night, unchanged, had_levels in dataset.connection.execute(query):
                loaded = found.get(key) or found.setdefault(key, _Loaded())
                loaded.fids.append(fid)
                loaded.digest += _digest(name, day, night)
                if unchanged:
                    loaded.with_an_old_level.append(fid)
                if unchanged < 2:
                    loaded.changed.append(fid)
                    loaded.replaced += had_levels
                    if had_levels and len(loaded.examples) < _EXAMPLES:
                        loaded.examples.append(str(name))
        return found


class _Loaded:
    """The points of one calculation in one load."""

    def __init__(self) -> None:
        self.fids: list[int] = []
        self.changed: list[int] = []
        self.with_an_old_level: list[int] = []
        """Those whose level by day or by night is as before."""
        self.digest = 0
        """Of their ids and levels, in whatever order."""
        self.replaced = 0
        self.examples: list[str] = []


def _are_put_back(dataset: DatasetWriter, fids: Collection[int]) -> bool:
    """Tell whether every level that has changed at these points is their former one."""
    roles, formers = roles_of(dataset.model).points, former_levels(dataset, FORMER_LEVELS, fids)
    if not fids or len(formers) < len(fids):
        return False
    for some in batched(fids):
        records = dataset.rows_at(LEVEL_RECORDS, ("day", "night"), some)
        for fid, levels in dataset.rows_at(roles.cls, (roles.day, roles.night), some).items():
            if any(level not in (records[fid][at], formers[fid][at]) for at, level in enumerate(levels)):
                return False
    return True


def _rest_on_export(dataset: DatasetWriter, export: Export, fids: Collection[int]) -> int | None:
    """Let the points near a change since the export rest on what was exported. Gives its scene, if there are any."""
    if not (changed := changed_since(export, dataset, fids)):
        return None
    scene = scene_exported(export, dataset) or OVERTAKEN
    rest_on(dataset, changed, scene)
    if stale := stale_levels(View(dataset, export.state or None, max(export.day, today())), changed):
        text = tr(
            "Roads, barriers or footprints have changed since these results were exported for the noise software. "
            "Points whose new levels are stale already: {count}."
        )
        dataset.job.warn(text.format(count=len(stale)))
    return scene


def _digest(*values: Any) -> int:
    # A checksum is linear, so two swapped levels could cancel in a plain sum.
    return zlib.crc32(ascii(values).encode()) ** 2


def _loaded_before(dataset: DatasetWriter, digest: str) -> int | None:
    """Give what the same results rested on when they were first loaded."""
    row = dataset.connection.execute("SELECT scene FROM nc_loads WHERE digest = ? ORDER BY fid", (digest,)).fetchone()
    return row and int(row[0])


def _say_repeated(job: Job, count: int) -> None:
    if count:
        text = tr(
            "Stale levels that come again unchanged, and so stay stale: {count}. If they still hold, confirm them."
        )
        job.warn(text.format(count=count))


def _say_again(job: Job) -> None:
    job.warn(
        tr(
            "These results were loaded before, so they are no new calculation. Stale levels stay stale; if they still "
            "hold, confirm them."
        )
    )


class EmissionLoad:
    """Make it before the emission levels are written. Then `finish` records what they rest on."""

    def __init__(self, dataset: DatasetWriter) -> None:
        self._dataset, self._stale = dataset, {one.section.fid for one in stale_emissions(dataset)}
        self._revised = {one.fid: one.revised for one in sections_of(dataset)}

    def finish(self, fids: Collection[int], exported: Mapping[int, str]) -> set[int]:
        """Record the sections that were given both levels. Returns those whose levels are new and fresh.

        `exported` has by fid the digest of the facts that the software was given, where a row says that.
        """
        dataset, fids = self._dataset, set(fids)
        sections = [one for one in sections_of(dataset) if one.fid in fids]
        recorded = dataset.rows_at(EMISSION_RECORDS, ("day", "night", "facts_day"), fids)
        changed = [one for one in sections if recorded.get(one.fid, ())[:2] != one.levels]
        digest = f"sections {sum(_digest(one.fid, *one.levels) for one in sections):x}"
        facts = sum(_digest(one.fid, one.facts) for one in sections) % 2**62
        earlier = _loaded_before(dataset, digest)
        are_the_old_ones = bool(self._stale & fids) and self._stale.isdisjoint(one.fid for one in changed)
        if are_the_old_ones or earlier not in (None, facts):
            record_emissions(dataset)
            if earlier not in (None, facts):
                rest_sections_on(dataset, (replace(one, rests_on=one.unknown_facts) for one in changed))
            _say_again(dataset.job)
            return set()

        # A level that comes again as it was goes on resting on what it did.
        record_emissions(dataset)
        repeated = {one.section.fid for one in stale_emissions(dataset, with_fids(fids))}
        _say_repeated(dataset.job, len(repeated))
        if earlier is None:
            dataset.insert(LOADS, ("digest", "scene"), [(digest, facts)])
        overtaken = [one for one in changed if exported.get(one.fid) not in (None, short_digest(one.facts))]
        for section in overtaken:
            *_, earlier_facts = recorded.get(section.fid, ("",))
            is_known = short_digest(earlier_facts) == exported[section.fid]
            section.rests_on = (earlier_facts, earlier_facts) if is_known else section.unknown_facts
        rest_sections_on(dataset, overtaken)
        self._take_as_of_a_run([one.fid for one in changed if one.fid in exported or one.fid in self._stale])
        stale = {one.fid for one in overtaken if any(change.matters for change in changes_of(dataset.model, one))}
        if stale:
            text = tr(
                "Sections that have changed since they were exported for the noise software, so that their new "
                "levels are stale already: {count}."
            )
            dataset.job.warn(text.format(count=len(stale)))
        return fids - stale - repeated

    def _take_as_of_a_run(self, fids: Collection[int]) -> None:
        """Note that the software has given these levels, so that they do not overtake the rating levels of its run."""
        self._dataset.update(EMISSION_RECORDS, ["revised"], [(self._revised[fid], fid) for fid in fids])
