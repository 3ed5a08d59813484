"""The layers that noise software needs. Their names and fields fit a shapefile."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ..assessment.buildings import Building, height_of
from ..cadastre.basis import Basis
from ..cadastre.footprints import Footprints
from ..cadastre.same_object import places_of
from ..cadastre.since_export import GivenScene, level_codes, place_codes, short_digest
from ..cadastre.stale_emissions import sections_of
from ..cadastre.view import View
from ..cadastre.working_columns import BUILDING, FACADE, value_of
from ..capture.homes import CODE_SEPARATOR, HOME, home_texts
from ..dataset import blobs
from ..dataset.editor import batched
from ..dataset.rounding import half_up
from ..dataset.schema import FID, column_type
from ..emission.road import Road
from ..emission.traffic import PERIODS, daily_traffic, flow
from ..formats.shapefile.names import declared_name, free_name
from ..models.attribute_roles import Role
from ..models.declaration import Attribute, FeatureClass
from ..models.roles import roles_of
from ..models.types import LINE, POINT, POLYGON, Link, Text
from ..runtime.language import tr


class Layer(NamedTuple):
    name: str
    kind: str
    columns: dict[str, str]
    """With their GeoPackage types."""
    rows: Iterable[Sequence[Any]]
    """The geometry as WKB, and then the values."""


def _wkb(blob: Any) -> bytes | None:
    return None if blobs.is_empty(blob) else blobs.wkb(blob)


def _facts(cls: FeatureClass) -> list[Attribute]:
    """Without its links, ids and remarks."""
    return [a for a in cls.fields if not isinstance(a.type, (Link, Text))]


def _add(columns: dict[str, str], attribute: Attribute) -> None:
    columns[free_name(declared_name(attribute), columns)] = column_type(attribute.type)


def roads(found: Sequence[Road], view: View, scene: GivenScene) -> Layer:
    """First what every model can say in the same columns; then each further attribute that a road has."""
    dataset, link = view.dataset, view.timeline.version_link
    columns = {"id": "TEXT", "street": "TEXT", "model": "TEXT", "in_tunnel": "INTEGER", "daily": "REAL"}
    columns |= {
        f"{name}_{period}": "REAL" for period in "dn" for name in ("level", "hourly", "noisy", "speed", "v_noisy")
    }
    filled = {
        (cls.name, name)
        for road in found
        for cls, values in _parts(road)
        for name in values
        if values[name] is not None
    }
    further: dict[str, Attribute] = {}
    for cls in dataset.model.classes:
        further |= {a.name: a for a in _facts(cls) if (cls.name, a.name) in filled and a.role is not Role.EMISSION}
    for attribute in further.values():
        _add(columns, attribute)
    columns[HOME] = "TEXT"

    home_of = home_texts(view, view.timeline.versions, view.timeline.version_key, scene.fingerprint)
    shown = view.where(view.model.by_name[view.timeline.roles.traffic.lines])
    own = {
        one.fid: short_digest(one.facts) + CODE_SEPARATOR + "".join(level_codes(one.levels))
        for one in sections_of(dataset, shown)
    }

    def row(road: Road) -> list[Any]:
        flows, values = (
            [flow(road, period) for period in PERIODS],
            {k: v for _, part in _parts(road) for k, v in part.items()},
        )
        day, night = flows
        dataset.job.count(tr("Sections without traffic"), not (day and night))
        cells = [road.name, road.get(Role.STREET), road.emission_model, int(road.is_yes(Role.TUNNEL))]
        cells.append(day and night and half_up(daily_traffic(day.vehicles, night.vehicles), 1))
        for period, one in zip(PERIODS, flows):
            figures = (one.vehicles, one.noisy_share, one.speed, one.noisy_speed) if one else (None,) * 4
            cells += [road.number(Role.EMISSION, period), *(figure and half_up(figure, 2) for figure in figures)]
        cells += map(values.get, further)
        cells.append(home_of(road.line[link] if link else "", own[road.line[FID]]))
        return [_wkb(road.line[road.cls.geometry_column or ""]), *cells]

    return Layer("roads", LINE, columns, map(row, found))


def _parts(road: Road) -> Iterator[tuple[FeatureClass, dict[str, Any]]]:
    """The line, the input data of its emission model, and that of its trams."""
    others = (name for name in road.inputs if name not in road.roles.inputs.values())
    return ((cls, road.values_of(cls)) for cls in (*map(road.model.by_name.__getitem__, others), *road.classes))


def barriers(view: View) -> Layer:
    cls, columns = view.model.by_name[roles_of(view.model).barriers], {"id": "TEXT"}
    for attribute in _facts(cls):
        _add(columns, attribute)
    names = [cls.geometry_column or "", cls.identifier, *(a.name for a in _facts(cls))]
    rows = (row for rows in view.dataset.batches(cls, names, view.where(cls)) for row in rows)
    return Layer("barriers", LINE, columns, ((_wkb(shape), *rest) for shape, *rest in rows))


def buildings(found: Sequence[Building], basis: Basis) -> Layer:
    job, roles = basis.dataset.job, roles_of(basis.dataset.model).points
    columns = {
        "id": "TEXT",
        "egid": "INTEGER",
        "address": "TEXT",
        **dict.fromkeys(("ground", "height", "roof"), "REAL"),
    }

    def row(building: Building) -> list[Any]:
        ground, height = building.ground, height_of(building, basis.get("FIRST_HEIGHT"), basis.get("FLOOR_HEIGHT"))
        job.count(tr("Buildings whose ground or height is not known"), ground is None or height is None)
        roof = None if ground is None or height is None else round(ground + height, 2)
        known = building.values
        return [
            building.area.wkb,
            building.key,
            known[roles.egid],
            known[roles.address],
            ground,
            height,
            roof,
            building.storeys,
        ]

    return Layer("buildings", POLYGON, {**columns, "storeys": "INTEGER"}, map(row, found))


def receivers(view: View, fids: Iterable[int], found: Sequence[Building], scene: GivenScene) -> Layer:
    """`height` is that above the lowest ground of the point's building."""
    dataset, roles = view.dataset, roles_of(view.model).points
    cls, footprints = dataset.model.by_name[roles.cls], Footprints(Basis(dataset), view.day_of_footprints)
    by_fid = {house.fid: house.ground for house in found}
    by_name = {key: house.ground for house in found for key in (house.values[roles.egid], house.key) if key}
    working = (value_of(dataset, cls.name, name) for name in (FACADE, BUILDING))
    names = [
        cls.geometry_column or "",
        roles.calculation,
        cls.identifier,
        roles.egid,
        roles.address,
        roles.floor,
        *working,
    ]
    columns = {"id": "TEXT", "egid": "INTEGER", "address": "TEXT", "floor": "TEXT", "facade": "INTEGER"}
    columns |= {"building": "TEXT", "altitude": "REAL", "height": "REAL", HOME: "TEXT"}
    home_of = home_texts(view, view.timeline.calculations, view.timeline.calculation_key, scene.fingerprint)

    def rows() -> Iterator[list[Any]]:
        for batch in batched(fids):
            points = list(dataset.rows_at(cls.name, names, batch).values())
            places = places_of([point[0] for point in points])
            beside = footprints.fid[footprints.beside(places)].tolist()
            own = map(CODE_SEPARATOR.join, zip(scene.around(places), place_codes(places)))
            for (shape, calculation, *values), footprint, around in zip(points, beside, own):
                vertex = blobs.surveyed_point(shape)
                ground = by_name.get(values[-1]) or by_name.get(values[1]) or by_fid.get(footprint)
                height = vertex and ground and round(vertex[2] - ground, 2)
                yield [_wkb(shape), *values, vertex and vertex[2], height, home_of(calculation, around)]

    return Layer("receivers", POINT, columns, rows())


def terrain(tiles: Iterable[Any]) -> Layer:
    rows = ((blobs.wkb(blobs.point(0, x, y, z)), round(z, 3)) for tile in tiles for x, y, z in tile.tolist())
    return Layer("terrain", POINT, {"altitude": "REAL"}, rows)
