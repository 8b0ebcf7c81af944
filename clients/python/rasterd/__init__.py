"""A client for rasterd, which runs, draws and marks the algorithms of a graphics course."""
from .client import Client
from .errors import (
    ApiError,
    BadReply,
    Busy,
    InvalidRequest,
    RasterdError,
    SetupError,
    TimedOut,
    Unauthorized,
    Unreachable,
    UnreadableAnswer,
)
from .results import (
    ClassMarks,
    Marks,
    Mistake,
    Part,
    Picture,
    Problem,
    ReviewReason,
    Run,
    Svg,
    UnreadLine,
)

__version__ = "1.0.0"
__all__ = [
    "ApiError",
    "BadReply",
    "Busy",
    "ClassMarks",
    "Client",
    "InvalidRequest",
    "Marks",
    "Mistake",
    "Part",
    "Picture",
    "Problem",
    "RasterdError",
    "ReviewReason",
    "Run",
    "SetupError",
    "Svg",
    "TimedOut",
    "Unauthorized",
    "Unreachable",
    "UnreadLine",
    "UnreadableAnswer",
]
