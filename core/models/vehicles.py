"""The vehicle categories of sonROAD18, which both Swiss models count."""

from __future__ import annotations

from string import ascii_lowercase

SWISS10 = tuple(str(number) for number in range(1, 11))

CATEGORIES = {
    "1": "Buses",
    "1e": "Hybrid and electric buses",
    "2": "Motorcycles",
    "2e": "Electric motorcycles",
    "3": "Cars",
    "3h": "Hybrid cars",
    "3e": "Electric cars",
    "4": "Cars with trailer",
    "5": "Vans",
    "6": "Vans with trailer",
    "7": "Vans with semi-trailer",
    "8": "Lorries",
    "8e": "Electric lorries",
    "9": "Lorries with trailer",
    "10": "Articulated lorries",
    "11": "Public buses",
    "11a": "Diesel standard buses",
    "11b": "Diesel articulated buses",
    "11c": "Gas buses",
    "11d": "Hybrid public buses",
    "11e": "Articulated trolleybuses",
    "11f": "Bi-articulated trolleybuses",
    "11g": "Battery buses",
    "11ga": "SOR EBN 8 midibuses",
    "11gb": "Volvo 7900 EH buses",
    "11gc": "Caetano electric buses",
    "11gd": "Swisstrolley+ buses",
    "12": "Trams",
    "12a": "Tram Combino Bern",
    "12b": "Tram Combino Basel",
    "12c": "Tram Tango Basel",
    "12d": "Tram Flexity Basel",
    "12e": "Tram Cobra Zürich",
    "12f": "Tram 2000 Zürich",
    "12g": "Tram Flexity Zürich",
    "12h": "Forchbahn",
    "12i": "Tram type 12i",  # no specification at hand names it
    "13": "Tractors",
    "13a": "Tractors with loaded trailer",
    "13e": "Agricultural machines",
}


def main_category(category: str) -> str:
    return category.rstrip(ascii_lowercase)
