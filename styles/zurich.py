"""The Zürich Darstellungsmodell (tables 22, 23 and 24). The German legend is the prescribed one."""

from __future__ import annotations

from ..core.runtime.language import mark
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
    Row(mark("End points"), (EndMarkers(Marker((255, 211, 127), 6, POINTS)),), scales=(0, 5000)),
    Row(mark("Road with valid emission levels"), (Stroke(_VALID, 2.5),), all_of(_OK, _OPEN, is_not(_TRAM_APART), is_not(_TRAM_MIXED)), _ANY_SCALE),
    Row(mark("Tunnel with valid emission levels"), (Stroke(_VALID, 2.5, dashes="dash"),), all_of(_OK, _TUNNEL, is_not(_TRAM_APART)), _ANY_SCALE),
    Row(mark("Road (valid emission levels on request)"), (Stroke(_ON_REQUEST, 2.5),), all_of(is_not(_OK), _OPEN), _ANY_SCALE),
    Row(mark("Tunnel (valid emission levels on request)"), (Stroke(_ON_REQUEST, 2.5, dashes="dash"),), all_of(is_not(_OK), _TUNNEL), _ANY_SCALE),
    Row(mark("Tram in mixed traffic, annex 3 LSV"), (Stroke(_MIXED, 2.5),), all_of(_OK, _OPEN, _TRAM_MIXED), _ANY_SCALE),
    Row(mark("Tram on its own track, annex 4 LSV"), (Stroke(_OWN_TRACK, 2.5),), all_of(_OK, _OPEN, _TRAM_APART), _ANY_SCALE),
    Row(mark("Tram on its own track in a tunnel, annex 4 LSV"), (Stroke(_OWN_TRACK, 2.5, dashes="dash"),), all_of(_OK, _TUNNEL, _TRAM_APART), _ANY_SCALE),
)
# fmt: on

_CLASSES = (
    ("Alarmwert_ueberschritten", mark("Alarm value exceeded"), (255, 0, 0)),
    ("Immissionsgrenzwert_ueberschritten", mark("Immission limit exceeded"), (255, 170, 0)),
    ("Planungswert_ueberschritten", mark("Planning value exceeded"), (180, 210, 10)),
    ("Planungswert_eingehalten", mark("Planning value met"), (55, 170, 0)),
    ("nicht_laermempfindlich", mark("Not sensitive to noise"), (178, 178, 178)),
)
_MAXIMUM = ("Gebaeude_Maximum_dominante_Punkte", mark("Building maximum"))
_DOMINANT = ("Dominanter_Punkt", mark("Dominant point"))


def _not_below_53(layer: Binding) -> str:
    """Simple enough for QGIS to have the database apply it."""
    return f"{layer.number('Lr_TagNacht')} > 53 OR {layer.number('Lr_TagNacht')} IS NULL"


def _derived_above_53(layer: Binding) -> str:
    """Where Lr_TagNacht is empty, it is derived from the two levels as `assess` does."""
    given, day, night = map(layer.number, ("Lr_TagNacht", "Lr_Tag", "Lr_Nacht"))
    derived = f"round(10 * log10((16 * 10 ^ ({day} / 10) + 8 * 10 ^ (({night} + 10) / 10)) / 24), 1)"
    return f"{given} IS NOT NULL OR {derived} > 53"


# Place, scales, sizes in points by class from the worst, and whether the dots are outlined
_BANDS = (
    (_MAXIMUM, (24_000, _FARTHEST), (4, 3), False),
    (_DOMINANT, (5000, 24_000), (8, 7, 6, 5, 4), False),
    (_MAXIMUM, (750, 5000), (8, 7, 6, 5, 4), True),
    (_DOMINANT, (750, 5000), (5, 5, 4, 4, 4), False),
    (_MAXIMUM, (0, 750), (8, 7, 6, 5, 4), True),
    (_DOMINANT, (0, 750), (5, 5, 4, 4, 4), False),
)


def _unit(scales: tuple[int, int]) -> tuple[float, str]:
    """Nearer than 1:750, symbols grow with the map."""
    return (1, POINTS) if scales[0] else (_METRES_PER_POINT, MAP_UNITS)


def _point_class(rank: int) -> Row:
    (code, label, colour), rows = _CLASSES[rank], []
    for (place, title), scales, sizes, is_outlined in _BANDS:
        factor, unit = _unit(scales)
        for size in sizes[rank : rank + 1]:
            dot = Marker(colour, size * factor, unit, outline=0.7 * factor * is_outlined)
            rows.append(Row(title, (dot,), all_of(is_code("Ermittlungsort", place), _derived_above_53), scales))
    drawn = all_of(
        is_code("Belastungsgrenzwert", code), is_code("Ermittlungsort", _MAXIMUM[0], _DOMINANT[0]), _not_below_53
    )
    return Row(label, (Marker(colour, 8 - rank, POINTS),), drawn, (0, _FARTHEST if rank < 2 else 24_000), tuple(rows))


_POINT_ROWS = (
    *map(_point_class, range(len(_CLASSES))),
    Row(
        mark("With an outline: the building's maximum"),
        (Marker((255, 255, 255), 7, POINTS, 0.7),),
        lambda _: "FALSE",
        (0, 5000),
    ),
)

_BARRIERS = (
    ("Wand", mark("Noise wall"), 6, "solid"),
    ("Wall", mark("Embankment"), 6, "solid"),
    ("nicht_beruecksichtigt", mark("Not considered"), 6, "dash"),
    ("Stuetzmauer", mark("Retaining wall"), 2, "solid"),
)
_BARRIER_ROWS = tuple(
    Row(
        label,
        (Stroke((255, 0, 197), width, POINTS, dashes),),
        is_code("LSW_Typ", code),
        (0, 24_000),
        tuple(
            Row("", (Stroke((255, 0, 197), width * _unit(scales)[0], _unit(scales)[1], dashes),), scales=scales)
            for scales in ((750, 24_000), (0, 750))
        ),
    )
    for code, label, width, dashes in _BARRIERS
)

_BURDEN = (
    ("Gross", mark("High burden"), (255, 0, 0)),
    ("Mittel", mark("Medium burden"), (255, 170, 0)),
    ("Gering", mark("Low burden"), (230, 230, 0)),
    ("Sehr gering", mark("Very low burden"), (56, 168, 0)),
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
        tuple(Row(label, (Stroke(colour, 2.5),), code=code) for code, label, colour in _BURDEN),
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
                mark("City of Zürich, in a geoservice of its own"),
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
