"""Interleaved timing, a lean HTTP client, and the rows of the report."""
import re
import socket
import statistics
import time
from typing import Any, NamedTuple


class Timed(NamedTuple):
    seconds: float
    output: Any


class Row(NamedTuple):
    work: str
    against: str
    measured: str


def interleave(sides, rounds):
    """Runs each side in turn, after one round to warm up, and gives each one's median."""
    runs = {name: [] for name in sides}
    outputs = {}
    for _ in range(rounds + 1):
        for name, side in sides.items():
            start = time.perf_counter()
            output = side()
            seconds = time.perf_counter() - start
            seconds, outputs[name] = output if isinstance(output, Timed) else (seconds, output)
            runs[name].append(seconds)
    return {name: Timed(statistics.median(runs[name][1:]), outputs[name]) for name in sides}


class Client:
    """One kept-alive connection, which adds as little as Python can to what it times."""

    def __init__(self, port, room=128 << 20):
        self.socket = socket.create_connection(("127.0.0.1", port))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.room = memoryview(bytearray(room))

    def post(self, path, body):
        """The reply's body lasts until the next call."""
        head = f"POST {path} HTTP/1.1\r\nHost: bench\r\nContent-Length: {len(body)}\r\n\r\n"
        self.socket.sendall(head.encode() + body)
        got = self.socket.recv_into(self.room)
        head = bytes(self.room[:2048]).partition(b"\r\n\r\n")[0]
        assert head.startswith(b"HTTP/1.1 200"), bytes(self.room[:got])
        end = len(head) + 4 + int(re.search(rb"Content-Length: (\d+)", head)[1])
        while got < end:
            more = self.socket.recv_into(self.room[got:end])
            assert more, "the daemon hung up"
            got += more
        return self.room[len(head) + 4 : end]
