"""The callback through which a long task reports its progress."""

from collections.abc import Callable

Progress = Callable[[str], None]  # takes a few words, such as "dispatching day 3 of 31"


def quiet(message: str) -> None:
    """A `Progress` that shows nothing."""
