import shutil

import pytest

from assets.workspace.layout import Workspace
from tests.support.browsing import ODD_CODE, ODD_NAME, browsing
from tests.support.corrections import add_energy, priced_market


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    """July 2001 is issued and corrected twice, August and October have only inputs, and September has a draft.

    The price is 10. In revision 2, MILL takes 5 MWh more. In revision 3, the price is 12.
    """
    market = priced_market(tmp_path_factory.mktemp("market [1]"), months=4)
    market.consumer(ODD_CODE, 1, name=ODD_NAME).unit("WIND", 1, "EO", agent="PEAK")
    july, _, september, _ = market.months
    market.issue(july)
    add_energy(market, july, 5).issue(july)
    market.tables["market_prices"][0]["price"] = 12
    market.issue(july)
    market.draft(september)
    return market


@pytest.fixture(scope="session")
def visitor(office):
    with browsing(office.workspace) as opened:
        yield opened


@pytest.fixture
def copy(office, tmp_path):
    """A copy of the workspace that a test may change, and its browser."""
    workspace = Workspace.open(shutil.copytree(office.root, tmp_path / "copy"))
    with browsing(workspace) as opened:
        yield workspace, opened
