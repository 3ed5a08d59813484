"""Reads the sensitivity zones from a transfer of the federal model 145, or of a canton's extension of it."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from pathlib import Path

from ...markup.xml_text import Element, local_name
from ...runtime.errors import InputError
from ...runtime.job import Job
from ...runtime.language import tr
from .frame import Frame
from .geometry import read_element


def read_zones(path: Path, job: Job) -> list[tuple[str, str, str]]:
    """Each zone that is in force, as its level, its polygon in hexadecimal WKB and its date of publication."""
    levels, zones = {}, []
    for _, objects in Frame(path).baskets(job):
        for element in objects:
            parts = {local_name(child.tag): child for child in element}
            if "Empfindlichkeitsstufe" in parts:
                levels[element.get("TID")] = (parts["Empfindlichkeitsstufe"].text or "").strip()
            elif "Geometrie" in parts and "Rechtsstatus" in parts:
                links = [child.get("REF") for child in element if child.get("REF")]
                date = (parts["publiziertAb"].text or "") if "publiziertAb" in parts else ""
                in_force = (parts["Rechtsstatus"].text or "").strip() == "inKraft"
                zones.append(
                    (element.get("TID"), links, _polygon(parts["Geometrie"]) if in_force else None, in_force, date)
                )
    if not levels:
        raise InputError(tr("{file} holds no sensitivity zones of the federal model 145.").format(file=path.name))
    found = []
    for tid, links, polygon, in_force, date in zones:
        level = next((levels[link] for link in links if link in levels), None)
        job.tally(tr("{layer}: zones that are not in force were left out").format(layer=path.name), not in_force)
        if in_force and not (level and polygon):
            text = tr("In {file}, the zone {id} lacks its type or a surface that can be read.")
            raise InputError(text.format(file=path.name, id=tid))
        if level and polygon:
            found.append((level, polygon.hex(), date))
    return found


def _named(parent: Element, name: str) -> Iterator[Element]:
    return (inner for inner in parent.iter() if local_name(inner.tag) == name)


def _polygon(geometry: Element) -> bytes | None:
    """The first boundary is the outer one. Each may be in several lines, with arcs."""
    rings = []
    for boundary in _named(geometry, "BOUNDARY"):
        lines = [read_element([line], as_line=True).vertices for line in _named(boundary, "POLYLINE")]
        ring = [vertex[:2] for at, line in enumerate(lines) for vertex in line[bool(at) :]]
        if not all(lines) or len(ring) < 4:
            return None
        rings.append(struct.pack(f"<I{2 * len(ring)}d", len(ring), *(axis for vertex in ring for axis in vertex)))
    is_one_surface = sum(1 for _ in _named(geometry, "SURFACE")) == 1
    return struct.pack("<BII", 1, 3, len(rings)) + b"".join(rings) if rings and is_one_surface else None
