"""Findings about emission levels that do not fit their traffic."""

from __future__ import annotations

from collections.abc import Iterator

from .. import models
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..emission.outliers import Expectation
from ..emission.road import roads_of
from ..emission.traffic import CARS, PERIODS
from ..emission.traffic_groups import figure_columns, figures_in, hourly_contradicts_categories
from ..models.attribute_roles import Role
from ..models.declaration import Severity
from ..models.roles import roles_of
from ..runtime.language import tr
from .findings import Finding
from .inspection import HEAD, Inspection


def check_emissions(inspection: Inspection) -> Iterator[Finding]:
    dataset, cls = inspection.dataset, inspection.cls
    traffic = roles_of(dataset.model).traffic if dataset.model.name in models.SWISS else None
    if traffic is None or cls.name != traffic.lines:
        return
    roads = roads_of(dataset, sql("coalesce($levels) NOT NULL", levels=traffic.levels))
    expectation, by_fid = Expectation(roads), {road.line[FID]: road for road in roads}
    for row in inspection.rows("1") if roads else ():
        for period, name in zip(PERIODS, traffic.levels):
            if row[0] in by_fid and (text := expectation.objection(by_fid[row[0]], period)):
                level, attribute = by_fid[row[0]].line[name], cls.by_name[name].transfer_name
                yield inspection.finding(Severity.WARNING, "emission-outlier", row, attribute, level, text)


def check_traffic_groups(inspection: Inspection) -> Iterator[Finding]:
    """Report the sections whose hourly traffic contradicts their categories.

    A declared rule covers the daily traffic.
    """
    cls = inspection.cls
    hourly, cars = cls.column(Role.VEHICLES), [a.name for a in cls.playing(Role.COUNT) if a.category == CARS]
    if not (hourly and cars):
        return
    columns = figure_columns(cls)
    text = tr("The hourly traffic and the SWISS10 categories contradict each other. Correct or empty the older.")
    for row in inspection.rows(sql("$hourly NOT NULL AND $cars NOT NULL", hourly=hourly, cars=cars[0]), columns):
        values = dict(zip(columns, row[HEAD:]))
        if hourly_contradicts_categories(figures_in(cls, values)):
            yield inspection.finding(Severity.WARNING, "traffic-mismatch", row, hourly, values[hourly], text)
