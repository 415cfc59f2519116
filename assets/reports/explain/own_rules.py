"""Says which of the workspace's own rules made a result, what they leave out, and how sure their authors are."""

from assets.reports.explain.tree import Branch
from assets.workspace.snapshots import Snapshot


def rule_branches(snapshot: Snapshot, concept: str, parameters: list[Branch]) -> list[Branch]:
    """A branch for each own rule that states the concept or gives one of those parameters."""
    about = snapshot.manifest["concepts"][concept]
    names = {about.get("own_rule"), *(branch.values.get("own_rule") for branch in parameters)}
    branches = []
    for rule in (rule for rule in snapshot.own_rules if rule["name"] in names):
        file = about["file"] if about.get("own_rule") == rule["name"] else f"rules/{rule['name']}"
        branch = Branch(
            "own_rule", f"The workspace's own rule: {rule['title']['en']}  [{file}]", {"name": rule["name"]}
        )
        if rule["note"]:
            branch.children.append(Branch("note", rule["note"]["en"]))
        if concept in rule["replaces"]:
            branch.children.append(Branch("replaces", "It replaces the built-in charge of this name."))
        if lacking := [text["en"] for text in rule["not_covered"]]:
            branch.children.append(Branch("not_covered", f"It does not cover: {'; '.join(lacking)}."))
        branches.append(branch)
    return branches
