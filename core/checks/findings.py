"""A finding, and the title of each rule."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..models.declaration import Severity
from ..runtime.job import Job
from ..runtime.language import mark, tr

RULES = {
    "transfer": mark("The transfer is not written as INTERLIS demands"),
    "unknown-class": mark("Class that the model does not have"),
    "unknown-attribute": mark("Attribute that the model does not have"),
    "repeated-attribute": mark("Attribute given more than once"),
    "tid": mark("Object id missing or malformed"),
    "tid-unique": mark("Object id used more than once"),
    "mandatory": mark("Mandatory value missing"),
    "type": mark("Value of the wrong type"),
    "range": mark("Value out of range"),
    "plausible": mark("Value outside the expected range"),
    "unit": mark("Unit missing or not known"),
    "pattern": mark("Text of the wrong form"),
    "decimals": mark("More decimals than the model has"),
    "calendar": mark("Date that does not exist"),
    "length": mark("Text too long"),
    "line-break": mark("Line break or tab in a one-line text"),
    "character": mark("Character that XML cannot hold"),
    "code": mark("Code not in the codelist"),
    "code-unverified": mark("Reference to a catalogue that is not loaded"),
    "link": mark("Link to an object that does not exist"),
    "cardinality": mark("Wrong number of linked objects"),
    "unique": mark("Identifier used more than once"),
    "geometry": mark("Unusable geometry"),
    "height": mark("Height missing"),
    "height-zero": mark("Point or barrier at height 0"),
    "coordinate": mark("Coordinate out of range"),
    "repeated-vertex": mark("Repeated vertex"),
    "line-duplicate": mark("Line that exists twice"),
    "line-overlap": mark("Lines that overlap"),
    "line-gap": mark("Line end that nearly meets another line"),
    "facade-building": mark("Facade point without a building"),
    "legal-level": mark("Legal point without a level"),
    "input-model": mark("Input data for another emission model"),
    "tram-sonroad18": mark("Tram data with sonROAD18"),
    "sonroad18-speed": mark("Speed outside the range of sonROAD18"),
    "pavement-standard": mark("Standard pavement correction missing"),
    "affected-total": mark("More people affected than live there"),
    "out-of-date": mark("Result that is out of date"),
    "stale-emission": mark("Emission level that no longer fits its traffic"),
    "stale-level": mark("Level that needs a new calculation"),
    "point-off-building": mark("Point that no longer stands at its building"),
    "maximum-hidden": mark("Delivered maximum that is no longer the worst point"),
    "result-outlived": mark("Delivered result that came with other facts"),
    "road-twice": mark("Road that counts twice"),
    "point-uncounted": mark("Point without a building, by which no residents are counted"),
    "point-twice": mark("Point that stands twice, with different levels or EGIDs"),
    "building-missing": mark("Later calculation that lacks a new building"),
    "version-outdated": mark("Horizon or coming version that lacks a change of the roads"),
    "level-overruled": mark("Building whose higher levels another calculation replaces"),
    "ruling-unmatched": mark("Ruled point that no longer matches its building"),
    "analysis-missing": mark("Calculation without an analysis of affected persons"),
    "residents-unmatched": mark("Residents who match no building"),
    "class-impossible": mark("Class that the level does not allow"),
    "day-night-level": mark("Day-night level that does not fit the two levels"),
    "alarm-hidden": mark("Building at the alarm value that the map draws in a lower class"),
    "empty-delivery": mark("Cadastre without objects"),
    "class-missing": mark("Class that a delivery should have"),
    "traffic-group": mark("Section without traffic"),
    "night-above-day": mark("Level that is higher by night than by day"),
    "traffic-mismatch": mark("Daily and hourly traffic that differ"),
    "emission-outlier": mark("Emission level that does not fit its traffic"),
    "speed-missing": mark("Daily traffic without its speed"),
    "lorry-speed": mark("120 km/h without the speed of lorries"),
    "traffic-old": mark("Traffic figures older than the update interval"),
    "building-owners": mark("Building with points of several road owners"),
    "yearly-total": mark("Yearly traffic that does not fit"),
    "road-group": mark("Group that does not fit the yearly traffic"),
    "validity": mark("Validity ends before it begins"),
    "bridge-heights": mark("Bridge without surveyed heights"),
    "lane-distance": mark("Outer lane outside the carriageway"),
    "level-order": mark("Lowest level above the highest"),
    "building-solid": mark("Building without a base"),
    "height-reference": mark("Unclear height"),
    "unused-value": mark("Value that has no effect"),
    "direction": mark("Road without a direction of travel"),
    "split-name": mark("Split mark in the input form"),
}

UNCOUNTED = "point-uncounted"
DOUBTS = (
    *("stale-emission", "stale-level", "point-off-building", "road-twice", "residents-unmatched", "result-outlived"),
    *("point-twice", "point-uncounted", "ruling-unmatched", "analysis-missing", "level-overruled", "building-missing"),
    "version-outdated",
)
"""The warnings that put a delivery's figures in doubt."""


def rule_title(rule: str) -> str:
    return tr(RULES.get(rule, rule))


def severity_label(severity: Severity) -> str:
    return tr("Error") if severity is Severity.ERROR else tr("Warning")


class Finding(NamedTuple):
    """An error is what the model forbids; a warning is allowed but suspect."""

    severity: Severity
    rule: str
    class_name: str
    id: str | None
    """The object's `tid`."""
    attribute: str | None
    value: str | None
    message: str
    x: float | None = None
    y: float | None = None
    fid: int | None = None
    """The object's row in the dataset."""

    def as_json(self) -> dict[str, Any]:
        return {
            "severity": self.severity.value,
            "rule": self.rule,
            "class": self.class_name,
            "id": self.id,
            "attribute": self.attribute,
            "value": self.value,
            "message": self.message,
            "x": self.x,
            "y": self.y,
        }


@dataclass
class Summary:
    """Every finding counted by rule, with the first few of each. Its size does not grow with the data."""

    examples_per_rule: int = 5
    counts: Counter[tuple[Severity, str]] = field(default_factory=Counter)
    examples: dict[tuple[Severity, str], list[Finding]] = field(default_factory=dict)

    def add(self, findings: Iterable[Finding]) -> Summary:
        for finding in findings:
            key = finding[:2]
            self.counts[key] += 1
            if self.counts[key] <= self.examples_per_rule:
                self.examples.setdefault(key, []).append(finding)
        return self

    @property
    def errors(self) -> int:
        return sum(count for (severity, _), count in self.counts.items() if severity is Severity.ERROR)

    @property
    def warnings(self) -> int:
        return sum(self.counts.values()) - self.errors

    def groups(self) -> list[tuple[Severity, str, int, list[Finding]]]:
        """List the errors, then the doubts, then the other warnings; of each the most frequent rule first."""
        keys = sorted(
            self.counts, key=lambda key: (key[0] is not Severity.ERROR, key[1] not in DOUBTS, -self.counts[key])
        )
        return [(*key, self.counts[key], self.examples[key]) for key in keys]

    def verdict(self) -> str:
        return tr("Errors: {errors}. Warnings: {warnings}.").format(errors=self.errors, warnings=self.warnings)

    def log_to(self, job: Job) -> None:
        for line in self.lines():
            job.warn(line)
        job.note(self.verdict())

    def lines(self, limit: int = 5) -> list[str]:
        """For a log: each rule with its count and its first findings."""
        lines = []
        for severity, rule, count, examples in self.groups():
            lines.append(f"{severity_label(severity)}: {rule_title(rule)} ({count})")
            lines += [f"  {finding.message}" for finding in examples[:limit]]
            if count > len(examples[:limit]):
                lines.append("  " + tr("… and {number} more").format(number=count - len(examples[:limit])))
        return lines
