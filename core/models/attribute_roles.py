"""What an attribute means, whatever a model calls it. With its period, a role finds the attribute in any model."""

from enum import Enum, auto


class Role(Enum):
    NUMBERED_ID = auto()
    """Generated as the next free number."""
    RANDOM_ID = auto()
    NAME = auto()
    """By which people know an object that has no geometry."""
    SPLIT_NAME = auto()
    """Both parts of a split line get an asterisk after it."""
    COMMUNE_NUMBER = auto()
    COMMUNE_NAME = auto()
    REFERENCE_YEAR = auto()
    OFFICE = auto()

    VALID_UNTIL = auto()
    CAPTURED_ON = auto()
    RULED_LEVEL = auto()
    RULING_YEAR = auto()
    NAME_OF_POINT = auto()
    """Of a ruled point that has no identifier."""

    AXIS = auto()
    STREET = auto()
    ROUTE = auto()
    ROUTE_FROM = auto()
    ROUTE_TO = auto()
    BRIDGE = auto()
    SELF_SCREENING = auto()
    TUNNEL = auto()
    ROUNDABOUT = auto()
    ONE_WAY = auto()
    SEPARATED = auto()
    """Each direction has a carriageway of its own."""
    TRAM = auto()
    GRADIENT = auto()
    SURVEYED = auto()
    """The heights of the vertices were measured, and no terrain model replaces them."""
    ABSOLUTE = auto()
    """Without this, the model does not take the heights of the vertices for altitudes."""
    OWN_HEIGHT = auto()

    EMISSION_MODEL = auto()
    EMISSION = auto()
    LEVELS_FIT = auto()
    """Whether the emission levels may be used for permits."""
    DAILY = auto()
    VEHICLES = auto()
    NOISY_SHARE = auto()
    COUNT = auto()
    """The vehicles an hour of one sonROAD18 category."""
    SPEED = auto()
    """Of all vehicles, or of the attribute's category."""
    LORRY_SPEED = auto()
    BUS_SPEED = auto()
    SIGNALLED_SPEED = auto()
    PAVEMENT_CORRECTION = auto()
    """In decibels."""
    PAVEMENT_CODE = auto()
    MODEL_CORRECTION = auto()
    K1_FACTOR = auto()
    ROAD_TYPE = auto()
    TRAFFIC_YEAR = auto()
    TRAFFIC_SOURCE = auto()
    SPEED_SOURCE = auto()


TRAFFIC = (
    *(Role.DAILY, Role.VEHICLES, Role.NOISY_SHARE, Role.COUNT, Role.ROAD_TYPE, Role.TRAFFIC_YEAR, Role.TRAFFIC_SOURCE),
    *(Role.SPEED, Role.LORRY_SPEED, Role.BUS_SPEED, Role.PAVEMENT_CORRECTION, Role.PAVEMENT_CODE),
)
"""What a table of traffic gives a section."""
AWAITED = (Role.EMISSION, Role.LEVELS_FIT)
"""Mandatory in a delivery, but not known until the noise software has run."""
