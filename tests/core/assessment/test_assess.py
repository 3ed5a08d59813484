"""The limit-value classes against LSV annex 3, and the sensitivity level from zones."""

import pytest
from qgis.core import QgsProcessingException

from noise_cadastre import InputError, Job, convert
from noise_cadastre.core.assessment.assess import assess
from noise_cadastre.core.assessment.sensitivity import read_level
from support.datasets import rows, write_dataset
from support.zurich import at, box, point, write_layer, zurich_dataset

# Planning value, immission limit, alarm value: (day, night)
ANNEX_3 = {
    "I": ((50, 40), (55, 45), (65, 60)),
    "II": ((55, 45), (60, 50), (70, 65)),
    "III": ((60, 50), (65, 55), (70, 65)),
    "IV": ((65, 55), (70, 60), (75, 70)),
}
X_OF = {"I": 5, "II": 15, "III": 25, "IV": 35}
ZURICH = (
    "Planungswert_eingehalten",
    "Planungswert_ueberschritten",
    "Immissionsgrenzwert_ueberschritten",
    "Alarmwert_ueberschritten",
)
FEDERAL = ("k8w5", "k8w4", "k8w2", "k8w1")


@pytest.fixture
def zones(tmp_path):
    return write_layer(
        tmp_path / "zones.gpkg", [(box(x - 5, 0, x + 5, 100), {"es": level}) for level, x in X_OF.items()]
    )


def around_each_limit(level, period, bonus):
    """At each limit and 0.1 dB to either side: the rating level, and how many of the three limits it counts against."""
    planning, limit, alarm = (pair[period] for pair in ANNEX_3[level])
    if bonus and level != "IV":
        planning, limit = planning + 5, limit + 5
    for value in (planning, limit, alarm):
        for tenths in (value * 10 - 1, value * 10, value * 10 + 1):
            reached = 3 if tenths >= alarm * 10 else (tenths > planning * 10) + (tenths > limit * 10)
            yield tenths / 10, reached, round(tenths / 10 - limit, 1)


@pytest.mark.parametrize(("use", "bonus"), [("k4w1", True), ("k4w2", False), ("k4w3", False)])
def test_federal_classes_at_every_limit(tmp_path, zones, use, bonus):
    cases = [
        (level, period, *case)
        for level in ANNEX_3
        for period in (0, 1)
        for case in around_each_limit(level, period, bonus)
    ]
    points = [
        {"tid": f"p{n}", "geometry_pod": at(X_OF[level], 10), "commercial_use": use}
        | dict(zip(("Lr_day", "Lr_night")[:: -1 if period else 1], (value, 20.0)))
        for n, (level, period, value, *_) in enumerate(cases)
    ]
    assess(
        write_dataset(tmp_path / "a.gpkg", "federal", {"pointofdetermination": points}),
        tmp_path / "b.gpkg",
        zones,
        "es",
    )
    for (level, period, value, reached, exceedance), row in zip(
        cases, rows(tmp_path / "b.gpkg", "pointofdetermination")
    ):
        classes = (row["day_exposure_limit_value"], row["night_exposure_limit_value"])[:: -1 if period else 1]
        assert (classes, row["work_es"], row["work_exceedance"]) == ((FEDERAL[reached], "k8w5"), level, exceedance), (
            period,
            value,
        )


@pytest.mark.parametrize("at_night", [False, True])
@pytest.mark.parametrize(
    ("use", "bonus", "business"),
    [
        ("Wohnen", False, False),
        ("keine_Angaben", False, False),
        (None, False, False),
        ("Betriebsraum_mit_Bonus", True, True),
        ("Betriebsraum_ohne_Bonus", False, True),
    ],
)
def test_zurich_classes_at_every_limit(tmp_path, zones, use, bonus, business, at_night):
    cases = [
        (level, period, *case)
        for level in ANNEX_3
        for period in (0, 1)
        for case in around_each_limit(level, period, bonus)
    ]
    points = [
        point(
            n,
            Punkt=at(X_OF[level], 10),
            Nutzung=use,
            **dict(zip(("Lr_Tag", "Lr_Nacht")[:: -1 if period else 1], (value, 20.0))),
        )
        for n, (level, period, value, *_) in enumerate(cases)
    ]
    assess(
        zurich_dataset(tmp_path / "a.gpkg", points=points), tmp_path / "b.gpkg", zones, "es", business_at_night=at_night
    )
    expected = [ZURICH[0 if period and business and not at_night else reached] for _, period, _, reached, _ in cases]
    assert [row["Belastungsgrenzwert"] for row in rows(tmp_path / "b.gpkg", "Ermittlung_Punkt")] == expected


def assessed(run, tmp_path, zones, points, **options):
    results = run(
        "assess",
        INPUT=zurich_dataset(tmp_path / "a.gpkg", points=points),
        ZONES=zones,
        ZONE_FIELD="es",
        OUTPUT=tmp_path / "b.gpkg",
        LOAD=False,
        **options,
    )
    return rows(tmp_path / "b.gpkg", "Ermittlung_Punkt"), results["log"]


def test_the_specifications_examples(run, tmp_path, zones):
    """Level III lets a business have 70 dB by day, which is the alarm value itself."""
    points = [
        point(1, Punkt=at(25, 10)),
        point(2, Punkt=at(25, 10), Lr_TagNacht=50.0, Nutzung="nicht_laermempfindlich"),
        point(3, Punkt=at(25, 10), Lr_Tag=70.0, Nutzung="Betriebsraum_mit_Bonus"),
        point(4, Punkt=at(25, 10), Lr_Nacht=None),
    ]
    found, log = assessed(run, tmp_path, zones, points)
    assert [(row["Belastungsgrenzwert"], row.get("Lr_TagNacht"), row.get("work_exceedance")) for row in found[:2]] == [
        ("Immissionsgrenzwert_ueberschritten", 66.8, 3.4),
        ("nicht_laermempfindlich", 50.0, None),
    ]
    assert [row["Belastungsgrenzwert"] for row in found[2:]] == ["Alarmwert_ueberschritten", "Nicht_berechnet"]
    assert "compared with the limit values at 0.1 dB" in log
    assert "as a level is missing (count: 1)" in log


def test_whole_decibels(run, tmp_path, zones):
    points = [
        point(n, Punkt=at(15, 10), Lr_Tag=level, Lr_Nacht=20.0) for n, level in enumerate((60.4, 60.5, 69.4, 69.5))
    ]
    found, log = assessed(run, tmp_path, zones, points, WHOLE_DECIBELS=True)
    assert [row["Belastungsgrenzwert"] for row in found] == [ZURICH[1], ZURICH[2], ZURICH[2], ZURICH[3]]
    assert "rounded to whole decibels" in log


def test_overlaps_borders_gaps_and_unreadable_levels(run, tmp_path):
    areas = [
        (box(0, 0, 20, 20), "ES III"),
        (box(10, 0, 30, 20), "DS II"),
        (box(30, 0, 40, 20), "4"),
        (box(50, 0, 60, 20), "II/III"),
    ]
    zones = write_layer(tmp_path / "zones.gpkg", [(wkt, {"es": level}) for wkt, level in areas])
    points = [point(x) for x in (5, 15, 30, 35, 45, 55)]
    found, log = assessed(run, tmp_path, zones, points)
    assert [row.get("work_es") for row in found] == ["III", "II", "II", "IV", None, None]
    assert [row["Belastungsgrenzwert"] for row in found[4:]] == ["Nicht_berechnet"] * 2
    assert "'II/III' (1)" in log
    assert "Points in no zone, which have no class by the limit values (count: 2)" in log

    found, log = assessed(run, tmp_path, zones, points, FALLBACK_LEVEL=2)
    assert (found[4]["work_es"], found[4]["Belastungsgrenzwert"]) == ("III", ZURICH[2])
    assert "given the fallback level (count: 2)" in log


def test_federal_points_in_no_zone_and_the_planning_value(tmp_path, zones):
    points = [
        {"tid": f"p{x}", "geometry_pod": at(x, 10), "Lr_day": 58.0, "Lr_night": 40.0, "commercial_use": "k4w2"}
        for x in (15, 99)
    ]
    dataset = write_dataset(tmp_path / "a.gpkg", "federal", {"pointofdetermination": points})
    assess(dataset, tmp_path / "b.gpkg", zones, "ES", planning_value_applies=True)
    assert [row["day_exposure_limit_value"] for row in rows(tmp_path / "b.gpkg", "pointofdetermination")] == [
        "k8w3",
        "k8w6",
    ]


def test_zones_in_another_coordinate_system(tmp_path):
    zones = write_layer(tmp_path / "wgs.gpkg", [("POLYGON ((8 47, 9 47, 9 48, 8 48, 8 47))", {"es": 2})], epsg=4326)
    assess(zurich_dataset(tmp_path / "a.gpkg", points=[point(1)]), tmp_path / "b.gpkg", zones, "es")
    assert rows(tmp_path / "b.gpkg", "Ermittlung_Punkt")[0]["work_es"] == "II"


@pytest.mark.parametrize(
    "written",
    [
        "II",
        "ii",
        "2",
        2,
        2.0,
        "ES_II",
        "ES II",
        "ESII",
        "ES 2",
        "DS II",
        "GS II",
        "N681_Empfindlichkeitsstufe_II",
        "k13w3",
    ],
)
def test_spellings_of_a_level(written):
    assert read_level(written) == "II"


def test_no_level_and_unreadable_ones():
    assert [read_level(text) for text in ("N686_keine_Empfindlichkeitsstufe", "keine_ES", "pas de DS", None)] == [
        ""
    ] * 4
    assert [read_level(text) for text in ("V", "5", "N682_Empfindlichkeitsstufe_II_aufgestuft", "II+")] == [None] * 4


def test_a_wrong_field_or_model_is_refused(run, tmp_path, zones):
    dataset = zurich_dataset(tmp_path / "a.gpkg", points=[point(1)])
    with pytest.raises(InputError, match=r"has no field level\. Its fields are: es"):
        assess(dataset, tmp_path / "b.gpkg", zones, "level")
    run("newdataset", MODEL=2, OUTPUT=tmp_path / "immi.gpkg", LOAD=False)
    with pytest.raises(QgsProcessingException, match="Swiss models only"):
        run("assess", INPUT=tmp_path / "immi.gpkg", ZONES=zones, ZONE_FIELD="es", OUTPUT=tmp_path / "b.gpkg")


@pytest.mark.parametrize("name", ["out.gdb", "out", "out.xtf"])
def test_deliveries_leave_the_working_columns_out(tmp_path, zones, name):
    assess(zurich_dataset(tmp_path / "a.gpkg", points=[point(15)]), tmp_path / "b.gpkg", zones, "es")
    convert(tmp_path / "b.gpkg", tmp_path / name, job=(job := Job()))
    convert(tmp_path / name, tmp_path / "c.gpkg")
    assert not [column for column in rows(tmp_path / "c.gpkg", "Ermittlung_Punkt")[0] if column.startswith("work")]
    assert "Ermittlung_Punkt.work_es: a working column, which deliveries leave out (count: 1)" in job.messages
