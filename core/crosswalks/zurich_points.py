"""What a conversion must know of Zürich's points beyond their attributes. It is derived afresh, never out of date."""

from __future__ import annotations

from array import array
from bisect import bisect_left
from typing import Any

from ..cadastre.basis import Basis
from ..cadastre.limit_values import LEVELS
from ..cadastre.working_columns import SENSITIVITY, has_values
from ..dataset.schema import FID
from ..models.zurich.roles import ROLES
from ..runtime.job import Job
from .source import Context, Source


class ZurichPoints:
    def __init__(self, context: Context) -> None:
        import numpy as np

        from ..cadastre.points import PointTable
        from ..results.classes import sensitivity_levels, zone_dates
        from ..results.main_source import main_sources, other_sources

        dataset, own = context.dataset, Basis(context.dataset)
        basis = own if context.basis is None else context.basis
        with context.job.part(0, 0):
            points = PointTable(dataset, ROLES)
        levels, is_known = sensitivity_levels(points, basis, Job())
        points.derived.update(main_sources(points, own, Job()))
        self.practice, self.is_derived_again = basis.practice, basis.gives_sensitivity
        # Format 1 kept no zones, only the level that they gave each point.
        is_format_1 = not own and SENSITIVITY in dataset.columns(ROLES.points.cls)
        self.has_sensitivity = bool(is_known.all()) or is_format_1 or has_values(dataset, ROLES.points.cls, SENSITIVITY)
        self._fids, self._generated = array("q", points.fid.tolist()), set(points.fid[points.is_generated].tolist())
        self._levels, self._others = np.where(is_known, levels, points[SENSITIVITY]), other_sources(points, ROLES.owner)
        self._dates = zone_dates(points, basis, self._levels)
        self._has_dates, self._has_others = (not np.equal(c, None).all() for c in (self._dates, self._others))

    def _row(self, point: Source) -> int:
        return bisect_left(self._fids, point.values[FID])

    def is_generated(self, point: Source) -> bool:
        return point.values[FID] in self._generated

    def sensitivity(self, point: Source) -> str | None:
        level = self._levels[self._row(point)]
        return level if level in LEVELS else None

    def zone_date(self, point: Source) -> Any:
        return self._dates[self._row(point)] if self._has_dates else None

    def other_source(self, point: Source) -> Any:
        return self._others[self._row(point)] if self._has_others else None
