"""Small synthetic road layers and federal emission lines. Coordinates are metres from an origin."""

from osgeo import ogr

from .datasets import rows, write_dataset
from .zurich import EAST, NORTH, line

SECTIONS = "Emissionsabschnitt_Linie"


def wkt(*course):
    vertices = ", ".join(" ".join(map(str, (EAST + x, NORTH + y, *z))) for x, y, *z in course)
    return f"LINESTRING {'Z ' * (len(course[0]) == 3)}({vertices})"


def course(row, size=2):
    points = ogr.CreateGeometryFromWkt(row["geometry"]).GetPoints()
    return [(round(x - EAST, 3), round(y - NORTH, 3), round(z, 3))[:size] for x, y, z in points]


def federal_line(number, **changes):
    values = {"tid": f"e{number}", "id_E": str(number), "geometry_E": line((0, 50 * number), (100, 50 * number))}
    values |= {"level_acquisition": 0, "lrEday": 77.0, "lrEnight": 66.0, "emodel_street": "k2w2"}
    return values | {"tram_noise": "k6w1", "tunnel": 0, **changes}


def stl86(number, **changes):
    values = {"tid": f"i{number}", "streetemission": f"e{number}", "aDTF": 7680.0, "Nt": 450.0, "Nn": 60.0}
    values |= {"P_Nt2": 10.0, "P_Nn2": 5.0, "gradient": 0.0, "trafficcollection": "k7w1", "refyear_trafficcol": 2025}
    return values | {"roadsurface_correction": 0.0, "used_roadspeed": "k1w1", "Vt_str": 50, "Vn_str": 50, **changes}


def federal_dataset(path, lines=(), **others):
    return write_dataset(path, "federal", {"streetemission": lines, **others})


def with_input(path, table="inputdata_EStl86"):
    """Each federal line with its input data. It also holds that there is no orphan."""
    lines, inputs = rows(path, "streetemission"), {row["streetemission"]: row for row in rows(path, table)}
    assert set(inputs) <= {line["tid"] for line in lines}
    assert len(inputs) == len(rows(path, table))
    return [{**inputs.get(line["tid"], {}), **line} for line in lines]
