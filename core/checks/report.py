"""The findings as an HTML report, grouped by rule, and as JSON."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from html import escape
from itertools import islice
from typing import TextIO

from .. import language
from ..language import tr
from .findings import Finding, Summary, rule_title, severity_label

ROWS_PER_RULE = 500
_STYLE = """
body { font: 14px/1.4 sans-serif; margin: 2em auto; max-width: 70em; padding: 0 1em; color: #222 }
table { border-collapse: collapse; width: 100% }
th, td { border-bottom: 1px solid #ddd; padding: .3em .6em; text-align: left; vertical-align: top }
.error { color: #b3261e } .warning { color: #8a5a00 } .number { text-align: right; white-space: nowrap }
"""


def html_report(summary: Summary, source_name: str) -> str:
    """`summary` should hold `ROWS_PER_RULE` examples of each rule."""
    title = escape(tr("Validation of {file}").format(file=source_name))
    parts = [
        f'<!DOCTYPE html>\n<html lang="{language.current()}"><head><meta charset="utf-8">',
        f"<title>{title}</title><style>{_STYLE}</style></head><body><h1>{title}</h1>",
        f"<p><b>{escape(summary.verdict())}</b></p>",
    ]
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
    return "\n".join([*parts, "</body></html>\n"])


def _head(*titles: str) -> str:
    return "<tr>" + "".join(f"<th>{escape(title)}</th>" for title in titles) + "</tr>"


def _row(finding: Finding) -> str:
    position = "" if finding.x is None else f"{finding.x:.1f}, {finding.y:.1f}"
    cells = f"<td>{escape(finding.message)}</td><td>{escape(finding.id or '')}</td>"
    return f'<tr>{cells}<td class="number">{position}</td></tr>'


def write_json(findings: Iterable[Finding], file: TextIO) -> Iterator[Finding]:
    """Write the findings as one JSON list, passing each on."""
    source, separator = iter(findings), ""
    batch = list(islice(source, 2000))  # a source that cannot be read fails here, before anything is written
    file.write("[")
    while batch:
        file.write(separator + json.dumps([finding.as_json() for finding in batch])[1:-1])
        yield from batch
        batch, separator = list(islice(source, 2000)), ",\n"
    file.write("]\n")
