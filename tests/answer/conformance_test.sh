#!/bin/sh
# Each row of the conformance tables names tests, and each of them exists.
set -eu
cd "${srcdir:-.}"

names=$(awk -F'|' 'NF == 6 && $2 ~ /^ [0-9]/ {
    if (!gsub(/[`,]/, "", $4)) $4 = "no-test-for-line-" NR
    print $4
}' doc/conformance.md)
[ -n "$names" ]

status=0
for name in $names; do
    if ! grep -Eq "^TEST(_LOOP)?\\(${name}[,)]" tests/*/*.c; then
        echo "doc/conformance.md names $name, which is no test"
        status=1
    fi
done
exit $status
