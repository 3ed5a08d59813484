"""Finds for each section the line of another layer that is the same road, although it is drawn elsewhere.

A section is sampled along its course. A sample belongs to the nearest line that runs its way, unless another line
or another section could as well be meant. What is not clear for most of a section is doubtful.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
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
TWO_LINES = mark("Two lines run beside it, perhaps one for each direction.")
RIVAL = mark("Another section runs beside the same line.")
CHANGES = mark("The traffic changes along it. Split it there.")
PARTLY = mark("A line runs beside only a part of it.")


class Match(NamedTuple):
    lines: list[int]
    """The one that fits, or the candidates."""
    doubt: str = ""


def _about_as_near(nearest: Any) -> Any:
    return 1.5 * nearest + 2


def match_lines(
    sections: Sequence[Course], lines: Sequence[Course], kinds: Sequence[int], distance: float, job: Job
) -> list[Match]:
    """Lines of one kind have the same values."""
    ours, theirs = Segments(sections, distance), Segments(lines, distance)
    owner, places, headings = ours.samples(_SPACING, _LEAST_SAMPLES)
    kind_of = np.array([*kinds, -1])
    line, doubt = np.full(len(owner), -1), np.zeros(len(owner), int)
    second = line.copy()
    for start in range(0, len(owner), _CHUNK):
        part = slice(start, start + _CHUNK)
        line[part], second[part], doubt[part] = _sample_verdicts(
            ours, theirs, kind_of, owner[part], places[part], headings[part]
        )
        job.advance(start / len(owner))
    limits = np.searchsorted(owner, np.arange(len(sections) + 1))
    found, seconds, doubts = (array.tolist() for array in (line, second, doubt))
    return [_verdict(found[a:b], seconds[a:b], doubts[a:b], kinds) for a, b in zip(limits, limits[1:])]


def _beside(segments: Segments, places: Any, headings: Any) -> tuple[Any, ...]:
    """By place and then by distance: the place, the line, the distance, the foot, and the cosine between the two."""
    at, segment, gap, foot, is_abreast = segments.near(places)
    cosine = (segments.headings[segment] * headings[at]).sum(axis=1)
    kept = np.flatnonzero(np.abs(cosine) >= _PARALLEL)
    kept = kept[np.lexsort((gap[kept], at[kept]))]
    return at[kept], segments.owner[segment[kept]], gap[kept], foot[kept], cosine[kept], is_abreast[kept]


def _sample_verdicts(ours: Segments, theirs: Segments, kind_of: Any, owner: Any, places: Any, headings: Any) -> Any:
    """For each sample its line, the line that competes with that, and 0, or 1 for two lines, or 2 for a rival."""
    line, second, doubt = np.full(len(places), -1), np.full(len(places), -1), np.zeros(len(places), int)
    at, candidate, gap, foot, cosine, is_abreast = _beside(theirs, places, headings)
    at, candidate, gap, foot, cosine = (array[is_abreast] for array in (at, candidate, gap, foot, cosine))
    found, first = np.unique(at, return_index=True)
    best = first[np.searchsorted(found, at)]
    line[found] = candidate[first]
    is_other = (kind_of[candidate] != kind_of[candidate[best]]) | (cosine * cosine[best] < 0)
    competes = (candidate != candidate[best]) & is_other & (gap <= _about_as_near(gap[best]))
    second[at[competes]], doubt[at[competes]] = candidate[competes], 1
    back, section, back_gap, _, _, is_abreast = _beside(ours, foot[first], headings[found])
    is_rival = is_abreast & (section != owner[found][back])
    doubt[found[back[is_rival & (back_gap <= _about_as_near(gap[first][back]))]]] = 2
    # A side road does not claim the line that plainly belongs to the main road.
    line[found[back[is_rival & (_about_as_near(back_gap) < gap[first][back])]]] = -1
    return line, second, doubt


def _verdict(lines: list[int], seconds: list[int], doubts: list[int], kinds: Sequence[int]) -> Match:
    found = [line for line in lines if line >= 0]
    if len(found) < _TRACE * len(lines) or not found:
        return Match([])
    clear = [line for line, doubt in zip(lines, doubts) if line >= 0 and not doubt]
    ranked = Counter(kinds[line] for line in clear).most_common(2)
    others = len(clear) - ranked[0][1] if ranked else 0
    # A shifted node takes a sample at an end; more than that is a stretch with other traffic.
    if ranked and ranked[0][1] >= _CLEAR * len(lines) and others <= 2:
        return Match([next(line for line in clear if kinds[line] == ranked[0][0])])
    candidates = list(dict.fromkeys(line for line in (*found, *seconds) if line >= 0))
    reasons = {TWO_LINES: doubts.count(1), RIVAL: doubts.count(2), CHANGES: others, PARTLY: len(lines) - len(found)}
    return Match(candidates, max(reasons, key=reasons.__getitem__))
