#!/bin/sh
# The tagger: labels choose the weights, and conversation supplies the n-grams and classifiers.
set -eu

python3 scripts/label_chat.py "$LAHGA" resources/egy/chat resources/egy/forms \
    "$CORPUS/tweets.txt" >"$WORK/chat-labels.tsv"
"$LAHGA" train tagger resources/egy/tagged/train-*.tsv "$CORPUS/qcri-train.tsv" \
    "$WORK/chat-labels.tsv" \
    --text "$CORPUS/tweets.txt" --text "$CORPUS/speech.txt" --text "$CORPUS/dialogue.txt" -o "$OUT"
