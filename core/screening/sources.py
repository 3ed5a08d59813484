"""The roads of one state as sources of the free field."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from ..emission.free_field import FreeField, power
from ..emission.road import roads_of
from ..emission.traffic import PERIODS
from ..models.attribute_roles import Role
from ..models.roles import roles_of
from ..roads.courses import has_heights
from ..roads.sections import course_of
from ..runtime.job import Job
from ..runtime.language import tr
from ..states.view import View


class Sources:
    """`log` is told what was estimated or left out."""

    def __init__(self, view: View, log: Job) -> None:
        self._job, lines = view.dataset.job, view.model.by_name[roles_of(view.model).traffic.lines]
        self.roads, self.courses, self.is_estimated, powers = [], [], [], []
        for road in roads_of(view.dataset, view.where(lines)):
            found, estimated = zip(*(power(road, period) for period in PERIODS))
            course = course_of(road)
            log.tally(tr("Sections in tunnels, which are silent"), road.is_yes(Role.TUNNEL))
            log.tally(tr("Sections without a level, for which the estimate from the traffic stands"), any(estimated))
            log.count(
                tr("Sections that lack a course, or both level and traffic, and so are silent"),
                None in found or not course,
            )
            if course and any(found):
                self.roads.append(road)
                self.courses.append(course)
                self.is_estimated.append(any(estimated))
                powers.append([one or 0 for one in found])
        self.powers = np.array(powers, float).reshape(-1, len(PERIODS))
        self.has_heights = all(map(has_heights, self.courses))
        if not self.has_heights:
            log.note(tr("Not all sections have heights, so distances are taken in plan."))

    @cached_property
    def _in_plan(self) -> FreeField:
        return FreeField(self.courses, self.powers, False)

    def at(self, places: Any) -> Any:
        """The energy by period. A place without a height is reached in plan, and one without a position not at all."""
        found, is_placed = np.zeros((len(places), len(PERIODS))), np.abs(places[:, :2]).sum(axis=1) < 1e9
        is_raised = (
            is_placed & (np.nan_to_num(places[:, 2]) > 0) & (np.nan_to_num(places[:, 2]) < 1e4) & self.has_heights
        )
        if is_raised.any():
            found[is_raised] = FreeField(self.courses, self.powers, True).at(places[is_raised], self._job)
        if (is_flat := is_placed & ~is_raised).any():
            found[is_flat] = self._in_plan.at(places[is_flat] * (1, 1, 0), self._job)
        return found
