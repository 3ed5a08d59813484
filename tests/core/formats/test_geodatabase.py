"""Geodatabases, read and made with plain GDAL."""

import os
import subprocess
import sys

import pytest
from checkout import ROOT
from osgeo import gdal, ogr, osr

from noise_cadastre import Job, OutputError, convert
from noise_cadastre.core import models
from noise_cadastre.core.formats.geodatabase.writer import require_gdal
from support.datasets import filled_dataset, filled_objects, rows, write_dataset
from support.zurich import point, zurich_dataset


def test_domains_aliases_lengths_and_relationships(tmp_path):
    convert(filled_dataset(tmp_path / "zh.gpkg", "zurich"), tmp_path / "zh.gdb")
    file = gdal.OpenEx(str(tmp_path / "zh.gdb"), gdal.OF_VECTOR)
    points = file.GetLayerByName("Ermittlung_Punkt")
    fields = {field.GetName(): field for field in points.schema}
    assert (points.GetGeomType(), points.GetSpatialRef().GetAuthorityCode(None)) == (ogr.wkbPoint25D, "2056")
    assert ogr.GT_HasZ(file.GetLayerByName("Emissionsabschnitt_Linie").GetGeomType())
    assert (fields["Ermittlung_Punkt_Id"].GetWidth(), fields["Lr_Tag"].GetAlternativeName()) == (
        32,
        "Rating level, day [dB(A)]",
    )

    levels = file.GetFieldDomain(fields["Lr_Tag"].GetDomainName())
    assert (levels.GetDomainType(), levels.GetMinAsDouble(), levels.GetMaxAsDouble()) == (ogr.OFDT_RANGE, 0, 100)
    uses = file.GetFieldDomain(fields["Nutzung"].GetDomainName()).GetEnumeration()
    assert set(uses) == {
        "Wohnen",
        "Betriebsraum_mit_Bonus",
        "Betriebsraum_ohne_Bonus",
        "nicht_laermempfindlich",
        "keine_Angaben",
    }

    found = {
        (
            r.GetLeftTableName(),
            *r.GetLeftTableFields(),
            r.GetRightTableName(),
            *r.GetRightTableFields(),
            r.GetType(),
            r.GetCardinality(),
        )
        for r in map(file.GetRelationship, file.GetRelationshipNames())
    }
    composition = (gdal.GRT_COMPOSITE, gdal.GRC_ONE_TO_MANY)
    assert found == {
        ("Version_Emission", "Emi_Version_Id", "Emissionsabschnitt_Linie", "Version_Emission", *composition),
        ("Ausbreitungsberechnung", "LBK_Id", "Ermittlung_Punkt", "Ausbreitungsberechnung", *composition),
    }


@pytest.mark.parametrize("model", models.NAMES)
def test_no_text_field_has_width_0_and_an_earlier_export_is_replaced_whole(tmp_path, model):
    convert(filled_dataset(tmp_path / "other.gpkg", "zurich", count=5), tmp_path / "out.gdb")
    convert(filled_dataset(tmp_path / "data.gpkg", model), tmp_path / "out.gdb")
    file = ogr.Open(str(tmp_path / "out.gdb"))
    assert {layer.GetName(): len(layer) for layer in file} == dict.fromkeys(models.model(model).by_name, 3)
    assert all(field.GetWidth() > 0 for layer in file for field in layer.schema if field.GetType() == ogr.OFTString)


@pytest.mark.parametrize(("there", "back"), [("Pacific/Kiritimati", "America/Adak"), ("America/Adak", "Europe/Zurich")])
def test_ten_digit_egid_and_date_in_any_time_zone(tmp_path, there, back):
    objects = filled_objects(models.model("federal"), seed=1, count=1)
    objects["pointofdetermination"][0].update(EGID=9876543210, date_exposure_limit="2019-10-25")
    write_dataset(tmp_path / "a.gpkg", "federal", objects)
    for source, target, zone in (("a.gpkg", "b.gdb", there), ("b.gdb", "c.gpkg", back)):
        command = [sys.executable, ROOT / "scripts" / "checkout.py", "convert", source, target]
        subprocess.run(command, cwd=tmp_path, env={**os.environ, "TZ": zone}, check=True, capture_output=True)
    (found,) = rows(tmp_path / "c.gpkg", "pointofdetermination")
    assert (found["EGID"], found["date_exposure_limit"]) == (9876543210, "2019/10/25")


def test_old_gdal_gets_a_message():
    with pytest.raises(OutputError, match=r"needs GDAL 3\.6 or later; this is GDAL 3\.4"):
        require_gdal(3040100)


@pytest.fixture
def template(tmp_path):
    """As a canton might make it: other spellings, a numbered domain, and not every field or class."""
    path = tmp_path / "Vorlage.gdb"
    file = gdal.GetDriverByName("OpenFileGDB").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(2056)
    file.AddFieldDomain(
        ogr.CreateCodedFieldDomain("Use", "", ogr.OFTInteger, ogr.OFSTNone, {1: "Wohnen", 2: "Betriebsraum mit Bonus"})
    )
    file.AddFieldDomain(
        ogr.CreateCodedFieldDomain("Place", "", ogr.OFTString, ogr.OFSTNone, {"FASSADENPUNKT": "Fassade"})
    )
    layer = file.CreateLayer("ERMITTLUNG_PUNKT", reference, ogr.wkbPoint25D)
    for name, kind, width, domain in (
        ("ERMITTLUNG_PUNKT_ID", ogr.OFTString, 32, ""),
        ("LR_TAG", ogr.OFTReal, 0, ""),
        ("LR_NACHT", ogr.OFTInteger, 0, ""),
        ("NUTZUNG", ogr.OFTInteger, 0, "Use"),
        ("ERMITTLUNGSORT", ogr.OFTString, 100, "Place"),
        ("ADRESSE", ogr.OFTString, 5, ""),
    ):
        field = ogr.FieldDefn(name, kind)
        field.SetWidth(width)
        field.SetDomainName(domain)
        layer.CreateField(field)
    del layer, file
    return path


def test_export_follows_a_template_and_reports_what_it_lacks(tmp_path, template):
    before = {file.name: file.read_bytes() for file in template.iterdir()}
    points = [
        point(1, Nutzung="Betriebsraum_mit_Bonus", Lr_Nacht=58.0, Adresse="Hauptgasse 19"),
        point(2, Nutzung="keine_Angaben", EGID=7),
    ]
    job = Job()
    convert(zurich_dataset(tmp_path / "zh.gpkg", points=points), tmp_path / "out.gdb", template=template, job=job)
    first, second = rows(tmp_path / "out.gdb", "ERMITTLUNG_PUNKT")
    assert (first["NUTZUNG"], first["ERMITTLUNGSORT"], first["LR_TAG"], first["LR_NACHT"]) == (
        2,
        "FASSADENPUNKT",
        65.8,
        58,
    )
    assert "NUTZUNG" not in second
    for expected in (
        "Ausbreitungsberechnung: not written, as the template lacks this class (count: 1)",
        "Ermittlung_Punkt.EGID: not written, as the template lacks this field (count: 1)",
        "Ermittlung_Punkt.Nutzung: codes that the template's domain lacks (count: 1)",
        "Ermittlung_Punkt.Lr_Nacht: not written, as the template's field is of another type (count: 1)",
        "Ermittlung_Punkt.Adresse: texts that are longer than the template's field; ArcGIS may cut them (count: 1)",
    ):
        assert expected in job.messages
    assert {file.name: file.read_bytes() for file in template.iterdir()} == before

    convert(tmp_path / "out.gdb", tmp_path / "back.gpkg")
    back = rows(tmp_path / "back.gpkg", "Ermittlung_Punkt")[0]
    assert (back["Nutzung"], back["Ermittlungsort"], back["Adresse"]) == (
        "Betriebsraum_mit_Bonus",
        "Fassadenpunkt",
        "Hauptgasse 19",
    )
