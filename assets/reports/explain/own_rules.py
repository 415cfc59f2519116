"""Says which of the workspace's own rules made a result, what they leave out, and how sure their authors are."""

from collections.abc import Collection

from assets.language import Message, joined, tr
from assets.reports.explain.tree import Branch, place
from assets.workspace.snapshots import Snapshot


def rule_branches(snapshot: Snapshot, concept: str, giving_parameters: Collection[str | None]) -> list[Branch]:
    """A branch for the own rule that states the concept, and for each of those that give its parameters."""
    about = snapshot.manifest["concepts"][concept]
    names = {about.get("own_rule"), *giving_parameters}
    branches = []
    for rule in (rule for rule in snapshot.own_rules if rule["name"] in names):
        file = about["file"] if about.get("own_rule") == rule["name"] else f"rules/{rule['name']}"
        text = tr("The workspace's own rule: {title}", title=Message(rule["title"])) + place({"file": file})
        branch = Branch("own_rule", text, {"name": rule["name"]})
        if rule["note"]:
            branch.children.append(Branch("note", Message(rule["note"])))
        if concept in rule["replaces"]:
            branch.children.append(Branch("replaces", tr("It replaces the built-in charge of this name.")))
        if lacking := joined("; ", map(Message, rule["not_covered"])):
            branch.children.append(Branch("not_covered", tr("It does not cover: {charges}.", charges=lacking)))
        branches.append(branch)
    return branches
