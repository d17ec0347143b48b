#!/bin/sh
# The example finds the gap, fills it from the complete location and meets the requirement.
set -eu

output=$(examples/fill_gap 2>&1)
printf '%s\n' "$output"
case $output in
'met: ##none'*'missing: PC'*'met: ##all'*'<locationResponse'*'>97000<'*'>##all<'*) ;;
*) exit 1 ;;
esac
