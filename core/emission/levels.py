"""The level correction K1, and an estimate of a road's emission from its traffic.

The estimate follows sonROAD 2004 without its gradient term. It serves to find slips and is never stored.
"""

from __future__ import annotations

import math

from ..models.attribute_roles import Role
from .road import Road
from .traffic import NOISY_SHARE, Flow, flow

# Rolling noise, propulsion noise, and the speed at which the latter begins to rise
_CAR, _NOISY = (7.3, 60.5, 44), (16.3, 74.7, 56)
_USUAL_SPEED = 50


def decibels(energy: float) -> float:
    return 10 * math.log10(energy)


def energy(level: float) -> float:
    return float(10 ** (level / 10))


def k1(vehicles: float, factor: float = 1) -> float:
    """LSV annex 3, no. 35. That Zürich's Faktor_K multiplies the vehicles is our reading."""
    counted = vehicles * factor
    return -5.0 if counted < 31.6 else decibels(counted / 100) if counted <= 100 else 0.0


def growth(before: float, after: float, factor: float = 1) -> float:
    """What a level gains when the vehicles an hour change, with the same mix and speed. It holds in every model."""
    return decibels(after / before) + k1(after, factor) - k1(before, factor)


def _energy_per_metre(vehicles: float, speed: float, kind: tuple[float, float, float]) -> float:
    rolling, propulsion, knee = kind
    one = energy(28.5) * (energy(rolling + 35 * math.log10(speed)) + energy(propulsion) * (1 + (speed / knee) ** 3.5))
    return float(one * vehicles / speed / 1000)


def estimate(road: Road, period: str, assume_usual: bool = False) -> float | None:
    """Estimate the sound power per metre in dB(A), with K1 and the road's corrections. None without traffic or speed.

    With `assume_usual`, 50 km/h and the LSV's share of noisy vehicles stand in where they are missing.
    """
    found = flow(road, period)
    if found and assume_usual:
        noisy = found.vehicles * NOISY_SHARE[period] / 100 if found.noisy is None else found.noisy
        found = Flow(found.vehicles, noisy, found.speed or _USUAL_SPEED, found.noisy_speed or _USUAL_SPEED)
    if found is None or found.noisy is None or not 0 <= found.noisy <= found.vehicles or not found.vehicles:
        return None
    if not found.speed or not found.noisy_speed or min(found.speed, found.noisy_speed) < 0:
        return None
    total = _energy_per_metre(found.vehicles - found.noisy, found.speed, _CAR)
    total += _energy_per_metre(found.noisy, found.noisy_speed, _NOISY)
    pavement = road.number(Role.PAVEMENT_CORRECTION)
    if pavement is None:
        pavement = road.roles.pavements.get(road.get(Role.PAVEMENT_CODE), 0)
    corrections = pavement + (road.number(Role.MODEL_CORRECTION, period) or 0)
    return decibels(total) + k1(found.vehicles, road.number(Role.K1_FACTOR) or 1) + corrections
