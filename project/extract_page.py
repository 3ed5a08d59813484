"""A building's extract as a text document: the card on the screen, and the A4 page."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QMarginsF, QRectF, QUrl
from qgis.PyQt.QtGui import QFont, QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument

from ..core.cadastre.limit_values import class_meaning
from ..core.dataset.output import staged
from ..core.enquiry import wording
from ..core.enquiry.directory import Directory
from ..core.enquiry.facts import Building
from ..core.runtime.errors import InputError, OutputError
from ..core.runtime.job import Job
from ..core.runtime.language import tr
from .building_map import building_map, class_colours
from .layout_parts import in_grey
from .printed_map import is_picture_like

_DOTS = 96 / 25.4
"""A document is laid out in these to the millimetre."""
_WIDTH, _HEIGHT, _MAP = 180, 270, 80
_MOST = (8, 12)
"""Of facades and of floors on the page."""


def _legend(building: Building) -> str:
    classes, colours = building.roles.classes, class_colours(building)
    known = getattr(building.cls.by_name[classes.columns[0]].type, "by_value", {})
    codes = sorted({code for spot in building.spots for code in spot.codes}, key=building.rank, reverse=True)
    dots = (
        '<span style="color: rgb({}, {}, {})">●</span>&nbsp;'.format(*colours[code])
        if colours.get(code, (255,) * 3) != (255,) * 3
        else "○&nbsp;"
        for code in codes
    )
    entries = [dot + escape(class_meaning(classes, known.get(code))) for dot, code in zip(dots, codes)]
    note = escape(tr("On the map: the highest levels by day/night; in brackets, the facade."))
    return f'<p style="margin: 2px 0"><small>{note} {" &nbsp; ".join(entries)}</small></p>'


def _document(html: str, picture: Any) -> Any:
    document = QTextDocument()
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl("map"), picture)
    document.setHtml(html)
    return document


def _body(building: Building, directory: Directory, size: Sequence[float], tables: Any) -> str:
    picture = (
        f'<p style="margin: 8px 0 0 0"><img src="map" width="{size[0] * _DOTS:.0f}" height="{size[1] * _DOTS:.0f}"></p>'
    )
    tables = (*tables, wording.of_roads(building.roads(directory)))
    return wording.heading_html(building) + picture + _legend(building) + "".join(map(wording.as_html, tables))


def _imprint(rows: Sequence[tuple[str, str]]) -> str:
    cells = "".join(
        f'<tr><td style="white-space: nowrap">{escape(title)}&nbsp;&nbsp;</td><td>{escape(value)}</td></tr>'
        for title, value in rows
    )
    return f'<hr><table cellspacing="0" cellpadding="1">{cells}</table>'


def card(building: Building, directory: Directory, width: int, sharpness: float) -> Any:
    """`width` is in pixels, of which the screen has `sharpness` each."""
    size = (width / _DOTS, 55)
    html = _body(building, directory, size, wording.by_floor(building, max(2, width // 85 - 1)))
    return _document(
        html + _imprint(wording.imprint_rows(building.imprint())),
        building_map(building, directory, size, 96 * sharpness),
    )


def _page(building: Building, directory: Directory, office: str | None, background: Any) -> Any:
    known, size = building.imprint(office), (_WIDTH - 1, _MAP)
    html = f'<p style="margin: 0 0 4px 0">{escape(tr("Extract from the road-noise cadastre"))}</p>'
    html += _body(building, directory, size, wording.by_floor(building, _MOST[0], _MOST))
    html += _imprint(wording.imprint_rows(known._replace(office=known.office or "_" * 40)))
    html += f"<p><small>{escape(wording.legal_reference())}</small></p>"
    document, font = _document(html, building_map(building, directory, size, 200, background)), QFont()
    font.setPixelSize(12)
    document.setDefaultFont(font)
    document.setDocumentMargin(0)
    document.setTextWidth(_WIDTH * _DOTS)
    return document


def print_extracts(
    buildings: Sequence[Building],
    directory: Directory,
    target: Path,
    job: Job,
    office: str | None = None,
    background: Any = None,
) -> None:
    """A page for each. One that would be too long is made smaller."""
    if target.suffix.lower() != ".pdf":
        raise InputError(tr("Let the name {file} end in {suffix}.").format(file=target.name, suffix=".pdf"))
    background = background and in_grey(background)
    with staged(target, is_picture_like(target), job) as draft:
        writer, painter = QPdfWriter(str(draft)), QPainter()
        margins = QMarginsF(15, 14, 15, 13)
        writer.setPageLayout(
            QPageLayout(
                QPageSize(QPageSize.PageSizeId.A4),
                QPageLayout.Orientation.Portrait,
                margins,
                QPageLayout.Unit.Millimeter,
            )
        )
        writer.setResolution(96)
        if not painter.begin(writer):
            raise OutputError(tr("{file} could not be written").format(file=target.name) + ".")
        try:
            for done, building in enumerate(buildings):
                job.advance(done / len(buildings))
                document = _page(building, directory, office, background)
                if done:
                    writer.newPage()
                size = document.size()
                factor = min(1, _HEIGHT * _DOTS / size.height(), _WIDTH * _DOTS / size.width())
                painter.save()
                painter.scale(factor, factor)
                document.drawContents(painter, QRectF(0, 0, size.width(), size.height()))
                painter.restore()
        finally:
            painter.end()
            del writer
