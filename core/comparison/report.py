"""A comparison on one page, as HTML and as plain lines."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from html import escape
from typing import Any, NamedTuple

from ..cadastre.limit_values import grade_title
from ..checks.inspection import shown
from ..checks.report import html_page
from ..models.declaration import Model
from ..runtime.language import tr
from .changes import ADDED, CHANGED, REMOVED, Change
from .effect import Effect
from .ruled import Excess

_LISTED = 4
_ONE_PAGE = "body { font: 8pt/1.2 sans-serif } th, td { padding: 0 6px } p { margin: 2px 0 } h3 { margin: 8px 0 2px }"


class Table(NamedTuple):
    title: str
    head: Sequence[str]
    rows: Sequence[Sequence[Any]]
    more: int = 0


def _levels(day: Any, night: Any) -> str:
    return "/".join("–" if level is None else f"{level:.1f}" for level in (day, night))


def of_objects(model: Model, counts: Mapping[str, Counter[str]]) -> Iterator[Table]:
    rows = [
        (tr(model.by_name[name].label), *(found[kind] for kind in (ADDED, REMOVED, CHANGED)))
        for name, found in counts.items()
    ]
    yield Table(
        tr("Objects") if rows else tr("Nothing differs."), ("", tr("Added"), tr("Removed"), tr("Changed")), rows
    )


def of_effect(found: Effect) -> Iterator[Table]:
    before, after = ("–" if people is None else "/".join(f"{n:.10g}" for n in people) for people in found.people)
    by_period = any(people and len(people) > 1 for people in found.people)
    rows = [
        (tr("People above the limit, day/night") if by_period else tr("People above the limit"), f"{before} → {after}"),
        (tr("Buildings in both"), found.buildings),
        (tr("Louder by 1 dB or more"), len(found.louder)),
        (tr("Quieter by 1 dB or more"), len(found.quieter)),
        *[(tr("Buildings only before, and only after"), f"{found.only_old}, {found.only_new}")]
        * bool(found.only_old or found.only_new),
    ]
    yield Table(tr("Buildings and people"), (), rows)
    if found.grades:
        changes = [(grade_title(old), grade_title(new), count) for (old, new), count in found.grades.most_common()]
        yield Table(tr("Changes of class"), (tr("Before"), tr("After"), tr("Buildings")), changes[:6], len(changes[6:]))
    for title, gaps in ((tr("Louder by 1 dB or more"), found.louder), (tr("Quieter by 1 dB or more"), found.quieter)):
        listed = [(new.name, _levels(*old[1:3]), _levels(*new[1:3]), f"{gap:+.1f}") for gap, old, new in gaps[:_LISTED]]
        if listed:
            yield Table(
                title,
                (tr("Highest levels by day/night [dB(A)]"), tr("Before"), tr("After"), "dB"),
                listed,
                len(gaps[_LISTED:]),
            )


def of_rulings(
    ruled: int, matched: int, found: Sequence[Excess], levels: Sequence[str], listed: int = _LISTED
) -> Iterator[Table]:
    worst = sorted(found, key=lambda excess: -max(excess.decibels.values()))
    rows = [
        (
            ", ".join(filter(None, (one.address, one.floor))) or one.id,
            *(f"{one.decibels[name]:+.1f}" if name in one.decibels else "" for name in levels),
        )
        for one in worst[:listed]
    ]
    text = tr(
        "Above what was ruled (Art. 37a LSV): {count} of the {matched} points that match one of the {ruled} ruled ones"
    )
    yield Table(
        text.format(count=len(found), matched=matched, ruled=ruled),
        ("", f"{tr('Day')} [dB]", f"{tr('Night')} [dB]"),
        rows,
        len(worst[listed:]),
    )


def as_line(change: Change | Excess) -> str:
    sign = {ADDED: "+", REMOVED: "-"}.get(getattr(change, "change", CHANGED), "~")
    values = "; ".join(
        f"{name} {shown(old) or '–'} → {shown(new) or '–'}" for name, (old, new) in change.attributes.items()
    )
    return f"{sign} {change.class_name} {change.id}{': ' * bool(values)}{values}"


def as_lines(heading: Sequence[str], tables: Sequence[Table]) -> Iterator[str]:
    yield from heading
    for table in tables:
        rows = [[str(cell) for cell in row] for row in (table.head, *table.rows) if row and table.rows]
        widths = [max(map(len, column)) for column in zip(*rows)]
        yield from ("", table.title, *("  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows))
        yield from ["  " + tr("… and {number} more").format(number=table.more)] * bool(table.more)


def cautions_html(cautions: Sequence[str]) -> str:
    """Set cautions off, in what both a browser and Qt's documents can show."""
    lines = "<br>".join(map(escape, cautions))
    return (
        f'<p style="margin: 0 0 6px 0; color: #8a1c00; background-color: #ffe9d6"><b>{lines}</b></p>' if lines else ""
    )


def as_html(heading: Sequence[str], tables: Sequence[Table], cautions: Sequence[str] = ()) -> str:
    parts = [cautions_html(cautions), f"<p>{'<br>'.join(map(escape, heading))}</p>"]
    for table in tables:
        rows = [("th", table.head), *(("td", row) for row in table.rows)] if table.rows else []
        cells = ("".join(f"<{tag}>{escape(str(cell))}</{tag}>" for cell in row) for tag, row in rows)
        parts += [f"<h3>{escape(table.title)}</h3><table>", *(f"<tr>{row}</tr>" for row in cells if row), "</table>"]
        parts += [f"<p>{escape(tr('… and {number} more').format(number=table.more))}</p>"] * bool(table.more)
    return html_page(tr("Comparison"), parts, _ONE_PAGE)
