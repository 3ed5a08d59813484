"""An address finds its own house, and says so when it finds another."""

import unicodedata

import pytest

from noise_cadastre.core.enquiry.addresses import AddressIndex, Fit, NameIndex

EXACT, NEAR, LOOSE = Fit
CHURCH, CORNER = "Chemin de l'Église 12-16, 1200 Genève", "Hauptgasse 19, Seeweg 3"


@pytest.mark.parametrize(
    ("stored", "query", "fit"),
    [
        *(("Bahnhofstrasse 5", q, EXACT) for q in ("bahnhofstr.5", " BAHNHOF STR 5 ", "Bahnhofstraße Nr. 05")),
        *(("Rötelweg 1", q, EXACT) for q in ("Roetelweg 1", "rotelweg 1", unicodedata.normalize("NFD", "Rötelweg 1"))),
        ("Rainweg 5a", "Rainweg 5 A", EXACT),
        ("Rainweg Nr. 5", "Rainweg 5", EXACT),
        ("Rainweg 1234", "Rainweg 1234", EXACT),
        ("Dorfstrasse 12.1", "Dorfstrasse 12.1", EXACT),
        *((CORNER, q, EXACT) for q in ("Hauptgasse 19", "Seeweg 3", CORNER, "Seeweg 3 / Hauptgasse 19")),
        *((stored, "Weg 5", EXACT) for stored in ("Weg 3/5", "Weg 3, 5", "Weg 3 und 5", "Weg 3 + 5", "Weg, 5")),
        ("Weg 3a/b", "Weg 3b", EXACT),
        ("Hauptgasse 19/Seeweg 3", "Seeweg 3", EXACT),
        *((CHURCH, q, EXACT) for q in ("ch. de l’eglise 16", "12, ch. de l'Eglise", "12 chemin de l'Eglise Geneve")),
        ("12bis, rue du Lac", "Rue du Lac 12 bis", EXACT),
        ("Rue du 31-Décembre 8", "8 rue du 31 decembre", EXACT),
        ("Sonnenhof", "sonnenhof", EXACT),
        ("Rainweg 5a", "Rainweg 5", NEAR),
        ("Dorfstrasse 12.1", "Dorfstrasse 12", NEAR),
        ("Rainweg 5", "Rainweg", NEAR),
        ("Alte Bahnhofstrasse 5", "alte bahnhof 5", NEAR),
        (CHURCH, "Chemin de l'Église 14", NEAR),
        ("Rainweg 5", "Rainweg 5, Uster", NEAR),
        ("Rebbergstrasse 5", "Bergstrasse 5", LOOSE),
        ("Alte Bahnhofstrasse 5", "Bahnhofstrasse 5", LOOSE),
        ("Bahnhofstrasse 5", "Alte Bahnhofstrasse 5", None),
        ("Dorfstrasse 12.1", "Dorfstrasse 1", None),
        ("Dorfstrasse 12.1", "Dorfstrasse 121", None),
        ("Seestrasse 14.7", "Seestrasse 7", None),
        ("Rainweg 57", "Rainweg 5", None),
        ("Rainweg 5", "Rainweg 5b", None),
        (CORNER, "Hauptgasse 3", None),
        (CORNER, "Seeweg 19", None),
        (CHURCH, "Chemin de l'Église 13", None),
        (CHURCH, "Chemin de l'Église 1200", None),
        ("Rue du 31-Décembre 8", "Rue du 31-Décembre 31", None),
        *((stored, q, None) for stored in ("Rainweg 5", "-", "5") for q in ("", " ", "-", "%", "5", ",")),
    ],
)
def test_how_an_address_fits(stored, query, fit):
    assert AddressIndex([(stored, None, 7)]).find(query) == ([] if fit is None else [(7, fit)])


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("Dorfstrasse 1", [(0, EXACT), (1, EXACT), (2, EXACT)]),
        *(
            (query, [(1, EXACT), (2, NEAR), (0, LOOSE)])
            for query in (
                *(
                    "Dorfstrasse 1, Uster",
                    "Dorfstrasse 1 Uster",
                    "Dorfstr. 1, CH-8606 Nänikon",
                    "Dorfstrasse 1 Naenikon",
                ),
                *("Uster, Dorfstrasse 1", "1 Dorfstrasse Uster", "Dorfstrasse 1 8606 Uster"),
            )
        ),
        ("Uster Dorfstrasse 1", [(1, EXACT)]),
        ("Dorfstrasse 1, 8606", [(1, EXACT), (0, NEAR), (2, NEAR)]),
        ("Dorfstrasse 1, 8610 Uster", [(1, NEAR), (2, NEAR), (0, LOOSE)]),
        ("Dorfstrasse 1, Buchs", [(0, EXACT), (2, NEAR), (1, LOOSE)]),
        ("Dorfstrasse 1, Buchs SG", [(2, NEAR), (0, LOOSE), (1, LOOSE)]),
    ],
)
def test_the_town_must_agree(query, expected):
    entries = [("Dorfstrasse 1", "Buchs (ZH)", 0), ("Dorfstrasse 1, 8606 Nänikon", "Uster", 1), ("Dorfstr. 1", None, 2)]
    assert AddressIndex(entries).find(query) == expected


def test_each_building_comes_once_and_the_best_first():
    texts = ["Alte Bahnhofstrasse 5", "Bahnhofstrasse 57", "Bahnhofstrasse 5a", "Bahnhofstrasse 7", "Bahnhofstrasse 5"]
    index = AddressIndex([*((text, None, at) for at, text in enumerate(texts)), ("Bahnhofstrasse 5b", None, 4)])
    assert index.find("Bahnhofstrasse 5") == [(4, EXACT), (2, NEAR), (0, LOOSE)]
    assert index.find("Bahnhofstrasse") == [(4, NEAR), (2, NEAR), (3, NEAR), (1, NEAR), (0, LOOSE)]


def test_two_streets_that_differ_like_an_umlaut_stay_apart():
    index = AddressIndex([("Aueweg 1", None, 0), ("Auweg 1", None, 1)])
    assert index.find("Auweg 1") == [(1, EXACT), (0, NEAR)]


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("bergstr", [1, 0]),
        ("berg", [1, 0]),
        ("11", [3]),
        ("1.1", [2]),
        ("a 01", [4]),
        ("7", [6]),
        ("Gasse 1", [7]),
        *((query, []) for query in ("1", "", "-", "Nirgends")),
    ],
)
def test_streets_and_routes(query, expected):
    names = ["Rebbergstrasse", "Bergstrasse", "1.1", "11", "A1", "A12", "07", "Gasse 1", "-"]
    assert NameIndex(names).find(query) == expected
