"""Findings about points and their buildings."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..cadastre.arrays import NONE, Array, as_number, each, greatest, groups
from ..cadastre.basis import RESIDENTS, Basis
from ..cadastre.off_building import off_building, scattered
from ..cadastre.points import PointTable
from ..cadastre.shared_buildings import shared_buildings
from ..cadastre.timeline import RULED
from ..cadastre.verdicts import Verdicts
from ..cadastre.working_columns import EXCEEDANCE
from ..emission.change import NOTICEABLE
from ..models.declaration import Severity
from ..models.roles import Grade
from ..runtime.language import tr
from .findings import UNCOUNTED, Finding
from .inspection import Inspection, findings_about

OFF_BUILDING, MAXIMUM_HIDDEN, IMPOSSIBLE = "point-off-building", "maximum-hidden", "class-impossible"


def check_buildings(inspection: Inspection, points: PointTable, basis: Basis) -> Iterator[Finding]:
    """Report on the inspected points. `points` has at least their whole buildings."""
    roles = points.roles
    off = tr(
        "It stands at no footprint of its building. Make the facade points again, give the right footprints, or "
        "delete it."
    )
    lagging = tr(
        "Its building has got another EGID, use, ground or height since the point was made. Make the facade points of "
        "its calculation again."
    )
    far_apart = tr(
        "Its EGID is also that of a point more than 300 m away, and the two count as one building. Correct the EGID, "
        "or empty it if it is a placeholder."
    )
    uncounted = tr(
        "This ruled point lacks the EGID that its building has in another calculation, so its residents are not "
        "counted in the ruling. Give it that EGID."
    )
    hidden = tr(
        "It is delivered as the worst point of its building or stack, but another is now worse. The map draws this "
        "one. Correct it, or delete it to have one generated."
    )
    shared = tr(
        "The building has points of several road owners in one state. Keep those of its main source (Zürich 4.3.5)."
    )
    is_off, lags = off_building(points, basis)
    for rule, rows, attribute, text in (
        (OFF_BUILDING, is_off, points.cls.geometry_column, off),
        (OFF_BUILDING, lags, points.cls.geometry_column, lagging),
        (OFF_BUILDING, scattered(points, basis) & ~is_off, roles.egid, far_apart),
        (UNCOUNTED, _ruled_without_egid(points, basis), roles.egid, uncounted),
        (MAXIMUM_HIDDEN, _outdone_maxima(points), roles.place, hidden),
        ("building-owners", [rows[0] for rows in shared_buildings(points)], roles.main_source, shared),
    ):
        entries = ((fid, attribute, None, text) for fid in sorted(points.fid[rows].tolist()))
        yield from findings_about(points.dataset, inspection.cls, Severity.WARNING, rule, entries, inspection.selection)


def _ruled_without_egid(points: PointTable, basis: Basis) -> Array:
    """Tell which ruled points lack their building's EGID, while its residents are known by that alone."""
    rulings = [one for one in points.calculations if points.timeline.state_of(one) == RULED]
    if not (rulings and basis.origin(RESIDENTS)):
        return np.zeros(len(points), bool)
    has_building = points.building != NONE
    lacks_egid = points.are_of(rulings) & has_building & (points.egid == 0) & ~points.is_generated
    if not lacks_egid.any():
        return lacks_egid
    without_place = [egid for egid, shape in basis.rows(RESIDENTS, ("egid", "shape")) if egid and not shape]
    # A footprint without an EGID is another building than a point on it that has one, so the position counts too.
    of_building, in_its_place = (greatest(group, points.egid, has_building, 0) for group in (points.site, points.spot))
    return lacks_egid & (np.isin(of_building, without_place) | np.isin(in_its_place, without_place))


def _outdone_maxima(points: PointTable) -> Array:
    """Tell which dominant points and building maxima that we did not generate are no longer the worst of their
    group.
    """
    roles, original = points.roles, points.original
    has_other_levels = (points.day != points.day[original]) | (points.night != points.night[original])
    is_outdone = points.is_maximum_without_building & has_other_levels
    own = ~points.is_generated & points.on_building
    if not (roles.dominant and (own & np.isin(points[roles.place], (roles.dominant, roles.building_maximum))).any()):
        return is_outdone
    grades = points.grades(roles.classes.columns[0])
    exceedance = np.nan_to_num(each(as_number, points[EXCEEDANCE], kind=float), nan=-np.inf)
    # They are chosen by exceedance, so another point at the alarm value need not be worse.
    over_or_not = np.minimum(grades, Grade.ABOVE_LIMIT)
    stacks = (roles.dominant, groups(points.spot, points.calculation), own)
    for code, group, among in (stacks, (roles.building_maximum, points.house, own & (points.building != NONE))):
        claims = among & (points[roles.place] == code) & (grades != NONE)
        has_worse_class = greatest(group, over_or_not, among, NONE) > greatest(group, over_or_not, claims, NONE)
        claimed = greatest(group, exceedance, claims, -np.inf)
        has_more = np.isfinite(claimed) & (greatest(group, exceedance, among, -np.inf) >= claimed + NOTICEABLE)
        is_outdone |= claims & (has_more | has_worse_class)
    return is_outdone


def classes_against_remembered_levels(inspection: Inspection, points: PointTable, basis: Basis) -> Iterator[Finding]:
    """Report the classes that do not fit the sensitivity level which a point has from zones that are no longer
    there.
    """
    text = tr("{attribute} is {value}, which does not fit its level. Name the zones, to have the classes derived anew.")
    for column, is_unfitting in zip(points.roles.classes.columns, Verdicts(points, basis).unfitting_classes()):
        stored, rows = points[column], np.flatnonzero(is_unfitting)
        name = inspection.cls.by_name[column].transfer_name
        entries = (
            (int(points.fid[row]), name, stored[row], text.format(attribute=name, value=stored[row])) for row in rows
        )
        yield from findings_about(
            points.dataset, inspection.cls, Severity.WARNING, IMPOSSIBLE, entries, inspection.selection
        )
