"""Unofficial working styles: any level in steps of 5 dB, with labels."""

from __future__ import annotations

from collections.abc import Callable

from .declaration import MILLIMETRES, Colour, Expression, Marker, Part, Row, Stroke, Style, Tip

# From quiet to loud, darkening steadily, so that the order survives grey print and colour blindness.
RAMP = (
    (255, 255, 204),
    (255, 237, 160),
    (254, 210, 110),
    (254, 170, 70),
    (250, 120, 55),
    (235, 65, 40),
    (195, 15, 35),
    (135, 0, 60),
    (70, 0, 90),
)


def _between(attribute: str, low: float | None, high: float | None) -> Expression:
    limits = [(sign, limit) for sign, limit in ((">", low), ("<=", high)) if limit is not None]
    return lambda layer: " AND ".join(f"{layer.number(attribute)} {sign} {limit}" for sign, limit in limits)


def step_label(low: int | None, high: int | None) -> str:
    return f"≤ {high}" if low is None else f"> {low}" if high is None else f"> {low} – {high}"


def by_level(
    style_id: str,
    cls: str,
    attribute: str,
    lowest: int,
    symbol: Callable[[Colour], tuple[Part, ...]],
    tips: tuple[Tip, ...],
) -> Style:
    """A step includes its upper end, as a limit value is exceeded only by a greater level."""
    limits = [None, *range(lowest, lowest + 5 * (len(RAMP) - 1), 5), None]
    rows = []
    for colour, low, high in zip(RAMP, limits, limits[1:]):
        rows.append(Row(f"{step_label(low, high)} dB(A)", symbol(colour), _between(attribute, low, high)))
    return Style(
        style_id,
        cls,
        tuple(reversed(rows)),
        needs=(attribute,),
        tips=tips,
        label=lambda layer: f"format_number({layer.number(attribute)}, 1, 'C')",
        label_limit=2500,
    )


def point_symbol(colour: Colour) -> tuple[Part, ...]:
    return (Marker(colour, 2.2, MILLIMETRES, outline=0.15),)


def line_symbol(colour: Colour) -> tuple[Part, ...]:
    return Stroke((90, 90, 90), 1.4, MILLIMETRES), Stroke(colour, 1.1, MILLIMETRES)


def level_styles(
    model: str,
    points: tuple[str, str, str],
    lines: tuple[str, str, str],
    point_tips: tuple[Tip, ...],
    line_tips: tuple[Tip, ...],
) -> list[Style]:
    """`points` and `lines` each name a class, its level by day and its level by night."""
    return [
        style
        for period, at in (("day", 1), ("night", 2))
        for style in (
            by_level(f"{model}_point_levels_{period}", points[0], points[at], 40, point_symbol, point_tips),
            by_level(f"{model}_line_levels_{period}", lines[0], lines[at], 55, line_symbol, line_tips),
        )
    ]
