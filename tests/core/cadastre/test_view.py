"""One state on one day (Zürich 3.1 and 2.1), new versions, and traffic that is too old."""

from datetime import date

import pytest

from noise_cadastre import InputError, convert, new_version, undo, validate
from noise_cadastre.core.cadastre.view import View
from noise_cadastre.core.dataset.store import Dataset
from noise_cadastre.core.models.zurich.codelists import BARRIER_TYPE
from noise_cadastre.core.results.status import status_of
from noise_cadastre.project.layers import add_dataset, show_view
from noise_cadastre.project.view import Choice
from support import rendering
from support.cadastres import ALARM, POINTS, cadastre, house, logged, zones
from support.datasets import content, rows
from support.roads import SECTIONS
from support.states import calculation, in_calculation, version
from support.zurich import EAST, NORTH, line, section, zurich_dataset

BARRIERS, YEAR = "Laermschutzwand_Linie", date.today().year
GIVEN = {"SIGNALLED_SPEED": "ja", "TRAFFIC_YEAR": 2018, "SURFACE_CORRECTION": 0, "PROPAGATION_MODEL": "ISO 9613-2"}


def barrier(number, **changes):
    values = {"tid": f"w{number}", "LSW_Id": str(number), "Erfasst_am": "2010-01-01"}
    return values | {"Linie": line((0, number), (50, number)), "LSW_Typ": BARRIER_TYPE.codes[0].value, **changes}


@pytest.fixture
def history(tmp_path):
    """A version that ended in 2019, its successor, a planning state, and a barrier that ended in 2015."""
    versions = [
        version(1, Gueltig_ab="2010-01-01", Gueltig_bis="2019-10-24"),
        version(2),
        version(3, "Planungshorizont"),
    ]
    sections = [section(n, Version_Emission=str(n), Emi_Abschnitt_Id="7", Vt=50, Vn=50) for n in (1, 2, 3)]
    walls = [barrier(1, Gueltig_bis="2015-12-31"), barrier(2)]
    return zurich_dataset(tmp_path / "zh.gpkg", versions, sections, **{BARRIERS: walls})


def shown(path, table, *choice):
    with Dataset.open(path) as dataset:
        cls = dataset.model.by_name[table]
        return [row["tid"] for row in dataset.objects(cls, View(dataset, *choice).where(cls))]


@pytest.mark.parametrize(
    ("choice", "sections", "barriers"),
    [
        ((), ["s2"], ["w2"]),
        ((None, "2019-10-25"), ["s2"], ["w2"]),
        ((None, "2019-10-24"), ["s1"], ["w2"]),
        ((None, "2015-12-31"), ["s1"], ["w1", "w2"]),
        ((None, "2009-12-31"), [], ["w1", "w2"]),
        (("planungshorizont",), ["s3"], ["w2"]),
    ],
)
def test_what_holds_when(history, choice, sections, barriers):
    assert (shown(history, SECTIONS, *choice), shown(history, BARRIERS, *choice)) == (sections, barriers)


def test_a_section_keeps_its_id_from_version_to_version(history):
    assert [finding.message for finding in validate(history) if finding.severity == "error"] == []


def test_a_conversion_says_what_it_used_and_left_out(history, tmp_path):
    log = logged(convert, history, tmp_path / "ch.gpkg", "federal", parameters=GIVEN | zones(tmp_path))
    assert [[row["tid"] for row in rows(tmp_path / "ch.gpkg", t)] for t in ("streetemission", "noisebarrier")] == [
        ["s2"],
        ["w2"],
    ]
    assert f"State used: Istzustand (current state, valid on {date.today():%d.%m.%Y})" in log
    assert f"{SECTIONS}: objects of other states or days, left out: 2." in log
    assert f"{BARRIERS}: objects of other states or days, left out: 1." in log
    convert(
        history, tmp_path / "then.gpkg", "federal", parameters=GIVEN | zones(tmp_path, name="z") | {"DAY": "1.6.2012"}
    )
    assert [row["tid"] for row in rows(tmp_path / "then.gpkg", "streetemission")] == ["s1"]


@pytest.mark.parametrize("name", ["all.xtf", "all.gdb"])
def test_zurichs_own_delivery_holds_everything(history, tmp_path, name):
    convert(history, tmp_path / name)
    convert(tmp_path / name, tmp_path / "back.gpkg")
    assert content(tmp_path / "back.gpkg", "zurich") == content(history, "zurich")


def test_an_unknown_state_is_refused(history, tmp_path):
    with pytest.raises(InputError, match="Morgen"):
        convert(history, tmp_path / "ch.gpkg", "federal", parameters={**GIVEN, "STATE": "Morgen"})


@pytest.fixture
def ruled_house(tmp_path):
    """Quiet today, and ruled at the alarm value."""
    points = [*house(1, 10, (54.0, 44.0)), *in_calculation(2, house(1, 10, (72.0, 66.0)))]
    return cadastre(tmp_path, points, calculations=[calculation(1), calculation(2, "Verfuegt")])


def test_one_states_points_never_colour_anothers_map(project, ruled_house, tmp_path):
    (tmp_path / "alone").mkdir()
    (tmp_path / "ruled").mkdir()
    alone = cadastre(tmp_path / "alone", house(1, 10, (54.0, 44.0)))
    only_ruled = cadastre(tmp_path / "ruled", house(1, 10, (72.0, 66.0)))
    layers = [add_dataset(project, path).layers[POINTS] for path in (ruled_house, alone, only_ruled)]

    def drawn(layer):
        return [rendering.picture(layer, scale, (EAST + 10, NORTH + 10)) for scale in (500, 3000)]

    assert all(map(lambda a, b: (a == b).all(), drawn(layers[0]), drawn(layers[1])))
    assert not any(map(lambda a, b: (a == b).all(), drawn(layers[1]), drawn(layers[2])))
    with Dataset.open(ruled_house) as dataset:
        show_view(project, dataset, Choice("Verfuegt"))
    assert all(map(lambda a, b: (a == b).all(), drawn(layers[0]), drawn(layers[2])))


def test_the_counts_are_of_one_state(ruled_house):
    with Dataset.open(ruled_house) as dataset:
        now, ruled = status_of(dataset), status_of(dataset, "Verfuegt")
    assert (now.state, now.points, now.grades[3], ruled.points, ruled.grades[3]) == ("Istzustand", 1, 0, 1, 1)
    assert now.left_out[POINTS] == sum(row["Belastungsgrenzwert"] == ALARM for row in rows(ruled_house, POINTS))


def test_a_printed_map_names_its_state(run, ruled_house, tmp_path):
    log = run("exportmap", INPUT=ruled_house, STATE=3, OUTPUT=tmp_path / "map.pdf")["log"]
    assert "State used: Verfuegt" in log


def test_a_new_version_closes_the_old_one_and_copies_it(tmp_path):
    path = zurich_dataset(tmp_path / "zh.gpkg", sections=[section(1), section(2)])
    before = content(path, "zurich")
    made = new_version(path, None, "1.3.2024")
    old, new = rows(path, "Version_Emission")
    assert (old["Gueltig_bis"], new["Gueltig_ab"], new.get("Gueltig_bis")) == ("2024/02/29", "2024/03/01", None)
    assert (made, new["Referenzjahr"]) == (new["Emi_Version_Id"], 2024)
    copies = rows(path, SECTIONS)[2:]
    assert [{**one, "tid": f"s{n}", "Version_Emission": "1"} for n, one in enumerate(copies, 1)] == before[SECTIONS]
    assert shown(path, SECTIONS) == [one["tid"] for one in copies]
    assert [finding.message for finding in validate(path) if finding.severity == "error"] == []
    with pytest.raises(InputError, match="must begin after the old one, which is valid from 2024-03-01"):
        new_version(path, None, "1.3.2024")
    undo(path)
    assert content(path, "zurich") == before


def test_another_state_takes_the_points_without_their_levels(run, tmp_path):
    path = cadastre(tmp_path)
    run("newversion", INPUT=path, STATE=2, YEAR=2045, POINTS=True, LOAD=False)
    assert "Gueltig_bis" not in rows(path, "Version_Emission")[0]
    theirs = [row for row in rows(path, POINTS) if row["Ausbreitungsberechnung"] != "1"]
    assert [(row["Ermittlung_Punkt_Id"], row.get("Lr_Tag"), row["Belastungsgrenzwert"]) for row in theirs] == [
        (name, None, "Nicht_berechnet") for name in ("10", "11", "20", "30")
    ]


@pytest.mark.parametrize(("owner", "years"), [("KGeoIV_Id_144_A", 10), ("KGeoIV_Id_144_C", 15)])
def test_traffic_older_than_the_interval(tmp_path, owner, years):
    def rules(age):
        old = version(1, GeoIV_Identifikator=owner, Erhebung_Jahr=YEAR - age)
        return [f.rule for f in validate(zurich_dataset(tmp_path / f"{age}.gpkg", [old], [section(1)]))]

    assert (rules(years), rules(years + 1)) == ([], ["traffic-old"])
