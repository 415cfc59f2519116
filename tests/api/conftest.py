"""A market of three months at a given price of 10, in which MILL takes 30 MW. The figures are model-labelled.

July is issued, corrected by 5 MWh and issued again. August is a draft. September has only inputs.
"""

import shutil

import pytest

import despacho
from tests.support.corrections import add_energy
from tests.support.sketch import Sketch


def mill_market(root):
    return Sketch(root, months=3).offering("CHEAP", 8, 30).consumer("MILL", 30).priced(10)


@pytest.fixture(scope="session")
def _settled(tmp_path_factory):
    market = mill_market(tmp_path_factory.mktemp("api") / "it's [a] market")
    market.issue()
    add_energy(market, market.month, 5).issue()
    market.draft("2001-08")
    return market.root


@pytest.fixture
def workspace(_settled):
    """The market, for tests that change nothing."""
    return despacho.open(_settled)


@pytest.fixture
def editable(_settled, tmp_path):
    """The sketch of a copy of the market."""
    return mill_market(shutil.copytree(_settled, tmp_path / "copy"))
