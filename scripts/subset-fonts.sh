#!/usr/bin/env bash
# Remakes src/ui/fonts/: the characters and weights of Inter that most pages need.
# Run it after changing a range in src/ui/fonts.css. It needs: pip install fonttools brotli
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

for script in latin greek; do
  range=$(tr -d ' \n' <src/ui/fonts.css | sed -E "s/.*inter-$script\.woff2[^;]*;unicode-range:([^;]*);.*/\1/")
  fonttools varLib.instancer --quiet --no-recalc-timestamp --output "$work/$script.woff2" \
    "node_modules/@fontsource-variable/inter/files/inter-$script-wght-normal.woff2" wght=400:720
  fonttools subset "$work/$script.woff2" --unicodes="$range" --layout-features=kern,calt,tnum \
    --flavor=woff2 --output-file="src/ui/fonts/inter-$script.woff2"
done
