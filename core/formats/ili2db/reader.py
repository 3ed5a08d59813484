"""Reads an ili2db GeoPackage into a new dataset, which then equals the import of its transfer."""

from __future__ import annotations

import sqlite3
from collections import defaultdict
from collections.abc import Sequence
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

from ... import models
from ...dataset import blobs
from ...dataset.catalogue import Catalogue
from ...dataset.schema import OWN_TABLES
from ...dataset.sql import Sql, joined, literal, sql
from ...dataset.store import BATCH, connect_read_only
from ...dataset.writer import DatasetWriter, unused
from ...models.declaration import TID, FeatureClass
from ...models.edition_view import Edition
from ...models.types import Boolean, Code, Codelist, Date, Number, ValueType
from ...runtime.errors import InputError
from ...runtime.job import Job
from ...runtime.language import tr
from .. import Loaded, Options, values
from ..intake import Intake
from ..links import links_to_keys
from ..reprojection import Reprojection
from . import MARK, geometry
from .mapping import TRANSFER_ID, TYPE, Mapping, Place, attribute_named


def _columns(connection: sqlite3.Connection, table: str) -> list[str]:
    """The key first."""
    query = "SELECT lower(name) FROM pragma_table_info(?) ORDER BY pk <> 1, cid"
    return [name for (name,) in connection.execute(query, (table,))]


def select(connection: sqlite3.Connection, table: str) -> list[dict[str, Any]]:
    names = _columns(connection, table)
    rows = connection.execute(sql("SELECT $names FROM $table", names=names, table=table)) if names else ()
    return [dict(zip(names, row)) for row in rows]


def is_ili2db(source: Path) -> bool:
    try:
        with closing(connect_read_only(source)) as connection:
            return bool(_columns(connection, MARK))
    except sqlite3.Error:
        return False


def read(source: Path, path: Path, options: Options, job: Job) -> Loaded:
    with closing(connect_read_only(source)) as connection:
        connection.set_progress_handler(job.is_cancelled, 200_000)
        connection.execute("BEGIN")
        database = _Database(connection)
        edition = database.edition(source.name)
        text = tr("{file} is in {model}, edition {edition}.")
        job.note(text.format(file=source.name, model=getattr(edition.interlis, "name", ""), edition=edition.name))
        dataset = DatasetWriter.create(path, models.model(edition.model.name), job)
        try:
            _Import(database, edition, dataset).read()
        except BaseException:
            dataset.close()
            raise
    return Loaded(dataset, edition, transfer=not options.catalogue)


class _Database:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self.connection, self.mapping = connection, Mapping(partial(select, connection))
        lists = self.mapping.catalogue_classes()
        counts = {name: self._count(name) for name in self.mapping.bases if name not in lists}
        self.counts = {name: count for name, count in counts.items() if count}
        """The classes that have objects."""

    def columns(self, table: str) -> list[str]:
        return _columns(self.connection, table)

    def key(self, table: str) -> Sql:
        return sql("$table.$key", table=table, key=self.columns(table)[0])

    def objects(self, name: str) -> Sql | None:
        """A FROM clause for the objects of exactly this class. None for a structure, or if no table holds any."""
        tables = self.mapping.tables(name)
        if not tables or not all(map(self.columns, tables)) or "t_seq" in self.columns(tables[0]):
            return None
        root, own = tables[0], self.mapping.table_of.get(name, "")
        if TYPE not in self.columns(root) and own != root:
            return None
        joins = [sql("LEFT JOIN $table ON $key = $id", table=t, key=self.key(t), id=self.key(root)) for t in tables[1:]]
        where = (
            sql("lower($root.t_type) = $own", root=root, own=literal(own)) if TYPE in self.columns(root) else Sql("1")
        )
        return sql("$root $joins WHERE $where", root=root, joins=joined(joins, " "), where=where)

    def _count(self, name: str) -> int:
        objects = self.objects(name)
        return self.connection.execute(sql("SELECT count(*) FROM $all", all=objects)).fetchone()[0] if objects else 0

    def tid(self, name: str) -> Sql:
        root = self.mapping.tables(name)[0]
        given = sql("$root.t_ili_tid", root=root) if TRANSFER_ID in self.columns(root) else Sql("NULL")
        return sql("coalesce($given, 't_id' || $key)", given=given, key=self.key(root))

    def edition(self, title: str) -> Edition:
        known = list(self.mapping.editions())
        if not known:
            message = tr("{file} holds another model ({names}), not a federal or Zürich road-noise cadastre.")
            names = dict.fromkeys(name.partition(".")[0] for name in self.counts or self.mapping.bases)
            raise InputError(message.format(file=title, names=", ".join(names)))
        used = [edition for edition in known if any(self.mapping.class_in(edition, name) for name in self.counts)]
        first, *others = dict.fromkeys(getattr(edition.interlis, "name", "") for edition in used or known[:1])
        if others:
            message = tr("The database has objects of the models {first} and {second}. Export each as XTF with ili2db.")
            raise InputError(message.format(first=first, second=others[0]))
        return (used or known)[0]


def _parser(kind: ValueType) -> values.Parser | None:
    """Codes and links are spelt as in a transfer. Numbers and dates have the database's types."""
    if isinstance(kind, (Number, Boolean, Date)):
        return values.lenient(kind)
    return None if isinstance(kind, Codelist) and kind.catalogue else values.strict(kind)


class _Import:
    def __init__(self, database: _Database, edition: Edition, dataset: DatasetWriter) -> None:
        self._database, self._mapping, self._edition = database, database.mapping, edition
        self._dataset, self._job = dataset, dataset.job
        self._items = self._mapping.items()
        self._tids: dict[str, dict[Any, str]] = {}
        self._extras: dict[tuple[str, str], str] = {}

    def read(self) -> None:
        dataset, counts = self._dataset, self._database.counts
        dataset.set_catalogue(self._catalogue())
        model, total, done = dataset.catalogue.applied_to(self._edition), sum(counts.values()), 0
        for name, count in counts.items():
            known = self._mapping.class_in(self._edition, name)
            with self._job.part(done / total, (done + count) / total):
                self._read_class(name, model.by_name[known.name] if known else self._extra_class(name))
            done += count
        for table in dict.fromkeys(table for table, _ in self._extras if table in model.by_name):
            text = tr("{table}: attributes that the model lacks are kept as extra columns: {columns}.")
            self._job.note(
                text.format(table=table, columns=", ".join(c for (t, _), c in self._extras.items() if t == table))
            )
        dataset.index_links()
        links_to_keys(dataset, model)
        self._note_baskets()

    def _catalogue(self) -> Catalogue:
        catalogue = Catalogue()
        for codelist in self._edition.model.codelists.values():
            codes = {}
            for item in self._items.values():
                if codelist.catalogue and item["list"] == codelist.transfer_name and item["code"]:
                    ours = codelist.by_value.get(item["code"]) or Code(item["code"], item["code"], item["code"])
                    labels = item["labels"] or dict(ours.official)
                    codes[item["code"]] = Code(item["code"], ours.label, item["tid"] or ours.tid, labels)
            if codes:
                catalogue.lists[codelist.name] = list(codes.values())
        # Without their ids, the items do not say how a transfer refers to them.
        if catalogue.lists and all(item["tid"] for item in self._items.values()):
            catalogue.edition = self._edition.name.removesuffix("-LV03")
        return catalogue

    def _extra_class(self, name: str) -> FeatureClass:
        short = name.rpartition(".")[2]
        wanted = f"x_{short}" if short.lower().startswith(("gpkg", "rtree", "sqlite")) else short
        table = unused(
            wanted, [*self._dataset.model.by_name, *OWN_TABLES, *self._dataset.extra_tables(self._dataset.model)]
        )
        self._dataset.add_table(table)
        text = tr("{table}: not a class of the model; kept as an extra table").format(table=table)
        self._job.count(text, self._database.counts[name])
        return FeatureClass(table, table, ())

    def _meanings(self, place: Place) -> dict[Any, Any] | None:
        """What the keys in a column stand for."""
        if not place.target:
            return self._mapping.enumeration(place)
        if place.target not in self._tids:
            found = self._tids[place.target] = {key: item["code"] for key, item in self._items.items()}
            for name in self._database.counts:
                if place.target in self._mapping.tables(name):
                    key = self._database.key(self._mapping.tables(name)[0])
                    query = sql(
                        "SELECT $key, $tid FROM $all",
                        key=key,
                        tid=self._database.tid(name),
                        all=self._database.objects(name) or "",
                    )
                    found.update(self._database.connection.execute(query))
        return self._tids[place.target]

    def _sources(self, name: str) -> list[tuple[str, Sql, dict[Any, Any] | None]]:
        """For each column of the class: its attribute, its SQL, and what its values stand for."""
        database, key = self._database, self._database.key(self._mapping.tables(name)[0])
        found = []
        for place in self._mapping.columns(name):
            present = database.columns(place.table)
            if place.column in present:
                found.append(
                    (place.name, sql("$table.$column", table=place.table, column=place.column), self._meanings(place))
                )
            # A text in several languages has a column for each.
            for short in ("de", "fr", "rm", "it", "en", "lang"):
                column = f"{place.column}_{short}"
                if column in present and not any(other[2:4] == (place.table, column) for other in self._mapping.places):
                    found.append(
                        (f"{place.name}_{short}", sql("$table.$column", table=place.table, column=column), None)
                    )
        for place in self._mapping.structures(name):
            if place.column not in database.columns(place.table):
                continue
            if place.target and (references := self._mapping.references(place)):
                found.append((place.name, key, self._referenced(place, references)))
            else:
                query = sql("SELECT count($column) FROM $table", column=place.column, table=place.table)
                text = tr("{table}.{column}: values in a table of their own are not read; an XTF export keeps them")
                number = database.connection.execute(query).fetchone()[0]
                self._job.count(text.format(table=name.rpartition(".")[2], column=place.name), number)
        return found

    def _referenced(self, structure: Place, references: list[Place]) -> dict[Any, Any]:
        """The code of each object, whose catalogue reference is a row of another table."""
        codes: dict[Any, Any] = defaultdict(lambda: None)
        for place in references:
            query = sql(
                "SELECT s.$parent, r.$item FROM $structure s JOIN $table r ON r.$key = s.$key"
                " WHERE s.$parent NOT NULL AND r.$item NOT NULL",
                parent=structure.column,
                item=place.column,
                structure=structure.table,
                table=place.table,
                key=self._database.columns(place.table)[0],
            )
            for parent, item in self._database.connection.execute(query):
                codes[parent] = self._items[item]["code"] if item in self._items else f"t_id{item}"
        return codes

    def _read_class(self, name: str, cls: FeatureClass) -> None:
        database, dataset, sources = self._database, self._dataset, self._sources(name)
        intake, key = Intake(dataset, cls.name, cls.fields, _parser), database.key(self._mapping.tables(name)[0])
        selected = [database.tid(name), *(value for _, value, _ in sources)]
        cursor = database.connection.execute(
            sql("SELECT $all FROM $objects ORDER BY $key", all=selected, objects=database.objects(name) or "", key=key)
        )
        epsg, done = self._edition.model.epsg, 0
        reprojection = Reprojection(epsg, dataset.epsg, self._job) if epsg != dataset.epsg and cls.geometry else None
        while rows := cursor.fetchmany(BATCH):
            tids, *given = zip(*rows)
            columns: dict[str, Sequence[Any]] = {TID: tids}
            for (attribute, _, meanings), found in zip(sources, given):
                self._place(columns, cls, attribute, found if meanings is None else _looked_up(found, meanings))
            if cls.geometry and cls.geometry_column in columns:
                columns |= geometry.stored(dataset, cls, cls.geometry, columns[cls.geometry_column], intake)
                if reprojection:
                    columns[cls.geometry_column] = reprojection.geometries(columns[cls.geometry_column])
            intake.store(columns)
            made = sum(tid.startswith("t_id") for tid in tids)
            self._job.count(tr("{table}: objects without an id (tid) were given one").format(table=cls.name), made)
            done += len(rows)
            self._job.advance(done / database.counts[name])

    def _place(self, columns: dict[str, Sequence[Any]], cls: FeatureClass, name: str, found: Sequence[Any]) -> None:
        if found.count(None) == len(found):
            return
        if attribute := attribute_named(cls, name):
            column = attribute.name
        else:
            if (cls.name, name) not in self._extras:
                self._extras[cls.name, name] = self._dataset.free_name(cls.name, name, cls.by_name)
                self._dataset.add_column(cls.name, self._extras[cls.name, name])
            column, found = self._extras[cls.name, name], list(map(_as_text, found))
        # A role has a column for each class that it may lead to.
        columns[column] = (
            [b if a is None else a for a, b in zip(columns[column], found)] if column in columns else found
        )

    def _note_baskets(self) -> None:
        by_topic = defaultdict(list)
        for basket in self._mapping.select("t_ili2db_basket"):
            by_topic[basket["topic"].rpartition(".")[2]].append(basket.get(TRANSFER_ID))
        for topic in dict.fromkeys(cls.topic for cls in self._edition.model.classes):
            if len(ids := by_topic[topic]) > 1:
                self._job.note(
                    tr("The {count} baskets of the topic {topic} become one.").format(count=len(ids), topic=topic)
                )
            elif ids and ids[0]:
                self._dataset.set_meta(f"basket {topic}", ids[0])


def _looked_up(keys: Sequence[Any], meanings: dict[Any, Any]) -> list[Any]:
    """A key that leads nowhere stays visible, and the checks report it."""
    if isinstance(meanings, defaultdict):
        return list(map(meanings.get, keys))
    known = {key: None if key is None else meanings.get(key) or f"t_id{key}" for key in set(keys)}
    return list(map(known.__getitem__, keys))


def _as_text(value: Any) -> str | None:
    shape = blobs.to_ogr(value) if isinstance(value, bytes) and value[:2] == b"GP" else None
    return str(shape.ExportToIsoWkt()) if shape else values.as_text(value) or None
