"""XML as plain text: writing it, and reading a file's first tag. Safe in any process, as it needs no libxml2."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, BinaryIO

from ..runtime.errors import InputError
from ..runtime.language import mark, tr

Element = Any  # lxml's element class is private
DECLARATION = "<?xml version='1.0' encoding='UTF-8'?>\n"
MAX_PROLOG_BYTES = 2**20
_DECLARED = re.compile(rb"""\A(<\?xml[^>]*?)\s+encoding\s*=\s*["']([^"'>]*)["']""")
_FIRST_BYTES = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    b"<\0": "utf-16-le",
    b"\0<": "utf-16-be",
}
OTHER_ENCODING = mark("{file} is not in the encoding that its first line declares ({cause}). Save it as UTF-8.")
_FIRST_TAG = re.compile(r"""<!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z)|<(?:([\w.-]+):)?([\w.-]+)([^<>]*)""", re.DOTALL)
# A parser would turn a carriage return into a line feed, and in an attribute any of the three into a space.
_IN_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_IN_ATTRIBUTE = {**_IN_TEXT, **str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})}
_needs_escape = re.compile('[&<>"\r\n\t]').search


def escaped(text: str) -> str:
    return text.translate(_IN_TEXT) if _needs_escape(text) else text


def quoted(text: str) -> str:
    """An attribute's value, with its quotation marks."""
    return f'"{text.translate(_IN_ATTRIBUTE) if _needs_escape(text) else text}"'


def start_tag(name: str, attributes: Mapping[str, str]) -> str:
    return "".join(["<", name, *(f" {key}={quoted(value)}" for key, value in attributes.items()), ">"])


def element(name: str, xml: str = "", **attributes: str) -> str:
    """`xml` is the content, escaped already."""
    start = start_tag(name, attributes)
    return f"{start}{xml}</{name}>" if xml else f"{start[:-1]}/>"


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def first_tag(path: Path) -> str:
    """The root element as `{namespace}name`, to tell a file's kind. Empty if the file does not begin like XML."""
    try:
        with path.open("rb") as file:
            head = next(as_utf8(file, MAX_PROLOG_BYTES, path)).decode("utf-8", "replace")
    except InputError:
        return ""
    for found in _FIRST_TAG.finditer(head) if head.lstrip().startswith("<") else ():
        prefix, name, attributes = found.groups()
        if name:
            key = re.escape(f"xmlns:{prefix}" if prefix else "xmlns")
            namespace = re.search(rf"""\s{key}\s*=\s*["']([^"']*)""", attributes)
            return f"{{{namespace[1]}}}{name}" if namespace else name
    return ""


def as_utf8(file: BinaryIO, size: int, path: Path) -> Iterator[bytes]:
    """The file in chunks, of which the last is empty. Python decodes, as the encodings of libxml2 differ by build."""
    chunk = file.read(size)
    encoding = _encoding(chunk, path)
    decoder = codecs.getincrementaldecoder(encoding)()
    is_first = True
    while chunk:
        if encoding != "utf-8":
            try:
                chunk = decoder.decode(chunk).encode()
            except UnicodeError as error:
                raise InputError(tr(OTHER_ENCODING).format(file=path.name, cause=error)) from error
        if chunk:
            yield _DECLARED.sub(rb"\1", chunk.removeprefix(codecs.BOM_UTF8), 1) if is_first else chunk
        chunk, is_first = file.read(size), False
    yield b""


def _encoding(head: bytes, path: Path) -> str:
    """The first bytes know better than the declaration, which an editor does not change when it saves."""
    for start, encoding in _FIRST_BYTES.items():
        if head.startswith(start):
            return encoding
    declared = _DECLARED.match(head)
    name = declared[2].decode("ascii", "replace") if declared else "utf-8"
    try:
        is_possible = b"<?xml ".decode(name, "replace") == "<?xml "
    except (LookupError, ValueError) as error:
        raise InputError(tr(OTHER_ENCODING).format(file=path.name, cause=error)) from error
    return codecs.lookup(name).name if is_possible else "utf-8"
