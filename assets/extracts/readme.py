"""The README of an agent's workspace."""

import re
import shlex

from assets.extracts.outcome import LINES_FILE, Outcome
from assets.language import in_language, tr
from assets.workspace.snapshots import Snapshot


def readme(outcome: Outcome, result: Snapshot) -> str:
    """The README, in the current language."""
    month = result.month
    commands = [
        f"despacho run {month}",
        *([f"despacho compare {month} {LINES_FILE} --tolerance 0"] if outcome.statement.lines else []),
        f"despacho statement {month} {shlex.quote(outcome.agent)}",
    ]
    opening = [
        tr("# {agent} alone, {month}", agent=_plain(outcome.agent), month=month),
        tr(
            "This workspace was made from the operator's {result}. It holds your own data and the published figures.\n"
            "As it was written, it gives the same lines as the operator's statement, to the cent. Run these commands "
            "in this folder:",
            result=result,
        ),
        "\n".join(["```sh", *commands, "```"]),
        tr(
            "Your readings are in `inputs/{month}/smec/readings.csv`. Change one and run the month again to see its "
            "effect on the\nrecomputed lines. Prices and given terms stay as they are. Any given terms are in "
            "`inputs/{month}/given_terms.csv`.",
            month=month,
        ),
    ]

    def with_reasons(concepts: list[str]) -> list[str]:
        return [f"`{name}`. {in_language(outcome.reason(name))}" for name in concepts]

    sections: dict[str, list[str]] = {
        tr("Warnings"): [_plain(text) for text in outcome.warnings()],
        tr("Recomputed"): [f"`{name}`" for name in outcome.recomputed],
        tr("Recomputed, with some terms given"): with_reasons(outcome.partly_given),
        tr("Given by the operator"): with_reasons(outcome.wholly_given),
        tr("Stand-ins for other agents' data"): [
            f"{_plain(code)}: {_plain(meaning)}" for code, meaning in sorted(outcome.stand_ins.items())
        ],
        tr("Limits", context="of an extract"): _limits(),
    }
    written = (
        f"## {title}\n\n" + "\n".join(f"- {item}" for item in items) for title, items in sections.items() if items
    )
    return "\n\n".join([*opening, *written]) + "\n"


def _limits() -> list[str]:
    return [
        tr(
            "Only your own lines mean anything. The lines of the funds and of the other listed agents are not the "
            "operator's, and neither are invoices, deposits or compliance with limits. Ignore a run's notes on "
            "those, and on the energy balance."
        ),
        tr(
            "The other party of a contract is listed by its code, under a kind that needs no meter. A contract "
            "that you sell is listed as fixed, at the energy that was delivered, if that energy depends on the "
            "buyer."
        ),
        tr("Assigned reserves, firm capacity, forced power and your part of a deficit are the operator's findings."),
        tr("Corrections that your bill carries from earlier months are not here, and neither are earlier revisions."),
    ]


def _plain(text: str) -> str:
    """Text that Markdown does not take for a link, a picture or a tag."""
    return re.sub(r"([\\`\[<])", r"\\\1", " ".join(text.split()))
