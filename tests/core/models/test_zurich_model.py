"""The Zürich declaration against chapter 6 of its documentation, and the rules between its attributes."""

import re

import pytest

from noise_cadastre import validate
from noise_cadastre.core import models
from noise_cadastre.core.models.types import Codelist, Date, Geometry, Link, Number, Text
from support.zurich import CALCULATION, VERSION, line, point, section, zurich_dataset

MODEL = models.model("zurich")


@pytest.fixture(scope="module")
def specification(shared):
    return (shared / "specs" / "zurich-144-v7.4-de.txt").read_text(encoding="utf-8")


def test_every_row_of_the_object_catalogue(specification):
    rows = {cells[5].strip(): cells for line in specification.splitlines() if len(cells := line.split("\t")) == 6}
    rows = {number: cells for number, cells in rows.items() if re.fullmatch(r"Z[A-P]\d\d", number)}
    ours = {attribute.number: attribute for cls in MODEL.classes for attribute in cls.attributes if attribute.number}
    assert set(ours) == set(rows)
    for number, (name, _, cardinality, kind, *_) in rows.items():
        attribute, declared = ours[number], ours[number].type
        assert name.split()[0] in (attribute.name, *attribute.aliases), number
        # The one attribute of its group, DTV is mandatory just when it is there.
        assert (cardinality == "1") == bool(attribute.mandatory or attribute.required_when or number == "ZE01"), number
        figures = re.findall(r"-?\d+\.?\d*", kind.replace("'", "").replace("- ", "-"))
        if "Codeliste" in kind:
            assert isinstance(declared, Codelist), number
            assert not figures or declared.length == int(figures[0]), number
        elif kind.startswith("Text"):
            assert declared == Text(int(figures[0])), number
        elif "Stellen" in kind:
            assert (declared.minimum, declared.maximum) == (0, 10 ** int(figures[-1]) - 1), number
        elif kind.startswith("Zahl"):
            assert isinstance(declared, Number), number
            assert (declared.minimum, declared.maximum) == (float(figures[0]), float(figures[-1])), number
            # The example of the two screen heights, 0.25, has one decimal more than their range.
            assert declared.decimals == len(figures[-1].partition(".")[2]) + (number in ("ZB31", "ZB32")), number
        else:
            assert isinstance(declared, Date if kind == "ZHDatum" else Link if "LINK" in kind else Geometry), number


def test_every_code_of_table_21(specification):
    table = specification[specification.index("Tab. 21 Codeliste (") : specification.index("## 7. Darstellungsmodell")]
    printed = {line.split("\t")[-2] for line in table.splitlines() if line.count("\t") >= 2} - {"Code"}
    codes = [code for codelist in MODEL.codelists.values() for code in codelist.codes]
    assert printed == {code.aliases[0] if "eingerechnet" in code.value else code.value for code in codes}


def found(tmp_path, **objects):
    return sorted(
        (f.severity.value, f.rule, f.attribute) for f in validate(zurich_dataset(tmp_path / "zh.gpkg", **objects))
    )


SWISS10 = {a.name: 1.0 for a in MODEL.by_name["Emissionsabschnitt_Linie"].fields if a.number.startswith("ZF")}
NO_HOURLY = dict.fromkeys(("Nt", "Nn", "P_Nt2", "P_Nn2"))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        (NO_HOURLY, [("error", "traffic-group", "Nt")]),
        ({"P_Nn2": None}, [("error", "mandatory", "P_Nn2")]),
        ({**NO_HOURLY, "DTV": 3000, "Vt": 30, "Vn": 30}, [("error", "mandatory", "Strassentyp")]),
        ({**NO_HOURLY, "DTV": 3000, "Strassentyp": "SS_30", "Vt": 30, "Vn": 30}, []),
        ({**NO_HOURLY, **SWISS10}, []),
        ({**NO_HOURLY, **SWISS10, "Nnc09_Lastzug": None}, [("error", "mandatory", "Nnc09_Lastzug")]),
        ({"V_LW": 80}, [("error", "mandatory", "V_Bus")]),
        ({"Ntc12e": 4.0, "Ntc11a": 2.0}, []),
        ({"Bruecke": "Ja"}, [("warning", "bridge-heights", "Z_Erfassung")]),
        ({"Bruecke": "Ja", "Z_Erfassung": "Ja"}, []),
        ({"Version_Emission": "other"}, [("error", "link", "Version_Emission")]),
    ],
)
def test_group_rules(tmp_path, changes, expected):
    assert found(tmp_path, sections=[section(1, **changes)]) == expected


def test_sonroad18_needs_the_road_type(tmp_path):
    versions = [{**VERSION, "Emissionsmodell": "sonROAD18"}]
    assert found(tmp_path, versions=versions, sections=[section(1)]) == [("error", "mandatory", "Strassentyp")]


@pytest.mark.parametrize(("until", "count"), [("2019-10-24", 1), ("2019-10-25", 0), (None, 0)])
def test_validity(tmp_path, until, count):
    assert (
        found(tmp_path, versions=[{**VERSION, "Gueltig_bis": until}]) == [("error", "validity", "Gueltig_bis")] * count
    )


@pytest.mark.parametrize(("other", "repeats"), [({}, 2), ({"Gemeinde_Nr": 192}, 0), ({"Zustand_Art": "Verfuegt"}, 0)])
def test_section_ids_are_unique_for_one_owner_and_state(tmp_path, other, repeats):
    versions = [VERSION, {**VERSION, "tid": "v2", "Emi_Version_Id": "2", **other}]
    sections = [section(1), section(2, Emi_Abschnitt_Id="1", Version_Emission="2")]
    errors = [one for one in found(tmp_path, versions=versions, sections=sections) if one[1] != "road-twice"]
    assert errors == [("error", "unique", "Emi_Abschnitt_Id")] * repeats


@pytest.mark.parametrize(("other", "repeats"), [({}, 2), ({"Gemeinde_Nr": 192}, 0), ({"Zustand_Art": "Verfuegt"}, 0)])
def test_point_ids_are_unique_for_one_owner_and_state(tmp_path, other, repeats):
    calculations = [CALCULATION, {**CALCULATION, "tid": "c2", "LBK_Id": "2", **other}]
    points = [point(1), point(2, Ermittlung_Punkt_Id="1", Ausbreitungsberechnung="2")]
    expected = [("error", "unique", "Ermittlung_Punkt_Id")] * repeats
    assert [
        one for one in found(tmp_path, calculations=calculations, points=points) if one[1] != "road-twice"
    ] == expected


@pytest.mark.parametrize(
    ("course", "rules"),
    [
        ([(100, 0), (0, 0)], ["line-duplicate"]),
        ([(60, 0), (160, 0)], ["line-overlap"]),
        ([(100.3, 0), (200, 0)], ["line-gap", "line-gap"]),
        ([(50, 0.3), (50, 80)], ["line-gap"]),
        ([(100, 0), (200, 0)], []),
        ([(50, -20), (50, 20)], []),
        ([(100.6, 0), (200, 0)], []),
    ],
)
def test_lines_of_one_state(tmp_path, course, rules):
    sections = [section(1, Linie=line((0, 0), (100, 0))), section(2, Linie=line(*course))]
    assert [rule for _, rule, _ in found(tmp_path, sections=sections)] == rules


def test_the_same_line_may_stand_in_two_states(tmp_path):
    versions = [VERSION, {**VERSION, "tid": "v2", "Emi_Version_Id": "2", "Zustand_Art": "Planungshorizont"}]
    sections = [section(1), section(2, Linie=section(1)["Linie"], Version_Emission="2")]
    assert found(tmp_path, versions=versions, sections=sections) == []
