"""What swissTLM3D, OpenStreetMap and a canton's axes say about a road, each in its own fields and words."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..formats.tables.layers import Layer
from ..formats.tables.source import field_named
from ..formats.values import Unfit, as_id, lenient
from ..models.spelling import fold, is_route_number, route_key, street_key
from ..models.types import Boolean, Number
from ..runtime.job import Job
from ..runtime.language import tr

FIELDS = {
    "street": ("strassenname", "strname", "streetname", "name", "strasse", "nom", "nome"),
    "speed": ("maxspeed", "geschwindigkeit", "vsig", "tempo", "vitesse", "velocita", "speed", "vt", "v"),
    "route": ("route", "routeid", "achse", "axe", "asse", "strassennummer", "ref"),
    "start": ("kmvon", "vonkm", "kmfrom", "fromkm", "kmdebut", "kmda", "abschnittvon", "sectionfrom"),
    "end": ("kmbis", "biskm", "kmto", "tokm", "kmfin", "kma", "abschnittbis", "sectionto"),
    "structure": ("kunstbaute",),
    "bridge": ("bridge", "bruecke", "pont", "ponte"),
    "tunnel": ("tunnel",),
    "roundabout": ("kreisel", "junction", "roundabout", "giratoire"),
    "one_way": ("oneway",),
    "separated": ("richtungsgetrennt", "richtungsg"),
}
"""For each fact, the names of its field or tag, the likeliest first."""
_TAGS = "other_tags"
_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')
_UNKNOWN = ("kw", "ub", "unbekannt", "keinwert")
_YES = {
    "bridge": ("viaduct", "covered", "cantilever", "movable", "trestle"),
    "tunnel": ("avalancheprotector",),
    "roundabout": ("roundabout", "circular"),
}
_NO = {"tunnel": ("buildingpassage", "culvert"), "roundabout": ("intersection", "jughandle", "yes")}
_LIMITS = {"ch:urban": 50, "ch:rural": 80, "ch:trunk": 100, "ch:motorway": 120}
_ONE_WAY = {"yes": 1, "true": 1, "1": 1, "f": 1, "-1": -1, "t": -1, "no": 0, "b": 0}
"""Geofabrik's shapefiles write F for forward, T for backward and B for both."""
_BOOLEAN, _NUMBER = lenient(Boolean()), lenient(Number(0, 999, None))


class Facts(NamedTuple):
    """None where the layer does not say."""

    street: str | None
    route: str | None
    speed: float | None
    bridge: int | None
    tunnel: int | None
    roundabout: int | None
    separated: int | None
    one_way: int | None
    """1 in the direction of the vertices, -1 against it, 0 for both."""


class RoadLayer:
    """`named` has the user's own fields for some of FIELDS."""

    def __init__(self, layer: Layer, named: Mapping[str, str | None], job: Job) -> None:
        self._layer, self._job, by_key = layer, job, {fold(name): name for name in reversed(list(layer.fields))}
        self.is_osm = bool({fold(_TAGS), "highway", "fclass"} & set(by_key))
        self._tags = by_key.get(fold(_TAGS), "")
        self.fields = {
            fact: field_named(layer, named[fact] or "")
            if named.get(fact)
            else next(filter(None, map(by_key.get, names)), "")
            for fact, names in FIELDS.items()
        }

    def read(self, row: Mapping[str, Any]) -> tuple[Facts, tuple[float, float] | None]:
        """With the kilometres at its ends."""
        tags = {key: re.sub(r"\\(.)", r"\1", value) for key, value in _TAG.findall(str(row.get(self._tags) or ""))}
        texts = {fact: self._text(fact, row, tags) for fact in FIELDS}
        flags = {fact: self._flag(fact, texts[fact], tags) for fact in ("bridge", "tunnel", "roundabout", "separated")}
        if structure := fold(texts["structure"] or ""):
            if structure.isdecimal():
                self._unread("structure", structure)
            else:
                flags["bridge"], flags["tunnel"] = (
                    int("bruecke" in structure or structure == "steg"),
                    int(structure == "tunnel"),
                )
        speed = _LIMITS.get((texts["speed"] or "").lower()) or self._number("speed", texts["speed"]) or None
        one_way = _ONE_WAY.get((texts["one_way"] or "").lower(), 1 if self.is_osm and flags["roundabout"] else None)
        start, end = (self._number(fact, texts[fact]) for fact in ("start", "end"))
        street, route = self._street_and_route(texts["street"], texts["route"])
        facts = Facts(street, route, speed, **flags, one_way=one_way or (0 if self.is_osm else one_way))
        return facts, None if start is None or end is None else (start, end)

    def _street_and_route(self, street: str | None, route: str | None) -> tuple[str | None, str | None]:
        """Drop placeholders such as `-`, and move a route's number out of the street name."""
        street = street if street_key(street or "") else None
        route = route if route_key(route or "") else None
        if street is None or not is_route_number(street):
            return street, route
        if route is None or route_key(route) == route_key(street):
            text = tr("{layer}: street names that are the number of a route were taken as the route")
            self._job.tally(text.format(layer=self._layer.name))
            return None, route or street
        self._unread("street", street)
        return None, route

    def _text(self, fact: str, row: Mapping[str, Any], tags: Mapping[str, str]) -> str | None:
        if not (field := self.fields[fact]):
            return next(filter(None, map(tags.get, FIELDS[fact])), None)
        text = as_id(row[field])
        text = self._layer.domains.get(field, {}).get(text or "", text)
        return None if fold(text or "") in _UNKNOWN else text

    def _flag(self, fact: str, text: str | None, tags: Mapping[str, str]) -> int | None:
        """OpenStreetMap says no by saying nothing."""
        if text is None:
            return 0 if self.is_osm and fact != "separated" and (self._tags or self.fields[fact]) else None
        if self.is_osm and fold(text) in (*_YES.get(fact, ()), *_NO.get(fact, ())):
            return int(fold(text) in _YES.get(fact, ()))
        try:
            # swissTLM3D's own numbers for yes and no are not 1 and 0, and mean nothing without their domain.
            if not (self.fields["structure"] and text.isdecimal()):
                return int(_BOOLEAN(text))
        except Unfit:
            pass
        self._unread(fact, text)
        return None

    def _number(self, fact: str, text: str | None) -> float | None:
        try:
            return None if text is None else float(_NUMBER(text))
        except Unfit:
            self._unread(fact, text or "")
            return None

    def _unread(self, fact: str, text: str) -> None:
        message = tr("{layer}: {field} is {value}, which is not understood and was left empty")
        self._job.count(message.format(layer=self._layer.name, field=self.fields[fact] or FIELDS[fact][0], value=text))
