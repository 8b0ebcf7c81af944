"""HTTP itself: connections, caching, CORS and the size of a request."""
import gzip
import json
import time
from email.utils import parsedate_to_datetime

import pytest
from daemon import Daemon
from serving import LINE, LINE_PIXELS, connect, exchange, head_of, long_line, metrics, post_bytes
from serving import read_reply, read_to_end

BODY = b'{"from": [4, 4], "to": [12, 9]}'
MAX_BODY = 100_000


@pytest.fixture(scope="module")
def strict():
    origins = "https://a.example/, https://b.example:8443"
    with Daemon("--max-body", MAX_BODY, "--cors-origin", origins) as running:
        yield running


def chunked(data):
    pieces = [data[at : at + 7000] for at in range(0, len(data), 7000)] + [b""]
    framed = b"".join(b"%x\r\n%s\r\n" % (len(piece), piece) for piece in pieces)
    return head_of("POST", "/v1/ops/line", Transfer_Encoding="chunked") + framed


def test_one_connection_serves_cheap_heavy_and_bad_requests(daemon):
    with connect(daemon) as client:
        for path, status in [(LINE, 200), (long_line(9000), 200), ("/none", 404), (LINE, 200)]:
            client.sendall(head_of("GET", path))
            assert read_reply(client).status == status


def test_pipelined_replies_keep_their_order(daemon):
    sent = head_of("GET", long_line(9000)) + head_of("GET", "/healthz", Connection="close")
    with connect(daemon, sent) as client:
        replies = read_to_end(client)
    assert replies.count(b"HTTP/1.1 200") == 2 and replies.endswith(b'{"status":"ok"}\n')


def test_only_heavy_requests_go_to_a_worker(daemon):
    before = metrics(daemon)["rasterd_worker_requests_total"]
    assert daemon.get(LINE).json()["result"]["pixels"] == LINE_PIXELS
    assert metrics(daemon)["rasterd_worker_requests_total"] == before
    assert daemon.get(long_line(20000)).json()["result"]["pixels"] == [[x, 0] for x in range(20001)]
    assert metrics(daemon)["rasterd_worker_requests_total"] == before + 1


@pytest.mark.parametrize("path", [LINE, long_line(9000)])
def test_head_and_not_modified_have_headers_but_no_body(daemon, path):
    full = daemon.get(path)
    tag = full.headers["ETag"]
    assert full.headers["Cache-Control"] == "public, max-age=3600"
    assert full.headers["X-Content-Type-Options"] == "nosniff"
    for method, known, status in [
        ("HEAD", '"other"', 200),
        ("GET", tag, 304),
        ("GET", f'"other", W/{tag}', 304),
        ("HEAD", "*", 304),
    ]:
        with connect(daemon, head_of(method, path, If_None_Match=known, Connection="close")) as c:
            head, _, body = read_to_end(c).decode().partition("\r\n\r\n")
        assert head.startswith(f"HTTP/1.1 {status}") and body == ""
        assert f"ETag: {tag}" in head and f"Content-Length: {len(full.body)}" in head


def test_a_list_may_come_in_several_lines(daemon):
    def get(path, name, *values):
        lines = "".join(f"{name}: {value}\r\n" for value in values)
        return exchange(daemon, head_of("GET", path)[:-2] + f"{lines}\r\n".encode())

    tags = [daemon.get(LINE).headers["ETag"], '"a"', '"b"']
    for turn in range(3):
        assert get(LINE, "If-None-Match", *tags[turn:], *tags[:turn]).status == 304
    assert get(LINE, "If-None-Match", *tags[1:]).status == 200
    assert get("/none", "Accept", "image/png", "*/*;q=0.1").image(404).format == "PNG"
    assert get("/none", "Accept", "application/json", "image/png;q=0.1").problem(404)


def test_a_tag_follows_the_bytes(daemon, strict):
    tag = daemon.get(LINE).headers["ETag"]
    assert strict.get(LINE).headers["ETag"] == tag
    assert daemon.get(LINE.replace("12,9", "12,8"), {"If-None-Match": tag}).status == 200
    posted = daemon.post("/v1/ops/line", BODY, {"If-None-Match": tag})
    assert posted.status == 200 and "ETag" not in posted.headers


def test_errors_are_not_cached(daemon):
    reply = daemon.get("/v1/ops/line?from=x", {"If-None-Match": "*"})
    assert reply.status == 422 and "ETag" not in reply.headers
    assert (reply.headers["Cache-Control"], reply.headers["Vary"]) == ("no-store", "Accept")


def test_cors_is_open_by_default(daemon):
    origin = {"Origin": "https://course.example"}
    asked = daemon.request("OPTIONS", "/v1/grade", None, origin)
    assert (asked.status, asked.headers["Access-Control-Allow-Origin"]) == (204, "*")
    assert "POST" in asked.headers["Access-Control-Allow-Methods"]
    assert "Authorization" in asked.headers["Access-Control-Allow-Headers"]
    failed = daemon.get("/none", origin)
    assert failed.headers["Access-Control-Allow-Origin"] == "*"
    assert "Retry-After" in failed.headers["Access-Control-Expose-Headers"]


def test_cors_with_a_list_or_none(strict):
    for origin, allowed in [
        ("https://a.example", True),
        ("https://b.example:8443", True),
        ("https://b.example", False),
        ("https://a.example.net", False),
    ]:
        headers = strict.get(LINE, {"Origin": origin}).headers
        assert headers["Access-Control-Allow-Origin"] == (origin if allowed else None)
        assert headers["Vary"] == "Origin"
    with Daemon("--cors-origin", "none") as closed:
        assert "Access-Control-Allow-Origin" not in closed.get(LINE, {"Origin": "none"}).headers


def test_a_wrong_method_is_told_the_right_ones(daemon):
    for path, allowed in [("/healthz", "GET, HEAD"), (LINE, "GET, HEAD, POST")]:
        reply = daemon.request("PUT", path, b"{}")
        assert reply.problem(405) and reply.headers["Allow"] == allowed


def test_options_allows_just_the_methods_that_are_served(daemon):
    paths = [path.replace("{op}", "line") for path in daemon.get("/openapi.json").json()["paths"]]
    assert {"/v1/grade", "/v1/ops", "/healthz"} < set(paths)
    for path in "/", *paths:
        asked = daemon.request("OPTIONS", path, None, {"Origin": "https://course.example"})
        served = [
            m for m in ("GET", "HEAD", "POST", "PUT") if daemon.request(m, path).status != 405
        ]
        assert asked.headers["Allow"].split(", ") == [*served, "OPTIONS"], path
        assert asked.headers["Access-Control-Allow-Methods"] == asked.headers["Allow"]


@pytest.mark.parametrize("path", ["/none", "/v1/ops/none"])
def test_options_finds_no_route_that_is_not_there_but_a_preflight_passes(daemon, path):
    assert daemon.request("OPTIONS", path).problem(404)
    assert daemon.request("OPTIONS", path, None, {"Origin": "https://a.example"}).status == 204
    assert daemon.request("OPTIONS", "*").status == 204


@pytest.mark.parametrize("coding", ["gzip", "br", "identity, GZIP"])
@pytest.mark.parametrize("level, size", [(9, 0), (0, 90000)])
def test_a_compressed_body_is_refused_by_name(daemon, coding, level, size):
    packed = gzip.compress(BODY.ljust(size), level)
    reply = daemon.post("/v1/ops/line", packed, {"Content-Encoding": coding})
    problem = reply.problem(415)
    assert problem["code"] == "unsupported-encoding" and "Content-Encoding" in problem["detail"]
    assert problem["title"] == "Unsupported Media Type"
    assert reply.headers["Accept-Encoding"] == "identity"


def test_a_content_encoding_that_changes_nothing_is_accepted(daemon):
    assert daemon.post("/v1/ops/line", BODY, {"Content-Encoding": "Identity"}).status == 200
    assert daemon.get(LINE, {"Content-Encoding": "gzip"}).status == 200


@pytest.mark.parametrize("method", ["GET", "HEAD"])
@pytest.mark.parametrize(
    "status, path, headers",
    [
        (413, LINE, {"Content_Length": 1 << 40, "Expect": "100-continue"}),
        (414, LINE.ljust(20000, "&"), {}),
        (431, LINE, {"Padding": "x" * 31000}),
    ],
    ids=["413", "414", "431"],
)
def test_an_early_refusal_is_a_whole_reply(daemon, method, status, path, headers):
    with connect(daemon, head_of(method, path, **headers)) as client:
        head, _, body = read_to_end(client).decode().partition("\r\n\r\n")
    fields = dict(line.split(": ", 1) for line in head.split("\r\n")[1:])
    assert head.startswith(f"HTTP/1.1 {status}")
    assert abs(parsedate_to_datetime(fields["Date"]).timestamp() - time.time()) < 600
    assert len(body) == (0 if method == "HEAD" else int(fields["Content-Length"]))
    assert method == "HEAD" or json.loads(body)["title"] != "Internal Server Error"


@pytest.mark.parametrize("frame", [chunked, lambda data: post_bytes("/v1/ops/line", data)])
def test_the_body_limit_is_exact(strict, frame):
    assert exchange(strict, frame(BODY.ljust(MAX_BODY))).json()["result"]["pixels"] == LINE_PIXELS
    for size in [MAX_BODY + 1, 20 << 20]:
        problem = exchange(strict, frame(BODY.ljust(size))).problem(413)
        assert problem["code"] == "body-too-large" and str(MAX_BODY) in problem["detail"]


@pytest.mark.parametrize("expect", [{}, {"Expect": "100-continue"}])
def test_a_large_body_is_refused_before_it_is_sent(daemon, expect):
    with connect(daemon, head_of("POST", "/v1/render", Content_Length=1 << 40, **expect)) as client:
        reply = client.recv(4096)
    assert reply.startswith(b"HTTP/1.1 413") and b"Access-Control-Allow-Origin: *" in reply


def test_the_url_limit_is_exact(daemon):
    assert daemon.get(LINE.ljust(16384, "&")).json()["result"]["pixels"] == LINE_PIXELS
    for size in [16385, 32000, 32700]:
        assert daemon.get(LINE.ljust(size, "&")).problem(414)["code"] == "url-too-long"
    assert exchange(daemon, head_of("GET", LINE.ljust(40000, "&"))).status == 414


def test_a_thousand_query_fields_reach_the_api(daemon):
    fields = "".join(f"&field{n}=1" for n in range(1000))
    assert "field0" in daemon.get(LINE + fields).problem()["detail"]


def test_headers_of_any_size_get_a_reply(daemon):
    sizes = [*range(30000, 33000, 37), 50000]
    replies = [exchange(daemon, head_of("GET", LINE, Padding="x" * size)) for size in sizes]
    statuses = [reply.status for reply in replies]
    assert statuses == sorted(statuses) and set(statuses) == {200, 431}


def test_a_zero_byte_does_not_cut_the_url_short(daemon):
    assert daemon.get("/healthz%00x").problem(400)["code"] == "invalid-request"
    assert daemon.get(LINE + "%00x").problem(400)["code"] == "invalid-query"


def test_a_body_framed_two_ways_is_refused(daemon):
    sent = head_of("POST", "/v1/ops/line", Content_Length=5, Transfer_Encoding="chunked")
    assert exchange(daemon, sent + b"0\r\n\r\n").problem(400)["code"] == "invalid-request"


def test_a_target_may_name_the_host(daemon):
    reply = exchange(daemon, head_of("GET", daemon.url + LINE))
    assert json.loads(reply.body)["result"]["pixels"] == LINE_PIXELS


@pytest.mark.parametrize(
    "flag, limit, request_of",
    [
        ("--max-coordinate", 50, lambda n: ("/v1/ops/line", {"from": [0, 0], "to": [n, 0]})),
        ("--max-canvas-side", 50, lambda n: ("/v1/render", {"width": n, "height": 1, "items": []})),
        (
            "--max-canvas-pixels",
            50,
            lambda n: ("/v1/render", {"width": 1, "height": n, "items": []}),
        ),
        (
            "--max-output",
            50,
            lambda n: ("/v1/ops/line?trace=false", {"from": [1, 0], "to": [n, 0]}),
        ),
    ],
)
def test_a_limit_reaches_the_api(flag, limit, request_of):
    with Daemon(flag, limit) as daemon:
        assert daemon.post(*request_of(limit)).status == 200
        assert str(limit) in daemon.post(*request_of(limit + 1)).problem()["detail"]
