"""The benchmark's part on roads: Geneva's network, once and ten times side by side, with synthetic traffic."""

from __future__ import annotations

import sys

from bench import SHARED, Bench, row

_STEP = """
import sys
from pathlib import Path
import checkout
checkout.register()
import noise_cadastre as nc
from noise_cadastre.core.sample.village import write_roads
name, dataset, source = sys.argv[1:]
if name == "take_roads":
    write_roads(Path(dataset), nc.Job())
getattr(nc, name)(dataset, None, source)
"""


def write_layers(source: str, copies: int) -> None:
    from osgeo import ogr

    original = ogr.Open(source)
    roads = original.GetLayer("roads")
    for name, shift in (("roads", 0), ("model", 3)):
        file = ogr.GetDriverByName("GPKG").CreateDataSource(f"{name}{copies}.gpkg")
        layer = file.CreateLayer(name, roads.GetSpatialRef(), ogr.wkbLineString)
        for field in ("name", "other_tags", "DTV"):
            layer.CreateField(ogr.FieldDefn(field, ogr.OFTString))
        layer.StartTransaction()
        for copy, road in ((copy, road) for copy in range(copies) for road in roads):
            line, made = ogr.Geometry(ogr.wkbLineString), ogr.Feature(layer.GetLayerDefn())
            for x, y in road.GetGeometryRef().GetPoints():
                line.AddPoint_2D(x + 6000 * copy + shift, y)
            made.SetGeometry(line)
            made["name"], made["other_tags"], made["DTV"] = (
                road["name"],
                road["other_tags"],
                100 * len(road["name"] or ""),
            )
            layer.CreateFeature(made)
        layer.CommitTransaction()


def roads(bench: Bench) -> None:

    found = {}
    for copies in (1, 10):
        bench.time(__file__, SHARED / "data" / "geneva-osm.gpkg", copies)
        for name, source in (("take_roads", "roads"), ("assign_traffic", "model")):
            arguments = (name, f"cadastre{copies}.gpkg", f"{source}{copies}.gpkg")
            found[name, copies] = bench.time("-c", _STEP, *arguments)
    for name, title in (("take_roads", "Taking roads"), ("assign_traffic", "Matching a shifted line layer")):
        large = found[name, 10]
        row(f"{title}, ten times Geneva", large.seconds, "Geneva", found[name, 1].seconds, 11, large.megabytes)


if __name__ == "__main__":
    write_layers(sys.argv[1], int(sys.argv[2]))
