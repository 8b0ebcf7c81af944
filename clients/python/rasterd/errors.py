"""What a call can raise."""
from __future__ import annotations

from typing import Any, Mapping


class RasterdError(Exception):
    """Any failure of a call."""


class SetupError(RasterdError):
    """An assignment or a lab is at fault, not the student."""


class Unreachable(RasterdError):
    """No whole reply came."""


class TimedOut(Unreachable):
    """The reply took longer than the client's `timeout`."""


class BadReply(RasterdError):
    """Something other than rasterd answered, such as a sign-in page or a redirect."""


class ApiError(RasterdError):
    """The daemon, or a proxy before it, refused. A proxy's `code` is empty."""

    def __init__(
        self,
        status: int,
        code: str,
        detail: str,
        pointer: str | None = None,
        retry_after: float | None = None,
    ) -> None:
        super().__init__(status, code, detail, pointer, retry_after)
        self.status = status
        self.code = code
        self.detail = detail
        self.pointer = pointer
        self.retry_after = retry_after

    def __str__(self) -> str:
        return self.detail


class InvalidRequest(ApiError):
    """A bad field, or past a limit. `pointer` leads to the field."""


class UnreadableAnswer(InvalidRequest):
    """A student's answer cannot be read, or reads two ways. It has no score."""


class Unauthorized(ApiError):
    """The key is missing or wrong."""


class Busy(ApiError):
    """Still overloaded or restarting after the retries."""


def error_from(problem: Mapping[str, Any], retry_after: float | None = None) -> ApiError:
    """The exception for an RFC 9457 problem."""
    status, code = problem["status"], problem.get("code", "")
    kind = ApiError
    if code == "unreadable-answer":
        kind = UnreadableAnswer
    elif status in (401, 403):
        kind = Unauthorized
    elif status in (408, 429, 502, 503, 504):
        kind = Busy
    elif code and 400 <= status < 500:
        kind = InvalidRequest
    return kind(status, code, problem.get("detail", ""), problem.get("pointer"), retry_after)
