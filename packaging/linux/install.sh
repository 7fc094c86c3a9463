#!/bin/sh
# Install Lotwise for this user. It needs neither a network nor an administrator.
set -eu
source=$(cd "$(dirname "$0")" && pwd -P)
data=${XDG_DATA_HOME:-$HOME/.local/share}
program=$data/lotwise/program
icons=$data/icons/hicolor/scalable/apps

mkdir -p "$data/lotwise" "$data/applications" "$icons" "$HOME/.local/bin"
# The old version goes only once the new one is whole.
rm -rf "$program.new"
cp -RP "$source" "$program.new"
chmod -R u+w "$program.new"
chmod +x "$program.new/lotwise" "$program.new/uninstall.sh"
rm -rf "$program"
mv "$program.new" "$program"

ln -sf "$program/lotwise" "$HOME/.local/bin/lotwise"
cp "$program/lotwise.svg" "$icons/lotwise.svg"
quoted=$(printf '%s' "$program/lotwise" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
{
    grep -v '^Exec=' "$program/lotwise.desktop"
    printf 'Exec="%s" %%f\n' "$quoted"
} >"$data/applications/lotwise.desktop"

echo "Lotwise is in the applications menu, and at $HOME/.local/bin/lotwise."
echo "To remove it: $program/uninstall.sh"
