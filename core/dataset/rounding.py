"""Rounding as INTERLIS tools do it: on the decimal digits as written, with halves going up."""

from __future__ import annotations

from decimal import ROUND_FLOOR, Decimal


def half_up(value: float, decimals: int) -> float:
    """60.05 gives 60.1, although the nearest binary number lies just below it; -0.05 gives 0.0."""
    if round(value, decimals) == value or value != value:
        return value + 0.0
    scaled = Decimal(repr(value)).scaleb(decimals) + Decimal("0.5")
    return float(scaled.to_integral_value(ROUND_FLOOR).scaleb(-decimals)) + 0.0
