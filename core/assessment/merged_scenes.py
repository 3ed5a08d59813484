"""Lets each rating level of a merged dataset rest on the scene that it had in its source.

A scene only gains what its source had no place for: the roads of other owners and communes, with the barriers and
footprints of their datasets. These were there all along. All else that a merge brings is a change.
"""

from __future__ import annotations

from collections import defaultdict
from functools import cache
from typing import Any

from ..cadastre.arrivals import complete_records
from ..cadastre.basis import BUILDINGS, Basis
from ..cadastre.courses import lying_on
from ..cadastre.joining import Merging, Source
from ..cadastre.level_records import record_levels, rest_on
from ..cadastre.scenes import ROAD, Member, Scene, scene_of, store_scene, stored_scene
from ..cadastre.stale_levels import ARRIVED_STALE, Reason, has_records, stale_on_their_day
from ..cadastre.timeline import Record, Timeline, today
from ..cadastre.view import View, view_of
from ..dataset.editor import batched
from ..dataset.schema import FID, LEVEL_RECORDS, SCENES
from ..dataset.store import Dataset
from ..models.roles import roles_of

_PERIODS = (("day", "scene_day"), ("night", "scene_night"))


def carry_scenes(merging: Merging) -> None:
    """Record what the rating levels rest on. The versions must be settled, and the calculations not yet joined."""
    record_levels(merging.dataset)
    merged = _Merged(merging)
    for source in merging.sources:
        _SourceScenes(merged, source).carry()
    complete_records(merging.dataset, has_new_footprints=True)


def _shapes(dataset: Dataset, table: str) -> dict[int, Any]:
    cls = dataset.model.by_name[table]
    return {row[0]: row[1] for rows in dataset.batches(cls, [FID, cls.geometry_column or ""]) for row in rows}


class _Holdings:
    """What one source has of the things that scenes are made of."""

    def __init__(self, source: Source) -> None:
        dataset, roles, basis = source.dataset, roles_of(source.dataset.model), Basis(source.dataset)
        self.timeline = timeline = Timeline(dataset)
        lines, taken = _shapes(dataset, roles.traffic.lines), source.fids[roles.traffic.lines]
        self.roads = {shape for fid, shape in lines.items() if fid in taken}
        self.left_out = set(lines.values()) - self.roads
        """The lines of other owners, which the merge does not take."""
        self.lineages = {timeline.lineage(one) for one in timeline.versions if timeline.shapes_of(one)}
        self.owners = set(map(timeline.owner_of, (*timeline.versions, *timeline.calculations)))
        self.obstacles = set(_shapes(dataset, roles.barriers).values())
        if basis.has_footprints:
            self.obstacles.update(shape for (shape,) in basis.rows(BUILDINGS, ["shape"]))

    def is_neighbour_of(self, other: _Holdings) -> bool:
        """Tell whether this is the cadastre of another owner or commune.

        The federal model names neither. There it is one with a calculation of its own.
        """
        if not self.timeline.states:
            return bool(self.timeline.calculations)
        return bool(self.owners) and self.owners.isdisjoint(other.owners)


class _Merged:
    """The scenes of the merged dataset."""

    def __init__(self, merging: Merging) -> None:
        self.dataset, self.timeline = merging.dataset, Timeline(merging.dataset)
        self.holdings = {source.number: _Holdings(source) for source in merging.sources}
        self.scene = cache(self._scene)
        self.families: dict[tuple[Any, ...], list[Record]] = defaultdict(list)
        for version in self.timeline.versions:
            self.families[self.timeline.lineage(version)].append(version)

    def _scene(self, state: str, day: str) -> Scene:
        return scene_of(View(self.dataset, state or None, day))


class _SourceScenes:
    def __init__(self, merged: _Merged, source: Source) -> None:
        self._merged, self._source, self._own = merged, source, merged.holdings[source.number]
        self._timeline = timeline = self._own.timeline
        self._calculations = {one[timeline.calculation_key]: one for one in timeline.calculations}
        self._number = cache(self._store)
        others = [one for one in merged.holdings.values() if one is not self._own]
        # A source without any road says nothing of its surroundings.
        self._kin = [one for one in others if self._own.roads and not one.is_neighbour_of(self._own)]

    def carry(self) -> None:
        """Give each point the record that it had, or would get with the source's next step."""
        dataset, target, roles = self._source.dataset, self._merged.dataset, self._timeline.roles.points
        fids, is_recorded = self._source.fids[roles.cls], has_records(dataset)
        columns = [name for name in target.columns(LEVEL_RECORDS) if name != FID]
        stored = [name for name in columns if name in dataset.columns(LEVEL_RECORDS)]
        for some in batched(fids):
            target.job.advance()
            keys = dataset.rows_at(roles.cls, [roles.calculation], some)
            earlier = dataset.rows_at(LEVEL_RECORDS, stored, some) if is_recorded else {}
            fresh, rows = target.rows_at(LEVEL_RECORDS, columns, [fids[fid] for fid in some]), []
            for fid in some:
                if fids[fid] in fresh:
                    record = dict(zip(columns, fresh[fids[fid]]))
                    carried = self._carried(keys[fid][0], dict(zip(stored, earlier.get(fid, ()))), record)
                    rows.append((fids[fid], *map(carried.get, columns)))
            target.put(LEVEL_RECORDS, columns, rows)

        self._source.scenes = {key: self._number(key, None) for key in self._calculations}

        # Neither a delivery's remark nor the levels of the own roads leave a scene to compare with.
        stale = stale_on_their_day(dataset).items()
        unexplained = [fids[fid] for fid, reason in stale if reason is Reason.OWN_LEVEL or not is_recorded]
        rest_on(target, unexplained, ARRIVED_STALE)

    def _carried(self, key: Any, earlier: Record, fresh: Record) -> Record:
        """Take over an earlier record, as far as it is of the levels that the point has."""
        kept = [level for level, _ in _PERIODS if earlier and earlier[level] == fresh[level]]
        record = {**fresh, **earlier} if kept else dict(fresh)
        for level, scene in _PERIODS:
            number = earlier[scene] if level in kept else None
            record[level] = fresh[level]
            record[scene] = number if number and number < 0 else self._number(key, number)
        return record

    def _store(self, key: Any, number: int | None) -> int:
        """Store a scene of the source for one of its calculations. None stands for the one that it has now."""
        dataset, calculation = self._source.dataset, self._calculations.get(key)
        view = view_of(self._timeline, calculation) if calculation else View(dataset)
        day, scene = view.day, stored_scene(dataset, number) if number else None
        if number and scene is not None:
            day = min(day, dataset.rows_at(SCENES, ["day"], [number])[number][0])
        else:
            scene = scene_of(view)

        if self._timeline.states:
            roads = self._roads_of_others(view.state, day, calculation)
        else:
            roads = self._roads_of_neighbours(day)
        if self._own.left_out:
            scene, roads = self._without_borrowed(scene, roads)
        return store_scene(
            self._merged.dataset, {**scene, **roads, **self._obstacles(view.state, day)}, view.state, day
        )

    def _roads_of_others(self, state: str, day: str, calculation: Record | None) -> dict[int, Member]:
        """Gather the roads of each owner and commune of which the source has none, as they were on a day.

        Those of the calculation's own owner are taken as they were when it began.
        """
        timeline, shapes = self._merged.timeline, defaultdict(set)
        for lineage, family in self._merged.families.items():
            if lineage[0] != state or lineage in self._own.lineages:
                continue
            then = day
            if calculation and timeline.belongs_to(calculation, family[0]):
                fid = self._source.fids[timeline.calculation_class.name][calculation[FID]]
                then = timeline.start_of(next(one for one in timeline.calculations if one[FID] == fid))
            elif min(map(timeline.first_day, family)) > max(day, today()):
                # They are still to come, and will be a change.
                continue
            then = max(then, min(map(timeline.first_day, family)))
            for version in family:
                if timeline.is_valid(version, then):
                    shapes[then].update(timeline.shapes_of(version))
        return {
            digest: member
            for then, theirs in shapes.items()
            for digest, member in self._merged.scene(state, then).items()
            if member.kind == ROAD and member.shape in theirs
        }

    def _roads_of_neighbours(self, day: str) -> dict[int, Member]:
        """Gather the roads that only neighbours have, in a model without owners."""
        known = self._own.roads.union(*(one.roads for one in self._kin))
        scene = self._merged.scene("", day)
        roads = {digest: one for digest, one in scene.items() if one.kind == ROAD and one.shape not in known}
        digests, ours, theirs = list(roads), list(self._own.roads), [one.shape for one in roads.values()]
        repeated = {at for at, _ in lying_on(theirs, ours)} | {at for _, at in lying_on(ours, theirs)}
        return {digest: roads[digest] for at, digest in enumerate(digests) if at not in repeated}

    def _without_borrowed(self, scene: Scene, roads: Scene) -> tuple[dict[int, Member], dict[int, Member]]:
        """Take the source's copies of other owners' sections out of a scene, as the merge leaves them out.

        Where the owner brings the same section, the copy stays in its place, so that the two are compared.
        """
        copies = [digest for digest, one in scene.items() if one.kind == ROAD and one.shape in self._own.left_out]
        originals = list(roads)
        ours, theirs = [scene[digest].shape for digest in copies], [roads[digest].shape for digest in originals]
        pairs = set(lying_on(ours, theirs)) & {pair[::-1] for pair in lying_on(theirs, ours)}
        unmatched = set(copies) - {copies[at] for at, _ in pairs}
        compared = {originals[at] for _, at in pairs}
        return (
            {digest: one for digest, one in scene.items() if digest not in unmatched},
            {digest: one for digest, one in roads.items() if digest not in compared},
        )

    def _obstacles(self, state: str, day: str) -> dict[int, Member]:
        """Gather the barriers and footprints that only neighbours have."""
        known = self._own.obstacles.union(*(one.obstacles for one in self._kin))
        scene = self._merged.scene(state, max(day, today()))
        return {digest: one for digest, one in scene.items() if one.kind != ROAD and one.shape not in known}
