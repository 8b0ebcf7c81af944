"""Talks to a daemon over one connection."""
import contextlib
import hashlib
import http.client
import json
import os
import tempfile
import time
from collections import namedtuple
from unittest import mock

from daemon import Daemon

# The daemon is locked, so that what a caller with no key gets is compared too.
KEY = "compare-0123456789abcdef0123456789abcdef"
FLAGS = "--host 127.0.0.1 --threads 1 --max-seconds 120 --public grade,problems".split()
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


class Client:
    def __init__(self, daemon):
        self.connection = http.client.HTTPConnection("127.0.0.1", daemon.port, timeout=150)
        self.log = daemon.log
        self.last_used = 0

    def close(self):
        self.connection.close()

    def send(self, sent):
        # The daemon closes a connection that has long been idle.
        if time.monotonic() - self.last_used > 10:
            self.connection.close()
        try:
            self.connection.request(sent.method, sent.path, sent.body, dict(sent.headers))
            reply = self.connection.getresponse()
            body = reply.read()
        except (OSError, http.client.HTTPException) as error:
            raise NoReply(f"{error!r} for {sent}\n{self.log()[-4000:]}") from error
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
    with tempfile.NamedTemporaryFile("w") as keys:
        print(KEY, end="", file=keys, flush=True)
        # Settings in the environment would change replies that are cached.
        with mock.patch.dict(os.environ, clear=True):
            daemon = Daemon(*FLAGS, "--keys", keys.name, binary=binary.resolve())
        with daemon, contextlib.closing(Client(daemon)) as client:
            yield client
