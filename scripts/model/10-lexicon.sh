#!/bin/sh
# The analyzer's tables, with the cost of each entry learned mostly from conversation.
set -eu

for file in resources/egy/forms/*.tsv; do
    set -- "$@" --forms "$file"
done
for file in resources/egy/tagged/train-*.tsv; do
    set -- "$@" --tagged "$file"
done

"$LAHGA" train lexicon resources/egy/lexicon --grammar resources/egy/morphology \
    --text "$CORPUS/tweets.txt=2" --text "$CORPUS/speech.txt=2" --text "$CORPUS/dialogue.txt=0.5" \
    --text "$CORPUS/egy-formal.txt=0.1" --text "$CORPUS/narrative.txt=0.05" \
    --text "$CORPUS/msa-news.txt=0.05" "$@" -o "$OUT"
