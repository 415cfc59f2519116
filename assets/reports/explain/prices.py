"""Explains a node's price in one interval: its node factor, the rule's steps, and what set it."""

from datetime import datetime

from assets.ingestion.stored_rows import has_rows
from assets.reports.explain import argentina_price, bolivia_price
from assets.reports.explain.stored import IN_FORCE, Row, Stored
from assets.reports.explain.tree import Branch, place, shown
from assets.reports.explain.versions import issued_version, open_version, version_branch
from assets.workspace.problems import refusal, suggestion
from assets.workspace.programmes import redispatch_time


def explain_price(stored: Stored, node: str, hour: datetime | None) -> Branch:
    """Explains the interval that starts at `hour`, or the one with the highest price if `hour` is None."""
    found = stored.rows(
        "prices", "start = coalesce(?, start) and start < ?", hour, stored.snapshot.month.end, node=node
    )
    if not has_rows(stored.snapshot, "prices"):
        raise refusal(f"{stored.snapshot} has no spot prices.", "A rule stands alone, and market_prices is not given.")
    if not found:
        nodes = [row["node"] for row in stored.rows("inputs.nodes")]
        raise refusal(
            f"{stored.snapshot} has no node {node}.", f"{suggestion(node, nodes)}A price is explained by its node."
        )
    price = max(found, key=lambda row: row["price"])
    hour = price["start"]
    branch = Branch("price", f"price at {node} on {shown(hour)}: {shown(price['price'])}", price)
    if stored.snapshot.manifest["options"]["keep_prices"]:
        branch.children.append(Branch("kept", "Kept as issued: explain it with --revision, in the one that set it."))
        return branch
    area = stored.rows("market_prices", area=stored.rows("node_areas", node=node)[0]["area"], start=hour)[0]
    if version := issued_version(stored, hour):
        branch.children = _as_issued(stored, version, price, area)
        return branch
    given = stored.rows("given_factors", node=node, start=hour)[0]
    is_derived = area["set_by"] != "given" and stored.rows("inputs.lines")
    text = f"{area['area']}'s price {shown(area['price'])} × node factor {shown(price['node_factor'])}"
    origin = ", from the losses on the lines" if is_derived else place(given)
    branch.children = [Branch("node_factor", text + origin, given), *_area_price(stored, area)]
    if clock := redispatch_time(stored.snapshot):
        lifted = "; its first interval has no floor or ceiling" if not stored.snapshot.has("marginal_units") else ""
        branch.children.insert(0, Branch("redispatch", f"set by this redispatch, from {clock}{lifted}"))
    return branch


def _as_issued(stored: Stored, version: Row, price: Row, area: Row) -> list[Branch]:
    """Names the version in force, and explains the price from that version's own inputs."""
    named = version_branch(version)
    if (source := open_version(stored, version)) and source.rows("prices", node=price["node"], start=price["start"]):
        named.children = [explain_price(source, price["node"], price["start"])]
    shortages = stored.rows("area_prices", "shortage_share > 0", area=area["area"], start=price["start"])
    return [named, *(argentina_price.shortage(stored, rule) for rule in shortages)]


def _area_price(stored: Stored, area: Row) -> list[Branch]:
    """Explains a row of `market_prices`, which was either given in a file or set by the country's price rule."""
    if area["set_by"] == "given":
        rows = stored.rows("inputs.market_prices", IN_FORCE, area["start"], area["start"], area=area["area"])
        return [Branch("given", f"given, not dispatched{place(row)}", row) for row in rows]
    if stored.snapshot.has("marginal_units"):  # only Bolivia's rules make this table
        return [bolivia_price.price_setter(stored, area)]
    return list(argentina_price.price_steps(stored, area))
