"""The QML files against chapter 5 of the federal documentation, by their pixels."""

import re

import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils

from noise_cadastre.core import models
from noise_cadastre.project.layers import add_dataset
from noise_cadastre.styles.apply import apply_style
from noise_cadastre.styles.qml import memory_layer
from support.datasets import filled_objects, write_dataset
from support.rendering import (
    AREA,
    LINE,
    PIXELS_PER_MM,
    PIXELS_PER_POINT,
    POINT,
    SIDE,
    add,
    is_blank,
    is_broken,
    middle,
    picture,
    thickness,
    where,
    with_qml,
)

pytestmark = pytest.mark.usefixtures("qgis_app")

BLACK, VIOLET = (0, 0, 0), (237, 178, 245)
CLASSES = {
    "k8w1": ((255, 0, 0), "≥AW"),
    "k8w2": ((255, 175, 0), ">IGW, <AW"),
    "k8w3": ((255, 255, 0), ">PW, ≤IGW YES"),
    "k8w4": ((55, 170, 0), ">PW, ≤IGW NO"),
    "k8w5": ((55, 170, 0), "≤PW"),
    "k8w6": ((0, 110, 255), "keine ES"),
}


def assert_ends_at_25000(layer):
    assert not is_blank(picture(layer, 25_000))
    assert is_blank(picture(layer, 25_001))


@pytest.mark.parametrize(("period", "other"), [("day", "night"), ("night", "day")])
@pytest.mark.parametrize("code", CLASSES)
def test_points(period, other, code):
    values = {
        f"{period}_exposure_limit_value": code,
        f"{other}_exposure_limit_value": "k8w3" if code == "k8w1" else "k8w1",
    }
    layer = add(with_qml(f"federal_points_{period}"), POINT, **values)
    pixels = picture(layer, 2000)
    assert middle(pixels) == CLASSES[code][0]
    # The outline lies half inside and half outside the circle.
    assert thickness(pixels) == pytest.approx((1.4 + 0.35) * PIXELS_PER_MM, abs=2)
    assert where(pixels[:, SIDE // 2], BLACK).sum() == pytest.approx(2 * 0.35 * PIXELS_PER_MM, abs=3)
    assert_ends_at_25000(layer)
    legend = [item.label().rpartition(" (") for item in layer.renderer().legendSymbolItems()]
    assert [(len(words) > 10, code) for words, _, code in legend] == [(True, f"{c})") for _, c in CLASSES.values()]


@pytest.mark.parametrize(("worse", "better"), [("k8w1", "k8w2"), ("k8w2", "k8w3"), ("k8w3", "k8w4"), ("k8w5", "k8w6")])
def test_the_worse_class_draws_on_top(worse, better):
    layer = with_qml("federal_points_day")
    for code in (better, worse, better):
        add(layer, POINT, day_exposure_limit_value=code)
    assert middle(picture(layer, 2000)) == CLASSES[worse][0]


@pytest.mark.parametrize("tunnel", [False, True])
def test_emission_lines(tunnel):
    layer = add(with_qml("federal_emission"), LINE, tunnel=tunnel)
    pixels = picture(layer, 2000)
    assert thickness(pixels) == thickness(pixels, (150, 55, 50)) == pytest.approx(2 * PIXELS_PER_POINT, abs=1)
    assert is_broken(pixels) == tunnel
    assert_ends_at_25000(layer)


def test_barriers():
    layer = add(with_qml("federal_barriers"), LINE)
    pixels = picture(layer, 2000)
    assert thickness(pixels, VIOLET) == pytest.approx(2.6 * PIXELS_PER_POINT, abs=1)
    assert thickness(pixels, VIOLET) + thickness(pixels, BLACK) == pytest.approx(3.4 * PIXELS_PER_POINT, abs=1)
    assert_ends_at_25000(layer)


def test_legal_points_are_triangles():
    pixels = picture(add(with_qml("federal_legal_points"), POINT), 2000)
    widths = [width for width in where(pixels, VIOLET).sum(axis=1).tolist() if width]
    assert widths == sorted(widths)
    assert widths[0] < 4 < 15 < widths[-1]
    assert thickness(pixels) == pytest.approx((1.4 + 0.35) * PIXELS_PER_MM, abs=4)
    assert where(pixels, BLACK).any()


def test_communes_are_empty_with_a_black_outline():
    pixels = picture(add(with_qml("federal_communes", memory_layer("MultiPolygon", {})), AREA), 2000)
    assert middle(pixels) == BLACK
    assert is_blank(pixels[:, SIDE // 2 + 20 :])


def context_of(layer, feature):
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context.setFeature(feature)
    return context


def tip(layer, position=0):
    html = QgsExpression.replaceExpressionText(
        layer.mapTipTemplate(), context_of(layer, list(layer.getFeatures())[position])
    )
    return re.findall(r"<b>(.*?)</b>", html, re.DOTALL)


@pytest.fixture
def tables(project, tmp_path):
    objects = filled_objects(models.model("federal"), seed=1, count=3)
    objects["inputdata_EsonRoad"] = []
    changes = {
        "streetemission": {"lrEday": 78.9, "lrEnight": 66.0, "emodel_street": "k2w4"},
        "inputdata_EStl86": {"refyear_trafficcol": 2008},
        "inputdata_EsonROAD18": {"Refyear_trafficcol": 2021},
        "dispersion_calculation": {"refyear_register": 2012},
        "pointofdetermination": {
            "Lr_day": 54.0,
            "Lr_night": 45.5,
            "pointofdetermination_t": "k3w1",
            "commercial_use": "k4w1",
        }
        | {"day_exposure_limit_value": "k8w2", "night_exposure_limit_value": "k8w6"},
        "noisebarrier": {"height_noisebarrier": 2.5, "typ_noisebarrier": None},
        "pointofdetermination_legal": {"pointofdetermination_t": "k3w2", "lr_max_day": 66.0, "lr_max_night": 56.0}
        | {"lr_max_year": 2010, "es": "k13w3", "floor": "<i>&"},
    }
    for name, values in changes.items():
        objects[name][0].update(values)
    analyses = (("2480", 2020, 999.0), ("2480", 2010, 1.0), ("2618", 2020, 330.0))
    for analysis, (number, year, people) in zip(objects["affected_analysis"], analyses):
        analysis.update(
            BFSNr=number, GemN=f"Dorf {number}", analysis_year=year, ALV_day=people, ALV_night=765.0, sum_people=33000.0
        )
    add_dataset(project, write_dataset(tmp_path / "data.gpkg", "federal", objects))
    found = {layer.source().rpartition("=")[2]: layer for layer in project.mapLayers().values()}
    for layer in found.values():
        layer.setName("renamed")
    return found


def test_pop_up_tables(tables):
    assert tip(tables["streetemission"]) == ["78.9", "66.0", "2008", "2021", "sonROAD18"]
    assert tip(tables["pointofdetermination"]) == [
        "54.0",
        "45.5",
        "facade point",
        "business",
        "2012",
        "&gt;IGW, &lt;AW",
        "no ES",
    ]
    assert tip(tables["noisebarrier"]) == ["2.50", "–"]
    assert tip(tables["pointofdetermination_legal"]) == [
        "free-field point",
        "66.0",
        "56.0",
        "2010",
        "ES II",
        "&lt;i&gt;&amp;",
    ]


@pytest.mark.parametrize("by_hand", [False, True])
def test_communes_show_their_latest_analysis(tables, project, by_hand):
    communes = project.addMapLayer(memory_layer("MultiPolygon", {"BFS_NUMMER": "INTEGER"}))
    for number in (2480, 2618, 1):
        add(communes, AREA, BFS_NUMMER=number)
    if by_hand:
        with_qml("federal_communes", communes)
    else:
        assert apply_style(communes) == []
    assert tip(communes, 0) == ["Dorf 2480", "999", "765", "33000", "3.0 %", "2.3 %"]
    assert tip(communes, 1)[-2:] == ["1.0 %", "2.3 %"]
    assert tip(communes, 2) == ["–"] * 6
    label = QgsExpression(communes.labeling().settings().fieldName).evaluate(
        context_of(communes, next(communes.getFeatures()))
    )
    assert re.fullmatch(r"Dorf 2480\n\w+ 3.0 %, \w+ 2.3 %", label)
