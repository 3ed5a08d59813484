"""What the two Swiss models share: coordinate domains, units, and rules against slips."""

from ..runtime.language import mark
from .declaration import Rule, Severity
from .types import Number

LV95, LV03 = 2056, 21781
# CHBase, Coord3
LV95_EXTENT = ((2460000.0, 2870000.0), (1045000.0, 1310000.0), (-200.0, 5000.0))

DB = "dB(A)"
PER_HOUR = mark("veh/h")
PER_DAY = mark("veh/day")


DAY_HOURS, NIGHT_HOURS = 16, 8


def night_above_day(day: str, night: str, kind: Number) -> Rule:
    """A level out of range has a finding of its own."""
    message = "The level is higher by night than by day. Are the two swapped?"
    return Rule(
        "night-above-day",
        Severity.WARNING,
        night,
        f'"{night}" > "{day}" AND "{day}" >= 0 AND "{night}" <= {kind.maximum}',
        message,
    )


def traffic_mismatch(daily: str, day: str, night: str, unless: str = "") -> Rule:
    """`day` and `night` are expressions for the vehicles in an hour."""
    gap = f'abs({DAY_HOURS} * ({day}) + {NIGHT_HOURS} * ({night}) - "{daily}") > "{daily}" / 10.0 + 0.000001'
    message = "The daily traffic and the hourly traffic (16 hours of day, 8 of night) differ by more than a tenth."
    return Rule("traffic-mismatch", Severity.WARNING, daily, f"NOT ({unless}) AND {gap}" if unless else gap, message)
