"""The catalogues K1 to K14 with their official German, French and Italian labels, and CHBase's enumerations."""

from __future__ import annotations

from dataclasses import replace

from ..types import Code, Codelist


def _catalogue(number: int, name: str, *rows: tuple[str, str, str, str], skipped: int | None = None) -> Codelist:
    """Item m of list n has the code k{n}w{m} and the id n * 1000 + m, as in the official V1_1 catalogue."""
    positions = [position for position in range(1, len(rows) + 2) if position != skipped]
    codes = tuple(
        Code(f"k{number}w{m}", en, str(number * 1000 + m), {"en": en, "de": de, "fr": fr, "it": it})
        for m, (en, de, fr, it) in zip(positions, rows)
    )
    return Codelist(name, codes, catalogue=True, length=50)


def _same(text: str) -> tuple[str, str, str, str]:
    return text, text, text, text


_OTHER = ("other", "andere", "autres", "altri")

SPEED_SOURCE = _catalogue(
    1,
    "used_roadspeed",
    ("signalled speed", "signalisierte Geschwindigkeit", "vitesse signalisée", "velocità di cartello"),
    ("driven speed", "gefahrene Geschwindigkeit", "vitesse effective", "velocità effettiva"),
)
EMISSION_MODEL = _catalogue(2, "emodel_street", _same("sonROAD"), _same("StL86+"), _OTHER, _same("sonROAD18"))
POINT_TYPE = _catalogue(
    3,
    "pointofdetermination",
    ("facade point", "Fassadenpunkt", "point en façade", "punto in facciata"),
    ("free-field point", "Freifeldpunkt", "point en champ libre", "punto in campo libero"),
    (
        "building-line point",
        "Baulinienpunkt",
        "point sur un alignement des constructions",
        "punto sulla linea di edificazione",
    ),
)
COMMERCIAL_USE = _catalogue(
    4,
    "commercial_use",
    ("business", "Betrieb", "exploitation", "esercizio"),
    ("not a business", "Nicht Betrieb", "pas une exploitation", "non esercizio"),
    ("not considered", "nicht berücksichtigt", "pas pris en compte", "non considerato"),
)
BARRIER_TYPE = _catalogue(
    5,
    "typ_noisebarrier",
    ("noise barrier", "Lärmschutzwand", "paroi antibruit", "parete antirumore"),
    ("embankment", "Wall", "digue", "collina"),
    ("covering, gallery", "Überdeckung, Galerie", "recouvrement, galerie", "copertura, galleria"),
    (
        "lining, tunnel portal",
        "Verkleidung, Tunnelportal",
        "revêtement, portail de tunnel",
        "rivestimento portale galleria",
    ),
    _OTHER,
)
TRAM_NOISE = _catalogue(
    6,
    "tram_noise",
    ("no", "Nein", "non", "no"),
    ("yes, on its own track", "Ja, auf eigenem Trasse", "oui, sur un tracé distinct", "si, tracciato proprio"),
    ("yes, on the road", "Ja, auf der Strasse", "oui, sur la route", "si, sulla strada"),
)
TRAFFIC_SOURCE = _catalogue(
    7,
    "trafficcollection",
    ("traffic count", "Verkehrszählung", "comptage de la circulation", "conteggio dei veicoli"),
    ("traffic model", "Verkehrsmodell", "modèle du trafic", "modello di traffico"),
    (
        "environmental impact report",
        "Umweltverträglichkeitsbericht",
        "rapport d’impact sur l’environnement",
        "rapporto d’impatto sull'ambiente",
    ),
    ("other traffic analysis", "Andere Verkehrsanalyse", "autre analyse du trafic", "altra analisi del traffico"),
)

_LIMIT_CLASSES = _catalogue(
    8,
    "exposure_limit_value",
    ("≥AW", "≥AW", "≥VA", "≥VA"),
    (">IGW, <AW", ">IGW, <AW", ">VLI, <VA", ">VLI, <VA"),
    (">PW, ≤IGW YES", ">PW, ≤IGW YES", ">VP, ≤VLI YES", ">VP, ≤VLI YES"),
    (">PW, ≤IGW NO", ">PW, ≤IGW NO", ">VP, ≤VLI NO", ">VP, ≤VLI NO"),
    ("≤PW", "≤PW", "≤VP", "≤VP"),
    ("no ES", "keine ES", "pas de DS", "nessun GS"),
)
# The V1_1 catalogue words the same classes with ≥ for every limit.
_V1_1_WORDING = {
    "k8w2": (">=IGW, <AW", ">=VLI, <VA"),
    "k8w3": (">=PW, <IGW YES", ">=VP, <VLI YES"),
    "k8w4": (">=PW, <IGW NO", ">=VP, <VLI NO"),
    "k8w5": ("<PW", "<VP"),
}
LIMIT_CLASS = replace(
    _LIMIT_CLASSES,
    codes=tuple(replace(code, aliases=_V1_1_WORDING.get(code.value, ())) for code in _LIMIT_CLASSES.codes),
)

_ROADS = {"SS": ("RC", "SR"), "VS": ("RL", "SC"), "HVS": ("RP", "SP")}
_LANES = (
    ("normal lane", "Normalspur", "voie normale", "corsia di scorrimento"),
    ("overtaking lane", "Überholspur", "voie de dépassement", "corsia di sorpasso"),
    (
        "normal & overtaking lane",
        "Normalspur & Überholspur",
        "voie normale & voie de dépassement",
        "corsia di scorrimento & corsia di sorpasso",
    ),
)
TRAFFIC_SITUATION = _catalogue(
    9,
    "trafficsituations",
    *(
        (
            f"{road} {speed} km/h, 2 lanes",
            f"{road} {speed} km/h, 2 Spuren",
            f"{_ROADS[road][0]} {speed}km/h, 2 voies",
            f"{_ROADS[road][1]} {speed}km/h, 2 corsie",
        )
        for road, speeds in (("SS", (30, 50)), ("VS", (50, 60, 80)), ("HVS", (50, 60, 80)))
        for speed in speeds
    ),
    *(
        (
            f"HLS {speed} km/h, 1 lane each way, 2 lanes",
            f"HLS {speed} km/h, 1 Spur pro Richtung, 2 Spuren",
            f"RGD {speed}km/h, 1 voie par direction, 2 voies",
            f"SGC {speed}km/h, 1 corsia per direzione, 2 corsie",
        )
        for speed in (80, 100)
    ),
    *(
        (
            f"HLS {speed} km/h, 2 lanes each way, 4 lanes ({en})",
            f"HLS {speed} km/h, 2 Spuren pro Richtung, 4 Spuren ({de})",
            f"RGD {speed}km/h, 2 voies par direction, 4 voies ({fr})",
            f"SGC {speed}km/h, 2 corsie per direzione, 4 corsie ({it})",
        )
        for speed in (80, 100, 120)
        for en, de, fr, it in _LANES
    ),
)
# The documentation prints four codes for these three labels.
SWISS10_SOURCE = _catalogue(
    10,
    "swiss10Typ",
    (
        "SWISS10 count or traffic model",
        "swiss10 Verkehrszählung / Verkehrsmodell",
        "comptage de la circulation/modèle du trafic swiss10",
        "conteggio dei veicoli/modello di traffico swiss10",
    ),
    ("SWISS10 converter (DTV)", "swiss10 Konverter (DTV)", "convertisseur swiss10 (TJM)", "convertitore swiss10 (TGM)"),
    (
        "SWISS10 converter (N1/N2)",
        "swiss10 Konverter (N1/N2)",
        "convertisseur swiss10 (N1/N2)",
        "convertitore swiss10 (N1/N2)",
    ),
)
PAVEMENT_STEPS = [
    (speed, step)
    for speed, lowest, highest in ((50, -9, 3), (80, -6, 5))
    for step in (*range(-1, lowest - 1, -1), *range(highest + 1))
]
# The documentation prints 25 labels and no code k11w10.
PAVEMENT = _catalogue(
    11,
    "pavement_correction_stand",
    *(_same(f"KB{speed}_{step:+d}dB" if step else f"KB{speed}_0dB") for speed, step in PAVEMENT_STEPS),
    skipped=10,
)
MATERIAL = _catalogue(
    12,
    "material_noisebarrier",
    ("wood", "Holz", "bois", "legno"),
    ("concrete", "Beton", "béton", "beton"),
    ("metal", "Metall", "métal", "metallo"),
    ("glass", "Glas", "verre", "vetro"),
    ("stone", "Stein", "pierre", "pietra"),
    ("lava concrete", "Lavabeton", "lavabéton", "lavabeton"),
    _OTHER,
)
SENSITIVITY = _catalogue(
    13,
    "es",
    ("no ES", "keine ES", "pas de ES", "nessun GS"),
    *((f"ES {level}", f"ES{level}", f"DS{level}", f"GS{level}") for level in ("I", "II", "III", "IV")),
)
ROAD_OWNER = _catalogue(
    14,
    "streetowner",
    ("cantonal roads", "Kantonsstrassen", "routes cantonales", "strade cantonali"),
    ("national roads", "Nationalstrassen", "routes nationales", "strade nazionali"),
    ("communal roads", "Gemeindestrassen", "routes municipales", "strade comunali"),
    (
        "national and cantonal roads",
        "National- und Kantonsstrassen",
        "routes nationales et cantonales",
        "strade nazionali e cantonali",
    ),
    (
        "national, cantonal and communal roads",
        "National-, Kantons- und Gemeindestrassen",
        "routes nationales, cantonales et communales",
        "strade nazionali, cantonali e comunali",
    ),
    (
        "cantonal and communal roads",
        "Kantons- und Gemeindestrassen",
        "routes cantonales et communales",
        "strade cantonali e comunali",
    ),
)
# These two have no known items until the official catalogue is loaded.
SECTION_OWNER = Codelist("E_streetowner", (), catalogue=True, length=50)
NEW_TRAFFIC_SITUATION = Codelist("new_trafficsituations", (), catalogue=True, length=50)

METHOD = Codelist("Method", tuple(Code(name, name) for name in ("measured", "sketched", "calculated")), length=20)
ACCURACY = Codelist(
    "Accuracy",
    (
        Code("cm", "1 cm"),
        Code("cm50", "50 cm"),
        Code("m", "1 m"),
        Code("m10", "10 m"),
        Code("m50", "50 m"),
        Code("vague", "vague"),
    ),
    length=20,
)
