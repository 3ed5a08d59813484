"""ilivalidator, the reference validator, as an outside judge."""

import subprocess
import sys

_SCRIPT = """
import sys
from ilivalidator import Ilivalidator as V
valid = V.validate(sys.argv[2:], {V.SETTING_ILIDIRS: sys.argv[1], V.SETTING_ALL_OBJECTS_ACCESSIBLE: True})
print("VERDICT", valid)
"""


def model_folder(shared, edition, scratch):
    """The draft bears the name of the published V1_2, so the validator must see only one of them."""
    if edition != "draft-2021":
        return shared / "interlis"
    folder = scratch / "draft-models"
    folder.mkdir(exist_ok=True)
    published = [path for path in (shared / "interlis").glob("*.ili") if not path.name.startswith("LBK_")]
    for path in [*published, *(shared / "interlis-draft-2021").glob("*.ili")]:
        (folder / path.name).write_bytes(path.read_bytes())
    return folder


def ilivalidator(models, *files):
    """Whether the files are valid, and the validator's error lines."""
    command = [sys.executable, "-c", _SCRIPT, str(models), *map(str, files)]
    result = subprocess.run(command, capture_output=True, text=True, errors="replace", timeout=120, check=False)
    output = result.stdout + result.stderr
    assert "VERDICT" in output, output
    return "VERDICT True" in output, [line for line in output.splitlines() if line.startswith("Error")]
