"""The callback through which a long task reports its progress."""

from collections.abc import Callable
from typing import Self

from assets.language import tr

Progress = Callable[[str], None]  # takes a few words, such as "reading the inputs"


class Count(str):
    """A message such as "dispatching day 3 of 31". A terminal shows it with a bar and the time left."""

    task: str
    done: int
    total: int

    def __new__(cls, task: str, done: int, total: int) -> Self:
        count = super().__new__(cls, tr("{task} {done} of {total}", task=task, done=done, total=total))
        count.task, count.done, count.total = task, done, total
        return count


def quiet(message: str) -> None:
    """A `Progress` that shows nothing."""
