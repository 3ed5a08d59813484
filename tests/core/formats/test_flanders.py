"""The IMMI layers, against the tables of the specification and against shapefiles that plain GDAL writes."""

import re

import pytest
from osgeo import ogr, osr

from noise_cadastre import Job, convert, validate
from noise_cadastre.core import models
from noise_cadastre.core.dataset import blobs
from noise_cadastre.core.runtime.errors import ExportRefused, OutputError
from support.datasets import filled_dataset, rows, write_dataset

AXIS = blobs.line(31370, [(150000, 190000, 3), (150010, 190000, 4)])
SHAPES = {
    "HOEP": "POINT (150000 190000)",
    "Dbod": "POLYGON ((150000 190000,150000 190010,150010 190010,150000 190000))",
    "HAUS": "POLYGON ((150000 190000,150000 190010,150010 190010,150000 190000))",
    "voertuigbewegingen": None,
}
TYPES = {"Tekst": ogr.OFTString, "Reëel getal": ogr.OFTReal, "Geheel getal": ogr.OFTInteger}
TRAFFIC = {f"{figure}_{kind}_{n}": 50 for figure in "QV" for kind in ("LIGHT", "MID", "HEAVY") for n in "123"}


@pytest.fixture(scope="module")
def specification(shared):
    return (shared / "specs" / "flanders-immi-layers-nl.txt").read_text(encoding="utf-8")


def tables(specification, form):
    """By layer: the type of each field, in the order of the specification."""
    other, found, current = {"input": "uitvoer", "output": "invoer"}[form], {}, {}
    for line in specification.splitlines():
        name, kind, *_ = *line.split("\t"), ""
        if heading := re.match(r"<i>(?:.*element type ?: (\w+)|Databank (\w+))", line):
            current = found[heading[1] or heading[2]] = {}
        elif kind in TYPES and other not in name:
            first = name.split()[0].rstrip(",")
            for field in [first[:-1] + n for n in "123"] if ", _2" in name else [first]:
                current[field] = TYPES[kind]
    return {**found, "HOEL": found["HOEP"]}


def shapefile(path, fields, wkt, *features, epsg=31370):
    source = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(path.with_suffix(".shp" if wkt else ".dbf")))
    shape, reference = wkt and ogr.CreateGeometryFromWkt(wkt), osr.SpatialReference()
    reference.ImportFromEPSG(epsg or 31370)
    layer = source.CreateLayer("", reference if epsg and wkt else None, shape.GetGeometryType() if wkt else ogr.wkbNone)
    for name, kind in fields.items():
        layer.CreateField(ogr.FieldDefn(name, kind))
    for values in features:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape)
        for name, value in values.items():
            feature.SetField(name, value)
        layer.CreateFeature(feature)


@pytest.mark.parametrize("form", ["input", "output"])
def test_export_has_exactly_the_fields_of_the_specification(run, specification, tmp_path, form):
    dataset = filled_dataset(tmp_path / "data.gpkg", "flanders", edition=form)
    source = ogr.Open(str(dataset), 1)
    source.ExecuteSQL("ALTER TABLE HAUS ADD COLUMN mine TEXT DEFAULT 'x'")
    del source
    log = run("exportshp", INPUT=dataset, OUTPUT=tmp_path / "out", FORM=["input", "output"].index(form))["log"]
    source = ogr.Open(str(tmp_path / "out"))
    written = {
        layer.GetName(): [(f.name, ogr.OFTInteger if f.type == ogr.OFTInteger64 else f.type) for f in layer.schema]
        for layer in source
    }
    assert written == {name: list(fields.items()) for name, fields in tables(specification, form).items()}
    assert f"the form '{form}', which has no object ids (tid)" in log
    assert "HAUS.mine: not written, as the target has no such attribute (count: 3)" in log


@pytest.mark.parametrize("form", ["input", "output"])
def test_layers_are_recognised_by_their_fields_under_each_others_names(specification, tmp_path, form):
    layers = tables(specification, form)
    names = list(layers)
    for name, misleading in zip(names, [*names[-2:], *names[:-2]]):
        wkt = SHAPES.get(name, "LINESTRING Z (150000 190000 3,150010 190000 4)")
        shapefile(tmp_path / misleading, layers[name], wkt, {list(layers[name])[-1]: 1})
    convert(tmp_path, tmp_path / "data.gpkg")
    for name, fields in layers.items():
        (row,) = rows(tmp_path / "data.gpkg", name)
        assert set(row) - {"tid", "geometry"} == {list(fields)[-1]}


def test_codes_are_those_of_the_specification(specification):
    lists = models.model("flanders").codelists
    surfaces = dict(re.findall(r"<td[^>]*>(\d{3}) ([^<]+)</td>", specification))
    assert len(surfaces) == 100
    assert {code.value: code.label_in("fr") for code in lists["SURF_NUM"].codes} == surfaces
    for name in lists.keys() - {"SURF_NUM"}:
        row = re.search(rf"^{name}(?:_ND)?\t.*", specification, re.MULTILINE)[0].replace("CORR_BB = 3", "")
        assert list(lists[name].by_value) == re.findall(r"(\d+) = " if lists[name].numeric else r'"([^"]+)" =', row)


@pytest.mark.parametrize(
    ("cls", "objects", "expected"),
    [
        ("STRt", [{"SURF_NUM": code} for code in ("201", "300", "301", "7970")], []),
        ("STRt", [{"SURF_NUM": "200"}, {"SURF_NUM": "7971"}], ["error code"] * 2),
        ("STRt", [{"Q_MID_3": None}, {"V_HEAVY_2": None}, {"Q_MID_1": 0, "V_MID_1": None}], ["error mandatory"] * 2),
        ("STRt", [{"Q_LIGHT_1": -1}], ["error range"]),
        ("STRt", [{"DIRECTION": None}], ["warning direction"]),
        ("STRt", [{"REL_HEIGHT": 0, "Z_ABS": 1}], ["warning height-reference"]),
        (
            "STRt",
            [{"NAME": name} for name in ("1-A", "1-A", "2-A*", "2-A*", "IDXXXXX", "IDXXXXX")],
            ["warning unique"] * 2,
        ),
        ("SCHt", [{"NAME": name} for name in ("0012-001-L50A", "1234-123-L161_A_2", "0012-001-L36N*")], []),
        ("SCHt", [{"NAME": n} for n in ("12-001-L50A", "0012-001-L50", "0012-001-123456789")], ["error pattern"] * 3),
        ("SCHt", [{"CORR_BB": "3", "CORR_M": "2"}, {"CORR_BB": "103", "CORR_M": "2"}], ["warning unused-value"]),
        ("SCHt", [{"EMI_TYPE": "2"}], ["error mandatory"]),
        ("SCHt", [{"EMI_TYPE": "2", "EMIS_ID": "a"}], ["warning cardinality"]),
        ("SCHt", [{"NR_TRACKS": 3}], ["error range"]),
        ("voertuigbewegingen", [{"CATEGORY": "category 9a", "ID": "a"}], ["error link"]),
        ("WAND", [{"Z_ABS": None}], ["error mandatory"]),
    ],
)
def test_rules(tmp_path, cls, objects, expected):
    common = {"STRt": {"geometry": AXIS, "DIRECTION": "1", **TRAFFIC}, "voertuigbewegingen": {}}
    filled = [{"tid": f"o{n}", **common.get(cls, {"geometry": AXIS}), **values} for n, values in enumerate(objects)]
    findings = validate(write_dataset(tmp_path / "data.gpkg", "flanders", {cls: filled}))
    assert [f"{finding.severity.value} {finding.rule}" for finding in findings] == expected


def test_heights_mean_the_same_in_both_forms(tmp_path):
    railways = [{"tid": "a", "geometry": AXIS, "REL_HEIGHT": 6.5}, {"tid": "b", "geometry": AXIS, "Z_ABS": 1}]
    dataset = write_dataset(tmp_path / "data.gpkg", "flanders", {"SCHt": railways})
    before = dataset.read_bytes()
    with pytest.raises(ExportRefused):
        convert(dataset, tmp_path / "input", edition="input")
    convert(dataset, tmp_path / "fitting")
    assert rows(tmp_path / "fitting", "SCHt") == [
        {"Z_ABS": 0, "geometry": "LINESTRING Z (150000 190000 6.5,150010 190000 6.5)"},
        {"Z_ABS": 1, "geometry": "LINESTRING Z (150000 190000 3,150010 190000 4)"},
    ]
    assert dataset.read_bytes() == before


def test_a_text_that_its_field_cannot_hold_is_never_cut(tmp_path):
    wall = {"tid": "a", "geometry": AXIS, "Z_ABS": 1, "NAME": "é" * 128}
    with pytest.raises(OutputError, match=r"WAND\.NAME has a text of more than 254 bytes"):
        convert(write_dataset(tmp_path / "data.gpkg", "flanders", {"WAND": [wall]}), tmp_path / "out")


def test_values_as_people_type_them_and_no_prj(tmp_path):
    fields = dict.fromkeys(["name", "Surf_Num", "group_txt", "km_van", "direction", "z_abs"], ogr.OFTString)
    written = dict(zip(fields, ["België", "2012 zoa-b", "BELANGRIJKE WEGEN", "12,5", "2.0", "waar"]))
    shapefile(tmp_path / "wegen", fields, "LINESTRING (150000 190000,150010 190000)", written, epsg=0)
    job = Job()
    assert convert(tmp_path / "wegen.shp", tmp_path / "data.gpkg", job=job).errors == 0
    (road,) = rows(tmp_path / "data.gpkg", "STRt")
    assert [road[name.upper()] for name in fields] == ["België", "224", "Belangrijke wegen", 12.5, "2", True]
    assert any("EPSG:31370" in message for message in job.messages)


def test_degrees_become_lambert_72(tmp_path):
    # The projection's central meridian is at 150 000 m, give or take the shift of its datum.
    shapefile(tmp_path / "punten", {"ABS_HEIGHT": ogr.OFTReal}, "POINT (4.36748 51)", {"ABS_HEIGHT": 9}, epsg=4326)
    convert(tmp_path / "punten.shp", tmp_path / "data.gpkg")
    assert ogr.CreateGeometryFromWkt(rows(tmp_path / "data.gpkg", "HOEP")[0]["geometry"]).GetX() == pytest.approx(
        150000, abs=150
    )
