"""Writes the workspace, once every file has been read and found to agree."""

from collections.abc import Sequence
from pathlib import Path

from assets.importers.cammesa.facts import Facts, gather
from assets.importers.cammesa.fitted import Fitted
from assets.importers.cammesa.layouts import MARKET_NODE
from assets.importers.cammesa.provenance import FILE, headlines, provenance
from assets.importers.cammesa.published import Published
from assets.importers.cammesa.tables import input_tables, meter_readings
from assets.language import tr
from assets.workspace.month import Month
from assets.workspace.progress import Progress
from assets.workspace.rule_sets import RULE_SETS
from assets.workspace.templates import require_empty
from assets.workspace.writing import write_hourly_readings, write_settings, write_tables

RULES = RULE_SETS["ar-2020"]


def import_cammesa(paths: Sequence[Path], month: Month, root: Path, say: Progress) -> tuple[str, ...]:
    require_empty(root)
    say(tr("reading"))
    published = Published(paths)
    facts = gather(published, month)
    say(tr("writing"))
    write_workspace(published, facts, root)
    return headlines(facts)


def write_workspace(published: Published, facts: Facts, root: Path) -> None:
    fitted = Fitted.load()
    tables = {name: rows for name, rows in input_tables(facts, fitted).items() if rows}
    readings = meter_readings(facts, fitted)
    write_tables(root / "inputs", tables, RULES)
    write_hourly_readings(root / "inputs" / str(facts.month) / "smec", readings)
    (root / FILE).write_text(provenance(published, facts, fitted), encoding="utf-8")
    write_settings(root, f"Imported from CAMMESA's files; see {FILE}.", "MEM", MARKET_NODE, facts.month, RULES)
