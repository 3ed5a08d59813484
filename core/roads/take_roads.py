"""Takes the lines of a road layer as emission sections."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ..capture.appending import Refused
from ..dataset import blobs, shapes
from ..dataset.store import Dataset
from ..formats.tables.layers import GEOMETRY, Layer
from ..formats.tables.source import LayerSource, features
from ..models.attribute_roles import Role
from ..models.types import LINE, Geometry
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from . import courses
from .filling import Filling
from .network import Nodes, Piece, arms, cut_at_junctions, joined
from .repeated_pieces import not_yet_there
from .road_layers import RoadLayer
from .sections import Sections, course_of
from .set_sections import fill_all


def take_roads(
    dataset_path: str | Path,
    target_path: Target,
    roads: str | Path | LayerSource,
    *,
    fields: Mapping[str, str | None] | None = None,
    values: Mapping[str, Any] | None = None,
    version: str | None = None,
    job: Job | None = None,
) -> int:
    """Returns the number of new sections.

    `fields` names the layer's fields for `street`, `speed`, `route`, `start` and `end` (in kilometres), where they are
    not recognised. `values` gives attributes a value for the sections that the layer gives none.
    """
    source, job, values = LayerSource.of(roads), job or Job(), values or {}
    given = {"ROADS": source, "VERSION": version, "VALUES": dict(values)}
    with step("takeroads", dataset_path, target_path, job, given, [source.path]) as current:
        sections, layer = Sections(current.dataset, version), source.open(current.dataset)
        if layer.kind != LINE:
            raise InputError(tr("{layer} must be a layer of lines.").format(layer=layer.name))
        reader, existing = RoadLayer(layer, fields or {}, job), list(filter(None, map(course_of, sections.roads)))
        with job.part(0, 0.5):
            pieces = list(_pieces(layer, reader, current.dataset))
        if not pieces:
            message = tr("{layer} has no line within the cadastre's range of coordinates. Check its coordinate system.")
            raise InputError(message.format(layer=layer.name))
        node = Nodes()
        cut = list(cut_at_junctions(pieces, arms([*(piece.course for piece in pieces), *existing], node), node))
        new = list(not_yet_there(cut, existing, job))
        whole = list(joined(new, arms([*(piece.course for piece in new), *existing], node), node))
        _add(sections, whole, values)
        sections.write()
        read = ", ".join(filter(None, reader.fields.values()))
        job.note(tr("{layer}: columns loaded: {columns}.").format(layer=layer.name, columns=read or "–"))
        job.note(tr("{lines} lines became {sections} sections.").format(lines=len(pieces), sections=len(whole)))
    return len(whole)


def lines_of(blob: bytes | None, srs: int) -> list[list[blobs.Vertex]]:
    """Each part that has a length, with the height 0 where it has none."""
    found = [blobs.vertices(blob)]
    if found[0] is None and (shape := blobs.to_ogr(blob)) is not None:
        found = [blobs.vertices(shapes.conform(part, Geometry(LINE), srs).blob) for part in shape]
    plain = (blobs.at_millimetres([(x, y, z if abs(z) < 1e9 else 0.0) for x, y, z in part or ()]) for part in found)
    return [part for part in plain if len(part) > 1]


def _pieces(layer: Layer, reader: RoadLayer, dataset: Dataset) -> Iterator[Piece]:
    (west, east), (south, north), _ = dataset.model.extent or ((-1e9, 1e9),) * 3
    for row in features(layer, dataset):
        found = lines_of(row[GEOMETRY], dataset.epsg)
        if not found or not all(west <= x <= east and south <= y <= north for part in found for x, y, _ in part):
            dataset.job.count(tr("{layer}: rows without a usable line were not taken").format(layer=layer.name))
            continue
        facts, kilometres = reader.read(row)
        if kilometres and len(found) > 1:
            dataset.job.count(tr("{layer}: lines in several parts lost their kilometres").format(layer=layer.name))
        yield from (Piece(part, facts, kilometres if len(found) == 1 else None) for part in found)


def _add(sections: Sections, pieces: list[Piece], values: Mapping[str, Any]) -> None:
    job, roads = sections.dataset.job, [sections.add(piece.course) for piece in pieces]
    model_column = sections.cls.column(Role.EMISSION_MODEL)
    fill_all(sections, roads, {name: value for name, value in values.items() if name == model_column}, False, False)
    if model_column and roads and roads[0].emission_model is None:
        raise InputError(
            tr("Choose the emission model, as the cadastre does not tell it ({name}).").format(name=model_column)
        )
    rows = [dict(_values(road, piece, job)) for road, piece in zip(roads, pieces)]
    filling = Filling(
        sections, {name: [row.get(name) for row in rows] for name in {name for row in rows for name in row}}
    )
    for road, row in zip(roads, rows):
        for cls in road.classes:
            sections.holder(road, cls)
        sections.set_gradient(road)
        for name, value in row.items():
            try:
                filling.fill(road, {name: value})
            except Refused as refusal:
                job.count(f"{refusal} {tr('It was not stored.')}")
    fill_all(sections, roads, values, False, only_empty=True)


def _values(road: Any, piece: Piece, job: Job) -> Iterator[tuple[str, Any]]:
    facts, has_heights = piece.facts, courses.has_heights(piece.course)
    start, end = (f"{kilometre:.3f}" for kilometre in piece.kilometres) if piece.kilometres else (None, None)
    yield "speed", facts.speed
    for role, value in (
        (Role.STREET, facts.street),
        (Role.ROUTE, facts.route),
        (Role.ROUTE_FROM, start),
        (Role.ROUTE_TO, end),
        (Role.BRIDGE, facts.bridge),
        (Role.TUNNEL, facts.tunnel),
        (Role.ROUNDABOUT, facts.roundabout),
        (Role.SEPARATED, facts.separated),
        (Role.ONE_WAY, road.roles.one_way.get(facts.one_way)),
        (Role.ABSOLUTE, int(has_heights)),
        (Role.SURVEYED, 1 if has_heights and facts.bridge else None),
    ):
        found = [(attribute.name, value) for _, attribute in road.playing(role)]
        job.tally(
            tr("Roundabouts, which this model cannot mark"), role is Role.ROUNDABOUT and bool(value) and not found
        )
        yield from found
