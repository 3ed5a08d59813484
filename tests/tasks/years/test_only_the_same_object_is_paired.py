"""Equal numbers, names and addresses do not make two things the same."""

import pytest

import noise_cadastre as nc
from support.cadastres import ANALYSIS, MAXIMUM, POINTS, logged
from support.roads import SECTIONS, wkt
from support.states import calculation, version
from support.years import (
    FEDERAL_POINTS,
    RULED,
    answer,
    assessed_town,
    communes,
    converted,
    doubts,
    federal_home,
    federal_town,
    footprints,
    home,
    road,
    table,
    town,
    values,
    zone,
)
from support.zurich import at, write_layer

LEGAL_POINTS = "pointofdetermination_legal"


def test_a_ruling_is_not_paired_with_a_far_point_of_its_number(tmp_path):
    ruled = home(3, 62.0, 52.0, x=900.3, EGID=2, Ausbreitungsberechnung="2", Ermittlung_Punkt_Id="1")
    calculations = [calculation(1), calculation(2, RULED, Referenzjahr=2012)]
    path = assessed_town(tmp_path, [home(1, 68.0, 58.0), home(2, 61.0, 51.0, x=900), ruled], calculations=calculations)

    assert nc.compare(path, old_state=RULED) == []

    federal = converted(path, "bund.gpkg", "federal")
    # O8: the year of the ruling
    ((ruling, egid, year),) = values(federal, LEGAL_POINTS, "tid", "EGID", "lr_max_year")
    assert (egid, year) == (2, 2012)
    assert values(federal, FEDERAL_POINTS, "EGID", LEGAL_POINTS) == [(1, None), (2, ruling)]


def test_two_points_keep_their_one_ruling_and_its_year_in_both_models(tmp_path):
    ruling = {"tid": "r", "geometry_l_pod": at(2, 20, 403.0), "lr_max_day": 64.0, "lr_max_night": 54.0, "es": "k13w3"}
    ruling |= {"lr_max_year": 2012, "pointofdetermination_t": "k3w1", "streetowner": "k14w3"}
    points = [federal_home(n, 69.0 - n, 58.0, "k8w2", x=4 * n - 4, pointofdetermination_legal="r") for n in (1, 2)]
    federal = federal_town(tmp_path, points, pointofdetermination_legal=[ruling])

    zurich = converted(federal, "canton.gpkg", "zurich")
    back = converted(zurich, "back.gpkg", "federal")

    assert [len(nc.compare(source, old_state=RULED)) for source in (federal, zurich, back)] == [2, 2, 2]
    assert (RULED, 2012) in values(zurich, "Ausbreitungsberechnung", "Zustand_Art", "Referenzjahr")
    assert set(values(back, LEGAL_POINTS, "lr_max_year", "lr_max_day")) == {(2012, 64.0)}


def test_the_same_address_in_two_communes_is_two_buildings(tmp_path):
    without_egid = {"EGID": None, "Adresse": "Talstrasse 1"}
    path = town(tmp_path, [home(1, 71.0, 62.0, **without_egid), home(2, 50.0, 40.0, x=5000, **without_egid)])
    homes = {"RESIDENTS": footprints(tmp_path, (0, 20, {"n": 10}), (5000, 20, {"n": 40})), "RESIDENTS_FIELD": "n"}

    nc.update(path, zone(tmp_path) | homes | communes(tmp_path))

    assert sorted(values(path, ANALYSIS, "Gemeinde_Nr", "AW_Einwohner")) == [(191, 10), (198, 0)]
    assert answer(path, "Talstrasse 1, Oberwil")["day"] == 50.0
    assert sorted(day for kind, day in values(path, POINTS, "Ermittlungsort", "Lr_Tag") if kind == MAXIMUM) == [50, 71]


def test_a_count_goes_to_the_street_of_its_own_commune(tmp_path):
    cantonal = version(1, GeoIV_Identifikator="KGeoIV_Id_144_A", Gemeinde_Nr=None, Gemeinde=None)
    path = town(tmp_path, roads=[road(1), road(2, y=3000, Gemeinde_Nr=198)], versions=[cantonal], calculations=[])

    nc.assign_traffic(
        path, None, table(tmp_path, {"Gemeinde_Nr": 198, "Strassenname": "Talstrasse", "Nt": 60, "Nn": 9})
    )

    assert values(path, SECTIONS, "Gemeinde_Nr", "Nt") == [(191, 450), (198, 60)]


@pytest.mark.parametrize("street", ["-", " ", "?"])
def test_a_count_without_a_street_matches_no_unnamed_section(tmp_path, street):
    path = town(tmp_path, roads=[road(1), road(2, y=100, Strassenname=None), road(3, y=200, Strassenname="-")])
    counts = [{"Strassenname": street, "Nt": 60, "Nn": 9}, {"Strassenname": "Talstrasse", "Nt": 500, "Nn": 80}]

    nc.assign_traffic(path, None, table(tmp_path, *counts))

    assert values(path, SECTIONS, "Nt") == [(500,), (450,), (450,)]


@pytest.fixture(scope="module")
def addresses(tmp_path_factory):
    names = ["Talstrasse 12.1", "Weinbergweg 5", "Obergasse 19, Riedweg 3", "Riedstrasse 7", "Riedstrasse 14.7"]
    points = [home(number, 66.0, 56.0, x=50 * number, Adresse=name) for number, name in enumerate(names, 1)]
    return assessed_town(tmp_path_factory.mktemp("addresses"), points)


@pytest.mark.parametrize("query", ["Talstrasse 1", "Bergweg 5", "Obergasse 3", "Riedstrasse 7, Winterthur"])
def test_an_address_that_is_not_there_gives_no_other_house(addresses, query):
    assert nc.extract(addresses, query) == []


def test_an_address_that_is_there_gives_only_its_house(addresses):
    assert [answer(addresses, query)["egid"] for query in ("Riedstrasse 7", "Riedweg 3", "Talstrasse 12.1")] == [
        4,
        3,
        1,
    ]
    assert "No building has exactly the address Bergweg 5" in logged(nc.extract, addresses, "Bergweg 5")


@pytest.mark.parametrize(("height", "added"), [(415, 1), (401, 0)])
def test_a_viaduct_above_a_road_is_a_road_of_its_own(tmp_path, height, added):
    path = town(tmp_path)
    layer = write_layer(tmp_path / "new.gpkg", [(wkt((0, 0, height), (400, 0, height)), {"name": "Hochstrasse"})])

    assert nc.take_roads(path, None, layer) == added
    assert len(values(path, SECTIONS, "tid")) == 1 + added


HALF = {"Nt": 300, "Nn": 45}


def directions_by_route(folder):
    there, back = {"km_von": 0, "km_bis": 2, "Richtung": "+"}, {"km_von": 2, "km_bis": 0, "Richtung": "-"}
    return table(folder, {"Route": "7", **there, **HALF}, {"Route": "7", **back, **HALF})


def directions_by_street(folder):
    return table(folder, *({"Strassenname": "Talstrasse", "Richtung": sign, **HALF} for sign in "+-"))


def directions_by_position(folder):
    ends = [(-1000, 2), (1000, 2)]
    return write_layer(folder / "model.gpkg", [(wkt(*ends), HALF), (wkt(*reversed(ends)), HALF)])


@pytest.mark.parametrize("write", [directions_by_route, directions_by_street, directions_by_position])
def test_two_directions_are_in_doubt_until_the_user_has_them_added(tmp_path, write):
    path = town(tmp_path, roads=[road(Route="7", Abschnitt_Von="0.000", Abschnitt_Bis="2.000")])
    counts = write(tmp_path)

    assert len(nc.assign_traffic(path, None, counts).doubtful) == 1
    assert values(path, SECTIONS, "Nt", "Nn") == [(450, 70)]

    assert not nc.assign_traffic(path, None, counts, add_directions=True).doubtful
    assert values(path, SECTIONS, "Nt", "Nn") == [(600, 90)]


def test_houses_far_apart_with_one_egid_are_named(tmp_path):
    unknown = 999_999_999
    points = [home(1, 62.0, 52.0, EGID=unknown), home(2, 50.0, 40.0, x=400, EGID=unknown), home(3, 50.0, 40.0, x=800)]

    assert doubts(assessed_town(tmp_path, points)) == {"point-off-building": ["p1", "p2"]}
