"""Map styles. Each is declared once; the QML files beside this one and the styling of any layer derive from that."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from ..core.runtime.language import mark

if TYPE_CHECKING:
    from .declaration import Style

# An id begins with its model. The order is public, as `applystyle` takes a style by its position: only append.
# Among the styles of one class, the first is the default.
TITLES = {
    "federal_emission": mark("Federal: emission lines"),
    "federal_points_day": mark("Federal: points by day"),
    "federal_points_night": mark("Federal: points by night"),
    "federal_barriers": mark("Federal: noise barriers"),
    "federal_legal_points": mark("Federal: legal points"),
    "federal_communes": mark("Federal: communes with affected persons"),
    "federal_point_levels_day": mark("Federal, unofficial: points by level, day"),
    "federal_point_levels_night": mark("Federal, unofficial: points by level, night"),
    "federal_line_levels_day": mark("Federal, unofficial: lines by level, day"),
    "federal_line_levels_night": mark("Federal, unofficial: lines by level, night"),
    "zurich_emission": mark("Zürich: emissions"),
    "zurich_points": mark("Zürich: immissions"),
    "zurich_barriers": mark("Zürich: noise barriers"),
    "zurich_burden": mark("Zürich: burden by road section"),
    "zurich_city": mark("Zürich: area of the City of Zürich"),
    "zurich_all_points": mark("Zürich, unofficial: all points by class"),
    "zurich_point_levels_day": mark("Zürich, unofficial: points by level, day"),
    "zurich_point_levels_night": mark("Zürich, unofficial: points by level, night"),
    "zurich_line_levels_day": mark("Zürich, unofficial: lines by level, day"),
    "zurich_line_levels_night": mark("Zürich, unofficial: lines by level, night"),
    "flanders_roads_day": mark("Flanders: roads by traffic, day"),
    "flanders_roads_night": mark("Flanders: roads by traffic, night"),
    "flanders_roads_evening": mark("Flanders: roads by traffic, evening"),
    "flanders_railways": mark("Flanders: railways"),
    "flanders_buildings": mark("Flanders: buildings by use"),
    "flanders_barriers": mark("Flanders: noise barriers"),
    "flanders_bridges": mark("Flanders: bridges"),
    "flanders_ground": mark("Flanders: ground"),
    "flanders_terrain_points": mark("Flanders: terrain points"),
    "flanders_terrain_lines": mark("Flanders: terrain lines"),
    "citygml_roads_day": mark("CityGML: roads by traffic, day"),
    "citygml_roads_night": mark("CityGML: roads by traffic, night"),
    "citygml_roads_evening": mark("CityGML: roads by traffic, evening"),
    "citygml_railways": mark("CityGML: railways"),
    "citygml_barriers": mark("CityGML: noise barriers"),
    "citygml_buildings_lden": mark("CityGML: buildings by Lden"),
    "citygml_buildings_lnight": mark("CityGML: buildings by Lnight"),
    "citygml_building_parts_lden": mark("CityGML: building parts by Lden"),
    "citygml_building_parts_lnight": mark("CityGML: building parts by Lnight"),
}


def of_model(model: str) -> list[Style]:
    return [style(name) for name in TITLES if name.startswith(f"{model}_")]


def of_class(model: str, cls: str) -> list[Style]:
    return [candidate for candidate in of_model(model) if candidate.cls == cls]


def style(name: str) -> Style:
    declared: tuple[Style, ...] = import_module(f".{name.partition('_')[0]}", __name__).STYLES
    return next(candidate for candidate in declared if candidate.id == name)


def for_period(name: str, period: str) -> str:
    """The id of the style's counterpart for `period` ("day" or "night"), or the same id if it has none."""
    stem, _, last = name.rpartition("_")
    return f"{stem}_{period}" if last in ("day", "night") else name
