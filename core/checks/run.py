"""Runs every check."""

from __future__ import annotations

from collections.abc import Collection, Generator, Iterator, Mapping
from itertools import filterfalse

from .. import models
from ..cadastre.timeline import Timeline
from ..cadastre.view import View
from ..dataset.sql import Sql, sql
from ..dataset.store import BATCH, Dataset
from ..models.declaration import Model, Severity
from ..models.edition_view import Edition
from ..models.roles import roles_of
from ..runtime.language import tr
from .ahead import trying
from .emissions import check_emissions, check_traffic_groups
from .findings import Finding
from .gaps import (
    ANALYSIS_MISSING,
    BUILDING_MISSING,
    RULING_UNMATCHED,
    check_missing_analyses,
    check_missing_buildings,
    check_unmatched_rulings,
)
from .geometry import check_geometry
from .identity import check_links, check_tids, check_unique, repeated_tids
from .inspection import HEAD, Inspection
from .kept import check_file, check_kept, check_source
from .network import check_network
from .outdated_versions import VERSION_OUTDATED, check_outdated_versions
from .outlived import OUTLIVED, check_outlived_analyses, check_outlived_classes
from .results import ResultChecks
from .rival_points import OVERRULED, POINT_TWICE, check_overruled_levels, check_points_twice, may_have_overruled_levels
from .stale import STALE_EMISSION, STALE_LEVEL, check_stale
from .states import ROAD_TWICE, check_roads_twice, check_states
from .values import check_values

ALWAYS_CHECKED = (
    *(STALE_EMISSION, STALE_LEVEL, ROAD_TWICE, OUTLIVED),
    *(ANALYSIS_MISSING, BUILDING_MISSING, RULING_UNMATCHED, POINT_TWICE, OVERRULED, VERSION_OUTDATED),
)
"""The rules that `check` applies to the whole cadastre, even if it is limited to some objects."""


def check(
    dataset: Dataset,
    edition: Edition | None = None,
    transfer: bool = False,
    only: Mapping[str, Collection[int]] | None = None,
    results: ResultChecks | None = None,
) -> Generator[Finding, None, None]:
    """The findings of a dataset against `edition`, by default the one that it is stored in.

    With `transfer`, the data is judged as the XTF that it was just read from. `only` limits the
    findings to some objects, given as fids by class; those about the whole cadastre always come.
    """
    model = dataset.catalogue.applied_to(edition) if edition else dataset.model
    classes = [cls for cls in model.classes if (only is None or cls.name in only) and dataset.count(cls.name)]
    inspections = [
        Inspection(dataset, model, cls, transfer, None if only is None else only[cls.name]) for cls in classes
    ]
    yield from check_file(dataset)
    yield from _check_presence(model, {cls.name for cls in model.classes if dataset.count(cls.name)})
    if not inspections:
        if dataset.model.name in models.SWISS and only is not None:
            yield from _check_doubts(dataset, results or ResultChecks(dataset, only))
        return
    sizes = [dataset.count(cls.name) for cls in classes]
    largest = inspections[sizes.index(max(sizes))]
    with trying(largest, _SLOWEST if transfer and max(sizes) > BATCH else ()) as finds_nothing:
        repeated_tids(inspections)
        results = results or ResultChecks(dataset, only)
        if dataset.model.name in models.SWISS:
            yield from _check_doubts(dataset, results)
        for position, inspection in enumerate(inspections):
            for step, run in enumerate(_CHECKS, 1):
                if not (inspection is largest and finds_nothing(run)):
                    yield from filterfalse(results.is_repeated, run(inspection)) if results.copies else run(inspection)
                dataset.job.advance((sum(sizes[:position]) + sizes[position] * step / len(_CHECKS)) / sum(sizes))
            yield from results.of(inspection)


def _check_doubts(dataset: Dataset, results: ResultChecks) -> Iterator[Finding]:
    """Report what puts the figures of a Swiss cadastre in doubt. An edit anywhere can begin or end that."""
    yield from check_stale(dataset)
    yield from check_roads_twice(dataset)
    yield from results.of_residents()
    yield from check_outlived_classes(dataset, Sql("1"))
    yield from check_outlived_analyses(dataset)
    yield from check_missing_analyses(dataset)
    yield from check_unmatched_rulings(dataset)
    yield from check_points_twice(View(dataset), Sql("1"))
    timeline = Timeline(dataset)
    yield from check_missing_buildings(timeline)
    yield from check_outdated_versions(timeline)
    if may_have_overruled_levels(timeline):
        from ..cadastre.stale_levels import views_to_come

        yield from check_overruled_levels(views_to_come(dataset) or [View(dataset)])


def check_points(view: View, fids: Collection[int] | None) -> Iterator[Finding]:
    """Check the points of a view, or those among `fids`, each for itself and against the basis."""
    dataset, cls = view.dataset, view.model.by_name[roles_of(view.model).points.cls]
    inspection = Inspection(dataset, view.model, cls, False, fids)
    inspection.selection = sql("$chosen AND ($shown)", chosen=inspection.selection, shown=view.where(cls))
    results = ResultChecks(dataset, None if fids is None else {cls.name: fids}, with_people=False)
    for run in (check_kept, check_values, check_geometry, _check_rules):
        yield from filterfalse(results.is_repeated, run(inspection))
    yield from results.of(inspection)
    yield from check_outlived_classes(dataset, inspection.selection)
    yield from check_points_twice(view, inspection.selection)
    yield from check_overruled_levels([view], fids)


def _check_presence(model: Model, filled: set[str]) -> Iterator[Finding]:
    if model.expects_objects and not filled:
        yield Finding(Severity.WARNING, "empty-delivery", "", None, None, None, tr("The cadastre holds no object."))
    for cls in model.classes:
        if cls.expected_with in filled and cls.name not in filled:
            text = tr("The cadastre has {other}, but no {table} ({label}), which a delivery should have with them.")
            message = text.format(other=cls.expected_with, table=cls.transfer_name, label=tr(cls.label))
            yield Finding(Severity.WARNING, "class-missing", cls.transfer_name, None, None, None, message)


def _check_rules(inspection: Inspection) -> Iterator[Finding]:
    rules = [rule for rule in inspection.cls.rules if rule.attribute in inspection.cls.by_name]
    conditions = [inspection.condition(rule.broken_when) for rule in rules]
    for rule, condition, met in zip(rules, conditions, inspection.met(conditions)):
        name = inspection.cls.by_name[rule.attribute].transfer_name
        text = f"{tr(rule.message)} ({name})"
        for row in inspection.rows(condition, [sql("o.$name", name=rule.attribute)]) if met else ():
            yield inspection.finding(rule.severity, rule.id, row, name, row[HEAD], text)


_SLOWEST = (check_values, check_unique, check_links, _check_rules)
_CHECKS = (
    check_source,
    check_kept,
    check_tids,
    check_values,
    check_geometry,
    check_links,
    check_unique,
    _check_rules,
    check_emissions,
    check_traffic_groups,
    check_states,
    check_network,
)
