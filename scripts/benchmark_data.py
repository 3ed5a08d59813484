"""Synthetic data for the benchmark: `benchmark_data.py federal|faulty|zurich|dominant FILE COUNT`."""

from __future__ import annotations

import math
import random
import sys
import uuid
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from checkout import register

WEST, SOUTH = 2_670_000, 1_230_000
POINTS_PER_BUILDING = 10


def side(count: int) -> float:
    """Of the square that the points fill, at a density of 1,000 buildings a square kilometre."""
    return 1000 * math.sqrt(count / POINTS_PER_BUILDING / 1000)


def _receivers(count: int) -> Iterator[tuple[int, str, bytes, float, int]]:
    """Number, id, geometry, level by day and building."""
    from noise_cadastre.core.dataset import blobs

    rng = random.Random(1)
    x = y = 0.0
    for number in range(count):
        if number % POINTS_PER_BUILDING == 0:
            x, y = WEST + rng.random() * side(count), SOUTH + rng.random() * side(count)
        place = (round(value, 3) for value in (x + rng.random() * 12, y + rng.random() * 12, 400 + rng.random() * 200))
        tid = str(uuid.UUID(int=rng.getrandbits(128)))
        yield number, tid, blobs.point(2056, *place), rng.randint(450, 750) / 10, 1 + number // POINTS_PER_BUILDING


def _grade(level: float) -> int:
    return (level > 55) + (level > 60) + (level >= 70)


def _federal(count: int, error: float) -> dict[str, Any]:
    codes, calculation = ("k8w5", "k8w4", "k8w2", "k8w1"), str(uuid.UUID(int=1))
    head = {"model_dispersion": "synthetic", "application_dispersion": "synthetic", "NPR_name": "synthetic"}
    points = (
        {"tid": tid, "geometry_pod": shape, "Lr_day": day + error, "Lr_night": round(day - 9, 1), "EGID": building}
        | {"ID_pod": f"1402,{building},{number}", "address_pod": f"Musterstrasse {building}"}
        | {"commercial_use": "k4w2", "pointofdetermination_t": "k3w1", "dispersion_calculation": calculation}
        | {"day_exposure_limit_value": codes[_grade(day)], "night_exposure_limit_value": codes[_grade(day + 1)]}
        for number, tid, shape, day, building in _receivers(count)
    )
    return {
        "dispersion_calculation": [{"tid": calculation, "refyear_register": 2025, **head}],
        "pointofdetermination": points,
    }


def _zurich(count: int, only_dominant: bool) -> dict[str, Any]:
    """A building has two stacks: seven facade points, two dominant points and a maximum. Or nine dominant points."""
    others = "Dominanter_Punkt" if only_dominant else "Fassadenpunkt"
    places = ("Gebaeude_Maximum_dominante_Punkte", *["Dominanter_Punkt"] * 2, *[others] * 7)
    codes = (
        "Planungswert_eingehalten",
        "Planungswert_ueberschritten",
        "Immissionsgrenzwert_ueberschritten",
        "Alarmwert_ueberschritten",
    )
    points = (
        {
            "tid": tid,
            "Punkt": shape,
            "Ermittlung_Punkt_Id": str(number),
            "Ausbreitungsberechnung": "1",
            "EGID": building,
        }
        | {
            "Lr_Tag": day,
            "Lr_Nacht": round(day - 9, 1),
            "Lr_TagNacht": round(day + 0.4, 1),
            "Belastungsgrenzwert": codes[_grade(day)],
        }
        | {"Ermittlungsort": places[number % POINTS_PER_BUILDING]}
        for number, tid, shape, day, building in _receivers(count)
    )
    return {"Ausbreitungsberechnung": [{"tid": "c", "LBK_Id": "1"}], "Ermittlung_Punkt": points}


def write_points(kind: str, path: Path, count: int) -> Path:
    from noise_cadastre.core import models
    from noise_cadastre.core.dataset.output import new_dataset
    from noise_cadastre.core.job import Job

    model = "zurich" if kind in ("zurich", "dominant") else "federal"
    objects = _zurich(count, kind == "dominant") if model == "zurich" else _federal(count, 600 * (kind == "faulty"))
    with new_dataset(path, models.model(model), Job()) as dataset:
        for table, rows in objects.items():
            dataset.add(table, rows)
    return path


def write_zones(path: Path, count: int, extent: float) -> Path:
    """Wavy areas of 60 vertices on a grid, which overlap here and leave gaps there."""
    from noise_cadastre.core.gdal_access import ogr, spatial_reference

    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = file.CreateLayer("zones", spatial_reference(2056), ogr.wkbPolygon)
    layer.CreateField(ogr.FieldDefn("es"))
    columns = math.ceil(math.sqrt(count))
    layer.StartTransaction()
    for number in range(count):
        x, y, cell = number % columns + 0.5, number // columns + 0.5, extent / columns
        angles = [math.tau * step / 60 for step in (*range(60), 0)]
        radii = [0.55 + 0.1 * math.sin(5 * angle) for angle in angles]
        ring = (
            f"{WEST + cell * (x + r * math.cos(a))} {SOUTH + cell * (y + r * math.sin(a))}"
            for a, r in zip(angles, radii)
        )
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POLYGON (({', '.join(ring)}))"))
        feature["es"] = ("II", "III", "II", "IV")[number % 4]
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


if __name__ == "__main__":
    register()
    write_points(sys.argv[1], Path(sys.argv[2]), int(sys.argv[3]))
