"""Explains the parameters that an amount or a price used."""

from assets.reports.explain.stored import Stored
from assets.reports.explain.tree import Branch, place, row_branch, shown
from assets.workspace.schemas.rule_parameters import GRADES


def parameter_branches(stored: Stored, names: list[str]) -> list[Branch]:
    """A branch for each named parameter, with its value, first day, article, source and any grade."""
    branches = []
    for row in stored.rows("inputs.parameters_in_force", "list_contains(?::varchar[], parameter)", names):
        unit = f" ({row['unit']})" if row["unit"] else ""
        text = f"{row['parameter']} = {shown(row['value'])}{unit} since {row['valid_from']}"
        grade = row.get("grade") and f"grade {row['grade']}: {GRADES[row['grade']]}"
        parts = filter(None, (text, row["article"], f"source: {row['source']}", grade))
        branch = Branch("parameter", "; ".join(parts) + place(row), row)
        if row["parameter"] == "indexation" and row["value"]:
            branch.children = [row_branch("indexation", stored.rows("indexation")[-1])]
        branches.append(branch)
    return branches
