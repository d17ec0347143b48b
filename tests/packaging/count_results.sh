#!/bin/sh
# usage: count_results.sh BUILD_DIR
# Sums up the last `make check`: each case of Check, unittest or TAP counts, and any other test
# program as one. Fails if a case failed or none ran.
set -eu
cd "$1"

for log in $(make -s --no-print-directory print-test-logs); do
    result=$(sed -n 's/^:test-result: \([A-Z]*\).*/\1/p' "${log%.log}.trs" 2>/dev/null | sort | head -n 1)
    [ -f "$log" ] || log=/dev/null
    awk -v result="${result:-MISSING}" '
        /^[0-9]+%: Checks: / { gsub(",", ""); cases += $3; failed += $5 + $7 }
        /^Ran [0-9]+ tests? in / { cases += $2 }
        /^(FAIL|ERROR): test_[^ ]* \(/ { failed++ }
        /^(OK|FAILED) \(.*skipped=/ { sub(/.*skipped=/, ""); skipped += $0 }
        /^ok / { cases++; if (/# SKIP/) skipped++ }
        /^not ok / { cases++; failed++ }
        END {
            if (result == "SKIP") { print 0, 0, 1; exit }
            if (result != "PASS" && !failed) { cases++; failed++ }
            passed = (cases ? cases : 1) - failed - skipped
            print (passed > 0 ? passed : 0), failed + 0, skipped + 0
        }' "$log"
done | awk '{ passed += $1; failed += $2; skipped += $3 }
    END {
        printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped
        exit failed || !passed
    }'
