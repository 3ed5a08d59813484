"""The buildings of a dataset's basis, from which facade points are made."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.basis import BUILDINGS, Basis, BasisWriter
from ..cadastre.footprints import key_of
from ..dataset import blobs
from ..dataset.store import Dataset
from ..formats import values
from ..formats.tables.layers import GEOMETRY, Layer
from ..formats.tables.source import LayerSource, features, field_named
from ..geometry.planar import PointCloud, area_of
from ..models.roles import roles_of
from ..models.types import Number, ValueType
from ..runtime.language import tr
from .basis_layers import Source, area_layer, stored_blob
from .proposals import proposed

_METRES = Number(-500, 5000, None)
_COLUMNS = {"EGID_FIELD": "egid", "ADDRESS_FIELD": "address", "USE_FIELD": "use"}
_COLUMNS |= {
    "HEIGHT_FIELD": "height",
    "GROUND_FIELD": "ground",
    "STOREYS_FIELD": "storeys",
    "GROUND_USE_FIELD": "ground_use",
}
FIELDS, COLUMNS = tuple(_COLUMNS), tuple(_COLUMNS.values())
FIRST_HEIGHT, FLOOR_HEIGHT = 2.5, 2.8
BELOW_ROOF = 0.3
"""What a point keeps clear of its own roof, and of a neighbour's."""
_INSIDE = 1.0


class Building(NamedTuple):
    area: Any
    ground: float | None
    height: float | None
    values: dict[str, Any]
    """For its points, by attribute."""
    storeys: int | None = None
    ground_use: str | None = None
    """If the ground floor has another."""
    fid: int = 0
    """Its row in the basis."""

    @property
    def key(self) -> str:
        return key_of(*self.area.centroid.coords[0])


def height_of(building: Building, first: float | None, floor: float | None) -> float | None:
    """Its own, or else that of its storeys."""
    if building.height is not None or not building.storeys:
        return building.height
    return round((first or FIRST_HEIGHT) + (min(building.storeys, 100) - 1) * (floor or FLOOR_HEIGHT) + BELOW_ROOF, 2)


def read_footprints(
    dataset: Dataset, source: LayerSource, given: Mapping[str, Any]
) -> tuple[dict[str, Any], list[tuple[Any, ...]]]:
    """Read a layer as rows of COLUMNS and SHAPE. `given` names its fields; returns also those that were read."""
    roles = roles_of(dataset.model).points
    layer, cls = area_layer(dataset, source), dataset.model.by_name[roles.cls]
    fields = {name: given.get(name) and field_named(layer, given[name]) for name in FIELDS}
    for name in ("EGID_FIELD", "ADDRESS_FIELD"):
        fields[name] = fields[name] or proposed(name, layer.fields)
    kinds = [*(cls.by_name[name].type for name in (roles.egid, roles.address, roles.use)), _METRES, _METRES]
    kinds += [Number(0, 100), cls.by_name[roles.use].type]
    return fields, list(_rows(dataset, layer, list(zip(fields.values(), kinds))))


def _rows(dataset: Dataset, layer: Layer, fields: list[tuple[str | None, ValueType]]) -> Iterator[tuple[Any, ...]]:
    def read(feature: dict[str, Any], field: str | None, parse: Any) -> Any:
        try:
            return parse(feature[field]) if field else None
        except values.Unfit:
            dataset.job.count(
                tr("{layer}: values of {field} that cannot be read").format(layer=layer.name, field=field)
            )
            return None

    parsers = [(field, values.lenient(kind)) for field, kind in fields]
    for feature in features(layer, dataset):
        yield *(read(feature, *parser) for parser in parsers), *stored_blob(feature[GEOMETRY])


def stored_buildings(
    basis: Basis,
    terrain: Source | None = None,
    ground: float | None = None,
    height: float | None = None,
    surface: Source | None = None,
    remember: bool = False,
    day: str | None = None,
) -> list[Building]:
    """Read the footprints that count on a day, by default today.

    The constants apply where a building has no value. What the rasters give it can be remembered.
    """
    dataset, roles = basis.dataset, roles_of(basis.dataset.model).points
    lowest, roof_of = terrain and _terrain(terrain, dataset), surface and _surface(surface, dataset)
    found, measured = [], []
    rows = list(basis.footprints(("fid", *COLUMNS, "shape"), day))
    for done, (fid, *taken, own_height, own_ground, storeys, ground_use, shape) in enumerate(rows):
        dataset.job.advance(done / len(rows))
        if (area := area_of(shape)) is None:
            dataset.job.count(tr("Buildings without a usable footprint"))
            continue
        if own_ground is None and callable(lowest):
            own_ground = lowest(area)
        level = _first_known(own_ground, ground, _lowest_z(shape))
        if callable(roof_of):
            roof = roof_of(area)
            if is_usable := roof is not None and level is not None and roof > level:
                own_height = round(roof - level, 2)
            dataset.job.count(tr("Buildings to which the surface model gives no height"), not is_usable)
        measured.append((own_ground, own_height, fid))
        copied = dict(zip((roles.egid, roles.address, roles.use), taken))
        copied |= {column: value for column, value in roles.unassessed.items() if copied.get(column) is None}
        own_height = _first_known(own_height, None if storeys else height)
        found.append(Building(area, level, own_height, copied, storeys, ground_use, fid))
    if remember and isinstance(basis, BasisWriter):
        basis.dataset.update(BUILDINGS.table, ["ground", "height"], measured)
    return found


def _surface(source: Source, dataset: Dataset) -> Any:
    from ..capture.terrain import Terrain

    surface = Terrain(LayerSource.of(source), dataset.epsg, dataset.job)

    def roof(area: Any) -> float | None:
        """The mean of the cells 1 m inside the outline (Zürich 3.3.2). A shed without any has that of its middle."""
        grid, inner = surface.grid, area.buffer(-_INSIDE)
        if not inner.is_empty:
            first, last = np.sort(grid.cell_at(np.reshape(inner.bounds, (2, 2))), axis=0)
            heights = grid.read(first, *(last - first + 1).tolist())
            down, across = np.nonzero(~np.isnan(heights))
            inside = PointCloud(*grid.place_of(np.column_stack([across, down]) + first).T).inside(inner)
            if len(inside):
                return float(heights[down[inside], across[inside]].mean())
        return surface.height(*area.representative_point().coords[0])

    return roof


def _first_known(*candidates: float | None) -> float | None:
    return next((value for value in candidates if value is not None), None)


def _lowest_z(blob: bytes) -> float | None:
    """Footprints that were made 3D without heights lie at 0, which no Swiss ground does."""
    if blobs.type_code(blob) < 1000:
        return None
    lowest = blobs.to_ogr(blob).GetEnvelope3D()[4]
    return lowest if lowest > 0 else None


def _terrain(source: Source, dataset: Dataset) -> Any:
    from ..capture.terrain import Terrain

    terrain = Terrain(LayerSource.of(source), dataset.epsg, dataset.job)

    def lowest(area: Any) -> float | None:
        outline = area.boundary
        steps = np.linspace(0, 1, min(400, max(4, math.ceil(outline.length / 2))), endpoint=False)
        places = [corner for ring in rings(area) for corner in ring]
        places += [outline.interpolate(step, normalized=True).coords[0] for step in steps]
        heights = terrain.heights(places)
        return None if None in heights else min(heights)

    return lowest


def rings(area: Any) -> Iterator[list[tuple[float, float]]]:
    """Each running with the building on its left, from its south-western vertex, however it was digitised."""
    for polygon in getattr(area, "geoms", [area]):
        for ring, is_outer in ((polygon.exterior, True), *((hole, False) for hole in polygon.interiors)):
            corners = list(ring.coords)[:: 1 if ring.is_ccw == is_outer else -1]
            corners = [corner for corner, following in zip(corners, corners[1:]) if corner != following]
            start = corners.index(min(corners))
            yield corners[start:] + corners[:start]
