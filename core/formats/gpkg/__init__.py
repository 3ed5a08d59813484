"""A GeoPackage that another program made from a cadastre, read like any other set of layers."""
