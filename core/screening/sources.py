"""The roads of one state as sources of the free field."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..cadastre.view import View
from ..dataset.schema import FID
from ..emission.free_field import FreeField, power
from ..emission.road import Road, each_road
from ..emission.traffic import PERIODS
from ..models.attribute_roles import Role
from ..models.roles import roles_of
from ..roads.courses import has_heights
from ..roads.sections import course_of
from ..runtime.job import Job
from ..runtime.language import tr


class Sources:
    """`log` is told what was estimated or left out."""

    def __init__(self, view: View, log: Job) -> None:
        self._job, lines = view.dataset.job, view.model.by_name[roles_of(view.model).traffic.lines]
        self._all, self._heard = partial(each_road, view.dataset, view.where(lines)), set[int]()
        self.courses, self.is_estimated, powers = [], [], []
        for road in self._all():
            found, estimated = zip(*(power(road, period) for period in PERIODS))
            course = course_of(road)
            log.tally(tr("Sections in tunnels, which are silent"), road.is_yes(Role.TUNNEL))
            log.tally(tr("Sections without a level, for which the estimate from the traffic stands"), any(estimated))
            log.count(
                tr("Sections that lack a course, or both level and traffic, and so are silent"),
                None in found or not course,
            )
            if course and any(found):
                self._heard.add(road.line[FID])
                self.courses.append(course)
                self.is_estimated.append(any(estimated))
                powers.append([one or 0 for one in found])
        self.powers = np.array(powers, float).reshape(-1, len(PERIODS))
        self.has_heights = all(map(has_heights, self.courses))
        if not self.has_heights:
            log.note(tr("Not all sections have heights, so distances are taken in plan."))

    def roads(self) -> Iterator[Road]:
        """In the order of `courses`. They are read again, as they would take more memory than all the rest."""
        return (road for road in self._all() if road.line[FID] in self._heard)

    @cached_property
    def _in_plan(self) -> FreeField:
        return FreeField(self.courses, self.powers, False)

    @cached_property
    def _in_space(self) -> FreeField:
        return FreeField(self.courses, self.powers, True)

    def at(self, places: Any, enough: Any = None) -> Any:
        """The energy by period. A place without a height is reached in plan, and one without a position not at all.

        `enough` is as in `FreeField.at`.
        """
        found, is_placed = np.zeros((len(places), len(PERIODS))), np.abs(places[:, :2]).sum(axis=1) < 1e9
        is_raised = (
            is_placed & (np.nan_to_num(places[:, 2]) > 0) & (np.nan_to_num(places[:, 2]) < 1e4) & self.has_heights
        )
        for rows, in_space in ((is_raised, True), (is_placed & ~is_raised, False)):
            if rows.any():
                field = self._in_space if in_space else self._in_plan
                found[rows] = field.at(places[rows], self._job, None if enough is None else enough[rows])
        return found
