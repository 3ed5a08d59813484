"""How loud it is at a building. The limits are those of LSV annex 3."""

import json
import unicodedata

import pytest

from noise_cadastre import cli, extract, list_exceedances, validate
from noise_cadastre.core.cadastre.view import View
from noise_cadastre.core.checks.wording import in_words
from noise_cadastre.core.dataset.store import Dataset
from noise_cadastre.core.enquiry.directory import Directory, directory_of
from noise_cadastre.core.geometry.planar import Point
from noise_cadastre.core.runtime import language
from support.cadastres import cadastre, edit, house
from support.datasets import rows
from support.roads import federal_dataset, federal_line, stl86
from support.states import calculation, in_calculation
from support.zurich import EAST, NORTH, at, line, point, section, zurich_dataset

ADDRESSES = [
    *("Bahnhofstrasse 5", "Bahnhofstrasse 57", "Bahnhofstrasse 5a", "Alte Bahnhofstrasse 5", "Rötelweg 1"),
    *("Engelbergerstr. 59", "Chemin de l'Église 12-14, 1200 Genève", "Bahnhofstrasse 7b"),
]


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    points = [point(n, Punkt=at(30 * n, 10), EGID=100 + n, Adresse=address) for n, address in enumerate(ADDRESSES)]
    sections = [
        section(n, Strassenname=name) for n, name in enumerate(("Bahnhofstrasse", "Bahnhofstrasse", "Rötelweg"), 1)
    ]
    return zurich_dataset(tmp_path_factory.mktemp("town") / "a.gpkg", sections=sections, points=points)


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        *(
            (text, [0])
            for text in (
                "Bahnhofstrasse 5",
                "bahnhofstr.5",
                " BAHNHOF STR 5 ",
                "Bahnhofstraße 5",
                "100",
                "EGID 100",
            )
        ),
        ("Bahnhofstrasse 57", [1]),
        ("Bahnhofstrasse 5 A", [2]),
        ("Bahnhofstrasse 7", [7]),
        ("alte bahnhof 5", [3]),
        *(
            (text, [4])
            for text in ("Rötelweg 1", "Roetelweg 1", "rotelweg", unicodedata.normalize("NFD", "Rötelweg 1"))
        ),
        ("Engelbergerstrasse 59", [5]),
        ("ch. de l’eglise 14", [6]),
        ("Bahnhofstrasse", [0, 2, 7, 1]),
        *((text, []) for text in ("Engelbergerstr. 5", "Bahnhofstrasse 5b", "10", "5", "", "%", "' OR 1=1 --")),
    ],
)
def test_an_address_or_egid(town, query, expected):
    assert [found["egid"] - 100 for found in extract(town, query)] == expected


def test_roads_by_name_or_id_and_a_click(town):
    with Dataset.open(town) as dataset:
        directory = Directory(view := View(dataset))
        assert [directory.roads(text) for text in ("bahnhofstr", "3", "Nirgends")] == [
            [("Bahnhofstrasse", [1, 2])],
            [("Rötelweg 3", [3])],
            [],
        ]
        assert [house.egid for house in directory.buildings("Bahnhofstrasse 5")] == [100, 102, 103]
        assert [getattr(directory.beside(view, Point(EAST + x, NORTH + 12), 5), "egid", None) for x in (31, 45)] == [
            101,
            None,
        ]


def test_a_search_notices_an_edit(tmp_path):
    path = zurich_dataset(tmp_path / "a.gpkg", points=[point(1, Adresse="Weg 1")])
    for address in ("Gasse 2", "Platz 3"):
        edit(path, "p1", Adresse=address)
        with Dataset.open(path) as dataset:
            assert [house.name for house in directory_of(View(dataset)).houses] == [address]


@pytest.mark.parametrize(
    ("levels", "use", "sentence"),
    [
        ((63.0, 47.0), None, "By day the immission limit of 60 dB(A) is exceeded by 3 dB."),
        ((59.0, 50.4), None, "By night the immission limit of 50 dB(A) is exceeded by 0.4 dB."),
        (
            (60.0, 45.0),
            None,
            "By day the immission limit of 60 dB(A) is met, but the planning value of 55 dB(A) is exceeded by 5 dB.",
        ),
        ((55.0, 40.0), None, "By day the planning value of 55 dB(A) is met, and so is the immission limit."),
        ((66.0, 64.0), "Betriebsraum_mit_Bonus", "By day the immission limit of 65 dB(A) is exceeded by 1 dB."),
        (
            (70.0, 52.0),
            None,
            "By day the alarm value of 70 dB(A) is reached, and the immission limit of 60 dB(A) is exceeded by 10 dB. "
            "By night the immission limit of 50 dB(A) is exceeded by 2 dB.",
        ),
        ((70.0, 60.0), "nicht_laermempfindlich", "By day or night: not sensitive to noise."),
    ],
)
def test_the_sentence_in_level_ii(tmp_path, levels, use, sentence):
    (found,) = extract(cadastre(tmp_path, house(1, 10, levels, Nutzung=use)), 1)
    assert (found["verdict"], found["day"], found["night"], len(found["points"])) == (sentence, *levels, 1)


def test_the_facts_are_of_one_state(tmp_path):
    points = [*house(1, 10, (63.0, 47.0), (61.0, 49.0)), *in_calculation(2, house(1, 10, (72.0, 66.0)))]
    path = cadastre(tmp_path, points, calculations=[calculation(1), calculation(2, "Verfuegt")])
    (found,) = extract(path, "1")
    assert [found[name] for name in ("day", "night", "sensitivity", "state", "year", "office")] == [
        63,
        49,
        "II",
        "Istzustand",
        2019,
        "Bauamt",
    ]
    assert found["limits"]["night"] == {"planning": 45, "immission": 50, "alarm": 65, "exceedance": -1}
    assert found["roads"] == [{"name": "1", "distance": 40, "daily": 7600, "speed": None, "in_tunnel": False}]
    assert extract(path, "1", state="Verfuegt")[0]["day"] == 72


def test_a_delivery_is_explained_and_no_limit_is_invented(solothurn, capsys):
    assert cli.main(["extract", str(solothurn), "Engelbergerstrasse 57", "--json"]) == 0
    (found,) = json.loads(capsys.readouterr().out)
    assert [found[name] for name in ("egid", "address", "day", "night", "limits", "year")] == [
        271188,
        "Engelbergerstr. 57",
        63,
        47,
        None,
        2017,
    ]
    cli.main(["extract", str(solothurn), "271188", "--language", "de"])
    language.use("en")
    text = capsys.readouterr().out
    assert "Am Tag: Immissionsgrenzwert überschritten (>IGW, <AW)." in text
    assert "In der Nacht: über dem Planungswert, der hier gilt (>PW, ≤IGW YES)." in text
    assert " dB(A) " not in text.partition("\n\n")[0]
    cli.main(["extract", str(solothurn), "Engelbergerstr. 5", "--json"])
    assert json.loads(capsys.readouterr().out) == []


def test_the_list_has_the_worst_first(tmp_path):
    """In level III, 70 dB is the alarm value and only 5 dB above the limit."""
    points = [
        *house(1, 10, (61.0, 40.0)),
        *house(2, 30, (59.0, 57.0)),
        *house(3, 50, (58.0, 48.0)),
        *house(4, 150, (70.0, 50.0)),
    ]
    points[0]["Adresse"] = "=1+1"
    assert list_exceedances(cadastre(tmp_path, points), tmp_path / "list.xlsx") == 3
    found = rows(tmp_path / "list.xlsx", "Buildings")
    assert [
        (row["EGID"], row["Sensitivity level"], row["Excess over the immission limit, night"]) for row in found
    ] == [
        (4, "III", -5),
        (2, "II", 7),
        (1, "II", -10),
    ]
    assert found[2]["Address"] == "=1+1"


def worded(path):
    with Dataset.open(path) as dataset:
        return [finding.message for finding in in_words(dataset, validate(path)) if finding.severity == "error"]


def test_findings_in_the_users_words(tmp_path):
    points = [point(7, Lr_Tag=658.0, Adresse="Musterweg 3", Stockwerk="1. OG"), point(8, Lr_Nacht=None)]
    path = zurich_dataset(
        tmp_path / "a.gpkg",
        sections=[section(1, Strassenname="Dorfstrasse", OK="vielleicht", Linie=line((0, 0), (9, 0)))],
        points=points,
    )
    assert worded(path) == [
        "Section 1, Dorfstrasse: 'Levels fit for permits and planning' is vielleicht, allowed are Nein, Ja.",
        "Facade point, Musterweg 3, 1. OG: 'Rating level, day' is 658, allowed is 0.0 to 100.0.",
        "Facade point 8: 'Rating level, night' is mandatory and has no value.",
    ]
    assert validate(path)[1].as_json()["message"].startswith("Ermittlung_Punkt 7: Lr_Tag is 658")
    federal = federal_dataset(
        tmp_path / "b.gpkg", [federal_line(1, street_name="Hauptgasse")], inputdata_EStl86=[stl86(1, gradient=None)]
    )
    (message,) = worded(federal)
    assert (message.startswith("Section 1, Hauptgasse, "), "'Gradient' is mandatory" in message) == (True, True)
