"""Flags, variables, starting up, and the prefix."""
import os
import re
import socket
import subprocess

import pytest
from daemon import BINARY, ROOT, Daemon
from serving import LINE, LINE_PIXELS, log_of


def run(*flags, **env):
    command = [BINARY, *map(str, flags)]
    return subprocess.run(command, capture_output=True, text=True, env=os.environ | env, timeout=60)


def test_version():
    assert re.fullmatch(r"rasterd \d+\.\d+\.\d+\n", run("--version").stdout)


def test_the_manual_names_every_flag_and_no_other():
    helped = set(re.findall(r"^  (--[a-z-]+)", run("--help").stdout, re.M))
    manual = (ROOT / "docs/running.md").read_text()
    assert "--max-body" in helped
    assert helped == set(re.findall(r"`(--[a-z-]+)", manual))


@pytest.mark.parametrize(
    "flags, words",
    [
        (["--prot", 1], ["--prot", "--port"]),
        (["--port", 65536], ["--port", "65536", "0 to 65535"]),
        (["--port"], ["--port", "nothing"]),
        (["--keys", "--port", 0], ["--keys", "nothing"]),
        (["--keys="], ["--keys"]),
        (["--threads=1.5"], ["--threads", "whole"]),
        (["--max-output", "2,000"], ["--max-output", "2,000"]),
        (["--max-body", "16Q"], ["--max-body", "K, M or G"]),
        (["--max-seconds", "nan"], ["--max-seconds"]),
        (["--public", "ops,grad"], ["--public", "grade"]),
        (["--cors-origin", "example.edu"], ["--cors-origin", "https://"]),
        (["--prefix", "/a b"], ["--prefix"]),
    ],
)
def test_a_bad_flag_gets_one_clear_line(flags, words):
    result = run(*flags)
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert all(word in result.stderr for word in words), result.stderr


def test_a_bad_variable_is_named():
    assert "RASTERD_MAX_QUEUE" in run(RASTERD_MAX_QUEUE="many").stderr


def test_a_flag_wins_over_its_variable_and_sizes_take_units():
    env = {"RASTERD_THREADS": "5", "RASTERD_MAX_MEMORY": "1.5 GiB", "RASTERD_KEYS": ""}
    with Daemon("--threads=3", "--max-body", "2k", env=env) as daemon:
        [start] = log_of(daemon)
        assert (start["threads"], start["max_memory"], start["max_body"]) == (3, 3 << 29, 2048)


def test_limits_shrink_to_fit_the_memory():
    with Daemon("--max-memory", "48M") as daemon:
        [start] = log_of(daemon)
        assert (start["max_request_memory"], start["max_body"]) == (32 << 20, 12 << 20)
        assert start["max_connections"] == (24 << 20) // (32 << 10)


def test_a_port_in_use(daemon):
    result = run("--port", daemon.port)
    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert f"port {daemon.port}" in result.stderr and "in use" in result.stderr


def test_health_finds_the_port_as_the_daemon_does(daemon):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        good, bad = str(daemon.port), str(deaf.getsockname()[1])
        assert run("--health", PORT=good).returncode == 0
        assert run("--health", PORT=bad, RASTERD_PORT=good).returncode == 0
        assert run("--health", PORT=good, RASTERD_PORT=f"tcp://localhost:{bad}").returncode == 0
        failed = run("--health", "--port", bad, PORT=good)
        assert failed.returncode == 1 and "refused" in failed.stderr


def test_prefix():
    with Daemon("--prefix", "cg/raster/") as daemon:
        assert daemon.get("/cg/raster" + LINE).json()["result"]["pixels"] == LINE_PIXELS
        for outside in [LINE, "/cg/rasterx" + LINE, "/cg", "/", "/metrics"]:
            assert daemon.get(outside).problem(404)["code"] == "not-found"
        for own in ["/healthz", "/readyz", "/cg/raster/healthz", "/cg/raster/metrics"]:
            assert daemon.get(own).status == 200
        bare = daemon.get("/cg/raster?op=line")
        assert (bare.status, bare.headers["Location"]) == (308, "/cg/raster/?op=line")
