"""The same two synthetic rows as each kind of layer that QGIS can show. Where there is a file, it says otherwise."""

from contextlib import contextmanager

from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from .zurich import EAST, NORTH, box, write_layer

WEST = {"es": "IV", "n": 2, "name": "Rötelweg 1", "pid": "10", "day": 61.5, "night": 51.5}
FAR = {"es": "I", "n": 11, "name": "Côte 3", "pid": "30", "day": 41.5, "night": 30.0}
ROWS = [(box(0, 0, 20, 20), WEST), (box(140, 0, 160, 20), FAR)]
DECOY = (box(0, 0, 20, 20), {"es": "II", "n": 700, "name": "decoy", "pid": "10", "day": 55.0, "night": 45.0})
_TYPES = {str: "string", int: "integer", float: "double"}


def opened(path, *more):
    layer = QgsVectorLayer("|".join((str(path), *more)), "shown", "ogr")
    assert layer.isValid()
    return layer


def in_memory(rows):
    fields = "".join(f"&field={name}:{_TYPES[type(value)]}" for name, value in rows[0][1].items())
    layer = QgsVectorLayer(f"Polygon?crs=EPSG:2056{fields}", "shown", "memory")
    for wkt, values in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(list(values.values()))
        assert layer.dataProvider().addFeature(feature)
    return layer


def plain(folder, project):
    return opened(write_layer(folder / "a.gpkg", ROWS))


def geodatabase(folder, project):
    gdal.VectorTranslate(str(folder / "a.gdb"), str(write_layer(folder / "a.gpkg", ROWS)), format="OpenFileGDB")
    return opened(folder / "a.gdb", "layername=a")


def temporary_with_one_fid(folder, project):
    return in_memory([(wkt, {"fid": 1, **values}) for wkt, values in ROWS])


def edited_among_several(folder, project):
    path = write_layer(folder / "a.gpkg", [DECOY, ROWS[1], DECOY])
    gdal.VectorTranslate(str(path), str(write_layer(folder / "b.gpkg", [DECOY])), accessMode="update")
    layer = opened(path, "layername=a")
    layer.startEditing()
    layer.deleteFeature(3)
    for name, value in WEST.items():
        layer.changeAttributeValue(1, layer.fields().indexOf(name), value)
    return layer


def _keys_only(folder):
    return opened(write_layer(folder / "a.gpkg", [(wkt, {"k": values["n"]}) for wkt, values in ROWS]))


def virtual_fields(folder, project):
    layer = _keys_only(folder)
    for field in in_memory(ROWS).fields():
        layer.addExpressionField(f"if(k = 2, {WEST[field.name()]!r}, {FAR[field.name()]!r})", field)
    return layer


def joined(folder, project):
    layer, table = _keys_only(folder), in_memory([(wkt, {"key": v["n"], **v}) for wkt, v in ROWS])
    project.addMapLayers([layer, table])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(table)
    join.setJoinFieldName("key")
    join.setTargetFieldName("k")
    join.setPrefix("")
    assert layer.addJoin(join)
    return layer


def filtered(folder, project):
    layer = opened(write_layer(folder / "a.gpkg", [DECOY, *ROWS]))
    assert layer.setSubsetString("n < 700")
    return layer


def selected(folder, project):
    layer = project.addMapLayer(
        opened(write_layer(folder / "a.shp", [DECOY, *ROWS], "ESRI Shapefile", options=["ENCODING=UTF-8"]))
    )
    layer.selectByExpression("n < 700")
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def mislabelled(folder):
    """LV03's coordinates under the name of LV95."""
    rows = [(box(x - 2e6, -1e6, x + 20 - 2e6, 20 - 1e6), values) for x, values in ((0, WEST), (140, FAR))]
    assert ogr.CreateGeometryFromWkt(rows[0][0]).GetEnvelope()[::2] == (EAST - 2e6, NORTH - 1e6)
    return opened(write_layer(folder / "a.shp", rows, "ESRI Shapefile", options=["ENCODING=UTF-8"]))


def corrected_system(folder, project):
    layer = mislabelled(folder)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:21781"))
    return layer


def corrected_system_and_filter(folder, project):
    layer = corrected_system(folder, project)
    layer.setSubsetString("n > 0")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:21781"))
    return layer


@contextmanager
def shape_encoding(value):
    """QGIS sets this to the empty string, and then GDAL recodes nothing."""
    before = gdal.GetConfigOption("SHAPE_ENCODING")
    gdal.SetConfigOption("SHAPE_ENCODING", value)
    try:
        yield
    finally:
        gdal.SetConfigOption("SHAPE_ENCODING", before)


def encoded(path, rows, encoding):
    with shape_encoding(None):
        write_layer(path, rows, "ESRI Shapefile", options=[f"ENCODING={encoding}"])
    assert "ö".encode(encoding) in path.with_suffix(".dbf").read_bytes()
    return path


def windows_1252(folder, project):
    return opened(encoded(folder / "a.shp", ROWS, "CP1252"))


def chosen_encoding(folder, project):
    encoded(folder / "a.shp", ROWS, "CP850")
    (folder / "a.cpg").unlink()
    layer = opened(folder / "a.shp")
    layer.setProviderEncoding("IBM850")
    return layer


def delimited_text(folder, project):
    lines = [["shape", *WEST], *([wkt, *values.values()] for wkt, values in ROWS)]
    (folder / "a.csv").write_text("\n".join(";".join(map(str, line)) for line in lines), encoding="cp1252")
    address = f"{(folder / 'a.csv').as_uri()}?delimiter=;&wktField=shape&crs=EPSG:2056&encoding=windows-1252"
    return QgsVectorLayer(address, "shown", "delimitedtext")


def query(folder, project):
    table = project.addMapLayer(in_memory([DECOY, *ROWS]))
    return QgsVectorLayer(f"?layer_ref={table.id()}:t&query=SELECT * FROM t WHERE n < 700", "shown", "virtual")


KINDS = [
    plain,
    geodatabase,
    temporary_with_one_fid,
    edited_among_several,
    virtual_fields,
    joined,
    filtered,
    selected,
    corrected_system,
    corrected_system_and_filter,
    windows_1252,
    chosen_encoding,
    delimited_text,
    query,
]
