"""The field that fits a parameter, by the names that such a field usually has. No field is better than a wrong one."""

from __future__ import annotations

from collections.abc import Iterable

from ..models.spelling import fold

USUAL = {
    "ZONE_FIELD": "Empfindlichkeitsstufe Laermempfindlichkeitsstufe ES ES_Stufe"
    " degre_sensibilite DS grado_sensibilita GS sensitivity",
    "RESIDENTS_FIELD": "Einwohner Einwohnerzahl Bewohner Bevoelkerung Personen"
    " habitants abitanti residents population people",
    "FLATS_FIELD": "GANZWHG Anzahl_Wohnungen Wohnungen logements abitazioni flats",
    "EGID_FIELD": "EGID GWR_EGID RegBL_EGID BDG_EGID Eidgenoessischer_Gebaeudeidentifikator",
    "YEAR_FIELD": "Jahr Stichjahr Referenzjahr Erhebungsjahr statYear Stichtag Stand Datum"
    " annee date_reference etat anno data year date",
    "NUMBER_FIELD": "BFS_NUMMER BFSNr BFS GMDNR Gemeinde_Nr no_ofs",
    # NAME comes first, as it is the default of `affected_persons`.
    "NAME_FIELD": "NAME Gemeindename GMDNAME Gemeinde nom nome",
    "HEIGHT_FIELD": "Gebaeudehoehe Gesamthoehe hauteur altezza height",
    "STOREYS_FIELD": "GASTW Anzahl_Geschosse Geschosse etages piani storeys",
    "GROUND_FIELD": "GELAENDEPUNKT ground",
    "ADDRESS_FIELD": "Adresse indirizzo address",
}


def proposed(parameter: str, fields: Iterable[str]) -> str | None:
    present = {fold(field): field for field in fields}
    return next((present[name] for name in map(fold, USUAL.get(parameter, "").split()) if name in present), None)
