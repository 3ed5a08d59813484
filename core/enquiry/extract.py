"""An extract as data and as text, and the list of the buildings over the limits."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from ..cadastre.basis import Basis
from ..cadastre.view import View
from ..capture.cells import parameter_value
from ..comparison.report import Table, as_lines
from ..dataset.output import staged
from ..exchange import loading
from ..models.types import Date
from ..runtime.errors import InputError, OutputError
from ..runtime.gdal_access import ogr, reporting
from ..runtime.job import Job
from ..runtime.language import tr
from . import wording
from .directory import Directory
from .facts import Building


@contextmanager
def viewed(source: str | Path, state: str | None, day: str | None, job: Job) -> Iterator[View]:
    with ExitStack() as stack:
        with job.part(0, 0.5):
            view = View(loading.opened(stack, Path(source), job), state, parameter_value("DAY", Date(), day))
        view.require_state().report(job)
        with job.part(0.5, 1):
            yield view


def as_json(building: Building, directory: Directory) -> dict[str, Any]:
    limits = {
        period: verdict and dict(zip(("planning", "immission", "alarm"), verdict.limits), exceedance=verdict.exceedance)
        for period, verdict in zip(("day", "night"), building.verdicts)
    }
    known = building.imprint()
    return {
        "egid": building.house.egid,
        "address": " / ".join(building.house.addresses) or None,
        **dict(zip(("day", "night"), building.levels)),
        "sensitivity": building.sensitivity,
        "limits": limits if any(limits.values()) else None,
        "classes": building.worst_codes(),
        "verdict": " ".join(wording.sentences(building)),
        "points": [
            {"id": spot.id, "floor": spot.floor, "facade": int(side.label), **dict(zip(("day", "night"), spot.levels))}
            for side in wording.sides(building)
            for spot in side.spots
        ],
        "roads": [road._asdict() for road in building.roads(directory)],
        "cadastre": known.name or None,
        "state": building.view.state or None,
        "valid_on": building.view.day if building.view.state else None,
        "year": int(known.year) if known.year.isdecimal() else known.year or None,
        "office": known.office or None,
    }


def as_text(building: Building, directory: Directory) -> Iterator[str]:
    tables = [wording.summary(building), *wording.by_floor(building, 6), wording.of_roads(building.roads(directory))]
    tables.append(Table("", (), wording.imprint_rows(building.imprint())))
    yield from as_lines([", ".join(filter(None, wording.title_of(building))), *wording.sentences(building)], tables)
    yield from ("", wording.legal_reference(), "")


def extract(
    source: str | Path, query: str | int, *, state: str | None = None, day: str | None = None, job: Job | None = None
) -> list[dict[str, Any]]:
    """The facts of each building that an address or an EGID names, as the command's JSON has them."""
    with viewed(source, state, day, job or Job()) as view:
        directory = Directory(view)
        return [as_json(Building(view, house), directory) for house in directory.buildings(str(query), only_best=True)]


def over_the_limits(view: View, directory: Directory) -> list[Building]:
    """The worst first."""
    basis, houses, found = Basis(view.dataset), [house for house in directory.houses if house.is_over], []
    for done, house in enumerate(houses):
        view.dataset.job.advance(done / len(houses))
        found.append(Building(view, house, basis))
    return sorted(found, key=lambda building: building.severity, reverse=True)


def list_exceedances(
    source: str | Path, target: str | Path, *, state: str | None = None, day: str | None = None, job: Job | None = None
) -> int:
    """Write the buildings over the limits to an Excel workbook, the worst first. Returns their number."""
    job, target = job or Job(), Path(target)
    if target.suffix.lower() != ".xlsx":
        raise InputError(tr("Let the name {file} end in {suffix}.").format(file=target.name, suffix=".xlsx"))
    with viewed(source, state, day, job) as view, staged(target, Path.is_file, job, [Path(source)]) as draft:
        found, periods = over_the_limits(view, Directory(view)), (tr("day"), tr("night"))
        titles = (tr("Highest rating level"), tr("Immission limit"), tr("Excess over the immission limit"))
        columns = {tr("Address"): ogr.OFTString, "EGID": ogr.OFTInteger64, tr("Sensitivity level"): ogr.OFTString}
        columns |= {f"{title}, {period}": ogr.OFTReal for title in titles for period in periods}
        columns |= dict.fromkeys((tr("Assessment"), tr("State"), tr("Reference year")), ogr.OFTString)
        columns |= {"E": ogr.OFTReal, "N": ogr.OFTReal}
        with reporting(OutputError, tr("{file} could not be written").format(file=target.name)):
            file = ogr.GetDriverByName("XLSX").CreateDataSource(str(draft))
            sheet = file.CreateLayer(tr("Buildings"), None, ogr.wkbNone)
            for name, kind in columns.items():
                sheet.CreateField(ogr.FieldDefn(name, kind))
            for building in found:
                row = ogr.Feature(sheet.GetLayerDefn())
                for at, value in enumerate(_row(building)):
                    row[at] = value
                sheet.CreateFeature(row)
            del sheet, file
    job.note(tr("Buildings over the limits: {count}.").format(count=len(found)))
    return len(found)


def _row(building: Building) -> list[Any]:
    known, verdicts, places = building.imprint(), building.verdicts, building.places
    return [
        " / ".join(building.house.addresses) or None,
        building.house.egid,
        building.sensitivity,
        *building.levels,
        *(verdict and verdict.limits[1] for verdict in verdicts),
        *(verdict and verdict.exceedance for verdict in verdicts),
        " ".join(wording.sentences(building)),
        known.state or None,
        known.year or None,
        *(places.mean(axis=0).round().tolist() if len(places) else ()),
    ]
