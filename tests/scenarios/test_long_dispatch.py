"""A dispatch that is large enough to be sifted, and that a forced outage has made twice, through the command."""

import os
import pty
import re
import shutil
import subprocess
from contextlib import suppress

import pytest

from assets.demo.workspace import write_demo
from tests.support.commands import DESPACHO, despacho, exported

MONTH = "2001-06"
pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("long_dispatch")]


@pytest.fixture(scope="module")
def settled(tmp_path_factory):
    """The demo with about 160 dispatched units, and what a terminal showed while it was settled."""
    root = tmp_path_factory.mktemp("long")
    write_demo(root, "ar-1999", 0.4, 1)
    terminal, end = pty.openpty()
    variables = os.environ | {"TERM": "xterm", "COLUMNS": "100"}
    shown = b""
    with subprocess.Popen([DESPACHO, "run", MONTH, "-w", root], stdout=end, stderr=end, env=variables) as process:
        os.close(end)
        with suppress(OSError):  # Linux ends a terminal's output with an error
            while chunk := os.read(terminal, 65536):
                shown += chunk
    os.close(terminal)
    text = re.sub(r"\x1b\[[0-9;?]*[A-Za-z]", "", shown.decode())
    assert process.returncode == 0, text
    return root, text


def test_a_terminal_shows_a_bar_and_the_time_left(settled):
    assert re.search(r"2001-06: dispatching day 1\d of 30 ━\S* +about \d+ (s|min) left", settled[1])


def test_every_day_is_proven_and_passes_the_checker(settled):
    root, shown = settled
    assert re.search(r"Checks +all \d+ passed", shown)
    assert [float(day["gap"]) <= 0.005 for day in exported(root, "dispatch_days", MONTH)] == [True] * 30


def test_one_core_gives_the_same_schedule_and_prices_as_two(settled, tmp_path):
    shutil.copytree(settled[0] / "inputs", tmp_path / "inputs")
    shutil.copy(settled[0] / "market.toml", tmp_path)
    one_core = {min(os.sched_getaffinity(0))}
    despacho("run", MONTH, workspace=tmp_path, preexec_fn=lambda: os.sched_setaffinity(0, one_core))
    for table in ("dispatch", "prices", "link_flows"):
        assert exported(tmp_path, table, MONTH) == exported(settled[0], table, MONTH)


def test_a_larger_demo_under_res_31_has_every_price_that_it_needs(tmp_path):
    """Its small pumped plants have no price in the resolution."""
    (month,) = write_demo(tmp_path, "ar-2020", 0.2, 1)
    assert "base_price_hb_small" in (tmp_path / "inputs" / "parameters.csv").read_text()
    despacho("run", month, workspace=tmp_path)
    assert max(float(day["gap"]) for day in exported(tmp_path, "dispatch_days", month)) <= 0.005
