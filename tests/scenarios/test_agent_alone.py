"""With its own meters and the published figures, an agent gets the lines that the whole market's run gave it."""

import csv
import io
import zipfile

import pytest

from assets.reports.export import export
from assets.workspace.problems import UserError
from assets.workspace.provenance import Options, Provenance
from assets.workspace.schemas import TABLES
from assets.workspace.snapshots import open_snapshot
from tests.support.sketch import settle

PUBLISHED = ("market_prices", "node_factors", "paid_hours", "peak_hours", "additional_energy_prices", "power_prices")
COMMON = ("frequency", "fuels", "calendar", "parameters", "price_indices", "exchange_rates")
ALLOCATED = ("reserve_requirements", "reserve_assignments", "reserve_offers", "reserve_transfers", "primary_agreements")
FUELS = ("fuels", "unit_fuels")
NODES = "select node, adaptation_factor from inputs.nodes"  # the market has lines, so each is an area
# The operator's budget is shared by the whole market's volume, surplus power is paid from its compensations, and
# flexible demand is judged against its dispatch.
LINES = """
    select unit, concept, quantity, amount, rule from ledger
    where party = ? and concept not in ('operator_charge', 'surplus_power', 'flexible_demand_penalty')
    order by all
"""


def own_workspace(market, draft, agent, root):
    month = str(draft.month)
    own = {
        code
        for row in draft.connect("parties").execute("select party from parties where agent = ?", [agent]).fetchall()
        for code in row
    }
    meters = (
        draft.connect("inputs.meters")
        .execute("select meter from inputs.meters where list_contains(?, party)", [list(own)])
        .fetchall()
    )
    held = draft.connect("inputs.contracts").execute(
        "select contract, seller from inputs.contracts where buyer = ?", [agent]
    )
    contracts, sellers = map(set, zip(*held.fetchall() or [(agent, agent)], strict=True))
    (root / "inputs" / month / "smec").mkdir(parents=True)
    (root / "market.toml").write_text(market.market.text, encoding="utf-8")
    for name in (
        name for name, table in TABLES.items() if name not in ALLOCATED and (not table.is_for_dispatch or name in FUELS)
    ):
        for path in (*market.inputs.glob(f"{name}.csv"), *market.inputs.glob(f"{month}/{name}.csv")):
            header, *rows = csv.reader(path.read_text(encoding="utf-8").splitlines())
            with (root / "inputs" / path.name).open("w", newline="", encoding="utf-8") as file:
                known = own | contracts | (sellers if name == "agents" else set())
                csv.writer(file).writerows([header, *(row for row in rows if name in COMMON or known & set(row))])
    with zipfile.ZipFile(market.inputs / month / "smec" / "smec.zip") as archive:
        archive.extractall(root / "inputs" / month / "smec", [f"{meter}.prn" for (meter,) in meters])
    factors = draft.connect("inputs.nodes").execute(NODES).fetchall()
    nodes = "".join(f"{node},{node},1,{factor}\n" for node, factor in factors)
    (root / "inputs" / "nodes.csv").write_text(f"node,area,node_factor,adaptation_factor\n{nodes}")
    for name in PUBLISHED:
        with (root / "inputs" / f"{name}.csv").open("wb") as file:
            export(market, draft, name, file)
    assigned = io.BytesIO()
    export(market, draft, "reserve_assignments", assigned)
    header, *rows = assigned.getvalue().decode().splitlines(keepends=True)
    (root / "inputs" / "reserve_assignments.csv").write_text(
        header + "".join(r for r in rows if r.split(",")[0] in own)
    )
    with (root / "inputs" / "additional_energy_prices.csv").open("a") as file:
        seasonal = draft.connect("inputs.additional_energy_prices").sql("from inputs.additional_energy_prices")
        file.writelines(
            f"seasonal,{month}-01,{draft.month + 1}-01,{price}\n" for (price,) in seasonal["price"].fetchall()
        )


@pytest.mark.parametrize("agent", ["GEN0002G", "GEN0006G", "GEN0016G", "AUT0019A", "DIS0003D", "USU0010Y"])
def test_an_agent_settles_itself(demo, tmp_path, agent):
    market = demo[0]
    draft = open_snapshot(market, market.market.first_month)
    own_workspace(market, draft, agent, tmp_path)
    billed = draft.connect("ledger").execute(LINES, [agent]).fetchall()
    assert billed
    assert settle(Provenance.now(tmp_path, draft.month, Options())).rows(LINES, agent) == billed


def test_a_generator_cannot_rank_the_peak_hours_by_its_own_meters(demo, tmp_path):
    market = demo[0]
    draft = open_snapshot(market, market.market.first_month)
    own_workspace(market, draft, "GEN0002G", tmp_path)
    (tmp_path / "inputs" / "peak_hours.csv").unlink()
    with pytest.raises(UserError, match="List the published peak hours"):
        settle(Provenance.now(tmp_path, draft.month, Options()))
