"""Takes the sensitivity zones into a dataset's basis."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from ..cadastre.arrays import NONE
from ..cadastre.basis import PUBLISHED, SHAPE, UNZONED_CALCULATIONS, ZONES, BasisWriter
from ..cadastre.joining import listed
from ..cadastre.limit_values import NO_LEVEL, read_level
from ..cadastre.points import PointTable
from ..cadastre.sensitivity import are_in_zones
from ..cadastre.timeline import Timeline
from ..dataset import blobs
from ..dataset.shapes import from_ogr
from ..dataset.store import Dataset
from ..formats.tables.layers import GEOMETRY, Layer
from ..formats.tables.source import LayerSource, features
from ..formats.values import Unfit, lenient
from ..geometry.planar import area_of
from ..models.declaration import TID
from ..models.spelling import fold
from ..models.swiss import LV03, LV95
from ..models.types import POLYGON, Date
from ..runtime.errors import InputError, no_such_file
from ..runtime.gdal_access import ogr
from ..runtime.language import tr
from .basis_layers import Source, area_layer, field_for, stored_shape

_ON_THE_BORDER = 0.0001
TRANSFERS, _LEVEL = (".xtf", ".xml"), "Empfindlichkeitsstufe"
_DATE = "publiziertAb"


def take_zones(basis: BasisWriter, zones: Source, field: str | None, classed: Dataset | None = None) -> None:
    """Replace the zones. `classed` is the dataset that has the points, if the basis's own is still to get them."""
    source, dataset = LayerSource.of(zones), basis.dataset
    if source.path.suffix.lower() in TRANSFERS:
        layer, field = _official(source, dataset), _LEVEL
    else:
        layer = area_layer(dataset, source)
        field = field_for(basis, ZONES, "ZONE_FIELD", field, layer)
    dated = next((name for name in layer.fields if fold(name) in (fold(_DATE), fold(_DATE[:10]))), None)
    if dated:
        basis.dataset.add_column(ZONES.table, PUBLISHED)
    columns = ("level", "written", *SHAPE, *[PUBLISHED] * bool(dated))
    basis.take(ZONES, str(source), {"ZONE_FIELD": field}, columns, _zones(dataset, layer, field, dated))
    _spare_other_communes(basis, classed or dataset)


def _spare_other_communes(basis: BasisWriter, classed: Dataset) -> None:
    """Let the communes keep their classes that have most of them outside the zones, unless all communes do.

    A federal calculation that names no commune stands for one of its own.
    """
    timeline, by_commune = Timeline(classed), defaultdict(list)
    for calculation in timeline.calculations:
        by_commune[timeline.commune_of(calculation) or calculation[TID]].append(calculation)
    if len(by_commune) < 2:
        return
    with classed.job.part(0, 0):
        points = PointTable(classed)
    has_class = (points.grades(points.roles.classes.columns[0]) != NONE) & ~points.is_generated
    is_outside = has_class & ~are_in_zones(basis, points.places)
    spared = []
    for calculations in by_commune.values():
        theirs = points.are_of(calculations)
        if 2 * (theirs & is_outside).sum() > (theirs & has_class).sum():
            spared += calculations
    if 0 < len(spared) < len(timeline.calculations):
        basis.set(UNZONED_CALCULATIONS, [one[TID] for one in spared])
        text = tr("The zones do not cover the calculations {ids}. Outside the zones, their points keep their classes.")
        classed.job.warn(text.format(ids=listed(one[timeline.calculation_key] for one in spared)))


def _official(source: LayerSource, dataset: Dataset) -> Layer:
    from ..formats.parsing import read_zones

    if not source.path.is_file():
        raise no_such_file(source.path)
    found = read_zones(source.path, dataset.job)
    shapes = [from_ogr(0, ogr.CreateGeometryFromWkb(shape)) for _, shape, _ in found]
    # The model's earlier editions have a variant in LV03.
    crs = LV03 if any(box[0] < 2e6 for box in filter(None, map(blobs.envelope, shapes[:1]))) else LV95
    batch: dict[str, Sequence[Any]] = {_LEVEL: [level for level, *_ in found], GEOMETRY: shapes}
    batch[_DATE] = [date for *_, date in found]
    return Layer(
        source.path,
        "",
        source.path.name,
        {_LEVEL: "TEXT", _DATE: "TEXT"},
        POLYGON,
        crs,
        len(found),
        read=lambda _: iter([batch]),
    )


def _zones(dataset: Dataset, layer: Layer, field: str, dated: str | None) -> Iterator[tuple[Any, ...]]:
    found = {}
    for zone in features(layer, dataset):
        dataset.job.advance()
        level, area = read_level(zone[field]), area_of(zone[GEOMETRY])
        found[str(zone[field])] = level
        dataset.job.count(tr("{layer}: rows without a usable area").format(layer=layer.name), area is None)
        if area is not None and level != NO_LEVEL:
            yield (
                level,
                str(zone[field]),
                *stored_shape(dataset, area.buffer(_ON_THE_BORDER, 1)),
                *([_date(zone[dated])] if dated else []),
            )
    if not any(found.values()):
        message = tr("The field {field} of {layer} holds no sensitivity level that can be read. It holds: {names}.")
        raise InputError(message.format(field=field, layer=layer.name, names=", ".join(list(found)[:20]) or "–"))


def _date(written: Any) -> Any:
    try:
        return lenient(Date())(written)
    except Unfit:
        return None


def fallback_of(written: Any) -> str | None:
    level = read_level(written) if written else None
    if written and not level:
        raise InputError(tr("{level} is not a sensitivity level. Use I, II, III or IV.").format(level=written))
    return level
