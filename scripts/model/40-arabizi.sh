#!/usr/bin/env bash
# The Arabizi converter: its vocabulary, its foreign words, and its own part.
set -eu
egy=resources/egy

# Misspellings would win as answers, so the corpus is brought to CODA before it is counted.
for name in tweets speech dialogue egy-formal; do
    "$LAHGA" codafy --fast --threads 2 "$CORPUS/$name.txt" -o "$WORK/coda-$name.txt"
done
# Synthetic messages must be new to the language models, as real ones are.
awk 'NR % 25 == 0' "$WORK/coda-tweets.txt" >"$WORK/coda-unseen.txt"
awk 'NR % 25 != 0' "$WORK/coda-tweets.txt" >"$WORK/coda-seen.txt"

"$LAHGA" train vocabulary "$WORK"/coda-{seen,speech,dialogue,egy-formal}.txt \
    --weights 4,0.5,4,1 --forms $egy/forms -o "$OUT"
"$LAHGA" train foreign "$CORPUS/foreign-words.tsv" $egy/arabizi/foreign-chat.txt \
    --pairs "$CORPUS/name-pairs.tsv" -o "$OUT"

cat $egy/chat/*.tsv | awk 'NR % 2' | cat - "$WORK/coda-unseen.txt" |
    "$LAHGA" synthesize --styles $egy/arabizi/styles.tsv -o "$WORK/synthetic.tsv"
# With LAHGA_TUNE naming a folder of labelled messages, the adjustment is fitted anew.
"$LAHGA" train arabizi $egy/chat $egy/arabizi/fixed.tsv --forms $egy/forms --forms $egy/arabizi/frequent.tsv \
    --synthetic "$WORK/synthetic.tsv" --adjustment $egy/arabizi/adjustment.tsv \
    ${LAHGA_TUNE:+--tune "$LAHGA_TUNE"} --threads 2 -o "$OUT"
