"""How each built-in concept's terms follow from the stored rows that they used.

A derivation takes a term and returns its quantity, price and factor as formulas of named figures. It repeats the
arithmetic of the dbt models only to show it: every result that it shows is the one that the run stored.
"""

from assets.reports.explain.derivations import argentina, bolivia
from assets.reports.explain.tracer import Derivation
from assets.workspace.snapshots import Snapshot


def derivation_of(snapshot: Snapshot, concept: str) -> Derivation | None:
    """It is None for an own rule's charge, even one that replaces a built-in charge."""
    if "own_rule" in snapshot.manifest["concepts"][concept]:
        return None
    is_bolivian = snapshot.manifest["basis"]["rules"].startswith("bo-")
    return (bolivia if is_bolivian else argentina).DERIVATIONS.get(concept)
