"""Synthetic Zürich cadastres with several states."""

from .zurich import CALCULATION, VERSION


def version(number, state="Istzustand", **changes):
    return {**VERSION, "tid": f"v{number}", "Emi_Version_Id": str(number), "Zustand_Art": state, **changes}


def calculation(number, state="Istzustand", **changes):
    return {**CALCULATION, "tid": f"c{number}", "LBK_Id": str(number), "Zustand_Art": state, **changes}


def in_calculation(number, points):
    return [{**one, "tid": f"{one['tid']}-{number}", "Ausbreitungsberechnung": str(number)} for one in points]
