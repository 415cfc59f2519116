"""`despacho extract`: writes an agent's workspace, and proves that it gives the operator's lines."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from assets.extracts.dependence import Given, declared_concepts
from assets.extracts.excerpt import Excerpt, too_old
from assets.extracts.files import write_csv, write_inputs, write_settings, write_text
from assets.extracts.given_terms import given_terms
from assets.extracts.operator_figures import write_operator_figures
from assets.extracts.outcome import BILLS_FILE, LINES_FILE, UNEXPECTED, Outcome
from assets.extracts.readme import readme
from assets.extracts.selecting import select_inputs
from assets.extracts.trial import (
    BILL_COLUMNS,
    LINE_COLUMNS,
    Statement,
    not_reproduced,
    operators_statement,
    settle_alone,
)
from assets.language import tr
from assets.workspace.digests import versions
from assets.workspace.market import FILE
from assets.workspace.progress import Progress, quiet
from assets.workspace.snapshots import Snapshot
from assets.workspace.templates import require_empty


def extract(result: Snapshot, agent: str, folder: Path, language: str, say: Progress = quiet) -> Outcome:
    """Writes the workspace in a new or empty folder. If it fails, the folder is left as it was."""
    require_empty(folder)
    try:
        with closing(Excerpt(result, agent)) as excerpt, _staged(folder) as root:
            say(tr("selecting the agent's data"))
            select_inputs(excerpt)
            write_settings(excerpt, root, language)
            say(tr("settling the agent alone"))
            outcome = _write_until_reproduced(excerpt, root)
            write_csv(root / LINES_FILE, LINE_COLUMNS, outcome.statement.lines)
            if outcome.statement.bills:
                write_csv(root / BILLS_FILE, BILL_COLUMNS, outcome.statement.bills)
            write_text(root / "README.md", readme(outcome, result))
            return outcome
    except duckdb.BinderException:
        if result.manifest["basis"]["versions"] == versions():
            raise
        raise too_old(result, tr("some columns")) from None


def _write_until_reproduced(excerpt: Excerpt, root: Path) -> Outcome:
    """Gives the declared concepts, and then any other that differs. A given concept changes no other concept."""
    operators, given = operators_statement(excerpt), declared_concepts(excerpt)
    own = _write_and_settle(excerpt, root, given)
    if differing := operators.differing_concepts(own):
        given |= {name: Given(UNEXPECTED) for name in differing if name in excerpt.result.manifest["concepts"]}
        own = _write_and_settle(excerpt, root, given)
    if differing := operators.differing_concepts(own):
        raise not_reproduced(
            excerpt, tr("These concepts differ even when they are given: {names}.", names=", ".join(differing))
        )
    return Outcome(excerpt.agent, operators, given, operators.differing_bills(own), excerpt.stand_ins)


def _write_and_settle(excerpt: Excerpt, root: Path, given: dict[str, Given]) -> Statement:
    write_operator_figures(excerpt, root, given, given_terms(excerpt, given))
    write_inputs(excerpt, root)
    return settle_alone(excerpt, root)


@contextmanager
def _staged(folder: Path) -> Iterator[Path]:
    """Yields a hidden folder on the same disk, whose content is moved to `folder` if the block ends well."""
    folder = folder.resolve()
    nearest = next(path for path in (folder, *folder.parents) if path.exists())
    with TemporaryDirectory(prefix=".extract-", dir=nearest) as scratch:
        root = Path(scratch, "workspace")
        root.mkdir()
        yield root
        require_empty(folder)
        if folder.exists():  # it may be someone's current folder, so it is filled and not replaced
            for path in sorted(root.iterdir(), key=lambda path: path.name == FILE):
                path.rename(folder / path.name)
        else:
            folder.parent.mkdir(parents=True, exist_ok=True)
            root.rename(folder)
