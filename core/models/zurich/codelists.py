"""Table 21. The lengths are those of the attributes that use each list."""

from __future__ import annotations

from ..types import Code, Codelist


def _list(name: str, length: int, **labels: str) -> Codelist:
    return Codelist(name, tuple(Code(value, label) for value, label in labels.items()), length=length)


def _yes_no(name: str, length: int) -> Codelist:
    no = Code("Nein", "no", aliases=("0", "false", "non"))
    return Codelist(name, (no, Code("Ja", "yes", aliases=("1", "true", "oui", "si"))), length=length)


YES_NO = _yes_no("JaNein", 10)
BRIDGE = _yes_no("Bruecke", 25)
TUNNEL = _yes_no("Tunnel", 25)
STATE = _list(
    "Zustand_Art",
    25,
    Istzustand="current state",
    Planungshorizont="planning horizon",
    Sanierungshorizont="remediation horizon",
    Verfuegt="as ruled (Art. 37a LSV)",
)
SURVEY = _list(
    "Verkehrserhebung_Art",
    25,
    Verkehrserhebung="traffic count",
    Verkehrsmodell="traffic model",
    Projekt="project",
    andere="other",
)
EMISSION_MODEL = _list(
    "Emissionsmodell_Mfz",
    100,
    StL86Plus="StL86+",
    sonROAD04="sonROAD 2004",
    sonROAD04_NK="sonROAD 2004 with night correction",
    sonROAD18="sonROAD18",
    andere="other",
)
GEOIV = _list(
    "GeoIV_Identifikator",
    25,
    GeoIV_Id_142="142: national roads",
    KGeoIV_Id_144_A="144 A: cantonal roads outside Zürich and Winterthur",
    KGeoIV_Id_144_B_Kanton="144 B: cantonal roads in Zürich or Winterthur",
    KGeoIV_Id_144_B_Gemeinde="144 B: communal roads in Zürich or Winterthur",
    KGeoIV_Id_144_C="144 C: communal roads outside Zürich and Winterthur",
    Dritte="third parties",
)
ONE_WAY = _list(
    "Einbahn",
    100,
    Nein="no",
    Ja_in_Digitalisierrichtung="yes, in the digitising direction",
    Ja_gegen_Digitalisierrichtung="yes, against the digitising direction",
)
TRAM = Codelist(
    "Strassenbahn",
    (
        Code("Nein", "no"),
        Code("Ja_auf_eigenem_Trassee", "yes, on its own track"),
        Code(
            "Ja_auf_der_Strasse_und_eingerechnet",
            "yes, on the road, included in the level",
            aliases=("Ja_auf_der_Strasse_und_ingerechnet",),
        ),
        Code(
            "Ja_auf_der_Strasse_nicht_eingerechnet",
            "yes, on the road, not included in the level",
            aliases=("Ja_auf_der_Strasse_nicht_ingerechnet",),
        ),
    ),
)

_FOUR_LANES = {
    "Normalspur": "normal lane",
    "Ueberholspur": "overtaking lane",
    "Normal_und_Ueberholspur": "normal and overtaking lane",
}
ROAD_TYPE = _list(
    "Strassentyp",
    100,
    SS_30="collector road, 30 km/h",
    SS_50="collector road, 50 km/h",
    VS_50_60="link road, 50 and 60 km/h",
    VS_80="link road, 80 km/h",
    HVS_50_60="main road, 50 and 60 km/h",
    HVS_80="main road, 80 km/h",
    HLS_80_2_Spuren="motorway, 80 km/h, 2 lanes",
    HLS_100_2_Spuren="motorway, 100 km/h, 2 lanes",
    **{
        f"HLS_{speed}_4_Spuren_{lane}": f"motorway, {speed} km/h, 4 lanes, {label}"
        for speed in (80, 100, 120)
        for lane, label in _FOUR_LANES.items()
    },
    HLS_120_6_Spuren_Normalspur="motorway, 120 km/h, 6 lanes, normal lane",
    HLS_120_6_Spuren_1_Ueberholspur="motorway, 120 km/h, 6 lanes, overtaking lane 1",
    HLS_120_6_Spuren_2_Ueberholspur="motorway, 120 km/h, 6 lanes, overtaking lane 2",
    HLS_120_6_Spuren_Normal_und_Ueberholspuren="motorway, 120 km/h, 6 lanes, normal and overtaking lanes",
)
PAVEMENT_STEPS = {
    f"KB{speed}_{'minus' if step < 0 else 'plus'}{abs(step)}": (speed, step)
    for speed, highest in ((50, 3), (80, 5))
    for step in range(highest, -10, -1)
}
PAVEMENT = _list(
    "Korrekturwert_Belag",
    100,
    **{code: f"KB {speed} km/h, {step:+d} dB" for code, (speed, step) in PAVEMENT_STEPS.items()},
)
TRAM_SURFACE = _list("Strassenbahnbelag", 100, Belag="road surface", Gruen="grass", Schotter="ballast")
OWNERS = _list(
    "Anlagehalter",
    100,
    Kantonsstrassen="cantonal roads",
    Nationalstrassen="national roads",
    Gemeindestrassen="communal roads",
    National_und_Kantonsstrassen="national and cantonal roads",
    National_Kantons_und_Gemeindestrassen="national, cantonal and communal roads",
    Kantons_und_Gemeindestrassen="cantonal and communal roads",
)
LIMIT_CLASS = _list(
    "Belastungsgrenzwert",
    100,
    Alarmwert_ueberschritten="alarm value exceeded",
    AW_minus5_ueberschritten="alarm value minus 5 dB exceeded (old data only)",
    Immissionsgrenzwert_ueberschritten="immission limit exceeded",
    Planungswert_ueberschritten="planning value exceeded",
    Planungswert_eingehalten="planning value met",
    nicht_laermempfindlich="not sensitive to noise",
    Nicht_berechnet="not calculated",
)
PLACE = _list(
    "Ermittlungsort",
    100,
    Mitte_Fenster_lagegenau="middle of the window",
    Gebaeude_Maximum_Mitte_Fenster_lagegenau="building maximum, middle of the window",
    Gebaeude_Maximum_auf_Fassaden="building maximum on the facades",
    Gebaeude_Maximum_dominante_Punkte="building maximum of the dominant points",
    Gebaeude_Maximum_nicht_lagegenau="building maximum, position not exact",
    Fassaden_Maximum="facade maximum",
    Etagen_Maximum="floor maximum",
    Vertikales_Maximum="vertical maximum",
    Dominanter_Punkt="dominant point",
    Freifeldpunkt="free-field point",
    Baulinien_Punkt="building-line point",
    Fassadenpunkt="facade point",
)
USE = _list(
    "Nutzung",
    100,
    Wohnen="dwelling",
    Betriebsraum_mit_Bonus="business room with bonus",
    Betriebsraum_ohne_Bonus="business room without bonus",
    nicht_laermempfindlich="not sensitive to noise",
    keine_Angaben="not stated (counts as dwelling)",
)
BARRIER_TYPE = _list(
    "LSW_Typ",
    100,
    Wand="noise wall",
    nicht_beruecksichtigt="not considered",
    Wall="embankment",
    Stuetzmauer="retaining wall",
    Galerie="gallery",
    Portal="tunnel portal",
    Andere="other",
)
MATERIAL = _list(
    "Material",
    100,
    Holz="wood",
    Beton="concrete",
    Metall="metal",
    Glas="glass",
    Stein="stone",
    Lavabeton="lava concrete",
    andere="other",
)
BURDEN_CLASS = _list("Belastungsklasse", 25, **{"Sehr gering": "very low"}, Gering="low", Mittel="medium", Gross="high")
