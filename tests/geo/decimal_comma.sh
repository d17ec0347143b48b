#!/bin/sh
# Runs the suites that handle numbers again, in a locale that writes 1.5 as 1,5.
set -eu

for suite in tests/geo/geo_test tests/held/held_test tests/faults/faults_test; do
    [ -x "$suite" ] || { echo "skipped: $suite is not built"; exit 77; }
done

locales=$(mktemp -d "$PWD/tests/geo/locales.XXXXXX")
trap 'rm -rf "$locales"' EXIT
if ! localedef -i de_DE -f UTF-8 "$locales/de_DE.UTF-8"; then
    echo "skipped: localedef cannot build de_DE (on Debian, install the locales package)"
    exit 77
fi

export LOCPATH="$locales" LC_ALL=de_DE.UTF-8 DECIMAL_MARK=,
tests/geo/geo_test
tests/held/held_test
CK_RUN_CASE=guest_test.c tests/faults/faults_test
