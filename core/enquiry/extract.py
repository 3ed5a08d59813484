"""An extract as data and as text."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from ..cadastre.view import View
from ..capture.cells import parameter_value
from ..checks.cautions import of_building
from ..comparison.report import Table, as_lines
from ..exchange import loading
from ..models.types import Date
from ..runtime.job import Job
from . import wording
from .directory import Directory
from .facts import Building, read_buildings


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
        "cautions": building.cautions,
        "caution_text": " ".join(wording.cautions(building)) or None,
        "exact": building.asked is None,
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
    yield from wording.cautions(building)
    yield from as_lines([", ".join(filter(None, wording.title_of(building))), *wording.sentences(building)], tables)
    yield from ("", wording.legal_reference(), "")


def extract(
    source: str | Path, query: str | int, *, state: str | None = None, day: str | None = None, job: Job | None = None
) -> list[dict[str, Any]]:
    """The facts of each building that an address or an EGID names, as the command's JSON has them."""
    with viewed(source, state, day, job or Job()) as view:
        directory = Directory(view)
        return [as_json(building, directory) for building in asked_for(view, directory, str(query))]


def asked_for(view: View, directory: Directory, query: str) -> list[Building]:
    """Read the buildings that an address or an EGID names. The log gets their cautions too."""
    job = view.dataset.job
    answer = directory.answer(query, job)
    buildings = read_buildings(view, answer.houses)
    for building in buildings:
        building.asked = None if answer.is_exact else query
    for line in of_building(dict.fromkeys(rule for building in buildings for rule in building.cautions)):
        job.warn(line)
    return buildings
