"""Finds for each section the line of another layer that is the same road, although it is drawn elsewhere.

A section is sampled along its course. A sample belongs to the nearest line that runs its way, unless another line
or another section could as well be meant. What is not clear for most of a section is doubtful.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..geometry.segments import Segments
from ..runtime.job import Job
from ..runtime.language import mark
from .courses import Course

_SPACING, _LEAST_SAMPLES = 8.0, 5
_PARALLEL = math.cos(math.radians(30))
_CLEAR, _TRACE = 0.7, 0.3
"""Shares of a section's samples: from which a match holds, and below which there is none."""
_CHUNK = 50_000
_NO_DOUBT, _ONE_MORE_LINE, _MORE_LINES, _RIVAL_SECTION = range(4)
TWO_LINES = mark("Two lines run beside it, perhaps one for each direction.")
RIVAL = mark("Another section runs beside the same line.")
CHANGES = mark("The traffic changes along it. Split it there.")
PARTLY = mark("A line runs beside only a part of it.")


class Pair(NamedTuple):
    first: int
    second: int
    is_opposed: bool


class _Sample(NamedTuple):
    line: int
    """-1 for none."""
    second: int
    """The line that competes with it."""
    doubt: int
    is_opposed: int
    """Whether those two run against each other."""


class Match(NamedTuple):
    lines: list[int]
    """The one that fits, or the candidates."""
    doubt: str = ""
    pair: Pair | None = None
    """With the doubt TWO_LINES, if it is the same two all along."""


def _about_as_near(nearest: Any) -> Any:
    return 1.5 * nearest + 2


def match_lines(
    sections: Sequence[Course],
    lines: Sequence[Course],
    kinds: Sequence[int],
    distance: float,
    job: Job,
    by_direction: bool = False,
) -> list[Match]:
    """Find the line of each section. Lines of one kind have the same values.

    `by_direction` says that the layer has a line for each direction of travel.
    """
    ours, theirs = Segments(sections, distance), Segments(lines, distance)
    owner, places, headings = ours.samples(_SPACING, _LEAST_SAMPLES)
    kind_of = np.array([*kinds, -1])
    verdicts = np.zeros((len(owner), len(_Sample._fields)), int)
    for start in range(0, len(owner), _CHUNK):
        part = slice(start, start + _CHUNK)
        verdicts[part] = _sample_verdicts(
            ours, theirs, kind_of, owner[part], places[part], headings[part], by_direction
        )
        job.advance(start / len(owner))
    limits = np.searchsorted(owner, np.arange(len(sections) + 1))
    return [_verdict(list(map(_Sample._make, verdicts[a:b].tolist())), kinds) for a, b in zip(limits, limits[1:])]


def _beside(segments: Segments, places: Any, headings: Any) -> tuple[Any, ...]:
    """By place and then by distance: the place, the line, the distance, the foot, and the cosine between the two."""
    at, segment, gap, foot, is_abreast = segments.near(places)
    cosine = (segments.headings[segment] * headings[at]).sum(axis=1)
    kept = np.flatnonzero(np.abs(cosine) >= _PARALLEL)
    kept = kept[np.lexsort((gap[kept], at[kept]))]
    return at[kept], segments.owner[segment[kept]], gap[kept], foot[kept], cosine[kept], is_abreast[kept]


def _gap_to_sections(ours: Segments, places: Any) -> Any:
    at, _, gap, _, _ = ours.near(places)
    least = np.full(len(places), np.inf)
    np.minimum.at(least, at, gap)
    return least


def _sample_verdicts(
    ours: Segments, theirs: Segments, kind_of: Any, owner: Any, places: Any, headings: Any, by_direction: bool
) -> Any:
    """Judge each sample. The array has a row for each, with the fields of `_Sample`."""
    line, second = np.full(len(places), -1), np.full(len(places), -1)
    doubt, opposed = np.full(len(places), _NO_DOUBT), np.zeros(len(places), int)
    at, candidate, gap, foot, cosine, is_abreast = _beside(theirs, places, headings)
    at, candidate, gap, foot, cosine = (array[is_abreast] for array in (at, candidate, gap, foot, cosine))
    found, first = np.unique(at, return_index=True)
    best = first[np.searchsorted(found, at)]
    line[found] = candidate[first]

    is_alike, is_opposed = kind_of[candidate] == kind_of[candidate[best]], cosine * cosine[best] < 0
    is_near = gap <= _about_as_near(gap[best])
    # The other direction may be drawn farther off. It counts, unless it is nearer to some other stretch of road.
    is_far_side = is_opposed & ~is_near & (is_alike | by_direction)
    is_far_side[is_far_side] = _gap_to_sections(ours, foot[is_far_side]) > gap[is_far_side] - 0.5
    competes = (candidate != candidate[best]) & (is_opposed | ~is_alike) & (is_near | is_far_side)
    second[at[competes]], opposed[at[competes]] = candidate[competes], is_opposed[competes]
    doubt[at[competes]] = _ONE_MORE_LINE
    is_like_second = (kind_of[candidate] == kind_of[second[at]]) & (is_opposed == opposed[at])
    doubt[at[competes & ~is_like_second]] = _MORE_LINES

    back, section, back_gap, _, _, is_abreast = _beside(ours, foot[first], headings[found])
    is_rival = is_abreast & (section != owner[found][back])
    doubt[found[back[is_rival & (back_gap <= _about_as_near(gap[first][back]))]]] = _RIVAL_SECTION
    # A side road does not claim the line that plainly belongs to the main road.
    line[found[back[is_rival & (_about_as_near(back_gap) < gap[first][back])]]] = -1
    return np.column_stack([line, second, doubt, opposed])


def _prevailing(keys: Sequence[Hashable], samples: int) -> tuple[int | None, int]:
    """Find the position of a key that holds for the whole section, if any does, and count the other keys."""
    if not keys:
        return None, 0
    key, count = Counter(keys).most_common(1)[0]
    others = len(keys) - count
    # A shifted node takes a sample at an end; more than that is a stretch with other traffic.
    return (keys.index(key) if count >= _CLEAR * samples and others <= 2 else None), others


def _pair(samples: list[_Sample], kinds: Sequence[int]) -> Pair | None:
    paired = [sample for sample in samples if sample.line >= 0 and sample.doubt == _ONE_MORE_LINE]
    keys = [(frozenset((kinds[sample.line], kinds[sample.second])), sample.is_opposed) for sample in paired]
    at, _ = _prevailing(keys, len(samples))
    return None if at is None else Pair(paired[at].line, paired[at].second, bool(paired[at].is_opposed))


def _verdict(samples: list[_Sample], kinds: Sequence[int]) -> Match:
    found = [sample.line for sample in samples if sample.line >= 0]
    if len(found) < _TRACE * len(samples) or not found:
        return Match([])
    clear = [sample.line for sample in samples if sample.line >= 0 and sample.doubt == _NO_DOUBT]
    at, others = _prevailing([kinds[line] for line in clear], len(samples))
    if at is not None:
        return Match([clear[at]])
    seconds = [sample.second for sample in samples if sample.second >= 0]
    doubts = Counter(sample.doubt for sample in samples)
    reasons = {
        TWO_LINES: doubts[_ONE_MORE_LINE] + doubts[_MORE_LINES],
        RIVAL: doubts[_RIVAL_SECTION],
        CHANGES: others,
        PARTLY: len(samples) - len(found),
    }
    return Match(list(dict.fromkeys([*found, *seconds])), max(reasons, key=reasons.__getitem__), _pair(samples, kinds))
