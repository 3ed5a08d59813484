"""The limits, classes and arithmetic of the noise abatement ordinance (LSV), written from its text."""

import math

from .town import BUSINESS, DWELLING, GARAGE

# Annex 3: planning value, immission limit and alarm value, by day and by night
ANNEX_3 = {"II": ((55, 60, 70), (45, 50, 65)), "III": ((60, 65, 70), (50, 55, 65))}
WITHIN, ABOVE_PLANNING, ABOVE_LIMIT, ALARM = range(4)
ZURICH_CLASSES = (
    "Planungswert_eingehalten",
    "Planungswert_ueberschritten",
    "Immissionsgrenzwert_ueberschritten",
    "Alarmwert_ueberschritten",
)
FEDERAL_CLASSES = ("k8w5", "k8w4", "k8w2", "k8w1")


def grade(level, period, sensitivity, use):
    """Grade one level. `period` is 0 by day and 1 by night. Business rooms get 5 dB more (Art. 42)."""
    planning, limit, alarm = ANNEX_3[sensitivity][period]
    bonus = 5 if use == BUSINESS else 0
    if level >= alarm:
        return ALARM
    if level > limit + bonus:
        return ABOVE_LIMIT
    if level > planning + bonus:
        return ABOVE_PLANNING
    return WITHIN


def grades(point):
    """Grade a point by day and by night; None if it has no limit or no level."""
    if point.levels is None or point.use == GARAGE:
        return None
    return [grade(level, period, point.plot.sensitivity, point.use) for period, level in enumerate(point.levels)]


def worst_grade(point):
    """Give Zürich's one grade. Business rooms count by day alone (Art. 41(3))."""
    both = grades(point)
    if both is None:
        return None
    return both[0] if point.use == BUSINESS else max(both)


def zurich_class(point):
    if point.use == GARAGE:
        return GARAGE
    return "Nicht_berechnet" if point.levels is None else ZURICH_CLASSES[worst_grade(point)]


def deciding(points):
    """Pick the points by which a building's residents count: its dwellings, or else its other sensitive rooms."""
    dwellings = [point for point in points if point.use == DWELLING]
    return [point for point in dwellings or points if grades(point)]


def gain(before, after):
    """Give the decibels that a road gains between two hourly counts, with K1 (annex 3, no. 35)."""

    def k1(vehicles):
        return min(0, max(-5, 10 * math.log10(vehicles / 100)))

    return 10 * math.log10(after / before) + k1(after) - k1(before)


def tenths(value):
    """Round half up to one decimal."""
    return math.floor(value * 10 + 0.5 + 1e-9) / 10
