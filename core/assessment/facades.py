"""A footprint's facades, the places in front of them, and the footprint that a point belongs to."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..cadastre.footprints import Footprints
from ..geometry.planar import PointCloud
from ..runtime.job import Job
from .buildings import Building, rings

OFFSET = 0.05
SHARED_WALL = 0.3
"""A wall counts as shared if another footprint lies this close in front of it."""
SHORTEST_FACADE = 1.0
_SAME_FACADE, _ROUNDED = math.radians(15), math.radians(50)
Edge = tuple[Any, Any]


def facades(area: Any) -> list[list[Edge]]:
    """Runs of edges that turn only slightly, so that a vertex in a straight or round wall does not split it."""
    found = []
    for corners in rings(area):
        edges = list(zip(corners, [*corners[1:], corners[0]]))
        bearings = [math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in edges]
        short = [math.dist(*edge) < SHORTEST_FACADE for edge in edges]
        turns = [abs(math.remainder(bearing - bearings[at - 1], math.tau)) for at, bearing in enumerate(bearings)]
        starts = [
            at for at, turn in enumerate(turns) if turn > (_ROUNDED if short[at] and short[at - 1] else _SAME_FACADE)
        ]
        # An outline that was traced from a raster has nothing but steps.
        starts = starts if starts and not all(short) else [0]
        found += [(edges + edges)[start:end] for start, end in zip(starts, [*starts[1:], starts[0] + len(edges)])]
    return found


def _candidates(area: Any, spacing: float) -> Iterator[tuple[float, ...]]:
    """Places on the walls, each with the direction that points outward and its facade's number."""
    for number, facade in enumerate(facades(area), 1):
        lengths = [math.dist(a, b) for a, b in facade]
        total = sum(lengths)
        count = math.ceil(total / spacing - 1e-6) if total >= SHORTEST_FACADE else 0
        at, walked = 0, 0.0
        for distance in ((position + 0.5) * total / count for position in range(count)):
            while walked + lengths[at] < distance:
                walked, at = walked + lengths[at], at + 1
            (ax, ay), (bx, by) = facade[at]
            dx, dy = (bx - ax) / lengths[at], (by - ay) / lengths[at]
            yield ax + dx * (distance - walked), ay + dy * (distance - walked), dy, -dx, number


def positions(buildings: Sequence[Building], roofs: Sequence[float], spacing: float, job: Job) -> list[Any]:
    """For each building, rows of east, north, facade, and the altitude up to which a neighbour hides the place."""
    by_building = []
    for building in buildings:
        job.advance()
        by_building.append(list(_candidates(building.area, spacing)))
    walls = np.array([wall for walls in by_building for wall in walls]).reshape(-1, 5)
    points, probes = (walls[:, :2] + distance * walls[:, 2:4] for distance in (OFFSET, SHARED_WALL))
    cloud, hidden = PointCloud(*np.concatenate([points, probes]).T), np.full(len(walls), -np.inf)
    for done, (building, roof) in enumerate(zip(buildings, roofs)):
        job.advance(done / len(buildings))
        inside = cloud.inside(building.area) % max(len(walls), 1)
        hidden[inside] = np.maximum(hidden[inside], roof)
    rows = np.column_stack([points.round(3), walls[:, 4], hidden])
    return list(np.split(rows, np.cumsum([len(walls) for walls in by_building])[:-1])) if buildings else []


def nearest_facades(buildings: Sequence[Building], footprints: Footprints, places: Any) -> tuple[Any, Any]:
    """Give for each place the position of the building that it stands beside, or -1, and the number of the facade."""
    positions = {building.fid: at for at, building in enumerate(buildings)}
    found = np.array([positions.get(fid, -1) for fid in footprints.fid.tolist()])[footprints.beside(places)]
    numbers, order = np.zeros(len(places), int), np.argsort(found, kind="stable")
    housed, firsts = np.unique(found[order], return_index=True)
    for at, near in zip(housed.tolist(), np.split(order, firsts[1:])):
        if at < 0:
            continue
        edges = np.array([(*a, *b, n) for n, facade in enumerate(facades(buildings[at].area), 1) for a, b in facade])
        along, offsets = edges[:, 2:4] - edges[:, :2], places[near, None, :2] - edges[:, :2]
        part = np.clip((offsets * along).sum(axis=2) / (along * along).sum(axis=1), 0, 1)
        numbers[near] = edges[np.linalg.norm(offsets - part[:, :, None] * along, axis=2).argmin(axis=1), 4]
    return found, numbers
