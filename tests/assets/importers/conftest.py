import pytest

from assets.importers.cammesa.facts import gather
from assets.importers.cammesa.fitted import Fitted
from assets.importers.cammesa.published import Published
from tests.support.cammesa import NEW, write_files


@pytest.fixture(scope="session")
def files(tmp_path_factory):
    return write_files(tmp_path_factory.mktemp("cammesa") / "published")


@pytest.fixture(scope="session")
def facts(files):
    return gather(Published([files]), NEW)


@pytest.fixture(scope="session")
def fitted():
    """Round figures, so that a refit moves no test."""
    return Fitted(
        summer_gas_price=4,
        winter_gas_price=6,
        gas_oil_ratio=1,
        fuel_oil_ratio=0.75,
        coal_ratio=0.5,
        dollar_lag_days=7,
        domestic_gas_share=1.5,
        domestic_gas_share_importing=0.5,
        cycle_availability=0.9,
        cycle_availability_mild=0.8,
        steam_availability=0.7,
        peaker_availability=0.75,
        forced_share_tg=0.5,
        forced_share_tv=0.2,
        forced_share_di=0.5,
        hydro_following=0.5,
    )
