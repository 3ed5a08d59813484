"""CityGML as other programs write it, and as nobody should."""

import gc
import random
import re

import pytest
from lxml import etree
from osgeo import ogr

from noise_cadastre import Job, convert, validate
from noise_cadastre.core.runtime.errors import CadastreError, Cancelled, InputError
from support.citygml import LINE, document, polygon, segment, surfaces, valid
from support.datasets import content, filled_dataset, rows

AXIS = "LINESTRING Z (400000 5700000 50,400010 5700000 51)"
SQUARE = [(0, 0), (0, 8), (10, 8), (10, 0)]


@pytest.fixture
def read(tmp_path):
    """Imports the objects. The result gives a table's rows, and has the log and the rules that were broken."""

    def import_objects(*objects, **options):
        def table(name="NoiseRoadSegment"):
            return rows(tmp_path / "data.gpkg", name)

        job = Job()
        summary = convert(document(tmp_path / "in.gml", *objects, **options), tmp_path / "data.gpkg", job=job)
        table.log, table.rules = "\n".join(job.messages), sorted(rule for _, rule in summary.counts)
        return table

    return import_objects


def line_string(inside, attributes=""):
    return f"<gml:LineString {attributes}>{inside}</gml:LineString>"


def at(height, corners=SQUARE, **more):
    return polygon(*((x, y, height) for x, y in corners), **more)


@pytest.mark.parametrize(
    "line",
    [
        line_string("<gml:pos>400000 5700000 50</gml:pos><gml:pos>4.0001e5 5700000 51</gml:pos>"),
        line_string("<gml:coordinates>400000,5700000,50\n 400010, 5700000, 51</gml:coordinates>"),
        line_string(
            '<gml:coordinates decimal="," cs=" " ts=";">400000,0 5700000 50;400010 5700000 51</gml:coordinates>'
        ),
        f"<gml:Curve><gml:segments>{LINE.replace('LineString', 'LineStringSegment')}</gml:segments></gml:Curve>",
        '<gml:OrientableCurve orientation="-"><gml:baseCurve>'
        + line_string("<gml:posList>400010 5700000 51 400000 5700000 50</gml:posList>")
        + "</gml:baseCurve></gml:OrientableCurve>",
    ],
)
def test_ways_to_write_a_line(read, line):
    table = read(segment(line=line))
    assert (table()[0]["geometry"], table.rules) == (AXIS, [])


@pytest.mark.parametrize("stated", ['srsDimension="2"', ""])
def test_a_flat_line_of_three_vertices_is_not_read_as_two_with_heights(read, stated):
    table = read(
        segment(line=line_string("<gml:posList>400000 5700000 400010 5700000 400020 5700005</gml:posList>", stated))
    )
    assert table()[0]["geometry"] == "LINESTRING Z (400000 5700000 0,400010 5700000 0,400020 5700005 0)"
    assert "got the height 0 (count: 1)" in table.log


def test_an_arc_is_straightened(read):
    arc = "<gml:Arc><gml:posList>400000 5700000 5 400010 5700010 5 400020 5700000 5</gml:posList></gml:Arc>"
    table = read(segment(line=f"<gml:Curve><gml:segments>{arc}</gml:segments></gml:Curve>"))
    assert ogr.CreateGeometryFromWkt(table()[0]["geometry"]).Length() == pytest.approx(31.416, abs=0.01)


@pytest.mark.parametrize(
    "line",
    [
        LINE.replace("400010", "4OOO1O"),
        LINE.replace(" 51<", "<"),
        f"<gml:CompositeCurve>{f'<gml:curveMember>{LINE}</gml:curveMember>' * 2}</gml:CompositeCurve>",
        '<gml:CompositeCurve gml:id="c"><gml:curveMember xlink:href="#c"/></gml:CompositeCurve>',
        '<gml:CompositeCurve><gml:curveMember xlink:href="other.gml#s1"/></gml:CompositeCurve>',
        "<gml:Point><gml:pos>400000 5700000 50</gml:pos></gml:Point>",
    ],
)
def test_an_unusable_line_is_an_error_and_is_kept_as_written(read, line):
    table = read(segment(line=line))
    assert table.rules == ["geometry"]
    assert line in table("kept_values")[0]["value"]


@pytest.mark.parametrize(
    ("name", "epsg"),
    [
        ("EPSG:25833", "25833"),
        ("urn:ogc:def:crs:EPSG:6.12:25833", "25833"),
        ("urn:ogc:def:crs,crs:EPSG::25833,crs:EPSG::5783", "25833"),
        ("http://www.opengis.net/def/crs/EPSG/0/25833", "25833"),
        ("http://www.opengis.net/gml/srs/epsg.xml#25833", "25833"),
        ("urn:adv:crs:ETRS89_UTM33*DE_DHHN2016_NH", "25833"),
        ("EPSG:5556", "25833"),
    ],
)
def test_names_of_coordinate_systems(read, tmp_path, name, epsg):
    assert read(segment(), srs=name)()[0]["geometry"] == AXIS
    source = ogr.Open(str(tmp_path / "data.gpkg"))
    assert source.GetLayerByName("NoiseRoadSegment").GetSpatialRef().GetAuthorityCode(None) == epsg


@pytest.mark.parametrize("name", ["", "local", "EPSG:999999"])
def test_an_unknown_system_is_said_and_the_coordinates_stay(read, shared, tmp_path, name):
    table = read(segment(), srs=name)
    assert table()[0]["geometry"] == AXIS
    assert "names no known coordinate system" in table.log
    convert(tmp_path / "data.gpkg", tmp_path / "out.gml")
    assert valid(shared, tmp_path / "out.gml").xpath("//@srsName") == []


@pytest.mark.parametrize(
    ("name", "numbers", "start"),
    [
        # On the central meridian of zone 32, the equator is at 500 000, 0.
        ("urn:ogc:def:crs:EPSG::4979", "0 9 50 0.001 9 50", "500000 0 50"),
        ("EPSG:4326", "9 0 50 9 0.001 50", "500000 0 50"),
        ("urn:ogc:def:crs:EPSG::31466", "5707335 2524175 50 5707345 2524175 50", "2524175 5707335 50"),
    ],
)
def test_degrees_and_north_before_east(read, name, numbers, start):
    table = read(segment(line=line_string(f"<gml:posList>{numbers}</gml:posList>", f'srsName="{name}"')), srs="")
    assert table()[0]["geometry"].startswith(f"LINESTRING Z ({start},")


def test_the_system_of_a_file_in_degrees_is_chosen_by_its_data_not_by_an_empty_envelope(read, tmp_path):
    table = read(segment(line=line_string("<gml:posList>9 0 50 9 0.001 50</gml:posList>")), srs="EPSG:4326")
    assert table()[0]["geometry"].startswith("LINESTRING Z (500000 0 50,")


def test_units_are_converted_or_reported(read):
    table = read(
        segment(
            '<noise:mDay uom="Kfz/h">145,6</noise:mDay><noise:mNight>7</noise:mNight>'
            '<noise:speedDayPkw uom="m/s">25</noise:speedDayPkw>'
            '<noise:speedNightPkw uom="knots">40</noise:speedNightPkw>'
            '<noise:distanceD uom="urn:adv:uom:cm">712.3</noise:distanceD><noise:dtv uom="kfzph">5</noise:dtv>'
        )
    )
    assert table() == [
        {"tid": "s1", "mDay": 145.6, "mNight": 7, "speedDayPkw": 90, "distanceD": 7.123, "geometry": AXIS}
    ]
    assert [row["value"] for row in table("kept_values")] == ["40 knots", "5 kfzph"]
    assert table.rules == ["unit"]
    assert "speedDayPkw: converted from m/s (count: 1)" in table.log
    assert "mNight has no unit (uom) and is read in kfzph" in table.log


def test_xlinks_forwards_and_backwards(read):
    def road(tid, href):
        return f'<tran:Road gml:id="{tid}"><noise:noiseRoadSegmentProperty xlink:href="{href}"/></tran:Road>'

    linked = segment(tid="s2").replace(f">{LINE}</noise:lod0BaseLine>", ' xlink:href="#outer"/>')
    network = (
        '<tran:Road gml:id="network"><tran:lod0Network>'
        '<gml:CompositeCurve gml:id="outer"><gml:curveMember xlink:href="#inner"/></gml:CompositeCurve>'
        f"</tran:lod0Network><tran:lod0Network>{LINE.replace('String>', 'String gml:id=INNER>', 1)}</tran:lod0Network>"
        "</tran:Road>"
    ).replace("INNER", '"inner"')
    table = read(segment(), road("r1", "#s1"), road("r2", "#s2"), linked, network, road("r3", "#none"))
    assert [(row["tid"], row["Road"], row["geometry"]) for row in table()] == [("s1", "r1", AXIS), ("s2", "r2", AXIS)]
    assert table.rules == ["link"]
    assert "r3 refers to #none" in table.log


def test_a_train_that_two_segments_share_runs_on_both(read):
    train = '<noise:usedBy><noise:Train gml:id="t"><noise:trainType>ICE</noise:trainType></noise:Train></noise:usedBy>'
    table = read(
        segment(cls="NoiseRailwaySegment", tid="a", after='<noise:usedBy xlink:href="#t"/>'),
        segment(cls="NoiseRailwaySegment", tid="b", after=train),
    )
    assert [(row["NoiseRailwaySegment"], row["trainType"]) for row in table("Train")] == [("b", "ICE"), ("a", "ICE")]
    assert table.rules == []


def test_links_that_multiply_end(read):
    levels = "".join(
        f'<gml:surfaceMember><gml:CompositeSurface gml:id="n{n}">'
        + f'<gml:surfaceMember xlink:href="#n{n + 1}"/>' * 3
        + "</gml:CompositeSurface></gml:surfaceMember>"
        for n in range(30)
    )
    solid = surfaces(at(5, tid="n30")).replace("<gml:surfaceMember>", levels + "<gml:surfaceMember>")
    table = read(f'<bldg:Building gml:id="b"><bldg:lod1MultiSurface>{solid}</bldg:lod1MultiSurface></bldg:Building>')
    assert table("Building")[0]["base"] == 5


def test_parts_detailed_shapes_and_what_is_not_kept(read):
    def bounded(kind, face):
        surface = f"<bldg:{kind}><app:appearance xlink:href='#paint'/>"
        surface += f"<bldg:lod2MultiSurface>{surfaces(face)}</bldg:lod2MultiSurface>"
        return f"<bldg:boundedBy>{surface}</bldg:{kind}></bldg:boundedBy>"

    def part(tid, inside):
        element = f'<bldg:BuildingPart gml:id="{tid}">{inside}</bldg:BuildingPart>'
        return f"<bldg:consistsOfBuildingPart>{element}</bldg:consistsOfBuildingPart>"

    overhanging = polygon((-1, -1, 56), (11, -1, 56), (11, 9, 59), (-1, 9, 59), tid="roof")
    members = '<gml:surfaceMember xlink:href="#floor"/><gml:surfaceMember xlink:href="#roof"/>'
    shell = (
        f"<gml:Solid><gml:exterior><gml:CompositeSurface>{members}</gml:CompositeSurface></gml:exterior></gml:Solid>"
    )
    detailed = f"<bldg:lod2Solid>{shell}</bldg:lod2Solid>"
    detailed += bounded("GroundSurface", at(50, tid="floor")) + bounded("RoofSurface", overhanging)
    halves = surfaces(at(40, SQUARE[:3]), at(40, [*SQUARE[2:], SQUARE[0]]))
    flat = f'<bldg:measuredHeight uom="m">7</bldg:measuredHeight><bldg:lod0FootPrint>{halves}</bldg:lod0FootPrint>'
    texture = "<app:appearance><app:Appearance/></app:appearance>"
    building = f'<bldg:Building gml:id="b">{texture}{part("p1", detailed + part("p2", flat))}</bldg:Building>'
    table = read(f"<grp:CityObjectGroup><grp:groupMember>{building}</grp:groupMember></grp:CityObjectGroup>")

    assert table("Building") == [{"tid": "b"}]
    assert [
        (row["Building"], row["base"], row["height"], ogr.CreateGeometryFromWkt(row["geometry"]).GetArea())
        for row in table("BuildingPart")
    ] == [("b", 50, 9, 80), ("b", 40, 7, 80)]
    assert table.rules == []
    for loss in ("appearance is not kept", "boundedBy is not kept", "CityObjectGroup is not kept", "highest point"):
        assert f"{loss} (count: 1)" in table.log


def test_generic_attributes_keep_their_types_both_ways(read, shared, tmp_path):
    values = [("int", "lanes", "2"), ("double", "x y", "1.5"), ("date", "day", "2020-02-29"), ("string", "mDay", "a")]
    generics = "".join(
        f'<gen:{kind}Attribute name="{name}"><gen:value>{text}</gen:value></gen:{kind}Attribute>'
        for kind, name, text in values
    )
    expected = [{"tid": "s1", "lanes": 2, "x y": 1.5, "day": "2020/02/29", "mDay_2": "a", "geometry": AXIS}]
    assert read(segment(generics))() == expected
    convert(tmp_path / "data.gpkg", tmp_path / "out.gml")
    valid(shared, tmp_path / "out.gml")
    convert(tmp_path / "out.gml", tmp_path / "back.gpkg")
    assert rows(tmp_path / "back.gpkg", "NoiseRoadSegment") == expected


RESAVED = {
    "UTF-16": lambda text: text.replace("ISO-8859-15", "UTF-16").encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.replace("ISO-8859-15", "UTF-16").encode("utf-16-be"),
    "Latin-1": lambda text: text.replace("ISO-8859-15", "ISO-8859-1").encode("latin-1"),
    "saved by an editor": lambda text: text.encode("utf-8-sig"),
    "byte-order mark": lambda text: text.replace("ISO-8859-15", "UTF-8").encode("utf-8-sig"),
    "prefixes": lambda text: re.sub(r"\b(gml|noise)(?=[:=])", r"x\1", text).encode("latin-1"),
    "comments": lambda text: text.replace("2564.123", "25<!-- - -->64.123").encode("latin-1"),
    "CDATA": lambda text: re.sub(r">([^<>\s][^<>]*)<", r"><![CDATA[\1]]><", text).encode("latin-1"),
    "indentation": lambda text: re.sub(r">([^<>\s][^<>]*)<", ">\r\n\t\\1\r\n<", text).encode("latin-1"),
}


@pytest.mark.parametrize("how", RESAVED)
def test_a_file_saved_another_way_reads_the_same(shared, tmp_path, how):
    original = shared / "citygml" / "samples" / "road_example.gml"
    (tmp_path / "Straße 1.GML").write_bytes(RESAVED[how](original.read_text(encoding="latin-1")))
    convert(original, tmp_path / "clean.gpkg")
    assert convert(tmp_path / "Straße 1.GML", tmp_path / "other.gpkg").errors == 0
    gc.collect()  # where a parser that holds a freed decoder would crash
    assert content(tmp_path / "other.gpkg", "citygml") == content(tmp_path / "clean.gpkg", "citygml")


def test_entities_are_refused(tmp_path):
    (tmp_path / "private.txt").write_text("private", encoding="utf-8")
    source = document(tmp_path / "in.gml", segment("<gml:name>&x;</gml:name>"))
    doctype = f'<!DOCTYPE a [<!ENTITY x SYSTEM "{(tmp_path / "private.txt").as_uri()}">]>'
    source.write_text(doctype + source.read_text(encoding="utf-8"), encoding="utf-8")
    with pytest.raises(InputError, match="DOCTYPE"):
        validate(source)


def test_progress_moves_and_cancel_leaves_nothing(tmp_path):
    class Impatient(Job):
        steps = ()

        def on_progress(self, fraction):
            self.steps += (fraction,)

        def is_cancelled(self):
            return bool(self.steps) and self.steps[-1] > 0.3

    source, job = document(tmp_path / "in.gml", *(segment(tid=f"s{n}") for n in range(2000))), Impatient()
    with pytest.raises(Cancelled):
        convert(source, tmp_path / "data.gpkg", job=job)
    assert len(set(job.steps)) > 8
    assert list(job.steps) == sorted(job.steps)
    assert list(tmp_path.iterdir()) == [source]


def mutated(rng, xml):
    root = etree.fromstring(xml)
    odd = ["", "-1", "NaN", "INF", "1e999", "0", "x", "1 2", "#", "'; --", "EPSG:4326", "9" * 30, "#Building-0", "-"]
    keys = ["uom", "srsName", "srsDimension", "orientation", "name", "ts", "{http://www.w3.org/1999/xlink}href"]
    for _ in range(rng.randint(1, 25)):
        element, other = rng.choices(list(root.iter())[1:] or [etree.SubElement(root, "x")], k=2)
        change = rng.randrange(7)
        if change == 0:
            element.getparent().remove(element)
        elif change == 1:
            other.append(etree.fromstring(etree.tostring(element)))
        elif change == 2:
            element.tag = other.tag
        elif change == 3:
            element.set(rng.choice([*keys, *element.keys()]), rng.choice(odd))
        elif change == 4:
            element[:] = []
            element.set(keys[-1], rng.choice(odd))
        else:
            words = (element.text or "").split() or [""]
            words[rng.randrange(len(words))] = rng.choice(odd)
            element.text = " ".join(words)
    xml = etree.tostring(root)
    return xml[: rng.randrange(len(xml))] if rng.random() < 0.1 else xml


def test_a_mutated_file_gives_a_dataset_or_a_clear_error(shared, tmp_path):
    convert(filled_dataset(tmp_path / "start.gpkg", "citygml", count=1), tmp_path / "good.gml")
    good, outcomes = etree.tostring(valid(shared, tmp_path / "good.gml")), set()
    for seed in range(30):
        (tmp_path / "bad.gml").write_bytes(mutated(random.Random(seed), good))
        try:
            validate(tmp_path / "bad.gml")
            outcomes.add("dataset")
        except CadastreError:
            outcomes.add("error")
    assert outcomes == {"dataset", "error"}
