#!/bin/sh
# usage: demo.sh [RLI]
# Validates three addresses against the made-up town in this folder.
set -eu

rli=${1:-rli}
town=$(dirname "$0")

# show TITLE STATUS ELEMENT=VALUE... runs one validation, which must exit with STATUS.
show() {
    title=$1 expected=$2 status=0
    shift 2
    printf '\n== %s\n$ rli validate --addresses %s/addresses.csv %s\n' "$title" "$town" "$*"
    "$rli" validate --addresses "$town/addresses.csv" "$@" || status=$?
    [ "$status" -eq "$expected" ]
}

echo "Wrenfield is a made-up town. RD is the street's name, STS its type, HNO the house number."
show "A valid address is completed" 0 HNO=12 RD=Main STS=St
show "A misspelt one gets suggestions" 1 HNO=7 RD=Orchrad STS=Lane
show "An ambiguous one gets the choices" 1 HNO=40 RD=Harbor STS=Road

cat <<END

Next, try a file of addresses, or the same over LoST:
  $rli validate --addresses $town/addresses.csv --addresses $town/ranges.csv $town/queries.csv
  $rli answer --addresses $town/addresses.csv $town/request-misspelt.xml
END
