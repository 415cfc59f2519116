"""Reads an agent's extracted workspace, without the code that wrote it."""

import csv
import re
from contextlib import closing
from decimal import Decimal

from assets.engine.run import Run
from assets.workspace.provenance import Options, Provenance

LINES = "select concept, unit, quantity, amount, rule from ledger where party = ? order by all"
# The other party of one of the agent's contracts or border offers may be named by its code, and so may a unit that
# one of the agent's own lines names.
_SECRETS = """
    with secrets as (
        select unnest([agent, name]) as word from inputs.agents where agent <> $1
        union select unnest([unit, plant]) from inputs.units where agent <> $1
        union select meter from inputs.meters where party not in (select party from parties where agent = $1)
        union select contract from inputs.contracts where $1 not in (seller, buyer)
    )
    select word from secrets
    except select unnest([seller, buyer]) from inputs.contracts where $1 in (seller, buyer)
    except select unit from ledger where party = $1
"""


def billed_lines(result, agent):
    with result.connect("ledger") as database:
        return database.execute(LINES, [agent]).fetchall()


def lines_alone(root, month, agent):
    with closing(Run(Provenance.now(root, month, Options()))) as run:
        run.build(["ledger"])
        return run.database.execute(LINES, [agent]).fetchall()


def leaks(result, agent, root):
    """Each code or name of another agent, or of its units, meters or contracts, with the file that has it."""
    with result.connect(
        "inputs.agents", "inputs.units", "inputs.meters", "inputs.contracts", "parties", "ledger"
    ) as db:
        words = {word for (word,) in db.execute(_SECRETS, [agent]).fetchall()}
        if result.has("inputs.border_offers"):
            offers = f"select border from {result.scan('inputs.border_offers')} where agent = ?"
            words -= {border for (border,) in db.execute(offers, [agent]).fetchall()}
    assert words
    pattern = re.compile(rf"(?<![^\W_])({'|'.join(map(re.escape, words))})(?![^\W_])")
    files = [path for path in root.rglob("*") if path.is_file()]
    assert files
    return {(word, path.name) for path in files for word in pattern.findall(f"{path.name} {path.read_text('utf-8')}")}


def rows_of(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def raise_reading(root, month, meter, end, kwh):
    """Adds that energy to one reading of a meter's first channel."""
    path = root / "inputs" / str(month) / "smec" / "readings.csv"
    rows = rows_of(path)
    row = next(row for row in rows if (row["meter"], row["end"]) == (meter, end))
    row["kwh"] = Decimal(row["kwh"]) + kwh
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(row))
        writer.writeheader()
        writer.writerows(rows)
