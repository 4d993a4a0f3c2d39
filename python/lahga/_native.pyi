from lahga._results import Kind

VERSION: str

class Context:
    def __init__(self, task: str, **settings: object) -> None: ...
    def process(self, lines: tuple[bytes, ...], threads: int, /) -> list[bytes]: ...
    def complete(self, text: bytes, /) -> list[tuple[str, Kind, float]]: ...

def learn_paradigms(
    inputs: tuple[bytes, ...],
    seeds: tuple[bytes, ...],
    output: bytes,
    zones: bytes | None,
    encoding: str | None,
    select: str | None,
    ignore: str | None,
    citation: str | None,
    pattern_letters: str | None,
    templates: int,
    root_clusters: bool,
    /,
) -> None: ...
def annotate(
    extend: bool,
    input: bytes,
    output: bytes,
    report: bytes | None,
    model: bytes | None,
    default_model: bytes,
    lexicons: tuple[bytes, ...],
    lexicons_only: bool,
    encoding: str | None,
    columns: str | None,
    buckwalter: bool,
    /,
) -> dict[str, int]: ...
