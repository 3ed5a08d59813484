"""Puts a dataset's layers into a project, grouped, styled, related and with forms, and finds them there again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsDataProvider,
    QgsRectangle,
    QgsVectorLayer,
)

from .. import styles
from ..core import models
from ..core.cadastre.view import View
from ..core.dataset.schema import KEPT, YES_NO
from ..core.dataset.sql import Sql
from ..core.dataset.store import Dataset
from ..core.models.declaration import FeatureClass, Model
from ..core.models.roles import roles_of
from ..core.models.types import LINE, POINT, POLYGON, Boolean
from ..core.results.status import has_any, unassessed, without_levels
from ..core.runtime.errors import Cancelled
from ..core.runtime.job import Job
from ..core.runtime.language import tr
from ..core.runtime.scratch import absolute
from ..forms import CLASS_PROPERTY
from ..forms.form import apply_form
from ..forms.layout import companion_of
from ..forms.own_layers import file_of
from ..forms.relations import Siblings, add_relations
from ..forms.results import Columns
from ..styles.apply import apply_style, table_name
from ..styles.unassessed import is_unassessed_layer, style_unassessed, style_without_levels
from .presets import preset_number, preset_parent
from .view import Choice, choice_in, first_choice, remember

_TOP_TO_BOTTOM = (POINT, LINE, POLYGON)
PRINT_PROPERTY = "noise_cadastre/print"
"""Marks a layer that only a print layout draws."""
_FORM_PROPERTY, _FILTER_PROPERTY = "noise_cadastre/form", "noise_cadastre/filter"


@dataclass
class Opened:
    group: Any
    model: Model
    layers: dict[str, Any] = field(default_factory=dict)
    """The layer of each class; where there is one for the day and one for the night, the first."""
    remarks: list[str] = field(default_factory=list)


def source_of(path: Path, table: str, subset: str = "") -> str:
    """A filter goes into the source. `setSubsetString` would switch the file to SQLite's log mode, after which
    its other layers, which QGIS has opened without locks, lose their extent.
    """
    return f"{path}|layername={table}" + f"|subset={subset}" * bool(subset)


def open_table(path: Path, table: str, title: str, subset: str = "") -> Any:
    return QgsVectorLayer(source_of(path, table, subset), title, "ogr")


def layers_of(project: Any, path: Path) -> list[Any]:
    """The project's layers that come from the file or folder `path`."""
    path = path.resolve()
    found = [(layer, file_of(layer)) for layer in project.mapLayers().values()]
    real = {file: file.resolve() for file in {file for _, file in found} if file}
    return [layer for layer, file in found if file and (real[file] == path or path in real[file].parents)]


def cadastres_in(project: Any) -> list[Path]:
    """The datasets of which the project has a layer with one of our forms."""
    files = (file_of(layer) for layer in project.mapLayers().values() if layer.customProperty(CLASS_PROPERTY))
    return sorted({file for file in files if file})


def map_classes(dataset: Dataset) -> list[FeatureClass]:
    """The classes with geometry, from the top of the map to its bottom."""
    spatial = [cls for cls in reversed(dataset.model.classes) if cls.geometry]
    return sorted(spatial, key=lambda cls: _TOP_TO_BOTTOM.index(cls.geometry.kind if cls.geometry else POLYGON))


def add_dataset(project: Any, path: Path, job: Job | None = None) -> Opened:
    """If the job is cancelled, the project stays as it was."""
    root = project.layerTreeRoot()
    layers, nodes = set(project.mapLayers()), len(root.children())
    try:
        return _add_dataset(project, absolute(path), job or Job())
    except Cancelled:
        project.removeMapLayers(list(set(project.mapLayers()) - layers))
        root.removeChildren(0, len(root.children()) - nodes)
        raise


def _add_dataset(project: Any, path: Path, job: Job) -> Opened:
    with Dataset.open(path) as dataset:
        model, spatial, defaults = dataset.model, map_classes(dataset), dataset.default_styles()
        tables = {
            c.name: tr(c.label) for c in model.classes if not c.geometry and (not c.rare or dataset.count(c.name))
        }
        tables.update({name: name for name in dataset.extra_tables(model)})
        if dataset.count(KEPT):
            tables[KEPT] = tr("Values that fit no column")
        if dataset.columns(YES_NO) and any(isinstance(a.type, Boolean) for c in model.classes for a in c.fields):
            tables[YES_NO] = tr("Yes and no (for the forms)")
        view = View(dataset, *(choice := first_choice(dataset)))
        filters = {cls.name: view.condition(cls) for cls in spatial}
    is_first = not project.mapLayers()
    opened = Opened(project.layerTreeRoot().insertGroup(0, path.stem), model)

    def add(group: Any, table: str, title: str) -> Any:
        job.advance(0.7 * len(opened.layers) / (len(spatial) + len(tables)))
        layer = project.addMapLayer(open_table(path, table, title, filters.get(table, "")), False)
        remember([layer], choice)
        layer.setCustomProperty(_FILTER_PROPERTY, str(filters.get(table, "")))
        opened.layers.setdefault(table, layer)
        layer.setReadOnly(table == YES_NO)
        return group.addLayer(layer)

    for cls in spatial:
        known = styles.of_class(model.name, cls.name)
        night = styles.for_period(known[0].id, "night") if known else None
        has_periods = bool(known) and night != known[0].id
        node = add(opened.group, cls.name, f"{tr(cls.label)}, {tr('day')}" if has_periods else tr(cls.label))
        # Styled afresh, it is in the user's language. A default that the user stored in the file is left alone.
        if known and defaults.get(cls.name, known[0].id) == known[0].id:
            opened.remarks += apply_style(node.layer(), known[0].id)
        if has_periods:
            node = add(opened.group, cls.name, f"{tr(cls.label)}, {tr('night')}")
            apply_style(node.layer(), night)
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)
    if tables:
        group = opened.group.addGroup(tr("Tables"))
        group.setExpanded(False)
        for table, title in tables.items():
            add(group, table, title)
    add_relations(project, model, Siblings(path, opened.layers))
    with Dataset.open(path, job) as dataset, job.part(0.7, 1):
        apply_forms(project, dataset, [node.layer() for node in opened.group.findLayers()])
        show_unassessed(project, dataset)
    if is_first or not project.crs().isValid():
        project.setCrs(opened.layers[spatial[0].name].crs())
    return opened


def _own_layers(project: Any, path: Path) -> dict[str, list[Any]]:
    """By table, in the order of the layer tree. The layer of unassessed points comes last."""
    ours = {layer.id() for layer in layers_of(project, path) if not layer.customProperty(PRINT_PROPERTY)}
    found = defaultdict(list)
    listed = [node.layer() for node in project.layerTreeRoot().findLayers() if node.layerId() in ours]
    for layer in sorted(listed, key=is_unassessed_layer):
        found[table_name(layer)].append(layer)
    return found


def apply_forms(project: Any, dataset: Dataset, new: Collection[Any] = ()) -> None:
    """Made afresh, the forms are in the user's language, refer to these very layers and know what the basis derives.

    A layer that is not `new` keeps its form, with what the user has changed there, as long as that stays the same.
    """
    layers = _own_layers(project, dataset.path)
    siblings = Siblings(absolute(dataset.path), {table: found[0] for table, found in layers.items()})
    for done, cls in enumerate(dataset.model.classes):
        dataset.job.advance(done / len(dataset.model.classes))
        columns = Columns.of(dataset, cls)
        made_for = " ".join((*columns.marks, *columns.derived, *(a.name for a in columns.working))) * bool(
            columns.working
        )
        made_for += (dataset.meta("catalogue_edition") or "") + companion_of(dataset.model, cls, siblings)
        for layer in layers.get(cls.name, ()):
            is_outdated = (
                layer.customProperty(CLASS_PROPERTY) and (layer.customProperty(_FORM_PROPERTY) or "") != made_for
            )
            if layer in new or is_outdated:
                if not set(columns.extras) <= set(layer.fields().names()):
                    layer.reload()
                apply_form(layer, dataset.model, cls, siblings, columns)
                layer.setCustomProperty(_FORM_PROPERTY, made_for)
                view = View(dataset, *chosen_view(project, dataset.path))
                preset_parent(layer, view, cls)
                preset_number(layer, view, cls)


def chosen_view(project: Any, path: Path) -> Choice:
    return choice_in(layers_of(project, path))


def show_view(project: Any, dataset: Dataset, choice: Choice | None = None) -> list[Any]:
    """Filter the layers anew, for `choice` or else the present one. Returns those that are being edited, which QGIS
    cannot filter. A filter that the user has set beside ours stays.
    """
    if choice is not None:
        remember(layers_of(project, dataset.path), choice)
    view, layers, blocked = View(dataset, *chosen_view(project, dataset.path)), _own_layers(project, dataset.path), []
    for cls in map_classes(dataset):
        ours = str(view.condition(cls))
        for layer in layers.get(cls.name, ()):
            earlier = layer.customProperty(_FILTER_PROPERTY) or ""
            if earlier != ours and layer.isModified():
                blocked.append(layer)
            elif earlier != ours:
                rest = (
                    layer.subsetString().replace(earlier, "", 1).strip().removeprefix("AND").strip()
                    if earlier
                    else layer.subsetString()
                )
                _filter(
                    layer,
                    source_of(
                        absolute(dataset.path), cls.name, f"{ours} AND ({rest})" if ours and rest else ours or rest
                    ),
                )
                layer.setCustomProperty(_FILTER_PROPERTY, ours)
                preset_number(layer, view, cls)
            if layer not in blocked:
                preset_parent(layer, view, cls)
    return blocked


def _filter(layer: Any, source: str) -> None:
    is_editable = layer.isEditable()
    if is_editable:
        layer.rollBack()
    layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
    if is_editable:
        layer.startEditing()


def show_unassessed(project: Any, dataset: Dataset, saved: Mapping[str, Collection[int]] | None = None) -> None:
    """While points or sections wait for their levels, a further layer shows them. `saved` is all that changed."""
    if dataset.model.name not in models.SWISS:
        return
    roles, view = roles_of(dataset.model), View(dataset, *chosen_view(project, dataset.path))
    for table, waiting, title, style in (
        (roles.points.cls, unassessed(roles.points), tr("Points not yet assessed"), style_unassessed),
        (roles.traffic.lines, without_levels(roles), tr("Sections without levels"), style_without_levels),
    ):
        layers = _own_layers(project, dataset.path).get(table, [])
        if not layers or (saved is not None and table not in saved):
            continue
        shown = view.condition(dataset.model.by_name[table])
        condition = Sql(f"{shown} AND ({waiting})") if shown else waiting
        if is_unassessed_layer(layers[-1]):
            layers[-1].triggerRepaint()
            if saved is None and not (layers[-1].isEditable() or has_any(dataset, table, condition)):
                project.removeMapLayer(layers[-1].id())
        elif has_any(dataset, table, condition, None if saved is None else saved[table]):
            layer = open_table(absolute(dataset.path), table, title, condition)
            style(layer, roles)
            layer.setCustomProperty(_FILTER_PROPERTY, str(shown))
            node = project.layerTreeRoot().findLayer(layers[0])
            is_points = table == roles.points.cls
            node.parent().insertLayer(
                0 if is_points else node.parent().children().index(node) + 1, project.addMapLayer(layer, False)
            )
            if is_points:
                apply_forms(project, dataset, [layer])
            else:
                layer.removeCustomProperty(CLASS_PROPERTY)


def extent_of(layers: list[Any], crs: Any, project: Any) -> Any:
    """With a margin; None if no layer has an object."""
    extent = None
    for layer in layers:
        if layer.isSpatial() and layer.featureCount():
            box = QgsCoordinateTransform(layer.crs(), crs, project).transformBoundingBox(layer.extent())
            extent = extent or QgsRectangle(box)
            extent.combineExtentWith(box)
    if extent is not None:
        extent.grow(max(extent.width(), extent.height()) * 0.05 + (0.0002 if crs.isGeographic() else 20))
    return extent


def zoom_to(canvas: Any, opened: Opened, project: Any) -> None:
    layers = list(opened.layers.values())
    extent = extent_of(layers, project.crs(), project)
    if extent is None:
        return
    canvas.setDestinationCrs(project.crs())
    canvas.setExtent(extent)
    canvas.refresh()
    hidden = [layer for layer in layers if layer.isSpatial() and not layer.isInScaleRange(canvas.scale())]
    if hidden:
        text = tr("The official style shows this cadastre from 1:{scale:.0f}. Zoom in to see it.")
        opened.remarks.append(text.format(scale=hidden[0].minimumScale()))
