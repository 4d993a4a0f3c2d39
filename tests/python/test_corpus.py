"""Getting and cleaning the training text, on small sources made here."""

import io
import re
import tarfile
from pathlib import Path

import pytest

from corpus import readers, word_lists
from corpus.cleaning import sentences
from corpus.sources import Source, SourceError, download, read_manifest, unpack
from prepare_corpus import MANIFEST

SOURCE = Source("toy", "owner/toy", "0" * 40, ("text/*.txt",))


def write_archive(path: Path, files: dict[str, str]) -> None:
    """A content of `-> target` makes a symbolic link."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tarfile.open(path, "w:xz" if path.suffix == ".xz" else "w:gz") as tar:
        for name, content in files.items():
            member = tarfile.TarInfo(name)
            if content.startswith("-> "):
                member.type, member.linkname = tarfile.SYMTYPE, content[3:]
            else:
                member.size = len(content)
            tar.addfile(member, io.BytesIO(content.encode()))


def write_files(folder: Path, files: dict[str, str]) -> None:
    for name, content in files.items():
        (folder / name).write_text(content, encoding="utf-8")


def contents(folder: Path) -> dict[str, str]:
    return {str(path.relative_to(folder)): path.read_text() for path in folder.rglob("*.*")}


def test_every_source_is_pinned() -> None:
    sources = read_manifest(MANIFEST)
    assert len({source.name for source in sources}) == len(sources) > 0
    assert all(re.fullmatch("[0-9a-f]{40}", source.commit) for source in sources)


def test_a_download_and_a_local_copy_give_the_same_files(tmp_path: Path) -> None:
    files = {"text/a.txt": "a", "README.md": "unwanted", "text/link.txt": "-> ../README.md"}
    host, cache = tmp_path / "host", tmp_path / "cache"
    write_archive(
        host / "owner/toy/archive" / f"{SOURCE.commit}.tar.gz",
        {f"toy-{SOURCE.commit}/{name}": content for name, content in files.items()},
    )
    write_archive(tmp_path / "toy.tar.xz", {f"./{name}": text for name, text in files.items()})
    assert download(SOURCE, cache, host.as_uri()).exists()
    unpack(SOURCE, tmp_path / "downloaded", None, cache)
    unpack(SOURCE, tmp_path / "copied", tmp_path, cache)
    assert contents(tmp_path / "downloaded") == contents(tmp_path / "copied") == {"text/a.txt": "a"}


def test_a_failed_download_leaves_nothing(tmp_path: Path) -> None:
    with pytest.raises(SourceError, match="LAHGA_DATA"):
        download(SOURCE, tmp_path, tmp_path.as_uri())
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("name", "message"), [("text/../../a.txt", "outside"), ("other/a.txt", "no file")]
)
def test_a_wrong_archive_is_refused(name: str, message: str, tmp_path: Path) -> None:
    write_archive(tmp_path / "toy.tar.xz", {name: "a"})
    with pytest.raises(SourceError, match=message):
        unpack(SOURCE, tmp_path / "out", tmp_path, tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["toy.tar.xz"]


def test_a_missing_or_damaged_archive_is_named(tmp_path: Path) -> None:
    with pytest.raises(SourceError, match="neither toy/ nor"):
        unpack(SOURCE, tmp_path / "out", tmp_path, tmp_path)
    (tmp_path / "toy.tar.xz").write_text("not an archive")
    with pytest.raises(SourceError, match="damaged"):
        unpack(SOURCE, tmp_path / "out", tmp_path, tmp_path)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("RT @someone: الجو حلو! ://./1", ["الجو حلو!"]),
        ('"شوف دهhttps://example.org/a #يوم_جميل"', ["شوف ده يوم جميل"]),
        ("- <b>أهلا</b> &amp; سهلا\nonly English\n...", ["أهلا & سهلا"]),
        ("لأ. مش جاي", ["لأ. مش جاي"]),
        ("كلام " * 20 + "مع د. منى. وبعدين؟", ["كلام " * 20 + "مع د. منى.", "وبعدين؟"]),
    ],
)
def test_cleaning(text: str, expected: list[str]) -> None:
    assert list(sentences([text])) == expected


def test_narrative_leaves_out_dialogue_where_line_numbers_repeat(tmp_path: Path) -> None:
    full = 'line\ttext\n1\t"قال: تعالى\n"\n1\t"غابت الشمس\n"\n'
    write_files(tmp_path, {"full_1.1.tsv": full, "DIALOGUE_1.1.tsv": "line\ttext\n1\tتعالى\n"})
    assert list(sentences(readers.novel_narrative(tmp_path))) == ["غابت الشمس"]


def test_only_training_folds_are_read(tmp_path: Path) -> None:
    rows = [("Fold", "Word"), ("2", "يلا"), ("2", "EOS"), ("5", "لأ"), ("5", "EOS")]
    table = "".join(f"{fold}\tA\t1\t1\t{word}\n" for fold, word in rows)
    write_files(tmp_path, {"seg_plus_pos_egy.txt": table})
    assert list(readers.qcri_tweets(tmp_path)) == ["يلا"]


def test_a_name_is_a_word_that_is_only_capitalised(tmp_path: Path) -> None:
    lists = {
        "english-words.10": "bill\n",
        "english-contractions.10": "I'm\n",
        "english-upper.35": "Bill\nZoë\nJohn\nNASA\n",
        "english-words.95": "john\n",
    }
    write_files(tmp_path, lists)
    assert word_lists.english_names(tmp_path) == {"zoe", "john"}
