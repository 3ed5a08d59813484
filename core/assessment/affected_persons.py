"""People above the limit values, by commune. All who live in a building count with its worst point."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any
from uuid import uuid4

from ..dataset import blobs
from ..dataset.output import changed_copy
from ..dataset.schema import FID
from ..dataset.writer import DatasetWriter
from ..errors import InputError
from ..formats import values
from ..formats.tables.layers import GEOMETRY
from ..formats.tables.source import LayerSource, features, field_named
from ..job import Job
from ..language import tr
from ..models.declaration import TID
from ..models.roles import Grade, Headcount, Roles, roles_of
from ..models.types import Number
from ..planar import BoxIndex, Point, PointCloud, area_of, prep
from .working_columns import building_of, chosen_parent

_BESIDE_FOOTPRINT = 0.5
_COUNT = values.lenient(Number(0, 100_000, 1))
_WHOLE = values.lenient(Number(0, 9_999_999_999))
Commune = tuple[int, str]


@dataclass(frozen=True)
class AffectedOptions:
    egid_field: str | None = None
    distance: float = 15.0
    """How far a point of residents without a matching EGID may lie from the nearest facade point."""
    communes: str | Path | LayerSource | None = None
    number_field: str = "BFS_NUMMER"
    name_field: str = "NAME"
    commune_number: int | None = None
    commune_name: str | None = None
    year: int | None = None
    calculation: str | None = None


@dataclass
class _Building:
    egid: Any
    position: tuple[Any, Any]
    grades: list[Grade | None]
    """The worst of its points, for each of the class's columns."""
    is_assessed: bool = False


@dataclass
class _Tally:
    total: float = 0
    without_zone: float = 0
    by_grade: tuple[dict[Grade, float], ...] = field(default_factory=lambda: (defaultdict(float), defaultdict(float)))


def affected_persons(
    source: str | Path,
    target: str | Path,
    residents: str | Path | LayerSource,
    residents_field: str,
    *,
    job: Job | None = None,
    **options: Any,
) -> None:
    """Write a copy of the assessed dataset `source` with an analysis for each commune. See `AffectedOptions`."""
    job, chosen = job or Job(), AffectedOptions(**options)
    layers = [LayerSource.of(layer) for layer in (residents, chosen.communes) if layer]
    with changed_copy(Path(source), Path(target), job, [layer.path for layer in layers]) as dataset:
        roles = roles_of(dataset.model)
        calculation = chosen_parent(dataset, roles.points.cls, roles.points.calculation, chosen.calculation)
        commune_at = _commune_finder(dataset, roles, calculation, chosen)
        with job.part(0, 0.4):
            buildings = _Buildings(dataset, roles, calculation)
        tallies: dict[Commune, _Tally] = defaultdict(_Tally)
        lost: dict[str, list[Any]] = defaultdict(list)
        with job.part(0.4, 1):
            for people, egid, blob in _residents(dataset, layers[0], residents_field, chosen.egid_field):
                building = buildings.find(egid, blob, chosen.distance)
                position = blobs.position(blob) if blob or not building else building.position
                label = egid or "/".join(f"{number or 0:.0f}" for number in position)
                commune = commune_at(*position)
                if commune is None:
                    lost[tr("Residents in no commune, who are not counted: {people}, such as at {examples}.")].append(
                        (people, label)
                    )
                    continue
                if building is None:
                    lost[
                        tr("Residents who match no point and count as not affected: {people}, such as at {examples}.")
                    ].append((people, label))
                _add(tallies[commune], people, building)
        for text, entries in lost.items():
            examples = ", ".join(str(label) for _, label in entries[:10])
            job.warn(text.format(people=f"{sum(people for people, _ in entries):.10g}", examples=examples))
        _store(dataset, roles, tallies, calculation, chosen.year or date.today().year)


def _add(tally: _Tally, people: float, building: _Building | None) -> None:
    tally.total += people
    if building is not None:
        tally.without_zone += 0 if building.is_assessed else people
        for by_grade, grade in zip(tally.by_grade, building.grades):
            by_grade[grade or Grade.WITHIN] += people


class _Buildings:
    def __init__(self, dataset: DatasetWriter, all_roles: Roles, calculation: dict[str, Any]) -> None:
        roles, self._job = all_roles.points, dataset.job
        cls, classes = dataset.model.by_name[roles.cls], roles.classes
        self._by_key: dict[Any, _Building] = {}
        places: dict[tuple[Any, Any], _Building] = {}
        valid = {*classes.grades, classes.no_zone, classes.not_sensitive} - {None}
        for point in dataset.objects(
            cls, f'"{roles.calculation}" = ?', [calculation[cls.links[roles.calculation].key]]
        ):
            if point[roles.place] in roles.off_building:
                continue
            codes = [point[column] for column in classes.columns]
            if not valid.issuperset(codes):
                message = tr("{table} {id} has no valid limit-value class. Run 'Assess limit values' first.")
                raise InputError(message.format(table=cls.name, id=point[cls.identifier]))
            position = blobs.position(point[cls.geometry_column or ""])
            new = _Building(point[roles.egid], position, [None] * len(codes))
            building = self._by_key.setdefault(building_of(point, roles) or position, new)
            building.is_assessed |= classes.no_zone not in codes
            for at, grade in enumerate(map(classes.grades.get, codes)):
                building.grades[at] = max(filter(None, (grade, building.grades[at])), default=None)
            if position[0] is not None:
                places[position] = building
        if not any(building.is_assessed for building in self._by_key.values()):
            raise InputError(tr("No point on a building has a limit-value class. Run 'Assess limit values' first."))
        self._places, self._owners = list(places), list(places.values())
        self._cloud = PointCloud([x for x, _ in places], [y for _, y in places])

    def find(self, egid: int | None, blob: bytes | None, distance: float) -> _Building | None:
        """By EGID, or else by location among the buildings whose EGID does not say that they are another."""
        if egid in self._by_key:
            return self._by_key[egid]
        area, (x, y) = area_of(blob), blobs.position(blob)
        if x is None:
            return None
        window = Point(x, y).buffer(distance) if area is None else area.buffer(_BESIDE_FOOTPRINT, 2)
        near = [at for at in self._cloud.inside(window).tolist() if not (egid and self._owners[at].egid)]
        if not near:
            return None
        self._job.count(tr("Rows of residents that were matched by their location"))
        if area is None:
            return self._owners[min(near, key=lambda at: Point(self._places[at]).distance(Point(x, y)))]
        return self._on_footprint([self._owners[at] for at in near])

    def _on_footprint(self, found: list[_Building]) -> _Building:
        """A neighbour's points may stand near a corner, so the building with the most counts. Unnamed points all do."""
        unnamed = [building for building in found if self._by_key.get(building.position) is building]
        if len(unnamed) < len(found):
            most = Counter(map(id, found)).most_common(1)[0][0]
            return next(building for building in found if id(building) == most)
        grades = [max(filter(None, column), default=None) for column in zip(*(building.grades for building in found))]
        return _Building(None, found[0].position, grades, any(building.is_assessed for building in found))


def _residents(dataset: DatasetWriter, source: LayerSource, field_name: str, egid_field: str | None) -> Iterator[Any]:
    layer = source.open(dataset)
    count = field_named(layer, field_name)
    key = field_named(layer, egid_field) if egid_field else next((f for f in layer.fields if f.lower() == "egid"), None)
    if key is None and layer.kind is None:
        raise InputError(
            tr("{layer} has neither geometries nor an EGID to find the buildings by.").format(layer=layer.name)
        )
    seen = set()
    for row in features(layer, dataset):
        dataset.job.advance()
        try:
            people, egid = _COUNT(row[count]), key and _WHOLE(row[key])
        except values.Unfit:
            people = -1
        if people is not None and people < 0:
            message = tr("{layer}: {value} cannot be read as a number of residents and an EGID.")
            raise InputError(message.format(layer=layer.name, value=f"{row[count]}, {key and row[key]}"))
        if people:
            dataset.job.count(
                tr("Rows of residents with an EGID that came before; their people are added"),
                bool(egid and egid in seen),
            )
            seen.add(egid)
            yield people, egid or None, row[GEOMETRY]


def _commune_finder(dataset: DatasetWriter, roles: Roles, calculation: dict[str, Any], chosen: AffectedOptions) -> Any:
    if chosen.communes is None:
        stated = [calculation[column] for column in roles.commune] if roles.commune else (None, None)
        number, name = chosen.commune_number or stated[0], chosen.commune_name or stated[1]
        if not (number and name):
            raise InputError(tr("Give a layer of communes, or the number and the name of the one commune."))
        return lambda _x, _y: (number, name)
    layer = LayerSource.of(chosen.communes).open(dataset)
    number_field, name_field = field_named(layer, chosen.number_field), field_named(layer, chosen.name_field)
    with dataset.job.part(0, 0):
        found = [
            (area_of(row[GEOMETRY]), values.as_id(row[number_field]) or "", row[name_field])
            for row in features(layer, dataset)
        ]
    communes = [
        (area, (int(number), str(name))) for area, number, name in found if area is not None and number.isdecimal()
    ]
    if not communes:
        raise InputError(
            tr("{layer} has no area with a commune number in {field}.").format(layer=layer.name, field=number_field)
        )
    index = BoxIndex([area for area, _ in communes])
    prepared = [prep(area) for area, _ in communes]

    def commune_at(x: float | None, y: float | None) -> Commune | None:
        if x is None:
            return None
        point = Point(x, y)
        return next((communes[at][1] for at in index.near(point, 0.001) if prepared[at].intersects(point)), None)

    return commune_at


def _store(
    dataset: DatasetWriter, roles: Roles, tallies: dict[Commune, _Tally], calculation: dict[str, Any], year: int
) -> None:
    analysis = roles.analysis
    rows = [
        analysis.row(Headcount(number, name, year, calculation, tally.total, tally.without_zone, tally.by_grade))
        for (number, name), tally in sorted(tallies.items())
    ]
    keys = {tuple(row[column] for column in analysis.key) for row in rows}
    with dataset.job.part(1, 1):
        earlier = list(dataset.objects(dataset.model.by_name[analysis.cls]))
    replaced = [row[FID] for row in earlier if tuple(row[column] for column in analysis.key) in keys]
    dataset.delete(analysis.cls, replaced)
    dataset.job.count(tr("Earlier analyses of the same commune and year that were replaced"), len(replaced))
    dataset.add(analysis.cls, ({TID: f"u{uuid4()}", **row} for row in rows))
    dataset.job.note(tr("Communes analysed: {count}.").format(count=len(rows)))
