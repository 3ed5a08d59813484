"""The step that gives each point its limit-value class."""

from __future__ import annotations

from pathlib import Path

from ..cadastre.basis import DAY_NIGHT, ZONES
from ..models.roles import roles_of
from ..results.steps import Target, step
from ..runtime.job import Job
from .basis_layers import Source, paths_of, require
from .sensitivity import fallback_of, take_zones


def assess(
    source: str | Path,
    target: Target = None,
    zones: Source | None = None,
    zone_field: str | None = None,
    *,
    fallback_level: str | None = None,
    whole_decibels: bool = False,
    planning_value_applies: bool = False,
    business_at_night: bool = False,
    job: Job | None = None,
) -> None:
    """Give every point its class, in place or in a copy at `target`. The dataset remembers zones and choices.

    Without `zones` it takes the remembered ones, and keeps each remembered choice that is not given.
    """
    choices = {
        "FALLBACK_LEVEL": fallback_of(fallback_level),
        "WHOLE_DECIBELS": whole_decibels or None,
        "PLANNING_VALUE": planning_value_applies or None,
        "BUSINESS_AT_NIGHT": business_at_night or None,
    }
    parameters = {"ZONES": zones, "ZONE_FIELD": zone_field, **choices}
    with step("assess", source, target, job or Job(), parameters, paths_of(zones)) as current:
        roles_of(current.dataset.model)
        if zones:
            take_zones(current.basis, zones, zone_field)
        for name, value in choices.items():
            if zones or value:
                current.basis.set(name, value)
        if not current.basis.gives_sensitivity:
            require(current.basis, ZONES)
        current.basis.keep(DAY_NIGHT)
        current.refresh()
