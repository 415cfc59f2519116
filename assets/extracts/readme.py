"""The README of an agent's workspace."""

import re
import shlex

from assets.extracts.outcome import LINES_FILE, Outcome
from assets.workspace.snapshots import Snapshot

_OPENING = """\
# {agent} alone, {month}

This workspace was made from the operator's {result}. It holds your own data and the published figures.
As it was written, it gives the same lines as the operator's statement, to the cent. Run these commands in this folder:

```sh
{commands}
```

Your readings are in `inputs/{month}/smec/readings.csv`. Change one and run the month again to see its effect on the
recomputed lines. Prices and given terms stay as they are. Any given terms are in `inputs/{month}/given_terms.csv`.
"""
_LIMITS = """\
## Limits

- Only your own lines mean anything. The lines of the funds and of the other listed agents are not the operator's, and
  neither are invoices, deposits or compliance with limits. Ignore a run's notes on those, and on the energy balance.
- The other party of a contract is listed by its code, under a kind that needs no meter. A contract that you sell is
  listed as fixed, at the energy that was delivered, if that energy depends on the buyer.
- Assigned reserves, firm capacity, forced power and your part of a deficit are the operator's findings.
- Corrections that your bill carries from earlier months are not here, and neither are earlier revisions.
"""


def readme(outcome: Outcome, result: Snapshot) -> str:
    month = result.month
    commands = [
        f"despacho run {month}",
        *([f"despacho compare {month} {LINES_FILE} --tolerance 0"] if outcome.statement.lines else []),
        f"despacho statement {month} {shlex.quote(outcome.agent)}",
    ]
    opening = _OPENING.format(agent=_plain(outcome.agent), month=month, result=result, commands="\n".join(commands))
    sections = {
        "Warnings": [f"- {_plain(text)}" for text in outcome.warnings()],
        "Recomputed": [f"- `{name}`" for name in outcome.recomputed],
        "Recomputed, with some terms given": [f"- `{name}`. {outcome.reason(name)}" for name in outcome.partly_given],
        "Given by the operator": [f"- `{name}`. {outcome.reason(name)}" for name in outcome.wholly_given],
        "Stand-ins for other agents' data": [
            f"- {_plain(code)}: {_plain(meaning)}" for code, meaning in sorted(outcome.stand_ins.items())
        ],
    }
    written = ("\n".join([f"## {title}", "", *items, ""]) for title, items in sections.items() if items)
    return "\n".join([opening, *written, _LIMITS])


def _plain(text: str) -> str:
    """Text that Markdown does not take for a link, a picture or a tag."""
    return re.sub(r"([\\`\[<])", r"\\\1", " ".join(text.split()))
