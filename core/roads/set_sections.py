"""Gives many sections the same values at once."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from ..capture.appending import Refused
from ..models.attribute_roles import Role
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from .filling import Filling, road_classes, targets
from .sections import Sections


def set_sections(
    dataset_path: str | Path,
    target_path: Target,
    values: Mapping[str, Any],
    *,
    selected: Collection[str] | None = None,
    version: str | None = None,
    only_empty: bool = False,
    complete: bool = False,
    job: Job | None = None,
) -> int:
    """`values` go by the attributes' names, those of the input data too. Returns how many sections changed.

    `selected` has object ids; without it, all sections are meant. `complete` derives the hourly figures from a
    daily traffic, or the reverse.
    """
    job = job or Job()
    given = {"VALUES": dict(values), "SECTIONS": selected and len(selected), "VERSION": version}
    with step("setsections", dataset_path, target_path, job, given) as current:
        sections = Sections(current.dataset, version, selected)
        count = fill_all(sections, sections.roads, values, complete, only_empty)
        sections.write()
        job.note(tr("{table}: objects updated: {count}.").format(table=sections.cls.name, count=count))
    return count


def fill_all(sections: Sections, roads: Any, values: Mapping[str, Any], complete: bool, only_empty: bool) -> int:
    for name in values:
        found = [target for cls in road_classes(sections.model) for target in targets([cls], name)]
        if not found or found[0].attribute.role is Role.NUMBERED_ID:
            text = tr("{table} has no attribute {attribute} that many sections can share.")
            raise InputError(text.format(table=sections.cls.name, attribute=name))
    # The emission model decides where the others go.
    first = {
        n: v
        for n, v in values.items()
        if any(t.attribute.role is Role.EMISSION_MODEL for t in targets([sections.cls], n))
    }
    filling = Filling(sections, {name: [value] for name, value in values.items()}, complete, only_empty)
    try:
        return sum(filling.fill(road, first) | filling.fill(road, values) for road in roads)
    except Refused as refusal:
        raise InputError(str(refusal)) from None
