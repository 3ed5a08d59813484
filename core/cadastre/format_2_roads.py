"""Holds the roads against the digests that format 2 recorded of them in `nc_sources`, when levels were loaded."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from ..dataset import blobs
from ..dataset.schema import FID, FORMAT_2_SOURCES
from ..dataset.store import Dataset
from ..emission.free_field import power
from ..emission.road import Road, each_road
from ..emission.traffic import PERIODS
from ..models.attribute_roles import Role
from ..models.declaration import TID
from .timeline import RULED, Timeline
from .view import View, view_of

_HEARD = (
    *(Role.DAILY, Role.VEHICLES, Role.NOISY_SHARE, Role.COUNT, Role.ROAD_TYPE, Role.SPEED, Role.LORRY_SPEED),
    *(Role.BUS_SPEED, Role.PAVEMENT_CORRECTION, Role.PAVEMENT_CODE, Role.EMISSION, Role.MODEL_CORRECTION),
    *(Role.K1_FACTOR, Role.GRADIENT, Role.TUNNEL, Role.BRIDGE, Role.TRAM),
)


def format_2_sections(dataset: Dataset) -> set[int]:
    """Find the sections whose facts have changed since rating levels were last loaded, but not their own levels."""
    if not dataset.columns(FORMAT_2_SOURCES):
        return set()
    timeline, changed, unchanged = Timeline(dataset), set(), set()
    query = "SELECT digest, shape, day, night FROM nc_sources WHERE calculation = ? AND until IS NULL"
    for calculation in timeline.calculations:
        rows = dataset.connection.execute(query, (calculation[TID],)).fetchall()
        if not rows or timeline.state_of(calculation) == RULED:
            continue
        digests, powers = {row[0] for row in rows}, {row[1:] for row in rows}
        for road, digest, shape_and_powers in format_2_roads(view_of(timeline, calculation)):
            has_levels = all(road.number(Role.EMISSION, period) is not None for period in PERIODS)
            if digest in digests:
                unchanged.add(road.line[FID])
            elif has_levels and shape_and_powers in powers:
                changed.add(road.line[FID])
    return changed - unchanged


def format_2_roads(view: View) -> Iterator[tuple[Road, str, tuple[Any, ...]]]:
    """Give each road with what format 2 would record of it: its digest, and its shape with its sound powers."""
    lines = view.model.by_name[view.timeline.roles.traffic.lines]
    heard = {cls.name: [a.name for a in cls.fields if a.role in _HEARD] for cls in view.model.classes}
    for road in each_road(view.dataset, view.where(lines)):
        values = [(name, road.values_of(cls).get(name)) for cls in road.classes for name in heard[cls.name]]
        shape = road.line[lines.geometry_column or ""]
        yield road, format_2_digest(shape, values), (shape, *(power(road, period)[0] or 0 for period in PERIODS))


def format_2_digest(shape: Any, values: Iterable[tuple[str, Any]]) -> str:
    """Give the digest of a road or a barrier."""
    course = np.round(blobs.vertices(shape) or [], 2).tolist()
    known = [(name, float(value) if isinstance(value, int) else value) for name, value in values if value is not None]
    return hashlib.sha256(ascii((course, known)).encode()).hexdigest()[:16]
