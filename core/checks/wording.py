"""Findings in the user's words: the object by its address, street or commune, and the attribute by its label."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from .. import models
from ..dataset.editor import batched
from ..dataset.sql import numbers, sql
from ..dataset.store import Dataset
from ..models import editions
from ..models.attribute_roles import Role
from ..models.declaration import TID, FeatureClass
from ..models.roles import roles_of
from ..models.types import Codelist
from ..runtime.language import tr
from .findings import Finding
from .inspection import shown

_TECHNICAL = re.compile(r"[_\d]|.[A-Z]")


def in_words(dataset: Dataset, findings: Iterable[Finding]) -> Iterator[Finding]:
    """Only the message changes."""
    views = [*(edition.model for edition in editions(dataset.model.name)), dataset.model]
    classes = {cls.transfer_name: cls for model in views for cls in model.classes if cls.name in dataset.model.by_name}

    @cache
    def caption(table: str, attribute: str | None) -> str | None:
        fitting = (c for model in views for c in model.classes if c.transfer_name == table)
        found = next((a for c in fitting for a in c.attributes if attribute in (a.name, a.transfer_name)), None)
        return tr("'{label}'").format(label=found.caption.partition(" [")[0]) if found else None

    tables = re.compile(rf"\b(?:{'|'.join(filter(_TECHNICAL.search, classes)) or '(?!)'})\b")
    for batch in batched(findings):
        fids: dict[str, set[int]] = defaultdict(set)
        for finding in batch:
            if finding.fid is not None and finding.class_name in classes:
                fids[finding.class_name].add(finding.fid)
        names = {
            table: _names(dataset, dataset.model.by_name[classes[table].name], some) for table, some in fids.items()
        }
        for finding in batch:
            name, technical = names.get(finding.class_name, {}).get(finding.fid or 0, ("", ""))
            head = f"{finding.class_name} {technical}: "
            if not name or not finding.message.startswith(head):
                yield finding
                continue
            text = finding.message.removeprefix(head)
            if (label := caption(finding.class_name, finding.attribute)) and (written := finding.attribute):
                # A name such as `floor` may also be a word of the sentence.
                word = re.escape(written)
                pattern = rf"\b{word}\b" if _TECHNICAL.search(written) else rf"^{word}\b|(?<=\(){word}(?=\))"
                text = re.sub(pattern, label.replace("\\", ""), text, count=1)
            text = tables.sub(lambda match: tr("'{label}'").format(label=tr(classes[match[0]].label)), text)
            yield finding._replace(message=f"{name}: {text}")


def _names(dataset: Dataset, cls: FeatureClass, fids: Iterable[int]) -> dict[int, tuple[str, str]]:
    """By fid: what the user calls the object, and what the technical message does."""
    with dataset.job.part(0, 0):
        rows = list(dataset.objects(cls, sql("fid IN ($fids)", fids=numbers(fids))))
        column, link = next(iter(cls.links.items()), ("", None))
        parent = dataset.model.by_name[link.parent] if link and not cls.geometry and not cls.identifier else None
        parents = {}
        if link and parent:
            template = "$key IN (SELECT $link FROM $table WHERE fid IN ($fids))"
            where = sql(template, key=link.key, link=column, table=cls.name, fids=numbers(row["fid"] for row in rows))
            parents = {one[link.key]: _name(dataset, parent, one) for one in dataset.objects(parent, where)}
    return {
        row["fid"]: (
            f"{parents[row[column]]}, {tr(cls.label)}" if row.get(column) in parents else _name(dataset, cls, row),
            shown(row[cls.identifier or TID] or row[TID] or f"#{row['fid']}"),
        )
        for row in rows
    }


def _name(dataset: Dataset, cls: FeatureClass, row: dict[str, Any]) -> str:
    roles = roles_of(dataset.model) if dataset.model.name in models.SWISS else None
    known = [row.get(cls.column(role)) for role in (Role.STREET, Role.NAME, Role.NAME_OF_POINT, Role.COMMUNE_NAME)]
    kind, own = tr(cls.label), shown(row[cls.identifier or TID] or row[TID] or f"#{row['fid']}")
    if roles and cls.name == roles.points.cls:
        points, codes = roles.points, cls.by_name[roles.points.place].type
        code = codes.by_value.get(row[points.place]) if isinstance(codes, Codelist) else None
        kind = code.caption[0].upper() + code.caption[1:] if code else tr("Point")
        if where := row[points.address] or (row[points.egid] and f"EGID {row[points.egid]}"):
            return ", ".join(map(shown, filter(None, (kind, where, row[points.floor]))))
    elif roles and cls.name == roles.traffic.lines:
        kind = tr("Section")
    parts = list(dict.fromkeys(map(shown, filter(None, known))))
    return ", ".join([kind if parts and not cls.geometry else f"{kind} {own}", *parts])
