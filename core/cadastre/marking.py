"""Writes into the remarks where levels are in doubt, so that the doubt outlives a conversion or a merge."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Any

from ..dataset import blobs
from ..dataset.editor import batched
from ..dataset.schema import FID
from ..dataset.writer import DatasetWriter
from ..models.declaration import FeatureClass
from ..runtime.language import tr
from .basis import Box
from .calculation_marks import OVERRULING_LEVELS
from .timeline import Timeline


def mark_as_disputed(dataset: DatasetWriter, fids: Collection[int]) -> None:
    """Say in their calculations' remarks that other levels were known at some points. An earlier area is widened."""
    timeline, remarks = Timeline(dataset), {}
    areas, column = areas_of(timeline, fids), timeline.roles.remark
    for calculation in timeline.calculations:
        if found := areas.get(calculation[timeline.calculation_key]):
            remarks[calculation[FID]] = OVERRULING_LEVELS.added_to(calculation[column], *found)
    write_remarks(dataset, timeline.calculation_class, column, remarks)


def areas_of(timeline: Timeline, fids: Collection[int]) -> dict[Any, tuple[int, Box]]:
    """Give by the key of each calculation how many of some points it has, and the box around them."""
    dataset, roles, places = timeline.dataset, timeline.roles.points, defaultdict(list)
    columns = [roles.calculation, dataset.geometry_column(roles.cls) or ""]
    for some in batched(fids):
        for key, shape in dataset.rows_at(roles.cls, columns, some).values():
            if (place := blobs.position(shape))[0] is not None:
                places[key].append(place)
    areas: dict[Any, tuple[int, Box]] = {}
    for key, found in places.items():
        xs, ys = zip(*found)
        areas[key] = len(found), (math.floor(min(xs)), math.ceil(max(xs)), math.floor(min(ys)), math.ceil(max(ys)))
    return areas


def write_remarks(copy: DatasetWriter, cls: FeatureClass, column: str, remarks: Mapping[int, str | None]) -> None:
    """Write marked remarks. One that the mark has made too long loses its end, as the mark matters more."""
    room = cls.by_name[column].room
    copy.update(cls.name, [column], [(text and text[:room], fid) for fid, text in remarks.items()])
    if cut := sum(len(text or "") > room for text in remarks.values()):
        text = tr("{table}: remarks that lose their end in this output, to say that levels are stale: {count}.")
        copy.job.warn(text.format(table=cls.name, count=cut))
