"""CityGML with the Noise ADE: 2.0 is read and written, 1.0 is read."""

MODEL = "citygml"
ROOT = "CityModel"
# What the dataset remembers of the file, under these keys.
MODEL_NAME, VERTICAL_SYSTEM = "city model name", "vertical epsg"
