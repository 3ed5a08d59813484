"""The GeoPackage store. `store` reads a dataset, `writer` makes one, `output` moves it into place."""
