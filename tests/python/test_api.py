"""The Python API gives the program's answers, in Python's terms."""

import copy
import json
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pytest

import lahga

TOP = Path(__file__).resolve().parents[2]
ARABIZI = ["😀 ana msh 3aref el meeting emta", "", "hakteblak bokra", "  2oltelak   la2!"]
ARABIC = ["😀 انا مش هاكتبلك بكره", "", "والكتاب ده كتير اوى", "ذهب الولد الى المدرسه  , ثم عاد"]


def program(command: str, lines: list[str]) -> str:
    text = "".join(line + "\n" for line in lines)
    return subprocess.check_output(
        [os.environ["LAHGA"], *command.split()], input=text.encode()
    ).decode()


@pytest.mark.parametrize(
    ("kind", "options", "command"),
    [
        (lahga.Transliterator, {}, "translit"),
        (lahga.Transliterator, {"spelling": "everyday"}, "translit --spelling everyday"),
        (lahga.Transliterator, {"foreign": "translit"}, "translit --foreign translit"),
        (lahga.Codafier, {}, "codafy"),
        (
            lahga.Codafier,
            {"spelling": "coda-star", "fast": True},
            "codafy --spelling coda-star --fast",
        ),
        (lahga.Corrector, {}, "correct"),
        (lahga.Corrector, {"without": "letters"}, "correct --without letters"),
        (
            lahga.Corrector,
            {"marks": "latin", "confidence": 0.99},
            "correct --marks latin --confidence 0.99",
        ),
        (lahga.Diacritizer, {}, "diacritize"),
        (lahga.Diacritizer, {"keep_letters": True}, "diacritize --keep-letters"),
    ],
)
def test_text_is_the_programs(kind: type, options: dict[str, Any], command: str) -> None:
    task, lines = kind(**options), ARABIZI + ARABIC
    expected = program(command, lines).splitlines()
    assert [task(line) for line in lines] == expected
    assert task.batch(iter(lines * 20), threads=3) == expected * 20
    assert task.batch([]) == []


@pytest.mark.parametrize("scheme", ["d1", "d2", "d3", "atb", "morph"])
def test_tokens_are_the_programs(scheme: Any) -> None:  # noqa: ANN401
    spaced = program(f"tokenize --scheme {scheme}", ARABIC).splitlines()
    tokens = lahga.Tokenizer(scheme=scheme).batch(ARABIC)
    assert tokens == [line.split() for line in spaced]
    joined = program(f"tokenize --detokenize --scheme {scheme}", spaced).splitlines()
    assert lahga.Detokenizer(scheme=scheme).batch(tokens) == joined
    assert lahga.detokenize(spaced[2], scheme=scheme) == joined[2]


def flat(analysis: lahga.Analysis) -> dict[str, str]:
    main = {name: getattr(analysis, name) for name in ("diac", "lex", "pos", "gloss")}
    return {**main, **analysis.features}


def test_analyses_and_forms_are_the_programs() -> None:
    found = map(
        json.loads, program("analyze --format jsonl --backoff all", ARABIC[:1]).splitlines()
    )
    words = lahga.analyze(ARABIC[0], backoff="all")
    assert [{"word": w.text, "analyses": list(map(flat, w.analyses))} for w in words] == list(found)
    forms = json.loads(program("generate --format jsonl", ["كتب asp:p per:1"]))["analyses"]
    assert len(forms) > 1
    assert list(map(flat, lahga.generate("كتب", asp="p", per=1))) == forms
    (plural,) = lahga.Generator(reinflect=True).batch([("قلمها", {"num": "p"})])
    assert plural[0].features["coda"] == "أقلامها"


def test_tags_are_the_programs() -> None:
    found = json.loads(program("tag --format jsonl", ARABIC[:1]))["tokens"]
    assert [w.analysis.diac for w in lahga.tag(ARABIC[0])] == [token["diac"] for token in found]
    sentences = [line for line in ARABIC if line]
    assert lahga.Tagger().conllu(sentences) == program("tag", sentences)
    words = ["مش", "عارف!"]
    assert [word.text for word in lahga.Tagger(pretokenized=True)(words)] == words


def test_offsets_count_characters() -> None:
    text = "😀 é\0 ana\nانا مش هاكتبلك\u2028الى المدرسه msh"
    for items in (
        lahga.Transliterator().details(text).tokens,
        lahga.analyze(text),
        lahga.tag(text),
        lahga.Codafier().details(text).edits,
        lahga.Corrector().details(text).edits,
    ):
        assert items
        assert [text[item.start : item.end] for item in items] == [item.text for item in items]


@pytest.mark.parametrize("kind", [lahga.Codafier, lahga.Corrector])
def test_edits_lead_to_the_output(kind: type) -> None:
    task = kind()
    for text, revision in zip(ARABIC, task.details_batch(ARABIC), strict=True):
        assert revision.output == task(text)
        for edit in reversed(revision.edits):
            text = text[: edit.start] + edit.replacement + text[edit.end :]
        assert text == revision.output


def test_candidates_and_completions() -> None:
    translit = lahga.Transliterator(nbest=3)
    details = translit.details("ana 3aref")
    assert details.output == details.nbest[0] == translit("ana 3aref")
    token = details.tokens[1]
    assert (token.output, token.tag) == ("عارف", "arabic")
    assert token.candidates[0] == lahga.Candidate("عارف", "arabic", token.confidence)
    assert 1 < len(token.candidates) <= 3
    assert "شكرا" in [candidate.output for candidate in lahga.Transliterator().complete("shokr")]
    assert translit.complete("shokr ") == translit.complete("") == []


def test_batch_results_act_as_a_sequence() -> None:
    tagger = lahga.Tagger()
    results, expected = tagger.batch(ARABIC), list(map(tagger, ARABIC))
    assert (len(results), results[-1], results[1:3]) == (4, expected[-1], expected[1:3])
    assert results != expected[::-1]
    assert pickle.loads(pickle.dumps(results)) == pickle.loads(pickle.dumps(expected))


def test_paradigms(tmp_path: Path) -> None:
    verbs, classes = TOP / "examples/paradigms/verbs.tsv", tmp_path / "classes"
    lahga.paradigms.learn(str(verbs), classes)
    assert classes.read_text("utf-8") == program(
        "paradigms learn", verbs.read_text("utf-8").splitlines()
    )
    form = lahga.paradigms.Form("زَار", "نِزُور", "V;IPFV;1;PL", "class")
    inflect = pickle.loads(pickle.dumps(lahga.paradigms.Inflector(classes)))
    assert inflect(form.lemma, form.features) == form
    assert inflect.batch([(form.lemma, "NOTHING")]) == [None]
    assert lahga.paradigms.Analyzer(classes).batch([form.form, "x", ""]) == [[form], [], []]
    with pytest.raises(TypeError, match="single string"):
        inflect.batch(["ab"])


def test_annotations(tmp_path: Path) -> None:
    table, output, report = tmp_path / "in", tmp_path / "out", tmp_path / "report"
    rows = ["كتاب\tكِتَاب", "بيت\t"]
    table.write_text("\n".join(rows) + "\n", "utf-8")
    annotator = lahga.annotations.Annotator(columns="RAW,DIAC")
    assert annotator.extend(table, output, report=report)["rows"] == 2
    assert output.read_text("utf-8") == program("annotations extend --columns RAW,DIAC", rows)
    assert report.exists()
    with pytest.raises(lahga.FileError):
        annotator.repair(tmp_path / "missing", output)


def test_a_language_model(tmp_path: Path) -> None:
    program(f"train lm -o {tmp_path}/lm -", ARABIC)
    scores = list(map(float, program(f"lm score --lm {tmp_path}/lm", ARABIC).split()))
    assert lahga.LanguageModel(tmp_path / "lm").batch(ARABIC) == scores


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda: lahga.Transliterator().batch("ana"), TypeError, "single string"),
        (lambda: lahga.Codafier().details_batch("ana"), TypeError, "single string"),
        (lambda: lahga.Generator().batch(["ab"]), TypeError, "single string"),
        (lambda: lahga.Tagger().conllu("مش"), TypeError, "single string"),
        (lambda: lahga.translit(["ana"]), TypeError, "not list"),
        (lambda: lahga.translit(b"ana"), TypeError, "not bytes"),
        (lambda: lahga.tag(["مش"]), TypeError, "pretokenized"),
        (lambda: lahga.Analyzer().batch(["a", None]), TypeError, "item 1: .* NoneType"),
        (lambda: lahga.detokenize(["a b"]), lahga.InputError, "not one word"),
        (lambda: lahga.translit("a\ud83d"), lahga.InputError, "character 1"),
        (lambda: lahga.generate("كتب", colour="red"), lahga.InputError, '^"colour:red"'),
        (lambda: lahga.translit("a" * (33 << 20)), lahga.LimitError, "32 MB"),
        (lambda: lahga.translit("a", spelling="modern"), ValueError, "'coda-star'"),
        (lambda: lahga.Corrector(without=["typos", "x"]), ValueError, "'x'"),
        (lambda: lahga.Transliterator(nbest=0), ValueError, "nbest"),
        (lambda: lahga.Tagger().batch([], threads=0), ValueError, "threads"),
        (lambda: lahga.Tagger(model="/no/model"), lahga.ModelError, "/no/model"),
        (lambda: lahga.Analyzer(lexicons="/no/lexicon"), OSError, "/no/lexicon"),
        (lambda: lahga.Analyzer(lexicons=["a\0b"]), ValueError, "null"),
        (lambda: lahga.Transliterator(user_words="/no/words"), lahga.FileError, "/no/words"),
    ],
)
def test_mistakes_raise(call: Callable[[], object], kind: type[Exception], message: str) -> None:
    with pytest.raises(kind, match=message) as raised:
        call()
    assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)


def test_a_batch_names_its_bad_item_and_the_task_lives_on() -> None:
    generate = lahga.Generator()
    with pytest.raises(lahga.InputError, match=r"^item 1000: "):
        generate.batch([("x" * 200, {})] * 1000 + [("كتب", {"colour": "red"})], threads=2)
    assert generate("كتب", asp="p")


def test_a_task_pickles_with_its_files(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    Path("words").write_text("zqx\tزقزوق\n", "utf-8")
    translit = lahga.Transliterator(user_words="words", spelling="everyday")
    monkeypatch.chdir("/")
    for twin in (pickle.loads(pickle.dumps(translit)), copy.deepcopy(translit)):
        assert (twin, hash(twin)) == (translit, hash(translit))
        assert twin.details("zqx").output == "زقزوق"


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_task_goes_to_other_processes(method: str) -> None:
    translit = lahga.Transliterator()
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert pool.map(translit.details, ARABIZI) == list(map(translit.details, ARABIZI))


def test_threads_share_a_task() -> None:
    translit = lahga.Transliterator()
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(translit, ARABIZI * 200)) == translit.batch(ARABIZI) * 200


@pytest.fixture
def no_forced_switches() -> Iterator[None]:
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    yield
    sys.setswitchinterval(interval)


@pytest.mark.usefixtures("no_forced_switches")
def test_a_call_releases_the_gil() -> None:
    translit, go, done = lahga.Transliterator(), threading.Event(), []
    other = threading.Thread(target=lambda: done.append(go.wait()))
    other.start()
    go.set()
    for _ in range(200):
        if not done:
            translit(ARABIZI[0] * 100)
    ran_meanwhile = bool(done)
    other.join()
    assert ran_meanwhile


def test_ctrl_c_stops_a_long_batch() -> None:
    translit, texts = lahga.Transliterator(), [ARABIZI[0] * 1000] * 2000
    previous = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.3)
    start = time.process_time()
    try:
        with pytest.raises(KeyboardInterrupt):
            translit.batch(texts)
    finally:
        signal.signal(signal.SIGVTALRM, previous)
    assert time.process_time() - start < 10  # the whole batch takes minutes
