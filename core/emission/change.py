"""What a road's emission is computed from, and by how much it changes when that does.

The facts are plain values by class and attribute, so that they can be stored as JSON.
"""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple

from .. import models
from ..models.attribute_roles import Role
from ..models.declaration import Attribute, Model
from ..models.roles import roles_of
from ..models.swiss import DB, PER_HOUR
from ..models.types import Number
from ..models.vehicles import main_category
from .levels import decibels, estimate, growth
from .road import Road, input_classes
from .traffic import TRAMS, flow, includes_trams

NOTICEABLE = 0.5
"""In decibels; 12 % more traffic. A smaller change makes no level stale."""
STEEPER = 2.0
"""In percentage points. The estimate has no term for the gradient, so a greater change counts whatever it gives."""
_SILENT, _ROUNDING = 0.0, 0.1

_COUNTS = (Role.DAILY, Role.VEHICLES, Role.COUNT)
_SPEEDS = (Role.SPEED, Role.LORRY_SPEED, Role.BUS_SPEED)
_CORRECTIONS = (Role.PAVEMENT_CORRECTION, Role.PAVEMENT_CODE, Role.MODEL_CORRECTION, Role.K1_FACTOR)
_KINDS = (Role.ROAD_TYPE, Role.EMISSION_MODEL)
_INPUTS = (*_COUNTS, Role.NOISY_SHARE, *_SPEEDS, *_CORRECTIONS, *_KINDS, Role.GRADIENT, Role.TRAM)

Facts = dict[str, dict[str, Any]]
ARRIVED_STALE = "arrived stale"
"""A key among recorded facts. The level was stale when they were recorded, so it does not follow from them."""


@cache
def inputs_of(model_name: str) -> dict[str, list[Attribute]]:
    """List by class the attributes that an emission level is computed from."""
    model = models.model(model_name)
    traffic, children = roles_of(model).traffic, input_classes(model)
    tables = [traffic.lines, *children, *([traffic.states.cls] if traffic.states else [])]

    def is_input(table: str, attribute: Attribute) -> bool:
        is_figure = isinstance(attribute.type, Number) and attribute.type.unit in (PER_HOUR, DB)
        return attribute.role in _INPUTS or (table in children and is_figure)

    return {table: [a for a in model.by_name[table].fields if is_input(table, a)] for table in tables}


def road_from(model: Model, facts: Facts) -> Road:
    """Make a road that has nothing but these facts."""
    traffic = roles_of(model).traffic
    version = facts.get(traffic.states.cls, {}) if traffic.states else {}
    inputs = {table: facts[table] for table in input_classes(model) if table in facts}
    return Road(model, dict(facts.get(traffic.lines, {})), version, inputs)


def completed(model: Model, facts: Facts, others: Facts) -> Facts:
    """Take from `others` the kinds of input that `facts` lack altogether.

    Writing down what was missing is no change.
    """
    attributes, found = inputs_of(model.name), {table: dict(values) for table, values in facts.items()}

    def named(roles: tuple[Role, ...]) -> list[tuple[str, str]]:
        return [(table, a.name) for table in attributes for a in attributes[table] if a.role in roles]

    def has(roles: tuple[Role, ...]) -> bool:
        return any(name in found.get(table, ()) for table, name in named(roles))

    # Without any traffic it is not known which pavement or tram the level was computed with either.
    kinds: list[tuple[Role, ...]] = [(role,) for role in (*_KINDS, Role.GRADIENT)] + [_SPEEDS]
    kinds += [(Role.NOISY_SHARE,)] if has(_COUNTS) else [_COUNTS, (Role.NOISY_SHARE,), _CORRECTIONS, (Role.TRAM,)]
    for roles in kinds:
        is_of_other_counts = roles == (Role.NOISY_SHARE,) and not has((Role.VEHICLES,))
        if has(roles) or is_of_other_counts:
            continue
        for table, name in named(roles):
            if name in others.get(table, ()):
                found.setdefault(table, {})[name] = others[table][name]
    return found


class Change(NamedTuple):
    """Of one period's emission."""

    decibels: float = 0.0
    """By the estimate from the traffic."""
    is_unknown: bool = False
    """Something changed that the estimate does not know, such as the gradient or the trams."""
    by_counts: float | None = 0.0
    """What the level gains in every emission model, if nothing but the counts changed. Otherwise None."""

    @property
    def matters(self) -> bool:
        return self.is_unknown or round(abs(self.decibels), 2) >= NOTICEABLE


def change_between(model: Model, before: Facts, after: Facts, period: str) -> Change:
    """Measure how the emission changes from one set of facts to another."""
    if before == after:
        return Change()
    old, new = road_from(model, completed(model, before, after)), road_from(model, completed(model, after, before))
    then, now = (estimate(road, period, assume_usual=True) or _SILENT for road in (old, new))
    is_unknown = ARRIVED_STALE in before or _differs_in_kind(old, new) or _differs_in_further_figures(old, new, period)

    first, second = flow(old, period), flow(new, period)
    by_counts = None
    if first == second and then == now and not is_unknown:
        by_counts = 0.0
    elif first and second and min(first.vehicles, second.vehicles) > 0 and not (is_unknown or includes_trams(new)):
        gain = growth(first.vehicles, second.vehicles, new.number(Role.K1_FACTOR) or 1)
        if first.speed == second.speed and abs(now - then - gain) < _ROUNDING:
            by_counts = gain
    return Change(now - then, is_unknown, by_counts)


def _differs_in_kind(old: Road, new: Road) -> bool:
    is_steeper = abs(abs(old.number(Role.GRADIENT) or 0) - abs(new.number(Role.GRADIENT) or 0)) > STEEPER
    has_other_model = old.emission_model != new.emission_model or old.get(Role.ROAD_TYPE) != new.get(Role.ROAD_TYPE)
    return is_steeper or has_other_model or includes_trams(old) != includes_trams(new)


def _differs_in_further_figures(old: Road, new: Road, period: str) -> bool:
    """Compare the trams, and the counts and corrections of the input data that have no role."""
    if includes_trams(new):
        trams = [
            sum(n for kind, n in road.counts(period).items() if main_category(kind) == TRAMS) for road in (old, new)
        ]
        if _is_other_count(*trams):
            return True
    for table in old.inputs.keys() & new.inputs.keys():
        for attribute in inputs_of(old.model.name)[table]:
            one, other = (road.inputs[table].get(attribute.name) for road in (old, new))
            if attribute.role or attribute.period not in ("", period):
                continue
            if not (isinstance(one, (int, float)) and isinstance(other, (int, float))):
                continue
            is_count = getattr(attribute.type, "unit", "") == PER_HOUR
            if _is_other_count(one, other) if is_count else abs(one - other) >= NOTICEABLE:
                return True
    return False


def _is_other_count(one: Any, other: Any) -> bool:
    return bool(abs(decibels(one / other)) >= NOTICEABLE if min(one, other) > 0 else one != other)
