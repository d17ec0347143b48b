#!/bin/sh
# usage: tool_test.sh [MODULE[.CLASS[.TEST]]...]
# Runs the end-to-end tests of the rli tool in the build folder, or of the one that RLI names.
set -eu

if ! command -v python3 >/dev/null; then
    echo "skipped: the tests of the rli tool need python3"
    exit 77
fi
here=$(dirname "$0")
[ $# -gt 0 ] || set -- discover --start-directory "$here"
RLI=${RLI:-$PWD/rli} PYTHONPATH=$here exec python3 -B -m unittest "$@"
