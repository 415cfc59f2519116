"""Shows a command's progress on a terminal: a spinner for a step, and a bar with the time left for a count."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from math import ceil, inf
from typing import Any

from rich.console import Console, RenderableType
from rich.progress import BarColumn, Progress, ProgressColumn, SpinnerColumn, Task, TextColumn
from rich.text import Text

from assets.language import tr
from assets.workspace import progress


class _Bar(ProgressColumn):
    def render(self, task: Task) -> RenderableType:
        return BarColumn(bar_width=20).render(task) if task.total else Text()


class _TimeLeft(ProgressColumn):
    def render(self, task: Task) -> Text:
        seconds = task.time_remaining
        if not seconds:
            return Text()
        return Text(
            tr("about {minutes} min left", minutes=ceil(seconds / 60))
            if seconds > 90
            else tr("about {seconds:.0f} s left", seconds=seconds)
        )


@contextmanager
def progress_bar(subject: str) -> Iterator[progress.Progress]:
    columns = SpinnerColumn(finished_text="✓"), TextColumn("{task.description}", markup=False), _Bar(), _TimeLeft()
    # The time left comes from the mean speed of the whole count, because one day's dispatch may take minutes.
    settings: dict[str, Any] = {"transient": True, "speed_estimate_period": inf}
    # Rich would also take over a standard output that goes to a file, and print that on the terminal instead.
    with Progress(*columns, console=Console(stderr=True), redirect_stdout=sys.stdout.isatty(), **settings) as shown:
        task, counted = shown.add_task(f"{subject}: " + tr("starting"), total=None), None

        def say(message: str) -> None:
            nonlocal task, counted
            count = message if isinstance(message, progress.Count) else None
            if not count or count.task != counted:
                shown.remove_task(task)
                task = shown.add_task(f"{subject}: {message}", total=count.total if count else None)
            counted = count.task if count else None
            shown.update(task, description=f"{subject}: {message}", completed=count.done if count else 0)

        yield say
