"""Receivers in front of building facades, floor by floor (Zürich 3.3.3.2 and 4.4.3)."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import compress, product
from pathlib import Path
from typing import Any

import numpy as np

from ..cadastre.basis import BUILDINGS, BasisWriter
from ..cadastre.view import View
from ..cadastre.working_columns import BUILDING, FACADE
from ..capture.parents import chosen_parent
from ..dataset import blobs
from ..dataset.writer import DatasetWriter, unused
from ..models.declaration import TID
from ..models.roles import Points, roles_of
from ..results.recalculation import view_of
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from ..screening.limits import PLANNING, Zoning
from ..screening.sources import Sources
from .basis_layers import Source, paths_of, require
from .buildings import BELOW_ROOF, FIRST_HEIGHT, FLOOR_HEIGHT, Building, height_of, stored_buildings, take_buildings
from .facades import positions
from .register_join import join_registers

_MEASURES = ("spacing", "first_height", "floor_height", "height", "ground")


@dataclass(frozen=True)
class FacadeOptions:
    """Each `…_field` names a field of the buildings. The constant of the same name applies where that is empty."""

    spacing: float = 5.0
    first_height: float = FIRST_HEIGHT
    floor_height: float = FLOOR_HEIGHT
    height_field: str | None = None
    height: float | None = None
    ground_field: str | None = None
    ground: float | None = None
    terrain: Source | None = None
    egid_field: str | None = None
    address_field: str | None = None
    use_field: str | None = None
    calculation: str | None = None
    register: Source | None = None
    """The building register, for the EGID and the storeys."""
    addresses: Source | None = None
    surface: Source | None = None
    """A surface model, whose heights win over the field's."""
    storeys_field: str | None = None
    ground_use_field: str | None = None
    in_corridors: bool = False
    """Only buildings at which the screening can exceed the planning value."""


def facade_points(
    source: str | Path,
    target: Target = None,
    buildings: Source | None = None,
    *,
    job: Job | None = None,
    **options: Any,
) -> None:
    """Add points whose levels are empty, in place or in a copy at `target`. See `FacadeOptions`.

    The dataset remembers the buildings and the measures. Without `buildings` it takes the remembered ones, and keeps
    each remembered measure that is not given.
    """
    job, chosen = job or Job(), FacadeOptions(**options)
    parameters = {"BUILDINGS": buildings, **{name.upper(): value for name, value in options.items()}}
    with step(
        "facadepoints", source, target, job, parameters, paths_of(buildings, chosen.register, chosen.addresses)
    ) as current:
        dataset, basis, roles = current.dataset, current.basis, roles_of(current.dataset.model).points
        calculation = chosen_parent(dataset, roles.cls, roles.calculation, chosen.calculation)
        with job.part(0, 0.2):
            if buildings:
                take_buildings(basis, buildings, parameters)
        require(basis, BUILDINGS)
        join_registers(basis, chosen.register, chosen.addresses)
        chosen = _remembered(basis, chosen, keeps_earlier=not buildings)
        with job.part(0.2, 0.3):
            found = stored_buildings(basis, chosen.terrain, chosen.ground, chosen.height, chosen.surface, remember=True)
        if found and all(building.ground is None for building in found):
            message = tr(
                "The ground height is not known. Give a terrain raster, a field, a constant, or footprints with Z."
            )
            raise InputError(message)
        with job.part(0.3, 0.6):
            places = positions(found, [_roof(building, chosen) for building in found], chosen.spacing, job)
        standing = list(zip(found, places))
        if chosen.in_corridors:
            standing = _in_corridors(standing, basis, view_of(dataset, calculation))
        key = calculation[dataset.model.by_name[roles.cls].links[roles.calculation].key]
        dataset.add_column(roles.cls, BUILDING)
        dataset.add_column(roles.cls, FACADE, "INTEGER")
        before = dataset.count(roles.cls)
        with job.part(0.6, 1):
            dataset.add(roles.cls, _points(dataset, roles, key, standing, chosen))
        job.note(
            tr("Facade points added: {count}. Their levels are empty.").format(count=dataset.count(roles.cls) - before)
        )


def _remembered(basis: BasisWriter, chosen: FacadeOptions, keeps_earlier: bool) -> FacadeOptions:
    for name in _MEASURES:
        value, earlier = getattr(chosen, name), basis.get(name.upper())
        if keeps_earlier and earlier is not None and value == getattr(FacadeOptions, name):
            chosen = replace(chosen, **{name: earlier})
        basis.set(name.upper(), getattr(chosen, name))
    if min(chosen.spacing, chosen.floor_height) < 0.5:
        raise InputError(tr("The spacing and the floor height must be at least 0.5 m."))
    return chosen


def _roof(building: Building, chosen: FacadeOptions) -> float:
    """A neighbour of unknown height hides the whole wall."""
    height = height_of(building, chosen.first_height, chosen.floor_height)
    return math.inf if height is None or building.ground is None else building.ground + height


def _in_corridors(standing: list[tuple[Building, Any]], basis: BasisWriter, view: View) -> list[tuple[Building, Any]]:
    job, sizes = basis.dataset.job, [len(places) for _, places in standing]
    places = np.concatenate([np.empty((0, 4)), *(places for _, places in standing)])[:, :3] * (1, 1, 0)
    sources = Sources(view, job)
    if not sources.courses:
        raise InputError(tr("No section has a level or traffic, so there are no corridors."))
    with job.part(0, 0):
        is_over = (sources.at(places) > Zoning(basis, None, job).thresholds(places)[:, PLANNING]).any(axis=1)
    inside = np.bincount(np.repeat(np.arange(len(sizes)), sizes), is_over, len(sizes)) > 0
    job.tally(tr("Buildings outside the corridors of the screening, which get no points"), int((~inside).sum()))
    return list(compress(standing, inside))


@lru_cache(8)
def _prefix(calculation: Any) -> str:
    return hashlib.sha256(str(calculation).encode()).hexdigest()[:6]


def _name(x: float, y: float, floor: int | None) -> str:
    """From the place alone, so that it survives a new order of the buildings and never names another place."""
    return f"{round(x * 100)}_{round(y * 100)}_{floor or 0}"


def new_point(
    dataset: DatasetWriter,
    roles: Points,
    calculation: Any,
    building: Building | None,
    place: Sequence[float],
    floor: int | None,
    facade: int,
    taken: set[Any],
    key: str | None = None,
) -> dict[str, Any]:
    """Its id is added to `taken`. `key` saves asking the building for it."""
    cls, name = dataset.model.by_name[roles.cls], _name(place[0], place[1], floor)
    name = unused(name, taken) if name in taken else name
    taken.add(name)
    values = {
        TID: f"p{_prefix(calculation)}_{name}",
        cls.identifier: name,
        cls.geometry_column or "": blobs.point(dataset.epsg, place[0], place[1], round(place[2], 3)),
        roles.floor: None if floor is None else roles.floor_name(floor),
        roles.calculation: calculation,
    }
    if building is None:
        return {**values, **roles.unassessed, roles.place: roles.off_building[0]}
    values |= {roles.place: roles.facade, BUILDING: key or building.key, FACADE: facade, **building.values}
    if floor == 0 and building.ground_use:
        values[roles.use] = building.ground_use
    return values


def _points(
    dataset: DatasetWriter, roles: Points, calculation: Any, standing: list[tuple[Any, Any]], chosen: FacadeOptions
) -> Iterator[dict[str, Any]]:
    cls, job = dataset.model.by_name[roles.cls], dataset.job
    with job.part(0, 0):
        batches = dataset.batches(cls, [cls.identifier], f'"{roles.calculation}" = ?', [calculation])
        taken = {row[0] for rows in batches for row in rows}
    for done, (building, places) in enumerate(standing):
        job.advance(done / len(standing))
        places = places[places[:, 3] < _roof(building, chosen)].tolist()
        floors, key = _floors(building, chosen, job) if places else 0, building.key
        job.count(tr("Buildings without a free facade of 1 m or more"), not places)
        for (x, y, facade, hidden), floor in product(places, range(floors)):
            z = building.ground + chosen.first_height + floor * chosen.floor_height
            if _name(x, y, floor) in taken:
                job.tally(tr("Points that exist already and are left as they are"))
            elif z >= hidden + BELOW_ROOF - 1e-6:
                yield new_point(dataset, roles, calculation, building, (x, y, z), floor, int(facade), taken, key)


def _floors(building: Building, chosen: FacadeOptions, job: Job) -> int:
    if building.ground is None:
        job.count(tr("Buildings without points, as their ground height is not known"))
        return 0
    if building.height is None and building.storeys:
        job.tally(tr("Buildings that get a floor for each storey in the register"))
        return min(building.storeys, 100)
    if building.height is None:
        job.count(tr("Buildings of unknown height, which get the lowest floor only"))
        return 1
    if not chosen.first_height + BELOW_ROOF - 1e-6 <= building.height <= 300:
        job.count(tr("Buildings without points, as they are lower than the first point or higher than 300 m"))
        return 0
    return math.floor((building.height - BELOW_ROOF - chosen.first_height) / chosen.floor_height + 1e-6) + 1
