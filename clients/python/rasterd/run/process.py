"""One run of a program, within limits on its time and its output."""
from __future__ import annotations

import os
import selectors
import signal
import subprocess
import tempfile
import time
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any, Iterator, Mapping, Sequence

from ..errors import SetupError

# How often to look whether the program has ended, and how long its pipes may then stay open.
TICK = 0.005
GRACE = 0.25
PIECE = 1 << 16
SIGNAL_CAUSES = {
    "SIGSEGV": "a segmentation fault",
    "SIGBUS": "a bad memory access",
    "SIGFPE": "an arithmetic error, such as a division by zero",
    "SIGABRT": "an abort",
}


@dataclass
class Ending:
    """`status` is negative for a signal. `flooded` names the output that passed the limit."""

    status: int = 0
    output: bytearray = field(default_factory=bytearray)
    errors: bytearray = field(default_factory=bytearray)
    timed_out: bool = False
    flooded: str = ""
    read_input: bool = True
    left_children: bool = False


def say_status(status: int) -> str:
    if status >= 0:
        return f"exited with status {status}"
    name = {each.value: each.name for each in signal.Signals}.get(-status, f"signal {-status}")
    if name in SIGNAL_CAUSES:
        return f"crashed with {SIGNAL_CAUSES[name]} ({name})"
    return f"was ended by {name}"


def say_size(size: int) -> str:
    for unit, name in ((1 << 20, "MiB"), (1 << 10, "KiB")):
        if size % unit == 0:
            return f"{size // unit} {name}"
    return f"{size} bytes"


@contextmanager
def scratch_folder() -> Iterator[Path]:
    folder = tempfile.TemporaryDirectory(prefix="rasterd-")
    try:
        yield Path(folder.name)
    finally:
        # What a program leaves there must not cost it its report.
        with suppress(OSError, RecursionError):
            folder.cleanup()


def _account(user: str) -> tuple[int, int]:
    import pwd  # Windows has none, and must still import the autograder.

    try:
        entry = pwd.getpwnam(user)
    except KeyError:
        raise SetupError(f'there is no user "{user}" to run the program as') from None
    return entry.pw_uid, entry.pw_gid


def _pipe(stack: ExitStack) -> tuple[IO[bytes], IO[bytes]]:
    reading, writing = os.pipe()
    return stack.enter_context(open(reading, "rb", 0)), stack.enter_context(open(writing, "wb", 0))


def _size(path: Path) -> int:
    try:
        return path.lstat().st_size
    except OSError:
        return 0


def _transfer(pipes: selectors.BaseSelector, unsent: bytearray) -> None:
    """Each pipe's `data` is the buffer that it empties or fills."""
    for pipe, _ in pipes.select(TICK):
        if pipe.data is unsent:
            del unsent[: os.write(pipe.fd, unsent[:PIECE])]
            finished = not unsent
        else:
            piece = os.read(pipe.fd, PIECE)
            pipe.data.extend(piece)
            finished = not piece
        if finished:
            file: Any = pipes.unregister(pipe.fileobj).fileobj
            file.close()


@dataclass(frozen=True)
class Launcher:
    """`max_output` holds for each of standard output, standard error and the file `picture`."""

    seconds: float
    max_output: int
    environment: Mapping[str, str]
    user: str | None = None
    picture: str | None = None

    def run(self, command: Sequence[str], folder: Path, given: bytes = b"") -> Ending:
        if os.name != "posix":
            raise SetupError("programs are run only on Linux and macOS; on Windows, use WSL")
        ending, unsent = Ending(), bytearray(given)
        with ExitStack() as stack:
            (stdin, feed), (output, stdout), (errors, stderr) = (_pipe(stack) for _ in range(3))
            pipes = stack.enter_context(selectors.DefaultSelector())
            os.set_blocking(feed.fileno(), False)
            pipes.register(feed, selectors.EVENT_WRITE, unsent)
            pipes.register(output, selectors.EVENT_READ, ending.output)
            pipes.register(errors, selectors.EVENT_READ, ending.errors)
            process = self._start(command, folder, (stdin, stdout, stderr))
            try:
                stdout.close()
                stderr.close()
                self._watch(process, pipes, unsent, ending, folder)
            finally:
                with suppress(ProcessLookupError, PermissionError):
                    os.killpg(process.pid, signal.SIGKILL)
                ending.status = process.wait()
            # Our own end of standard input is still open, and holds what the program left.
            feed.close()
            os.set_blocking(stdin.fileno(), False)
            left = len(stdin.read(len(given)) or b"") + len(unsent)
            ending.read_input = not given or left < len(given)
        return ending

    def _start(
        self, command: Sequence[str], folder: Path, streams: Sequence[IO[bytes]]
    ) -> subprocess.Popen[bytes]:
        environment = {**self.environment, "PWD": str(folder), "TMPDIR": str(folder)}
        identity: dict[str, Any] = {}
        try:
            if self.user:
                user, group = _account(self.user)
                identity = {"user": user, "group": group, "extra_groups": []}
                environment["HOME"] = str(folder)
                os.chown(folder, user, group)
                for stream in streams:  # or it could not open /dev/stdin
                    os.fchown(stream.fileno(), user, group)
            return subprocess.Popen(
                command,
                stdin=streams[0],
                stdout=streams[1],
                stderr=streams[2],
                cwd=folder,
                env=environment,
                start_new_session=True,
                **identity,
            )
        except OSError as error:
            who = f" as the user {self.user}" if self.user else ""
            raise SetupError(f"cannot start {command[0]}{who}: {error.strerror}") from error

    def _watch(
        self,
        process: subprocess.Popen[bytes],
        pipes: selectors.BaseSelector,
        unsent: bytearray,
        ending: Ending,
        folder: Path,
    ) -> None:
        deadline, running = time.monotonic() + self.seconds, True
        while True:
            _transfer(pipes, unsent)
            if running and process.poll() is not None:
                deadline, running = time.monotonic() + GRACE, False
            ending.flooded = self._flooded(ending, folder)
            printing = any(pipe.data is not unsent for pipe in pipes.get_map().values())
            if ending.flooded or not (running or printing):
                return
            # Once it has ended, what waits in a pipe is read however late we are.
            if time.monotonic() > deadline and (running or not pipes.select(0)):
                ending.timed_out, ending.left_children = running, not running
                return

    def _flooded(self, ending: Ending, folder: Path) -> str:
        sizes = {"standard output": len(ending.output), "standard error": len(ending.errors)}
        if self.picture:
            sizes[self.picture] = _size(folder / self.picture)
        return next((name for name, size in sizes.items() if size > self.max_output), "")
