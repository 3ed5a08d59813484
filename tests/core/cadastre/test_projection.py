"""A future state. The expected levels follow from LSV annex 3, no. 35."""

import pytest

from noise_cadastre import convert, project_traffic
from support.cadastres import logged, zones
from support.datasets import rows
from support.roads import SECTIONS, federal_dataset, federal_line, stl86, with_input
from support.states import version
from support.zurich import section, zurich_dataset

DOUBLING = {"year": 2020, "growth": 100}
GIVEN = {"SIGNALLED_SPEED": "ja", "SURFACE_CORRECTION": 0, "PROPAGATION_MODEL": "ISO 9613-2"}
TO_ZURICH = {"GEOIV": "KGeoIV_Id_144_A", "OFFICE": "Amt", "COMMUNE_NUMBER": 191, "VALID_FROM": "25.10.2019"}
TO_ZURICH |= {"LEVELS_OK": "ja", "ROADS": "Kantonsstrassen", "PROGRAM_VERSION": "1", "STATE": "Planungshorizont"}


@pytest.mark.parametrize(
    ("vehicles", "factor", "gain"),
    [(450, None, 3.0), (10, None, 3.0), (40, None, 6.0), (80, None, 4.0), (20, None, 4.0), (80, 2, 3.0)],
)
def test_twice_the_traffic(tmp_path, vehicles, factor, gain):
    """K1 is -5 below 31.6 vehicles, 10 lg(N/100) up to 100, and 0 above."""
    path = zurich_dataset(tmp_path / "zh.gpkg", sections=[section(1, Nn=vehicles, Faktor_K=factor)])
    project_traffic(path, None, **DOUBLING, scale_levels=True)
    new = rows(path, SECTIONS)[1]
    assert (new["Lre_Tag"], new["Lre_Nacht"], new["OK"]) == (71.4, round(59.4 + gain, 1), "Ja")


def test_a_level_with_trams_stays_out_of_date_in_words_and_through_a_conversion(tmp_path):
    trams = section(2, Strassenbahn="Ja_auf_der_Strasse_und_eingerechnet", Vt=50, Vn=50)
    path = zurich_dataset(tmp_path / "zh.gpkg", sections=[section(1, Vt=50, Vn=50), trams])
    log = logged(project_traffic, path, None, **DOUBLING, scale_levels=True)
    assert [
        (row["Lre_Tag"], row["OK"], "veraltet" in row["Verkehr_Bemerkung"]) for row in rows(path, SECTIONS)[2:]
    ] == [
        (71.4, "Ja", False),
        (68.4, "Nein", True),
    ]
    assert "The traffic of 1 lines is projected to 2020. Their emission levels are now out of date" in log
    convert(path, tmp_path / "ch.gpkg", "federal", parameters={**GIVEN, "STATE": "Planungshorizont"})
    assert ["veraltet" in row["lrE_remark"] for row in rows(tmp_path / "ch.gpkg", "streetemission")] == [False, True]


def test_federal_levels_grow_too(tmp_path):
    path = federal_dataset(tmp_path / "ch.gpkg", [federal_line(1)], inputdata_EStl86=[stl86(1)])
    project_traffic(path, None, 2026, 100, scale_levels=True)
    (road,) = with_input(path)
    # By night, 60 vehicles become 120, and K1 goes from -2.2 to 0.
    assert (road["lrEday"], road["lrEnight"], road["refyear_trafficcol"]) == (80.0, 71.2, 2026)


def test_a_projected_version_is_not_grown_twice(tmp_path):
    """400 vehicles and 1 % for 20 years are 488.1."""
    versions = [version(1, Erhebung_Jahr=2019)]
    path = zurich_dataset(tmp_path / "zh.gpkg", versions, [section(1, Nt=400.0, Vt=50, Vn=50)])
    project_traffic(path, None, 2039)
    given = {**GIVEN, **zones(tmp_path), "STATE": "Planungshorizont"}
    convert(path, tmp_path / "ch.gpkg", "federal", parameters=given)
    project_traffic(tmp_path / "ch.gpkg", None, 2039)
    assert [(road["Nt"], road["refyear_trafficcol"]) for road in with_input(tmp_path / "ch.gpkg")] == [(488.1, 2039)]
    convert(tmp_path / "ch.gpkg", tmp_path / "back.gpkg", "zurich", parameters={**TO_ZURICH, "REFERENCE_YEAR": 2019})
    project_traffic(tmp_path / "back.gpkg", None, 2039, state="Sanierungshorizont")
    assert [row["Nt"] for row in rows(tmp_path / "back.gpkg", SECTIONS)] == [488.1, 488.1]
