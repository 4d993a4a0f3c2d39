"""The shape of the repository: who may include whom, and how large the model may be."""

import re
from collections.abc import Iterator
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

TOP = Path(__file__).resolve().parents[2]
SRC = TOP / "src"
MODEL_BYTES = 50_000_000

# From the bottom up. A folder may include those below it and, without a cycle, those beside it.
LAYERS = [
    {"base"},
    {"text", "model"},
    {"context", "formats"},
    {"lattice", "transducer", "ngram", "learn"},
    {"morphology"},
    {"spelling", "tagger", "paradigms"},
    {"correct", "annotations", "arabizi"},
]
HEIGHT = {folder: height for height, layer in enumerate(LAYERS) for folder in layer}


def private_includes(folder: Path) -> Iterator[tuple[Path, str]]:
    """Each file under `folder` that includes a header of src/, with that header's folder."""
    for path in sorted(folder.rglob("*.[ch]")):
        for name in re.findall(r'#\s*include\s*["<](.+?)[">]', path.read_text(encoding="utf-8")):
            for header in ((path.parent / name).resolve(), (SRC / name).resolve()):
                if header.is_file():
                    if header.is_relative_to(SRC):
                        yield path.relative_to(TOP), header.relative_to(SRC).parts[0]
                    break


def test_every_folder_has_a_layer() -> None:
    assert {path.name for path in SRC.iterdir() if path.is_dir()} <= HEIGHT.keys()


def test_folders_include_only_downward() -> None:
    includes = list(private_includes(SRC))
    assert includes
    upward = [
        f"{path} includes src/{used}"
        for path, used in includes
        if HEIGHT[used] > HEIGHT[path.parts[1]]
    ]
    assert upward == []
    folders: TopologicalSorter[str] = TopologicalSorter()
    for path, used in includes:
        if used != path.parts[1]:
            folders.add(path.parts[1], used)
    folders.prepare()  # raises on a cycle


@pytest.mark.parametrize("folder", ["include", "cli", "server", "examples", "python"])
def test_front_ends_use_only_public_headers(folder: str) -> None:
    assert list(private_includes(TOP / folder)) == []


def test_the_model_fits_its_budget() -> None:
    assert sum(part.stat().st_size for part in TOP.glob("models/*.zst")) <= MODEL_BYTES
