"""Starts a daemon on loopback, and talks to it over one connection."""
import contextlib
import hashlib
import http.client
import json
import re
import subprocess
import tempfile
import time
from collections import namedtuple
from pathlib import Path

# The daemon is locked, so that what a caller with no key gets is compared too.
KEY = "compare-0123456789abcdef0123456789abcdef"
FLAGS = "--host 127.0.0.1 --port 0 --threads 1 --max-seconds 120 --public grade,problems".split()
CHANGING_HEADERS = {"Date", "X-Request-Id"}

Request = namedtuple("Request", "method path body headers")
Reply = namedtuple("Reply", "status headers body")


def request(path, body=None, method=None, headers=None, key=KEY):
    if body is not None and not isinstance(body, bytes):
        body = json.dumps(body).encode()
    headers = {**(headers or {}), **({"Authorization": f"Bearer {key}"} if key else {})}
    return Request(method or ("GET" if body is None else "POST"), path, body, (*headers.items(),))


def digest(value):
    return hashlib.sha256(value if isinstance(value, bytes) else repr(value).encode()).hexdigest()


class NoReply(Exception):
    pass


class Daemon:
    def __init__(self, port, log):
        self.connection = http.client.HTTPConnection("127.0.0.1", port, timeout=150)
        self.log = log
        self.last_used = 0

    def send(self, sent):
        # The daemon closes a connection that has long been idle.
        if time.monotonic() - self.last_used > 10:
            self.connection.close()
        try:
            self.connection.request(sent.method, sent.path, sent.body, dict(sent.headers))
            reply = self.connection.getresponse()
            body = reply.read()
        except (OSError, http.client.HTTPException) as error:
            raise NoReply(f"{error!r} for {sent}\n{self.log.read_text()[-4000:]}") from error
        self.last_used = time.monotonic()
        headers = sorted(pair for pair in reply.getheaders() if pair[0] not in CHANGING_HEADERS)
        return Reply(reply.status, headers, body)

    def ask(self, path, body=None):
        """The reply's JSON, or None if the request is refused."""
        reply = self.send(request(path, body))
        return json.loads(reply.body) if reply.status == 200 else None

    def solve(self, problem):
        return self.ask(f"/v1/ops/{problem['op']}", problem)


@contextlib.contextmanager
def running(binary):
    with tempfile.TemporaryDirectory() as folder:
        keys, log = Path(folder, "keys"), Path(folder, "log")
        keys.write_text(KEY)
        with log.open("wb") as out:
            command = [binary.resolve(), *FLAGS, "--keys", keys]
            process = subprocess.Popen(command, stdout=out, stderr=out, env={})
        try:
            give_up = time.monotonic() + 60
            while not (found := re.search(r"http://127\.0\.0\.1:(\d+)\D", log.read_text())):
                if process.poll() is not None or time.monotonic() > give_up:
                    raise NoReply(f"{binary} did not start: {log.read_text()}")
                time.sleep(0.01)
            daemon = Daemon(int(found[1]), log)
            with contextlib.closing(daemon.connection):
                yield daemon
        finally:
            process.terminate()
            process.wait()
