"""The buildings of a dataset's basis, from which facade points are made."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from ..dataset import blobs, shapes
from ..dataset.store import Dataset
from ..formats import values
from ..formats.tables.layers import GEOMETRY, Layer
from ..formats.tables.source import LayerSource, features, field_named
from ..language import tr
from ..models.roles import roles_of
from ..models.types import Number, ValueType
from ..planar import area_of
from ..results.basis import BUILDINGS, SHAPE, BasisWriter
from .basis_layers import Source, area_layer, stored_blob
from .proposals import proposed

_METRES = Number(-500, 5000, None)
_COLUMNS = {"EGID_FIELD": "egid", "ADDRESS_FIELD": "address", "USE_FIELD": "use"}
_COLUMNS |= {"HEIGHT_FIELD": "height", "GROUND_FIELD": "ground"}
FIELDS = tuple(_COLUMNS)


class Building(NamedTuple):
    area: Any
    ground: float | None
    height: float | None
    values: dict[str, Any]
    """For its points, by attribute."""
    storeys: int | None = None


def take_buildings(basis: BasisWriter, buildings: Source, given: Mapping[str, Any]) -> None:
    """`given` names the fields, by their parameters."""
    source, dataset, roles = LayerSource.of(buildings), basis.dataset, roles_of(basis.dataset.model).points
    layer, cls = area_layer(dataset, source), dataset.model.by_name[roles.cls]
    fields = {name: given.get(name) and field_named(layer, given[name]) for name in FIELDS}
    fields["EGID_FIELD"] = fields["EGID_FIELD"] or proposed("EGID_FIELD", layer.fields)
    kinds = [*(cls.by_name[name].type for name in (roles.egid, roles.address, roles.use)), _METRES, _METRES]
    rows = _rows(dataset, layer, list(zip(fields.values(), kinds)))
    basis.take(BUILDINGS, str(source), fields, (*_COLUMNS.values(), *SHAPE), rows)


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
    basis: BasisWriter, terrain: Source | None, ground: float | None, height: float | None
) -> list[Building]:
    """The constants apply where a building has no value. The ground that `terrain` gives it is remembered."""
    dataset, roles = basis.dataset, roles_of(basis.dataset.model).points
    lowest = _terrain(terrain, dataset) if terrain else None
    found, grounded = [], []
    for fid, *taken, own_height, own_ground, storeys, shape in list(
        basis.rows(BUILDINGS, ("fid", *_COLUMNS.values(), "storeys", "shape"))
    ):
        dataset.job.advance()
        if (area := area_of(shape)) is None:
            dataset.job.count(tr("Buildings without a usable footprint"))
            continue
        if own_ground is None and lowest:
            grounded.append((own_ground := lowest(area), fid))
        copied = dict(zip((roles.egid, roles.address, roles.use), taken))
        copied |= {column: value for column, value in roles.unassessed.items() if copied.get(column) is None}
        found.append(
            Building(
                area,
                _first_known(own_ground, ground, _lowest_z(shape)),
                _first_known(own_height, None if storeys else height),
                copied,
                storeys,
            )
        )
    dataset.update(BUILDINGS.table, ["ground"], grounded)
    return found


def _first_known(*candidates: float | None) -> float | None:
    return next((value for value in candidates if value is not None), None)


def _lowest_z(blob: bytes) -> float | None:
    """Footprints that were made 3D without heights lie at 0, which no Swiss ground does."""
    if blobs.type_code(blob) < 1000:
        return None
    lowest = shapes.to_ogr(blob).GetEnvelope3D()[4]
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
