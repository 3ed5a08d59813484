"""The sensitivity level (ES) at each point, from a layer of zones."""

from __future__ import annotations

import re
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np

from ..dataset.spatial_index import read_boxes
from ..dataset.store import Dataset
from ..errors import InputError
from ..formats.tables.layers import GEOMETRY
from ..formats.tables.source import LayerSource, features, field_named
from ..formats.values import as_id
from ..language import tr
from ..models.spelling import fold
from ..models.types import POLYGON
from ..planar import PointCloud, area_of
from .limit_values import LEVELS

NO_LEVEL = ""
_NAMES = r"(?:es|ds|gs|(?:laerm)?empfindlichkeitsstufe|stufe|degre(?:desensibilite)?|grado(?:disensibilita)?)"
_LEVEL = re.compile(rf"(?:n\d{{3}})?{_NAMES}?[-.:]?(iv|i{{1,3}}|[1-4])")
_NONE = re.compile(rf"(?:n\d{{3}})?(?:(?:keine|pasde|aucun|nessun|no|none){_NAMES}?|{_NAMES}keine)")
# The federal model's own codes for a sensitivity level (K13)
_CODES = {"k13w1": NO_LEVEL, **{f"k13w{number}": level for number, level in enumerate(LEVELS, 2)}}
_ON_THE_BORDER = 0.0001


def read_level(value: Any) -> str | None:
    """One of LEVELS; NO_LEVEL for a zone that says it has none; None if it cannot be read."""
    text = fold(as_id(value) or "")
    if match := _LEVEL.fullmatch(text):
        return LEVELS[int(match[1]) - 1] if match[1].isdigit() else match[1].upper()
    return NO_LEVEL if not text or _NONE.fullmatch(text) else _CODES.get(text)


class Sensitivities:
    """The level of each object of one point class. Where zones overlap or meet, the stricter counts."""

    def __init__(self, dataset: Dataset, table: str, zones: str | Path | LayerSource, field: str) -> None:
        self._fids, boxes = read_boxes(dataset.connection, table, dataset.model.by_name[table].geometry_column or "")
        self._ranks = np.full(len(self._fids) + 1, len(LEVELS), np.int8)
        cloud = PointCloud(boxes[:, 0], boxes[:, 2])
        layer = LayerSource.of(zones).open(dataset)
        if layer.kind != POLYGON:
            raise InputError(tr("{layer} must be a layer of areas.").format(layer=layer.name))
        field = field_named(layer, field)
        unread: Counter[str] = Counter()
        readable = 0
        for zone in features(layer, dataset):
            dataset.job.advance()
            level, area = read_level(zone[field]), area_of(zone[GEOMETRY])
            inside = cloud.inside(area.buffer(_ON_THE_BORDER, 1)) if area is not None and level != NO_LEVEL else []
            if level is None:
                unread[str(zone[field])] += len(inside)
            elif level:
                readable += 1
                self._ranks[inside] = np.minimum(self._ranks[inside], LEVELS.index(level))
        names = ", ".join(f"'{name}' ({count})" for name, count in unread.most_common(20))
        if not readable:
            message = tr("The field {field} of {layer} holds no sensitivity level that can be read. It holds: {names}.")
            raise InputError(message.format(field=field, layer=layer.name, names=", ".join(list(unread)[:20]) or "–"))
        if unread:
            text = tr("Zones with these levels cannot be read and do not count (points in brackets): {names}.")
            dataset.job.warn(text.format(names=names))

    def of(self, fids: Any) -> list[str | None]:
        """None for a point in no zone."""
        places = np.searchsorted(self._fids, fids)
        known = np.append(self._fids, -1)[places] == fids
        names = (*LEVELS, None)
        return [names[rank] for rank in np.where(known, self._ranks[places], len(LEVELS)).tolist()]
