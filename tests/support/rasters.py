"""Synthetic terrain and surface models."""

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
