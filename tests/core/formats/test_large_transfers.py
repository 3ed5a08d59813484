"""In a large transfer, plain objects bypass the parser. A comment after each object sends them all through it."""

import re

import pytest

import noise_cadastre as nc
from noise_cadastre.core import models
from noise_cadastre.core.checks import ahead
from noise_cadastre.core.checks.inspection import Inspection
from noise_cadastre.core.dataset import blobs
from noise_cadastre.core.dataset.output import new_dataset
from support.datasets import rows

COUNT, AT = 1400, 900


@pytest.fixture(scope="module")
def lines(tmp_path_factory):
    folder = tmp_path_factory.mktemp("large")
    head = {"tid": "c", "model_dispersion": "x", "application_dispersion": "x", "NPR_name": "x"}
    points = [
        {"tid": f"p{n}", "ID_pod": f"id{n}", "geometry_pod": blobs.point(2056, 2600000 + n, 1200000.5, 400)}
        | {"Lr_day": 50 + n % 5, "Lr_night": 40.5, "EGID": n + 1 if n % 3 else None, "address_pod": f"Rüti {n}"}
        | {"commercial_use": "k4w2", "pointofdetermination_t": "k3w1", "dispersion_calculation": "c"}
        | {"day_exposure_limit_value": "k8w5", "night_exposure_limit_value": "k8w5"}
        for n in range(COUNT)
    ]
    with new_dataset(folder / "made.gpkg", models.model("federal"), nc.Job()) as dataset:
        dataset.add("dispersion_calculation", [{**head, "refyear_register": 2025}])
        dataset.add("pointofdetermination", points)
    nc.convert(folder / "made.gpkg", folder / "made.xtf")
    return (folder / "made.xtf").read_text(encoding="utf-8").splitlines()


def read(folder, lines, after=""):
    folder.mkdir()
    text = "\n".join(line + after * line.endswith("pointofdetermination>") for line in lines)
    (folder / "x.xtf").write_bytes(text.encode(errors="surrogateescape"))
    try:
        summary = nc.convert(folder / "x.xtf", folder / "x.gpkg")
    except nc.InputError as error:
        return str(error)
    return rows(folder / "x.gpkg", "pointofdetermination"), rows(folder / "x.gpkg", "kept_values"), summary.errors


def with_address(lines, written):
    return [line.replace(f">Rüti {AT}<", f">{written}<") for line in lines]


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("l&apos;a &amp;lt; &quot;b&gt;", "l'a &lt; \"b>"),
        ("a&#228;", "aä"),
        ("<![CDATA[a<b]]>", "a<b"),
        ("a\r\nb", "a\nb"),
        ("a<!-- b -->c", "ac"),
        ("", None),
    ],
)
def test_a_value_is_read_as_xml_means_it(lines, tmp_path, written, meant):
    points, *_ = read(tmp_path / "plain", with_address(lines, written))
    assert [point.get("address_pod") for point in points] == [meant if n == AT else f"Rüti {n}" for n in range(COUNT)]
    assert [point.get("EGID") for point in points] == [n + 1 if n % 3 else None for n in range(COUNT)]


@pytest.mark.parametrize("written", ["a&b", "a\x01", "a\uffff", "a]]>", "a\udcfc"])
def test_what_is_not_well_formed_is_refused_with_its_line(lines, tmp_path, written):
    number = next(n for n, line in enumerate(lines, 1) if f">Rüti {AT}<" in line)
    assert f"line {number}," in read(tmp_path / "plain", with_address(lines, written))


@pytest.mark.parametrize(("start", "end"), [("<!--", "-->"), ("<?skip ", "?>"), ("<![CDATA[", "]]>")])
def test_objects_in_a_long_comment_are_not_read(lines, tmp_path, start, end):
    first = next(n for n, line in enumerate(lines) if 'TID="p100"' in line)
    points, *_ = read(tmp_path / "plain", [*lines[:first], start, *lines[first:-30], end, *lines[-30:]])
    hidden = {re.search('TID="(.*?)"', line)[1] for line in lines[first:-30]}
    assert [point["tid"] for point in points] == [f"p{n}" for n in range(COUNT) if f"p{n}" not in hidden]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<Lr_night>40.5<", "<Lr_night> 40.5<"),
        ("<Lr_night>40.5<", "<Lr_night>40,5<"),
        ("<Lr_night>", "<Lr_night>1</Lr_night><Lr_night>"),
        ("<Lr_night>", "<more>1</more><Lr_night>"),
        ("<C3>400.000<", "<C3>nan<"),
        ("<C3>400.000</C3>", ""),
        ('REF="c"', 'REF="d"'),
        (f'TID="p{AT}"', f'TID="p{AT}" OPERATION="DELETE"'),
        (f'TID="p{AT}"', 'TID="p1"'),
    ],
)
def test_a_fault_is_found_as_the_parser_finds_it(lines, tmp_path, old, new):
    changed = [line.replace(old, new) if f'TID="p{AT}"' in line else line for line in lines]
    found = read(tmp_path / "plain", changed)
    assert found == read(tmp_path / "parsed", changed, "<!---->")
    assert isinstance(found, str) or found[1] or found[2], "an error, or a value that is kept and reported"


def test_the_checks_on_the_second_core_miss_nothing(lines, tmp_path, monkeypatch):
    twins = []
    monkeypatch.setattr(ahead, "Inspection", lambda *given: twins.append(given) or Inspection(*given))
    first, last = next(n for n, line in enumerate(lines) if 'TID="p0"' in line), len(lines) - 2
    copies = [
        line.replace('TID="p', f'TID="{n}p').replace(">id", f">{n}id") for n in range(4) for line in lines[first:last]
    ]
    copies[-1] = copies[-1].replace(">40.5<", ">-4<").replace('REF="c"', 'REF="d"')
    copies[-2] = copies[-2].replace(">3id", ">2id")
    (tmp_path / "x.xtf").write_text("\n".join([*lines[:first], *copies, *lines[last:]]), encoding="utf-8")
    assert {finding.rule for finding in nc.validate(tmp_path / "x.xtf")} >= {"range", "link", "unique"}
    assert twins


def test_an_indented_transfer(lines, tmp_path):
    indented = [re.sub("><(?!/Reference)", ">\r\n\t<", line) for line in lines]
    assert read(tmp_path / "indented", indented) == read(tmp_path / "parsed", lines, "<!---->")
