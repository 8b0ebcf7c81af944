"""Two ways to build and run the image: Docker, or buildah where there is no engine."""
import json
import os
import re
import signal
import subprocess
from contextlib import contextmanager
from pathlib import Path

from daemon import ROOT
from deploying import run
from serving import wait_until

IMAGE = "localhost/rasterd-test"
SUITE = re.search(r"BASE=debian:([a-z]+)", (ROOT / "Dockerfile").read_text())[1]


class Docker:
    def build(self):
        run("docker", "build", "--tag", IMAGE, ROOT)
        return json.loads(run("docker", "image", "inspect", IMAGE))[0]["Config"]

    def files(self, folder):
        container = run("docker", "create", IMAGE).strip()
        run("sh", "-c", f"docker export {container} | tar -xp -C {folder}")
        run("docker", "rm", container)
        return folder

    @contextmanager
    def serving(self, config):
        """Gives the port on this machine, and a function that runs a command in the container."""
        flags = ["--read-only", "--cap-drop=ALL", "--env=PORT=9000", "--publish=127.0.0.1::9000"]
        name = run("docker", "run", "--detach", *flags, IMAGE).strip()
        try:
            wait_until(lambda: "listening" in run("sh", "-c", f"docker logs {name} 2>&1"))
            port = int(run("docker", "port", name, "9000").split(":")[-1])
            yield port, lambda *command: run("docker", "exec", name, *command)
            run("docker", "stop", name)
            assert run("docker", "wait", name).strip() == "0"
        finally:
            run("docker", "rm", "--force", name)


class Buildah:
    """Needs root and no registry: the base is bootstrapped from apt's own Debian mirror."""

    STORE = ROOT / "build/container"
    BASE = f"localhost/{SUITE}"
    COMMAND = ["buildah", "--storage-driver=vfs", f"--root={STORE}/root", f"--runroot={STORE}/run"]

    def buildah(self, *arguments):
        return run(*self.COMMAND, *arguments).strip()

    def bootstrap(self):
        listing = ["apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian"]
        mirrors = run(*listing).split()
        assert mirrors, "without Docker this needs Debian's apt sources, after apt-get update"
        base = self.buildah("from", "scratch")
        run("debootstrap", "--variant=minbase", SUITE, self.buildah("mount", base), mirrors[0])
        self.buildah("commit", "--rm", base, self.BASE)

    def build(self):
        assert os.geteuid() == 0, "without Docker this needs root"
        if self.BASE not in self.buildah("images"):
            self.bootstrap()
        self.buildah("rm", "--all")
        flags = ["--isolation=chroot", "--format=docker", "--pull-never", f"--tag={IMAGE}"]
        self.buildah("bud", *flags, f"--build-arg=BASE={self.BASE}", ROOT)
        return json.loads(self.buildah("inspect", "--type=image", IMAGE))["Docker"]["config"]

    def files(self, folder):
        return Path(self.buildah("mount", self.buildah("from", "--pull-never", IMAGE)))

    @contextmanager
    def serving(self, config):
        """The container shares this machine's network, so it keeps to the loopback."""
        name = self.buildah("from", "--pull-never", IMAGE)

        def inside(port, *command):
            variables = ["--env=RASTERD_HOST=127.0.0.1", f"--env=PORT={port}"]
            return [*self.COMMAND, "run", "--isolation=chroot", *variables, name, "--", *command]

        process = subprocess.Popen(inside(0, *config["Entrypoint"]), stderr=subprocess.PIPE)
        try:
            first = process.stderr.readline().decode()
            assert (found := re.search(r"http://127.0.0.1:(\d+)", first)), first
            port = int(found[1])
            assert port != 8080, "PORT was ignored"
            yield port, lambda *command: run(*inside(port, *command))
        finally:
            if process.poll() is None:
                os.kill(last_descendant(process.pid), signal.SIGTERM)
        assert process.wait(60) == 0


def last_descendant(pid):
    lists = Path(f"/proc/{pid}/task").glob("*/children")
    children = [child for path in lists for child in path.read_text().split()]
    return last_descendant(int(children[0])) if children else pid


def available_engine():
    has_docker = subprocess.run("docker info", shell=True, capture_output=True).returncode == 0
    return Docker() if has_docker else Buildah()
