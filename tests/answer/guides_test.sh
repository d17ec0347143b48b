#!/bin/sh
# The program in each guide, as the build extracted it, prints what the guide says.
set -eu

for guide in lis server; do
    # shellcheck disable=SC2016
    expected=$(sed -n '/^```text$/,/^```$/{/^```/!p;}' "${srcdir:-.}/doc/$guide-guide.md")
    printed=$("tests/answer/${guide}_guide")
    if [ -z "$expected" ] || [ "$printed" != "$expected" ]; then
        printf 'doc/%s-guide.md says:\n%s\nIts program prints:\n%s\n' "$guide" "$expected" "$printed"
        exit 1
    fi
done
