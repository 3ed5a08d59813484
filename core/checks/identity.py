"""Checks object ids, identifiers and links."""

from __future__ import annotations

import re
import string
from collections.abc import Iterator, Sequence

from ..dataset.sql import Sql, joined, literal, sql
from ..models.declaration import TID, Severity, Unique
from ..runtime.language import tr
from .findings import Finding
from .inspection import HEAD, Inspection, shown

_IN_TID = (string.ascii_letters + string.digits + "_.-").encode()


def repeated_tids(inspections: Sequence[Inspection]) -> None:
    """Fill the temporary table `repeated_tids`. An id is unique across all classes of a transfer."""
    first = inspections[0]
    selects = [sql("SELECT tid FROM $source", source=first.dataset.source(cls)) for cls in first.model.classes]
    first.dataset.connection.execute("DROP TABLE IF EXISTS temp.repeated_tids")
    template = "CREATE TEMP TABLE repeated_tids AS SELECT tid FROM ($all) GROUP BY tid HAVING count(*) > 1"
    first.dataset.connection.execute(sql(template, all=joined(selects, " UNION ALL ")))


def check_tids(inspection: Inspection) -> Iterator[Finding]:
    items = [code.tid for codelist in inspection.model.codelists.values() for code in codelist.codes if code.tid]
    malformed, repeated, reserved = conditions = [
        Sql("1" if inspection.with_bytes_beyond([TID], _IN_TID) else "coalesce(o.tid, '') NOT GLOB '[0-9A-Za-z_]*'"),
        Sql("o.tid IN (SELECT tid FROM repeated_tids)"),
        sql("o.tid IN ($items)", items=[literal(tid) for tid in items]),
    ]
    pattern = re.compile(inspection.model.tid_pattern)
    texts = {
        malformed: ("tid", tr("The object id is {value}. Use only letters, digits, '_', '-' and '.'.")),
        repeated: ("tid-unique", tr("The object id {value} is used more than once.")),
        reserved: ("tid-unique", tr("The object id {value} is also the id of a catalogue item.")),
    }
    for condition, met in zip(conditions, inspection.met(conditions)):
        rule, text = texts[condition]
        for row in inspection.rows(condition) if met else ():
            tid = row[1]
            if condition is not malformed or not (isinstance(tid, str) and pattern.fullmatch(tid)):
                message = text.format(value=shown(tid)) if tid else tr("The object has no id (tid).")
                yield inspection.finding(Severity.ERROR, rule, row, TID, tid, message)


def check_unique(inspection: Inspection) -> Iterator[Finding]:
    for unique in inspection.cls.unique:
        yield from _repeated(inspection, unique)


def _repeated(inspection: Inspection, unique: Unique) -> Iterator[Finding]:
    column = sql("o.$name", name=unique.attribute)
    template = "SELECT $key FROM $source o WHERE $where GROUP BY $key HAVING count(*) > 1"
    where = sql("$c IN ($twice)", c=column, twice=sql(template, key=column, source=inspection.source, where=Sql("1")))
    if unique.scope:
        # Only values that repeat at all are worth looking up their parents for.
        key = [column, *(sql("quote($part)", part=inspection.condition(part)) for part in unique.scope)]
        twice = sql(template, key=key, source=inspection.source, where=where)
        where = sql("$where AND ($key) IN ($twice)", where=where, key=key, twice=twice)
    name = inspection.cls.by_name[unique.attribute].transfer_name
    text = tr("{attribute} {value} is used more than once {scope}.")
    for row in inspection.rows(where, [column]):
        message = text.format(attribute=name, value=shown(row[HEAD]), scope=tr(unique.scope_label))
        yield inspection.finding(unique.severity, "unique", row, name, row[HEAD], message)


def check_links(inspection: Inspection) -> Iterator[Finding]:
    dataset, model = inspection.dataset, inspection.model
    for column, link in inspection.cls.links.items():
        parent = model.by_name[link.parent]
        where = sql(
            "o.$column <> '' AND o.$column NOT IN (SELECT $key FROM $parent WHERE $key IS NOT NULL)",
            column=column,
            key=link.key,
            parent=dataset.source(parent),
        )
        text = tr("{attribute} refers to {value}, but no {parent} has this id.")
        for row in inspection.rows(where, [sql("o.$name", name=column)]):
            message = text.format(attribute=column, value=shown(row[HEAD]), parent=parent.transfer_name)
            yield inspection.finding(Severity.ERROR, "link", row, column, row[HEAD], message)

    for child, column, link in model.children_of(inspection.cls.name):
        template = "(SELECT count(*) FROM $child c WHERE c.$column = o.$key)"
        count = sql(template, child=dataset.source(child), column=column, key=link.key)
        limits = (
            ("<", link.min_children or None, tr("It has {count} {child}; needed is at least {limit}.")),
            (">", link.max_children, tr("It has {count} {child}; allowed is at most {limit}.")),
        )
        for sign, limit, text in limits:
            for row in inspection.rows(f"{count} {sign} {limit}", [count]) if limit is not None else ():
                message = text.format(count=row[HEAD], child=child.transfer_name, limit=limit)
                yield inspection.finding(Severity.ERROR, "cardinality", row, child.transfer_name, row[HEAD], message)
        if link.expects_children:
            key = sql("o.$key", key=link.key)
            text = tr("{attribute} is {value}, but no {child} refers to it.")
            for row in inspection.rows(f"{key} <> '' AND {count} = 0", [key]):
                message = text.format(attribute=link.key, value=shown(row[HEAD]), child=child.transfer_name)
                yield inspection.finding(Severity.WARNING, "cardinality", row, link.key, row[HEAD], message)
