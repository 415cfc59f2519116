"""Costs that agents share in whole cents: a restriction's, and the operator's budget."""

from datetime import timedelta

from assets.language import tr
from assets.reports.explain.figures import MARKET_TOTAL, given, step, taken
from assets.reports.explain.formulas import Operand, greatest
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer, first_row, words_of
from assets.reports.explain.tree import remark


def forced_charge(tracer: Tracer, term: Row) -> Factors:
    rows = tracer.rows("forced_shares", agent=term["party"])
    row = first_row(row for row in rows if words_of(row["item"], row["restriction"], row["unit"]) == term["detail"])
    request = tracer.overlapping("inputs.restrictions", restriction=row["restriction"], agent=term["party"])[0]
    label = tr("What {unit} is paid for this restriction", unit=row["unit"])
    formula: Operand = taken(label, row["total"], tracer.currency, "forced_shares")
    if row["weight"] != row["all_weights"]:
        if request["share"] is not None:
            weight = given(tr("Its share of the restriction"), request["share"], "", request)
        elif row["kind"] == "transmission":
            weight = taken(tr("Its transport charges"), row["weight"], tracer.currency, "forced_shares")
        else:
            weight = taken(tr("Its consumption in the month"), row["weight"], "MWh", "forced_shares")
        everyone = taken(tr("That of all who asked for it"), row["all_weights"], weight.unit, "forced_shares")
        formula = formula * weight / everyone
    notes = [remark(tr("It asked for the restriction {restriction}", restriction=row["restriction"]), request)]
    return Factors(-step(tr("Its part of the cost"), row["share"], tracer.currency, formula, places=2, notes=notes))


def operator_charge(tracer: Tracer, term: Row) -> Factors:
    row = tracer.row("operator_shares", agent=term["party"])
    if row["volume_mwh"] is None:
        own = taken(tr("Its purchases plus sales in the month"), row["amount"], tracer.currency, "traded_amounts")
        whole = row["all_amounts"]
    else:
        label, whole = tr("Energy that it traded in the month before"), row["all_volumes_mwh"]
        before = (tracer.month.start.date() - timedelta(days=1)).replace(day=1)
        stated = [
            each
            for each in tracer.rows("inputs.agent_months", agent=term["party"], month=before)
            if each["traded_mwh"] is not None
        ]
        if not stated and not tracer.stored.row_count("inputs.earlier_volumes") and row["volume_mwh"]:
            label = tr("Energy that it traded in this month, as none before is known")
        own = (
            given(label, row["volume_mwh"], "MWh", stated[0])
            if stated
            else taken(label, row["volume_mwh"], "MWh", "operator_shares")
        )
    charge: Operand = 0
    if whole:
        everyone = taken(tr("That of all agents"), whole, own.unit, "operator_shares", MARKET_TOTAL)
        formula = tracer.parameter("operator_budget") * own / everyone
        charge = step(tr("Its part of the budget"), row["share"], tracer.currency, formula, places=2)
    if row["share"] != -term["quantity"]:
        charge = step(
            tr("Charge"),
            -term["quantity"],
            tracer.currency,
            greatest(charge, tracer.parameter("operator_minimum_charge")),
        )
    return Factors(-charge)
