"""The HTTP API: its results, its description, its guards and its limits."""

import contextlib
import json
import os
import shutil
import signal
import subprocess
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import jsonschema
import openapi_spec_validator
import pytest

from serving import PATIENCE_SECONDS, Server, lahga, serving

TOP = Path(__file__).resolve().parents[2]
SPEC = json.loads((TOP / "server/openapi.json").read_text(encoding="utf-8"))
SCHEMAS = SPEC["components"]["schemas"]
TASKS = [path.removeprefix("/v1/") for path in SPEC["paths"] if path.startswith("/v1/")]
ARABIZI = "ya Mariam 😀 ana haroo7 el meeting kteer"
EGYPTIAN = "انا 😀 هروح وبيكتبوها خخخق كتير"
STANDARD = "اعتقد 😀 ان الفكره جميله, ولاكن الى متى"


@pytest.fixture(scope="module")
def server() -> Iterator[Server]:
    with serving("--allow-host", "nlp.test", "--allow-origin", "http://app.test:3000") as running:
        yield running


def check_against(schema: dict, value: object) -> None:
    jsonschema.validate(value, {**schema, "components": SPEC["components"]})


def option_values(schema: dict) -> list:
    schema = SCHEMAS[schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema
    if schema.get("type") == "array":
        return [[], *([choice] for choice in schema["items"]["enum"])]
    if schema.get("type") == "boolean":
        return [False, True]
    return schema.get("enum") or [schema["minimum"], schema["maximum"]]


def test_the_description_is_valid_and_lists_every_task(server: Server) -> None:
    openapi_spec_validator.validate(SPEC)
    assert server.ask("GET", "/openapi.json").json == SPEC
    health = server.ask("GET", "/health").json
    check_against(SCHEMAS["Health"], health)
    assert health["tasks"] == TASKS
    assert health["limits"]["texts"] == SCHEMAS["Texts"]["maxItems"]


@pytest.mark.parametrize("task", TASKS)
def test_every_described_option_gives_the_described_result(server: Server, task: str) -> None:
    operation = SPEC["paths"][f"/v1/{task}"]["post"]
    text = operation["requestBody"]["content"]["application/json"]["example"]["text"]
    options = dict(SCHEMAS[f"{task.capitalize()}Request"]["properties"])
    del options["text"], options["texts"]
    bodies = [{"text": text}, {"texts": [text, text]}, {"texts": []}]
    bodies += [{"text": text, name: v} for name in options for v in option_values(options[name])]
    result = operation["responses"]["200"]["content"]["application/json"]["schema"]
    for body in bodies:
        answer = server.post(task, **body)
        assert answer.status == 200, (body, answer.body)
        check_against(result, answer.json)
    for name in options:
        assert server.post(task, text=text, **{name: "?"}).problem == (400, "invalid_request")


@pytest.mark.parametrize(
    ("task", "text", "options", "arguments"),
    [
        ("translit", ARABIZI, {}, ""),
        ("translit", ARABIZI, {"spelling": "everyday"}, "--spelling everyday"),
        ("translit", ARABIZI, {"foreign": "translit", "nbest": 3}, "--foreign translit --nbest 3"),
        ("tag", EGYPTIAN + "!", {"pretokenized": True}, "--pretokenized"),
        ("generate", "كتبت num:p", {"reinflect": True}, "--reinflect"),
        (
            "codafy",
            EGYPTIAN,
            {"spelling": "coda-star", "fast": True},
            "--spelling coda-star --fast",
        ),
    ],
)
def test_objects_are_the_commands_own(
    server: Server, task: str, text: str, options: dict, arguments: str
) -> None:
    expected = json.loads(lahga(task, "--format", "jsonl", *arguments.split(), text=text))
    assert server.post(task, text=text, **options).json == expected


@pytest.mark.parametrize(
    ("task", "text", "options", "command"),
    [
        ("tokenize", EGYPTIAN, {"scheme": "d2"}, "tokenize --scheme d2"),
        ("detokenize", "و+ ب+ يكتبوا +ها", {}, "tokenize --detokenize"),
        ("diacritize", EGYPTIAN, {"keep_letters": True}, "diacritize --keep-letters"),
        ("correct", STANDARD, {"without": ["letters", "marks"]}, "correct --without letters,marks"),
        ("correct", STANDARD, {"marks": "latin"}, "correct --marks latin"),
        ("correct", STANDARD, {"confidence": 0.99}, "correct --confidence 0.99"),
    ],
)
def test_texts_are_the_commands_own(
    server: Server, task: str, text: str, options: dict, command: str
) -> None:
    expected = lahga(*command.split(), text=text).removesuffix("\n")
    assert server.post(task, text=text, **options).json["text"] == expected


def test_analyze_lists_the_commands_words(server: Server) -> None:
    lines = lahga("analyze", "--format", "jsonl", "--backoff", "all", text=EGYPTIAN).splitlines()
    expected = [json.loads(line) for line in lines if line]
    assert server.post("analyze", text=EGYPTIAN, backoff="all").json == {"words": expected}


def test_complete_offers_longer_words(server: Server) -> None:
    result = server.post("complete", text="ana gay el naha").json
    assert result["token"] == "naha"
    assert any(len(candidate["output"]) > 4 for candidate in result["candidates"])


@pytest.mark.parametrize(
    ("unit", "encoding", "width"),
    [("bytes", "utf-8", 1), ("characters", "utf-32-le", 4), ("utf-16", "utf-16-le", 2)],
)
@pytest.mark.parametrize(
    ("task", "text", "spans", "field"),
    [
        ("translit", ARABIZI, "tokens", "token"),
        ("tag", EGYPTIAN, "tokens", "word"),
        ("codafy", EGYPTIAN, "edits", "from"),
        ("correct", STANDARD, "edits", "from"),
    ],
)
def test_offsets_count_the_unit_asked_for(
    server: Server,
    unit: str,
    encoding: str,
    width: int,
    task: str,
    text: str,
    spans: str,
    field: str,
) -> None:
    found = server.post(task, text=text, offsets=unit).json[spans]
    assert len(found) > 1
    for span in found:
        piece = text.encode(encoding)[span["start"] * width : span["end"] * width]
        assert piece.decode(encoding) == span[field]


@pytest.mark.parametrize("task", TASKS)
def test_any_text_gives_json(server: Server, task: str) -> None:
    for text in ["", " ", 'a\0b "\\ </script>\u2028', "ana\nهنا\r\n", "ا" * 30_000, "a " * 5000]:
        answer = server.post(task, text=text)
        assert answer.status in ({200, 400} if task == "generate" else {200}), answer.body
        assert isinstance(answer.json, dict)


@pytest.mark.parametrize(
    ("body", "code", "words"),
    [
        (b"", "invalid_json", "line 1"),
        (b'{"text": "a', "invalid_json", "column"),
        (b'{"text": "\xff"}', "invalid_json", "0xff"),
        (b'{"text": "a", "text": "b"}', "invalid_json", "duplicate"),
        (b"[" * 100_000, "invalid_json", "depth"),
        (b'"ana"', "invalid_request", "object"),
        (b"{}", "invalid_request", "either"),
        (b'{"text": "a", "texts": []}', "invalid_request", "either"),
        (b'{"texts": "ana"}', "invalid_request", "list"),
        (b'{"texts": ["a", 1]}', "invalid_request", "text 2"),
        (b'{"text": "a", "nbest": 1.5}', "invalid_request", "whole"),
        (b'{"text": "a", "spelling": "coda\\u0000"}', "invalid_request", "coda-star"),
        (b'{"text": "a", "user_words": "words.tsv"}', "invalid_request", "user_words"),
        (f'{{"text": "a", "x{"ع" * 99}": 1}}'.encode(), "invalid_request", "no option"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_bad_requests_are_explained(server: Server, body: bytes, code: str, words: str) -> None:
    answer = server.ask("POST", "/v1/translit", body)
    assert answer.problem == (400, code)
    assert words in answer.json["error"]["message"]
    check_against(SCHEMAS["Error"], answer.json)


def test_methods(server: Server) -> None:
    answer = server.ask("GET", "/v1/translit")
    assert answer.problem == (405, "method_not_allowed")
    assert answer.headers["Allow"] == "POST, OPTIONS"
    assert server.ask("PUT", "/", b"x").problem == (405, "method_not_allowed")
    answer = server.ask("HEAD", "/health")
    assert (answer.status, answer.body) == (200, b"")


def test_only_built_in_files_are_served(server: Server) -> None:
    page = server.ask("GET", "/")
    assert page.body == (TOP / "web/index.html").read_bytes()
    assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    paths = "/../LICENSE /%2e%2e/LICENSE /LICENSE /annotate/ /main.js%00x /jsconfig.json /v1/ /v1/x"
    for path in [*paths.split(), f"/{TOP}/LICENSE"]:
        assert server.ask("GET", path).problem == (404, "not_found")


def test_host_names(server: Server) -> None:
    for host in ["localhost", "LOCALHOST:80", "127.0.0.1:1", "[::1]:8237", "nlp.test:443"]:
        assert server.ask("GET", "/health", Host=host).status == 200
    for host in [
        "other.test",
        "localhost.other.test",
        "127.0.0.1.other.test",
        "localhost:x",
        "[::1",
        "",
        "a" * 999,
    ]:
        assert server.ask("GET", "/", Host=host).problem == (403, "forbidden_host")


def test_origins(server: Server) -> None:
    body = b'{"text": "ana"}'
    for origin in [server.url.rstrip("/"), "http://app.test:3000"]:
        answer = server.ask("POST", "/v1/translit", body, Origin=origin)
        assert (answer.status, answer.headers["Access-Control-Allow-Origin"]) == (200, origin)
    for origin in ["http://other.test", "null", "http://127.0.0.1:1", "http://app.test"]:
        for method in ["POST", "OPTIONS"]:
            answer = server.ask(method, "/v1/translit", body, Origin=origin)
            assert answer.problem == (403, "forbidden_origin")
            assert "Access-Control-Allow-Origin" not in answer.headers
    preflight = server.ask("OPTIONS", "/v1/translit", Origin="http://app.test:3000")
    assert preflight.status == 204
    assert preflight.headers["Access-Control-Allow-Headers"] == "Content-Type"


def test_size_limits(server: Server) -> None:
    limits = server.ask("GET", "/health").json["limits"]
    too_large = (413, "too_large")
    body = b'{"text": "ana"}'.ljust(limits["body_bytes"])
    assert server.ask("POST", "/v1/translit", body).status == 200
    assert server.ask("POST", "/v1/translit", body + b" ").problem == too_large
    assert server.ask("POST", "/v1/translit", iter([body, b" "])).problem == too_large  # chunked
    announced = {"Content-Length": str(1 << 40)}
    assert server.ask("POST", "/v1/translit", **announced).problem == too_large
    assert server.post("translit", text=" " * limits["text_bytes"]).status == 200
    assert server.post("translit", text=" " * (limits["text_bytes"] + 1)).problem == too_large
    assert server.post("translit", texts=[""] * limits["texts"]).status == 200
    assert server.post("translit", texts=[""] * (limits["texts"] + 1)).problem == too_large
    assert server.post("analyze", texts=["كتب " * 100] * 1000).problem == too_large


def test_many_clients_each_get_their_own_answer(server: Server) -> None:
    def ask(number: int) -> dict:
        return server.post("translit", text=f"{number} {ARABIZI}", nbest=number % 20 + 1).json

    with ThreadPoolExecutor(32) as clients:
        assert list(clients.map(ask, range(96))) == [ask(number) for number in range(96)]


def test_idle_and_slow_clients_are_dropped() -> None:
    with serving("--timeout", 1) as server, server.connect() as idle, server.connect() as slow:
        slow.sendall(b"POST /v1/tag HTTP/1.1\r\nHost: localhost\r\nContent-Length: 999\r\n\r\n")
        with pytest.raises(ConnectionError):
            for _ in range(200):
                slow.sendall(b" ")
                time.sleep(0.1)
        assert idle.recv(1) == b""


def test_connections_past_the_limit_are_not_served() -> None:
    request = b"GET /health HTTP/1.1\r\nHost: localhost\r\n\r\n"
    with serving("--max-connections", 1) as server, server.connect() as first:
        first.sendall(request)
        assert first.recv(12) == b"HTTP/1.1 200"
        with server.connect() as second, contextlib.suppress(ConnectionError, TimeoutError):
            second.settimeout(1)
            second.sendall(request)
            assert second.recv(12) == b""


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_request_under_way_outlasts_the_signal(stop: signal.Signals) -> None:
    body = b'{"text": "ana"}'
    with serving() as server, server.connect(), server.connect() as client:
        head = f"Host: localhost\r\nExpect: 100-continue\r\nContent-Length: {len(body)}"
        client.sendall(f"POST /v1/translit HTTP/1.1\r\n{head}\r\n\r\n".encode())
        assert b" 100 " in client.recv(100)
        server.process.send_signal(stop)
        with pytest.raises(ConnectionError):
            for _ in range(500):
                server.connect().close()
                time.sleep(0.02)
        client.sendall(body)
        assert "أنا" in client.makefile(encoding="utf-8").read()
        assert server.process.wait(PATIENCE_SECONDS) == 0


def test_a_task_without_its_part_is_unavailable(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    (tmp_path / "lexicon.lahga").symlink_to(
        Path(os.environ["LAHGA"]).parent / "model/lexicon.lahga"
    )
    monkeypatch.setenv("LAHGA_MODEL", str(tmp_path))
    with serving() as server:
        assert "translit" not in server.ask("GET", "/health").json["tasks"]
        assert server.post("translit", text="ana").problem == (503, "unavailable")
        assert server.post("analyze", text="كتب").status == 200


def test_failures_to_start(server: Server, tmp_path: Path) -> None:
    def failure(program: object, *options: object) -> tuple[int, str]:
        command = [str(word) for word in (program, "serve", "--port", 0, *options)]
        done = subprocess.run(
            command,
            capture_output=True,
            text=True,
            env={"PATH": str(tmp_path)},
            timeout=PATIENCE_SECONDS,
        )
        return done.returncode, done.stderr

    program = os.environ["LAHGA"]
    for (status, message), expected in [
        (failure(program, "--port", server.port), (1, "cannot listen")),
        (failure(program, "--user-words", tmp_path / "none.tsv"), (1, "none.tsv")),
        (failure(program, "--host", "nowhere"), (2, "IP address")),
        (failure(program, "--allow-origin", "*"), (2, "scheme")),
        (failure(shutil.copy(program, tmp_path)), (1, "libmicrohttpd")),
    ]:
        assert status == expected[0] and expected[1] in message, message


def test_the_command_links_no_http_or_xml_library() -> None:
    program = Path(os.environ["LAHGA"])
    assert b"MHD_start_daemon" in program.with_name("lahga-server").read_bytes()
    if not shutil.which("ldd"):
        pytest.skip("needs ldd")
    libraries = subprocess.check_output(["ldd", program], text=True)
    assert not [name for name in ("microhttpd", "jansson", "xml2") if name in libraries]
