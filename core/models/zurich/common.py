"""Types that several Zürich classes share, and what "within one road owner" means."""

from ..types import Number

EMISSION_TOPIC, IMMISSION_TOPIC = "Emissionen", "Immissionen"

YEAR = Number(1582, 2999)
COMMUNE_NUMBER = Number(1, 9999)

# The Confederation and the canton are one owner each; every commune is an owner of its own.
OWNER = (
    'parent."GeoIV_Identifikator"',
    "CASE WHEN parent.\"GeoIV_Identifikator\" NOT IN ('GeoIV_Id_142', 'KGeoIV_Id_144_A') "
    'THEN parent."Gemeinde_Nr" END',
)
