"""What only the documentation demands, or what is implausible, is a warning and never an error."""

import pytest

from noise_cadastre import convert, validate
from noise_cadastre.core import models
from noise_cadastre.core.dataset import blobs
from support.datasets import filled_objects, write_dataset

AT_SEA_LEVEL = blobs.line(2056, [(2.6e6, 1.2e6, 0.0), (2.6e6 + 9, 1.2e6, 0.0)])


def plausible():
    objects = filled_objects(models.model("federal"), seed=5, count=2)
    objects["inputdata_EsonRoad"] = objects["inputdata_EStl86"] = objects["inputdata_tram"] = []
    for line, traffic in zip(objects["streetemission"], objects["inputdata_EsonROAD18"]):
        line.update(emodel_street="k2w4", lrEday=80.0, lrEnight=70.0)
        traffic.update({name: 50.0 for name in traffic if name[:3] in ("vtc", "vnc")})
    for point in objects["pointofdetermination"]:
        point.update(Lr_day=62.0, Lr_night=52.0, day_exposure_limit_value="k8w2", night_exposure_limit_value="k8w4")
    for point in objects["pointofdetermination_legal"]:
        point.update(lr_max_day=62.0, lr_max_night=52.0)
    for analysis in objects["affected_analysis"]:
        analysis["sum_people"] = 99999999.9
    return objects


@pytest.mark.parametrize(
    ("cls", "changes", "expected"),
    [
        ("noisebarrier", {}, set()),
        ("noisebarrier", {"ID_NB": "same"}, {"unique"}),
        ("pointofdetermination", {"ID_pod": "same"}, {"unique"}),
        (
            "pointofdetermination",
            {"pointofdetermination_t": "k3w1", "EGID": None, "address_pod": None},
            {"facade-building"},
        ),
        ("pointofdetermination", {"pointofdetermination_t": "k3w1", "EGID": None}, set()),
        ("pointofdetermination", {"pointofdetermination_t": "k3w2", "EGID": None, "address_pod": None}, set()),
        ("pointofdetermination", {"Lr_day": 61.25}, {"decimals"}),
        ("pointofdetermination", {"geometry_pod": blobs.point(2056, 2.6e6, 1.2e6, 0.0)}, {"height-zero"}),
        ("noisebarrier", {"geometry_nb": AT_SEA_LEVEL}, {"height-zero"}),
        ("streetemission", {"geometry_E": AT_SEA_LEVEL}, {"road-twice"}),
        ("pointofdetermination_legal", {"lr_max_day": None, "lr_max_night": None}, {"legal-level"}),
        ("pointofdetermination_legal", {"lr_max_day": None}, set()),
        ("streetemission", {"emodel_street": "k2w2"}, {"input-model"}),
        ("streetemission", {"E_streetowner": "15001"}, {"code-unverified"}),
        ("inputdata_EsonROAD18", {"vnc8": 1.0}, {"sonroad18-speed"}),
        ("inputdata_EsonROAD18", {"vtc12": 19.0}, {"sonroad18-speed"}),
        ("inputdata_EsonROAD18", {"vtc1": 0.0, "vnc1": 20.0}, set()),
        (
            "inputdata_EsonROAD18",
            {"b_pavement_correction": 0, "pavement_correction_stand": None},
            {"pavement-standard"},
        ),
        ("inputdata_EsonROAD18", {"b_pavement_correction": 1, "pavement_correction_stand": None}, set()),
        ("affected_analysis", {"sum_people": 10.0, "AV_night": 10.1}, {"affected-total"}),
    ],
)
def test_warning(tmp_path, cls, changes, expected):
    objects = plausible()
    for values in objects[cls]:
        values.update(changes)
    found = validate(write_dataset(tmp_path / "data.gpkg", "federal", objects))
    assert {(finding.severity, finding.rule) for finding in found} == {("warning", rule) for rule in expected}


def test_tram_data_with_sonroad18(tmp_path):
    objects = plausible()
    objects["inputdata_tram"] = filled_objects(models.model("federal"), seed=5, count=1)["inputdata_tram"]
    (finding,) = validate(write_dataset(tmp_path / "data.gpkg", "federal", objects))
    assert (finding.severity, finding.rule) == ("warning", "tram-sonroad18")
    assert finding.x is not None, "an object without a geometry is shown on its line"


@pytest.mark.parametrize("name", ["data.gpkg", "data.xtf"])
def test_a_delivery_that_is_empty_or_has_no_analysis(tmp_path, name):
    for objects, rule in (({}, "empty-delivery"), ({**plausible(), "affected_analysis": []}, "class-missing")):
        summary = convert(write_dataset(tmp_path / "start.gpkg", "federal", objects), tmp_path / name)
        assert list(summary.counts) == [("warning", rule)]
        assert [finding.rule for finding in validate(tmp_path / name)] == [rule]


def test_solothurn_sample_counts_more_affected_than_residents(solothurn):
    found = validate(solothurn)
    assert {(finding.severity, finding.rule) for finding in found} == {("warning", "affected-total")}
    assert [f.attribute for f in found if "Seewen" in f.message] == ["PV_day", "PV_night", "ALV_day", "ALV_night"]
