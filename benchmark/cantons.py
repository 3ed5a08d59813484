"""The benchmark of what a canton already has: a national register, and a GeoPackage of ili2db's. All is synthetic."""

from __future__ import annotations

import shutil
import sqlite3
import struct
from contextlib import closing
from pathlib import Path
from statistics import median

from bench import Bench, row
from checkout import ROOT

REGISTER_ROWS, FOOTPRINTS = 3_000_000, 3000
TEMPLATE = ROOT.parent / "shared" / "cases" / "ili2db" / "village-v1_3.baker.gpkg"
_MAKE = """
from osgeo import ogr, osr
lv95 = osr.SpatialReference()
lv95.ImportFromEPSG(2056)
file = ogr.GetDriverByName("GPKG").CreateDataSource("footprints.gpkg")
layer = file.CreateLayer("footprints", lv95, ogr.wkbPolygon)
file.StartTransaction()
for at in range({count}):
    feature = ogr.Feature(layer.GetLayerDefn())
    centre = f"POINT ({{2600000 + at % 60 * 30}} {{1200000 + at // 60 * 30}})"
    feature.SetGeometry(ogr.CreateGeometryFromWkt(centre).Buffer(6, 1))
    layer.CreateFeature(feature)
file.CommitTransaction()
"""


def _write_register(path: Path) -> None:
    """With as many columns as the federal export. The commune's buildings are spread through the file."""
    more = "".join(f"\t{number}" for number in range(1000, 1038))
    with path.open("w", encoding="utf-8") as file:
        file.write("EGID\tGGDENR\tGKODE\tGKODN\tGSTAT\tGASTW\tGANZWHG" + more.replace("\t", "\tG") + "\n")
        for egid in range(1, REGISTER_ROWS + 1):
            at, rest = divmod(egid - 1, REGISTER_ROWS // FOOTPRINTS)
            x, y = (2_500_000 + egid * 97 % 300_000, 1_080_000 + egid * 89 % 100_000)
            x, y = (x, y) if rest else (2_600_000 + at % 60 * 30, 1_200_000 + at // 60 * 30)
            file.write(f"{egid}\t{1 + rest}\t{x}.000\t{y}.000\t1004\t3\t4{more}\n")


def _write_ili2db(path: Path, count: int) -> None:
    """The village that ili2gpkg imported, with its first point repeated."""
    shutil.copyfile(TEMPLATE, path)
    with closing(sqlite3.connect(path)) as connection, connection:
        for (name,) in connection.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            connection.execute(f'DROP TRIGGER "{name}"')
        cursor = connection.execute("SELECT * FROM pointofdetermination")
        first = dict(zip((column[0] for column in cursor.description), cursor.fetchone()))

        def point(at: int) -> list[object]:
            shape = first["geometry_pod"][:45] + struct.pack(">3d", 2_600_000 + at % 999, 1_200_000 + at // 999, 400)
            own = {"T_Id": 10_000 + at, "T_Ili_Tid": f"x{at}", "id_pod": f"x{at}", "egid": 1 + at // 10}
            return list({**first, **own, "geometry_pod": shape, "lr_day": 50 + at % 50 / 10}.values())

        marks = ",".join("?" * len(first))
        connection.executemany(f"INSERT INTO pointofdetermination VALUES ({marks})", map(point, range(count)))


def cantons(bench: Bench) -> None:

    _write_register(bench.folder / "register.csv")
    bench.time("-c", _MAKE.format(count=FOOTPRINTS))
    bench.make("zurich", "commune.gpkg", 10)
    given = ("--set", "BUILDINGS=footprints.gpkg", "--set", "REGISTER=register.csv")
    seconds, megabytes = bench.ours("update", "commune.gpkg", *given)
    with closing(sqlite3.connect(bench.folder / "commune.gpkg")) as connection:
        (found,) = connection.execute("SELECT count(egid) FROM nc_buildings").fetchone()
    title = f"A register of {REGISTER_ROWS:,} rows, cut to the {found:,} footprints of a commune"
    print(f"| {title} | {seconds:.3g} s | {megabytes:.0f} MB | | | 300 MB |", flush=True)
    if TEMPLATE.is_file():
        _write_ili2db(bench.folder / "ili2db.gpkg", bench.points)
        bench.ours("convert", "ili2db.gpkg", "same.xtf", "--force")
        sources = ("ili2db.gpkg", "same.xtf")
        rounds = [
            [bench.ours("convert", name, "read.gpkg", makes="read.gpkg") for name in sources]
            for _ in range(bench.repeat)
        ]
        ours, transfer = (median(measure.seconds for measure in measures) for measures in zip(*rounds))
        row("ili2db GeoPackage → GeoPackage", ours, "the same data as XTF", transfer, 1, rounds[0][0].megabytes)
