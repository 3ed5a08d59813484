"""The federal Darstellungsmodell (chapter 5). It states no units: we read widths as points, markers as millimetres."""

from __future__ import annotations

from ..core.models import expressions
from ..core.models.declaration import TID
from ..core.models.expressions import related
from ..core.runtime.language import mark, tr
from .binding import COMMUNE, Binding
from .declaration import BLACK, MILLIMETRES, Expression, Fill, Marker, Row, Stroke, Style, Tip, is_not, tips
from .levels import level_styles

_LIMIT = 25_000
_ROAD, _VIOLET = (150, 55, 50), (237, 178, 245)
_CLASSES = {
    "k8w1": (255, 0, 0),
    "k8w2": (255, 175, 0),
    "k8w3": (255, 255, 0),
    "k8w4": (55, 170, 0),
    "k8w5": (55, 170, 0),
    "k8w6": (0, 110, 255),
}


def _in_tunnel(layer: Binding) -> str:
    return layer.is_true("tunnel")


def _of_input(attribute: str, *tables: str) -> Expression:
    return lambda layer: "coalesce({})".format(
        ", ".join(related(table, "streetemission", layer.field(TID), attribute) for table in tables)
    )


def _reference_year(layer: Binding) -> str:
    return related("dispersion_calculation", TID, layer.field("dispersion_calculation"), "refyear_register")


def _of_analysis(formula: str) -> Expression:
    """`formula` over the map `@a` of the commune's latest analysis. This is the join on BFSNr."""

    def expression(layer: Binding) -> str:
        analyses = (
            f"aggregate({expressions.sibling_layer('affected_analysis', same_file=False)}, 'array_agg', attributes(),"
            ' order_by:="analysis_year")'
        )
        same = f"try(to_int(trim(@element['BFSNr'])) = to_int({layer.field(COMMUNE)}), FALSE)"
        return f"try(with_variable('a', array_last(array_filter({analyses}, {same})), {formula}))"

    return expression


def _share(period: str) -> str:
    return f"format_number(100 * @a['ALV_{period}'] / nullif(@a['sum_people'], 0), 1, 'C') || ' %'"


def _commune_label(layer: Binding) -> str:
    day, night = (expressions.value(f"{tr(period)} ") for period in ("day", "night"))
    return _of_analysis(f"@a['GemN'] || '\\n' || {day} || {_share('day')} || ', ' || {night} || {_share('night')}")(
        layer
    )


_LINE_TIPS = (
    *tips("lrEday", "lrEnight"),
    Tip(
        label=mark("Year of the traffic figures"),
        shown=_of_input("refyear_trafficcol", "inputdata_EStl86", "inputdata_EsonRoad"),
    ),
    Tip(
        label=mark("Year of the traffic figures (sonROAD18)"),
        shown=_of_input("Refyear_trafficcol", "inputdata_EsonROAD18"),
    ),
    Tip("emodel_street"),
)
_POINT_TIPS = (
    *tips("Lr_day", "Lr_night", "pointofdetermination_t", "commercial_use"),
    Tip(label=mark("Reference year"), shown=_reference_year),
    *tips("day_exposure_limit_value", "night_exposure_limit_value"),
)


def _points(period: str) -> Style:
    attribute = f"{period}_exposure_limit_value"
    return Style(
        f"federal_points_{period}",
        "pointofdetermination",
        tuple(
            Row("", (Marker(colour, 1.4, MILLIMETRES, outline=0.35),), code=code) for code, colour in _CLASSES.items()
        ),
        needs=(attribute,),
        by_code=attribute,
        scale_limit=_LIMIT,
        tips=_POINT_TIPS,
        omits=mark("They have no valid limit-value class."),
    )


STYLES = (
    Style(
        "federal_emission",
        "streetemission",
        (
            Row(mark("Road"), (Stroke(_ROAD, 2),), is_not(_in_tunnel)),
            Row(mark("Tunnel"), (Stroke(_ROAD, 2, dashes="dot"),), _in_tunnel),
        ),
        needs=("tunnel",),
        scale_limit=_LIMIT,
        tips=_LINE_TIPS,
    ),
    _points("day"),
    _points("night"),
    Style(
        "federal_barriers",
        "noisebarrier",
        (Row(mark("Noise barrier"), (Stroke(BLACK, 3.4), Stroke(_VIOLET, 2.6))),),
        scale_limit=_LIMIT,
        tips=tips("height_noisebarrier", "typ_noisebarrier"),
    ),
    Style(
        "federal_legal_points",
        "pointofdetermination_legal",
        (Row(mark("Legal point"), (Marker(_VIOLET, 1.4, MILLIMETRES, outline=0.35, shape="triangle"),)),),
        tips=tips("pointofdetermination_t", "lr_max_day", "lr_max_night", "lr_max_year", "es", "floor"),
    ),
    Style(
        "federal_communes",
        None,
        (Row(mark("Commune"), (Fill(None, outline=Stroke(BLACK, 1)),)),),
        needs=(COMMUNE,),
        tips=(
            Tip(label=mark("Commune"), shown=_of_analysis("@a['GemN']")),
            Tip(label=mark("People above the immission limit by day"), shown=_of_analysis("@a['ALV_day']")),
            Tip(label=mark("People above the immission limit by night"), shown=_of_analysis("@a['ALV_night']")),
            Tip(label=mark("Residents in all"), shown=_of_analysis("@a['sum_people']")),
            Tip(label=mark("Share above the immission limit by day"), shown=_of_analysis(_share("day"))),
            Tip(label=mark("Share above the immission limit by night"), shown=_of_analysis(_share("night"))),
        ),
        label=_commune_label,
    ),
    *level_styles(
        "federal",
        ("pointofdetermination", "Lr_day", "Lr_night"),
        ("streetemission", "lrEday", "lrEnight"),
        _POINT_TIPS,
        _LINE_TIPS,
    ),
)
