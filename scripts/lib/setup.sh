# Shared by the scripts: what they need of the machine, and how they call QGIS.
# shellcheck shell=bash

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# QGIS is built against the system's Python, which need not be the first on the PATH.
QGIS_PYTHON=${QGIS_PYTHON:-/usr/bin/python3}
# Its programs take their library from the first python3 on the PATH, and crash on pyenv's or conda's.
PATH=$(dirname "$QGIS_PYTHON"):$PATH
QGIS_PACKAGES=(qgis python3-qgis qgis-providers python3-numpy python3-pyproj)
DATABASE_PACKAGES=(postgresql postgresql-postgis postgresql-postgis-scripts)
export QT_QPA_PLATFORM=offscreen

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

need_packages() {
    local package missing=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu. Going on as if these were installed: $*" >&2
        return
    fi
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
            missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing with apt: ${missing[*]}"
    as_root apt-get update -qq || echo "Some package lists could not be updated; going on." >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# need_venv FOLDER REQUIREMENTS [options of venv]
need_venv() {
    local folder=$1 requirements=$2
    shift 2
    cmp -s "$requirements" "$folder/installed.txt" && return
    need_packages python3-venv
    echo "Installing with pip, into $folder: the tools of $requirements"
    # One that works is added to, not cleared: another run may be using it.
    "$folder/bin/python" -m pip --version >/dev/null 2>&1 ||
        "$QGIS_PYTHON" -m venv --clear "$@" "$folder"
    "$folder/bin/python" -m pip install --quiet --requirement "$requirements"
    cp "$requirements" "$folder/installed.txt"
}

# Debian 12's wrapper passes an option that the program behind it refuses.
qgis_process() {
    "$(type -P qgis_process.bin || type -P qgis_process)" "$@"
}

# use_scratch_profile [ZIP]: an empty QGIS profile, deleted on exit, with the plugin enabled.
use_scratch_profile() {
    SCRATCH=$(mktemp -d)
    trap 'rm -rf "$SCRATCH"' EXIT
    export QGIS_CUSTOM_CONFIG_PATH=$SCRATCH XDG_RUNTIME_DIR=$SCRATCH
    export XDG_CONFIG_HOME=$SCRATCH/config XDG_DATA_HOME=$SCRATCH/data
    local plugins=$SCRATCH/profiles/default/python/plugins
    mkdir -p "$plugins"
    if [ $# = 1 ]; then
        "$QGIS_PYTHON" -m zipfile --extract "$1" "$plugins"
    else
        ln -s "$ROOT" "$plugins/classical_geodesy"
    fi
    quietly qgis_process plugins enable classical_geodesy
}

# Shows a command's output only if it fails.
quietly() {
    "$@" >"$SCRATCH/log" 2>&1 || { cat "$SCRATCH/log" >&2; return 1; }
}
