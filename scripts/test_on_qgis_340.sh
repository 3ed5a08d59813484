#!/usr/bin/env bash
# Runs `make test` on QGIS 3.40, in a Debian 13 root that is built on first use. Needs root.
set -euo pipefail
root=${TRIXIE_ROOT:-/var/tmp/noise-cadastre-trixie}
export DEBIAN_FRONTEND=noninteractive

if [ ! -x "$root/usr/bin/make" ]; then
    command -v debootstrap >/dev/null || { apt-get update -qq && apt-get install -y -qq debootstrap; }
    rm -rf --one-file-system "$root"
    debootstrap --variant=minbase --include=ca-certificates,make trixie "$root" >/dev/null
fi
# The root reaches the package registries the way this machine does.
for file in /etc/resolv.conf /etc/hosts /etc/ssl/certs/ca-certificates.crt /usr/local/share/ca-certificates /etc/pip.conf; do
    [ ! -e "$file" ] || cp -rL --parents "$file" "$root"
done

work=$(mktemp -d "$root/tmp/checkout-XXXXXX")
trap 'rm -rf "$work"' EXIT
mkdir "$work/tree"
git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -C "$work/tree"
[ ! -d ../shared ] || cp -rL ../shared "$work/shared"

# QGIS and ilivalidator need /proc and /dev; the mounts end with this namespace.
unshare --mount bash -euc '
    mount --rbind /proc "$1/proc"
    mount --rbind /dev "$1/dev"
    exec chroot "$1" env PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 make -C "$2" test VENV=/opt/venv TESTS="$3"
' - "$root" "${work#"$root"}/tree" "$*"
