"""Our declarations against the published .ili files and the official catalogue, attribute by attribute."""

import re

import pytest
from lxml import etree

from noise_cadastre.core import models
from noise_cadastre.core.models.types import LINE, Boolean, Codelist, Date, Geometry, Link, Number, Text

STEM = "LBK_Haupt_uebrigeStrassen_"
FILES = {
    "V1_3": f"interlis/{STEM}V1_3.ili",
    "V1_2": f"interlis/{STEM}V1_2.ili",
    "V1_1": f"interlis/{STEM}V1_1.ili",
    "V1_1-LV03": f"interlis/{STEM}V1_1.ili",
    "draft-2021": f"interlis-draft-2021/{STEM}V1_2.ili",
}


def published(shared, edition):
    """The text of the edition's model, without comments."""
    text = (shared / FILES[edition.name]).read_text(encoding="utf-8", errors="replace")
    text = re.sub(r"/\*.*?\*/|!![^\n]*", "", text, flags=re.DOTALL)
    return re.search(rf"MODEL {edition.interlis.name} \(.*END {edition.interlis.name}\.", text, re.DOTALL)[0]


def published_classes(model):
    """By (topic, class): its attributes in order, as (name, mandatory, type)."""
    classes = {}
    for topic, body in re.findall(r"TOPIC (\w+) =(.*?)END \1;", model, re.DOTALL):
        for name, base, rows in re.findall(r"CLASS (\w+)\s*(?:EXTENDS ([\w.]+))?\s*=(.*?)END \1;", body, re.DOTALL):
            own = [
                (attribute, bool(mandatory), re.sub(r"\s*\[.*\]|^(?!FORMAT)[A-Za-z][\w.]*\.", "", kind).strip())
                for attribute, mandatory, kind in re.findall(r"(\w+)\s*:\s*(MANDATORY)?\s*([^;]+);", rows)
            ]
            if topic != "Codelisten":
                classes[topic, name] = classes.get((topic, base), []) + own
    return classes


def in_interlis(kind):
    if isinstance(kind, Text):
        return ("MTEXT" if kind.multiline else "TEXT") + (f"*{kind.length}" if kind.length else "")
    if isinstance(kind, Number):
        return f"{kind.minimum:.{kind.decimals}f} .. {kind.maximum:.{kind.decimals}f}"
    if isinstance(kind, Codelist):
        return kind.transfer_name + "_CatRef" * kind.catalogue
    if isinstance(kind, Geometry):
        return "PolylineZ" if kind.kind == LINE or kind.line_column else "Coord3"
    if isinstance(kind, Date):
        bounds = f'"{kind.earliest}" .. "{kind.latest}"'.replace("-0", "-")
        return "XMLDate" if kind == Date() else f"FORMAT INTERLIS.XMLDate {bounds}"
    assert isinstance(kind, Boolean)
    return "BOOLEAN"


@pytest.mark.parametrize("name", FILES)
def test_classes_and_attributes(shared, name):
    edition = models.edition("federal", name)
    text = published(shared, edition)
    ours = {
        (cls.topic, cls.transfer_name): [
            (a.transfer_name, a.mandatory, in_interlis(a.type)) for a in cls.attributes if not isinstance(a.type, Link)
        ]
        for cls in edition.model.classes
    }
    assert ours == published_classes(text)
    assert f'VERSION "{edition.interlis.version}"' in text


@pytest.mark.parametrize("name", FILES)
def test_associations(shared, name):
    edition = models.edition("federal", name)
    roles = r"(\w+) (--|-<#>) \{([\d.*]+)\} (\w+);"
    found = re.findall(r"ASSOCIATION (\w+) =(.*?)END \1;", published(shared, edition), re.DOTALL)
    theirs = {frozenset(re.findall(roles, body)) for _, body in found}
    ours = {
        frozenset(
            {
                (
                    column,
                    "-<#>" if link.composition else "--",
                    "1" if cls.by_name[column].mandatory else "0..1",
                    link.parent,
                ),
                (cls.transfer_name, "--", f"{link.min_children}..{link.max_children or '*'}", cls.transfer_name),
            }
        )
        for cls in edition.model.classes
        for column, link in cls.links.items()
    }
    assert ours == theirs


def test_units_are_those_of_the_published_model(shared):
    units = {"Units.dB": "dB(A)", "Units.kmh": "km/h", "INTERLIS.m": "m", "Units.oC": "°C"}
    stated = dict(re.findall(r"(\w+)\s*:[^;\[]*\[([\w.]+)\]", published(shared, models.edition("federal"))))
    ours = {a.name: a.type.unit for cls in models.model("federal").classes for a in cls.fields if a.name in stated}
    assert ours == {name: units[unit] for name, unit in stated.items()}


def test_chbase_enumerations_and_coordinate_domain(shared):
    text = (shared / "interlis" / "CHBase_Part1_GEOMETRY_V1.ili").read_text(encoding="latin-1")
    model = models.model("federal")
    for name in ("Method", "Accuracy"):
        assert f"{name} = ({', '.join(model.codelists[name].by_value)});" in text
    coord3 = re.findall(r"Coord3 = COORD(.*?)ROTATION", text, re.DOTALL)[1]
    assert tuple((float(a), float(b)) for a, b in re.findall(r"(-?[\d.]+) \.\. +([\d.]+)", coord3)) == model.extent


def test_built_in_catalogue_is_the_official_one_of_v1_1(shared):
    root = etree.parse(str(shared / "interlis" / f"{STEM}Catalogues_V1_1.xml")).getroot()
    official = {(item.tag.rpartition(".")[2], item.get("TID"), item[0].text) for item in root[1][0]}
    lists = models.edition("federal", "V1_1").model.codelists.values()
    ours = {(f"{c.transfer_name}_Catalogue", code.tid, code.value) for c in lists if c.catalogue for code in c.codes}
    assert ours == official


def test_codes_of_chapter_7():
    lists = models.model("federal").codelists
    labels = {
        code.value: code.official["de"] for codelist in lists.values() if codelist.catalogue for code in codelist.codes
    }
    assert len(labels) == 2 + 4 + 3 + 3 + 5 + 3 + 4 + 6 + 19 + 3 + 25 + 7 + 5 + 6
    assert "k11w10" not in labels
    expected = {
        "k2w4": "sonROAD18",
        "k9w8": "HVS 80 km/h, 2 Spuren",
        "k9w15": "HLS 100 km/h, 2 Spuren pro Richtung, 4 Spuren (Überholspur)",
        "k11w9": "KB50_-9dB",
        "k11w11": "KB50_0dB",
        "k11w15": "KB80_-1dB",
        "k11w26": "KB80_+5dB",
        "k13w3": "ESII",
        "k14w6": "Kantons- und Gemeindestrassen",
    }
    assert {code: labels[code] for code in expected} == expected
