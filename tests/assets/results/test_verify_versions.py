"""What `verify` says of a revision that another version issued."""

import pytest

from assets.dispatch import argentina_prices
from assets.results import verify as verification
from assets.workspace import digests
from assets.workspace.progress import quiet
from orchestration.cli.verdict import verdict
from tests.support.project import models
from tests.support.sketch import Sketch, small_market

pytestmark = pytest.mark.slow
HALF = 31 * 12  # July's hours by day, and by night


@pytest.fixture(scope="module")
def revision(tmp_path_factory):
    return small_market(tmp_path_factory.mktemp("issued")).issue()


@pytest.fixture
def verified(monkeypatch):
    """Verifies as a later version would, and gives what was found with what is printed."""

    def verified(revision):
        monkeypatch.setattr(verification, "versions", lambda: digests.versions() | {"code": "later", "new": "1"})
        found = verification.verify(revision, quiet)
        printed = "\n".join(verdict(revision, found))
        assert f"The version has changed: code {digests.versions()['code']} is now later." in printed
        return found, printed

    return verified


def rewrite(monkeypatch, name, template):
    model = models()[name]
    monkeypatch.setattr(model, "sql", template.replace("MODEL", f"({model.sql})"))


def moved(differences):
    return {(line.party, line.concept): line.amount for line in differences if line.party in ("MILL", "CITY")}


def test_a_corrected_charge(revision, verified, monkeypatch):
    rewrite(monkeypatch, "interval_seasonal_prices", "select * replace (price + 1 as price) from MODEL")
    found, printed = verified(revision)
    assert moved(found.differences) == {("CITY", "seasonal_energy_purchase"): -HALF * 170}
    assert "This version settles 2 lines differently" in printed and not found.holds


def test_a_corrected_price_is_not_hidden_by_the_stored_one(revision, verified, monkeypatch):
    store = argentina_prices.store_spot_prices

    def corrected(database, *arguments):
        store(database, *arguments)
        database.execute("update area_prices set price = 19 where price = 20")

    monkeypatch.setattr(argentina_prices, "store_spot_prices", corrected)
    found, _ = verified(revision)
    assert moved(found.differences) == {("MILL", "spot_energy_purchase"): HALF * 30}
    assert not found.holds


def test_a_stored_schedule_that_is_no_longer_valid_does_not_hide_a_correction(revision, verified, monkeypatch):
    """CHEAP turns out to have had 70 MW, so DEAR sets the price at night too."""
    limited = "select * replace (if(unit = 'CHEAP', 70, available_mw) as available_mw) from MODEL"
    rewrite(monkeypatch, "unit_availability", limited)
    found, _ = verified(revision)
    assert moved(found.differences) == {("MILL", "spot_energy_purchase"): -HALF * 30 * 10}


def test_another_valid_schedule_is_reported_and_is_no_difference(tmp_path, verified, monkeypatch):
    """The revision's dispatch leaves the cheaper unit off, as a solver that stops within a wide gap might."""
    sketch = Sketch(tmp_path).offering("CHEAP", 20, 0).offering("DEAR", 21, 50).consumer("MILL", 50)
    with monkeypatch.context() as earlier:
        rewrite(
            earlier,
            "unit_availability",
            "select * replace (if(unit = 'CHEAP', 0, available_mw) as available_mw) from MODEL",
        )
        revision = sketch.issue()
    found, printed = verified(revision)
    assert found.holds and moved(found.on_another_schedule) == {("MILL", "spot_energy_purchase"): 744 * 50}
    assert "Running the month again would move" in printed


def test_inputs_that_this_version_refuses(revision, verified, monkeypatch):
    rewrite(monkeypatch, "daily_exchange_rates", "select * replace (null::decimal(24, 6) as rate) from MODEL")
    found, printed = verified(revision)
    assert "This version refuses the inputs" in printed and "There is no exchange rate" in printed
    assert not found.holds and not found.damage
