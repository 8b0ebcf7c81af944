"""Two replicas behind HAProxy, configured as in server/deploy."""
import itertools
import json
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager

import pytest
from daemon import Daemon
from loading import percentile, report, scaled
from proxy import SERVICES, call, haproxy
from serving import LINE, dropped, endless_scene, wait_for_metric, wait_until

CLIENTS = 16
STOP_DELAY = SERVICES["rasterd"]["environment"]["RASTERD_STOP_DELAY"]
CIRCLES = [{"op": "circle", "center": [200, 200], "radius": radius} for radius in range(1, 200)]
SCENE = json.dumps({"width": 400, "height": 400, "items": CIRCLES})
REQUESTS = [
    ("GET", LINE, None),
    ("POST", "/v1/render", SCENE),
    ("GET", LINE.replace("?", ".png?"), None),
    ("POST", "/v1/ops/circle", '{"radius": 50}'),
    # Too large for the proxy to keep and send again.
    ("POST", "/v1/render", " " * 100_000 + SCENE),
]


class Replicas:
    """As under Compose: one port, an address each, and a name that lists those running."""

    HOSTS = ["127.0.0.1", "127.0.0.2"]

    def __init__(self):
        self.port, self.running = 0, {}

    def start(self, host):
        flags = ["--host", host, "--port", self.port, "--stop-delay", STOP_DELAY, "--log-requests"]
        self.running[host] = Daemon(*flags)
        self.port = self.running[host].port

    def stop(self, host):
        try:
            self.running[host].__exit__()
        finally:
            del self.running[host]

    def wait_until_both_serve(self, count):
        def served():
            return [daemon.log().count('"path":"/v1/') for daemon in self.running.values()]

        before = served()
        wait_until(lambda: all(now >= then + count for now, then in zip(served(), before)))


@pytest.fixture
def replicas():
    both = Replicas()
    try:
        for host in both.HOSTS:
            both.start(host)
        yield both
    finally:
        for host in list(both.running):
            both.stop(host)


@contextmanager
def proxy_before(replicas, folder, requests_per_10s):
    with haproxy(folder, replicas.running, replicas.port, requests_per_10s) as proxy:
        with closing(proxy.connect(source="127.0.0.9")) as connection:
            # A pause keeps these below any rate that a test sets.
            wait_until(lambda: time.sleep(0.2) or call(connection, "GET", "/readyz").status == 200)
        yield proxy


def call_until(done, proxy, client, expected):
    """Odd clients keep their connection; even ones make a new one each time. None retries."""
    times = []
    with closing(proxy.connect()) as connection:
        for n in itertools.count(client):
            began = time.monotonic()
            reply = call(connection, *REQUESTS[n % len(REQUESTS)])
            times.append(time.monotonic() - began)
            assert (reply.status, reply.body) == (200, expected[n % len(REQUESTS)])
            if client % 2 == 0:
                connection.close()
            if done.is_set():
                return times


def test_each_is_restarted_in_turn_and_no_request_fails(replicas, tmp_path):
    expected = [replicas.running["127.0.0.1"].request(*request).body for request in REQUESTS]
    restarts, done = replicas.HOSTS * scaled(5), threading.Event()
    with proxy_before(replicas, tmp_path, 10**9) as proxy, ThreadPoolExecutor(CLIENTS) as pool:
        clients = [pool.submit(call_until, done, proxy, n, expected) for n in range(CLIENTS)]
        began = time.monotonic()
        try:
            replicas.wait_until_both_serve(100)
            for host in restarts:
                replicas.stop(host)
                replicas.start(host)
                replicas.wait_until_both_serve(100)
        finally:
            done.set()
            times = [seconds for client in clients for seconds in client.result()]
    report(
        "replicas",
        f"{len(restarts)} restarts in {time.monotonic() - began:.0f} s under {CLIENTS} TLS "
        f"clients; {len(times)} requests, none failed; "
        f"p99 {percentile(times, 0.99) * 1000:.0f} ms, slowest {max(times) * 1000:.0f} ms",
    )


def test_one_address_is_held_to_its_rate_and_others_are_not(replicas, tmp_path):
    with proxy_before(replicas, tmp_path, 100) as proxy:
        with closing(proxy.connect()) as connection:
            replies = [call(connection, "GET", LINE) for _ in range(150)]
        assert [reply.status for reply in replies[:100]] == [200] * 100
        assert replies[-1].problem(429)["code"] == "too-many-requests"
        assert replies[-1].headers["Retry-After"] == "10"
        with closing(proxy.connect(source="127.0.0.3")) as connection:
            assert call(connection, "GET", LINE).status == 200


def test_the_daemons_own_limits_hold_and_no_query_is_logged(replicas, tmp_path):
    with proxy_before(replicas, tmp_path, 100) as proxy:
        with closing(proxy.connect()) as connection:
            assert call(connection, "GET", LINE.replace("4,4", "4," + "0" * 16000 + "4")).json()
            assert call(connection, "POST", "/v1/render", SCENE.rjust(16 << 20)).image()
            refusal = call(connection, "POST", "/v1/render", SCENE.rjust(17 << 20))
            assert refusal.problem(413)["code"] == "body-too-large"
        with closing(proxy.connect()) as connection:
            for _ in range(150):
                call(connection, "GET", LINE)
        wait_until(lambda: "GET /v1/ops/line 429" in proxy.log.read_text())
        assert "from=" not in proxy.log.read_text()


def test_work_stops_when_the_proxys_client_leaves(replicas, tmp_path):
    replicas.stop("127.0.0.2")
    daemon = replicas.running["127.0.0.1"]
    with proxy_before(replicas, tmp_path, 100) as proxy:
        with closing(proxy.connect()) as connection:
            connection.request("POST", "/v1/render", json.dumps(endless_scene(side=4000)))
            wait_for_metric(daemon, "rasterd_workers_busy", 1)
        wait_for_metric(daemon, "rasterd_workers_busy", 0)
        assert dropped(daemon, "left") == 1
