#!/bin/sh
# The corrector. docs/correct.md says how to refit resources/msa/weights.tsv.
set -eu
lists=resources/msa
"$LAHGA" train correct --resources $lists --weights $lists/weights.tsv \
    --text "$CORPUS/msa-wiki.txt" --text "$CORPUS/msa-news.txt" --text $lists/comments.txt \
    --words "$CORPUS/arabic-words.tsv" \
    --clean $lists/comments.txt --pairs $lists/corrections.tsv -o "$OUT"
