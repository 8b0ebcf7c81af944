"""Metrics and the log."""
import os
import re
import subprocess

from daemon import Daemon
from serving import LINE, exchange, head_of, log_of, metrics


def test_requests_are_counted_by_route_not_by_path():
    with Daemon() as daemon:
        for n in range(3):
            daemon.get(LINE)
            daemon.get(f"/v1/ops/unknown{n}")
            daemon.get(f"/unknown{n}")
        page = metrics(daemon)
        assert {name: n for name, n in page.items() if name.startswith("rasterd_requests")} == {
            'rasterd_requests_total{route="/v1/ops/{op}",status="200"}': 3,
            'rasterd_requests_total{route="/v1/ops/{op}",status="404"}': 3,
            'rasterd_requests_total{route="other",status="404"}': 3,
        }
        buckets = [n for name, n in page.items() if '_bucket{route="/v1/ops/{op}"' in name]
        assert buckets == sorted(buckets) and buckets[-1] == 6
        assert page['rasterd_request_duration_seconds_count{route="/v1/ops/{op}"}'] == 6
        assert [entry["event"] for entry in log_of(daemon)] == ["listening"]


def test_the_log_names_the_libmicrohttpd_in_use(daemon):
    installed = ["pkg-config", "--modversion", "libmicrohttpd"]
    expected = os.environ.get("MICROHTTPD") or subprocess.check_output(installed, text=True).strip()
    assert log_of(daemon, "listening")[0]["microhttpd"] == expected


def test_the_log_has_ids_and_none_of_the_callers_text():
    with Daemon(env={"RASTERD_LOG_REQUESTS": "true"}) as daemon:
        replies = [
            daemon.get(LINE, {"X-Request-Id": "from-the-proxy.1"}),
            daemon.get(LINE + "&private=1", {"X-Request-Id": 'private"'}),
            daemon.post("/v1/grade", {"answer": "private"}),
            exchange(daemon, head_of("private", "/private")),
        ]
        entries = log_of(daemon, "request")
        ids = [entry["request_id"] for entry in entries]
        assert ids == [reply.headers["X-Request-Id"] for reply in replies]
        assert ids[0] == "from-the-proxy.1" and len(set(ids)) == 4
        assert [entry["status"] for entry in entries] == [reply.status for reply in replies]
        assert (entries[0]["path"], entries[0]["bytes"]) == ("/v1/ops/line", len(replies[0].body))
        assert entries[1]["code"] == replies[1].problem()["code"]
        assert re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z", entries[0]["time"])
        assert "private" not in daemon.log()
