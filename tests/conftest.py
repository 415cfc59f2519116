import gc
import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

from assets.demo.workspace import write_demo
from assets.engine.run import Run
from assets.results.draft import publish
from assets.workspace.layout import Workspace
from assets.workspace.provenance import Options, Provenance
from tests.support.recipients import listening_webhook
from tests.support.sketch import Sketch, small_market

os.environ["DESPACHO_LANGUAGE"] = "en"  # whatever the machine's language is; the tests of Spanish set it themselves
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

TESTS = Path(__file__).parent
# Nearly every test in these folders settles a whole month, so they are left to `make test-all`.
SLOW_FOLDERS = (
    TESTS / "assets" / "dispatch",
    *(TESTS / "dbt_project" / name for name in ("bolivia", "power", "programmes", "season", "term_market")),
)


def pytest_collection_finish():
    """Keeps the garbage collector from scanning the many objects that importing Dagster and dbt creates."""
    gc.freeze()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Marks the slow tests, and puts the longest tests first so that the workers finish at about the same time.

    The tests that share a demo come first and go to one worker, because a demo takes minutes to settle.
    The scenarios come next.
    """
    groups = ("demo", "earlier_demos")
    items.sort(key=lambda item: (set(groups).isdisjoint(item.fixturenames), item.path.parent.name != "scenarios"))
    for item in items:
        if item.path.parent in SLOW_FOLDERS:
            item.add_marker(pytest.mark.slow)
        for group in set(groups) & set(item.fixturenames):
            item.add_marker(pytest.mark.xdist_group(group))
            item.add_marker(pytest.mark.slow)


@pytest.fixture(autouse=True, scope="session")
def _nobody_real_is_notified():
    os.environ.pop("DESPACHO_NOTIFY", None)


@pytest.fixture
def webhook(monkeypatch):
    """A webhook on loopback, which is the one address that is notified."""
    with listening_webhook() as hook:
        monkeypatch.setenv("DESPACHO_NOTIFY", hook.address)
        yield hook


@pytest.fixture
def sketch(tmp_path):
    return Sketch(tmp_path)


@pytest.fixture
def market(tmp_path):
    return small_market(tmp_path)


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The workspace and the third month's draft of the ar-2020 demo, which has every concept but reserves' pay."""
    root = tmp_path_factory.mktemp("demo")
    for month in write_demo(root, "ar-2020", 0.03, 3):
        draft = publish(Run(Provenance.now(root, month, Options(chain=True))))
    return Workspace.open(root), draft


@pytest.fixture(scope="session")
def earlier_demos(tmp_path_factory):
    """The workspace and draft of one month of the ar-1999 and ar-2002 demos, which pay every unit for its reserves."""
    settled = {}
    for rules in ("ar-1999", "ar-2002"):
        root = tmp_path_factory.mktemp(rules)
        (month,) = write_demo(root, rules, 0.03, 1)
        settled[rules] = Workspace.open(root), publish(Run(Provenance.now(root, month, Options())))
    return settled


@pytest.fixture(scope="session")
def real_data():
    if "DESPACHO_DATA" not in os.environ:
        pytest.skip("DESPACHO_DATA does not name a folder of real data")
    return Path(os.environ["DESPACHO_DATA"])


@pytest.fixture
def browser():
    from playwright.sync_api import sync_playwright

    executable = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    assert executable, "These tests need Chromium on the PATH."
    with sync_playwright() as playwright:
        offline = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
        yield playwright.chromium.launch(executable_path=executable, args=offline)
