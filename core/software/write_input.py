"""Writes what the noise software needs, as a GeoPackage or a folder of shapefiles."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from ..assessment.basis_layers import Source, paths_of
from ..assessment.buildings import stored_buildings
from ..cadastre.basis import BUILDINGS, Basis
from ..cadastre.joining import listed
from ..cadastre.since_export import GivenScene
from ..cadastre.stale_levels import stale_levels
from ..cadastre.succession import versions_without_future
from ..cadastre.view import View
from ..capture.cells import parameter_value
from ..capture.terrain import Terrain
from ..checks import cautions
from ..dataset.output import staged
from ..dataset.schema import ogr_geometry_type, ogr_type
from ..dataset.sql import sql
from ..dataset.store import is_dataset
from ..emission.road import roads_of
from ..exchange import loading
from ..formats.tables.source import LayerSource
from ..models.attribute_roles import Role
from ..models.roles import roles_of
from ..models.types import POLYGON, Date
from ..roads.courses import has_heights
from ..roads.sections import course_of
from ..runtime.errors import InputError, OutputError
from ..runtime.gdal_access import configured, ogr, reporting, spatial_reference
from ..runtime.job import Job
from ..runtime.language import as_caution, tr
from . import input_layers
from .terrain_points import TOLERANCE, WIDTH, terrain_points

_NAMES = ("roads", "barriers", "buildings", "receivers", "terrain")


def export_for_software(
    source: str | Path,
    target: str | Path,
    *,
    terrain: Source | None = None,
    surface: Source | None = None,
    only_outdated: bool = False,
    width: float = WIDTH,
    tolerance: float = TOLERANCE,
    state: str | None = None,
    day: str | None = None,
    job: Job | None = None,
) -> dict[str, int]:
    """Returns the number of rows in each layer. A `target` that does not end in .gpkg is a folder of shapefiles.

    `terrain` and `surface` are rasters. With `only_outdated`, the receivers are those with stale levels or none.
    """
    job, source, target = job or Job(), Path(source), Path(target)
    if not (0 < width <= 1000 and tolerance > 0):
        raise InputError(tr("The width must be between 0 and 1000 m, and the tolerance above 0."))
    with ExitStack() as stack:
        draft = stack.enter_context(staged(target, _is_ours, job, [source, *paths_of(terrain, surface)]))
        with job.part(0, 0.1):
            view = View(
                dataset := loading.opened(stack, source, job), state, parameter_value("DAY", Date(), day)
            ).require_state()
        for caution in cautions.of_view(view, {}):
            job.warn(caution)
        _warn_of_absent_roads(view)
        view.report(job)
        roles, basis = roles_of(dataset.model), Basis(dataset)
        roads = roads_of(dataset, view.where(dataset.model.by_name[roles.traffic.lines]))
        job.count(tr("Sections without heights"), sum(not has_heights(course_of(road)) for road in roads))
        if not basis.origin(BUILDINGS):
            job.warn(tr("The basis has no footprints, so no building is written."))
        with job.part(0.1, 0.3):
            found = stored_buildings(
                basis, terrain, basis.get("GROUND"), basis.get("HEIGHT"), surface, day=view.day_of_footprints
            )
        fids = sorted(
            _points_to_calculate(view) if only_outdated else dataset.fids_where(roles.points.cls, view.originals)
        )
        if only_outdated and not fids:
            raise InputError(tr("No point needs a new calculation."))
        scene = GivenScene.of(view)
        layers = [
            input_layers.roads(roads, view, scene),
            input_layers.barriers(view),
            input_layers.buildings(found, basis),
            input_layers.receivers(view, fids, found, scene),
        ]
        if terrain:
            courses = [course for road in roads if (course := course_of(road)) and not road.is_yes(Role.TUNNEL)]
            raster = Terrain(LayerSource.of(terrain), dataset.epsg, job)
            layers.append(input_layers.terrain(terrain_points(raster, courses, width, tolerance, job)))
        else:
            job.warn(tr("Without a terrain model, no terrain is written."))
        with job.part(0.3, 1):
            counts = _write(draft, layers, dataset.epsg, job)
    job.note(", ".join(f"{name}: {count}" for name, count in counts.items()))
    job.report_counts()
    return counts


def _warn_of_absent_roads(view: View) -> None:
    """Say which owners' roads the noise software will not hear, as they were not projected."""
    if versions := versions_without_future(view.timeline, view.state, view.day):
        text = tr(
            "The roads of the versions {ids} are near these points today, but their owners have none in this state. "
            "Project them too, or the levels will be too low."
        )
        ids = listed(one[view.timeline.version_key] for one in versions)
        view.dataset.job.warn(as_caution(text.format(ids=ids)))


def _points_to_calculate(view: View) -> Collection[int]:
    """Find the points whose levels are stale or missing."""
    roles = roles_of(view.model).points
    lacking = sql("$shown AND ($day IS NULL OR $night IS NULL)", shown=view.originals, day=roles.day, night=roles.night)
    return {*stale_levels(view), *view.dataset.fids_where(roles.cls, lacking)}


def _is_ours(path: Path) -> bool:
    if path.is_dir():
        return all(file.stem in _NAMES and file.is_file() for file in path.iterdir())
    try:
        with reporting(InputError, ""):
            return not is_dataset(path) and {layer.GetName() for layer in ogr.Open(str(path)) or [None]} <= set(_NAMES)
    except (InputError, AttributeError):
        return False


def _write(path: Path, layers: Sequence[input_layers.Layer], epsg: int, job: Job) -> dict[str, int]:
    is_package, counts = path.suffix.lower() == ".gpkg", {}
    with reporting(OutputError, tr("{file} could not be created").format(file=path.name)) as remarks:
        if not is_package:
            path.mkdir()
        file = ogr.GetDriverByName("GPKG" if is_package else "ESRI Shapefile").CreateDataSource(str(path))
        try:
            for at, layer in enumerate(layers):
                kind = ogr_geometry_type(layer.kind, layer.kind != POLYGON)
                with (
                    configured(SHAPE_ENCODING="UTF-8"),
                    job.part(0.05 * at, 1 if layer.name == "terrain" else 0.05 * at),
                ):
                    made = file.CreateLayer(
                        layer.name, spatial_reference(epsg), kind, ["ENCODING=UTF-8"] * (not is_package)
                    )
                    counts[layer.name] = _fill(made, layer, job)
        finally:
            made = file = None
    for remark in dict.fromkeys(remarks):
        job.warn(remark)
    return counts


def _fill(target: Any, layer: input_layers.Layer, job: Job) -> int:
    for name, kind in layer.columns.items():
        kind = {"DATE": "TEXT", "BOOLEAN": "INTEGER"}.get(kind, kind)
        target.CreateField(ogr.FieldDefn(name, ogr_type(kind)[0]))
    target.StartTransaction()
    definition, count = target.GetLayerDefn(), 0
    for count, (shape, *values) in enumerate(layer.rows, 1):
        feature = ogr.Feature(definition)
        for index, value in enumerate(values):
            if value is not None:
                feature.SetField(index, value)
        if shape:
            geometry = ogr.CreateGeometryFromWkb(shape)
            feature.SetGeometryDirectly(ogr.ForceToMultiPolygon(geometry) if layer.kind == POLYGON else geometry)
        target.CreateFeature(feature)
        if not count % 2000:
            job.advance()
    target.CommitTransaction()
    return count
