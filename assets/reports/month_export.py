"""The tables of a month that `despacho export` prints."""

from assets.reports.export_spec import Export

# Sorts the typical days in the order of the week.
_DAY_ORDER = "list_position(['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'half_day', 'holiday'], day_type)"

# An interval's start and end. All intervals have the same length, so their number in a day gives that length.
_SPAN = (
    'start as "from", '
    'start + to_minutes(1440 * count(distinct start::date) over () // count(distinct start) over ()) as "to"'
)

EXPORTS = {
    "energy": Export(
        "Each row gives a party's net metered energy in one spot interval. Energy that goes into the grid is positive.",
        "party, start, mwh, quality",
    ),
    "filled_readings": Export(
        "Each row is a quarter hour that has no reading. It gives the energy that was used in its place, and the "
        "method that found that energy.",
        "meter, channel, party, start, kwh::decimal(24,6) as kwh, method",
    ),
    "energy_balance": Export(
        "Each row gives the metered generation and demand in one spot interval, and the losses between them.",
        "start, generation_mwh, demand_mwh, losses_mwh",
    ),
    "typical_demand": Export(
        "Each row gives a consumer's mean demand in one hour of a typical day of this month.",
        "agent, day_type, hour, mw::decimal(24,6) as mw",
        f"agent, {_DAY_ORDER}, hour",
    ),
    "paid_hours": Export(
        "Each row is an hour of the typical week in which power is paid, with the reason why it was chosen.",
        "day_type, hour, reason",
        f"{_DAY_ORDER}, hour",
    ),
    "reference_prices": Export(
        "Each row gives a fuel's reference price at a plant on one day. The caps on declared costs come from these "
        "prices.",
        "plant, fuel, date, price, origin",
        where="price is not null",
    ),
    "costs": Export(
        "Each row gives the variable cost at which one block of a thermal unit's output is dispatched (CVPD), at the "
        "unit's node. It is the declared cost, limited to the cap.",
        "unit, fuel, date, band, up_to_mw, cost, declared_cost, cap",
    ),
    "dispatch": Export(
        "Each row gives a unit's scheduled output and spinning reserve in one spot interval. The table is empty if "
        "prices are given, because no dispatch is run.",
        "unit, start, mw, regulation_mw, operating_mw",
    ),
    "offer_dispatch": Export(
        "Each row gives the power that the dispatch takes from a pump, an import, an export or a block of flexible "
        "demand in one spot interval.",
        "unit as offer, start, mw",
    ),
    "area_dispatch": Export(
        "Each row gives an area's demand in one spot interval. It also gives the demand that is not met (the failure "
        "machines), the generation that is left unused and the reserve that is missing.",
        "area, start, demand_mw, failure_mw, curtailed_mw, missing_reserve_mw",
    ),
    "link_flows": Export(
        "Each row gives the flow and the losses on a link or line in one spot interval, and says whether it is "
        "congested.",
        "from_area, to_area, start, mw, is_congested, link, losses_mw",
        "link, start",
    ),
    "outage_factors": Export(
        "Each row gives the factor (FACPER) that estimates an area's normal price during a forced outage of a link. "
        "The factor comes from the four weeks before the outage, and `recorded_weeks` says how many of them are on "
        "record.",
        "outage_since, area, day_type, band, factor, recorded_weeks",
    ),
    "fuel_burned": Export(
        "Each row gives the fuel that a unit burns in one spot interval of the dispatch. The quantity is in that "
        "fuel's own unit.",
        "unit, start, fuel, mwh, quantity",
    ),
    "store_levels": Export(
        "Each row gives what a store released in one spot interval, and its level at the end. A store is a reservoir "
        "(in hm³), a fuel stock or quota, or an energy limit or band (in MWh).",
        "store, start, " + ", ".join(f"{name}::decimal(24,6) as {name}" for name in ("level", "release", "spill")),
    ),
    "programme": Export(
        "A weekly programme is made on each day. Each row gives the energy that one programme plans for a unit on one "
        "day and, for a unit that is slow to start, the number of starts.",
        "made_on, date, unit, mwh, starts",
    ),
    "dispatch_days": Export(
        "Each row gives the cost of one day's dispatch at the Market. The gaps say how far above the least cost the "
        "day and its weekly programme can be, as shares of the cost.",
        "date, gap::decimal(24,9) as gap, cost::decimal(24,2) as cost, programme_gap::decimal(24,9) as programme_gap, "
        "follows_programme",
    ),
    "prices": Export(
        "Each row gives the spot price of energy at a node in one spot interval, and what set it.",
        "node, start, price, marginal_cost, set_by, node_factor",
    ),
    "market_prices": Export(
        "Each row gives an area's spot price in one spot interval. If the market has `lines`, each node is an area. "
        "It has the columns of the input table of the same name.",
        f"area, {_SPAN}, price",
    ),
    "node_factors": Export(
        "Each row gives the factor that was applied to a node in one spot interval, which is the node's price divided "
        "by its area's. It has the columns of the input table of the same name.",
        f"node, {_SPAN}, node_factor as factor",
        source="prices",
    ),
    "additional_energy_prices": Export(
        "Each row gives a week's price of additional energy (VALSEME), as worked out from the meters. This price "
        "recovers the losses that node factors do not pay for. It has the columns of the input table of the same "
        "name.",
        """'weekly' as kind, week_start as "from", week_start + 7 as "to", price""",
        source="energy_weeks",
    ),
    "peak_hours": Export(
        "Each row is one of the month's hours of highest thermal generation (HMRT). It has the columns of the input "
        "table of the same name.",
        "start, tier",
    ),
    "unit_power": Export(
        "Each row gives the figures on which Res. 31/2020 pays a unit for power: its available power (DRP), "
        "maintenance factor (kFM), use factor, guaranteed power (DIGO) and prices.",
        "unit, month, operated_mwh, available_mw, maintenance_factor, use_factor, months_of_history, use_multiplier, "
        "guaranteed_mw, control, base_price, guaranteed_price",
    ),
    "tariffs": Export(
        "Each row gives one of the prices of Res. 31/2020 for this month, after any indexation.",
        "parameter, price",
        where="price is not null",
    ),
    "loan_balances": Export(
        "Each row gives the balance of a unit's maintenance loan, and what the unit repays this month.",
        "unit, opening_balance, repayment, closing_balance",
    ),
    "contract_energy": Export(
        "Each row gives a contract's agreed energy in one spot interval, the part of it that was cut, and the energy "
        "that was delivered.",
        "contract, unit, start, seller, buyer, kind, curve_mwh, cut_mwh, mwh",
    ),
    "contract_bills": Export(
        "Each row is an item that a contract's seller bills its buyer for the month. The parties pay each other "
        "directly, so these amounts are not in the ledger.",
        "contract, seller, buyer, item, quantity, amount",
    ),
    "compliance": Export(
        "Each row is a requirement on a party, such as a limit of the term market, and says whether it is met. "
        "`is_met` is empty if a figure that is needed is missing.",
        "party, requirement, subject, value, must_be, bound, measure, is_met, article",
    ),
    "guarantee_deposits": Export(
        "Each row gives the guarantee deposit that a large user must hold, what it holds, what was drawn to pay its "
        "debts, and what it must add.",
        "agent, required, held, drawn, still_owed, to_add, days_to_refill",
    ),
    "seasonal_forecast": Export(
        "Each row gives the energy that a distributor expects to buy at the seasonal price in one spot interval.",
        "agent, start, mwh",
    ),
    "day_ahead": Export(
        "Each row is an offer or a bid in the day-ahead market for one spot interval, with the energy that was "
        "matched and its price.",
        "start, side, agent, bid_price, bid_mwh, mwh, market_price, price",
    ),
    "flexible_use": Export(
        "Each row compares the energy that a user with flexible demand was dispatched to take in one spot interval "
        "with the energy that it took.",
        "agent, start, forecast_price, dispatched_mwh, taken_mwh, excess_mwh",
    ),
    "border_flows": Export(
        "Each row gives the energy of an import or export in one spot interval: as nominated, as programmed and as "
        "settled from the meters.",
        "operation, start, direction, is_firm, agent, node, nominated_mwh, programmed_mwh, mwh",
    ),
    "interconnection_terms": Export(
        "Each row gives an international interconnection's terms for the month: the canon that the holders of its "
        "capacity pay, its utilisation (%UTIL), and the toll that other users pay.",
        "node, canon, utilisation, toll",
    ),
    "capacity_holders": Export(
        "Each row gives the firm transport capacity that an agent holds on an international interconnection, and how "
        "much of it the agent could transfer to others.",
        "node, agent, import_mw, export_mw, transferable_import_mw, transferable_export_mw, temporary_import_mw, "
        "temporary_export_mw",
    ),
    "forced_shares": Export(
        "Each row gives an agent's share of the cost of the generation that a restriction forced on a unit.",
        "restriction, unit, item, agent, total, weight, share",
    ),
    "programmed_cuts": Export(
        "Each row gives the energy that is cut from an agent's supply in one spot interval, and the reason.",
        "start, agent, reason, contract, mwh",
    ),
    "offence_record": Export(
        "Each row is an offence by a consumer, in this month or earlier. If the offence bars the consumer, "
        "`barred_through` is the last day of the bar.",
        "agent, date, kind, barred_through",
    ),
    "energy_weeks": Export(
        "Each row gives a week's unexplained losses (DIFE), their cost (SEMDIFE) and the `price` that recovers that "
        "cost (VALSEME). It also gives this month's part of the losses and of the cost, the mean spot price (PMMES), "
        "`price_share` (%DIFE), and the correction of what last month charged for the week.",
        "week_start, days_held, difference_mwh::decimal(24,6) as difference_mwh, "
        "difference::decimal(24,6) as difference, demand_mwh, price, month_difference_mwh, month_difference, "
        "mean_spot_price, price_share::decimal(24,6) as price_share, restated",
    ),
    "local_price_deviations": Export(
        "Each row gives what local prices added to the cost of a distributor's seasonal purchases in one month "
        "(APPL). It also gives the total so far (APTRIPL) for the quarter whose seasonal price will recover that "
        "amount.",
        "agent, month, amount, quarter, quarter_amount",
    ),
    "reserves": Export(
        "Each row gives the reserve that a unit or an interruptible user holds for one service in one spot interval, "
        "and its price at the Market.",
        "party, service, start, source, mw, price, obliged_mw, to_area, requester, is_void",
    ),
    "reserve_assignments": Export(
        "Each row gives the reserve that a unit holds for one service in one spot interval. Interruptible users are "
        "left out. It has the columns of the input table of the same name.",
        """party as unit, start as "from", finish as "to", service, mw, price, offered_mw, obliged_mw, """
        "to_area as area, requester",
        source="published_reserves",
    ),
    "reserve_balances": Export(
        "Each row compares the reserve that a service needs in one spot interval with the reserve that was assigned.",
        "service, start, needed_mw, assigned_mw",
    ),
    "primary_prices": Export(
        "Each row gives the optimal reserve for primary frequency regulation (ROR), the assigned reserve (RESDESP) "
        "and its price (PRP), for one spot interval and one zone. A zone is a group of areas that share a spot price.",
        "zone, start, optimal_mw, assigned_mw, spot_price, price",
    ),
    "regulation_efficiency": Export(
        "Each row gives how far the frequency strayed in one spot interval (Df), and the factor that multiplies the "
        "pay for secondary regulation.",
        "start, deviation_hz::decimal(24,6) as deviation_hz, efficiency::decimal(24,6) as efficiency",
    ),
    "reserve_weeks": Export(
        "Each row gives a unit's mean available power and mean surplus power in a week that ends in this month.",
        "unit, week_start, hours, available_mw, surplus_mw",
    ),
    "reserve_breaches": Export(
        "Each row is a week in which a unit failed to provide medium-term or contingent reserve. `for_unit` is the "
        "unit to which that reserve was assigned.",
        "unit, service, week_start, for_unit, held_mw, shortfall_mw, during_cuts, breaches_before, barred_through",
    ),
    "unit_offence_record": Export(
        "Each row is an offence by a unit in a reserve service, in this month or earlier. If the offence bars the "
        "unit, `barred_through` is the last day of the bar.",
        "unit, date, service, barred_through",
    ),
    "power_demand": Export(
        "Each row gives the figures on which a consumer is charged for power: its demand in the paid hours (COMPOT), "
        "its highest metered power, its declared power and its maximum requirement (REQMAX).",
        "agent, paid_hours_mwh, highest_mw, highest_at, declared_mw, maximum_mw",
    ),
    "power_costs": Export(
        "Each row is an item of cost that one of the monthly prices of power recovers.",
        "kind, item, area, amount::decimal(24,6) as amount",
    ),
    "power_prices": Export(
        "Each row gives one of the prices at which consumers are charged for power this month. It has the columns of "
        "the input table of the same name.",
        """kind, month as "from", (month + interval 1 month)::date as "to", price, area""",
    ),
    "power_accounts": Export(
        "Each row gives the month's movements and balances of one part of the Power Fund. The parts are the accounts "
        "for dispatched power (CUENDESP) and for reserve (CUENRES), and the rest of the fund (FONPOT), which is named "
        "`POWER_FUND_REST`.",
        "fund, opening_balance, inflow, outflow, closing_balance",
    ),
    "fund_statements": Export(
        "Each row gives what a fund or account took in and paid out in the month. Both balances are empty if the "
        "opening balance is not known.",
        "fund, opening_balance, inflow, outflow, closing_balance",
    ),
    "ledger": Export(
        "Each row is a line of the ledger: a party's amount for one concept. The market pays a positive amount, and "
        "all the amounts add up to zero.",
        "party, unit, concept, quantity, amount, rule, quality",
    ),
    "adjustments": Export(
        "Each row is a party's amount for a concept that has changed since the previous revision. The difference is "
        "split into the part caused by volume and the part caused by price.",
        "party, concept, previous, current, difference, from_volume, from_price",
    ),
    "input_changes": Export(
        "Each row is an input file, a setting or an input row that has changed since the previous revision.",
        "source, change, key, previous, current, file, line",
        "source <> 'basis', source, key, change",
    ),
    "carried_adjustments": Export(
        "Each row is an amount that this month's bill carries from a correction to an earlier month. It is the change "
        "in a party's amount for one concept, between two revisions of that month.",
        "month, from_revision, to_revision, party, concept, amount",
    ),
    "running_account": Export(
        "Each row gives what one revision of this month or an earlier one added to a party's account, and the balance "
        "so far. `entry` is `settlement` or `correction`, and `billed_in` is the month whose bill held the amount. A "
        "row with no `revision` is a draft's. Payments are not recorded.",
        "party, month, revision, entry, issued_at, amount, balance, billed_in, currency",
        "party, month, revision nulls last",
    ),
    "timings": Export(
        "Each row gives the seconds that an asset took in the last run.", "asset, seconds", "seconds desc, asset"
    ),
}
