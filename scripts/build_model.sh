#!/usr/bin/env bash
# `make model`: prepares the corpus, runs scripts/model/*.sh in order, and replaces the parts in
# models/ only when every step has succeeded. Set LAHGA_DATA to work offline (prepare_corpus.py).
#
# A step trains with $LAHGA on the text in $CORPUS (unpacked sources are in $CORPUS/sources),
# keeps its scratch files in $WORK, and writes its part to $OUT, where later steps find it.
set -euo pipefail
export LC_ALL=C # steps sort text, and the model must not depend on the locale

if [ -n "${LAHGA_DATA:-}" ]; then
    LAHGA_DATA=$(cd "$LAHGA_DATA" && pwd)
fi
cd "$(dirname "$0")/.."

training=$PWD/build/training
export LAHGA=$PWD/build/lahga CORPUS=$PWD/build/corpus
export OUT=$training/model WORK=$training/work
export LAHGA_MODEL=$OUT

rm -rf "$training"
mkdir -p "$OUT" "$WORK" "$training/packed"
python3 scripts/prepare_corpus.py "$CORPUS"
for step in scripts/model/*.sh; do
    echo "== $step" >&2
    bash "$step"
done

zstd -19 --quiet --output-dir-flat "$training/packed" "$OUT"/*.lahga
mkdir -p models
mv "$training"/packed/*.lahga.zst models/
