"""Which calculation an analysis of affected persons is of. It names neither a state nor a day."""

from __future__ import annotations

from typing import Any

from ..models.declaration import TID
from .basis import COUNTED_CALCULATIONS, Basis
from .timeline import Record, Timeline, today


def precedence(calculation: Record, timeline: Timeline, basis: Basis) -> tuple[Any, ...]:
    """Order the calculations that would give the same analysis; the least gives it.

    It is the one that the user named, or else that of the first state, and there the one that holds today.
    """
    is_named = calculation[TID] in (basis.get(COUNTED_CALCULATIONS) or ())
    day = timeline.day_of(calculation)
    # Of the past the latest comes first, and of the future the next.
    latest_first = [-ord(character) for character in day] if day < today() else list(map(ord, day))
    state = timeline.roles.analysis.rank(timeline.state_of(calculation))
    return not is_named, state, day != today(), day > today(), latest_first


def calculation_behind(analysis: Record, timeline: Timeline, basis: Basis) -> Record | None:
    """Find the calculation that an analysis fits. One of its own commune goes before any other."""
    roles = timeline.roles
    if not roles.commune:
        return None
    fitting = [one for one in timeline.calculations if all(one[n] == analysis[n] for n in roles.analysis.series)]
    stating = [one for one in fitting if one[roles.commune[0]] == analysis[roles.commune[0]]]
    return min(stating or fitting, key=lambda one: precedence(one, timeline, basis), default=None)
