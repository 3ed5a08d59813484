"""Synthetic datasets for any model, made from its declaration, and reading a dataset back with plain GDAL."""

import datetime
import random
import re

from osgeo import ogr

from noise_cadastre.core import models
from noise_cadastre.core.dataset import blobs, shapes
from noise_cadastre.core.dataset.output import new_dataset
from noise_cadastre.core.dataset.schema import column_type
from noise_cadastre.core.models.types import LINE, POINT, Boolean, Codelist, Date, Geometry, Link, Number
from noise_cadastre.core.runtime.job import Job

# Where each model's synthetic objects lie.
ORIGINS = {2056: (2600000, 1200000), 31370: (150000, 190000), 25832: (400000, 5700000)}
_LETTERS = "abcXYZ0189äöüéàÇ&<>\"';%_-./\\ "


def text(rng, kind):
    if kind.pattern:
        return re.sub("[0-9]", lambda _: str(rng.randrange(10)), kind.example)
    length = kind.length or 300
    letters = [rng.choice(_LETTERS) for _ in range(rng.choice([length, rng.randint(1, length)]))]
    if kind.multiline and len(letters) > 4:
        letters[2] = "\n"
    # A DBF table cannot hold a space at either end.
    letters[0], letters[-1] = rng.choice("aÄ"), rng.choice("zé")
    return "".join(letters)


def geometry(rng, kind, epsg):
    east, north = ORIGINS[epsg]
    x, y = east + rng.randrange(10**7) / 1000, north + rng.randrange(10**7) / 1000

    def vertex(dx, dy):
        return round(x + dx, 3), round(y + dy, 3), rng.randrange(200_000, 900_000) / 1000

    if kind.kind == POINT:
        return blobs.point(epsg, *vertex(0, 0))
    if kind.kind == LINE:
        return blobs.line(epsg, [vertex(10.001 * n, rng.random() * 9) for n in range(rng.randint(2, 5))], kind.has_z)
    ring = [vertex(0, 0), vertex(0, 8.5), vertex(12.25, 8.5), vertex(12.25, 0)]
    corners = ", ".join(" ".join(map(str, corner[: 3 if kind.has_z else 2])) for corner in [*ring, ring[0]])
    return shapes.from_ogr(epsg, ogr.CreateGeometryFromWkt(f"MULTIPOLYGON ((({corners})))"))


def value(rng, kind, epsg=2056):
    """A valid value; a range's ends come up often."""
    if isinstance(kind, Geometry):
        return geometry(rng, kind, epsg)
    if isinstance(kind, Number):
        decimals = 3 if kind.decimals is None else kind.decimals
        minimum, maximum = kind.plausible or (kind.minimum, kind.maximum)
        low = round((-1000 if minimum is None else minimum) * 10**decimals)
        high = round((100000 if maximum is None else maximum) * 10**decimals)
        steps = rng.choice([low, high, rng.randint(low, high), rng.randint(low, high)])
        return steps if kind.is_integer else steps / 10**decimals
    if isinstance(kind, Boolean):
        return rng.randint(0, 1)
    if isinstance(kind, Date):
        return (datetime.date(1990, 1, 1) + datetime.timedelta(rng.randrange(20000))).isoformat()
    if isinstance(kind, Codelist) and kind.unlabelled and rng.random() < 0.3:
        return str(rng.choice(kind.unlabelled))
    if isinstance(kind, Codelist):
        return rng.choice(kind.codes).value if kind.codes else None
    return text(rng, kind)


def _settle(cls, values):
    """What the rules between attributes demand of a valid object."""
    if "Gueltig_ab" in values:
        values["Gueltig_ab"], values["Gueltig_bis"] = sorted([values["Gueltig_ab"], values["Gueltig_bis"]])
    if "distanceD" in values:
        values["distanceD"] = round(values["distanceCarriageway"] - 1.5, 3)
    return values


def filled_objects(model, seed, count=3):
    """By class: objects with every attribute filled. Object n of a class links to object n of its parent."""
    rng = random.Random(seed)
    objects = {}
    for cls in model.classes:
        objects[cls.name] = []
        for number in range(count):
            values = {"tid": f"{cls.name}-{number}"}
            for attribute in cls.attributes:
                kind = attribute.type
                is_link = isinstance(kind, Link)
                values[attribute.name] = (
                    objects[kind.parent][number][kind.key] if is_link else value(rng, kind, model.epsg)
                )
            for unique in cls.unique:
                if isinstance(values[unique.attribute], str):
                    values[unique.attribute] = f"{number}{values[unique.attribute][1:]}"
            objects[cls.name].append(_settle(cls, values))
    return objects


def write_dataset(path, model_name, objects, edition=None, epsg=None):
    """`objects` has a list of dictionaries for each class. Columns that only `edition` has are added."""
    view = models.edition(model_name, edition).model
    with new_dataset(path, models.model(model_name), Job(), epsg) as dataset:
        for name, rows in objects.items():
            for attribute in view.by_name[name].fields:
                dataset.add_column(name, attribute.name, column_type(attribute.type))
            dataset.add(name, rows)
    return path


def filled_dataset(path, model_name, seed=1, edition=None, count=3):
    view = models.edition(model_name, edition)
    objects = filled_objects(view.model, seed, count)
    if view.fixed_fields:
        # A prescribed field holds 254 bytes, and a text cannot go on in another.
        for values in (values for found in objects.values() for values in found):
            long = {name: text for name, text in values.items() if isinstance(text, str) and len(text.encode()) > 254}
            values.update({name: text.encode()[:253].decode(errors="ignore") + "z" for name, text in long.items()})
    return write_dataset(path, model_name, objects, edition)


def rows(path, table):
    """As GDAL reads them, without empty values; the geometry is under "geometry" as ISO WKT."""
    source = ogr.Open(str(path))
    found = []
    for feature in source.GetLayerByName(table):
        values = {name: value for name, value in feature.items().items() if value is not None}
        if feature.GetGeometryRef():
            values["geometry"] = feature.GetGeometryRef().ExportToIsoWkt()
        found.append(values)
    return found


def content(path, model_name):
    return {cls.name: rows(path, cls.name) for cls in models.model(model_name).classes}
