"""The midpoint circle. Reads the centre's x and y, then the radius, and writes circle.png."""
import struct
import sys
import zlib
from pathlib import Path

SIZE = 64


def chunk(name: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


cx, cy, radius = map(int, sys.stdin.read().split())
rows = [bytearray([255] * SIZE) for _ in range(SIZE)]
x, y, p = 0, radius, 1 - radius
while x <= y:
    for a, b in (x, y), (y, x):
        for u, v in (a, b), (-a, b), (a, -b), (-a, -b):
            rows[cy + v][cx + u] = 0
    x += 1
    if p < 0:
        p += 2 * x + 1
    else:
        y -= 1
        p += 2 * (x - y) + 1

# Eight bits of grey, and the top row first.
header = chunk(b"IHDR", struct.pack(">IIBBBBB", SIZE, SIZE, 8, 0, 0, 0, 0))
pixels = chunk(b"IDAT", zlib.compress(b"".join(b"\0" + row for row in reversed(rows))))
Path("circle.png").write_bytes(b"\x89PNG\r\n\x1a\n" + header + pixels + chunk(b"IEND", b""))
