#!/usr/bin/env bash
# Runs mypy on the source. A link gives the checkout the package's name, whatever its folder is called.
set -euo pipefail
root=$PWD
mypy=$(realpath -s "${VENV:-.venv}/bin/mypy")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ln -s "$root" "$work/noise_cadastre"
cd "$work"
options=(--config-file "$root/pyproject.toml" --cache-dir "${MYPY_CACHE_DIR:-$root/.mypy_cache}")
"$mypy" "${options[@]}" -p noise_cadastre
# The scripts and the benchmark import each other by their bare names.
cp -r "$root/scripts" . && cp "$root"/benchmark/*.py scripts
"$mypy" "${options[@]}" scripts/*.py
