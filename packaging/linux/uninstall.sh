#!/bin/sh
# Remove what install.sh put in place. Workbooks, settings, mappings and unsaved work stay.
set -eu
data=${XDG_DATA_HOME:-$HOME/.local/share}
program=$data/lotwise/program

if [ "$(readlink "$HOME/.local/bin/lotwise" || true)" = "$program/lotwise" ]; then
    rm "$HOME/.local/bin/lotwise"
fi
rm -f "$data/applications/lotwise.desktop" "$data/icons/hicolor/scalable/apps/lotwise.svg"
rm -rf "$program" "${XDG_CACHE_HOME:-$HOME/.cache}/lotwise"
echo "Lotwise was removed."
