"""The plan of two synthetic communes, in metres from an origin.

The houses stand at y = 20, between a communal road at y = 0 and, in the first commune, a cantonal road at y = 60.
"""

from typing import NamedTuple, Optional

CURRENT, PLANNING, REMEDIATION, RULED = "Istzustand", "Planungshorizont", "Sanierungshorizont", "Verfuegt"
STATES = (CURRENT, PLANNING, REMEDIATION, RULED)
COMMUNES = {191: "Luegisland", 198: "Oberwil"}
STREET = "Talstrasse"
DWELLING, BUSINESS, GARAGE = "Wohnen", "Betriebsraum_mit_Bonus", "nicht_laermempfindlich"


class Owner(NamedTuple):
    """A road owner in one commune."""

    name: str
    commune: int
    geoiv: str
    roads: str


LUEGISLAND = Owner("Luegisland", 191, "KGeoIV_Id_144_C", "Gemeindestrassen")
CANTON = Owner("the canton", 191, "KGeoIV_Id_144_A", "Kantonsstrassen")
OBERWIL = Owner("Oberwil", 198, "KGeoIV_Id_144_C", "Gemeindestrassen")


class Road(NamedTuple):
    name: str
    owner: Owner
    west: int
    east: int
    y: int


ROADS = (
    Road("Westweg", LUEGISLAND, -50, 150, 0),
    Road("Ostweg", LUEGISLAND, 150, 350, 0),
    Road("Landstrasse", CANTON, -50, 350, 60),
    Road("Oberweg", OBERWIL, 2950, 3250, 0),
)


WALLS = {191: Road("wall", LUEGISLAND, -10, 10, 10), 198: Road("wall", OBERWIL, 2990, 3010, 10)}
"""The course of each commune's noise barrier."""


class Plot(NamedTuple):
    """A place for a house of 8 m in width. `x` is the middle of its south facade."""

    x: int
    commune: int
    egid: Optional[int]
    address: Optional[str]
    sensitivity: str
    residents: int


# The residents are powers of two, so that a wrong sum tells who is missing.
PLOTS = (
    Plot(0, 191, 1, f"{STREET} 1", "II", 1),
    Plot(25, 191, None, f"{STREET} 3", "II", 2),
    Plot(90, 191, None, None, "II", 4),
    Plot(250, 191, 4, f"{STREET} 7", "III", 8),
    Plot(275, 191, 5, f"{STREET} 9", "III", 16),
    Plot(3000, 198, 6, f"{STREET} 1", "II", 32),
    Plot(3025, 198, None, f"{STREET} 2", "II", 64),
    Plot(3150, 198, None, f"{STREET} 3", "II", 128),
)


class House(NamedTuple):
    plot: Plot
    depth: float = 8.0
    use: str = DWELLING

    @property
    def outline(self):
        """West, south, east and north."""
        return self.plot.x - 4, 20.05, self.plot.x + 4, 20.05 + self.depth

    @property
    def places(self):
        """One point stands 5 cm before the middle of each facade."""
        x, middle = self.plot.x, round(20.05 + self.depth / 2, 2)
        return [(x, 20.0), (x + 4.05, middle), (x, round(20.1 + self.depth, 2)), (x - 4.05, middle)]


def plot_at(x):
    """Find the plot on which a point stands."""
    (plot,) = (plot for plot in PLOTS if abs(plot.x - x) < 5)
    return plot


def distance(place, road):
    """Measure the distance from a point to a road."""
    x, y = place
    return (max(road.west - x, 0, x - road.east) ** 2 + (y - road.y) ** 2) ** 0.5
