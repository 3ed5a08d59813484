"""Takes the sensitivity zones into a dataset's basis."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..dataset.store import Dataset
from ..errors import InputError
from ..formats.tables.layers import GEOMETRY
from ..formats.tables.source import LayerSource, features, field_named
from ..language import tr
from ..planar import area_of
from ..results.basis import SHAPE, ZONES, BasisWriter
from ..results.limit_values import NO_LEVEL, read_level
from .basis_layers import Source, area_layer, field_for, stored_shape

_ON_THE_BORDER = 0.0001


def take_zones(basis: BasisWriter, zones: Source, field: str | None) -> None:
    source, field = LayerSource.of(zones), field_for(basis, ZONES, "ZONE_FIELD", field)
    basis.take(
        ZONES, str(source), {"ZONE_FIELD": field}, ("level", "written", *SHAPE), _zones(basis.dataset, source, field)
    )


def _zones(dataset: Dataset, source: LayerSource, field: str) -> Iterator[tuple[Any, ...]]:
    layer = area_layer(dataset, source)
    field, found = field_named(layer, field), {}
    for zone in features(layer, dataset):
        dataset.job.advance()
        level, area = read_level(zone[field]), area_of(zone[GEOMETRY])
        found[str(zone[field])] = level
        dataset.job.count(tr("{layer}: rows without a usable area").format(layer=layer.name), area is None)
        if area is not None and level != NO_LEVEL:
            yield level, str(zone[field]), *stored_shape(dataset, area.buffer(_ON_THE_BORDER, 1))
    if not any(found.values()):
        message = tr("The field {field} of {layer} holds no sensitivity level that can be read. It holds: {names}.")
        raise InputError(message.format(field=field, layer=layer.name, names=", ".join(list(found)[:20]) or "–"))


def fallback_of(written: Any) -> str | None:
    level = read_level(written) if written else None
    if written and not level:
        raise InputError(tr("{level} is not a sensitivity level. Use I, II, III or IV.").format(level=written))
    return level
