#!/bin/sh
# The tagger: labels choose the weights, and conversation supplies the n-grams and classifiers.
set -eu

"$LAHGA" train tagger resources/egy/tagged/train-*.tsv "$CORPUS/qcri-train.tsv" \
    --text "$CORPUS/tweets.txt" --text "$CORPUS/speech.txt" --text "$CORPUS/dialogue.txt" -o "$OUT"
