"""Makes a project ready for drawing."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsSnappingConfig,
    QgsTolerance,
)

from ..core.models.attribute_roles import Role
from ..core.models.types import LINE
from .layers import Opened

_PIXELS = 12


def enable_snapping(project: Any) -> None:
    """Lines of a network must meet exactly. Settings that the user has switched on stay."""
    config = project.snappingConfig()
    if config.enabled():
        return
    if hasattr(Qgis, "SnappingType"):
        config.setMode(Qgis.SnappingMode.AllLayers)
        config.setTypeFlag(Qgis.SnappingType.Vertex | Qgis.SnappingType.Segment)
    else:
        kinds = QgsSnappingConfig.SnappingTypes
        config.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
        config.setTypeFlag(QgsSnappingConfig.SnappingTypeFlag(kinds.VertexFlag | kinds.SegmentFlag))
    config.setUnits(QgsTolerance.UnitType.Pixels)
    config.setTolerance(_PIXELS)
    config.setEnabled(True)
    project.setSnappingConfig(config)


def first_to_draw(opened: Opened) -> Any:
    """The layer of the road axes."""
    spatial = [cls for cls in opened.model.classes if cls.geometry]
    axes = (cls for cls in spatial if cls.by_name[cls.geometry_column or ""].role is Role.AXIS)
    lines = (cls for cls in spatial if cls.geometry and cls.geometry.kind == LINE)
    return opened.layers[next(axes, next(lines, spatial[0])).name]


def area_of_use(project: Any) -> Any:
    """Where the project's coordinate system applies, in its coordinates."""
    transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), project.crs(), project)
    return transform.transformBoundingBox(project.crs().bounds())
