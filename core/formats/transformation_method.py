"""Says by which method PROJ transforms between two systems, and how accurately.

GDAL does not tell which operation it chose. So each one that PROJ's database has is tried at one place.
"""

from __future__ import annotations

import math
import sqlite3
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from ..dataset.store import connect_read_only
from ..models.swiss import LV03, LV95
from ..runtime.errors import InputError
from ..runtime.gdal_access import osr, reporting, spatial_reference
from ..runtime.language import tr

_OPERATIONS = """
SELECT code, name, method_name, accuracy, source_crs_code FROM coordinate_operation_view
WHERE auth_name = 'EPSG' AND NOT deprecated AND accuracy NOT NULL AND source_crs_auth_name = 'EPSG'
AND ((source_crs_code = :one AND target_crs_code = :other) OR (source_crs_code = :other AND target_crs_code = :one))
ORDER BY accuracy
"""
_ACCURACIES = (0.1, 0.5, 1, 2, 3, 5, 10, 25, 100)
_SAME_DEGREES = 1e-8


def describe(source: int | str, target: int) -> str:
    origin, destination = spatial_reference(source), spatial_reference(target)
    if (source, target) == (LV03, LV95):
        # In Chiasso the two frames differ by over a metre, unless PROJ falls back on the plain shift.
        if math.dist(_moved(origin, destination, (723000.0, 77000.0)), (2723000.0, 1077000.0)) > 0.1:
            return tr("LV03 was transformed to LV95 with swisstopo's grid CHENyx06, accurate to about 0.2 m.")
        return tr(
            "LV03 was shifted to LV95 without a grid, accurate to about 1.6 m only. "
            "Install the PROJ grid ch_swisstopo_CHENyx06a.tif and import again for 0.2 m."
        )
    names = {"source": origin.GetName(), "target": destination.GetName()}
    area = destination.GetAreaOfUse()
    middle = area and (
        (area.west_lon_degree + area.east_lon_degree) / 2,
        (area.south_lat_degree + area.north_lat_degree) / 2,
    )
    one, other = _geographic(origin), _geographic(destination)
    if one.IsSameGeogCS(other):
        return tr(
            "Coordinates were transformed from {source} to {target} by map projection alone, which is exact."
        ).format(**names)
    if found := middle and (_registered(one, other, middle) or _chained(one, other, middle)):
        text = tr("Coordinates were transformed from {source} to {target} by {method}, accurate to about {metres} m.")
        return text.format(**names, method=found[0], metres=f"{found[1]:g}")
    return tr(
        "Coordinates were transformed from {source} to {target} without a datum shift of known accuracy. "
        "They may be wrong by hundreds of metres."
    ).format(**names)


def _geographic(reference: Any) -> Any:
    geographic = reference.CloneGeogCS()
    geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return geographic


def _moved(origin: Any, destination: Any, place: Any, *options: Any) -> tuple[float, float]:
    with suppress(InputError, TypeError), reporting(InputError, ""):
        return osr.CoordinateTransformation(origin, destination, *options).TransformPoint(*place)[:2]  # type: ignore[no-any-return]
    return math.inf, math.inf


def _is_chosen(origin: Any, destination: Any, place: Any, options: Any) -> bool:
    return math.dist(_moved(origin, destination, place), _moved(origin, destination, place, options)) < _SAME_DEGREES


def _registered(one: Any, other: Any, place: Any) -> tuple[str, float] | None:
    codes = {"one": one.GetAuthorityCode(None), "other": other.GetAuthorityCode(None)}
    files = [path for folder in osr.GetPROJSearchPaths() or () if (path := Path(folder, "proj.db")).is_file()]
    operations = []
    for file in files[:1]:
        with suppress(sqlite3.Error), closing(connect_read_only(file)) as database:
            operations = database.execute(_OPERATIONS, codes).fetchall()
    for code, name, method, accuracy, start in operations:
        options = osr.CoordinateTransformationOptions()
        options.SetOperation(f"urn:ogc:def:coordinateOperation:EPSG::{code}")
        if _is_chosen(*((one, other) if str(start) == codes["one"] else (other, one)), place, options):
            return f"{name} ({', '.join(filter(None, (f'EPSG:{code}', method)))})", accuracy
    return None


def _chained(one: Any, other: Any, place: Any) -> tuple[str, float] | None:
    for accuracy in _ACCURACIES if hasattr(osr.CoordinateTransformationOptions, "SetDesiredAccuracy") else ():
        options = osr.CoordinateTransformationOptions()
        options.SetDesiredAccuracy(accuracy)
        options.SetBallparkAllowed(False)
        if _is_chosen(one, other, place, options):
            return tr("PROJ's datum shifts from {one} to {other}").format(
                one=one.GetName(), other=other.GetName()
            ), accuracy
    return None
