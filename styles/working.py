"""What the working styles of the models without an official one share."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ..core.runtime.language import mark
from .declaration import BLACK, MILLIMETRES, Expression, Part, Row, Stroke
from .levels import RAMP, step_label

OUTLINE = Stroke((80, 80, 80), 0.15, MILLIMETRES)
RAILWAY = (Stroke(BLACK, 1.1, MILLIMETRES), Stroke((255, 255, 255), 0.7, MILLIMETRES, dashes="dash"))
BARRIER = (Stroke(BLACK, 1.2, MILLIMETRES), Stroke((0, 170, 160), 0.9, MILLIMETRES))
# Each doubling of the traffic adds 3 dB.
_VEHICLES = (50, 100, 200, 400, 800, 1600, 3200)


def stepped_rows(
    value: Expression,
    limits: Sequence[int],
    unit: str,
    symbol: Callable[[int], tuple[Part, ...]],
    empty: tuple[Part, ...],
) -> tuple[Row, ...]:
    """From the highest step down, and then what has no value. A step includes its upper end."""

    def between(low: int | None, high: int | None) -> Expression:
        tests = [f"{sign} {limit}" for sign, limit in ((">", low), ("<=", high)) if limit is not None]
        return lambda layer: " AND ".join(f"({value(layer)}) {test}" for test in tests)

    rows = [
        Row(step_label(low, high) + unit, symbol(step), between(low, high))
        for step, (low, high) in enumerate(zip([None, *limits], [*limits, None]))
    ]
    return (*reversed(rows), Row(mark("no value"), empty, lambda layer: f"({value(layer)}) IS NULL"))


def traffic_rows(vehicles: Expression) -> tuple[Row, ...]:
    """Lines that get darker and wider with the vehicles in an hour."""

    def symbol(step: int) -> tuple[Part, ...]:
        width = 0.5 + 0.25 * step
        return Stroke((90, 90, 90), width + 0.3, MILLIMETRES), Stroke(RAMP[step], width, MILLIMETRES)

    return stepped_rows(vehicles, _VEHICLES, " /h", symbol, (Stroke((120, 120, 120), 0.5, MILLIMETRES, dashes="dot"),))
