"""The day that results count for, if they come after a new version has begun or are made for a day to come."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from ..cadastre.same_run import has_come_back
from ..cadastre.since_export import Export, GivenScene
from ..cadastre.succession import has_levels, opening_version
from ..cadastre.timeline import CURRENT, Record, Timeline, today
from ..cadastre.view import View, shown_day
from ..runtime.language import as_caution, tr


class DaysOfResults:
    """Its records are calculations, or versions if the results are not `of_points`."""

    def __init__(self, timeline: Timeline, of_points: bool) -> None:
        self._timeline, self._of_points = timeline, of_points
        self._key = timeline.calculation_key if of_points else timeline.version_key
        self._fingerprint = cache(lambda state: GivenScene.of(View(timeline.dataset, state)).fingerprint)

    def of_return(self, record: Record, exported: str, fingerprint: str) -> str:
        """Give the day for the results of an export that was made for its own day.

        If a new version has begun since and still has the exported roads, they are meant for today. That is not so if
        results of that export came before it, as these only correct them.
        """
        timeline, state = self._timeline, self._timeline.state_of(record)
        then, now = (timeline.versions_holding(state, day) for day in (exported, today()))
        if today() <= exported or then == now:
            return exported
        is_first_run = not has_come_back(timeline.dataset, Export(state, exported, fingerprint, set()))
        is_for_today = is_first_run and self._fingerprint(state) == fingerprint
        if self._of_points and self._concern(record, [one for one in now if one not in then]):
            self._warn_if_late(record, exported, is_for_today)
        return today() if is_for_today else exported

    def warn_if_early(self, record: Record, day: str) -> None:
        """Say if levels for a day to come replace those of today, as no version begins in between."""
        timeline = self._timeline
        if day <= today() or timeline.state_of(record) != CURRENT:
            return
        if not self._of_points:
            first_day = timeline.first_day(record)
        elif version := opening_version(timeline, record, day):
            first_day = timeline.first_day(version)
        else:
            first_day = timeline.start_of(record)
        if first_day <= today() and (not self._of_points or has_levels(timeline, record)):
            text = tr(
                "These levels are for {day}, but {id} has no new version by then. So they replace those of today and "
                "of earlier days. If that is not meant, undo this and make the version first."
            )
            self._warn(text, day, record)

    def _concern(self, calculation: Record, versions: Sequence[Record]) -> bool:
        """Tell whether one of some versions is of a calculation's owner, or shares it with an earlier one."""
        is_shared = opening_version(self._timeline, calculation, today()) in versions
        return is_shared or any(self._timeline.belongs_to(calculation, one) for one in versions)

    def _warn_if_late(self, calculation: Record, exported: str, is_for_today: bool) -> None:
        """Say which levels late results replace, unless the new version has none of its own yet and gets them."""
        timeline = self._timeline
        if is_for_today:
            replaced = [one for one in timeline.later_than(calculation) if timeline.holds(one, today())]
            text = tr(
                "These results were exported on {day}, before the version of today began. They replace the levels of "
                "{id}, which may be newer."
            )
        else:
            replaced = [calculation]
            text = tr(
                "These results were exported on {day}, before the version of today began. They replace the levels of "
                "{id} for that day and earlier ones. If they are meant for today, undo this and export again."
            )
        for one in replaced:
            if has_levels(timeline, one):
                self._warn(text, exported, one)

    def _warn(self, text: str, day: str, record: Record) -> None:
        self._timeline.dataset.job.warn(as_caution(text.format(day=shown_day(day), id=record[self._key])))
