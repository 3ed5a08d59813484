"""The dominant point of each vertical stack and the maximum of each building (Zürich 4.4.3)."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..dataset import blobs
from ..dataset.output import changed_copy
from ..dataset.schema import FID
from ..dataset.writer import DatasetWriter
from ..errors import InputError
from ..job import Job
from ..language import tr
from ..models.declaration import TID
from ..models.roles import Points, roles_of
from .working_columns import EXCEEDANCE, building_of, derived_id

_DOMINANT, _MAXIMUM = "-dom", "-max"
Rank = tuple[float, ...]
"""Greater is worse. Its last number is the negative fid, so that the earlier of two equal points wins."""


def is_derived(point: Mapping[str, Any], roles: Points) -> bool:
    """Whether `dominant_points` made it, as a copy of another point. The tid tells, as it survives a delivery."""
    suffix = {roles.dominant: _DOMINANT, roles.building_maximum: _MAXIMUM}.get(point[roles.place])
    return bool(suffix) and str(point[TID]).endswith(suffix or "")


def dominant_points(source: str | Path, target: str | Path, *, job: Job | None = None) -> None:
    """Write a copy of the assessed dataset `source` with these points added. Those of an earlier run are replaced."""
    job = job or Job()
    with changed_copy(Path(source), Path(target), job) as dataset:
        roles = roles_of(dataset.model).points
        if not roles.dominant:
            raise InputError(tr("This model has no code for dominant points; only the Zürich model has."))
        if EXCEEDANCE not in dataset.columns(roles.cls):
            raise InputError(tr("The exceedance of the points is not known. Run 'Assess limit values' first."))
        with job.part(0, 0.6):
            dominant, maxima = _choose(dataset, roles)
        with job.part(0.6, 1):
            dataset.add(roles.cls, _copies(dataset, roles, dominant, maxima))
        job.note(
            tr("Dominant points: {stacks}. Building maxima: {buildings}.").format(
                stacks=len(dominant), buildings=len(maxima)
            )
        )


def _rank(point: Mapping[str, Any], roles: Points) -> Rank | None:
    """By exceedance of the immission limit. Points without one, such as rooms that are not sensitive, come last."""
    day, night, exceedance = point[roles.day], point[roles.night], point[EXCEEDANCE]
    if not (isinstance(day, float) and isinstance(night, float)):
        return None
    grade = roles.classes.grades.get(point[roles.classes.columns[0]], -1)
    return (exceedance is not None, exceedance or 0, grade, day, night, -point[FID])


def _choose(dataset: DatasetWriter, roles: Points) -> tuple[set[int], set[int]]:
    """The fids of the points to copy. A stack or building that has such a point of the user's own gets no other."""
    cls, job = dataset.model.by_name[roles.cls], dataset.job
    best: tuple[dict[Any, Rank], dict[Any, Rank]] = ({}, {})
    settled: set[Any] = set()
    earlier = []
    for point in dataset.objects(cls):
        vertex, rank = blobs.point_vertex(point[cls.geometry_column or ""]), _rank(point, roles)
        if is_derived(point, roles):
            earlier.append(point[FID])
        elif point[roles.place] in roles.off_building:
            job.count(tr("Points that are not on a building, and so have no dominant point"))
        elif vertex is None or rank is None:
            job.count(tr("Points without a position or a level, which were passed over"))
        else:
            building = building_of(point, roles)
            job.count(tr("Points that name no building, and so count for no building maximum"), building is None)
            stack = (point[roles.calculation], f"{vertex[0]:.2f} {vertex[1]:.2f}", "")
            keys = (stack, building and (point[roles.calculation], building))
            for key, ranks, own_code in zip(keys, best, (roles.dominant, roles.building_maximum)):
                if key and rank > ranks.get(key, ()):
                    ranks[key] = rank
                if point[roles.place] == own_code:
                    settled.add(key)
    dataset.delete(roles.cls, earlier)
    dominant, maxima = ({-int(rank[-1]) for key, rank in ranks.items() if key not in settled} for ranks in best)
    return dominant, maxima


def _copies(dataset: DatasetWriter, roles: Points, dominant: set[int], maxima: set[int]) -> Any:
    cls = dataset.model.by_name[roles.cls]
    for point in dataset.objects(cls):
        for fids, place, suffix in ((dominant, roles.dominant, _DOMINANT), (maxima, roles.building_maximum, _MAXIMUM)):
            if point[FID] in fids:
                name = derived_id(cls, point[cls.identifier], suffix)
                yield {**point, TID: f"{point[TID]}{suffix}", cls.identifier: name, roles.place: place}
