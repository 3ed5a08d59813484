"""Which horizons and coming versions lack a change that was made to the roads which they continue.

The basis remembers two scenes for each: the roads that it continues, and its own, both as they were when it began to
exist. A change of the first is *followed* if the second has changed in the same place and in the same values.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..dataset.schema import FID
from ..dataset.sql import literal, sql
from ..dataset.writer import DatasetWriter
from ..emission.change import change_between
from ..emission.traffic import PERIODS
from ..models.declaration import TID, Model
from .basis import COPIED_ROADS, Basis, BasisWriter
from .joining import Merging
from .scene_changes import Changes, HeardRoad, difference_of
from .scenes import Scene, digest_of, road_members, store_scene, stored_scene
from .stretches import Course, courses_of, paired, pieces_on
from .timeline import CURRENT, HORIZONS, Record, Timeline, day_after, today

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
        basis, found = Basis(timeline.dataset), dict[int, Changes]()
        for version in timeline.versions:
            for then, now in _remembered_roads(timeline, basis, version).values():
                if lacking := _unfollowed(_changed(timeline.dataset.model, then, now), then, now):
                    changes = found.setdefault(version[FID], Changes())
                    changes.altered += [(one.course, one.powers) for one in lacking]
        return found

    return timeline.dataset.remembered(("unfollowed", today()), find)


def remember_roads(dataset: DatasetWriter, may_have_changed: bool) -> bool:
    """Remember the roads of each new horizon and coming version, and again those of one that has followed a change.

    Tells whether there were any.
    """
    timeline, basis = Timeline(dataset), BasisWriter(dataset)
    known = dict(basis.values)
    for version in timeline.versions:
        for state in _states_before(timeline, version):
            is_ahead = timeline.state_of(version) in HORIZONS or timeline.first_day(version) > today()
            if is_ahead and state not in _numbers(basis, version):
                _remember(basis, version, state, _roads_now(timeline, version, state))
        if not may_have_changed:
            continue
        for state, (then, now) in _remembered_roads(timeline, basis, version).items():
            changed = _changed(dataset.model, then, now)
            if changed and not _unfollowed(changed, then, now):
                _remember(basis, version, state, now)
    return basis.values != known


def confirm_roads(dataset: DatasetWriter, versions: Sequence[Record]) -> int:
    """Accept that some versions hold without the changes that they lack. Returns how many lacked any."""
    timeline, basis = Timeline(dataset), BasisWriter(dataset)
    lacking = unfollowed_changes(timeline)
    confirmed = [one for one in versions if one[FID] in lacking]
    for version in confirmed:
        for state, (_, now) in _remembered_roads(timeline, basis, version).items():
            _remember(basis, version, state, now)
    return len(confirmed)


def carry_roads(merging: Merging) -> None:
    """Let a merged dataset remember for each version what its source did, or else the roads that the source has."""
    merged, basis = Timeline(merging.dataset), BasisWriter(merging.dataset)
    if not merged.states:
        return
    versions = {one[FID]: one for one in merged.versions}
    for source in merging.sources:
        timeline, theirs = Timeline(source.dataset), Basis(source.dataset)
        fids = source.fids[merged.states.cls]
        for version in timeline.versions:
            heir, remembered = versions.get(fids.get(version[FID], 0)), _remembered_roads(timeline, theirs, version)
            if heir is None or not (remembered or timeline.state_of(version) in HORIZONS):
                continue
            for state in _states_before(timeline, version):
                roads = remembered[state][0] if state in remembered else _roads_now(timeline, version, state)
                _remember(basis, heir, state, roads)


def _states_before(timeline: Timeline, version: Record) -> list[str]:
    """List the states whose roads a version continues. One that has ended continues none."""
    states, state = [CURRENT, *HORIZONS], timeline.state_of(version)
    if state not in states or not version[TID] or timeline.last_day(version) < today():
        return []
    if state == CURRENT:
        return [CURRENT] if timeline.is_successor(version) else []
    return states[: states.index(state)]


def _roads_now(timeline: Timeline, version: Record, state: str) -> _Roads:
    """Gather the roads that a version continues in a state, and those of the versions that hold together with it."""
    own_state, first_day = timeline.state_of(version), timeline.first_day(version)
    own_day = max(today(), first_day)
    continued_day = day_after(first_day, -1) if state == own_state else today()
    return _Roads(_scene(timeline, version, state, continued_day), _scene(timeline, version, own_state, own_day))


def _scene(timeline: Timeline, version: Record, state: str, day: str) -> Scene:
    holding = timeline.versions_holding(state, day)
    keys = [one[timeline.version_key] for one in holding if timeline.owner_of(one) == timeline.owner_of(version)]
    where = sql("$link IN ($keys)", link=timeline.version_link, keys=[literal(str(key)) for key in keys])
    return {digest_of(member): member for member in road_members(timeline.dataset, where)}


def _numbers(basis: Basis, version: Record) -> dict[str, list[int]]:
    """Give by state the numbers of the two scenes that are remembered for a version."""
    return dict(basis.get(COPIED_ROADS, version[TID]) or {}) if version[TID] else {}


def _remember(basis: BasisWriter, version: Record, state: str, roads: _Roads) -> None:
    """Store the roads, unless there are none to continue yet."""
    if roads.continued:
        numbers = [store_scene(basis.dataset, scene, _NO_STATE, today()) for scene in roads]
        basis.set(COPIED_ROADS, {**_numbers(basis, version), state: numbers}, version[TID])


def _remembered_roads(timeline: Timeline, basis: Basis, version: Record) -> dict[str, tuple[_Roads, _Roads]]:
    """Give for each state that a version continues the roads as they are remembered, and as they are now."""
    numbers, found = _numbers(basis, version), {}
    for state in numbers:
        if state in _states_before(timeline, version):
            then = _Roads(*(stored_scene(timeline.dataset, number) or {} for number in numbers[state]))
            found[state] = then, _roads_now(timeline, version, state)
    return found


def _changed(model: Model, then: _Roads, now: _Roads) -> list[_Stretch]:
    """List where the continued roads have changed by enough to matter. If they have all ended, nothing has."""
    if not now.continued:
        return []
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
    return all(now.get(name) != then.get(name) or now.get(name) == after.get(name) for name in changed)


def _values(facts: str) -> Iterator[tuple[Any, Any]]:
    """Give all that can be heard of a road, each value with a name."""
    road = HeardRoad.read(facts)
    yield from zip(PERIODS, road.levels)
    yield from (("tunnel", road.in_tunnel), ("bridge", road.on_bridge), ("screens", road.screens))
    for table, values in road.facts.items():
        yield from (((table, name), value) for name, value in values.items())
