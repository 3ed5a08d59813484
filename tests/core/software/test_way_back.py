"""Levels from stand-ins for the noise software, in the layouts of its manuals."""

import pytest

from noise_cadastre import (
    InputError,
    convert,
    export_for_software,
    facade_points,
    load_layer,
    load_results,
    maxima,
    undo,
    update,
    validate,
)
from noise_cadastre.core.dataset.store import Dataset
from noise_cadastre.core.results.status import status_of
from support.cadastres import POINTS, by_tid, cadastre, dump, edit, house, logged
from support.datasets import rows
from support.roads import SECTIONS
from support.states import calculation, in_calculation
from support.zurich import EAST, NORTH, at, box, line, point, section, write_layer, zurich_dataset

EMPTY = {"Lr_Tag": None, "Lr_Nacht": None}
ROAD = section(1, Linie=line((-5000, 0), (5000, 0)), Lre_Tag=77.0, Lre_Nacht=67.0)
"""67 and 57 dB at the points, which are 10 m away."""


@pytest.fixture
def path(tmp_path):
    points = [point(n, Punkt=at(10 * n, 10), **EMPTY) for n in (1, 2, 3, 4)]
    return zurich_dataset(tmp_path / "a.gpkg", sections=[ROAD], points=points)


def table(folder, text):
    (folder / "results.csv").write_text(text.replace(" ", "\n"), encoding="utf-8")
    return folder / "results.csv"


def stored(path):
    return [(row.get("Lr_Tag"), row.get("Lr_Nacht")) for row in rows(path, POINTS) if "work_derived_from" not in row]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Bezeichnung;Lr_Tag;Lr_Nacht 2;62,04;52,05 1;61;51", {}),
        (
            "ID;STW;FAC_NR;LP1;LP2;LP3;LP4 1;0;7;51;61;-88;-88 2;0;8;52.1;62;-88;-88",
            {"day_field": "LP2", "night_field": "lp1"},
        ),
        ("id_pt,Lday,Lnight 1.0,61,51 2.0,62,52.1", {}),
        ("IDRECEIVER,PERIOD,LAEQ 1,D,61 2,D,62 1,E,70 1,N,51 2,N,52.1 2,DEN,71", {}),
    ],
)
def test_each_layout(path, tmp_path, text, options):
    log = logged(load_results, path, None, table(tmp_path, text), of_points=True, **options)
    assert stored(path) == [(61, 51), (62, 52.1), (None, None), (None, None)]
    assert ("not Swiss rating levels" in log) == text.lower().startswith(("id_pt", "idrec"))
    assert "Without a level in these results: 2, such as 3, 4." in log


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("ID;LP1;LP2 1;61;51", "say which column has the levels by day"),
        ("ID;Lr_Tag;Lr_Tag;Lr_Nacht 1;61;62;51", "say which column"),
        ("a;b;Lr_Tag;Lr_Nacht 1;2;61;51 2;1;62;52", "several columns could hold the ids: a, b"),
        ("ID;Lr_Tag;Lr_Nacht 77;61;51", "no column with ids of this cadastre"),
        ("ID;Tag;Nacht 1;61;51", "fits both the points and the sections"),
        ("ID;Lr_Tag;Lr_Nacht", "no"),
    ],
)
def test_nothing_is_guessed(path, tmp_path, text, cause):
    before = dump(path)
    with pytest.raises(InputError, match=cause):
        load_results(path, None, table(tmp_path, text))
    assert dump(path) == before


def test_what_is_no_level_is_counted_and_what_is_wrong_is_named(path, tmp_path):
    text = "Nr;Lr_Tag;Lr_Nacht 1;-88;-99 2;658;50 3;laut;50 4;60;50 4;61;50 9;60;50 2;658;50"
    log = logged(load_results, path, None, table(tmp_path, text), id_field="Nr")
    assert stored(path) == [(None, None)] * 4
    for expected in (
        "are not stored (count: 2)",
        "Row 3: A level is above 100",
        "Row 4: Lr_Tag",
        "Row 5: Several",
        "Row 7: It matches nothing",
    ):
        assert expected in log


def test_a_preview_says_the_same_and_writes_nothing(path, tmp_path):
    before, results = path.read_bytes(), table(tmp_path, "ID;Lr_Tag;Lr_Nacht 1;73;63 2;73.1;50 3;50;60")
    log = logged(load_results, path, None, results, preview=True)
    assert path.read_bytes() == before
    assert "Matched by id: 3. By position: 0. New points: 0. Rows not taken: 0." in log
    assert "free field of this cadastre's roads: 1, such as 2. Roads of other owners can explain that." in log
    assert "Louder by night than by day: 1, such as 3." in log
    assert [one[:2] for one in load_results(path, None, results).suspects] == [
        ("4", "It got no level."),
        ("3", "It is louder by night than by day."),
        ("2", "It is more than 6 dB above the free field."),
    ]
    assert "seem to be swapped" in logged(
        load_results, path, None, results, day_field="Lr_Nacht", night_field="Lr_Tag", preview=True
    )


def test_row_numbers_that_look_like_our_ids_do_not_win_over_positions(path, tmp_path):
    features = [
        (f"POINT Z ({EAST + 10 * (5 - n) + 0.1} {NORTH + 10} 400.5)", {"nr": n, "Lr_Tag": 60.0 + n, "Lr_Nacht": 50.0})
        for n in (1, 2, 3, 4)
    ]
    outcome = load_results(path, None, write_layer(tmp_path / "r.gpkg", features))
    assert ((outcome.by_id, outcome.by_position, outcome.added), [day for day, _ in stored(path)]) == (
        (0, 4, 0),
        [64, 63, 62, 61],
    )


@pytest.mark.parametrize(("column", "heights"), [("z", (402.5, 405.3)), ("z", (2.5, 5.3)), ("STW", (0, 1))])
def test_the_softwares_own_points_get_their_building_and_floor(tmp_path, column, heights):
    path = zurich_dataset(tmp_path / "a.gpkg", sections=[ROAD])
    houses = write_layer(tmp_path / "b.gpkg", [(box(0, 10, 4, 14), {"EGID": 7, "Adresse": "Weg 1"})])
    facade_points(path, None, houses, ground=400, height=6, address_field="Adresse")
    lines = [f"{EAST + x};{NORTH + y};{z};{60 + n};50" for x, y in ((2, 9.9), (0.5, 9)) for n, z in enumerate(heights)]
    outcome = load_results(path, None, table(tmp_path, " ".join([f"x;y;{column};Lr_Tag;Lr_Nacht", *lines])))
    assert (outcome.by_position, outcome.added, outcome.rejected) == (2, 2, [])
    found = [row for row in rows(path, POINTS) if "Lr_Tag" in row]
    assert [
        (r["EGID"], r["Adresse"], r["Stockwerk"], r["Lr_Tag"], r["work_facade"], r["geometry"][-6:]) for r in found
    ] == [
        (7, "Weg 1", "EG", 60, 1, "402.5)"),
        (7, "Weg 1", "1. OG", 61, 1, "405.3)"),
    ] * 2
    again = load_results(path, None, tmp_path / "results.csv")
    assert (again.by_position, again.added) == (4, 0)


def test_a_point_without_a_height_does_not_choose_among_floors(tmp_path):
    path = zurich_dataset(
        tmp_path / "a.gpkg", points=[*house(1, 10, (50.0, 40.0), (51.0, 41.0)), *house(2, 50, (52.0, 42.0))]
    )
    text = f"x;y;Lr_Tag;Lr_Nacht {EAST + 10};{NORTH + 10};60;50 {EAST + 50};{NORTH + 10};61;51"
    assert load_results(path, None, table(tmp_path, text)).rejected == [(2, "Its height is not known.")]
    assert stored(path) == [(50, 40), (51, 41), (61, 51)]


def test_emission_levels_and_only_those_of_the_state_that_is_meant(tmp_path):
    points = [point(1, **EMPTY), *in_calculation(2, [point(1, **EMPTY)])]
    path = zurich_dataset(
        tmp_path / "a.gpkg",
        sections=[ROAD],
        calculations=[calculation(1), calculation(2, "Planungshorizont")],
        points=points,
    )
    load_results(path, None, table(tmp_path, "Strecke;Lre_Tag;Lre_Nacht 1;80.26;0"))
    assert [(row["Lre_Tag"], row["Lre_Nacht"]) for row in rows(path, SECTIONS)] == [(80.3, 0)]
    load_results(path, None, table(tmp_path, "ID;Lr_Tag;Lr_Nacht 1;60;50"), parent="2")
    assert stored(path) == [(None, None), (60, 50)]


def to_recalculate(path, folder):
    with Dataset.open(path) as dataset:
        count = status_of(dataset).to_recalculate
    if not count:
        return []
    export_for_software(path, folder / "again.gpkg", only_outdated=True)
    found = [row["id"] for row in rows(folder / "again.gpkg", "receivers")]
    assert len(found) == count
    return found


@pytest.mark.parametrize(
    ("cls", "tid", "change", "expected"),
    [
        (SECTIONS, "s1", {"Nt": 900.0}, ["1", "2"]),
        (SECTIONS, "s2", {"Lre_Tag": 70.0}, ["3"]),
        (SECTIONS, "s2", {}, ["3"]),
        (SECTIONS, "s1", {"Strassenname": "Neu"}, []),
        ("Laermschutzwand_Linie", "w", {"Links_Reflexionsverlust": 8.0}, ["3"]),
        ("Laermschutzwand_Linie", "w", {"Gueltig_bis": "2020-01-01"}, ["3"]),
    ],
)
def test_points_near_a_change_need_a_new_calculation(tmp_path, cls, tid, change, expected):
    sections = [section(1, Linie=line((0, 0), (100, 0))), section(2, Linie=line((3000, 0), (3100, 0)))]
    points = [point(n, Punkt=at(x, 10), **EMPTY) for n, x in enumerate((10, 90, 3050), 1)]
    wall = {"tid": "w", "Linie": line((3000, 5), (3100, 5))}
    path = zurich_dataset(tmp_path / "a.gpkg", sections=sections, points=points, Laermschutzwand_Linie=[wall])
    load_results(path, None, table(tmp_path, "ID;Lr_Tag;Lr_Nacht 1;60;50 2;60;50 3;60;50"))
    assert to_recalculate(path, tmp_path) == []
    edit(path, tid, cls, **change)
    assert to_recalculate(path, tmp_path) == expected
    for done, name in enumerate(expected, 1):
        load_layer(
            path, None, table(tmp_path, f"Ermittlung_Punkt_Id;Lr_Tag;Lr_Nacht {name};61;51"), POINTS, update=True
        )
        assert to_recalculate(path, tmp_path) == expected[done:]
    if expected:
        undo(path)
        assert to_recalculate(path, tmp_path) == expected[-1:]


@pytest.fixture
def block(tmp_path):
    """Two stacks on the south facade and one on the east, of two floors each. Its points know no facade."""
    stacks = {1: (2, 9.9, 60, 62), 2: (8, 9.9, 63, 61), 3: (10.1, 15, 55, 54)}
    points = [
        point(
            10 * n + floor,
            Punkt=at(x, y, 402 + 3 * floor),
            Lr_Tag=float(day),
            Lr_Nacht=45.0,
            EGID=1,
            Stockwerk=f"{floor}. OG",
        )
        for n, (x, y, *days) in stacks.items()
        for floor, day in enumerate(days)
    ]
    path = cadastre(tmp_path, [*points, point(99, Punkt=at(80, 10), Ermittlungsort="Freifeldpunkt")])
    update(path, {"BUILDINGS": write_layer(tmp_path / "b.gpkg", [(box(0, 10, 10, 20), {"EGID": 1})])})
    return path


LOUDEST = {"facade": ["p20", "p30"], "floor": ["p11", "p20"], "vertical": ["p11", "p20", "p30"]}


def test_the_maxima_follow_the_levels(block):
    def marked():
        return {
            kind: [tid for tid, row in by_tid(block).items() if row.get(f"work_max_{kind}") and "-" not in tid]
            for kind in LOUDEST
        }

    maxima(block)
    assert marked() == LOUDEST
    edit(block, "p10", Lr_Tag=64.0)
    update(block)
    assert marked() == {"facade": ["p10", "p30"], "floor": ["p10", "p11"], "vertical": ["p10", "p20", "p30"]}


@pytest.mark.parametrize(
    ("kind", "code"), [("facade", "Fassaden_Maximum"), ("floor", "Etagen_Maximum"), ("vertical", "Vertikales_Maximum")]
)
def test_a_delivery_of_one_kind(block, tmp_path, kind, code):
    before = block.read_bytes()
    convert(block, tmp_path / "out.gdb", points=kind)
    delivered = {row["tid"]: row["Ermittlungsort"] for row in rows(tmp_path / "out.gdb", POINTS)}
    assert delivered == {**dict.fromkeys(LOUDEST[kind], code), "p99": "Freifeldpunkt"}
    assert [f.message for f in validate(tmp_path / "out.gdb") if f.severity == "error"] == []
    assert block.read_bytes() == before


def test_the_confederation_gets_one_kind_too(run, block, tmp_path):
    given = {"MODEL": 0, "PROPAGATION_MODEL": "ISO", "SIGNALLED_SPEED": 1, "POINTS": 1, "LOAD": False}
    run("convertmodel", INPUT=block, OUTPUT=tmp_path / "ch.gdb", **given)
    assert [row["ID_pod"] for row in rows(tmp_path / "ch.gdb", "pointofdetermination")] == ["20", "30", "99"]
    convert(block, tmp_path / "zh.gdb", points="dominant")
    assert len(rows(tmp_path / "zh.gdb", POINTS)) == 3 + 1 + 1
    with pytest.raises(InputError, match="just one kind"):
        convert(block, tmp_path / "copy.gpkg", points="facade")
