"""Pins the public interface in tests/compatibility, and stores a dataset of each model for a new format version."""

from __future__ import annotations

import inspect
import json
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from checkout import ROOT, run_algorithm, start_qgis

FOLDER = ROOT / "tests" / "compatibility"


def _algorithms(provider: Any) -> list[str]:
    from noise_cadastre import styles
    from noise_cadastre.core import models

    # These choices are shown by titles that may be reworded; their numbers stand for ids.
    ids = {"MODEL": models.NAMES, "STYLE": ("official", *styles.TITLES)}
    facts = []
    for algorithm in provider.algorithms():
        facts += [f"algorithm {algorithm.id()} returns {output.name()}" for output in algorithm.outputDefinitions()]
        for parameter in algorithm.parameterDefinitions():
            stem, default = f"algorithm {algorithm.id()} takes {parameter.name()}", parameter.defaultValue()
            facts.append(f"{stem} as {parameter.type()}")
            if str(default) not in ("None", "NULL"):
                facts.append(f"{stem}, by default {default}")
            elif not parameter.flags() & parameter.Flag.FlagOptional:
                facts.append(f"{stem}, required")
            choices = ids.get(parameter.name(), parameter.options()) if parameter.type() == "enum" else ()
            facts += [f"{stem}, where {number} is {choice}" for number, choice in enumerate(choices)]
    return facts


def _command() -> list[str]:
    from noise_cadastre.cli import parser

    commands = next(action.choices for action in parser()._actions if isinstance(action.choices, dict))
    return [
        f"command {name} takes {flag}" + ", required" * action.required
        for name, command in commands.items()
        for action in command._actions
        for flag in action.option_strings or [action.dest]
    ]


def _python() -> list[str]:
    import noise_cadastre
    from noise_cadastre.core.assessment.affected_persons import AffectedOptions
    from noise_cadastre.core.assessment.facade_points import FacadeOptions
    from noise_cadastre.core.checks.findings import Finding

    facts = [f"python Finding has {name} as number {number}" for number, name in enumerate(Finding._fields)]
    facts += [
        f"python Job has {name}"
        for name in ("on_message", "on_progress", "is_cancelled")
        if hasattr(noise_cadastre.Job, name)
    ]
    options = {"facade_points": FacadeOptions, "affected_persons": AffectedOptions}
    for name in (name for names in noise_cadastre._PUBLIC.values() for name in names):
        facts.append(f"python offers {name}")
        function = getattr(noise_cadastre, name)
        parameters = list(inspect.signature(function).parameters.values()) if inspect.isfunction(function) else []
        keywords = list(inspect.signature(options[name]).parameters.values()) if name in options else []
        for number, parameter in enumerate(p for p in [*parameters, *keywords] if p.kind is not p.VAR_KEYWORD):
            is_positional = parameter.kind is parameter.POSITIONAL_OR_KEYWORD and parameter not in keywords
            default = "required" if parameter.default is parameter.empty else f"by default {parameter.default}"
            facts.append(
                f"python {name} takes {parameter.name}" + f" as number {number}" * is_positional + f", {default}"
            )
    return facts


def interface(provider: Any) -> set[str]:
    """One line for each fact that a program may rely on."""
    from noise_cadastre.core import models

    short = [
        f"shapefile {model.name} {cls.name}.{attribute.name} is {attribute.short}"
        for model in models.all_models()
        for cls in model.classes
        for attribute in cls.fields
        if attribute.short
    ]
    return {*_algorithms(provider), *_command(), *_python(), *short}


def _store_datasets(archive: Path) -> None:
    """Synthetic, with every attribute filled, and with what plain GDAL reads in them."""
    sys.path.append(str(ROOT / "tests"))
    from noise_cadastre.core import models
    from support.datasets import content, filled_dataset

    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(archive, "w", zipfile.ZIP_LZMA) as file:
        for number, model in enumerate(models.NAMES):
            plain, dressed = filled_dataset(Path(folder) / "plain.gpkg", model, count=2), Path(folder) / f"{model}.gpkg"
            run_algorithm("convertmodel", INPUT=plain, MODEL=number, OUTPUT=dressed)
            file.write(dressed, dressed.name)
            file.writestr(f"{model}.json", json.dumps(content(dressed, model), indent=1))


def _store_assessed(archive: Path) -> None:
    """With a basis, results and a history."""
    sys.path.append(str(ROOT / "tests"))
    from support.cadastres import cadastre

    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(archive, "w", zipfile.ZIP_LZMA) as file:
        file.write(cadastre(Path(folder)), "zurich.gpkg")


def main() -> None:
    application, plugin = start_qgis()
    from noise_cadastre.core.dataset.schema import FORMAT_VERSION

    FOLDER.mkdir(exist_ok=True)
    pinned = FOLDER / "interface.txt"
    earlier = pinned.read_text(encoding="utf-8").splitlines() if pinned.exists() else []
    pinned.write_text("\n".join(sorted({*earlier, *interface(plugin.provider)})) + "\n", encoding="utf-8")
    if not (archive := FOLDER / f"format-{FORMAT_VERSION}.zip").exists():
        _store_datasets(archive)
        _store_assessed(archive.with_name(f"format-{FORMAT_VERSION}-assessed.zip"))
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main()
