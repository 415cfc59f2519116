"""Explains the parameters that an amount or a price used."""

from assets.reports.explain.stored import Stored
from assets.reports.explain.tree import Branch, place, row_branch, shown


def parameter_branches(stored: Stored, names: list[str]) -> list[Branch]:
    """A branch for each named parameter, with its value, first day, article and source."""
    branches = []
    for row in stored.rows("inputs.parameters_in_force", "list_contains(?::varchar[], parameter)", names):
        text = f"{row['parameter']} = {shown(row['value'])} ({row['unit']}) since {row['valid_from']}"
        branch = Branch("parameter", f"{text}; {row['article']}; source: {row['source']}{place(row)}", row)
        if row["parameter"] == "indexation" and row["value"]:
            branch.children = [row_branch("indexation", stored.rows("indexation")[-1])]
        branches.append(branch)
    return branches
