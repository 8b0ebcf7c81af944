"""What the tests of the server itself share: raw sockets, metrics, and requests of known cost."""
import hashlib
import hmac
import http.client
import json
import socket
import time
from contextlib import closing

from daemon import Reply

LINE = "/v1/ops/line?from=4,4&to=12,9"
# Hearn and Baker's method, worked by hand.
LINE_PIXELS = [[4, 4], [5, 5], [6, 5], [7, 6], [8, 7], [9, 7], [10, 8], [11, 8], [12, 9]]


def long_line(steps):
    return f"/v1/ops/line?from=0,0&to={steps},0"


def endless_scene(side=1000, washes=20000):
    """Far more work than a test's deadline allows, in little memory."""
    wash = {"op": "fill-polygon", "points": [[0, 0], [side, 0], [side, side], [0, side]]}
    return {"width": side, "height": side, "items": [{**wash, "color": "#12345678"}] * washes}


def sign(url, key, expires):
    """The recipe of docs/running.md."""
    url += f"{'&' if '?' in url else '?'}expires={expires}"
    return f"{url}&signature={hmac.new(key.encode(), url.encode(), hashlib.sha256).hexdigest()}"


def bearer(key):
    return {"Authorization": f"Bearer {key}"}


def head_of(method, path, **headers):
    lines = [f"{name.replace('_', '-')}: {value}\r\n" for name, value in headers.items()]
    return f"{method} {path} HTTP/1.1\r\nHost: localhost\r\n{''.join(lines)}\r\n".encode()


def post_bytes(path, body, **headers):
    data = body if isinstance(body, bytes) else json.dumps(body).encode()
    return head_of("POST", path, Content_Length=len(data), **headers) + data


def connect(daemon, sent=b"", receive_buffer=None):
    client = socket.socket()
    client.settimeout(60)
    if receive_buffer:
        client.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, receive_buffer)
    client.connect(("127.0.0.1", daemon.port))
    client.sendall(sent)
    return client


def read_reply(client, method="GET"):
    with closing(http.client.HTTPResponse(client, method=method)) as reply:
        reply.begin()
        return Reply(reply.status, reply.headers, reply.read())


def exchange(daemon, sent):
    with connect(daemon, sent) as client:
        return read_reply(client)


def read_to_end(client):
    pieces = []
    try:
        while piece := client.recv(1 << 16):
            pieces.append(piece)
    except ConnectionResetError:
        pass
    return b"".join(pieces)


def metrics(daemon, headers=None):
    lines = daemon.get("/metrics", headers).text().splitlines()
    pairs = (line.rsplit(" ", 1) for line in lines if not line.startswith("#"))
    return {name: float(value) for name, value in pairs}


def dropped(daemon, reason):
    return metrics(daemon)[f'rasterd_connections_dropped_total{{reason="{reason}"}}']


def log_of(daemon, event=None):
    entries = [json.loads(line) for line in daemon.log().split("\n")[:-1]]
    return [entry for entry in entries if event in (None, entry["event"])]


def wait_until(condition, seconds=60):
    give_up = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < give_up, "the condition never came true"
        time.sleep(0.01)


def wait_for_metric(daemon, name, value):
    wait_until(lambda: metrics(daemon)[name] == value)


def lane(name, state):
    return f'rasterd_lane_requests{{lane="{name}",state="{state}"}}'


def class_of(size, slip=0):
    """Submissions for the line from (0, 0) to (2, 1), right and wrong."""
    answers = [{"id": f"s{n}", "answer": f"(0,0) (1,{(n + slip) % 3}) (2,1)"} for n in range(size)]
    return {"problem": {"op": "line", "from": [0, 0], "to": [2, 1]}, "submissions": answers}


def request_of_each_kind(n):
    """Requests as bytes, which vary with n: cheap and heavy, good and bad, by GET and POST."""
    items = [{"op": "circle", "center": [n % 50, i], "radius": i} for i in range(1, 30)]
    scene = {"width": 64 + n % 7 * 40, "height": 64, "items": items}
    line = {"op": "line", "from": [4, 4], "to": [8, 7]}
    table = f"p\tx\ty\n2\t5\t5\n{n % 5 - 2}\t6\t6\n-2\t7\t6\n4\t8\t7"
    sheet = f'id,answer\r\ns{n},"(0,0) (1,1)"\r\ns001,see my photo\r\n'.encode()
    return [
        head_of("GET", f"/v1/ops/line?from=0,0&to={n % 23},{n % 11}"),
        post_bytes("/v1/ops/circle", {"radius": n % 40}),
        post_bytes("/v1/render", scene),
        head_of("GET", long_line(2000 + n) + "&trace=false"),
        post_bytes("/v1/ops/line", b'{"from": [0, %d], "to": [1, 2],}' % n),
        post_bytes("/v1/ops/line", {"from": [0, 0], "too": [n, 1]}),
        head_of("GET", f"/v1/nothing/{n}"),
        head_of("GET", f"/v1/ops/line.csv?from=0,0&to={n % 9},5&algorithm=dda"),
        post_bytes("/v1/ops/line", b" " * 20000 + b'{"from": [0, 0], "to": [%d, 3]}' % (n % 30)),
        post_bytes("/v1/render.json", {**scene, "width": 10**6}),
        head_of("GET", f"/v1/ops/line.png?from=0,0&to={n % 9},5&figure.width=240"),
        head_of("GET", f"/v1/ops/circle.apng?radius={n % 3 + 1}&figure.width=240"),
        post_bytes("/v1/grade", {"problem": {"op": "circle", "radius": n % 9}, "answer": "0,3"}),
        post_bytes("/v1/grade", {"problem": line, "answer": table}),
        post_bytes("/v1/grade.png", {"problem": line, "answer": table}),
        post_bytes("/v1/grade/batch", class_of(20, slip=n)),
        post_bytes("/v1/grade/batch.csv?generate.op=line", sheet, Content_Type="text/csv"),
        post_bytes("/v1/problems.md", {"op": "clip-line", "seeds": [n, n + 1]}),
        head_of("DELETE", LINE),
    ]


KINDS_OF_REQUEST = len(request_of_each_kind(0))


def mixed_requests(count):
    return [request_of_each_kind(n)[n % KINDS_OF_REQUEST] for n in range(count)]
