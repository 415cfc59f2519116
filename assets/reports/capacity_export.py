"""The tables that `despacho export` prints only under Bolivia's rules."""

from assets.language import tr
from assets.reports.export_spec import Export
from assets.workspace.outdated import has_mislabelled_dispatch
from assets.workspace.snapshots import Snapshot


def _warn_of_mislabelled_dispatch(snapshot: Snapshot) -> str | None:
    if not has_mislabelled_dispatch(snapshot):
        return None
    return tr(
        "Warning: this dispatch of {result} was stored by an earlier version, which could give one unit's output "
        "to another. Run `despacho run {month}`, without --keep-prices, and export the new draft.",
        result=snapshot,
        month=snapshot.month,
    )


CAPACITY_EXPORTS = {
    "unconstrained_dispatch": Export(
        "Each row gives the output that a unit would have had in one spot interval if no generation had been forced. "
        "The table equals `dispatch` in a month with no forced generation, and it is empty if prices are given.",
        "unit, start, mw",
        fallback="dispatch",
        caveat=_warn_of_mislabelled_dispatch,
    ),
    "unit_hours": Export(
        "Each row gives a thermal unit's energy in one spot interval and the part of it that was forced. It also "
        "gives the unit's variable cost at that load and at full load.",
        "unit, start, mwh, forced_mwh, available_mw, cost, full_cost",
    ),
    "marginal_units": Export(
        "Each row names the unit that sets an area's price in one spot interval, and the reason why that unit sets it.",
        "area, start, zone, unit, reason, cost",
    ),
    "rationing": Export(
        "Each row gives the energy that a consumer wanted in a spot interval with a deficit, the part that its "
        "sellers covered, and the part that was cut.",
        "agent, start, wanted_mwh, covered_mwh, cut_mwh",
    ),
    "assigned_capacity": Export(
        "Each row gives the capacity that a unit offers for a month, and the firm capacity and cold reserve that were "
        "worked out for it. November also has rows for the past year, which it settles again.",
        "month, unit, offer_mw, firm_mw, cold_mw, exceedance, peak_share",
    ),
    "unit_capacity": Export(
        "Each row gives the capacity for which a unit is paid in a month: firm capacity (PF), cold reserve (PRF) or "
        "generated peak power (PPG). It also gives the unit's unavailability (FIP or FIT) and its penalty (PEN). "
        "`is_final` marks the rows of the past year, which November settles again.",
        "month, unit, is_final, firm_mw, cold_mw, peak_mw, scheduled_share, discount_share, price",
    ),
    "spot_peak_shares": Export(
        "Each row gives the firm capacity that a generator has not sold by contract, and how much of it consumers buy "
        "in the spot market.",
        "agent, spare_mw, mw",
    ),
    "participation": Export(
        "Each row gives an agent's balance in the spot market. A creditor's participation factor is its share of all "
        "the credit balances.",
        "agent, balance, factor",
    ),
    "invoices": Export(
        "Each row gives what one debtor owes one creditor, and the day on which it is due. Fees owed to the Committee "
        "(CNDC) are included.",
        "debtor, creditor, amount, due",
    ),
    "carried_invoices": Export(
        "Each row is an amount that this month's bill carries from a correction to an earlier month (ROME art. 81). It "
        "is the change in what one debtor owed one creditor, between two revisions of that month.",
        "month, from_revision, to_revision, debtor, creditor, amount",
    ),
    "invoices_due": Export(
        "Each row gives what one debtor must pay one creditor: the month's own invoice, the corrections that are "
        "carried, and their total. The creditor pays back a negative total. Every revision has the rows of revision 1.",
        "debtor, creditor, invoiced, carried, total, due",
    ),
}
