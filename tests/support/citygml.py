"""Synthetic CityGML documents, and the official schemas as an outside judge."""

from lxml import etree

NS = {
    "core": "http://www.opengis.net/citygml/2.0",
    "gml": "http://www.opengis.net/gml",
    "xlink": "http://www.w3.org/1999/xlink",
    "bldg": "http://www.opengis.net/citygml/building/2.0",
    "frn": "http://www.opengis.net/citygml/cityfurniture/2.0",
    "gen": "http://www.opengis.net/citygml/generics/2.0",
    "grp": "http://www.opengis.net/citygml/cityobjectgroup/2.0",
    "app": "http://www.opengis.net/citygml/appearance/2.0",
    "tran": "http://www.opengis.net/citygml/transportation/2.0",
    "noise": "http://www.citygml.org/ade/noise_de/2.0",
}
LINE = "<gml:LineString><gml:posList>400000 5700000 50 400010 5700000 51</gml:posList></gml:LineString>"


def valid(shared, path, version="2.0"):
    """The parsed file; fails unless the schemas accept it."""
    tree = etree.parse(str(path))
    # Compiled anew each time: when GDAL closes a GeoPackage, SpatiaLite frees types that a schema points to.
    etree.XMLSchema(file=str(shared / "citygml" / "schemas" / f"entry-{version}.xsd")).assertValid(tree)
    return tree


def document(path, *objects, srs="urn:ogc:def:crs:EPSG::25832"):
    namespaces = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in NS.items())
    envelope = f'<gml:boundedBy><gml:Envelope srsName="{srs}"/></gml:boundedBy>' if srs else ""
    members = "".join(f"<core:cityObjectMember>{text}</core:cityObjectMember>\n" for text in objects)
    path.write_text(f"<core:CityModel {namespaces}>{envelope}{members}</core:CityModel>", encoding="utf-8")
    return path


def segment(values="", line=LINE, tid="s1", cls="NoiseRoadSegment", after=""):
    return f'<noise:{cls} gml:id="{tid}">{values}<noise:lod0BaseLine>{line}</noise:lod0BaseLine>{after}</noise:{cls}>'


def polygon(*vertices, tid=""):
    text = " ".join(f"{400000 + x} {5700000 + y} {z}" for x, y, z in (*vertices, vertices[0]))
    ring = f"<gml:exterior><gml:LinearRing><gml:posList>{text}</gml:posList></gml:LinearRing></gml:exterior>"
    return f'<gml:Polygon gml:id="{tid}">{ring}</gml:Polygon>' if tid else f"<gml:Polygon>{ring}</gml:Polygon>"


def surfaces(*polygons):
    members = "".join(f"<gml:surfaceMember>{text}</gml:surfaceMember>" for text in polygons)
    return f"<gml:MultiSurface>{members}</gml:MultiSurface>"
