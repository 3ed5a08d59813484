"""The one piece of value parsing that every reader shares."""

import pytest

from noise_cadastre.core.formats.values import Unfit, as_id, lenient
from noise_cadastre.core.models.federal.codelists import PAVEMENT
from noise_cadastre.core.models.types import Boolean, Date, Number
from noise_cadastre.core.models.zurich.codelists import BARRIER_TYPE, YES_NO

LEVEL, DAILY, METRES = Number(0, 120, 1), Number(0, 1_000_000), Number(decimals=None)


@pytest.mark.parametrize(
    ("kind", "spellings", "value"),
    [
        (
            METRES,
            ["2'600'000.5", "2’600’000,5", "2 600 000,5", "2.600.000,5", "2,600,000.5", " 2600000.5 ", 2600000.5],
            2600000.5,
        ),
        (LEVEL, ["65,800", "65.800", "65,8", "6.58e1"], 65.8),
        (DAILY, ["12'000", "12000.0", 12000.0], 12000),
        (Number(-20, 20, 1), ["−3", "-3,0"], -3),
        (
            Date(),
            [
                "25.10.2019",
                "2019-10-25",
                "2019/10/25",
                "25/10/2019",
                "10/25/2019",
                43763,
                "43763.0",
                "20191025",
                "2019-10-25T00:00:00Z",
            ],
            "2019-10-25",
        ),
        (Boolean(), ["ja", "OUI", "sì", "1", 1, 1.0, "true", "WAHR", True], 1),
        (Boolean(), ["Nein", "non", "0", 0, "FALSE"], 0),
        (YES_NO, ["ja ", "oui", 1, "true", "yes"], "Ja"),
        (BARRIER_TYPE, ["wall", "WALL", "embankment"], "Wall"),
        (BARRIER_TYPE, ["Stützmauer", "stuetzmauer", "Stu\u0308tzmauer"], "Stuetzmauer"),
        (PAVEMENT, ["KB50_-1dB", "kb50 -1 db", 11001, "11001.0"], "k11w1"),
        (PAVEMENT, ["KB50_+1dB"], "k11w12"),
        (LEVEL, ["", "  ", None], None),
    ],
)
def test_spellings(kind, spellings, value):
    assert [lenient(kind)(spelling) for spelling in spellings] == [value] * len(spellings)


@pytest.mark.parametrize(
    ("kind", "written", "problem"),
    [
        (DAILY, "1,234", "ambiguous"),
        (DAILY, "1.234", "ambiguous"),
        (Date(), "01/02/2024", "ambiguous"),
        (Date(), "25.10.19", "ambiguous"),
        (Date(), "30.02.2019", "type"),
        (Date(), "2019-10-24T22:00:00Z", "type"),
        (LEVEL, "6'5", "type"),
        (LEVEL, "nan", "type"),
        (LEVEL, "65 dB", "type"),
        (Boolean(), "2", "type"),
        (DAILY, 12.5, "rounded"),
    ],
)
def test_what_is_not_certain_is_not_guessed(kind, written, problem):
    with pytest.raises(Unfit) as raised:
        lenient(kind)(written)
    assert raised.value.problem == problem


def test_ids():
    assert [as_id(written) for written in (457.0, "457.0", " 457 ", "457.10", "007")] == [
        "457",
        "457",
        "457",
        "457.10",
        "007",
    ]
