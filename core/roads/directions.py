"""Tells a row for each direction of travel from a repeated row, and adds two directions up."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from ..capture.appending import Refused
from ..checks.values import judge
from ..emission.road import Road
from ..emission.traffic_groups import FIGURE_ROLES, Figure, figure_of, fitted, mix_of
from ..formats.values import as_text
from ..models.attribute_roles import Role
from ..models.declaration import Attribute, Severity
from ..runtime.language import tr
from .filling import Entry
from .traffic_table import TrafficTable

_BOTH = (
    *("beide", "beiderichtungen", "querschnitt", "total", "summe", "alle", "both", "bothdirections", "all", "+/-", "±"),
    *("deuxsens", "lesdeux", "lesdeuxsens", "2sens", "entrambe", "entrambi", "totale"),
)
"""What a column of directions says of the whole cross-section, folded."""


def is_one_way(road: Road) -> bool:
    codes = [code for sense, code in road.roles.one_way.items() if sense]
    return road.get(Role.ONE_WAY) in codes


def rows_to_take(
    table: TrafficTable, road: Road, rows: Sequence[int], senses: Sequence[bool] | None, adds: bool
) -> list[int]:
    """Choose the one row that holds for a road, or the two to add up. Raises `Refused` with the doubt.

    `senses` says which way each row runs, where the way of matching tells it.
    """
    groups = _by_direction(table, rows, senses)
    is_named = [_is_one_direction(table.direction(group[0])) for group in groups]
    has_whole_road = any(table.direction(at) for at in rows) and not all(is_named)
    is_uniform = all(table.values(at) == table.values(group[0]) for group in groups for at in group)
    if not is_uniform or len(groups) > 2 or (len(groups) == 2 and has_whole_road):
        raise Refused(tr("Several rows with different values fit it."))
    if len(groups) == 2:
        if is_one_way(road) or road.is_yes(Role.SEPARATED):
            raise Refused(tr("It has a row for each direction, but may carry only one of them."))
        if not adds:
            raise Refused(tr("It has a row for each direction. Choose 'Add up the rows of the two directions'."))
    elif is_named[0] and not is_one_way(road):
        raise Refused(tr("Its row is for one direction, and the other is missing."))
    elif not table.direction(rows[0]) and (column := table.telling_apart(rows)):
        text = tr(
            "Its rows have the same traffic, but differ in {column}. Map that column to 'direction' if it is one, "
            "or else to nothing."
        )
        raise Refused(text.format(column=column))
    return [group[0] for group in groups]


def _is_one_direction(name: str) -> bool:
    return bool(name) and name not in _BOTH


def _by_direction(table: TrafficTable, rows: Sequence[int], senses: Sequence[bool] | None) -> list[list[int]]:
    """Group rows by the direction that they name, or else by the way that they run."""
    keys: Sequence[Any] = [table.direction(at) for at in rows]
    if not any(keys):
        keys = senses or _senses_by_ends(table, rows)
    groups = defaultdict(list)
    for at, key in zip(rows, keys):
        groups[key].append(at)
    return list(groups.values())


def _senses_by_ends(table: TrafficTable, rows: Sequence[int]) -> list[bool | None]:
    """Tell the way of each row that another one runs back along, from its end to its start."""
    if len(rows) == 1:
        return [None]
    ends = [table.ends(at) for at in rows]
    known = set(ends)
    return [one[0] < one[1] if one and one[::-1] in known else None for one in ends]


def added(first: Sequence[Entry], second: Sequence[Entry]) -> list[Entry]:
    """Add two directions up: counts add, shares are weighted, and all else must agree. Raises `Refused`."""
    sides = [{entry.attribute.name: entry for entry in entries} for entries in (first, second)]
    figures = [{figure_of(entry.attribute): entry.value for entry in side.values()} for side in sides]
    whole = []
    for name, entry in {**sides[0], **sides[1]}.items():
        attribute, values = entry.attribute, [side[name].value for side in sides if name in side]
        if attribute.role in FIGURE_ROLES and len(values) == 1:
            raise Refused(tr("Only one of its two directions has {attribute}.").format(attribute=name))
        if attribute.role in (Role.DAILY, Role.VEHICLES, Role.COUNT):
            value = _sum(attribute, values)
        elif values[0] == values[-1]:
            value = values[0]
        elif attribute.role is Role.NOISY_SHARE and (weights := _weights(figures, attribute.period)):
            value = fitted(attribute, (values[0] * weights[0] + values[1] * weights[1]) / sum(weights))
        else:
            text = tr("Its two directions differ in {attribute}: {first} and {second}.")
            raise Refused(text.format(attribute=name, first=as_text(values[0]), second=as_text(values[1])))
        whole.append(entry._replace(value=value))
    return whole


def _sum(attribute: Attribute, values: Sequence[float]) -> Any:
    total = fitted(attribute, sum(values))
    for fault in judge(attribute, total):
        if fault.severity is Severity.ERROR:
            raise Refused(fault.text)
    return total


def _weights(sides: Sequence[Mapping[Figure, float]], period: str) -> list[float]:
    """Give the vehicles of each direction: by the hour, by category or by the day. It is empty if there are none."""
    hourly = [side.get(Figure(Role.VEHICLES, period), 0) for side in sides]
    by_category = [sum(mix_of(side, period).values()) for side in sides]
    daily = [side.get(Figure(Role.DAILY), 0) for side in sides]
    return next((weights for weights in (hourly, by_category, daily) if any(weights)), [])
