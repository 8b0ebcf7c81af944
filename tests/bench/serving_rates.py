"""Small requests beside nginx, figures beside small requests, workers, and starting up."""
import re
import socket
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from daemon import BINARY, Daemon
from scenes import mixed_scene
from timing import Client, Row, Timed, interleave

LINE = "/v1/ops/line"
EIGHT_STEPS = b'{"from":[4,4],"to":[12,9]}'
NGINX = """daemon off; worker_processes auto; pid nginx.pid; error_log stderr;
events {{ worker_connections 1024; }}
http {{ access_log off; keepalive_requests 100000000; default_type application/json;
  client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .;
  scgi_temp_path .;
  server {{ listen 127.0.0.1:{port} reuseport; location / {{ return 200 '{reply}'; }} }} }}"""


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def started(command, port):
    """A server's process, and a client that has had its first reply."""
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        try:
            for _ in range(50000):
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.0001)
            yield process, bytes(Client(port, room=4096).post(LINE, EIGHT_STEPS))
        finally:
            process.terminate()


def seconds_a_request(port, path, script):
    command = ["wrk", "-t1", "-c64", "-d2s", "-s", script, f"http://127.0.0.1:{port}{path}"]
    report = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    assert "Non-2xx" not in report and "Socket errors" not in report, report
    return Timed(1 / float(re.search(r"Requests/sec:\s*(\S+)", report)[1]), None)


def rates(daemon):
    reply = daemon.post(LINE, EIGHT_STEPS)
    assert (
        len(reply.json()["trace"]["rows"]) == 8 and daemon.post(LINE + ".png", EIGHT_STEPS).image()
    )
    with tempfile.TemporaryDirectory() as folder:
        port, script = free_port(), Path(folder, "post.lua")
        script.write_text(f"wrk.method = 'POST'\nwrk.body = '{EIGHT_STEPS.decode()}'\n")
        Path(folder, "nginx.conf").write_text(NGINX.format(port=port, reply=reply.text()))
        with started(
            ["/usr/sbin/nginx", "-e", "stderr", "-p", folder, "-c", "nginx.conf"], port
        ) as (_, constant):
            assert constant == reply.body
            loads = {
                "line": (daemon.port, LINE),
                "nginx": (port, LINE),
                "figure": (daemon.port, LINE + ".png"),
            }
            times = interleave(
                {name: partial(seconds_a_request, *at, script) for name, at in loads.items()}, 5
            )
    line, nginx, figure = (times[name].seconds for name in loads)
    measured = f"{nginx / line:.2f} of its rate ({1 / line:,.0f} a second)"
    yield Row("An 8-step traced line, 64 connections", "nginx, a constant", measured)
    measured = f"{figure / line:.0f}× its cost ({1 / figure:,.0f} a second)"
    yield Row("A default figure", "That line", measured)


def workers(_):
    scene = mixed_scene(antialias=True)

    def render_forty(clients):
        with ThreadPoolExecutor(len(clients)) as pool:
            sizes = pool.map(
                lambda client: {len(client.post("/v1/render", scene)) for _ in range(10)}, clients
            )
            assert len(set().union(*sizes)) == 1

    with Daemon("--threads", 1) as one, Daemon("--threads", 2) as two:
        crews = {
            daemon: [Client(daemon.port, room=4 << 20) for _ in range(4)] for daemon in (one, two)
        }
        times = interleave(
            {daemon: partial(render_forty, clients) for daemon, clients in crews.items()}, 7
        )
    gain = times[one].seconds / times[two].seconds
    yield Row("Heavy scenes, two workers", "One worker", f"{gain:.2f}×")


def starting(_):
    def start():
        port, began = free_port(), time.perf_counter()
        with started([BINARY, "--port", str(port)], port) as (process, _):
            seconds = time.perf_counter() - began
            status = Path(f"/proc/{process.pid}/status").read_text()
            return Timed(seconds, int(re.search(r"VmRSS:\s*(\d+)", status)[1]) / 1024)

    seconds, mebibytes = interleave({"start": start}, 15)["start"]
    yield Row("Idle memory", "", f"{mebibytes:.1f} MiB")
    yield Row("Start to first reply", "", f"{seconds * 1e3:.1f} ms")
