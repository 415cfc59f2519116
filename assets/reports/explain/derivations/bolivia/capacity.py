"""Firm capacity, cold reserve, peak power, the yearly re-settlement and the Committee's fee."""

from datetime import date
from decimal import ROUND_HALF_UP, Decimal

from assets.language import tr
from assets.reports.explain.derivations.bolivia.peaks import month_rows, names_place, peak, peak_contract, peak_price
from assets.reports.explain.figures import MARKET_TOTAL, Figure, given, step, taken
from assets.reports.explain.formulas import Operand, least, product, total, unless_zero, value_of
from assets.reports.explain.outages import outages
from assets.reports.explain.readings import INJECTED, metered
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer, first_row, sum_of
from assets.reports.explain.words import month_name


def firm_capacity(tracer: Tracer, term: Row) -> Factors:
    row = month_rows(tracer, "unit_capacity", unit=term["unit"])[0]
    quantity = _assigned(tracer, row, tr("Firm capacity"), "firm_mw")
    return Factors(quantity, peak_price(tracer, term["node"]), _kept_share(tracer, row, term))


def cold_reserve(tracer: Tracer, term: Row) -> Factors:
    row = month_rows(tracer, "unit_capacity", unit=term["unit"])[0]
    formula = peak_price(tracer, term["node"]) * tracer.parameter("cold_reserve_share")
    price = step(tr("Price of cold reserve"), row["cold_price"], tracer.per("MW"), formula)
    return Factors(_assigned(tracer, row, tr("Cold reserve"), "cold_mw"), price, _kept_share(tracer, row, term))


def _assigned(tracer: Tracer, row: Row, label: str, column: str) -> Figure:
    for stated in tracer.overlapping("inputs.firm_capacity", unit=row["unit"]):
        return given(label, row[column], "MW", stated)
    return taken(label, row[column], "MW", "assigned_capacity", tr("from the dispatch for firm capacity"))


def _kept_share(tracer: Tracer, row: Row, term: Row) -> Operand:
    if term["factor"] == 1:
        return 1
    scheduled = taken(tr("Unavailability that is not paid"), row["scheduled_share"], "", "unit_capacity")
    forced = taken(tr("Forced unavailability beyond its declared rate"), row["discount_share"], "", "unit_capacity")
    formula = (1 - unless_zero(scheduled)) * (1 - unless_zero(forced))
    return step(tr("Share that is paid"), term["factor"], "", formula, notes=outages(tracer, row["unit"]))


def generated_peak(tracer: Tracer, term: Row) -> Factors:
    unit = term["unit"]
    intervals = tracer.rows("intervals", band="peak")
    where = "mwh > 0 and start in (select start from intervals where band = 'peak')"
    energy = tracer.summed(
        "energy", "mwh", "MWh", lambda row: metered(tracer, unit, row["start"], INJECTED), where, party=unit
    )
    hours = taken(tr("Hours of the high block"), len(intervals) * tracer.interval_hours, "h", "intervals")
    quantity = step(tr("Mean power in the high block"), term["quantity"], "MW", energy / hours)
    units = month_rows(tracer, "unit_capacity")
    has_hydro = tracer.parameter("discounts_include_hydro").value == 1
    counted = {row["unit"] for row in units if row["is_thermal"] or has_hydro}
    everyone = taken(tr("All such power"), sum_of(units, "peak_mw"), "MW", "unit_capacity", MARKET_TOTAL)
    formula = least(_discounts(tracer, counted) / everyone, tracer.parameter("basic_peak_price"))
    return Factors(quantity, step(tr("Price of generated peak power (ADIC)"), term["price"], tracer.per("MW"), formula))


def _discounts(tracer: Tracer, units: set[str] | None = None) -> Figure:
    rows = [row for row in tracer.rows("firm_capacity_pay") if units is None or row["unit"] in units]
    amount = sum((row["quantity"] * row["price"] * (1 - row["factor"]) for row in rows), Decimal(0))
    return taken(
        tr("The month's discounts for unavailability"), amount, tracer.currency, "firm_capacity_pay", MARKET_TOTAL
    )


def _paid_for(tracer: Tracer, concept: str, label: str) -> Figure:
    return taken(label, sum_of(tracer.rows(concept), "amount"), tracer.currency, concept, MARKET_TOTAL)


def _per_peak(tracer: Tracer, term: Row, amount: Operand) -> Figure:
    peaks = taken(
        tr("All peaks"), round(sum_of(month_rows(tracer, "peak_buyers"), "mw"), 6), "MW", "peak_buyers", MARKET_TOTAL
    )
    return step(tr("Price"), term["price"], tracer.per("MW"), amount / peaks)


def cold_reserve_charge(tracer: Tracer, term: Row) -> Factors:
    price = _per_peak(tracer, term, _paid_for(tracer, "cold_reserve_pay", tr("All the pay for cold reserve")))
    return Factors(-peak(tracer, term["party"], term["node"]), price)


def credit(tracer: Tracer, term: Row) -> Factors:
    spent = _paid_for(tracer, "generated_peak_pay", tr("All the pay for generated peak power"))
    return Factors(
        peak(tracer, term["party"], term["node"]), _per_peak(tracer, term, _discounts(tracer) - unless_zero(spent))
    )


def peak_purchase(tracer: Tracer, term: Row) -> Factors:
    agent, node = term["party"], term["node"]
    contracts = total(
        peak_contract(tracer, row) for row in month_rows(tracer, "peak_contracts", buyer=agent, node=node)
    )
    quantity = step(tr("Peak beyond contracts"), -term["quantity"], "MW", peak(tracer, agent, node) - contracts)
    return Factors(-quantity, peak_price(tracer, node))


def peak_for_contracts(tracer: Tracer, term: Row) -> Factors:
    rows = month_rows(tracer, "peak_contracts", seller=term["party"], node=term["node"], mw=-term["quantity"])
    row = first_row(row for row in rows if names_place(term["detail"], row["contract"], row["node"]))
    return Factors(-peak_contract(tracer, row), peak_price(tracer, term["node"]))


def resettlement(tracer: Tracer, term: Row) -> Factors:
    month, concept = term["detail"].split()
    key = {"month": date.fromisoformat(f"{month}-01"), "party": term["party"], "unit": term["unit"], "concept": concept}
    origin = tr("with the year's real peak")

    def again(row: Row) -> Operand:
        figures = (
            ("quantity", tr("Power"), "MW"),
            ("price", tr("Price"), tracer.per("MW")),
            ("factor", tr("Factor"), ""),
        )
        return product(
            taken(label, row[name], unit, "capacity_terms", origin)
            for name, label, unit in figures
            if name != "factor" or row[name] != 1
        )

    amounts: Operand = 0
    if rows := tracer.rows("capacity_terms", **key):
        formula = total(map(again, rows))
        amounts = step(
            tr("Amount worked out again"),
            value_of(formula).quantize(Decimal("0.01"), ROUND_HALF_UP),
            tracer.currency,
            formula,
            places=2,
        )
    billed = sum_of(tracer.rows("inputs.earlier_capacity_lines", **key), "amount")
    origin = tr("as settled for {month}", month=month_name(key["month"]))
    before = taken(tr("Amount that was billed"), billed, tracer.currency, "inputs.earlier_capacity_lines", origin)
    return Factors(step(tr("Difference"), term["quantity"], tracer.currency, amounts - before, places=2))


def committee_fee(tracer: Tracer, term: Row) -> Factors:
    own = taken(
        tr("Its transactions at the basic prices"),
        tracer.row("transactions", agent=term["party"])["amount"],
        tracer.currency,
        "transactions",
    )
    everyone = taken(
        tr("Those of all agents"),
        sum_of(tracer.rows("transactions"), "amount"),
        tracer.currency,
        "transactions",
        MARKET_TOTAL,
    )
    formula = tracer.parameter("committee_budget") * own / everyone
    return Factors(-step(tr("Its part of the budget"), -term["quantity"], tracer.currency, formula, places=2))
