"""The public tables of a season."""

from assets.reports.export import Export

_QUARTER = 'quarter as "from", (quarter + interval 3 month)::date as "to"'
_WEEK = 'week_start as "from", week_start + 7 as "to"'
_FORM = "in the form of the input table"

SEASON_EXPORTS = {
    "seasonal_prices": Export(
        f"PEST, {_FORM}.", f"agent, {_QUARTER}, band, price", where="not is_indicative", source="seasonal_energy_prices"
    ),
    "additional_energy_prices": Export(
        f"PERDEST, {_FORM}.",
        f"'seasonal' as kind, {_QUARTER}, band, price",
        where="not is_indicative",
        source="seasonal_additional_prices",
    ),
    "power_prices": Export(
        f"PHRBAS, PHRCONF, PESTRES and PESTSER, {_FORM}.",
        f"kind, {_QUARTER}, price, area",
        where="not is_indicative and kind like 'seasonal%'",
        source="seasonal_power_prices",
    ),
    "water_values": Export(f"Mean water values, {_FORM}.", f"unit, {_WEEK}, value", source="season_water_values"),
    "reserve_assignments": Export(
        f"Medium-term, spinning and planned cold reserve, {_FORM}.",
        f"unit, {_WEEK}, service, mw, offered_mw",
        source="season_assignments",
    ),
    "reserve_limits": Export(
        f"The most contingent reserve from each area, {_FORM}.",
        f"'contingent' as service, area, {_WEEK}, mw",
        source="contingent_limits",
    ),
    "paid_hours": Export("Each month's paid hours.", "month, day_type, hour, reason", source="season_paid_hours"),
    "seasonal_energy_prices": Export(
        "PEST with DEMESTB, PREF, FNE and SPPL, for the indicative quarter too.",
        "agent, quarter, band, is_indicative, seasonal_mwh, reference_price, node_factor, local_surcharge, carried, "
        "price",
    ),
    "seasonal_additional_prices": Export(
        "PERDEST with %PERDE and AJUSA, likewise.", "quarter, band, is_indicative, losses_share, adjustment, price"
    ),
    "seasonal_power_prices": Export(
        "The prices of power likewise, with PMESBAS and PMESCONF.", "quarter, kind, area, is_indicative, price"
    ),
    "scenario_prices": Export("PMM in each case.", "quarter, band, scenario, year, weight, price"),
    "probable_prices": Export("PMPROB and PPROB.", "quarter, band, exceedance, market_price, price"),
    "probable_failure": Export("ENSPROB.", "week_start, step, exceedance, mwh"),
    "fund_state": Export(
        "The Stabilisation Fund, APTOTPL and APMAX, and what they select.",
        "balance, deviations, target, ratio, state, exceedance",
    ),
    "tariff_prices": Export("$POTREF, RELB and $PEST.", "agent, band, power_price, working_share, energy_price"),
    "tariff_contracts": Export("Contracts in tariffs, with PERDEST.", "agent, contract, band, mwh, price"),
    "tariff_ratios": Export(
        f"REL1, REL2 and REL3, {_FORM}.",
        "agent, band, paid_hours_ratio, band_ratio, working_ratio",
        source="applied_tariff_ratios",
    ),
    "forecast_energy": Export("Each consumer's demand by month.", "agent, month, mwh, origin"),
    "season_fuel_prices": Export("Forecast reference prices at each plant.", "plant, fuel, month, price, origin"),
    "seasonal_costs": Export("CVPE and CMM.", "unit, fuel, week_start, band, cost, cost_at_market, origin"),
    "hydro_classes": Export("Each plant's class, with its ECONF.", "reservoir, class, capacity_mw, firm_mwh, days"),
    "water_trials": Export(
        "The bound and the simulated cost as the valuation went on.",
        "iteration, lower_bound, simulated_cost, half_width, gap, has_converged",
    ),
    "water_value_curves": Export("Water values by month and volume.", "unit, month, useful_hm3, value, reservoir"),
    "simulated_reservoirs": Export("Volumes above the minimum.", "reservoir, year, week_start, useful_hm3, spill_hm3"),
    "reserve_levels": Export("The volume that may not be offered.", "reservoir, month, highest_value, reserve_hm3"),
    "contingent_weeks": Export(
        "The driest year's thermal power, and the contingent reserve.",
        "week_start, year, thermal_mw, needed_mw, assigned_mw, price",
    ),
    "expected_marginal_costs": Export("Bolivia's, by week and block.", "week_start, band, price"),
    "hydro_energy": Export(
        f"Bolivia's energy from May to October, {_FORM}.",
        "unit, year, regulable_mwh, non_regulable_mwh",
        source="season_hydro_energy",
    ),
    "timings": Export("Seconds that each asset took in the last run.", "asset, seconds", "seconds desc, asset"),
}
