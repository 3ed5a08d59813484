"""A QGIS feature's values as a dataset holds them."""

from __future__ import annotations

import json
from typing import Any

from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

_PLAIN = (int, float, str)


def plain(value: Any) -> Any:
    if value is None or type(value) in _PLAIN:
        return value
    if isinstance(value, bool):
        return int(value)
    if isinstance(value, (list, dict)):
        return json.dumps(value, ensure_ascii=False, default=plain)
    if getattr(value, "isNull", bool)():
        return None
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return bytes(value) if isinstance(value, QByteArray) else str(value)


def values_of(feature: Any) -> dict[str, Any]:
    return dict(zip(feature.fields().names(), map(plain, feature.attributes())))
