"""Runs `lahga serve` on a free loopback port."""

import contextlib
import http.client
import json
import os
import socket
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

PATIENCE_SECONDS = 60


@dataclass
class Answer:
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def json(self) -> Any:  # noqa: ANN401
        return json.loads(self.body)

    @property
    def problem(self) -> tuple[int, str]:
        return self.status, self.json["error"]["code"]


@dataclass
class Server:
    process: subprocess.Popen[str]
    url: str
    port: int

    def connect(self) -> socket.socket:
        return socket.create_connection(("127.0.0.1", self.port), PATIENCE_SECONDS)

    def ask(self, method: str, path: str, body: object = None, **headers: str) -> Answer:
        connection = http.client.HTTPConnection("127.0.0.1", self.port, PATIENCE_SECONDS)
        with contextlib.closing(connection):
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            return Answer(response.status, response.headers, response.read())

    def post(self, task: str, **body: object) -> Answer:
        return self.ask("POST", f"/v1/{task}", json.dumps(body, ensure_ascii=False).encode())


def lahga(*arguments: object, text: str = "") -> str:
    """The output of a command that must succeed."""
    command = [os.environ["LAHGA"], *map(str, arguments)]
    return subprocess.check_output(command, input=text, encoding="utf-8")


@contextlib.contextmanager
def serving(*options: object) -> Iterator[Server]:
    """The server must also stop cleanly."""
    command = [os.environ["LAHGA"], "serve", "--port", "0", *map(str, options)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            url = process.stdout.readline().removeprefix("Serving ").strip()
            yield Server(process, url, int(url.rstrip("/").rpartition(":")[2]))
            process.terminate()
            assert process.wait(PATIENCE_SECONDS) == 0
        finally:
            process.kill()
