"""The village itself: roads, houses, zones and levels that merely fall with the distance from a road."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from ..cadastre.view import View
from ..dataset import blobs
from ..dataset.output import new_dataset
from ..dataset.store import Dataset
from ..models import model
from ..models.swiss import LV95
from ..runtime.errors import OutputError
from ..runtime.gdal_access import ogr, reporting, spatial_reference
from ..runtime.job import Job
from ..runtime.language import tr

NAME, COMMUNE = "Musterdorf (synthetisch)", 9999
GROUND = 430.0
_EAST, _NORTH = 2_690_000, 1_260_000

# Name, course, levels by day and night, and what else the section has
_ROADS: tuple[tuple[str, list[tuple[int, int]], float, float, dict[str, Any]], ...] = (
    ("Hauptstrasse", [(0, 0), (90, 0), (180, 0)], 81.5, 74.0, {"DTV": 12000, "Strassentyp": "HVS_50_60"}),
    ("Hauptstrasse", [(180, 0), (330, 0)], 77.0, 69.0, {"DTV": 8000, "Strassentyp": "HVS_50_60"}),
    (
        "Hauptstrasse",
        [(330, 0), (370, 8), (400, 24)],
        77.0,
        69.0,
        {"DTV": 8000, "Strassentyp": "HVS_50_60", "Tunnel": "Ja"},
    ),
    (
        "Bahnhofstrasse",
        [(180, 0), (180, 160)],
        72.5,
        62.5,
        {"DTV": 3500, "Strassentyp": "VS_50_60", "Strassenbahn": "Ja_auf_der_Strasse_und_eingerechnet"},
    ),
    ("Schulweg", [(180, 0), (180, -120)], 65.0, 53.5, {"DTV": 900, "Strassentyp": "SS_50", "OK": "Nein"}),
)
_BARRIER = [(228, 7), (322, 7)]


def _houses() -> Iterator[tuple[float, float, float, float]]:
    """West, south, width and depth."""
    for step, x in enumerate((*range(12, 150, 27), *range(206, 320, 27))):
        yield x, 8 + step % 3 * 4 + (x > 200) * 5, 15, 11
        yield x + 3, -21 - step % 4 * 5, 14, 10
        if step % 2 == 0:
            yield x + 2, 58, 13, 10
    for y in (45, 80, 115):
        yield 158, y, 12, 16
        yield 189, y + 9 if y > 50 else y - 6, 11, 14
    yield from ((154, -75, 16, 12), (154, -87, 16, 12), (191, -100, 30, 18))


def _polygon(west: float, south: float, width: float, depth: float) -> Any:
    corners = [(0, 0), (width, 0), (width, depth), (0, depth), (0, 0)]
    text = ", ".join(f"{_EAST + west + x} {_NORTH + south + y}" for x, y in corners)
    return ogr.CreateGeometryFromWkt(f"POLYGON (({text}))")


def write_surroundings(path: Path) -> None:
    """A GeoPackage with the layers buildings, zones and communes."""
    uses = {4: "Betriebsraum_mit_Bonus", 11: "nicht_laermempfindlich"}
    buildings = [
        (
            house,
            {
                "egid": 900_000_000 + number,
                "address": f"Musterweg {number}",
                "height": 6.0 + number % 3 * 3,
                "use": "Betriebsraum_ohne_Bonus" if house[2] > 20 else uses.get(number, "Wohnen"),
                "residents": 0 if number in uses or house[2] > 20 else 2 + number % 3 * 3,
            },
        )
        for number, house in enumerate(_houses(), 1)
    ]
    zones = [((-10, -130, 160, 310), {"level": "ES II"}), ((150, -130, 190, 310), {"level": "ES III"})]
    communes = [((-25, -140, 440, 320), {"BFS_NUMMER": COMMUNE, "NAME": NAME})]
    types = {int: ogr.OFTInteger, float: ogr.OFTReal, str: ogr.OFTString}
    layers: dict[str, list[Any]] = {"buildings": buildings, "zones": zones, "communes": communes}
    with reporting(OutputError, tr("{file} could not be created").format(file=path.name)):
        file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        for name, rows in layers.items():
            layer = file.CreateLayer(name, spatial_reference(LV95), ogr.wkbPolygon)
            for field, value in rows[0][1].items():
                layer.CreateField(ogr.FieldDefn(field, types[type(value)]))
            layer.StartTransaction()
            for box, values in rows:
                feature = ogr.Feature(layer.GetLayerDefn())
                feature.SetGeometry(_polygon(*box))
                for field, value in values.items():
                    feature[field] = value
                layer.CreateFeature(feature)
            layer.CommitTransaction()
        del layer, file


def _line(course: list[tuple[int, int]], height: float) -> bytes:
    return blobs.line(LV95, [(_EAST + x, _NORTH + y, height) for x, y in course])


def write_roads(path: Path, job: Job) -> None:
    """A Zürich dataset as an engineer leaves it before the points are made."""
    owner = {"GeoIV_Identifikator": "KGeoIV_Id_144_C", "Gemeinde_Nr": COMMUNE, "Gemeinde": NAME}
    state = {"Zustand_Art": "Istzustand", "Referenzjahr": 2025, **owner}
    version = {"tid": "version", "Emi_Version_Id": "9999001", "Emi_Version": "Synthetische Daten", **state}
    version.update(Zustaendige_Stelle=NAME, Emissionsmodell="StL86Plus", Gueltig_ab="2025-01-01", Erhebung_Jahr=2025)
    calculation = {"tid": "calculation", "LBK_Id": "9999001", "LBK_Name": NAME, **state}
    calculation.update(Beruecksichtigte_Strassen="Gemeindestrassen", Programm="synthetisch", Programmversion="1")
    common = {"Version_Emission": "9999001", "Gemeinde_Nr": COMMUNE, "Steigung": 0.0, "Belagkorrektur_StL86": 0.0}
    sections = [
        {
            "tid": f"section{number}",
            "Emi_Abschnitt_Id": str(number),
            "Linie": _line(course, GROUND),
            "Strassenname": name,
        }
        | {"Lre_Tag": day, "Lre_Nacht": night, "OK": "Ja", "Vt": 50, "Vn": 50, **common, **more}
        for number, (name, course, day, night, more) in enumerate(_ROADS, 1)
    ]
    barrier = {"tid": "barrier", "LSW_Id": "1", "LSW_Typ": "Wand", "Erfasst_am": "2025-01-01"}
    with new_dataset(path, model("zurich"), job) as dataset:
        dataset.add("Version_Emission", [version])
        dataset.add("Emissionsabschnitt_Linie", sections)
        dataset.add("Ausbreitungsberechnung", [calculation])
        dataset.add("Laermschutzwand_Linie", [{**barrier, "Linie": _line(_BARRIER, GROUND + 3)}])


def write_levels(dataset: Path, table: Path, states: Sequence[str | None] = (None,)) -> None:
    """Stands in for the noise software: a CSV file with synthetic levels for the points of these states."""
    lines = ["Ermittlung_Punkt_Id;Lr_Tag;Lr_Nacht" + ";Ausbreitungsberechnung" * any(states)]
    with Dataset.open(dataset) as opened:
        for state in states:
            lines += [";".join(row[: 3 + any(states)]) for row in _levels(View(opened, state))]
    table.write_text("\n".join(lines) + "\n", encoding="utf-8")


def _levels(view: View) -> Iterator[tuple[str, ...]]:
    from ..geometry.planar import LineString, Point

    sections, points = (view.model.by_name[name] for name in ("Emissionsabschnitt_Linie", "Ermittlung_Punkt"))
    roads = [
        (LineString([vertex[:2] for vertex in blobs.vertices(road["Linie"]) or ()]), road["Lre_Tag"], road["Lre_Nacht"])
        for road in view.dataset.objects(sections, view.where(sections))
        if road["Tunnel"] != "Ja"
    ]
    distances = cache(lambda east, north: [road.distance(Point(east, north)) for road, *_ in roads])
    for point in view.dataset.objects(points, view.originals):
        east, north, height = blobs.point_vertex(point["Punkt"]) or (0, 0, 0)
        screening = 6 * (_BARRIER[0][0] < east - _EAST < _BARRIER[1][0] and north - _NORTH > _BARRIER[0][1])
        drops = [13 * math.log10(math.hypot(gap, height - GROUND)) + screening for gap in distances(east, north)]
        day, night = (max(road[period] - drop for road, drop in zip(roads, drops)) for period in (1, 2))
        yield point["Ermittlung_Punkt_Id"], f"{day + 2:.1f}", f"{night + 2:.1f}", point["Ausbreitungsberechnung"]
