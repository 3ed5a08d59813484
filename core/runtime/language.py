"""The language of messages and labels. English is the source; i18n/ holds the others."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, partial
from pathlib import Path
from typing import Callable

CONTEXT = "NoiseCadastre"
TRANSLATED = ("de", "fr", "it")
FOLDER = Path(__file__).resolve().parents[2] / "i18n"

_language = "en"
_translate: Callable[[str], str] = str
_other: ContextVar[str | None] = ContextVar("language", default=None)


def tr(text: str) -> str:
    """The text in the current language. Fill in `{placeholders}` afterwards, with `format`."""
    return _translate(text) if (other := _other.get()) is None else tr_in(other, text)


def mark(text: str) -> str:
    """Mark a constant for translation; `tr` translates it where it is shown."""
    return text


def current() -> str:
    return _other.get() or _language


@contextmanager
def using(code: str | None) -> Iterator[None]:
    """Another language, for this thread and this block only. None keeps the current one."""
    token = _other.set(code)
    try:
        yield
    finally:
        _other.reset(token)


def use(locale: str, translate: Callable[[str], str] | None = None) -> None:
    """Switch to a locale such as `de_CH`. Inside QGIS, `translate` asks Qt; elsewhere the .ts file is read."""
    global _language, _translate
    _language = locale[:2].lower() if locale[:2].lower() in TRANSLATED else "en"
    _translate = str if _language == "en" else translate or partial(tr_in, _language)


def tr_in(language: str, text: str) -> str:
    """The text in a given language, whatever the current one is."""
    return _translations(language).get(text) or text


@cache
def _translations(language: str) -> dict[str, str]:
    path = FOLDER / f"noise_cadastre_{language}.ts"
    if not path.exists():
        return {}
    from html import unescape

    # Our own file, in a form that we know. A parser would bring libxml2 into this process; see `formats.parsing`.
    pairs = re.findall(
        r"<source>([^<]*)</source>\s*<translation>([^<]*)</translation>", path.read_text(encoding="utf-8")
    )
    return {unescape(source): unescape(translation) for source, translation in pairs}


def as_caution(text: str) -> str:
    """Word a sentence as one of the cautions, which stand first in whatever leaves the plugin."""
    return tr("Caution: {text}").format(text=text)
