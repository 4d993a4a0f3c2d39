#!/bin/sh
# The figures of the paradigm learner: sh bench/paradigms.sh FOLDER
# FOLDER holds arz.trn and arz.dev (SIGMORPHON 2023, inflection), and de_gsd-ud-dev.conllu and
# de_gsd-ud-test.conllu (UD_German-GSD), plain or as .xz. $LAHGA is the program.
set -eu
data=${1:?usage: sh bench/paradigms.sh FOLDER}
lahga=${LAHGA:-build/lahga}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
verbs='VERB|VerbForm=Fin'

unpack() {
    if [ -f "$data/$1" ]; then cat "$data/$1"; else xz -dc "$data/$1.xz"; fi >"$work/$1"
}

figure() {
    awk -v name="$1" '$1 == name { print $2 }' "$work/scores"
}

# Whole sentences from the start of the training file, up to a number of words.
first_words() {
    awk -v most="$1" '{ print } /^[0-9]+\t/ { words++ } $0 == "" && words >= most { exit }' \
        "$work/de_gsd-ud-dev.conllu" >"$work/part.conllu"
}

german() {
    "$lahga" paradigms learn "$work/part.conllu" --select "$verbs" --ignore Voice \
        -o "$work/classes" "$@"
    "$lahga" eval paradigms "$work/de_gsd-ud-test.conllu" --select "$verbs" --ignore Voice \
        --classes "$work/classes" >"$work/scores"
}

arabic() {
    name=$1
    shift
    "$lahga" paradigms learn "$data/arz.trn" -o "$work/classes" "$@"
    "$lahga" eval paradigms "$data/arz.dev" --classes "$work/classes" >"$work/scores"
    echo "| $name | $(figure accuracy) |"
}

unpack de_gsd-ud-dev.conllu
unpack de_gsd-ud-test.conllu
echo 'German finite verb tokens, GSD dev to GSD test'
echo
echo '| Words | Verbs | Lookup | No templates | Given | Empirical | Error reduction |'
echo '|---|---|---|---|---|---|---|'
for words in 1000 2000 5000 10000 1000000; do
    first_words "$words"
    german --templates none
    none=$(figure accuracy)
    german --pattern-letters aeiouäöü --root-clusters
    given=$(figure accuracy)
    german
    size=$(awk '/^[0-9]+\t/ { words++ } END { print words }' "$work/part.conllu")
    count=$(awk -F '\t' '$1 == "seen" { sum += $4 } END { print sum }' "$work/classes")
    echo "| $size | $count | $(figure baseline) | $none | $given | $(figure accuracy) |" \
        "$(figure error_reduction) |"
done

echo
echo 'Egyptian Arabic, arz.trn to arz.dev'
echo
echo '| Templates | Accuracy |'
echo '|---|---|'
arabic None --templates none
arabic Given --pattern-letters 'اأإآءؤئويىَُِّْ'
arabic Empirical

# No public table is as large, so this one is generated from our lexicon.
lexicon=$(dirname "$0")/../resources/egy/lexicon
awk -F '\t' '!/^#/ && NF > 1 { print $1, "pos:" $2 }' "$lexicon/verbs.tsv" "$lexicon/nominals.tsv" |
    "$lahga" generate --format tsv |
    awk -F '\t' -v OFS='\t' 'rows++ < 100000 { gsub(" ", ";", $9); print $5, $6 ";" $9, $3 }' \
        >"$work/large.tsv"
echo
command time -f "Learning from $(wc -l <"$work/large.tsv") triples takes %e s." \
    "$lahga" paradigms learn "$work/large.tsv" -o "$work/classes" 2>&1
