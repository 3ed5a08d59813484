"""Receivers in front of building facades, floor by floor (Zürich 3.3.3.2 and 4.4.3)."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain, compress, count, product
from pathlib import Path
from typing import Any

import numpy as np

from ..cadastre.basis import BUILDINGS, BasisWriter
from ..cadastre.footprints import Footprints, key_of
from ..cadastre.stale_levels import of
from ..cadastre.succession import Continuation
from ..cadastre.taken import Taken
from ..cadastre.timeline import RULED, Record, Timeline
from ..cadastre.view import View, view_of
from ..cadastre.working_columns import BUILDING, FACADE, FOOTPRINT_MARK
from ..capture.cells import parameter_value
from ..capture.parents import chosen_parent
from ..dataset import blobs
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..models.roles import Points, roles_of
from ..models.types import Date
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from ..screening.limits import PLANNING, Zoning
from ..screening.sources import Sources
from .basis_layers import Source, paths_of, require
from .buildings import BELOW_ROOF, FIRST_HEIGHT, FLOOR_HEIGHT, Building, height_of, stored_buildings
from .earlier_points import EarlierPoints
from .facades import positions
from .footprint_changes import Given, first_day_of_changes, give_footprints
from .inherited_facts import inherit_facts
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
    replace_all: bool = False
    """The footprints replace all that the basis has. Otherwise they are added."""
    day: str | None = None
    """The points are for the version that holds then; by default today."""


def facade_points(
    source: str | Path,
    target: Target = None,
    buildings: Source | None = None,
    *,
    job: Job | None = None,
    **options: Any,
) -> None:
    """Make the points of some footprints, in place or in a copy at `target`. See `FacadeOptions`.

    New points have empty levels. Those that are there keep theirs and follow their footprints, or go with them.
    The dataset remembers the buildings and the measures. Without `buildings` it takes the remembered ones, and keeps
    each remembered measure that is not given.
    """
    job, chosen = job or Job(), FacadeOptions(**options)
    parameters = {"BUILDINGS": buildings, **{name.upper(): value for name, value in options.items()}}
    inputs = paths_of(buildings, chosen.register, chosen.addresses)
    with step("facadepoints", source, target, job, parameters, inputs) as current:
        dataset, basis, roles = current.dataset, current.basis, roles_of(current.dataset.model).points
        day = parameter_value("DAY", Date(), chosen.day)
        calculation = chosen_parent(dataset, roles.cls, roles.calculation, chosen.calculation, day)
        calculation, timeline = dict(Continuation(dataset).of(calculation, day)), Timeline(dataset)
        basis.read_again()
        day, key = timeline.day_of_footprints(calculation), calculation[timeline.calculation_key]
        for name, kind in ((BUILDING, "TEXT"), (FACADE, "INTEGER"), (FOOTPRINT_MARK, "TEXT")):
            dataset.add_column(roles.cls, name, kind)
        earlier = EarlierPoints(dataset, key, _footprints_before(basis, key, day))

        given = None
        if buildings:
            with job.part(0, 0.2):
                since = first_day_of_changes(timeline, calculation)
                _keep_constants(basis, chosen)
                given = give_footprints(basis, buildings, parameters, chosen.replace_all, since)
        require(basis, BUILDINGS)
        join_registers(basis, chosen.register, chosen.addresses, day)
        chosen = _remembered(basis, chosen, keeps_earlier=not buildings)
        with job.part(0.2, 0.3):
            found = stored_buildings(basis, chosen.terrain, chosen.ground, chosen.height, chosen.surface, True, day)
        meant = {house.fid for house in _meant(found, given, earlier, timeline, calculation)}
        if meant and all(house.ground is None for house in found if house.fid in meant):
            raise InputError(
                tr("The ground height is not known. Give a terrain raster, a field, a constant, or footprints with Z.")
            )
        with job.part(0.3, 0.6):
            places = positions(found, [_roof(house, chosen) for house in found], chosen.spacing, job)
        standing = [(house, at) for house, at in zip(found, places) if house.fid in meant]
        if chosen.in_corridors:
            standing = _in_corridors(standing, basis, view_of(timeline, calculation))

        first_new, is_ruling = dataset.next_fid(roles.cls), timeline.state_of(calculation) == RULED
        with job.part(0.6, 1):
            dataset.add(roles.cls, _points(dataset, key, standing, chosen, earlier))
        added, footprints = dataset.next_fid(roles.cls) - first_new, Footprints(basis, day)
        inherit_facts(dataset, key, first_new, footprints)
        # A ruling stays where and as it was given.
        if not is_ruling:
            earlier.write()
            gone = {key_of(*area.centroid.coords[0]) for area in given.replaced} if given else earlier.remembering()
            renewed = [(house, _roof(house, chosen)) for house, _ in standing if house.ground is not None]
            names = {house.key for house in found}
            earlier.remove_obsolete(renewed, names, None if chosen.replace_all else gone, footprints, chosen.spacing)
        job.note(tr("Facade points added: {count}. Their levels are empty.").format(count=added))


def _footprints_before(basis: BasisWriter, calculation: Any, day: str) -> dict[str, Building]:
    """Read the footprints by their names, if the calculation has points that do not remember what they took."""
    roles = roles_of(basis.dataset.model).points
    where = sql(
        "$link = ? AND $made NOT NULL AND $mark IS NULL", link=roles.calculation, made=BUILDING, mark=FOOTPRINT_MARK
    )
    if not basis.dataset.fids_where(roles.cls, where, [calculation]):
        return {}
    with basis.dataset.job.part(0, 0):
        return {house.key: house for house in stored_buildings(basis, day=day)}


def _meant(
    found: list[Building], given: Given | None, earlier: EarlierPoints, timeline: Timeline, calculation: Record
) -> list[Building]:
    """Pick the houses that get points: those of the layer, or else all but those of another commune's calculation."""
    if given:
        return [house for house in found if house.fid in given.fids]
    roles, day = timeline.roles, timeline.day_of(calculation)
    neighbours = [
        one
        for one in timeline.calculations_holding(timeline.state_of(calculation), day)
        if timeline.owner_of(one)[0] == timeline.owner_of(calculation)[0]
        and timeline.owner_of(one) != timeline.owner_of(calculation)
    ]
    if not neighbours:
        return found
    template = "SELECT DISTINCT $made FROM $table WHERE $theirs"
    query = sql(template, made=BUILDING, table=roles.points.cls, theirs=of(timeline, neighbours))
    theirs = {name for (name,) in timeline.dataset.connection.execute(query)} - earlier.footprints
    meant = [house for house in found if house.key not in theirs]
    text = tr("Buildings that have their points in the calculation of another commune")
    timeline.dataset.job.tally(text, len(found) - len(meant))
    return meant


def _keep_constants(basis: BasisWriter, chosen: FacadeOptions) -> None:
    """Write the remembered ground and height into the stored footprints, if a new layer comes with different ones."""
    for name, lacking in (("ground", "ground IS NULL"), ("height", "height IS NULL AND coalesce(storeys, 0) = 0")):
        earlier = basis.get(name.upper())
        if earlier is not None and earlier != getattr(chosen, name):
            fids = basis.dataset.fids_where(BUILDINGS.table, lacking)
            basis.dataset.update(BUILDINGS.table, [name], [(earlier, fid) for fid in fids])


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
    name = next(free for free in chain([name], (f"{name}_{n}" for n in count(2))) if free not in taken)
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


def taken_ids(dataset: DatasetWriter, calculation: Any) -> set[Any]:
    """Read the ids that a new point must not have: those of its calculation, and in the federal model all (H7)."""
    roles = roles_of(dataset.model)
    cls = dataset.model.by_name[roles.points.cls]
    where = (sql("$link = ?", link=roles.points.calculation), [calculation]) if roles.state else ("1", [])
    with dataset.job.part(0, 0):
        return {row[0] for rows in dataset.batches(cls, [cls.identifier], *where) for row in rows}


def _points(
    dataset: DatasetWriter,
    calculation: Any,
    standing: list[tuple[Building, Any]],
    chosen: FacadeOptions,
    earlier: EarlierPoints,
) -> Iterator[dict[str, Any]]:
    """Make the points that are due and not there. Those that are there are told to follow."""
    roles, job, taken = roles_of(dataset.model).points, dataset.job, taken_ids(dataset, calculation)
    followed = set()
    for done, (building, places) in enumerate(standing):
        job.advance(done / len(standing))
        places = places[places[:, 3] < _roof(building, chosen)].tolist()
        floors, key = _floors(building, chosen, job) if places else 0, building.key
        job.count(tr("Buildings without a free facade of 1 m or more"), not places)
        by_floor = [_taken_from(building, floor, chosen, roles) for floor in range(floors)]
        marks = [one.mark for one in by_floor]
        for (x, y, facade, hidden), floor in product(places, range(floors)):
            name, z = _name(x, y, floor), by_floor[floor].altitude
            if z < hidden + BELOW_ROOF - 1e-6 or name in followed:
                continue
            followed.add(name)
            if earlier.has(name):
                earlier.follow(name, key, int(facade), by_floor[floor], is_ground_floor=floor == 0)
            else:
                point = new_point(dataset, roles, calculation, building, (x, y, z), floor, int(facade), taken, key)
                yield {**point, FOOTPRINT_MARK: marks[floor]}


def _taken_from(building: Building, floor: int, chosen: FacadeOptions, roles: Points) -> Taken:
    use = building.ground_use if floor == 0 and building.ground_use else building.values[roles.use]
    altitude = round((building.ground or 0) + chosen.first_height + floor * chosen.floor_height, 3)
    measures = building.ground, building.height, building.storeys
    return Taken(building.values[roles.egid], building.values[roles.address], use, altitude, chosen.spacing, measures)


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
