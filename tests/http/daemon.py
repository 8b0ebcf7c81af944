"""Starts the real daemon on a free loopback port, and talks to it."""
import http.client
import io
import json
import os
import re
import subprocess
import tempfile
import time
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parents[2]
BINARY = ROOT / os.environ.get("RASTERD", "build/rasterd")


@dataclass
class Reply:
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    def json(self, status=200):
        assert self.status == status, self.body[:500]
        return json.loads(self.body)

    def text(self, status=200):
        assert self.status == status, self.body[:500]
        return self.body.decode()

    def image(self, status=200):
        assert self.status == status, self.body[:500]
        return Image.open(io.BytesIO(self.body))

    def problem(self, status=422):
        assert self.headers["Content-Type"] == "application/problem+json", self.body[:500]
        return self.json(status)


class Daemon:
    """A context manager. On leaving, the daemon must exit cleanly, so sanitizer reports fail."""

    def __init__(self, *flags, env=None, binary=BINARY):
        self.log_file = tempfile.NamedTemporaryFile(mode="ab")
        self.process = subprocess.Popen(
            [binary, "--port", "0", *map(str, flags)],
            stdout=self.log_file,
            stderr=self.log_file,
            env={**os.environ, **(env or {})},
        )
        self.port = self._wait_for_port()
        self.url = f"http://127.0.0.1:{self.port}"

    def _wait_for_port(self):
        give_up = time.monotonic() + 60
        while self.process.poll() is None and time.monotonic() < give_up:
            if found := re.search(r"http://[^\s\"]+:(\d+)", self.log()):
                return int(found[1])
            time.sleep(0.005)
        self.process.kill()
        raise RuntimeError(f"the daemon did not start: {self.log()}")

    def log(self):
        return Path(self.log_file.name).read_text(errors="replace")

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.process.terminate()
        try:
            assert self.process.wait(60) == 0, self.log()[-6000:]
        finally:
            self.process.kill()
            self.log_file.close()

    def request(self, method, path, body=None, headers=None):
        if body is not None and not isinstance(body, (bytes, str)):
            body = json.dumps(body)
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            data = body.encode() if isinstance(body, str) else body
            connection.request(method, path, data, headers or {})
            reply = connection.getresponse()
            return Reply(reply.status, reply.headers, reply.read())
        finally:
            connection.close()

    def get(self, path, headers=None):
        return self.request("GET", path, None, headers)

    def post(self, path, body, headers=None):
        return self.request("POST", path, body, headers)

    def op(self, name, request):
        return self.post(f"/v1/ops/{name}", request).json()

    def paint(self, *items, width=64, height=64, **scene):
        """The scene's pixels that differ from its background, as {(x, y): colour}."""
        request = {"width": width, "height": height, "items": items, **scene}
        spans = self.post("/v1/render.json", request).json()["spans"]
        return {(x, y): color for y, first, last, color in spans for x in range(first, last + 1)}


@cache
def catalogue(daemon):
    ops = daemon.get("/v1/ops").json()["ops"]
    assert ops and all(op["algorithms"] and op["by_algorithm"] for op in ops)
    return ops
