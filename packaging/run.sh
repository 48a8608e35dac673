#!/bin/bash
# Installs what is missing, builds, and opens the window on the virtual grinder.
# With no display it grinds the same job in the terminal. Arguments are passed on.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/common.sh"

install_packages build
build sparkout sparkout-cli
if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} || " $* " == *" --screenshot"* ]]; then
    exec "$root/build/bin/sparkout" --demo --scenario cylindrical "$@"
fi
echo "There is no display, so the job runs here." >&2
exec "$root/build/bin/sparkout-cli" demo --scenario cylindrical "$@"
