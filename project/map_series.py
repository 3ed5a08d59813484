"""The sheets of a series: along the roads, or one for each commune."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsRectangle

from ..core.cadastre.view import View
from ..core.models.attribute_roles import Role
from ..core.models.roles import roles_of
from ..core.runtime.errors import InputError
from ..core.runtime.language import tr
from ..styles.qml import memory_layer

ROADS, COMMUNES = "roads", "communes"
MOST_SHEETS, _OVERLAP = 500, 0.1
Sheet = tuple[str, Any]


def coverage(view: View, series: str, size: tuple[float, float], within: Any, crs: Any) -> Any:
    """A layer with each sheet's `name` and area. `size` is that of the map frame on the ground."""
    sheets = list(_along_roads(view, size, within) if series == ROADS else _by_commune(view))
    if not 0 < len(sheets) <= MOST_SHEETS:
        text = tr("The series would have {count} sheets; it can have 1 to {most}. Choose another scale or extent.")
        raise InputError(text.format(count=len(sheets), most=MOST_SHEETS))
    layer = memory_layer("Polygon", {"name": "TEXT"}, tr("Sheets"))
    layer.setCrs(crs)
    for name, box in sheets:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([name])
        feature.setGeometry(QgsGeometry.fromRect(box))
        layer.dataProvider().addFeature(feature)
    return layer


def _along_roads(view: View, size: tuple[float, float], within: Any) -> Iterator[Sheet]:
    """The cells of a grid that a road passes, from the north-west. Neighbours overlap by a tenth."""
    import numpy as np

    from ..core.emission.road import roads_of
    from ..core.geometry.segments import straight_pieces
    from ..core.roads.sections import course_of

    lines, step = view.model.by_name[roles_of(view.model).traffic.lines], np.array(size) * (1 - _OVERLAP)
    courses = [course_of(road) for road in roads_of(view.dataset, view.where(lines))]
    places = np.concatenate(straight_pieces(courses, min(size) * _OVERLAP / 2)[1:])[:, :2]
    if within is not None:
        low, high = (within.xMinimum(), within.yMinimum()), (within.xMaximum(), within.yMaximum())
        places = places[((places >= low) & (places <= high)).all(axis=1)]
    if not len(places):
        return
    span = np.ptp(places, axis=0)
    corner = places.min(axis=0) - ((span // step + 1) * step - span) / 2
    for across, up in sorted(
        np.unique((places - corner) // step, axis=0).tolist(), key=lambda cell: (-cell[1], cell[0])
    ):
        middle = corner + (np.array([across, up]) + 0.5) * step
        yield "", QgsRectangle(*(middle - np.array(size) / 2), *(middle + np.array(size) / 2))


def _by_commune(view: View) -> Iterator[Sheet]:
    """By the boundaries of the basis, or else by the communes that the sections name."""
    from ..core.cadastre import basis as parts
    from ..core.dataset.blobs import envelope

    dataset, found = view.dataset, dict[str, Any]()
    lines, basis = view.model.by_name[roles_of(view.model).traffic.lines], parts.Basis(dataset)
    column = lines.column(Role.COMMUNE_NUMBER)
    roads = [
        (row.get(column), box)
        for row in dataset.objects(lines, view.where(lines))
        if (box := envelope(row[lines.geometry_column or ""]))
    ]
    if basis.origin(parts.COMMUNES):
        boxes = [
            (name or number, box)
            for number, name, *box in basis.rows(parts.COMMUNES, ("number", "name", *parts.SHAPE[:4]))
        ]
        boxes = [
            (name, b)
            for name, b in boxes
            if any(r[1] >= b[0] and r[0] <= b[1] and r[3] >= b[2] and r[2] <= b[3] for _, r in roads)
        ]
    elif commune := roles_of(view.model).commune:
        names = {record[commune[0]]: record[commune[1]] for records in view.records.values() for record in records}
        boxes = [(names.get(number) or number, list(box)) for number, box in roads if number]
    else:
        raise InputError(
            tr("The dataset does not have this yet: {title} ({name}).").format(title=tr("Communes"), name="COMMUNES")
        )
    for name, (west, east, south, north) in boxes:
        box = QgsRectangle(west - 50, south - 50, east + 50, north + 50)
        found.setdefault(str(name), box).combineExtentWith(box)
    return iter(sorted(found.items(), key=lambda sheet: sheet[0]))
