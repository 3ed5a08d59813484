"""The screening. Expected levels are the closed form of a line source, or a sum over point sources a decimetre apart."""

import math

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingUtils

from noise_cadastre import InputError, Job, facade_points, screen, update
from noise_cadastre.core.dataset import blobs
from noise_cadastre.core.emission.free_field import FreeField
from support.cadastres import POINTS, logged, zones
from support.datasets import rows
from support.roads import federal_dataset, federal_line
from support.states import version
from support.zurich import EAST, NORTH, at, box, line, point, section, write_layer, zurich_dataset

LOUD = {"Lre_Tag": 77.0, "Lre_Nacht": 67.0}
"""With StL86+, the pressure at 1 m: a power of 80 and 70 dB per metre."""


def levels(path, **options):
    return [(one["free_day"], one["free_night"]) for one in screen(path, **options)["points"]]


def integral(courses, powers, place):
    total = 0
    for course, power in zip(courses, powers):
        for start, end in zip(np.array(course[:-1], float), np.array(course[1:], float)):
            count = int(np.linalg.norm(end - start) * 10) + 1
            sources = start + (end - start) * ((np.arange(count) + 0.5) / count)[:, None]
            squares = ((sources - place) ** 2).sum(axis=1)
            total += 10 ** (power / 10) * np.linalg.norm(end - start) / count * (1 / (math.tau * squares)).sum()
    return 10 * math.log10(total)


@pytest.mark.parametrize("pieces", [1, 7, 400])
def test_a_straight_road_whole_or_in_pieces(tmp_path, pieces):
    ends = np.linspace(-1000, 1000, pieces + 1)
    sections = [section(n, Linie=line((a, 0), (b, 0)), **LOUD) for n, (a, b) in enumerate(zip(ends, ends[1:]))]
    places = [(x, y, z) for x in (0, 333, 990, 1100, 3000) for y in (1, 10, 75, 400, 2500) for z in (0, 24)]
    points = [point(n, Punkt=at(x, y, 400 + z)) for n, (x, y, z) in enumerate(places)]
    found = levels(zurich_dataset(tmp_path / "a.gpkg", sections=sections, points=points))
    for (x, y, z), (day, night) in zip(places, found):
        gap = math.hypot(y, z)
        expected = 80 + 10 * math.log10((math.atan((1000 - x) / gap) + math.atan((1000 + x) / gap)) / (math.tau * gap))
        assert (day, night) == pytest.approx((expected, expected - 10), abs=0.1), (x, y, z)


def test_bent_roads_on_a_slope(tmp_path):
    random = np.random.default_rng(3)
    courses = [
        np.cumsum(random.normal(0, (40, 40, 2), (12, 3)), axis=0) + np.append(random.uniform(0, 1500, 2), 400)
        for _ in range(30)
    ]
    days, nights = random.uniform(60, 85, (2, 30)).round(1)
    sections = [
        section(
            n, Linie=blobs.line(2056, (np.add(course, (EAST, NORTH, 0))).tolist()), Lre_Tag=days[n], Lre_Nacht=nights[n]
        )
        for n, course in enumerate(courses)
    ]
    places = random.uniform((-300, -300, 405), (1800, 1800, 430), (3000, 3))
    points = [point(n, Punkt=at(*place)) for n, place in enumerate(places)]
    path = zurich_dataset(tmp_path / "a.gpkg", [version(1, Emissionsmodell="sonROAD18")], sections, points=points)
    for place, found in list(zip(places, levels(path)))[::50]:
        assert found == pytest.approx([integral(courses, powers, place) for powers in (days, nights)], abs=0.1)


@pytest.mark.parametrize("in_space", [True, False])
def test_the_shortcut_for_loaded_levels_never_overrates_the_free_field(in_space):
    random = np.random.default_rng(4)
    courses = [np.add(np.cumsum(random.normal(0, (40, 40, 2), (12, 3)), axis=0), (0, 0, 400)) for _ in range(8)]
    field = FreeField([course.tolist() for course in courses], random.uniform(1e6, 1e8, (8, 2)), in_space)
    places = random.uniform((-900, -900, 395), (900, 900, 430), (5000, 3))
    exact = field.at(places, Job())
    assert field.at(places, Job(), exact * 1.02) == pytest.approx(exact)
    assert np.isinf(field.at(places, Job(), exact / 10)).mean() > 0.8


def endless(**changes):
    return section(1, **{"Linie": line((-20_000, 0), (20_000, 0)), **LOUD, **changes})


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 67.0),
        ({"Tunnel": "Ja"}, None),
        # 450 vehicles with 10 % at 50 km/h are 80.0 dB per metre.
        ({"Lre_Tag": None, "Lre_Nacht": None, "P_Nt2": 10.0, "Vt": 50, "Vn": 50}, 67.0),
        ({"Lre_Tag": None, "Lre_Nacht": None}, None),
        ({"Linie": blobs.line(2056, [(EAST - 20_000, NORTH, 0), (EAST + 20_000, NORTH, 0)])}, 67.0),
    ],
)
def test_ten_metres_from_an_endless_road(tmp_path, changes, expected):
    path = zurich_dataset(tmp_path / "a.gpkg", sections=[endless(**changes)], points=[point(1)])
    assert levels(path)[0][0] == expected


def test_the_federal_model_and_other_states(tmp_path):
    place = {"tid": "p", "ID_pod": "1", "geometry_pod": at(0, 10)}
    road = federal_line(1, geometry_E=endless()["Linie"])
    assert levels(federal_dataset(tmp_path / "ch.gpkg", [road], pointofdetermination=[place])) == [(67.0, 56.0)]
    versions, sections = (
        [version(1), version(2, "Planungshorizont")],
        [endless(), endless(tid="t", Version_Emission="2")],
    )
    assert levels(zurich_dataset(tmp_path / "zh.gpkg", versions, sections, points=[point(1)])) == [(67.0, 57.0)]


def widths(found, x):
    across = ogr.CreateGeometryFromWkt(f"LINESTRING ({EAST + x} {NORTH}, {EAST + x} {NORTH + 5000})")
    cuts = {
        (c["limit"], c["level"]): ogr.CreateGeometryFromWkt(c["wkt"]).Intersection(across) for c in found["corridors"]
    }
    return {key: cut.Length() for key, cut in cuts.items() if not cut.IsEmpty()}


@pytest.mark.parametrize(("level", "planning", "limit"), [("II", 55, 60), ("IV", 65, 70)])
def test_a_corridor_ends_where_the_limit_is_met(tmp_path, level, planning, limit):
    def distance(allowed):
        gaps = np.arange(1, 500, 0.01)
        return gaps[np.argmax(80 + 10 * np.log10(2 * np.arctan(2000 / gaps) / (math.tau * gaps)) < allowed)]

    path = zurich_dataset(tmp_path / "a.gpkg", sections=[endless(Linie=line((-2000, 0), (2000, 0)))])
    expected = {("PW", level): distance(planning), ("IGW", level): distance(limit)}
    assert widths(screen(path, level), 0) == pytest.approx(expected, rel=0.02)


def test_corridors_follow_the_zones_and_the_night(tmp_path):
    """50 dB by night are met 15.8 m from a road of 65 dB, and 55 dB at 5 m. The zones end 50 m from it."""
    path = zurich_dataset(tmp_path / "a.gpkg", sections=[endless(Lre_Tag=62.0, Lre_Nacht=62.0)])
    update(path, zones(tmp_path))
    found = screen(path)
    assert widths(found, 50) == pytest.approx({("PW", "II"): 50, ("IGW", "II"): 15.8}, rel=0.02)
    assert widths(found, 150) == pytest.approx({("PW", "III"): 15.8, ("IGW", "III"): 5}, rel=0.02)
    assert widths(found, 250) == {}
    with pytest.raises(InputError, match="V"):
        screen(path, "V")


@pytest.fixture
def street(tmp_path):
    """A loud road, a lane, a tunnel, a road that can only exceed the planning value, and a loud one far away."""
    sections = [
        section(1, Linie=line((0, 0), (100, 0)), **LOUD),
        section(2, Linie=line((0, 30), (100, 30)), Lre_Tag=50.0, Lre_Nacht=40.0),
        section(3, Linie=line((0, 5), (100, 5)), Tunnel="Ja", **LOUD),
        section(4, Linie=line((2000, 0), (2100, 0)), Lre_Tag=68.0, Lre_Nacht=55.0),
        section(5, Linie=line((0, 5000), (100, 5000)), **LOUD),
    ]
    houses = [(box(x, 10, x + 10, 20), {"EGID": n}) for n, x in enumerate((45, 2045, 3500), 1)]
    path = zurich_dataset(tmp_path / "a.gpkg", sections=sections)
    update(path, {"BUILDINGS": write_layer(tmp_path / "houses.gpkg", houses), "FALLBACK_LEVEL": "II"})
    return path


def test_the_sections_that_matter_with_footprints_or_points(street):
    expected = [{"id": "1", "limit": "IGW"}, {"id": "4", "limit": "PW"}]
    assert screen(street)["sections"] == expected
    facade_points(street, ground=400, height=6)
    assert screen(street)["sections"] == expected


def test_facade_points_only_in_the_corridors(street):
    log = logged(facade_points, street, ground=400, height=6, in_corridors=True)
    assert {row["EGID"] for row in rows(street, POINTS)} == {1, 2}
    assert "outside the corridors of the screening, which get no points (count: 1)" in log


def test_the_algorithm_calls_it_a_screening_and_changes_nothing(run, street):
    facade_points(street, ground=400, height=6)
    before = street.read_bytes()
    results = run("screen", INPUT=street, **dict.fromkeys(("POINTS", "CORRIDORS", "SECTIONS"), "TEMPORARY_OUTPUT"))
    points, corridors, sections = (
        QgsProcessingUtils.mapLayerFromString(results[name], results["context"])
        for name in ("POINTS", "CORRIDORS", "SECTIONS")
    )
    assert [(one["free_day"], one["free_night"]) for one in points.getFeatures()] == levels(street, job=Job())
    assert ({one["limit"] for one in corridors.getFeatures()}, sections.featureCount()) == ({"PW", "IGW"}, 2)
    assert "screening without obstacles, not a rating level" in results["log"]
    assert street.read_bytes() == before
