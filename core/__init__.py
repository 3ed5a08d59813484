"""Everything that works without QGIS and Qt: models, datasets, formats, checks and assessment."""
