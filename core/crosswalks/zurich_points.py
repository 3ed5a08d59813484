"""What a conversion must know of Zürich's points beyond their attributes. It is derived afresh, never out of date."""

from __future__ import annotations

from array import array
from bisect import bisect_left
from typing import Any

from ..cadastre.basis import Basis
from ..cadastre.limit_values import Practice
from ..cadastre.working_columns import SENSITIVITY, has_values
from ..dataset.schema import FID
from ..models.zurich.roles import ROLES
from ..runtime.job import Job
from . import parameters as given
from .source import Context, Source


class ZurichPoints:
    def __init__(self, context: Context) -> None:
        import numpy as np

        from ..cadastre.houses import holding_points
        from ..cadastre.points import PointTable
        from ..cadastre.verdicts import Verdicts
        from ..results.main_source import main_sources, other_sources

        dataset, own = context.dataset, Basis(context.dataset)
        basis = own if context.basis is None else context.basis
        with context.job.part(0, 0):
            points = PointTable(dataset)
        self._verdicts = verdicts = Verdicts(points, basis)
        points.derived.update(main_sources(points, own, Job()))
        self.practice, self.is_derived_again = basis.practice, basis.gives_sensitivity
        self._is_rounding_given = context.given.get(given.WHOLE_DECIBELS.name) is not None
        # Format 1 kept no zones, only the level that they gave each point.
        is_format_1 = not own and SENSITIVITY in dataset.columns(ROLES.points.cls)
        is_known = bool(verdicts.zoning.is_decided.all())
        self.has_sensitivity = (
            is_known or basis.gives_sensitivity or is_format_1 or has_values(dataset, ROLES.points.cls, SENSITIVITY)
        )

        self._fids, self._generated = array("q", points.fid.tolist()), set(points.fid[points.is_generated].tolist())
        self._holds = bytes(holding_points(context.view, points))
        self._others, self._dates = other_sources(points, ROLES.owner), verdicts.zoning.published
        self._has_dates, self._has_others = (not np.equal(c, None).all() for c in (self._dates, self._others))

    def _row(self, point: Source) -> int:
        return bisect_left(self._fids, point.values[FID])

    def is_generated(self, point: Source) -> bool:
        return point.values[FID] in self._generated

    def holds(self, point: Source) -> bool:
        """Tell whether a point is in the chosen state, and copies no other."""
        return bool(self._holds[self._row(point)])

    def sensitivity(self, point: Source) -> str | None:
        level: str | None = self._verdicts.sensitivity[self._row(point)]
        return level

    def is_decided(self, point: Source) -> bool:
        """Tell whether the basis or the user says which sensitivity level a point has, if only that it has none."""
        return bool(self._verdicts.zoning.is_decided[self._row(point)])

    def practice_at(self, point: Source) -> Practice:
        """Give the practice by which the point was judged, with the rounding of the conversion if that names one."""
        practice = self._verdicts.of(self._row(point)).practice
        return practice._replace(whole_decibels=self.practice.whole_decibels) if self._is_rounding_given else practice

    def zone_date(self, point: Source) -> Any:
        return self._dates[self._row(point)] if self._has_dates else None

    def other_source(self, point: Source) -> Any:
        return self._others[self._row(point)] if self._has_others else None
