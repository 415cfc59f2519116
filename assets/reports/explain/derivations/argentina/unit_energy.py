"""The parts of a party's metered energy that are settled apart, and the energy that is left as an agent's own."""

from datetime import datetime

from assets.language import tr
from assets.reports.explain.figures import Figure, given, step, taken
from assets.reports.explain.formulas import Operand, at_least_zero, least, quotient, signed, total, unless_zero
from assets.reports.explain.readings import INJECTED, metered, way_of
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Tracer, sum_of
from assets.reports.explain.tree import Branch, remark
from assets.reports.explain.words import moment


def own_energy(tracer: Tracer, row: Row, way: int) -> Figure:
    """A row of `own_energy`: the agent's share of a party's energy, less what is settled apart."""
    start, mwh = row["start"], way * row["mwh"]
    party = row["unit"] or row["detail"] or row["agent"]
    label = tr("Energy of {party} that is settled here", party=party)
    if not tracer.sees(party):
        return tracer.withheld(label, mwh, "MWh", "own_energy")
    if row["is_forced"]:
        whole = signed(way, forced_energy(tracer, tracer.row("forced_energy", unit=party, start=start)))
    else:
        whole = total(
            [metered(tracer, party, start, way), *(signed(-way, each) for each in _apart(tracer, party, start))]
        )
    return step(label, mwh, "MWh", whole * traded_share(tracer, party, row["agent"]))


def _apart(tracer: Tracer, party: str, start: datetime) -> list[Operand]:
    """What a party injected that is settled under other concepts."""
    forced = tracer.rows("forced_energy", unit=party, start=start)
    return [
        excess(tracer, party, start),
        *(
            called_reserve(tracer, row)
            for row in tracer.rows("reserve_deliveries", unit=party, start=start)
            if row["mwh"]
        ),
        *(forced_energy(tracer, row) for row in forced if row["is_outside_contracts"]),
        *(
            taken(tr("Imports less exports at this border"), mwh, "MWh", "border_flows")
            for mwh in [sum_of(tracer.rows("border_flows", border=party, start=start), "net_mwh")]
            if mwh
        ),
    ]


def traded_share(tracer: Tracer, party: str, agent: str) -> Operand:
    """The share of a party's energy or power that is this agent's. It is 1 unless a trader has some."""
    shares = {
        row["trader"]: given(tr("Share that {trader} trades", trader=row["trader"]), row["share"], "", row)
        for row in tracer.overlapping("inputs.traded_shares", party=party)
    }
    return shares[agent] if agent in shares else 1 - total(shares.values())


def excess(tracer: Tracer, unit: str, start: datetime) -> Operand:
    """What a unit generated beyond its order and the tolerance, or 0."""
    for row in (row for row in tracer.rows("order_excess", unit=unit, start=start) if row["mwh"]):
        ordered = given(tr("Energy ordered"), row["ordered_mwh"], "MWh", row)
        formula = metered(tracer, unit, start, INJECTED) - ordered * (1 + tracer.parameter("order_tolerance"))
        return step(tr("Energy beyond the order"), row["mwh"], "MWh", formula)
    return 0


def forced_energy(tracer: Tracer, row: Row) -> Figure:
    """A row of `forced_energy`."""
    unit, start = row["unit"], row["start"]
    formula = at_least_zero(metered(tracer, unit, start, INJECTED)) - excess(tracer, unit, start)
    for asked in tracer.in_force("inputs.forced_generation", start, unit=unit):
        if asked["mw"] is not None:
            formula = least(formula, given(tr("Power required"), asked["mw"], "MW", asked) * tracer.interval_hours)
        elif asked["cause"] not in ("dispatch", "unplanned"):
            listed = tracer.row("inputs.units", unit=unit)
            minimum = given(tr("Minimum output of {unit}", unit=unit), listed["minimum_mw"], "MW", listed)
            formula = least(formula, minimum * tracer.interval_hours)
    return step(tr("Forced energy"), row["mwh"], "MWh", formula, row=row, otherwise="forced_energy")


def called_reserve(tracer: Tracer, row: Row) -> Figure:
    """A row of `reserve_deliveries`: what a unit delivered on the call of a cold-reserve contract."""
    unit, start = row["unit"], row["start"]
    label = tr("Energy delivered under contract {contract}", contract=row["contract"])
    if not tracer.sees(unit):
        return tracer.withheld(label, row["mwh"], "MWh", "reserve_deliveries")
    called = given(tr("Energy called"), row["called_mwh"], "MWh", row)
    outside = (each for each in tracer.rows("forced_energy", unit=unit, start=start) if each["is_outside_contracts"])
    generated = at_least_zero(metered(tracer, unit, start, INJECTED)) - excess(tracer, unit, start)
    formula = least(called, generated - total(forced_energy(tracer, each) for each in outside))
    notes = calls(tracer, row["contract"], start)
    return step(label, row["mwh"], "MWh", formula, notes=notes, otherwise="reserve_deliveries")


def calls(tracer: Tracer, contract: str, start: datetime) -> list[Branch]:
    return [
        remark(
            tr(
                "Call of contract {contract} from {start} to {end}",
                contract=contract,
                start=moment(row["valid_from"]),
                end=moment(row["valid_to"]),
            ),
            row,
        )
        for row in tracer.in_force("inputs.contract_calls", start, contract=contract)
    ]


def border_flow(tracer: Tracer, row: Row) -> Figure:
    """A row of `border_flows`: an import's or export's programme, plus its share of the border's deviation."""
    label = tr("Energy of {operation} at the border", operation=row["operation"])
    if not tracer.sees(row["border"]):
        return tracer.withheld(label, row["mwh"], "MWh", "border_flows")
    flows = [
        each for each in tracer.rows("border_flows", border=row["border"], start=row["start"]) if each["programmed_mwh"]
    ]
    way = way_of(row["net_mwh"])
    meter = metered(tracer, row["border"], row["start"], way)
    if len(flows) < 2:
        return step(label, row["mwh"], "MWh", meter, otherwise="border_flows")
    programmes = {each["operation"]: _programme(each) for each in flows}
    net = total(signed(way * _way(each), programmes[each["operation"]]) for each in flows)
    deviation = step(tr("Deviation at the border"), way * row["border_deviation_mwh"], "MWh", meter - net)
    own = programmes[row["operation"]]
    formula = own + unless_zero(quotient(deviation * own, total(programmes.values())))
    return step(label, row["mwh"], "MWh", formula, otherwise="border_flows")


def _way(flow: Row) -> int:
    return 1 if flow["direction"] == "import" else -1


def _programme(flow: Row) -> Figure:
    label = tr("Energy programmed for {operation}", operation=flow["operation"])
    nominated = given(
        tr("Energy nominated for {operation}", operation=flow["operation"]), flow["nominated_mwh"], "MWh", flow
    )
    return step(label, flow["programmed_mwh"], "MWh", nominated, otherwise="border_flows")
