"""The list of the buildings over the limits."""

from __future__ import annotations

import zipfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.arrays import NONE, Array
from ..cadastre.basis import Basis
from ..cadastre.houses import holding_points, houses_of
from ..cadastre.limit_values import LEVELS, limits
from ..cadastre.points import PointTable
from ..cadastre.verdicts import Verdicts
from ..cadastre.view import View
from ..checks.cautions import cautions_in, of_view
from ..dataset.output import staged
from ..models.roles import Use
from ..runtime.errors import InputError, OutputError
from ..runtime.gdal_access import ogr, reporting
from ..runtime.job import Job
from ..runtime.language import as_caution, tr
from . import wording
from .extract import viewed
from .facts import Building, read_buildings


class Exceedances(NamedTuple):
    buildings: list[Building]
    """The worst first."""
    cautions: list[str]
    """About the whole list. A stale level that is below its limit may be over it now."""


def over_the_limits(view: View) -> Exceedances:
    """Find the buildings that are over a limit, by the facts as they are now. The log gets the cautions too."""
    dataset = view.dataset
    with dataset.job.part(0, 0):
        points = PointTable(dataset)
    holds = holding_points(view, points)
    verdicts = Verdicts(points, Basis(dataset))
    is_over = holds & verdicts.column(lambda verdict: verdict.is_over, bool)
    of_these_buildings = holds & np.isin(points.building, points.building[is_over])
    doubts = cautions_in(view)
    found = read_buildings(view, [house for house, _ in houses_of(points, of_these_buildings)], doubts)

    cautions = of_view(view, doubts)
    if len(left_out := np.flatnonzero(is_over & (points.building == NONE))):
        text = tr("Points over a limit that belong to no building, and are not listed: {count}, such as at {examples}.")
        examples = ", ".join(dict.fromkeys(points.names(left_out[:10])))
        cautions.append(as_caution(text.format(count=len(left_out), examples=examples)))
    if len(unjudged := np.flatnonzero(holds & ~of_these_buildings & _loud_without_class(points, verdicts))):
        text = tr(
            "Points that may be over a limit, but have no class and are not listed: {count}, such as at {examples}. "
            "They need a sensitivity level."
        )
        examples = ", ".join(list(dict.fromkeys(points.names(unjudged[:1000])))[:10])
        cautions.append(as_caution(text.format(count=len(unjudged), examples=examples)))
    for line in cautions:
        dataset.job.warn(line)
    return Exceedances(sorted(found, key=lambda building: building.severity, reverse=True), cautions)


def _loud_without_class(points: PointTable, verdicts: Verdicts) -> Array:
    """Tell which noise-sensitive points have no class, and are over the strictest immission limit."""
    by_day, by_night = (limits(LEVELS[0], is_night, Use.DWELLING)[1] for is_night in (False, True))
    is_loud = ((points.day > by_day) | (points.night > by_night)) & ~points.has_use(Use.NOT_SENSITIVE)
    return is_loud & np.logical_and.reduce(
        [np.equal(verdicts.sensitivity, None), *(points.grades(name) == NONE for name in points.roles.classes.columns)]
    )


def list_exceedances(
    source: str | Path, target: str | Path, *, state: str | None = None, day: str | None = None, job: Job | None = None
) -> int:
    """Write the buildings over the limits to an Excel workbook, the worst first. Returns their number."""
    job, target = job or Job(), Path(target)
    if target.suffix.lower() != ".xlsx":
        raise InputError(tr("Let the name {file} end in {suffix}.").format(file=target.name, suffix=".xlsx"))
    with viewed(source, state, day, job) as view, staged(target, Path.is_file, job, [Path(source)]) as draft:
        found = over_the_limits(view)
        with reporting(OutputError, tr("{file} could not be written").format(file=target.name)):
            file = ogr.GetDriverByName("XLSX").CreateDataSource(str(draft))
            _add_sheet(file, tr("Buildings"), _columns(), map(_row, found.buildings))
            if found.cautions:
                _add_sheet(file, tr("Caution"), {tr("Caution"): ogr.OFTString}, ([line] for line in found.cautions))
            del file
        if found.cautions:
            _open_at_second_sheet(draft)
    job.note(tr("Buildings over the limits: {count}.").format(count=len(found.buildings)))
    return len(found.buildings)


def _add_sheet(file: Any, name: str, columns: Mapping[str, int], rows: Iterable[Sequence[Any]]) -> None:
    sheet = file.CreateLayer(name, None, ogr.wkbNone)
    for title, kind in columns.items():
        sheet.CreateField(ogr.FieldDefn(title, kind))
    for values in rows:
        row = ogr.Feature(sheet.GetLayerDefn())
        for at, value in enumerate(values):
            row[at] = value
        sheet.CreateFeature(row)


def _open_at_second_sheet(workbook: Path) -> None:
    """Have a spreadsheet show the cautions first. Programs that read the first sheet still find the buildings there."""
    with zipfile.ZipFile(workbook) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    view = b'<bookViews><workbookView activeTab="1"/></bookViews>'
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b"<sheets>", view + b"<sheets>")
    with zipfile.ZipFile(workbook, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def _columns() -> dict[str, int]:
    periods = (tr("day"), tr("night"))
    titles = (tr("Highest rating level"), tr("Immission limit"), tr("Excess over the immission limit"))
    columns = {tr("Address"): ogr.OFTString, "EGID": ogr.OFTInteger64, tr("Sensitivity level"): ogr.OFTString}
    columns |= {f"{title}, {period}": ogr.OFTReal for title in titles for period in periods}
    columns |= dict.fromkeys((tr("Assessment"), tr("State"), tr("Reference year")), ogr.OFTString)
    return columns | {"E": ogr.OFTReal, "N": ogr.OFTReal}


def _row(building: Building) -> list[Any]:
    known, verdicts, places = building.imprint(), building.verdicts, building.places
    return [
        " / ".join(building.house.addresses) or None,
        building.house.egid,
        building.sensitivity,
        *building.levels,
        *(verdict and verdict.limits[1] for verdict in verdicts),
        *(verdict and verdict.exceedance for verdict in verdicts),
        " ".join([*wording.cautions(building), *wording.sentences(building)]),
        known.state or None,
        known.year or None,
        *(places.mean(axis=0).round().tolist() if len(places) else ()),
    ]
