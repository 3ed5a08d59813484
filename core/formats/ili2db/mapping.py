"""How ili2db has laid a model's classes out in tables. Names of tables and columns are in lower case here."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, NamedTuple

from ... import models
from ...models.declaration import Attribute, FeatureClass
from ...models.edition_view import Edition
from ...models.spelling import class_named, fold
from ...runtime.errors import InputError
from ...runtime.language import tr

Select = Callable[[str], list[dict[str, Any]]]
"""All rows of a table by lower-case column; none if there is no such table."""
TYPE, TRANSFER_ID = "t_type", "t_ili_tid"
# By setting: the values that we do not read, and the option that gives them.
_UNREAD = {
    "createEnumColAsItfCode": (("yes", "true"), "--createEnumColAsItfCode"),
    "structMapping": (("genericref",), "--structWithGenericRef"),
    "useEpsgInNames": (("true",), "--multiSrs"),
}


class Place(NamedTuple):
    """A row of T_ILI2DB_ATTRNAME."""

    declared_in: str
    name: str
    table: str
    column: str
    target: str
    """The table whose key the column holds, if it is a reference."""


def unread_option(option: str) -> InputError:
    text = tr("The database was made with ili2db's option {option}, which is not read. Export it as XTF with ili2db.")
    return InputError(text.format(option=option))


class Mapping:
    def __init__(self, select: Select) -> None:
        self.select = select = cache(select)
        self.settings = {row["tag"].rpartition(".")[2]: row["setting"] or "" for row in select("t_ili2db_settings")}
        for name, (values, option) in _UNREAD.items():
            if self.settings.get(name, "").lower() in values:
                raise unread_option(option)
        if any("colowner" not in row for row in select("t_ili2db_attrname")[:1]):
            raise unread_option("(ili2db 3)")
        self.table_of: dict[str, str] = {row["iliname"]: row["sqlname"].lower() for row in select("t_ili2db_classname")}
        self.bases: dict[str, str | None] = {
            row["thisclass"]: row["baseclass"] for row in select("t_ili2db_inheritance")
        }
        trafos = select("t_ili2db_trafo")
        self.strategy = {row["iliname"]: row["setting"] for row in trafos if row["tag"].endswith(".inheritance")}
        self.places = [
            Place(
                row["iliname"].rpartition(".")[0],
                row["iliname"].rpartition(".")[2],
                row["colowner"].lower(),
                row["sqlname"].lower(),
                (row["target"] or "").lower(),
            )
            for row in select("t_ili2db_attrname")
        ]

    def chain(self, name: str | None) -> list[str]:
        """The class and then its ancestors."""
        found: list[str] = []
        while name and name not in found:
            found.append(name)
            name = self.bases.get(name)
        return found

    def tables(self, name: str) -> list[str]:
        """Those that hold an object of the class, the one with its id and type first."""
        chain = [name] if self.strategy.get(name) == "newAndSubClass" else self.chain(name)[::-1]
        own = (cls for cls in chain if self.strategy.get(cls) not in ("subClass", "superClass", "embedded"))
        return [self.table_of[cls] for cls in own if cls in self.table_of]

    def columns(self, name: str) -> list[Place]:
        """The attributes of the class, and the roles that its tables hold."""
        chain, tables = self.chain(name), self.tables(name)
        return [
            place
            for place in self.places
            if place.table in tables
            and (place.declared_in in chain or self.strategy.get(place.declared_in) == "embedded")
        ]

    def structures(self, name: str) -> list[Place]:
        """The attributes of the class whose values stand in another table, which refers back to the object."""
        chain, tables = self.chain(name), self.tables(name)
        family = {*tables, *(self.table_of.get(cls) for cls in chain)}
        elsewhere = (place for place in self.places if place.declared_in in chain and place.table not in tables)
        here = {place.name for place in self.columns(name)}
        return [place for place in elsewhere if place.name not in here and (place.target in family or not place.target)]

    def references(self, structure: Place) -> list[Place]:
        """Where a catalogue reference that is a structure of its own has its item."""
        owners = [cls for cls, table in self.table_of.items() if table == structure.table]
        related = {table for cls in self.bases if set(owners) & set(self.chain(cls)) for table in self.tables(cls)}
        return [place for place in self.places if place.name == "Reference" and place.table in related]

    def enumeration(self, place: Place) -> dict[Any, str] | None:
        """The codes by their keys, if the column holds keys into a table of codes."""
        if self.settings.get("createEnumDefs") != "multiTableWithId" or place.target:
            return None
        properties = self.select("t_ili2db_column_prop")
        if not properties:
            raise unread_option("--createEnumTabsWithId (T_ILI2DB_COLUMN_PROP?)")
        for row in properties:
            is_here = (row["tablename"].lower(), row["columnname"].lower()) == (place.table, place.column)
            if is_here and row["tag"].endswith(".foreignKey"):
                return {next(iter(code.values())): code["ilicode"] for code in self.select(row["setting"].lower())}
        return None

    def catalogue_classes(self) -> list[str]:
        return [name for name in self.bases if name.endswith("_Catalogue") and self.tables(name)]

    def items(self) -> dict[Any, dict[str, Any]]:
        """Every catalogue item by its key, which is unique in the database: `list`, `tid`, `code` and `labels`."""
        found = {}
        for name in self.catalogue_classes():
            rows: dict[Any, dict[str, Any]] = {}
            for position, table in enumerate(self.tables(name)):
                for row in self.select(table):
                    key = next(iter(row.values()))
                    if key in rows or (not position and row.get(TYPE) in (None, self.table_of[name])):
                        rows.setdefault(key, {}).update(row)
            column = {place.name: place.column for place in self.columns(name)}
            for key, row in rows.items():
                texts = (
                    (short, row.get(f"{column.get('Definition')}_{short}")) for short in ("de", "fr", "rm", "it", "en")
                )
                found[key] = {
                    "list": name.rpartition(".")[2].removesuffix("_Catalogue"),
                    "tid": row.get(TRANSFER_ID),
                    "code": row.get(column.get("Code", "")),
                    "labels": {short: text for short, text in texts if text},
                }
        return found

    def class_in(self, edition: Edition, name: str) -> FeatureClass | None:
        """The class of the edition that `name` is or extends."""
        ili = edition.interlis
        for model, short in ((cls.partition(".")[0], cls.rpartition(".")[2]) for cls in self.chain(name)):
            if ili and (model == ili.name or ili.generated) and self.strategy.get(name) != "embedded":
                exact = next((cls for cls in edition.model.classes if cls.transfer_name == short), None)
                if found := class_named(edition.model, short) if ili.generated else exact:
                    return found
        return None

    def editions(self) -> Iterator[Edition]:
        """Those of which the database has a class, the best fit first. The draft and V1_2 share their name."""
        known = [edition for model in models.SWISS for edition in models.editions(model) if edition.interlis]

        def fit(edition: Edition) -> tuple[int, int]:
            classes = [(name, cls) for name in self.bases if (cls := self.class_in(edition, name))]
            matched = [attribute_named(cls, place.name) for name, cls in classes for place in self.columns(name)]
            lists = any(
                name.partition(".")[0] == getattr(edition.interlis, "catalogue_model", "") for name in self.bases
            )
            return len(classes) and 1 + lists, sum(attribute is not None for attribute in matched)

        fits = [(fit(edition), edition) for edition in known]
        return (edition for score, edition in sorted(fits, key=lambda entry: entry[0], reverse=True) if score[0])


def attribute_named(cls: FeatureClass, name: str) -> Attribute | None:
    for key in (str, fold):
        for attribute in cls.attributes:
            if key(name) in map(key, (attribute.transfer_name, *attribute.aliases)):
                return attribute
    return None
