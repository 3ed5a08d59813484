"""Random work on the cadastres of two communes and two road owners, over the years, against an oracle.

NOISE_CADASTRE_SEEDS=200 runs that many seeds. To repeat one, add its name: `-k "seed_17_"`.
"""

import os
import shutil

import pytest

from support.over_the_years import moves
from support.over_the_years.deliveries import check_deliveries
from support.over_the_years.properties import EarlierDay, check_view
from support.over_the_years.town import CURRENT
from support.over_the_years.world import World

SEEDS = range(int(os.environ.get("NOISE_CADASTRE_SEEDS", 4)))
MOVES = 8


@pytest.fixture(scope="module")
def beginning(tmp_path_factory):
    world = World(tmp_path_factory.mktemp("beginning"))
    with pytest.MonkeyPatch.context() as monkeypatch:
        world.set_calendar(monkeypatch)
        for cadastre in world.cadastres:
            moves.begin(moves.Turn(world, cadastre, None))
    return world


def make_a_move(world):
    """Make one move that is possible, and check that an earlier day stays. Returns the turn and its effect."""
    earlier = []

    def before_change(state, since):
        if state:
            earlier.append(EarlierDay(turn.cadastre, world.rng, state, since))

    effect = None
    while effect is None:
        (move,) = world.rng.choices(list(moves.WEIGHTS), list(moves.WEIGHTS.values()))
        # The first commune has two owners, and gets most of the work.
        turn = moves.Turn(world, world.rng.choice([world.cadastres[0], *world.cadastres]), before_change)
        effect = move(turn)
    for day in earlier:
        day.check()
    return turn, effect


def work(world):
    for number in range(1, MOVES + 1):
        turn, effect = make_a_move(world)
        view = effect if turn.oracle.has_begun(*effect) else (CURRENT, world.today)
        check_view(turn.cadastre, *view)
        if number == MOVES:
            check_view(turn.cadastre, *turn.some_view())
        check_deliveries(turn.cadastre, *view, world.rng)


@pytest.mark.parametrize("seed", SEEDS, ids="seed_{}_".format)
def test_a_cadastre_stays_right_over_the_years(beginning, tmp_path, monkeypatch, seed):
    world = beginning.copy(tmp_path, seed)
    world.set_calendar(monkeypatch)
    try:
        work(world)
    except Exception as failure:
        raise AssertionError("\n".join([f"Seed {seed}: {failure!r}", "The moves:", *world.log])) from failure
    shutil.rmtree(tmp_path)
