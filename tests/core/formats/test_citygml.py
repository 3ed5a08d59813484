"""CityGML files: the OGC examples, the model against its schema, and what is written."""

import re

import pytest
from lxml import etree
from osgeo import ogr

from noise_cadastre import Job, convert, validate
from noise_cadastre.core import models
from noise_cadastre.core.dataset import blobs, shapes
from noise_cadastre.core.runtime.errors import ExportRefused, InputError
from support.citygml import NS, document, segment, valid
from support.datasets import content, filled_dataset, rows, write_dataset

SAMPLES = ["road", "railway", "cityfurniture", "building"]
ID = f"{{{NS['gml']}}}id"
AXIS = blobs.line(25832, [(400000, 5700000, 50), (400010, 5700000, 51)])


def sample(shared, name):
    return shared / "citygml" / "samples" / f"{name}_example.gml"


def noise_facts(tree):
    """Read with lxml alone: each object's parent, and each noise value with its unit."""

    def owner(element):
        return next((outer.get(ID) for outer in element.iterancestors() if outer.get(ID)), None)

    def plain(word):
        return float(word) if re.fullmatch(r"-?[\d.]+", word) else {"true": 1.0, "false": 0.0}.get(word, word)

    facts = {(element.get(ID), element.tag): owner(element) for element in tree.xpath("//*[@gml:id]", namespaces=NS)}
    for element in tree.xpath("//noise:*[not(*)] | //noise:lod0BaseLine", namespaces=NS):
        text = "".join(element.itertext()).replace(",", " ")
        facts[owner(element), element.tag] = ([plain(word) for word in text.split()], element.get("uom"))
    return facts


@pytest.mark.parametrize("name", SAMPLES)
def test_ogc_example_keeps_every_noise_value_id_and_parent(shared, tmp_path, name):
    assert convert(sample(shared, name), tmp_path / "data.gpkg").errors == 0
    convert(tmp_path / "data.gpkg", tmp_path / "out.gml")
    before, after = valid(shared, sample(shared, name)), valid(shared, tmp_path / "out.gml")
    assert len(noise_facts(before)) > 12
    assert noise_facts(after) == noise_facts(before)
    for path in ("//gen:stringAttribute/@name", "//gen:value/text()", "//gml:name/text()", "//core:name/text()"):
        assert after.xpath(path, namespaces=NS) == before.xpath(path, namespaces=NS)
    assert set(after.xpath("//@srsName")) == {"urn:ogc:def:crs,crs:EPSG::31466,crs:EPSG::5783"}


@pytest.mark.parametrize("name", SAMPLES)
def test_version_1_reads_like_version_2(shared, tmp_path, name):
    old = sample(shared, name).read_bytes().replace(b"noise_de/2.0", b"noise_de")
    (tmp_path / "old.xml").write_bytes(re.sub(rb"(citygml/(\w+/)?)2\.0", rb"\g<1>1.0", old))
    valid(shared, tmp_path / "old.xml", "1.0")
    convert(tmp_path / "old.xml", tmp_path / "old.gpkg")
    convert(sample(shared, name), tmp_path / "new.gpkg")
    assert content(tmp_path / "old.gpkg", "citygml") == content(tmp_path / "new.gpkg", "citygml")


def test_example_building_becomes_a_block_and_the_log_counts_the_rest(run, shared, tmp_path):
    log = run("importcitygml", INPUT=sample(shared, "building"), OUTPUT=tmp_path / "data.gpkg")["log"]
    (building,) = rows(tmp_path / "data.gpkg", "Building")
    assert (building["base"], building["height"], building["measuredHeight"]) == (188.215, 4.395, 4.123)
    assert building["geometry"].startswith("MULTIPOLYGON (((3424175.154 5707335.098,3424181.766 5707338.286,")
    assert "Building: address is not kept (count: 1)" in log
    run("exportcitygml", INPUT=tmp_path / "data.gpkg", OUTPUT=tmp_path / "out.gml")
    assert len(valid(shared, tmp_path / "out.gml").xpath("//bldg:lod1Solid//gml:Polygon", namespaces=NS)) == 6


def test_every_attribute_and_range_of_the_table_is_declared(shared):
    model, cls, name, ranges = models.model("citygml"), None, None, {}
    for line in (shared / "specs" / "citygml-noise-ade.txt").read_text(encoding="utf-8").splitlines():
        word = line.strip().replace("_AbstractBuilding", "Building")
        cls = model.by_name.get(word, cls)
        if word.startswith("+"):
            name = word[1:]
            ranges[cls.name, name] = None
        elif limits := re.match(r"Wertebereich: (-?\d+) ?- ?\+?(\d+)", word):
            ranges[cls.name, name] = tuple(map(int, limits.groups()))
    assert len(ranges) == 58
    assert {key: getattr(model.by_name[key[0]].by_name[key[1]].type, "plausible", None) for key in ranges} == ranges


def test_barrier_types_are_those_of_the_codelist(shared):
    dictionary = etree.parse(str(shared / "citygml" / "NoiseCityFurnitureSegmentTypeType.xml"))
    codes = dictionary.xpath("//gml:name[@codeSpace]/text()", namespaces=NS)
    assert list(models.model("citygml").codelists["NoiseCityFurnitureSegmentTypeType"].by_value) == codes


@pytest.mark.parametrize(
    ("cls", "values", "expected"),
    [
        ("NoiseRoadSegment", {"mDay": 20000, "distanceD": 5, "distanceCarriageway": 5.001}, []),
        ("NoiseRoadSegment", {"mDay": 20000.001}, [("warning", "plausible")]),
        ("NoiseRoadSegment", {"mDay": 1.2345}, [("warning", "decimals")]),
        ("NoiseRoadSegment", {"distanceD": 7, "distanceCarriageway": 7}, [("error", "lane-distance")]),
        ("NoiseRoadSegment", {"lod0BaseLine": None}, [("error", "mandatory")]),
        ("NoiseRoadSegment", {"Road": "none"}, [("error", "link")]),
        ("NoiseRoadSegment", {"externalUri": "100% sure"}, [("error", "pattern")]),
        ("NoiseCityFurnitureSegment", {"type": "8"}, [("error", "code")]),
        ("Building", {"buildingHabitants": 0, "buildingAppartments": 0}, [("error", "range")] * 2),
        ("Building", {"buildingImmissionPoints": "45 1 2 3 4 5 6 7 8\n50 1 2 3 4 5 6 7 8"}, []),
        ("Building", {"buildingImmissionPoints": "45 1 2 3 4 5 6 7 8 50"}, [("error", "pattern")]),
        ("Building", {"buildingLDenMin": 61, "buildingLDenMax": 60}, [("warning", "level-order")]),
    ],
)
def test_rules(tmp_path, cls, values, expected):
    geometry = {} if cls == "Building" else {"lod0BaseLine": AXIS}
    path = write_dataset(tmp_path / "data.gpkg", "citygml", {cls: [{"tid": "a", **geometry, **values}]})
    assert [(finding.severity.value, finding.rule) for finding in validate(path)] == expected


def test_an_attribute_given_twice_is_an_error_and_both_values_stay(tmp_path):
    twice = '<noise:mDay uom="kfzph">1</noise:mDay><noise:mDay uom="kfzph">2</noise:mDay>'
    source = document(tmp_path / "in.gml", segment(twice))
    assert ("error", "repeated-attribute") in [(f.severity.value, f.rule) for f in validate(source)]
    convert(source, tmp_path / "data.gpkg")
    assert rows(tmp_path / "data.gpkg", "NoiseRoadSegment")[0]["mDay"] == 1
    assert rows(tmp_path / "data.gpkg", "kept_values")[0]["value"] == "2 kfzph"


def test_a_solid_with_a_courtyard_is_closed_and_faces_outwards(shared, tmp_path):
    outline = ogr.CreateGeometryFromWkt("MULTIPOLYGON (((0 0,10 0,10 10,0 10,0 0),(2 2,4 2,4 4,2 4,2 2)))")
    building = {"tid": "b", "footprint": shapes.from_ogr(25832, outline), "base": 100, "height": 5}
    convert(write_dataset(tmp_path / "data.gpkg", "citygml", {"Building": [building]}), tmp_path / "out.gml")
    edges, volume = [], 0
    for text in valid(shared, tmp_path / "out.gml").xpath("//gml:posList/text()", namespaces=NS):
        ring = list(zip(*[map(float, text.split())] * 3))
        edges += zip(ring, ring[1:])
        for (a, b, c), (d, e, f), (g, h, i) in ((ring[0], *pair) for pair in zip(ring[1:], ring[2:])):
            volume += (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)) / 6
    assert sorted(edges) == sorted((end, start) for start, end in edges)
    assert volume == pytest.approx((100 - 4) * 5)


def test_buildings_in_two_pieces_or_without_height_are_valid_and_come_back(shared, tmp_path):
    two = "MULTIPOLYGON (((0 0,0 5,5 5,0 0)),((9 0,9 5,14 5,9 0)))"
    footprint = shapes.from_ogr(25832, ogr.CreateGeometryFromWkt(two))
    buildings = [
        {"tid": "pieces", "footprint": footprint, "base": 3, "height": 5},
        {"tid": "flat", "footprint": footprint, "base": 3},
    ]
    start, job = write_dataset(tmp_path / "start.gpkg", "citygml", {"Building": buildings}), Job()
    convert(start, tmp_path / "out.gml", job=job)
    valid(shared, tmp_path / "out.gml")
    assert "Building: buildings without a height are written as an outline (count: 1)" in job.messages
    convert(tmp_path / "out.gml", tmp_path / "end.gpkg")
    for before, after in zip(rows(start, "Building"), rows(tmp_path / "end.gpkg", "Building")):
        assert ogr.CreateGeometryFromWkt(after.pop("geometry")).GetArea() == 25
        assert {**after, "geometry": two} == before


def test_ids_that_begin_with_a_digit_get_a_prefix_that_is_free(shared, tmp_path):
    objects = {
        "Road": [{"tid": "7"}],
        "NoiseRoadSegment": [{"tid": "id_7", "Road": "7", "lod0BaseLine": AXIS, "name": "<&> ]]>"}],
    }
    job = Job()
    convert(write_dataset(tmp_path / "data.gpkg", "citygml", objects), tmp_path / "out.gml", job=job)
    tree = valid(shared, tmp_path / "out.gml")
    assert tree.xpath("//tran:Road[@gml:id='id__7']//*[@gml:id='id_7']/gml:name/text()", namespaces=NS) == ["<&> ]]>"]
    assert any("ids got the prefix id__" in message for message in job.messages)


def test_errors_stop_an_export_and_a_forced_one_counts_what_it_leaves_out(shared, tmp_path):
    objects = {
        "NoiseRoadSegment": [{"tid": "s", "Road": "gone", "lod0BaseLine": AXIS, "name": "a\x0bb"}],
        "Train": [{"tid": "t", "trainType": "ICE"}],
    }
    source, job = write_dataset(tmp_path / "data.gpkg", "citygml", objects), Job()
    with pytest.raises(ExportRefused):
        convert(source, tmp_path / "out.gml")
    convert(source, tmp_path / "out.gml", force=True, job=job)
    assert valid(shared, tmp_path / "out.gml").xpath("//@gml:id", namespaces=NS) == ["s"]
    assert "Train: objects without a parent are not written (count: 1)" in job.messages
    assert "NoiseRoadSegment.name: characters that XML cannot hold were replaced (count: 1)" in job.messages


def test_another_model_or_another_file_is_not_touched(tmp_path):
    with pytest.raises(InputError, match="Convert it to the model citygml"):
        convert(filled_dataset(tmp_path / "data.gpkg", "flanders"), tmp_path / "out.gml")
    (tmp_path / "plain.gml").write_text("<FeatureCollection/>", encoding="utf-8")
    with pytest.raises(InputError, match="its root element is FeatureCollection"):
        validate(tmp_path / "plain.gml")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["data.gpkg", "plain.gml"]
