"""The QML files against tables 22, 23 and 24 of the Zürich documentation, by their pixels."""

import pytest

from noise_cadastre.styles.qml import memory_layer
from support.rendering import (
    AREA,
    LINE,
    PIXELS_PER_MM,
    PIXELS_PER_POINT,
    POINT,
    SIDE,
    X,
    Y,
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


def active_rules(layer, scale):
    """The legend texts of the rows that draw the layer's one feature at this scale."""
    from qgis.core import QgsExpressionContextUtils, QgsRenderContext

    context, feature = QgsRenderContext(), next(layer.getFeatures())
    context.setRendererScale(scale)
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    context.expressionContext().setFeature(feature)
    renderer = layer.renderer().clone()
    renderer.startRender(context, layer.fields())
    drawing = (rule for rule in renderer.rootRule().rulesForFeature(feature, context) if not rule.children())
    labels = [(rule.parent().label() or rule.label()).replace(" = auf Anfrage", "") for rule in drawing]
    renderer.stopRender(context)
    return labels


MIXED, APART = "Ja_auf_der_Strasse_und_eingerechnet", "Ja_auf_eigenem_Trassee"


@pytest.mark.parametrize(
    ("legend", "ok", "tunnel", "tram", "colour", "dashed"),
    [
        ("Strasse mit gültigen Emissionswerten", "Ja", None, None, (155, 55, 90), False),
        ("Strasse mit gültigen Emissionswerten", "Ja", "Nein", "Nein", (155, 55, 90), False),
        ("Tunnel mit gültigen Emissionswerten", "Ja", "Ja", None, (155, 55, 90), True),
        ("Tunnel mit gültigen Emissionswerten", "Ja", "Ja", MIXED, (155, 55, 90), True),
        ("Strasse (gültige Emissionswerte a.A.)", "Nein", None, None, (255, 0, 0), False),
        ("Strasse (gültige Emissionswerte a.A.)", "Nein", None, MIXED, (255, 0, 0), False),
        ("Tunnel (gültige Emissionswerte a.A.)", "Nein", "Ja", None, (255, 0, 0), True),
        ("Strassenbahn Mischverkehr Anhang 3 LSV", "Ja", None, MIXED, (255, 167, 127), False),
        (
            "Strassenbahn Mischverkehr Anhang 3 LSV",
            "Ja",
            None,
            "Ja_auf_der_Strasse_nicht_eingerechnet",
            (255, 167, 127),
            False,
        ),
        ("Strassenbahn Eigentrasse Anhang 4 LSV", "Ja", "Nein", APART, (230, 230, 0), False),
        ("Strassenbahn Eigentrasse im Tunnel Anhang 4 LSV", "Ja", "Ja", APART, (230, 230, 0), True),
    ],
)
def test_table_22(legend, ok, tunnel, tram, colour, dashed):
    layer = add(with_qml("zurich_emission"), LINE, OK=ok, Tunnel=tunnel, Strassenbahn=tram)
    pixels = picture(layer, 21_000)
    assert thickness(pixels) == thickness(pixels, colour) > 0
    assert is_broken(pixels) == dashed
    assert active_rules(layer, 21_000) == [legend]
    assert not is_blank(picture(layer, 1_000_000))
    assert is_blank(picture(layer, 1_100_000))


@pytest.mark.parametrize("end", [X - 20000, X + 20000])
def test_table_22_end_points(end):
    layer = add(with_qml("zurich_emission"), LINE, OK="Ja")
    near = picture(layer, 5000, (end, Y))
    assert middle(near) == (255, 211, 127)
    assert not where(near, (0, 0, 0)).any()
    assert not where(picture(layer, 5100, (end, Y)), (255, 211, 127)).any()


CLASSES = (
    ("Alarmwert_ueberschritten", "Alarmwert überschritten", (255, 0, 0)),
    ("Immissionsgrenzwert_ueberschritten", "Immissionsgrenzwert überschritten", (255, 170, 0)),
    ("Planungswert_ueberschritten", "Planungswert überschritten", (180, 210, 10)),
    ("Planungswert_eingehalten", "Planungswert eingehalten", (55, 170, 0)),
    ("nicht_laermempfindlich", "Nicht lärmempfindlich", (178, 178, 178)),
)
MAXIMUM, DOMINANT = "Gebaeude_Maximum_dominante_Punkte", "Dominanter_Punkt"
# Place, a scale inside the band, one outside, sizes in points, outlined, scaled
BANDS = (
    (MAXIMUM, 50_000, 10_000, (4, 3), False, False),
    (DOMINANT, 10_000, 50_000, (8, 7, 6, 5, 4), False, False),
    (MAXIMUM, 2000, 10_000, (8, 7, 6, 5, 4), True, False),
    (DOMINANT, 2000, 50_000, (5, 5, 4, 4, 4), False, False),
    (MAXIMUM, 500, 10_000, (8, 7, 6, 5, 4), True, True),
    (DOMINANT, 500, 50_000, (5, 5, 4, 4, 4), False, True),
)


def point_layer(place=DOMINANT, code=CLASSES[0][0], **levels):
    return add(
        with_qml("zurich_points"),
        POINT,
        Ermittlungsort=place,
        Belastungsgrenzwert=code,
        **(levels or {"Lr_TagNacht": 66.8}),
    )


@pytest.mark.parametrize(
    ("place", "inside", "outside", "size", "outlined", "scaled", "row"),
    [(*band[:3], size, *band[4:], row) for band in BANDS for size, row in zip(band[3], CLASSES)],
)
def test_table_23_points(place, inside, outside, size, outlined, scaled, row):
    code, legend, colour = row
    layer = point_layer(place, code)
    pixels = picture(layer, inside)
    assert middle(pixels) == colour
    # An outline lies half inside and half outside the circle.
    diameter = (thickness(pixels) + thickness(pixels, colour)) / 2
    assert diameter == pytest.approx(size * PIXELS_PER_POINT * (1000 / inside if scaled else 1), abs=2)
    assert where(pixels, (0, 0, 0)).any() == outlined
    assert active_rules(layer, inside) == [legend]
    assert is_blank(picture(layer, outside))


def test_table_23_leaves_out_the_rest():
    assert is_blank(picture(point_layer(MAXIMUM, "Planungswert_ueberschritten"), 50_000))
    assert is_blank(picture(point_layer(MAXIMUM), 1_100_000))
    assert is_blank(picture(point_layer("Fassadenpunkt"), 2000))


@pytest.mark.parametrize(
    ("levels", "drawn"),
    [
        ({"Lr_TagNacht": 53.0}, False),
        ({"Lr_TagNacht": 53.1}, True),
        ({"Lr_TagNacht": 53.0, "Lr_Tag": 70.0, "Lr_Nacht": 60.0}, False),
        ({"Lr_Tag": 53.0, "Lr_Nacht": 43.0}, False),
        ({"Lr_Tag": 53.1, "Lr_Nacht": 43.1}, True),
    ],
)
def test_only_points_above_53_db(levels, drawn):
    assert is_blank(picture(point_layer(**levels), 2000)) != drawn


@pytest.mark.parametrize(
    ("scale", "dominant", "maximum"), [(750, 5 / 0.75, 8.7 / 0.75), (5000, 5, 8.7), (24_000, 8, 0)]
)
def test_exactly_one_band_draws_at_its_limit(scale, dominant, maximum):
    for place, size in ((DOMINANT, dominant), (MAXIMUM, maximum)):
        layer = point_layer(place)
        assert len(active_rules(layer, scale)) == bool(size)
        assert thickness(picture(layer, scale)) == pytest.approx(size * PIXELS_PER_POINT, abs=2)
    assert active_rules(add(with_qml("zurich_barriers"), LINE, LSW_Typ="Wand"), scale) == ["Wand"]


def test_the_worse_class_draws_on_top():
    layer = point_layer(DOMINANT, CLASSES[0][0])
    add(layer, POINT, Ermittlungsort=MAXIMUM, Belastungsgrenzwert=CLASSES[1][0], Lr_TagNacht=60.0)
    assert middle(picture(layer, 2000)) == (255, 0, 0)


@pytest.mark.parametrize(("scale", "factor"), [(2000, 1), (700, 1000 / 700)])
@pytest.mark.parametrize(
    ("code", "legend", "width", "dashed"),
    [
        ("Wand", "Wand", 6, False),
        ("Wall", "Wall", 6, False),
        ("nicht_beruecksichtigt", "Nicht berücksichtigt", 6, True),
        ("Stuetzmauer", "Stützmauer", 2, False),
    ],
)
def test_table_23_barriers(scale, factor, code, legend, width, dashed):
    # The line starts at the picture's left edge, so that a gap shows after even the longest dash.
    start = X - SIDE / 2 / PIXELS_PER_MM / 1000 * scale
    layer = add(with_qml("zurich_barriers"), f"LINESTRING ({start} {Y}, {X + 200} {Y})", LSW_Typ=code)
    pixels = picture(layer, scale)
    assert thickness(pixels, (255, 0, 197)) == pytest.approx(width * factor * PIXELS_PER_POINT, abs=1)
    assert is_broken(pixels[:, 2:]) == dashed
    assert active_rules(layer, scale) == [legend]
    assert is_blank(picture(layer, 25_000))


def test_table_23_city_of_zurich():
    def city(number):
        return add(with_qml("zurich_city", memory_layer("MultiPolygon", {"BFS": "INTEGER"})), AREA, BFS=number)

    over_white = [0.4 * channel + 0.6 * 255 for channel in (190, 255, 232)]
    assert picture(city(261), 50_000)[10, SIDE - 10].tolist() == pytest.approx(over_white, abs=1)
    assert active_rules(city(261), 50_000) == ["Stadt Zürich in eigenem Geodienst"]
    assert is_blank(picture(city(261), 1_100_000))
    assert is_blank(picture(city(230), 50_000))


@pytest.mark.parametrize(
    ("code", "colour"),
    [("Gross", (255, 0, 0)), ("Mittel", (255, 170, 0)), ("Gering", (230, 230, 0)), ("Sehr gering", (56, 168, 0))],
)
def test_table_24_at_every_scale(code, colour):
    layer = add(with_qml("zurich_burden"), LINE, Belastungsklasse=code)
    assert [middle(picture(layer, scale)) for scale in (100, 26_000, 2_000_000)] == [colour] * 3
    assert code in [item.label() for item in layer.renderer().legendSymbolItems()]


def test_working_styles_show_what_the_official_map_hides():
    values = {
        "Ermittlungsort": "Fassadenpunkt",
        "Belastungsgrenzwert": "Planungswert_eingehalten",
        "Lr_Tag": 50.0,
        "Lr_Nacht": 40.1,
    }
    assert middle(picture(add(with_qml("zurich_all_points"), POINT, **values), 50_000)) == (55, 170, 0)
    for period, step in (("day", "> 45 – 50 dB(A)"), ("night", "> 40 – 45 dB(A)")):
        layer = add(with_qml(f"zurich_point_levels_{period}"), POINT, **values)
        assert active_rules(layer, 1000) == [step]
        assert layer.labelsEnabled()
