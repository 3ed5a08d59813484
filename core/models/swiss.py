"""What the two Swiss models share: coordinate domains and units."""

from ..language import mark

LV95, LV03 = 2056, 21781
# CHBase, Coord3
LV95_EXTENT = ((2460000.0, 2870000.0), (1045000.0, 1310000.0), (-200.0, 5000.0))

DB = "dB(A)"
PER_HOUR = mark("veh/h")
PER_DAY = mark("veh/day")
