"""A first look through the file: its coordinate system, and the geometry that xlinks refer to from other members."""

from __future__ import annotations

import math
import re
import sqlite3
from collections.abc import Iterator
from pathlib import Path

from lxml import etree

from ...markup import safe_xml
from ...markup.xml_text import Element
from ...runtime.job import Job
from .vocabulary import GML_ID, HREF, NAMESPACES, name_of

_PREFIXES = {"gml": NAMESPACES["gml"], "xlink": "http://www.w3.org/1999/xlink"}
_TO_GEOMETRY = ".//@xlink:href[parent::gml:* or starts-with(local-name(..), 'lod') or local-name(..) = 'boundedBy']"
_FIRST_POSITION = "string(.//gml:pos | .//gml:posList | .//gml:coordinates | .//gml:lowerCorner)"
_CACHED_MEMBERS = 8


def members(source: Path, job: Job) -> Iterator[Element]:
    """The children of the CityModel. Each is freed soon after."""
    for _, children in safe_xml.stream(source, job, depth=1):
        for at in range(len(children)):
            yield children[at]


class Survey:
    """What is referred to waits in a temporary database on disk, so that memory stays flat. Call `close`."""

    def __init__(self) -> None:
        self.srs_name = ""
        """That of the first geometry."""
        self.default_srs_name, self.default_dimension = "", None
        """What the CityModel's envelope states for geometries that state nothing."""
        self.position = (0.0, 0.0)
        """The first two numbers of that geometry."""
        self._store = sqlite3.connect("")
        self._store.executescript(
            "CREATE TABLE wanted (id TEXT PRIMARY KEY, member INTEGER); CREATE TABLE members (xml BLOB)"
        )
        self._ids = etree.XPath(".//@gml:id", namespaces=_PREFIXES, smart_strings=False)
        self._parsed: dict[int, Element] = {}
        self._indexes: dict[Element, dict[str, Element]] = {}

    def close(self) -> None:
        self._store.close()

    def scan(self, source: Path, job: Job) -> None:
        hrefs = etree.XPath(_TO_GEOMETRY, namespaces=_PREFIXES, smart_strings=False)
        with job.part(0, 0.5):
            for member in members(source, job):
                if not self.srs_name:
                    self._note_system(member)
                if wanted := {href.strip()[1:] for href in hrefs(member)}:
                    outside = [(name,) for name in wanted.difference(self._ids(member))]
                    self._store.executemany("INSERT OR IGNORE INTO wanted (id) VALUES (?)", outside)
        self.srs_name = self.srs_name or self.default_srs_name
        self.default_srs_name = self.default_srs_name or self.srs_name
        if self._store.execute("SELECT 1 FROM wanted").fetchone():
            with job.part(0.5, 1):
                for member in members(source, job):
                    self._keep_if_wanted(member)

    def _note_system(self, member: Element) -> None:
        stating = member.xpath("(.//*[@srsName])[1]")
        if name_of(member.tag) == "gml:boundedBy":
            for envelope in stating:
                self.default_srs_name, self.default_dimension = envelope.get("srsName"), envelope.get("srsDimension")
            return
        text = (stating or [member])[0].xpath(_FIRST_POSITION, namespaces=_PREFIXES)
        if stating or text:
            self.srs_name = stating[0].get("srsName") if stating else self.default_srs_name
        try:
            x, y = map(float, re.split(r"[\s,;]+", text.strip(), maxsplit=2)[:2])
        except ValueError:
            return
        if math.isfinite(x + y):
            self.position = (x, y)

    def _keep_if_wanted(self, member: Element) -> None:
        query = "SELECT 1 FROM wanted WHERE id = ? AND member IS NULL"
        if found := [name for name in self._ids(member) if self._store.execute(query, (name,)).fetchone()]:
            row = self._store.execute("INSERT INTO members VALUES (?)", (etree.tostring(member, with_tail=False),))
            self._store.executemany("UPDATE wanted SET member = ? WHERE id = ?", [(row.lastrowid, n) for n in found])

    def target(self, link: Element) -> Element | None:
        """The element that `link` refers to. None if this file lacks it; other files are never opened."""
        file, name = link.get(HREF, "").strip().partition("#")[::2]
        if file:
            return None
        own = [link, *(a for a in link.iterancestors() if name_of(a.tag) != "core:CityModel")][-1]
        if (found := self._index(own).get(name)) is not None:
            return found
        number = (self._store.execute("SELECT member FROM wanted WHERE id = ?", (name,)).fetchone() or [None])[0]
        if number is None:
            return None
        if number not in self._parsed:
            if len(self._parsed) == _CACHED_MEMBERS:
                self._parsed.clear()
            (xml,) = self._store.execute("SELECT xml FROM members WHERE rowid = ?", (number,)).fetchone()
            self._parsed[number] = safe_xml.parse_bytes(xml)
        return self._index(self._parsed[number]).get(name)

    def _index(self, member: Element) -> dict[str, Element]:
        if member not in self._indexes:
            if len(self._indexes) == _CACHED_MEMBERS:
                self._indexes.clear()
            self._indexes[member] = {e.get(GML_ID): e for e in reversed(list(member.iter())) if e.get(GML_ID)}
        return self._indexes[member]
