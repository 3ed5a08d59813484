"""The one place where XML parsers are made: no entities, no network, and limits on size and nesting.

Only the process that `formats.parsing` starts may import this module; the reason is given there.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple, Optional

from lxml import etree

from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from .xml_text import MAX_PROLOG_BYTES, OTHER_ENCODING, Element, as_utf8

MAX_OBJECT_BYTES = 64 * 2**20
MAX_OBJECT_TAGS = 2_000_000
_CHUNK = 2**16
# Without huge_tree, libxml2 refuses nesting beyond 256 levels and a single text beyond 10 MB.
_OPTIONS: dict[str, Any] = {
    "resolve_entities": False,
    "no_network": True,
    "load_dtd": False,
    "huge_tree": False,
    "remove_comments": True,
    "remove_pis": True,
    "collect_ids": False,
}


def parse_bytes(xml: bytes) -> Element:
    """XML that we have written ourselves."""
    return etree.fromstring(xml, etree.XMLParser(**_OPTIONS))


def root_tag(path: Path) -> str:
    """The qualified name of the root element. Refuses what is not XML or has a DOCTYPE."""
    parser = etree.XMLPullParser(events=("start",), **_OPTIONS)
    problem = tr("it has no XML element")
    with path.open("rb") as file:
        try:
            for chunk in islice(as_utf8(file, 256, path), MAX_PROLOG_BYTES // 256):
                parser.feed(chunk)
                root = _first(parser)
                if root is not None:
                    _refuse_doctype(root, path)
                    return str(root.tag)
        except etree.XMLSyntaxError as error:
            root = _first(parser)
            if root is not None:
                _refuse_doctype(root, path)
                raise _broken(path, error) from error
            problem = str(error.msg)
    raise InputError(tr("{file} is not an XML file ({cause}).").format(file=path.name, cause=problem))


class Found(NamedTuple):
    """A run of whole elements with one tag, which a shortcut has read from a chunk and knows to be well-formed."""

    start: int
    first_end: int
    end: int
    tag: str
    values: Any


class Run(list):
    """Holds only the first element of what a shortcut found, and the `values` of all."""

    def __init__(self, first: Element, values: Any) -> None:
        super().__init__([first])
        self.values = values


Shortcut = Callable[[bytes], Optional[Found]]
Runs = Iterator[tuple[Element, list[Element]]]


def stream(path: Path, job: Job, depth: int, shortcut: Shortcut | None = None) -> Runs:
    """Yield, in document order, each element `depth` - 1 levels below the root with a run of its whole children.

    The children are freed afterwards, so memory stays flat. An element further up that has no children (left) is
    yielded with an empty run.
    """
    reading, size = _Stream(path, depth), path.stat().st_size
    try:
        with path.open("rb") as file:
            for chunk in as_utf8(file, 8 * _CHUNK if shortcut else _CHUNK, path):
                found = shortcut(chunk) if shortcut and chunk else None
                yield from reading.skip(chunk, found) if found else reading.parse(chunk)
                job.advance(file.tell() / size)
    except InputError:
        # Only a parser that has seen everything names the right line.
        deque(stream(path, job, depth) if reading.has_skipped else (), 0)
        raise


class _Stream:
    def __init__(self, path: Path, depth: int) -> None:
        self._path, self._depth = path, depth
        self._parser = etree.XMLPullParser(events=("start",), tag=root_tag(path), **_OPTIONS)
        self._root: Element = None
        self._taken: Element = None
        self._pending = self._tags = 0
        self.has_skipped = False

    def parse(self, data: bytes) -> Runs:
        """No data is the file's end."""
        for at in range(0, len(data) or 1, _CHUNK):
            chunk = data[at : at + _CHUNK]
            _feed(self._parser, chunk, self._path)
            first = _first(self._parser)
            self._root = first if self._root is None else self._root
            self._tags += chunk.count(b"<") if self._pending else 0
            self._pending += len(chunk)
            for parent, children in () if self._root is None else _whole_children(self._root, self._depth, bool(chunk)):
                self._pending = self._tags = 0
                yield parent, children[1:] if children and children[0] is self._taken else children
            if self._pending > MAX_OBJECT_BYTES or self._tags > MAX_OBJECT_TAGS:
                message = tr("{file} holds a single object of more than {limit} MB or {tags} tags, which is the limit.")
                limits = {"limit": MAX_OBJECT_BYTES // 2**20, "tags": MAX_OBJECT_TAGS}
                raise InputError(message.format(file=self._path.name, **limits))

    def skip(self, chunk: bytes, found: Found) -> Runs:
        """The parser gets the run's first element, which shows if the run lies in a comment or at another depth."""
        yield from self.parse(chunk[: found.start]) if found.start else ()
        before = self._latest()
        yield from self.parse(chunk[found.start : found.first_end])
        first, done = self._latest(), found.first_end
        if first is not None and first is not before and first.tag == found.tag:
            self._taken, self.has_skipped, done = first, True, found.end
            yield first.getparent(), Run(first, found.values)
        yield from self.parse(chunk[done:]) if done < len(chunk) else ()

    def _latest(self) -> Element | None:
        element = self._root
        for _ in range(self._depth):
            element = element[-1] if element is not None and len(element) else None
        return element


def _whole_children(parent: Element, depth: int, is_open: bool) -> Runs:
    children = parent[:]
    unfinished = children.pop() if is_open and children else None
    if depth == 1:
        if children or not is_open:
            yield parent, children
    elif not (children or is_open):
        yield parent, []
    else:
        for index in range(len(children)):
            yield from _whole_children(children[index], depth - 1, is_open=False)
    count = len(children)
    # lxml frees an element at once only if no Python object stands for it.
    children.clear()
    del parent[:count]
    if depth > 1 and unfinished is not None:
        yield from _whole_children(unfinished, depth - 1, is_open=True)


def _first(parser: Any) -> Element | None:
    events = list(parser.read_events())
    return events[0][1] if events else None


def _feed(parser: Any, chunk: bytes, path: Path) -> None:
    try:
        if chunk:
            parser.feed(chunk)
        else:
            parser.close()
    except etree.XMLSyntaxError as error:
        if chunk:
            raise _broken(path, error) from error
        message = tr("{file} is cut off or incomplete ({cause}). Copy or export it again.")
        raise InputError(message.format(file=path.name, cause=error.msg)) from error
    # With entities switched off, lxml lets an undeclared one pass and then starts a new document.
    for entry in parser.feed_error_log.filter_from_errors():
        if entry.type_name == "ERR_UNDECLARED_ENTITY":
            raise _broken(path, etree.XMLSyntaxError(entry.message, entry.type, entry.line, entry.column))


def _broken(path: Path, error: etree.XMLSyntaxError) -> InputError:
    if any(word in str(error.msg).lower() for word in ("utf-8", "encoding")):
        message = tr(OTHER_ENCODING)
    elif "huge" in str(error.msg).lower():
        message = tr("{file} is beyond the limit of 256 levels of nesting or 10 MB for one text ({cause}).")
    else:
        message = tr("{file} is not well-formed XML ({cause}).")
    return InputError(message.format(file=path.name, cause=" ".join(str(error.msg).split())))


def _refuse_doctype(root: Element, path: Path) -> None:
    if root.getroottree().docinfo.doctype:
        message = tr("{file} has a DOCTYPE declaration. These are refused for safety; remove it.")
        raise InputError(message.format(file=path.name))
