"""The limits that the screening holds the free field against: by the zones of the basis, or of one level."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np

from ..cadastre.arrays import each, objects
from ..cadastre.basis import ZONES, Basis
from ..cadastre.limit_values import LEVELS, limits, read_level
from ..cadastre.sensitivity import sensitivity_at
from ..emission.levels import energy
from ..geometry.planar import stored_area
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr

PLANNING, IMMISSION = 0, 1
CODES = ("PW", "IGW")
_USUAL = "II"


def threshold(level: str, which: int) -> Any:
    """The energies by day and by night, for dwellings."""
    return np.array([energy(limits(level, is_night)[which]) for is_night in (False, True)])


class Zoning:
    def __init__(self, basis: Basis, chosen: str | None, log: Job) -> None:
        if chosen and not read_level(chosen):
            raise InputError(tr("{value} is not a sensitivity level.").format(value=chosen))
        self._basis, self._is_chosen = basis, bool(chosen)
        self.elsewhere = read_level(chosen) or basis.get("FALLBACK_LEVEL") or None
        """The level outside the zones."""
        self.areas: dict[str, list[Any]] = defaultdict(list)
        for level, shape in () if chosen else basis.rows(ZONES, ("level", "shape")) if basis.origin(ZONES) else ():
            if level in LEVELS:
                self.areas[level].append(stored_area(shape))
        if not self.areas and not self.elsewhere:
            self.elsewhere = _USUAL
            log.warn(tr("There are no zones, so sensitivity level {level} is assumed.").format(level=_USUAL))

    def thresholds(self, places: Any, set_levels: Any = None) -> Any:
        """Give the energies by place, limit and period. Where no level applies, they are infinite.

        `set_levels` are those that the user has set for the places. A chosen level wins over them too.
        """
        levels = objects([self.elsewhere] * len(places))
        if not self._is_chosen:
            zoning = sensitivity_at(self._basis, places, set_levels)
            levels = np.where(zoning.is_decided, zoning.levels, levels)
        ranks = each(lambda level: LEVELS.index(level) if level else len(LEVELS), levels, kind=int)
        known = [[threshold(level, which) for which in (PLANNING, IMMISSION)] for level in LEVELS]
        return np.array([*known, np.full((2, 2), np.inf)])[ranks]
