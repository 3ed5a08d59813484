"""The findings as an HTML report, grouped by rule, and as JSON."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from html import escape
from itertools import islice
from typing import Any, TextIO, TypeVar

from ..runtime import language
from ..runtime.language import tr
from .findings import Finding, Summary, rule_title, severity_label

_Listed = TypeVar("_Listed", bound=Any)
ROWS_PER_RULE = 500
_STYLE = """
body { font: 14px/1.4 sans-serif; margin: 2em auto; max-width: 70em; padding: 0 1em; color: #222 }
table { border-collapse: collapse; width: 100% }
th, td { border-bottom: 1px solid #ddd; padding: .3em .6em; text-align: left; vertical-align: top }
.error { color: #b3261e } .warning { color: #8a5a00 } .number { text-align: right; white-space: nowrap }
h2 { font-size: 1.15em; margin: 1em 0 .2em }
@media print { body { font-size: 8.5pt; margin: 0 } th, td { padding: .1em .6em } }
"""


def html_report(summary: Summary, source_name: str) -> str:
    """`summary` should hold `ROWS_PER_RULE` examples of each rule."""
    parts = [f"<p><b>{escape(summary.verdict())}</b></p>"]
    groups = summary.groups()
    if groups:
        parts.append(f"<table>{_head(tr('Severity'), tr('Rule'), tr('Findings'))}")
        parts += [
            f'<tr><td class="{severity.value}">{escape(severity_label(severity))}</td>'
            f'<td><a href="#{severity.value}-{escape(rule)}">{escape(rule_title(rule))}</a></td><td>{count}</td></tr>'
            for severity, rule, count, _ in groups
        ]
        parts.append("</table>")
    for severity, rule, count, examples in groups:
        heading = escape(f"{severity_label(severity)}: {rule_title(rule)} ({count})")
        parts.append(f'<h2 id="{severity.value}-{escape(rule)}" class="{severity.value}">{heading}</h2>')
        parts.append(f"<table>{_head(tr('Message'), tr('Object id'), tr('Position'))}")
        parts += [*map(_row, examples), "</table>"]
        if count > len(examples):
            rest = tr("… and {number} more, which the findings layer lists.").format(number=count - len(examples))
            parts.append(f"<p>{escape(rest)}</p>")
    return html_page(tr("Validation of {file}").format(file=source_name), parts)


def html_page(title: str, parts: Iterable[str], style: str = "") -> str:
    head = f'<!DOCTYPE html>\n<html lang="{language.current()}"><head><meta charset="utf-8">'
    heading = f"<title>{escape(title)}</title><style>{_STYLE}{style}</style></head><body><h1>{escape(title)}</h1>"
    return "\n".join([head, heading, *parts, "</body></html>\n"])


def _head(*titles: str) -> str:
    return "<tr>" + "".join(f"<th>{escape(title)}</th>" for title in titles) + "</tr>"


def _row(finding: Finding) -> str:
    position = "" if finding.x is None else f"{finding.x:.1f}, {finding.y:.1f}"
    cells = f"<td>{escape(finding.message)}</td><td>{escape(finding.id or '')}</td>"
    return f'<tr>{cells}<td class="number">{position}</td></tr>'


def write_json(findings: Iterable[_Listed], file: TextIO) -> Iterator[_Listed]:
    """Write findings or changes as one JSON list, passing each on."""
    source, separator = iter(findings), ""
    batch = list(islice(source, 2000))  # a source that cannot be read fails here, before anything is written
    file.write("[")
    while batch:
        file.write(separator + json.dumps([finding.as_json() for finding in batch])[1:-1])
        yield from batch
        batch, separator = list(islice(source, 2000)), ",\n"
    file.write("]\n")
