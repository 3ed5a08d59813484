"""Finds the line that a new one was made from, as QGIS's tools do not say."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import QgsFeatureRequest

from ..core.cadastre.identifiers import generated
from ..core.dataset.schema import FID
from ..core.models.declaration import TID
from .features import values_of
from .own_layers import class_of, model_of

_ON_THE_LINE = 0.001


def lies_on(part: Any, whole: Any) -> bool:
    """Of two features."""
    shape = part.geometry()
    if shape.isNull() or whole.geometry().isNull():
        return False
    inside = shape.interpolate(shape.length() / 2) if shape.constGet().dimension() == 1 else shape.pointOnSurface()
    return bool(0 <= whole.geometry().distance(inside) <= _ON_THE_LINE)


def most_alike(feature: Any, candidates: Iterable[Any]) -> Any:
    def likeness(other: Any) -> int:
        return sum(ours == theirs for ours, theirs in zip(feature.attributes(), other.attributes()))

    return max(candidates, key=likeness, default=None)


def _outline(feature: Any) -> tuple[float, int]:
    """What stays when a copy is moved."""
    shape = feature.geometry()
    return (0.0, 0) if shape.isNull() else (round(shape.length(), 4), shape.constGet().nCoordinates())


class Twins:
    """The features of which others are pasted or duplicated copies, in any layer of the same class."""

    def __init__(self, layers: Sequence[Any], new: Iterable[int], deleted: Sequence[Any]) -> None:
        ids = generated(model_of(layers[0]).by_name[class_of(layers[0])])
        self._ids = {FID, TID, *(attribute.name for attribute in ids)}
        self._known: dict[tuple[float, int], list[tuple[Any, int]]] = defaultdict(list)
        self._layer, self._deleted = layers[0], deleted
        left_out = {(layers[0].id(), fid) for fid in new}
        for layer in layers:
            for feature in layer.getFeatures(QgsFeatureRequest().setNoAttributes()):
                if feature.hasGeometry() and (layer.id(), feature.id()) not in left_out:
                    self._known[_outline(feature)].append((layer, feature.id()))

    def _content(self, feature: Any) -> dict[str, Any]:
        return {
            name: value for name, value in values_of(feature).items() if name not in self._ids and value is not None
        }

    def of(self, copy: Any) -> tuple[Any, Any]:
        """The layer and the feature. Among equals, that in the same place, one that was cut, or the selected one."""
        found = ((layer, layer.getFeature(fid)) for layer, fid in self._known.get(_outline(copy), ()))
        alike = [(layer, feature) for layer, feature in found if self._content(feature) == self._content(copy)]
        in_place = [pair for pair in alike if pair[1].geometry().asWkb() == copy.geometry().asWkb()]
        selected = [pair for pair in alike if pair[1].id() in pair[0].selectedFeatureIds()]
        if in_place:
            return next((pair for pair in in_place if pair in selected), in_place[0])
        for cut in reversed(self._deleted):
            if _outline(cut) == _outline(copy) and self._content(cut) == self._content(copy):
                return self._layer, cut
        return next((some[0] for some in (alike, selected) if len(some) == 1), (None, None))
