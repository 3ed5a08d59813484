#!/usr/bin/env bash
# Installs what is missing on Debian or Ubuntu: QGIS from the distribution, and the test tools into $VENV.
# With the argument "tests" it also installs what only the tests and the static checks need.
set -euo pipefail
venv=${VENV:-.venv}
python=/usr/bin/python3

packages=(qgis python3-qgis qgis-providers python3-gdal python3-shapely python3-lxml python3-venv fonts-dejavu-core)
if [ "${1:-}" = tests ]; then
    packages+=(xvfb xauth git qttools5-dev-tools poppler-utils postgresql postgresql-postgis postgresql-postgis-scripts)
fi
missing=()
for package in "${packages[@]}"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
done
if [ ${#missing[@]} -gt 0 ]; then
    sudo=$([ "$(id -u)" = 0 ] || echo sudo)
    $sudo apt-get update -qq
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi
[ "${1:-}" = tests ] || exit 0

# QGIS belongs to the system's Python, so the environment is made from it and sees its packages.
[ -x "$venv/bin/pip" ] || $python -m venv --system-site-packages "$venv"
if ! cmp -s requirements-dev.txt "$venv/requirements-dev.txt"; then
    qgis_minor=$(QT_QPA_PLATFORM=offscreen $python -c 'from qgis.core import Qgis; print(Qgis.QGIS_VERSION_INT // 100)')
    pytest_qgis=$([ "$qgis_minor" -ge 334 ] && echo 4.1.1 || echo 2.1.0)
    "$venv/bin/pip" install -q -r requirements-dev.txt "pytest-qgis==$pytest_qgis"
    cp requirements-dev.txt "$venv/"
fi
