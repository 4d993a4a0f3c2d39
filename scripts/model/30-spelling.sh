#!/usr/bin/env bash
# The spelling part: codafy's word table and letter edits, and the everyday spelling.
set -eu

# The labels of the chat messages are CODA text. Every tenth message is set aside for measuring.
grep -hv '^# ' resources/egy/chat/*.tsv | cut -f2 |
    sed -e 's/N://g' -e 's/\[-\]/ /g' -e 's/\[+\] //g' -e 's/[FPSX#]/./g' >"$WORK/chat-coda.txt"
awk 'NR % 10' "$WORK/chat-coda.txt" >"$WORK/chat-coda-train.txt"
awk 'NR % 10 == 0 { print $0 "\t" $0 }' "$WORK/chat-coda.txt" >"$WORK/chat-coda-heldout.tsv"

forms=()
for file in resources/egy/forms/*.tsv; do
    forms+=(--forms "$file")
done

"$LAHGA" train spelling -o "$OUT" \
    --rules resources/egy/spelling/spelling.rules --words resources/egy/spelling/words.tsv \
    "${forms[@]}" --coda "$WORK/chat-coda-train.txt" \
    --text "$CORPUS/egy-formal.txt" \
    --standard "$CORPUS/narrative.txt" --standard "$CORPUS/msa-news.txt" \
    "$CORPUS/dialogue.txt" "$CORPUS/tweets.txt" "$CORPUS/speech.txt"
