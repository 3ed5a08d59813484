"""The benchmark of `screen`: Geneva's roads at its facade points, beside making those. The traffic is synthetic."""

from __future__ import annotations

import sys
from pathlib import Path

from bench import SHARED, Bench, row
from checkout import register, run_algorithm, start_qgis


def prepare(geneva: str, copies: int) -> None:
    """The towns lie 6 km apart, in a row."""
    from osgeo import ogr
    from roads import write_layers

    register()
    import noise_cadastre as nc
    from noise_cadastre.core.sample.village import write_roads

    write_layers(geneva, copies)
    write_roads(path := Path(f"town{copies}.gpkg"), nc.Job())
    nc.take_roads(path, None, f"roads{copies}.gpkg")
    nc.assign_traffic(path, None, f"roads{copies}.gpkg")
    nc.set_sections(path, None, {"speed": 50}, only_empty=True)
    original, file = ogr.Open(geneva), ogr.GetDriverByName("GPKG").CreateDataSource(f"houses{copies}.gpkg")
    houses = original.GetLayer("buildings")
    layer = file.CreateLayer("houses", houses.GetSpatialRef(), ogr.wkbMultiPolygon)
    layer.StartTransaction()
    for copy, house in ((copy, house) for copy in range(copies) for house in houses):
        made, shape = ogr.Feature(layer.GetLayerDefn()), ogr.ForceToMultiPolygon(house.GetGeometryRef())
        for ring in (ring for polygon in shape for ring in polygon):
            for at, (x, y, *_) in enumerate(ring.GetPoints()):
                ring.SetPoint_2D(at, x + 6000 * copy, y)
        made.SetGeometry(shape)
        layer.CreateFeature(made)
    layer.CommitTransaction()


def run(name: str, copies: int) -> None:
    application, _plugin = start_qgis()
    outputs = {key: f"{key}{copies}.gpkg" for key in ("POINTS", "CORRIDORS", "SECTIONS")}
    given = (
        outputs
        if name == "screen"
        else {"BUILDINGS": f"houses{copies}.gpkg", "HEIGHT": 12, "GROUND": 380, "LOAD": False}
    )
    run_algorithm(name, INPUT=str(Path(f"town{copies}.gpkg").resolve()), **given)
    application.exitQgis()


def screening(bench: Bench) -> None:

    found = {}
    for copies in (1, 4):
        bench.time(__file__, SHARED / "data" / "geneva-osm.gpkg", copies)
        found[copies] = [bench.time(__file__, name, copies) for name in ("facadepoints", "screen")]
    (made, once), (_, large) = found.values()
    row("`screen`, Geneva, all three layers", once.seconds, "`facadepoints`", made.seconds, 2, once.megabytes)
    row("`screen`, four times Geneva", large.seconds, "Geneva", once.seconds, 4.4, large.megabytes)


if __name__ == "__main__":
    (run if sys.argv[1] in ("facadepoints", "screen") else prepare)(sys.argv[1], int(sys.argv[2]))
