"""Styles any layer, ours or not: recognises what it holds, and says what the style leaves out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProject, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ..core import models
from ..core.models import spelling
from ..core.models.types import LINE, POINT, POLYGON
from ..core.runtime.errors import InputError
from ..core.runtime.language import tr
from . import TITLES, for_period, ili2db, of_class, style
from .binding import COMMUNE, COMMUNE_FIELDS, Binding
from .declaration import Row, Style
from .legend import tidy_legend
from .rendering import STYLE_PROPERTY, render_with

_KINDS = {
    QgsWkbTypes.GeometryType.PointGeometry: POINT,
    QgsWkbTypes.GeometryType.LineGeometry: LINE,
    QgsWkbTypes.GeometryType.PolygonGeometry: POLYGON,
}
_MAX_SPELLINGS = 500


def apply_style(layer: Any, name: str | None = None, period: str = "day") -> list[str]:
    """Apply the style `name`, or the layer's official one for `period`. Returns what the user should know."""
    chosen = style(name) if name else default_style(layer, period)
    binding = bind(layer, chosen)
    render_with(layer, chosen, binding)
    layer.triggerRepaint()
    layer.emitStyleChanged()
    tidy_legend(layer)
    return list(remarks(layer, chosen, binding))


def current_style(layer: Any) -> str | None:
    name = layer.customProperty(STYLE_PROPERTY)
    return name if name in TITLES else None


def table_name(layer: Any) -> str:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return str(parts.get("layerName") or parts.get("table") or Path(parts.get("path") or "").stem or layer.name())


def candidates(layer: Any) -> list[Style]:
    """The styles that are meant for the layer, the default first. Empty if it is not recognised."""
    kind = _KINDS.get(layer.geometryType()) if isinstance(layer, QgsVectorLayer) else None
    if kind is None:
        return []
    fields = layer.fields().names()
    # An option of ili2db's that we cannot follow is named when a style is applied.
    with suppress(InputError):
        if own := ili2db.keyed(layer, table_name(layer)):
            return of_class(own.model, own.cls.name)
    found = spelling.recognise(models.all_models(), table_name(layer), kind, fields)
    if found and (known := of_class(found.model.name, found.cls.name)):
        return known
    if kind == POLYGON and _commune_field(fields):
        styled = {current_style(other) or "" for other in QgsProject.instance().mapLayers().values()}
        is_zurich = any(name.startswith("zurich") for name in styled) and not any(
            n.startswith("federal") for n in styled
        )
        return [style(name) for name in ("federal_communes", "zurich_city")[:: -1 if is_zurich else 1]]
    # Too few fields to tell the class by, but perhaps the one that a style is drawn from.
    by_code = (candidate for candidate in map(style, TITLES) if candidate.by_code)
    return [c for c in by_code if _geometry_kind(c) == kind and c.by_code in _fields(layer, c)]


def default_style(layer: Any, period: str = "day") -> Style:
    known = candidates(layer)
    if not known:
        message = tr(
            "{layer} is not recognised as a layer of a noise cadastre. Choose a style to learn which field it lacks."
        )
        raise InputError(message.format(layer=layer.name()))
    wanted = for_period(known[0].id, period)
    return next((candidate for candidate in known if candidate.id == wanted), known[0])


def bind(layer: Any, chosen: Style) -> Binding:
    if not isinstance(layer, QgsVectorLayer) or _KINDS.get(layer.geometryType()) != _geometry_kind(chosen):
        message = tr("{layer} has another kind of geometry than the style '{style}' draws.")
        raise InputError(message.format(layer=layer.name(), style=tr(TITLES[chosen.id])))
    own = ili2db.keyed(layer, table_name(layer))
    is_keyed = own and (own.model, own.cls.name) == (chosen.model, chosen.cls)
    fields, meanings = ili2db.fields_and_meanings(layer, own) if own and is_keyed else (_fields(layer, chosen), {})
    missing = [need.split("|")[0] for need in chosen.needs if not any(name in fields for name in need.split("|"))]
    if missing:
        names = ", ".join(dict.fromkeys(COMMUNE_FIELDS[0] if name == COMMUNE else name for name in missing))
        message = tr("{layer} lacks the field {fields}, which the style '{style}' needs.")
        raise InputError(message.format(layer=layer.name(), fields=names, style=tr(TITLES[chosen.id])))

    def distinct(field: str) -> list[Any]:
        found = layer.uniqueValues(layer.fields().indexOf(field), _MAX_SPELLINGS)
        return sorted((value for value in found if isinstance(value, (str, int, float))), key=str)

    cls = models.model(chosen.model).by_name[chosen.cls] if chosen.cls else None
    texts = [
        field.name() for field in layer.fields() if not field.isNumeric() and "bool" not in field.typeName().lower()
    ]
    return Binding(cls, fields, distinct, texts, meanings)


def _geometry_kind(chosen: Style) -> str:
    geometry = models.model(chosen.model).by_name[chosen.cls].geometry if chosen.cls else None
    return geometry.kind if geometry else POLYGON


def _fields(layer: Any, chosen: Style) -> dict[str, str]:
    names = layer.fields().names()
    if chosen.cls is None:
        field = _commune_field(names)
        return {COMMUNE: field} if field else {}
    model = models.model(chosen.model)
    return {
        column: name for name, column in spelling.match_fields(model, model.by_name[chosen.cls], names).columns.items()
    }


def _commune_field(names: Sequence[str]) -> str | None:
    known = {spelling.fold(name) for name in COMMUNE_FIELDS}
    return next((name for name in names if spelling.fold(name) in known), None)


def remarks(layer: Any, chosen: Style, binding: Binding) -> Iterator[str]:
    if chosen.id == "federal_communes":
        others = QgsProject.instance().mapLayers().values()
        if not any(table_name(other) == "affected_analysis" for other in others):
            yield tr("Add the table affected_analysis to the project to see the affected persons.")
    if not chosen.omits:
        return
    drawn = (
        binding.has_code(chosen.by_code, *(row.code for row in chosen.rows))
        if chosen.by_code
        else _drawn(chosen.rows, binding)
    )
    request = QgsFeatureRequest().setFilterExpression(f"NOT coalesce({drawn}, FALSE)").setNoAttributes()
    request.setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(1000)
    hidden = sum(1 for _ in layer.getFeatures(request))
    if hidden:
        text = tr("{layer}: objects that are not drawn at any scale: {count}.")
        yield f"{text.format(layer=layer.name(), count=hidden if hidden < 1000 else '1000+')} {tr(chosen.omits)}"


def _drawn(rows: Sequence[Row], binding: Binding) -> str:
    def one(row: Row) -> str:
        own = row.when(binding) if row.when else "TRUE"
        return f"(({own}) AND ({_drawn(row.rows, binding)}))" if row.rows else f"({own})"

    return " OR ".join(dict.fromkeys(map(one, rows)))
