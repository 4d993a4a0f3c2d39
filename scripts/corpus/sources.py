"""The manifest of sources, and getting each one's files from a local copy or from GitHub."""

import csv
import http.client
import lzma
import shutil
import tarfile
import urllib.request
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath

GITHUB = "https://github.com"
TIMEOUT_SECONDS = 120


class SourceError(Exception):
    """A source cannot be had or read; the message tells the user why."""


@dataclass(frozen=True)
class Source:
    """One row of the manifest."""

    name: str
    repository: str
    commit: str
    patterns: tuple[str, ...]

    def wants(self, path: PurePosixPath) -> bool:
        return any(fnmatchcase(str(path), pattern) for pattern in self.patterns)


def read_manifest(path: Path) -> list[Source]:
    lines = path.read_text(encoding="utf-8").splitlines()
    rows = csv.DictReader((line for line in lines if not line.startswith("#")), delimiter="\t")
    return [
        Source(row["name"], row["repository"], row["commit"], tuple(row["files"].split()))
        for row in rows
    ]


def download(source: Source, cache: Path, host: str = GITHUB) -> Path:
    """Returns the archive of the pinned commit, which is downloaded unless the cache has it."""
    archive = cache / f"{source.name}-{source.commit}.tar.gz"
    if archive.exists():
        return archive
    cache.mkdir(parents=True, exist_ok=True)
    url = f"{host}/{source.repository}/archive/{source.commit}.tar.gz"
    partial = archive.with_suffix(".partial")
    try:
        with (
            urllib.request.urlopen(url, timeout=TIMEOUT_SECONDS) as reply,
            partial.open("wb") as file,
        ):
            shutil.copyfileobj(reply, file)
    except (OSError, http.client.HTTPException) as error:
        partial.unlink(missing_ok=True)
        raise SourceError(
            f"cannot download {url}: {error}; to work offline, set LAHGA_DATA"
        ) from error
    return partial.rename(archive)


def _archive_files(archive: Path, skipped_folders: int) -> Iterator[tuple[PurePosixPath, bytes]]:
    """Yields regular files alone, so that no link or device is ever created."""
    try:
        with tarfile.open(archive, encoding="utf-8") as tar:
            for member in tar:
                path = PurePosixPath(member.name)
                if path.is_absolute() or ".." in path.parts:
                    raise SourceError(f"{archive}: {member.name} lies outside the archive")
                if member.isfile() and (file := tar.extractfile(member)):
                    yield PurePosixPath(*path.parts[skipped_folders:]), file.read()
    except (tarfile.TarError, EOFError, lzma.LZMAError, zlib.error) as error:
        raise SourceError(f"{archive} is damaged: {error}") from error


def _local_files(source: Source, data: Path) -> Iterator[tuple[PurePosixPath, bytes]]:
    folder, archive = data / source.name, data / f"{source.name}.tar.xz"
    if folder.is_dir():
        for path in filter(Path.is_file, folder.rglob("*")):
            yield PurePosixPath(path.relative_to(folder)), path.read_bytes()
    elif archive.is_file():
        yield from _archive_files(archive, skipped_folders=0)
    else:
        raise SourceError(f"{data} has neither {folder.name}/ nor {archive.name}")


def unpack(source: Source, target: Path, data: Path | None, cache: Path) -> None:
    """Fills `target` with the source's files: from `data` if given, or else from GitHub."""
    if data:
        files = _local_files(source, data)
    else:
        files = _archive_files(download(source, cache), skipped_folders=1)
    if target.exists():
        shutil.rmtree(target)
    for path, content in files:
        if source.wants(path):
            (target / path).parent.mkdir(parents=True, exist_ok=True)
            (target / path).write_bytes(content)
    if not target.exists():
        raise SourceError(f"{source.name} has no file that matches {' '.join(source.patterns)}")
