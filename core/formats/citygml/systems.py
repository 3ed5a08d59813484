"""Coordinate systems as `srsName` states them, and the order of their axes."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...dataset import blobs
from ...dataset.blobs import Vertex
from ...runtime.errors import InputError
from ...runtime.gdal_access import reporting, spatial_reference
from ...runtime.job import Job
from ...runtime.language import tr
from ..reprojection import Reprojection, area_of_use, identify

_EPSG = re.compile(r"(?:EPSG(?::[\d.]*:|/[\d.]+/|:|\.xml#)|(?<=\d)\+)(\d{4,6})", re.IGNORECASE)
# German files name their systems as the surveying authorities (AdV) do.
_ADV = {
    "ETRS89_UTM32": 25832,
    "ETRS89_UTM33": 25833,
    **{f"DE_DHDN_3GK{zone}": 31464 + zone for zone in range(2, 6)},
    "DE_DHHN92_NH": 5783,
    "DE_DHHN2016_NH": 7837,
}


class System(NamedTuple):
    epsg: int = 0
    """0 if it is not known."""
    vertical: int = 0
    is_geographic: bool = False
    north_first: bool = False
    """By the EPSG's definition. Files do not always follow it."""


def system_named(name: str) -> System:
    codes = [int(code) for code in _EPSG.findall(name)]
    codes = codes or [_ADV.get(part, 0) for part in name.strip().rpartition(":")[2].split("*")]
    try:
        with reporting(InputError, ""):
            whole = spatial_reference(codes[0])
            epsg = identify(whole)
    except InputError:
        return System()
    if not isinstance(epsg, int):
        return System()
    vertical = int(whole.GetAuthorityCode("VERT_CS") or 0) if whole.IsCompound() else [*codes, 0][1]
    plan = spatial_reference(epsg)
    north_first = plan.EPSGTreatsAsLatLong() or plan.EPSGTreatsAsNorthingEasting()
    return System(epsg, vertical, bool(plan.IsGeographic()), bool(north_first))


def srs_name(system: System) -> str:
    """For coordinates with east first, as in the OGC examples. Only the short form says so for every system."""
    if system.vertical and not system.is_geographic:
        return f"urn:ogc:def:crs,crs:EPSG::{system.epsg},crs:EPSG::{system.vertical}"
    return f"EPSG:{system.epsg}" if system.north_first else f"urn:ogc:def:crs:EPSG::{system.epsg}"


def is_swapped(name: str, system: System, position: Sequence[float], job: Job) -> bool:
    """Whether the file has north first."""
    if not system.north_first:
        return False
    if system.is_geographic:
        swapped = not (name.strip().upper().startswith("EPSG:") or ".xml#" in name)
    else:
        west, south, east, north = area_of_use(system.epsg, system.epsg)
        fits = [west <= x <= east and south <= y <= north for x, y in (position[:2], position[1::-1])]
        swapped = fits == [False, True]
        if not fits[1]:
            return False
    text = tr("{name} is read with north before east.") if swapped else tr("{name} is read with east before north.")
    if text.format(name=name) not in job.messages:
        job.warn(text.format(name=name))
    return swapped


def dataset_system(name: str, position: Sequence[float], job: Job) -> System:
    """The system of the file. Degrees give way to the UTM zone of `position`, as the model measures in metres."""
    system = system_named(name)
    if not system.epsg:
        text = tr("The file names no known coordinate system (srsName is '{name}'). The dataset has none.")
        job.warn(text.format(name=name))
    if not system.is_geographic:
        return system
    longitude, latitude = position[1::-1] if is_swapped(name, system, position, job) else position[:2]
    zone = int((longitude + 180) % 360 // 6) % 60 + 1
    return System((32600 if latitude >= 0 else 32700) + zone, system.vertical)


class Placement:
    """Brings vertices into the dataset's system."""

    def __init__(self, target: System, job: Job) -> None:
        self._target, self._job = target, job
        self._moves: dict[str, Callable[[list[Vertex]], list[Vertex]]] = {}

    def __call__(self, name: str, found: list[Vertex]) -> list[Vertex]:
        if name not in self._moves:
            self._moves[name] = self._move(name, found[0])
        return self._moves[name](found)

    def _move(self, name: str, position: Vertex) -> Callable[[list[Vertex]], list[Vertex]]:
        system, target = system_named(name), self._target
        if bool(system.epsg) != bool(target.epsg):
            message = tr("The file mixes known and unknown coordinate systems, among them '{name}'.")
            raise InputError(message.format(name=name))
        if system.vertical and target.vertical and system.vertical != target.vertical:
            self._job.warn(tr("The heights in {name} are taken as they are.").format(name=name))
        swapped = is_swapped(name, system, position, self._job)
        reprojection = Reprojection(system.epsg, target.epsg, self._job) if system.epsg != target.epsg else None

        def move(found: list[Vertex]) -> list[Vertex]:
            if swapped:
                found = [(y, x, z) for x, y, z in found]
            if reprojection:
                found = blobs.vertices(reprojection.geometries([blobs.line(0, found)])[0]) or []
            return found

        return move
