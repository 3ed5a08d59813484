"""Synthetic terrain and surface models."""

import struct

import numpy as np
from osgeo import gdal, osr

from .zurich import EAST, NORTH


def write_raster(path, height, box, step=1.0, origin=(EAST, NORTH)):
    """`height` takes arrays of metres from the origin. `box` is west, south, east and north of it."""
    west, south, east, north = box
    xs, ys = np.meshgrid(np.arange(west, east, step) + step / 2, np.arange(north, south, -step) - step / 2)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), xs.shape[1], xs.shape[0], 1, gdal.GDT_Float64)
    raster.SetGeoTransform((origin[0] + west, step, 0, origin[1] + north, 0, -step))
    system = osr.SpatialReference()
    system.ImportFromEPSG(2056)
    raster.SetSpatialRef(system)
    raster.GetRasterBand(1).SetNoDataValue(-9999)
    raster.WriteRaster(0, 0, xs.shape[1], xs.shape[0], (height(xs, ys) + 0.0 * xs).tobytes())
    del raster
    return path


def terrain(path, epsg=2056, origin=(2600000, 1200000), no_data=-9999.0, bands=1):
    """200 m square. The cells from 150 m east on have no data."""
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 20, 20, bands, gdal.GDT_Float32)
    raster.SetGeoTransform((origin[0], 10, 0, origin[1] + 200, 0, -10))
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(epsg)
    raster.SetSpatialRef(reference)
    heights = [400 + 0.05 * (10 * column + 5) if column < 15 else -9999 for column in range(20)] * 20
    raster.GetRasterBand(1).WriteRaster(0, 0, 20, 20, struct.pack("400f", *heights))
    if no_data:
        raster.GetRasterBand(1).SetNoDataValue(no_data)
    return path
