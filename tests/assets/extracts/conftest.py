import pytest

from assets.demo.workspace import write_demo
from assets.engine.run import Run
from assets.results.draft import publish
from assets.workspace.provenance import Options, Provenance


@pytest.fixture(scope="module")
def bolivian_draft(tmp_path_factory):
    root = tmp_path_factory.mktemp("bo-2001")
    (month,) = write_demo(root, "bo-2001", 0.03, 1)
    return publish(Run(Provenance.now(root, month, Options())))
