"""What the formats that GDAL reads and writes have in common: layers with typed fields."""
