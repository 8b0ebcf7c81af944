"""The metrics page, as Prometheus's own tool judges it. `make test-all` runs this too."""
import subprocess

from daemon import ROOT, Daemon
from serving import KINDS_OF_REQUEST, exchange, mixed_requests


def promtool(page):
    command = [ROOT / "build/promtool", "check", "metrics"]
    return subprocess.run(command, input=page, capture_output=True, text=True)


def test_promtool_accepts_the_metrics():
    with Daemon("--max-seconds", 100) as daemon:
        for request in mixed_requests(KINDS_OF_REQUEST):
            exchange(daemon, request)
        page = daemon.get("/metrics").text()
    verdict = promtool(page)
    assert (verdict.returncode, verdict.stdout + verdict.stderr) == (0, "")
    assert promtool(page.replace("requests_total", "requests")).returncode != 0
