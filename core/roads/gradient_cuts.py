"""Cuts sections where their gradient changes (Zürich 4.4.1)."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from pathlib import Path

from ..capture.terrain import Terrain
from ..emission.road import Road
from ..formats.tables.source import LayerSource
from ..models.attribute_roles import Role
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from . import courses
from .courses import Course
from .sections import Sections, course_of

_HEIGHT_ACCURACY = 0.2
"""In metres (Zürich 2.3.2.2). A smaller bump is no change of gradient."""
_SAMPLE = 5.0
Profile = Sequence[tuple[float, float]]
"""Distance and height."""


def cut_by_gradient(
    dataset_path: str | Path,
    target_path: Target,
    change: float = 2.0,
    *,
    shortest: float = 20.0,
    terrain: str | Path | LayerSource | None = None,
    selected: Collection[str] | None = None,
    version: str | None = None,
    job: Job | None = None,
) -> int:
    """`change` is in percentage points, `shortest` in metres. Returns the number of cuts.

    Without `terrain` only the heights of the vertices count, so a crest between two of them is not seen.
    """
    job, source = job or Job(), None if terrain is None else LayerSource.of(terrain)
    if not (change > 0 and shortest >= 1):
        raise InputError(tr("The change of gradient must be above 0, and the shortest section at least 1 m."))
    given = {"CHANGE": change, "SHORTEST": shortest, "DEM": source, "VERSION": version}
    with step("cutbygradient", dataset_path, target_path, job, given, [source.path] if source else []) as current:
        sections = Sections(current.dataset, version, selected)
        ground, roads = source and Terrain(source, current.dataset.epsg, job), list(sections.roads)
        for done, road in enumerate(roads):
            job.advance(done / len(roads))
            course: Course = course_of(road)
            if not course or not courses.has_heights(course):
                job.count(tr("Sections without heights, which were not cut"))
                continue
            if ground and not (road.is_yes(Role.BRIDGE) or road.is_yes(Role.TUNNEL)):
                course = _on_terrain(course, ground)
            profile = list(zip(courses.stations(course), (z for *_, z in course)))
            _cut(sections, road, [(profile[at][0], course[at]) for at in breaks(profile, change, shortest)])
        sections.write()
    return len(sections.roads) - len(roads)


def _on_terrain(course: Course, ground: Terrain) -> Course:
    """With a vertex every few metres, if the line lies on this terrain."""
    if any(abs((ground.height(x, y) or 0) - z) > _HEIGHT_ACCURACY for x, y, z in course):
        return course
    dense = [course[0]]
    for start, end in zip(course, course[1:]):
        along = courses.stations([start, end])
        count = int(along[-1] / _SAMPLE)
        places = (courses.vertex_at([start, end], along, along[-1] * at / count) for at in range(1, count))
        dense += [*((x, y, ground.height(x, y) or z) for x, y, z in places), end]
    return dense


def _cut(sections: Sections, road: Road, cuts: Sequence[tuple[float, tuple[float, float, float]]]) -> None:
    if not cuts:
        return
    parts = sections.cut(road, [distance for distance, _ in cuts])
    ends = [None, *(vertex for _, vertex in cuts), None]
    for part, start, end in zip(parts, ends, ends[1:]):
        first, *inner, last = course_of(part)
        sections.lay(part, [start or first, *inner, end or last])
        sections.set_gradient(part)
    text = tr("Sections whose gradient changed, but not their emission levels; calculate those again")
    sections.dataset.job.count(text, len(parts) * (road.get(Role.EMISSION) is not None))


def breaks(profile: Profile, change: float, shortest: float) -> list[int]:
    """Of the bends that stand out from the accuracy of heights, the least are dropped until all the rest count."""
    kept = _bends(profile)

    def weight(at: int) -> tuple[bool, float]:
        (s0, z0), (s1, z1), (s2, z2) = (profile[index] for index in kept[at - 1 : at + 2])
        if min(s1 - s0, s2 - s1) <= 0:
            return False, 0.0
        difference = 100 * abs((z2 - z1) / (s2 - s1) - (z1 - z0) / (s1 - s0))
        return difference > change and min(s1 - s0, s2 - s1) >= shortest, difference * min(s1 - s0, s2 - s1)

    while len(kept) > 2 and not weight(weakest := min(range(1, len(kept) - 1), key=weight))[0]:
        del kept[weakest]
    return kept[1:-1]


def _bends(profile: Profile) -> list[int]:
    kept, open_spans = {0, len(profile) - 1}, [(0, len(profile) - 1)]
    while open_spans:
        first, last = open_spans.pop()
        (s0, z0), (s1, z1) = profile[first], profile[last]
        slope = (z1 - z0) / (s1 - s0) if s1 > s0 else 0
        offs = ((abs(profile[at][1] - z0 - slope * (profile[at][0] - s0)), at) for at in range(first + 1, last))
        off, at = max(offs, default=(0.0, first))
        if off > _HEIGHT_ACCURACY:
            kept.add(at)
            open_spans += [(first, at), (at, last)]
    return sorted(kept)
