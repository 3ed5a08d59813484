"""Stores the shipped styles where QGIS and QGIS Server look for a PostGIS layer's default."""

from __future__ import annotations

import json
from pathlib import Path

from ...dataset.sql import Sql, literal, sql
from ...models.declaration import Model
from . import MARK
from .database import Database

FOLDER = Path(__file__).parents[3] / "styles"
INDEX = FOLDER / "index.json"
"""By model and class, the ids of its styles and of its default."""
# As QGIS makes it. A style without a type applies to a layer of any.
_TABLE = """CREATE TABLE public.layer_styles (
id serial PRIMARY KEY, f_table_catalog varchar, f_table_schema varchar, f_table_name varchar, f_geometry_column varchar,
stylename text, styleqml xml, stylesld xml, useasdefault boolean, description text,
owner varchar(63) DEFAULT CURRENT_USER, ui xml, update_time timestamp DEFAULT CURRENT_TIMESTAMP, type varchar);
GRANT SELECT ON public.layer_styles TO PUBLIC"""


def store_styles(database: Database, schema: str, model: Model) -> None:
    """Only our own rows of QGIS's table change. A default that a user has stored stays the default."""
    if not database.select("SELECT 1 WHERE to_regclass('public.layer_styles') IS NOT NULL"):
        database.execute(_TABLE)
    here = sql("f_table_catalog = current_database() AND f_table_schema = $schema", schema=literal(schema))
    database.execute(
        sql("DELETE FROM public.layer_styles WHERE $here AND description = $mark", here=here, mark=literal(MARK))
    )
    taken = database.select(
        sql("SELECT f_table_name::text FROM public.layer_styles WHERE $here AND useasdefault", here=here)
    )
    for table, entry in json.loads(INDEX.read_text(encoding="utf-8"))[model.name].items():
        cls = model.by_name[table]
        for name in entry["styles"]:
            row = {
                "f_table_catalog": Sql("current_database()"),
                "f_table_schema": literal(schema),
                "f_table_name": literal(table),
                "f_geometry_column": literal(cls.geometry_column or ""),
                "stylename": literal(name),
                "styleqml": sql(
                    "XMLPARSE(DOCUMENT $qml)", qml=literal((FOLDER / f"{name}.qml").read_text(encoding="utf-8"))
                ),
                "useasdefault": Sql(name == entry["default"] and [table] not in taken),
                "description": literal(MARK),
            }
            database.execute(
                sql("INSERT INTO public.layer_styles ($names) VALUES ($row)", names=list(row), row=row.values())
            )
