"""The Zürich Darstellungsmodell (tables 22, 23 and 24). Its legend is prescribed in German, so that is the source text."""

from __future__ import annotations

from ..core.language import mark
from .binding import COMMUNE, Binding
from .declaration import (
    MAP_UNITS,
    MILLIMETRES,
    POINTS,
    EndMarkers,
    Fill,
    Marker,
    Row,
    Stroke,
    Style,
    all_of,
    is_code,
    is_not,
    tips,
)
from .levels import level_styles

_FARTHEST = 1_000_000
_METRES_PER_POINT = 25.4 / 72
"""What a typographic point covers at the reference scale of 1:1,000."""

# Table 22 names the attributes but no filters, widths or sizes. Values on request go before the tram.
_VALID, _ON_REQUEST, _MIXED, _OWN_TRACK = (155, 55, 90), (255, 0, 0), (255, 167, 127), (230, 230, 0)
_OK, _TUNNEL = is_code("OK", "Ja"), is_code("Tunnel", "Ja")
_TRAM_APART = is_code("Strassenbahn", "Ja_auf_eigenem_Trassee")
_TRAM_MIXED = is_code("Strassenbahn", "Ja_auf_der_Strasse_und_eingerechnet", "Ja_auf_der_Strasse_nicht_eingerechnet")
_OPEN, _ANY_SCALE = is_not(_TUNNEL), (0, _FARTHEST)

# fmt: off
_EMISSION_ROWS = (
    Row(mark("Endpunkte"), (EndMarkers(Marker((255, 211, 127), 6, POINTS)),), scales=(0, 5000)),
    Row(mark("Strasse mit gültigen Emissionswerten"), (Stroke(_VALID, 2.5),), all_of(_OK, _OPEN, is_not(_TRAM_APART), is_not(_TRAM_MIXED)), _ANY_SCALE),
    Row(mark("Tunnel mit gültigen Emissionswerten"), (Stroke(_VALID, 2.5, dashes="dash"),), all_of(_OK, _TUNNEL, is_not(_TRAM_APART)), _ANY_SCALE),
    Row(mark("Strasse (gültige Emissionswerte a.A.)"), (Stroke(_ON_REQUEST, 2.5),), all_of(is_not(_OK), _OPEN), _ANY_SCALE),
    Row(mark("Tunnel (gültige Emissionswerte a.A.)"), (Stroke(_ON_REQUEST, 2.5, dashes="dash"),), all_of(is_not(_OK), _TUNNEL), _ANY_SCALE),
    Row(mark("Strassenbahn Mischverkehr Anhang 3 LSV"), (Stroke(_MIXED, 2.5),), all_of(_OK, _OPEN, _TRAM_MIXED), _ANY_SCALE),
    Row(mark("Strassenbahn Eigentrasse Anhang 4 LSV"), (Stroke(_OWN_TRACK, 2.5),), all_of(_OK, _OPEN, _TRAM_APART), _ANY_SCALE),
    Row(mark("Strassenbahn Eigentrasse im Tunnel Anhang 4 LSV"), (Stroke(_OWN_TRACK, 2.5, dashes="dash"),), all_of(_OK, _TUNNEL, _TRAM_APART), _ANY_SCALE),
)
# fmt: on

_CLASSES = (
    ("Alarmwert_ueberschritten", mark("Alarmwert überschritten"), (255, 0, 0)),
    ("Immissionsgrenzwert_ueberschritten", mark("Immissionsgrenzwert überschritten"), (255, 170, 0)),
    ("Planungswert_ueberschritten", mark("Planungswert überschritten"), (180, 210, 10)),
    ("Planungswert_eingehalten", mark("Planungswert eingehalten"), (55, 170, 0)),
    ("nicht_laermempfindlich", mark("Nicht lärmempfindlich"), (178, 178, 178)),
)
_MAXIMUM = ("Gebaeude_Maximum_dominante_Punkte", mark("Gebäudemaximum"))
_DOMINANT = ("Dominanter_Punkt", mark("Dominanter Punkt"))


def _above_53(layer: Binding) -> str:
    """Where Lr_TagNacht is empty, it is derived from the two levels as `assess` does."""
    given, day, night = map(layer.number, ("Lr_TagNacht", "Lr_Tag", "Lr_Nacht"))
    derived = f"round(10 * log10((16 * 10 ^ ({day} / 10) + 8 * 10 ^ (({night} + 10) / 10)) / 24), 1)"
    return f"{given} > 53 OR ({given} IS NULL AND {derived} > 53)"


def _band(
    place: tuple[str, str],
    scales: tuple[int, int],
    sizes: tuple[int, ...],
    outlined: bool = False,
    scaled: bool = False,
) -> Row:
    """`sizes` are in points, by class from the worst."""
    factor, unit = (_METRES_PER_POINT, MAP_UNITS) if scaled else (1, POINTS)
    rows = tuple(
        Row(
            label,
            (Marker(colour, size * factor, unit, outline=0.7 * factor * outlined),),
            is_code("Belastungsgrenzwert", code),
        )
        for (code, label, colour), size in zip(_CLASSES, sizes)
    )
    return Row(place[1], when=all_of(is_code("Ermittlungsort", place[0]), _above_53), scales=scales, rows=rows)


_POINT_ROWS = (
    _band(_MAXIMUM, (24_000, _FARTHEST), (4, 3)),
    _band(_DOMINANT, (5000, 24_000), (8, 7, 6, 5, 4)),
    _band(_MAXIMUM, (750, 5000), (8, 7, 6, 5, 4), outlined=True),
    _band(_DOMINANT, (750, 5000), (5, 5, 4, 4, 4)),
    _band(_MAXIMUM, (0, 750), (8, 7, 6, 5, 4), outlined=True, scaled=True),
    _band(_DOMINANT, (0, 750), (5, 5, 4, 4, 4), scaled=True),
)

_BARRIERS = (
    ("Wand", mark("Wand"), 6, "solid"),
    ("Wall", mark("Wall"), 6, "solid"),
    ("nicht_beruecksichtigt", mark("Nicht berücksichtigt"), 6, "dash"),
    ("Stuetzmauer", mark("Stützmauer"), 2, "solid"),
)
_BARRIER_ROWS = tuple(
    Row(label, (Stroke((255, 0, 197), width * factor, unit, dashes),), is_code("LSW_Typ", code), scales)
    for scales, factor, unit in (((750, 24_000), 1, POINTS), ((0, 750), _METRES_PER_POINT, MAP_UNITS))
    for code, label, width, dashes in _BARRIERS
)

_BURDEN = (
    (mark("Gross"), (255, 0, 0)),
    (mark("Mittel"), (255, 170, 0)),
    (mark("Gering"), (230, 230, 0)),
    (mark("Sehr gering"), (56, 168, 0)),
)
_ALL_CLASSES = (
    _CLASSES[0],
    ("AW_minus5_ueberschritten", "", (255, 100, 0)),
    *_CLASSES[1:],
    ("Nicht_berechnet", "", (255, 255, 255)),
)

_LINE_TIPS = tips("Strassenname", "Lre_Tag", "Lre_Nacht", "OK", "Vt", "Vn")
_POINT_TIPS = tips("Adresse", "Stockwerk", "Lr_Tag", "Lr_Nacht", "Belastungsgrenzwert", "Nutzung", "Ermittlungsort")

STYLES = (
    Style("zurich_emission", "Emissionsabschnitt_Linie", _EMISSION_ROWS, needs=("OK",), tips=_LINE_TIPS),
    Style(
        "zurich_points",
        "Ermittlung_Punkt",
        _POINT_ROWS,
        needs=("Ermittlungsort", "Belastungsgrenzwert", "Lr_TagNacht|Lr_Tag", "Lr_TagNacht|Lr_Nacht"),
        tips=_POINT_TIPS,
        omits=mark(
            "The official map shows only dominant points and building maxima above 53 dB. "
            "If those are missing, update the results. The unofficial style with all points shows the others."
        ),
    ),
    Style(
        "zurich_barriers",
        "Laermschutzwand_Linie",
        _BARRIER_ROWS,
        needs=("LSW_Typ",),
        tips=tips("LSW_Typ", "Material", "Links_Reflexionsverlust", "Rechts_Reflexionsverlust"),
        omits=mark("The official map has no symbol for galleries, portals and other barriers."),
    ),
    Style(
        "zurich_burden",
        "Belastungsmass_Linie",
        tuple(Row(code, (Stroke(colour, 2.5),), code=code) for code, colour in _BURDEN),
        needs=("Belastungsklasse",),
        by_code="Belastungsklasse",
        tips=tips("Gemeinde", "Belastungsklasse", "Szenario", "Referenzjahr"),
        on_request=True,
    ),
    Style(
        "zurich_city",
        None,
        (
            Row(
                mark("Stadt Zürich in eigenem Geodienst"),
                (Fill((190, 255, 232), opacity=0.4),),
                lambda layer: f"try(to_int({layer.field(COMMUNE)})) = 261",
                _ANY_SCALE,
            ),
        ),
        needs=(COMMUNE,),
    ),
    Style(
        "zurich_all_points",
        "Ermittlung_Punkt",
        tuple(
            Row(label, (Marker(colour, 2, MILLIMETRES, outline=0.15),), code=code)
            for code, label, colour in _ALL_CLASSES
        ),
        needs=("Belastungsgrenzwert",),
        by_code="Belastungsgrenzwert",
        tips=_POINT_TIPS,
        omits=mark("They have no valid limit-value class."),
    ),
    *level_styles(
        "zurich",
        ("Ermittlung_Punkt", "Lr_Tag", "Lr_Nacht"),
        ("Emissionsabschnitt_Linie", "Lre_Tag", "Lre_Nacht"),
        _POINT_TIPS,
        _LINE_TIPS,
    ),
)
