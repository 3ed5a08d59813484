"""Small synthetic Zürich datasets. Coordinates are metres from an origin."""

from osgeo import ogr, osr

from noise_cadastre.core.dataset import blobs

from .datasets import write_dataset

EAST, NORTH = 2_690_000, 1_260_000
_OWNER = {
    "GeoIV_Identifikator": "KGeoIV_Id_144_C",
    "Gemeinde_Nr": 191,
    "Gemeinde": "Luegisland",
    "Zustand_Art": "Istzustand",
}
VERSION = {
    "tid": "v1",
    "Emi_Version_Id": "1",
    "Emi_Version": "synthetic",
    "Zustaendige_Stelle": "Bauamt",
    "Referenzjahr": 2019,
    "Emissionsmodell": "StL86Plus",
    "Gueltig_ab": "2019-10-25",
    **_OWNER,
}
CALCULATION = {
    "tid": "c1",
    "LBK_Id": "1",
    "LBK_Name": "synthetic",
    "Beruecksichtigte_Strassen": "Gemeindestrassen",
    "Referenzjahr": 2019,
    "Programm": "none",
    "Programmversion": "1",
    **_OWNER,
}


def at(x, y, z=400.0):
    return blobs.point(2056, EAST + x, NORTH + y, z)


def line(*course):
    return blobs.line(2056, [(EAST + x, NORTH + y, 400.0) for x, y in course])


def section(number, **changes):
    values = {"tid": f"s{number}", "Version_Emission": "1", "Emi_Abschnitt_Id": str(number), "Gemeinde_Nr": 191}
    values |= {"Linie": line((0, 50 * number), (100, 50 * number)), "Lre_Tag": 68.4, "Lre_Nacht": 59.4, "OK": "Ja"}
    return values | {"Steigung": 1.5, "Nt": 450.0, "Nn": 50.0, "P_Nt2": 4.5, "P_Nn2": 3.5, **changes}


def point(number, **changes):
    values = {"tid": f"p{number}", "Ausbreitungsberechnung": "1", "Ermittlung_Punkt_Id": str(number)}
    values |= {"Punkt": at(number, 10), "Lr_Tag": 65.8, "Lr_Nacht": 58.4, "Ermittlungsort": "Fassadenpunkt"}
    return values | {"Belastungsgrenzwert": "Nicht_berechnet", **changes}


def zurich_dataset(path, versions=(VERSION,), sections=(), calculations=(CALCULATION,), points=(), **others):
    objects = {
        "Version_Emission": versions,
        "Emissionsabschnitt_Linie": sections,
        "Ausbreitungsberechnung": calculations,
    }
    return write_dataset(path, "zurich", {**objects, "Ermittlung_Punkt": points, **others})


def box(west, south, east, north):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return "POLYGON ((" + ", ".join(f"{EAST + x} {NORTH + y}" for x, y in corners) + "))"


def write_layer(path, features, driver="GPKG", epsg=2056, options=()):
    """With plain GDAL, from (WKT or None, values) pairs. The first value of a field that is not None gives its type."""
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(epsg or 2056)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    shapes = [wkt and ogr.CreateGeometryFromWkt(wkt) for wkt, _ in features]
    file = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    kind = shapes[0].GetGeometryType() if shapes[0] else ogr.wkbNone
    layer = file.CreateLayer(path.stem, reference if epsg else None, kind, list(options))
    for name in features[0][1]:
        sample = next((values[name] for _, values in features if values[name] is not None), "")
        layer.CreateField(
            ogr.FieldDefn(name, {int: ogr.OFTInteger64, float: ogr.OFTReal}.get(type(sample), ogr.OFTString))
        )
    for shape, (_, values) in zip(shapes, features):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape)
        for index, value in enumerate(values.values()):
            feature[index] = value
        layer.CreateFeature(feature)
    del layer, file
    return path
