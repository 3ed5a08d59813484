"""Which horizons and coming versions lack a change that was made to the roads which they continue.

The basis remembers two scenes for each of a version's *origins*: the roads that it continues there, and its own. A
change of the first is *followed* if the second has since changed in the same place and in the same values.

An origin is a state. That of a version which has inherited a doubt may also have a day, after a space.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple

from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..emission.change import change_between
from ..emission.traffic import PERIODS
from ..models.declaration import TID, Model
from .basis import COPIED_ROADS, Basis, BasisWriter
from .joining import Merging
from .scene_changes import Changes, HeardRoad, difference_of
from .scenes import Scene, digest_of, digests_in, member_of, store_scene, stored_scene
from .stale_emissions import Section, sections_of
from .stretches import Course, courses_of, paired, pieces_on
from .timeline import CURRENT, HORIZONS, Record, Timeline, day_after, today

_IN_ORDER = (CURRENT, *HORIZONS)
_NO_STATE = "copied roads"
"""Stands for the state of these scenes, on which no level rests."""


class _Roads(NamedTuple):
    """The sections of one owner and commune."""

    continued: Scene
    own: Scene


class _Stretch(NamedTuple):
    """A piece of road that has changed. It has the `facts` of its members, or None where there was or is no road."""

    course: Course
    before: str | None
    after: str | None
    powers: list[float]
    """By how much it has changed, as an energy by day and by night."""


def unfollowed_changes(timeline: Timeline) -> dict[int, Changes]:
    """Give by the fid of each version that has not ended the changes that it lacks, if there are any."""

    def find() -> dict[int, Changes]:
        copies, found = _Copies(timeline), dict[int, Changes]()
        for version in timeline.versions:
            for then, now in copies.with_other_roads(version).values():
                if lacking := _unfollowed(_changed(timeline.dataset.model, then, now), then, now):
                    changes = found.setdefault(version[FID], Changes())
                    changes.altered += [(one.course, one.powers) for one in lacking]
        return found

    return timeline.dataset.remembered(("unfollowed", today()), find)


def remember_roads(dataset: DatasetWriter, may_have_changed: bool) -> bool:
    """Remember the roads of each new horizon and coming version, and again those of one that lacks no change.

    Tells whether there were any.
    """
    timeline, basis = Timeline(dataset), BasisWriter(dataset)
    copies, known = _Copies(timeline), dict(basis.values)
    for version in timeline.versions:
        for origin in copies.unwatched_origins(version):
            _remember(basis, version, origin, copies.roads_now(version, origin))
        if not may_have_changed:
            continue
        for origin, (then, now) in copies.with_other_roads(version).items():
            changed = _changed(dataset.model, then, now)
            if not changed:
                # Small changes go on adding up. An edit of its own roads repeats none that is still to come.
                _remember(basis, version, origin, _Roads(then.continued, now.own))
            elif not _unfollowed(changed, then, now):
                _remember(basis, version, origin, now)
    return basis.values != known


def open_origins(timeline: Timeline, version: Record) -> dict[str, Scene]:
    """Give the remembered roads of each origin whose changes a version lacks. Ask before a copy of it ends it."""
    found = {}
    for origin, (then, now) in _Copies(timeline).with_other_roads(version).items():
        if _unfollowed(_changed(timeline.dataset.model, then, now), then, now):
            is_own_state = origin == timeline.state_of(version)
            found[f"{origin} {day_after(timeline.first_day(version), -1)}" if is_own_state else origin] = then.continued
    return found


def inherit_origins(dataset: DatasetWriter, copy: Record, origins: Mapping[str, Scene]) -> None:
    """Let the copy of an outdated version lack the same changes, once it has its sections."""
    if not origins:
        return
    copies, basis = _Copies(Timeline(dataset)), BasisWriter(dataset)
    for origin, continued in origins.items():
        _remember(basis, copy, origin, _Roads(continued, copies.roads_now(copy, origin).own))


def confirm_roads(dataset: DatasetWriter, versions: Sequence[Record]) -> int:
    """Accept that some versions hold without the changes that they lack. Returns how many lacked any."""
    timeline, basis = Timeline(dataset), BasisWriter(dataset)
    copies, lacking = _Copies(timeline), unfollowed_changes(timeline)
    confirmed = [one for one in versions if one[FID] in lacking]
    for version in confirmed:
        for origin, (_, now) in copies.with_other_roads(version).items():
            _remember(basis, version, origin, now)
    return len(confirmed)


def carry_roads(merging: Merging) -> None:
    """Let a merged dataset remember for each version what its source did, or else the roads that the source has."""
    merged, basis = Timeline(merging.dataset), BasisWriter(merging.dataset)
    if not merged.states:
        return
    heirs = {one[FID]: one for one in merged.versions}
    for source in merging.sources:
        timeline, fids = Timeline(source.dataset), source.fids[merged.states.cls]
        copies = _Copies(timeline)
        for version in timeline.versions:
            if heir := heirs.get(fids.get(version[FID], 0)):
                for origin in copies.watched_origins(version):
                    _remember(basis, heir, origin, copies.roads_then(version, origin))
                for origin in copies.unwatched_origins(version):
                    _remember(basis, heir, origin, copies.roads_now(version, origin))


def _remember(basis: BasisWriter, version: Record, origin: str, roads: _Roads) -> None:
    numbers = [store_scene(basis.dataset, scene, _NO_STATE, today()) for scene in roads]
    basis.set(COPIED_ROADS, {**(basis.get(COPIED_ROADS, version[TID]) or {}), origin: numbers}, version[TID])


class _Copies:
    """Reads the roads of a dataset's versions, as they are remembered and as they are now."""

    def __init__(self, timeline: Timeline) -> None:
        self._timeline, self._dataset, self._basis = timeline, timeline.dataset, Basis(timeline.dataset)
        self._holding = cache(timeline.versions_holding)

    def watched_origins(self, version: Record) -> list[str]:
        """List the origins whose roads are remembered for a version, and that still have any."""
        if not self._can_be_outdated(version):
            return []
        return [origin for origin in self._numbers(version) if self._continued(version, origin)]

    def unwatched_origins(self, version: Record) -> list[str]:
        """List the origins whose roads are still to be remembered for a horizon or a coming version."""
        timeline = self._timeline
        if timeline.state_of(version) not in HORIZONS and timeline.first_day(version) <= today():
            return []
        return [origin for origin in self._states_before(version) if origin not in self._numbers(version)]

    def with_other_roads(self, version: Record) -> dict[str, tuple[_Roads, _Roads]]:
        """Give the roads of then and now, for each origin in which they are no longer the very same."""
        found = {}
        for origin in self.watched_origins(version):
            now = self.roads_now(version, origin)
            then = [digests_in(self._dataset, number) for number in self._numbers(version)[origin]]
            if then != [scene.keys() for scene in now]:
                found[origin] = self.roads_then(version, origin), now
        return found

    def roads_then(self, version: Record, origin: str) -> _Roads:
        return _Roads(*(stored_scene(self._dataset, number) or {} for number in self._numbers(version)[origin]))

    def roads_now(self, version: Record, origin: str) -> _Roads:
        """Gather the roads that a version continues in a state, and those of the versions that hold with it."""
        own_day = max(today(), self._timeline.first_day(version))
        own = self._of_its_owner(version, self._timeline.state_of(version), own_day)
        return _Roads(self._scene(self._continued(version, origin)), self._scene(own))

    def _numbers(self, version: Record) -> dict[str, list[int]]:
        return dict(self._basis.get(COPIED_ROADS, version[TID]) or {})

    def _can_be_outdated(self, version: Record) -> bool:
        """Tell whether a version is neither past nor ruled."""
        is_ruled = self._timeline.state_of(version) not in _IN_ORDER
        return bool(version[TID]) and not is_ruled and self._timeline.last_day(version) >= today()

    def _states_before(self, version: Record) -> list[str]:
        """List the states in which a version continues another."""
        if not self._can_be_outdated(version):
            return []
        earlier = _IN_ORDER[: _IN_ORDER.index(self._timeline.state_of(version))] or (CURRENT,)
        return [state for state in earlier if self._continued(version, state)]

    def _continued(self, version: Record, origin: str) -> list[Record]:
        """List the versions that hold in an origin: on its day, or before a version of that state begins, or today."""
        state, _, day = origin.partition(" ")
        if not day and state == self._timeline.state_of(version):
            day = day_after(self._timeline.first_day(version), -1)
        return self._of_its_owner(version, state, day or today())

    def _of_its_owner(self, version: Record, state: str, day: str) -> list[Record]:
        owner_of = self._timeline.owner_of
        return [one for one in self._holding(state, day) if owner_of(one) == owner_of(version)]

    def _scene(self, versions: list[Record]) -> Scene:
        sections = (section for one in versions for section in self._sections[one[self._timeline.version_key]])
        return {digest_of(member): member for member in map(member_of, sections)}

    @cached_property
    def _sections(self) -> dict[Any, list[Section]]:
        """By the key of their version."""
        timeline, found = self._timeline, defaultdict(list)
        query = sql("SELECT fid, $link FROM $table", link=timeline.version_link, table=timeline.roles.traffic.lines)
        keys = dict(self._dataset.connection.execute(query).fetchall())
        for section in sections_of(self._dataset):
            found[keys[section.fid]].append(section)
        return found


def _changed(model: Model, then: _Roads, now: _Roads) -> list[_Stretch]:
    """List where the continued roads have changed by enough to matter."""
    gone = [member for digest, member in then.continued.items() if digest not in now.continued]
    new = [member for digest, member in now.continued.items() if digest not in then.continued]
    stretches, powers = [], dict[tuple[Any, Any], list[float]]()
    for course, before, after in paired(gone, new):
        if (before, after) not in powers:
            powers[before, after] = [_difference(model, before, after, at) for at in range(len(PERIODS))]
        if any(powers[before, after]):
            stretches.append(_Stretch(course, before, after, powers[before, after]))
    return stretches


def _difference(model: Model, before: str | None, after: str | None, at: int) -> float:
    """Give the energy of a change in one period. A stale level that only catches up with its traffic is none."""
    if not (before and after):
        return HeardRoad.read(before or after or "").power(model, at)
    old, new = HeardRoad.read(before), HeardRoad.read(after)
    if old.drift(model, at).matters and not change_between(model, old.facts, new.facts, PERIODS[at]).matters:
        return 0.0
    return difference_of(model, old, new, at, knew_traffic=False)


def _unfollowed(changed: list[_Stretch], then: _Roads, now: _Roads) -> list[_Stretch]:
    """Pick the stretches at which the version's own roads have not changed likewise."""
    if not changed:
        return []
    own_then, own_now = (_under(changed, roads.own) for roads in (then, now))
    return [one for at, one in enumerate(changed) if not _is_followed(one, own_then.get(at), own_now.get(at))]


def _under(stretches: list[_Stretch], scene: Scene) -> dict[int, str | None]:
    """Give by the position of each stretch the facts of the road that most of it lies on, or None."""
    lines = [(course, member.facts) for member in scene.values() for course in courses_of(member)]
    found: dict[int, list[str | None]] = defaultdict(list)
    for _, name, facts in pieces_on([(one.course, str(at)) for at, one in enumerate(stretches)], lines):
        found[int(name)].append(facts)
    return {at: max(dict.fromkeys(facts), key=facts.count) for at, facts in found.items()}


def _is_followed(stretch: _Stretch, own_then: str | None, own_now: str | None) -> bool:
    if stretch.before is None:
        return own_now is not None
    if stretch.after is None or own_now is None or own_then is None:
        return own_now is None or own_then is None
    before, after, then, now = (dict(_values(facts)) for facts in (stretch.before, stretch.after, own_then, own_now))
    changed = [name for name in before.keys() | after.keys() if before.get(name) != after.get(name)]

    def is_repeated(name: Any) -> bool:
        """Tell whether the copy has changed a value, or has the new one. Its levels may have that by chance."""
        return bool(now.get(name) != then.get(name) or (now.get(name) == after.get(name) and name not in PERIODS))

    return all(map(is_repeated, changed))


def _values(facts: str) -> Iterator[tuple[Any, Any]]:
    """Give all that can be heard of a road, each value with a name."""
    road = HeardRoad.read(facts)
    yield from zip(PERIODS, road.levels)
    yield from (("tunnel", road.in_tunnel), ("bridge", road.on_bridge), ("screens", road.screens))
    for table, values in road.facts.items():
        yield from (((table, name), value) for name, value in values.items())
