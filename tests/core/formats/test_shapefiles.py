"""Shapefiles: ours with and without their side files, and those of other programs."""

import zipfile

import pytest
from osgeo import gdal, ogr

from noise_cadastre import InputError, Job, convert
from noise_cadastre.core import models
from support.datasets import content, filled_dataset, rows
from support.zurich import EAST, NORTH, point, write_layer, zurich_dataset

SHAPEFILE = "ESRI Shapefile"


@pytest.mark.parametrize("model", models.all_models(), ids=models.NAMES)
def test_short_names_fit_and_are_distinct(model):
    for cls in model.classes:
        names = [(attribute.short or attribute.name).lower() for attribute in cls.fields]
        assert max(map(len, names), default=0) <= 10
        assert len({"tid", *names}) == len(names) + 1, cls.name


@pytest.mark.parametrize("model", models.SWISS)
def test_import_needs_neither_side_file_nor_file_names_nor_prj_nor_cpg(tmp_path, model):
    start = filled_dataset(tmp_path / "start.gpkg", model)
    convert(start, tmp_path / "shapes")
    assert {".shp", ".shx", ".dbf", ".prj", ".cpg", ".csv"} == {file.suffix for file in (tmp_path / "shapes").iterdir()}
    stems = sorted({file.stem for file in (tmp_path / "shapes").iterdir()})
    with zipfile.ZipFile(tmp_path / "Lieferung.zip", "w") as archive:
        for file in (tmp_path / "shapes").iterdir():
            if file.suffix in (".shp", ".shx", ".dbf"):
                archive.write(file, f"Lärm Daten/Ebene {stems.index(file.stem)}{file.suffix.upper()}")
    convert(tmp_path / "Lieferung.zip", tmp_path / "end.gpkg")
    assert content(tmp_path / "end.gpkg", model) == content(start, model)


def test_long_texts_go_on_in_further_fields(tmp_path):
    address = "ä" * 126 + "x y" + "€" * 126
    job = Job()
    convert(
        zurich_dataset(tmp_path / "a.gpkg", points=[point(1, Adresse=address, Stockwerk=" 1"), point(2)]),
        tmp_path / "shapes",
        job=job,
    )
    assert "Ermittlung_Punkt.Adresse: texts of more than 254 bytes go on in further fields (count: 1)" in job.messages
    assert (
        "Ermittlung_Punkt.Stockwerk: spaces at the start or end of a text are lost in a shapefile (count: 1)"
        in job.messages
    )
    convert(tmp_path / "shapes", tmp_path / "b.gpkg")
    assert [row.get("Adresse") for row in rows(tmp_path / "b.gpkg", "Ermittlung_Punkt")] == [address, None]


def test_names_that_another_program_cut(tmp_path):
    dataset = zurich_dataset(
        tmp_path / "a.gpkg", points=[point(1, Modellkorrektur_Tag=1.0, Modellkorrektur_Nacht=2.0, Lr_TagNacht=66.8)]
    )
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.VectorTranslate(str(tmp_path / "cut.shp"), str(dataset), layers=["Ermittlung_Punkt"])
    gdal.PopErrorHandler()
    job = Job()
    convert(tmp_path / "cut.shp", tmp_path / "b.gpkg", job=job)
    (found,) = rows(tmp_path / "b.gpkg", "Ermittlung_Punkt")
    assert (found["Belastungsgrenzwert"], found["Lr_TagNacht"], found["Ausbreitungsberechnung"]) == (
        "Nicht_berechnet",
        66.8,
        "1",
    )
    assert (found["Modellkorrektur_Tag"], found["Modellkorrektur_Nacht"]) == (1, 2)

    # Without all fields in our order: day or night? Neither is guessed, and both values are kept.
    some = ["Lr_Tag", "Lr_Nacht", "Modellkorr", "Modellko_1"]
    gdal.VectorTranslate(str(tmp_path / "Ermittlung_Punkt.shp"), str(tmp_path / "cut.shp"), selectFields=some)
    convert(tmp_path / "Ermittlung_Punkt.shp", tmp_path / "b.gpkg", job=job)
    (found,) = rows(tmp_path / "b.gpkg", "Ermittlung_Punkt")
    assert (found["Modellkorr"], found["Modellko_1"], found.get("Modellkorrektur_Tag")) == (1, 2, None)
    assert any("Modellkorr could be any of Modellkorrektur_Nacht, Modellkorrektur_Tag" in line for line in job.messages)


BARRIER = {"LSW_Id": "1", "LSW_Typ": "Wand", "Bemerkung": "Zürich – Süd", "Erfasst_am": "2019-06-21", "Verlust_L": 12.5}
COURSE = f"{EAST} {NORTH} 400, {EAST + 10} {NORTH} 401, {EAST + 20} {NORTH + 5} 402"


def barrier(tmp_path, wkt=f"LINESTRING Z ({COURSE})", values=BARRIER, **options):
    options.setdefault("options", ["ENCODING=UTF-8"])
    return write_layer(tmp_path / "walls.shp", [(wkt, values)], SHAPEFILE, **options)


def imported(source):
    job = Job()
    summary = convert(source, source.with_suffix(".gpkg"), job=job)
    (found,) = rows(source.with_suffix(".gpkg"), "Laermschutzwand_Linie")
    found.pop("tid")
    return found, {rule for _, rule in summary.counts}, "\n".join(job.messages)


CLEAN = {
    "LSW_Id": "1",
    "LSW_Typ": "Wand",
    "Bemerkung": "Zürich – Süd",
    "Erfasst_am": "2019/06/21",
    "Links_Reflexionsverlust": 12.5,
    "geometry": f"LINESTRING Z ({COURSE.replace(', ', ',')})",
}


@pytest.mark.parametrize("encoding", ["UTF-8", "CP1252"])
@pytest.mark.parametrize("stated", [None, "UTF-8", "1252"])
def test_umlauts_survive_whatever_the_cpg_says(tmp_path, encoding, stated):
    path = barrier(tmp_path, options=[f"ENCODING={encoding}"])
    path.with_suffix(".cpg").unlink()
    if stated:
        path.with_suffix(".cpg").write_text(stated)
    assert imported(path)[:2] == (CLEAN, set())


def test_values_as_people_type_them(tmp_path):
    typed = {
        "lsw_id": 1.0,
        "LSW_TYP": " wand",
        "BEMERKUNG": "Zürich – Süd",
        "erfasst_am": "21.6.2019",
        "VERLUST_L": "12,5",
    }
    assert imported(barrier(tmp_path, values=typed))[:2] == (CLEAN, set())


@pytest.mark.parametrize(
    "wkt",
    [
        f"LINESTRING ZM ({COURSE.replace(',', ' 7,')} 7)",
        f"MULTILINESTRING Z (({COURSE.rpartition(',')[0]}), ({COURSE.partition(',')[2]}))",
    ],
)
def test_m_values_and_parts_that_meet(tmp_path, wkt):
    assert imported(barrier(tmp_path, wkt))[:2] == (CLEAN, set())


def test_parts_that_do_not_meet_are_kept_and_reported(tmp_path):
    path = barrier(tmp_path, f"MULTILINESTRING Z (({COURSE}), ({EAST + 50} {NORTH} 400, {EAST + 60} {NORTH} 400))")
    assert imported(path)[:2] == (CLEAN, {"geometry"})
    assert f"{EAST + 60} {NORTH} 400" in rows(path.with_suffix(".gpkg"), "kept_values")[0]["value"]


def test_a_barrier_without_heights_keeps_its_line_and_is_reported(tmp_path):
    found, rules, _ = imported(barrier(tmp_path, f"LINESTRING ({EAST} {NORTH}, {EAST + 10} {NORTH})"))
    assert (found["geometry"].startswith(f"LINESTRING Z ({EAST} {NORTH} "), rules) == (True, {"height"})


@pytest.mark.parametrize("with_prj", [True, False])
@pytest.mark.parametrize(
    ("epsg", "bern"), [(2056, (2600000, 1200000)), (21781, (600000, 200000)), (4326, (7.438632, 46.951083))]
)
def test_other_coordinate_systems(tmp_path, epsg, bern, with_prj):
    """The old observatory of Bern is the origin of the Swiss grids."""
    wkt = f"LINESTRING Z ({bern[0]} {bern[1]} 550, {bern[0] + 0.01} {bern[1]} 550)"
    found, _, log = imported(barrier(tmp_path, wkt, epsg=epsg if with_prj else 0))
    assert ogr.CreateGeometryFromWkt(found["geometry"]).GetPoint() == pytest.approx((2600000, 1200000, 550), abs=0.3)
    assert (f"Its coordinates are those of EPSG:{epsg}" in log) != with_prj


def test_coordinates_that_leave_doubt_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"names no coordinate system.*Add its \.prj file"):
        imported(barrier(tmp_path, "LINESTRING Z (460000 5250000 1, 460010 5250000 1)", epsg=0))


@pytest.mark.parametrize("suffix", [".dbf", ".shx", ".shp"])
def test_a_missing_part_is_named(tmp_path, suffix):
    barrier(tmp_path).with_suffix(suffix).unlink()
    with pytest.raises(InputError, match=f"lacks its \\{suffix} file"):
        convert(tmp_path, tmp_path / "out.gpkg")


@pytest.mark.parametrize("suffix", [".dbf", ".shx", ".shp"])
def test_a_part_that_is_cut_off_is_named(tmp_path, suffix):
    part = barrier(tmp_path).with_suffix(suffix)
    part.write_bytes(part.read_bytes()[:-5])
    with pytest.raises(InputError, match=f"walls\\{suffix} is cut off"):
        convert(tmp_path, tmp_path / "out.gpkg")


def test_layers_of_no_model_are_named(tmp_path):
    write_layer(tmp_path / "trees.shp", [(f"POINT ({EAST} {NORTH})", {"species": "oak"})], SHAPEFILE)
    with pytest.raises(InputError, match=r"no layer of a known noise model\. Its layers are: trees"):
        convert(tmp_path, tmp_path / "out.gpkg")
    barrier(tmp_path)
    convert(tmp_path, tmp_path / "out.gpkg", job=(job := Job()))
    assert "trees holds no class of the model and is not imported." in job.messages
