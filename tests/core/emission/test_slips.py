"""Warnings against slips in levels and traffic. The figures are those of the LSV and of the specifications."""

import pytest

from noise_cadastre import validate
from noise_cadastre.core import models
from noise_cadastre.core.emission.levels import estimate, k1
from noise_cadastre.core.emission.road import Road
from noise_cadastre.core.emission.traffic import flow
from support.roads import federal_dataset, federal_line, stl86
from support.zurich import VERSION, point, section, zurich_dataset

TYPICAL = {"Nt": 450.0, "P_Nt2": 10.0, "Nn": 450.0, "P_Nn2": 10.0, "Vt": 50, "Vn": 50}
SWISS10 = {a.name: 0.0 for a in models.model("zurich").classes[1].fields if a.category.isdecimal() and a.required_when}


def road(**values):
    return Road(models.model("zurich"), values)


def warned(path):
    return [
        (f.rule, f.id, f.attribute) for f in validate(path) if f.severity == "warning" and f.rule != "class-missing"
    ]


def test_450_vehicles_with_a_tenth_noisy_at_50_are_80_decibels():
    assert estimate(road(**TYPICAL), "day") == pytest.approx(80.0, abs=0.05)
    assert estimate(road(**TYPICAL, Korrekturwert_Belag="KB50_minus3", Modellkorrektur_Tag=1), "day") == pytest.approx(
        78.0, abs=0.05
    )
    # A tenth of the traffic is 10 dB less, and K1 takes another 10 lg(45/100).
    assert estimate(road(**{**TYPICAL, "Nt": 45.0}), "day") == pytest.approx(80.0 - 10 - 3.47, abs=0.05)
    assert estimate(road(**{**TYPICAL, "Nt": 45.0}, Faktor_K=3), "day") == pytest.approx(70.0, abs=0.05)
    assert [
        estimate(road(**{**TYPICAL, name: bad}), "day")
        for name, bad in (("Vt", None), ("Nt", 0), ("Nt", "x"), ("Vt", -5))
    ] == [None] * 4


def test_k1():
    assert [round(k1(n), 1) for n in (0, 31.5, 31.6, 50, 100, 101)] == [-5, -5, -5, -3, 0, 0]


def test_public_buses_come_on_top_and_trolleybuses_are_not_noisy():
    assert flow(road(Nt=100.0, P_Nt2=10.0, Ntc11a=6.0, Ntc11e=4.0, Ntc12e=9.0), "day")[:2] == (110, 16)
    assert flow(road(DTV=1000), "night")[:2] == pytest.approx((9, 0.45))


def test_a_level_that_is_higher_by_night(tmp_path):
    sections = [section(1, Lre_Nacht=68.5), section(2, Lre_Nacht=68.4)]
    path = zurich_dataset(tmp_path / "z.gpkg", sections=sections, points=[point(1, Lr_Nacht=66.0)])
    assert warned(path) == [("night-above-day", "s1", "Lre_Nacht"), ("night-above-day", "p1", "Lr_Nacht")]
    assert warned(federal_dataset(tmp_path / "f.gpkg", [federal_line(1, lrEnight=80.0)])) == [
        ("night-above-day", "e1", "lrEnight")
    ]


def test_daily_and_hourly_traffic_may_differ_by_a_tenth(tmp_path):
    # 16 × 500 + 8 × 125 = 9000
    hourly = {"Nt": 500.0, "Nn": 125.0}
    known = {"Strassentyp": "SS_50", "Vt": 50, "Vn": 50, "Lre_Tag": 77.0, "Lre_Nacht": 70.0}
    sections = [section(n, DTV=daily, **hourly, **known) for n, daily in enumerate((10000, 10001, 8182, 8181))]
    counted = {
        **SWISS10,
        "Ntc03_Personenwagen": 500.0,
        "Nnc03_Personenwagen": 125.0,
        **dict.fromkeys(("Nt", "Nn", "P_Nt2", "P_Nn2")),
    }
    sections += [section(n, DTV=daily, **counted, **known) for n, daily in ((4, 9000), (5, 900))]
    assert warned(zurich_dataset(tmp_path / "z.gpkg", sections=sections)) == [
        ("traffic-mismatch", f"s{n}", "DTV") for n in (1, 3, 5)
    ]
    path = federal_dataset(tmp_path / "f.gpkg", [federal_line(1)], inputdata_EStl86=[stl86(1, aDTF=688.0)])
    assert warned(path) == [("traffic-mismatch", "i1", "aDTF")]


def test_zurich_wants_the_speed_of_a_daily_traffic_and_of_lorries_at_120(tmp_path):
    daily = {**dict.fromkeys(("Nt", "Nn", "P_Nt2", "P_Nn2")), "DTV": 3000, "Strassentyp": "SS_50"}
    fast = {"Vt": 120, "Vn": 120, "Lre_Tag": 85.0, "Lre_Nacht": 72.0}
    sections = [section(1, **daily), section(2, **fast), section(3, **fast, V_LW=80, V_Bus=100)]
    assert warned(zurich_dataset(tmp_path / "z.gpkg", sections=sections)) == [
        ("speed-missing", "s1", "Vt"),
        ("lorry-speed", "s2", "V_LW"),
    ]


@pytest.mark.parametrize(
    ("count", "off", "is_reported"),
    [(10, 5.2, True), (10, -5.2, True), (10, 4.8, False), (9, 9.8, False), (9, 10.2, True)],
)
@pytest.mark.parametrize("bias", [0, -12])
def test_an_outlier_is_measured_against_its_own_model(tmp_path, count, off, is_reported, bias):
    def level(number, day, **more):
        return section(number, **TYPICAL, Lre_Tag=day, Lre_Nacht=min(day, 80 + bias) - 20 * bool(more), **more)

    sections = [section(n, **TYPICAL, Lre_Tag=80.0 + bias + off * (n == 0), Lre_Nacht=60.0) for n in range(count)]
    sections += [
        level(50, 95.0, Strassenbahn="Ja_auf_der_Strasse_und_eingerechnet"),
        level(51, 0.0, Tunnel="Ja") | {"Lre_Nacht": 0.0},
    ]
    # Another model, 8 dB louder throughout
    sections += [section(60 + n, **TYPICAL, Lre_Tag=88.0, Lre_Nacht=88.0, Version_Emission="2") for n in range(20)]
    versions = [VERSION, {**VERSION, "tid": "v2", "Emi_Version_Id": "2", "Emissionsmodell": "sonROAD18"}]
    path = zurich_dataset(tmp_path / "z.gpkg", versions, sections)
    assert warned(path) == [("emission-outlier", "s0", "Lre_Tag")] * is_reported


def test_a_federal_outlier_names_its_estimate(tmp_path):
    lines = [federal_line(n, lrEday=57.0 if n == 3 else 77.0) | {"lrEnight": 55.0} for n in range(12)]
    path = federal_dataset(tmp_path / "f.gpkg", lines, inputdata_EStl86=[stl86(n) for n in range(12)])
    (finding,) = validate(path)
    assert (
        finding.message
        == "streetemission 3: The emission level (day) is 57 dB, but the estimate from the traffic is 77 dB."
    )
