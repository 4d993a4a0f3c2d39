#!/bin/sh
# Trains every kind of part on a few lines, for tests that open a model hundreds of times.
# Usage: small_model.sh PROGRAM FOLDER
set -eu
lahga=$1 out=$2 source=$(cd "$(dirname "$0")/.." && pwd)
egy=$source/resources/egy msa=$source/resources/msa data=$source/tests/data
rm -rf "$out"
mkdir -p "$out/work"
cd "$out/work"
export LAHGA_MODEL="$out"

printf '%s\n' 'كتبت الكتاب في البيت' 'ويكتب كتابها في المدرسة' 'الكتاب في المدرسه' >lines.txt
cat lines.txt lines.txt lines.txt >text.txt
printf 'katabt el ktab fel beet\tكتبت ال[+] كتاب في[-]ال[+] بيت\n' >chat.tsv
printf 'w yekteb ktabha ya Ali ok :)\tو[+] يكتب كتابها يا N:علي F #\n' >>chat.tsv
printf 'ويكتب\tو+يكتب\tCONJ+V\nالكتاب\tال+كتاب\tDET+NOUN\n\n' >segments.tsv
printf 'كتب\tكُتُب\tكِتَاب\tnoun\nفي\t_\t_\tprep\n\n' >readings.tsv
printf 'ok\t9\nmeeting\t3\n' >foreign.tsv
printf 'meeting\tميتنج\nok\tاوك\n' >pairs.tsv
printf 'الكتاب في المدرسه\tالكتاب في المدرسة\n' >typed.tsv
mkdir lists
cp "$msa/letters.tsv" "$msa/rates.tsv" "$msa/affixes.tsv" lists
for name in words misspellings dialect; do
    head -n 30 "$msa/$name.tsv" >lists/$name.tsv
done

"$lahga" train lexicon "$data/lemmas.tsv" --grammar "$data/grammar" --text text.txt -o "$out"
"$lahga" train tagger segments.tsv readings.tsv --text lines.txt --epochs 1 -o "$out"
"$lahga" train spelling --rules "$egy/spelling/spelling.rules" --pairs typed.tsv text.txt -o "$out"
"$lahga" train vocabulary text.txt -o "$out"
"$lahga" train foreign foreign.tsv --pairs pairs.tsv -o "$out"
"$lahga" train arabizi chat.tsv -o "$out"
"$lahga" train correct --resources lists --text text.txt --pairs typed.tsv --epochs 1 -o "$out"
"$lahga" train lm text.txt -o "$out/words.lm"
"$lahga" lexicon import "$data/camel.db" -o "$out/imported.lexicon"
"$lahga" paradigms learn "$source/examples/paradigms/verbs.tsv" -o "$out/verbs.classes"
