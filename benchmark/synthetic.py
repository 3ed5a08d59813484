"""Synthetic data for the benchmark: `synthetic.py federal|faulty|zurich|dominant|facades|town FILE COUNT`."""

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


def _facades(count: int) -> dict[str, Any]:
    """Zürich points as the noise software returns them. A building has four stacks of two or three floors."""
    from noise_cadastre.core.dataset import blobs

    def points() -> Iterator[dict[str, Any]]:
        rng = random.Random(1)
        x = y = loudness = 0.0
        for number in range(count):
            building, at = divmod(number, POINTS_PER_BUILDING)
            if at == 0:
                x, y, loudness = (
                    WEST + rng.random() * side(count),
                    SOUTH + rng.random() * side(count),
                    rng.uniform(48, 68),
                )
            east, north, floor = round(x + 12 * (at % 2), 3), round(y + 10 * (at % 4 // 2), 3), at // 4
            name = f"{2 * building + at % 2:09}_{round(north * 100)}_{floor}"
            day = round(loudness + rng.uniform(-8, 4), 1)
            yield (
                {"tid": f"p6b86b2_{name}", "Punkt": blobs.point(2056, east, north, 402.5 + 2.8 * floor)}
                | {"Ausbreitungsberechnung": "1", "Ermittlung_Punkt_Id": name, "Ermittlungsort": "Fassadenpunkt"}
                | {
                    "Lr_Tag": day,
                    "Lr_Nacht": round(day - rng.uniform(7, 11), 1),
                    "Belastungsgrenzwert": "Nicht_berechnet",
                }
                | {"EGID": building + 1, "Adresse": f"Musterstrasse {building}", "Stockwerk": f"{floor}. OG"}
                | {"Nutzung": "Betriebsraum_mit_Bonus" if floor == building % 10 == 0 else "Wohnen"}
            )

    head = {"tid": "c", "LBK_Id": "1", "Zustand_Art": "Istzustand", "GeoIV_Identifikator": "KGeoIV_Id_144_C"}
    head |= {"LBK_Name": "synthetic", "Programm": "synthetic", "Programmversion": "1", "Gemeinde": "Musterdorf"}
    return {
        "Ausbreitungsberechnung": [
            {**head, "Beruecksichtigte_Strassen": "Gemeindestrassen", "Gemeinde_Nr": 9999, "Referenzjahr": 2025}
        ],
        "Ermittlung_Punkt": points(),
    }


def _town(count: int, path: Path) -> dict[str, Any]:
    """A section of 100 m for every 50 points; and beside `path`, new levels for the points and a terrain model."""
    import numpy as np

    from noise_cadastre.core.dataset import blobs
    from noise_cadastre.core.runtime.gdal_access import gdal, spatial_reference

    with path.with_name("levels.csv").open("w", encoding="utf-8") as file:
        file.write("Ermittlung_Punkt_Id;Lr_Tag;Lr_Nacht\n")
        for one in _facades(count)["Ermittlung_Punkt"]:
            file.write(f"{one['Ermittlung_Punkt_Id']};{one['Lr_Tag'] - 1:.1f};{one['Lr_Nacht'] - 1:.1f}\n")
    cells = int(side(count) / 5) + 80
    raster = gdal.GetDriverByName("GTiff").Create(str(path.with_name("terrain.tif")), cells, cells, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((WEST - 200, 5, 0, SOUTH - 200 + 5 * cells, 0, -5))
    raster.SetSpatialRef(spatial_reference(2056))
    waves = np.sin(np.arange(cells) / 12)
    raster.WriteRaster(0, 0, cells, cells, (400 + 2 * np.outer(waves, waves)).tobytes())
    head = {"tid": "v", "Emi_Version_Id": "1", "Emi_Version": "synthetic", "Zustaendige_Stelle": "synthetic"}
    head |= {"GeoIV_Identifikator": "KGeoIV_Id_144_C", "Zustand_Art": "Istzustand", "Emissionsmodell": "StL86Plus"}
    traffic = {
        "Nt": 450.0,
        "Nn": 60.0,
        "P_Nt2": 8.0,
        "P_Nn2": 4.0,
        "Vt": 50,
        "Vn": 50,
        "Lre_Tag": 76.0,
        "Lre_Nacht": 64.0,
    }
    in_a_row, sections = int(side(count) / 100), []
    for number in range(count // 50):
        x, y = WEST + 100 * (number % in_a_row), SOUTH + 50 * (number // in_a_row)
        course = blobs.line(2056, [(x + 25 * at, y + 2 * (at % 2), 400) for at in range(5)])
        ids = {"tid": f"s{number}", "Version_Emission": "1", "Emi_Abschnitt_Id": str(number), "Gemeinde_Nr": 9999}
        sections.append({**ids, **traffic, "Linie": course, "OK": "Ja", "Steigung": 0.0})
    version = {**head, "Gemeinde_Nr": 9999, "Gemeinde": "Musterdorf", "Referenzjahr": 2025, "Gueltig_ab": "2025-01-01"}
    return {"Version_Emission": [version], "Emissionsabschnitt_Linie": sections}


def _write_residents(path: Path, buildings: int) -> None:
    from noise_cadastre.core.runtime.gdal_access import ogr

    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = file.CreateLayer("residents", None, ogr.wkbNone)
    for name in ("EGID", "people"):
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTInteger))
    layer.StartTransaction()
    for building in range(buildings):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["EGID"], feature["people"] = building + 1, 1 + building % 12
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def _write_houses(path: Path, count: int) -> None:
    """Squares of 10 m on a grid."""
    from noise_cadastre.core.runtime.gdal_access import ogr, spatial_reference

    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = file.CreateLayer("houses", spatial_reference(2056), ogr.wkbPolygon)
    layer.StartTransaction()
    for number in range(count):
        row, column = divmod(number, math.isqrt(count))
        corners = ((0, 0), (10, 0), (10, 10), (0, 10), (0, 0))
        ring = ", ".join(f"{WEST + 25 * column + x} {SOUTH + 25 * row + y + 5}" for x, y in corners)
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POLYGON (({ring}))"))
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def write_points(kind: str, path: Path, count: int) -> Path:
    from noise_cadastre.core import models
    from noise_cadastre.core.dataset.output import new_dataset
    from noise_cadastre.core.runtime.job import Job

    model = "federal" if kind in ("federal", "faulty") else "zurich"
    if kind in ("facades", "town"):
        objects = _facades(count) | (_town(count, path) if kind == "town" else {})
        write_zones(path.with_name("zones.gpkg"), 5000, side(count))
        _write_residents(path.with_name("residents.gpkg"), count // POINTS_PER_BUILDING)
        if kind == "town":
            _write_houses(path.with_name("houses.gpkg"), count // 32)
    else:
        objects = _zurich(count, kind == "dominant") if model == "zurich" else _federal(count, 600 * (kind == "faulty"))
    with new_dataset(path, models.model(model), Job()) as dataset:
        for table, rows in objects.items():
            dataset.add(table, rows)
    return path


def write_zones(path: Path, count: int, extent: float) -> Path:
    """Wavy areas of 60 vertices on a grid, which overlap here and leave gaps there."""
    from noise_cadastre.core.runtime.gdal_access import ogr, spatial_reference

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
