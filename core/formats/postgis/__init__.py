"""A schema of a PostGIS database, through GDAL's driver: read like a GeoPackage, and written as a publication."""

MARK = "Published by Noise Cadastre"
"""The comment on each table and the description of each style that we made."""


def is_connection(text: object) -> bool:
    return isinstance(text, str) and text.lstrip().lower().startswith(("pg:", "postgresql://"))
