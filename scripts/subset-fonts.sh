#!/usr/bin/env bash
# Remakes src/ui/fonts/: the characters and weights that most pages need.
# Run it after changing a range in src/ui/fonts.css or mathFonts.css. It needs: pip install fonttools brotli
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# cut_font SOURCE NAME [OPTION...]
cut_font() {
  range=$(cat src/ui/{fonts,mathFonts}.css | tr -d ' \n' | sed -E "s/.*$2\.woff2[^;]*;unicode-range:([^;]*);.*/\1/")
  fonttools subset "$1" --unicodes="$range" --flavor=woff2 --output-file="src/ui/fonts/$2.woff2" "${@:3}"
}

for script in latin greek; do
  fonttools varLib.instancer --quiet --no-recalc-timestamp --output "$work/$script.woff2" \
    "node_modules/@fontsource-variable/inter/files/inter-$script-wght-normal.woff2" wght=400:720
  cut_font "$work/$script.woff2" "inter-$script" --layout-features=kern,calt,tnum
done

# Their licence reserves these fonts' names, so a cut keeps only the copyright and the licence.
cut_font node_modules/katex/dist/fonts/KaTeX_Main-Regular.ttf math-upright --no-hinting --name-IDs=0,13,14
cut_font node_modules/katex/dist/fonts/KaTeX_Math-Italic.ttf math-italic --no-hinting --name-IDs=0,13,14
