"""The tables of a season that `despacho export` prints."""

from assets.reports.export_spec import Export

_QUARTER = 'quarter as "from", (quarter + interval 3 month)::date as "to"'
_WEEK = 'week_start as "from", week_start + 7 as "to"'

SEASON_EXPORTS = {
    "seasonal_prices": Export(
        "Each row gives the seasonal price (PEST) that a distributor pays for energy in one time band of the quarter. "
        "It has the columns of the input table of the same name.",
        f"agent, {_QUARTER}, band, price",
        where="not is_indicative",
        source="seasonal_energy_prices",
    ),
    "additional_energy_prices": Export(
        "Each row gives the seasonal price of additional energy (PERDEST) in one time band. This price recovers the "
        "losses that node factors do not pay for. It has the columns of the input table of the same name.",
        f"'seasonal' as kind, {_QUARTER}, band, price",
        where="not is_indicative",
        source="seasonal_additional_prices",
    ),
    "power_prices": Export(
        "Each row gives one of the quarter's prices of power for distributors: base power (PHRBAS), reliability "
        "(PHRCONF), reserve (PESTRES) or services (PESTSER). It has the columns of the input table of the same name.",
        f"kind, {_QUARTER}, price, area",
        where="not is_indicative and kind like 'seasonal%'",
        source="seasonal_power_prices",
    ),
    "water_values": Export(
        "Each row gives the value of a hydro unit's water in one week, as a mean over the years of inflows. It has "
        "the columns of the input table of the same name.",
        f"unit, {_WEEK}, value",
        source="season_water_values",
    ),
    "reserve_assignments": Export(
        "Each row gives the medium-term, spinning or planned cold reserve that is assigned to a unit for one week. It "
        "has the columns of the input table of the same name.",
        f"unit, {_WEEK}, service, mw, offered_mw",
        source="season_assignments",
    ),
    "reserve_limits": Export(
        "Each row gives the most contingent reserve that an area can provide in one week. It has the columns of the "
        "input table of the same name.",
        f"'contingent' as service, area, {_WEEK}, mw",
        source="contingent_limits",
    ),
    "paid_hours": Export(
        "Each row is an hour of a month's typical week in which power is paid.",
        "month, day_type, hour, reason",
        source="season_paid_hours",
    ),
    "seasonal_energy_prices": Export(
        "Each row gives a distributor's seasonal price (PEST) in one quarter and time band, with the figures behind "
        "it: the energy bought at that price (DEMESTB), the reference price (PREF), the node factor (FNE) and the "
        "surcharge for local prices (SPPL). The following quarter is included, and its prices are only indicative.",
        "agent, quarter, band, is_indicative, seasonal_mwh, reference_price, node_factor, local_surcharge, carried, "
        "price",
    ),
    "seasonal_additional_prices": Export(
        "Each row gives the seasonal price of additional energy (PERDEST) in one quarter and time band, with the "
        "share of losses (%PERDE) and the adjustment (AJUSA) behind it. The indicative quarter is included.",
        "quarter, band, is_indicative, losses_share, adjustment, price",
    ),
    "seasonal_power_prices": Export(
        "Each row gives one of a quarter's prices of power, including the base and reliability prices per MW and "
        "month (PMESBAS and PMESCONF). The indicative quarter is included.",
        "quarter, kind, area, is_indicative, price",
    ),
    "scenario_prices": Export(
        "Each row gives the mean Market price (PMM) of a quarter and time band, in one scenario and one year of "
        "inflows.",
        "quarter, band, scenario, year, weight, price",
    ),
    "probable_prices": Export(
        "Each row gives the Market price (PMPROB) that is exceeded in a given percentage of the simulated cases, and "
        "the probable price (PPROB), which adds the surcharge for the risk of failure at the peak.",
        "quarter, band, exceedance, market_price, price",
    ),
    "probable_failure": Export(
        "Each row gives a week's unserved energy (ENSPROB) in one step of failure, at the level that is exceeded in a "
        "given percentage of the simulated cases.",
        "week_start, step, exceedance, mwh",
    ),
    "fund_state": Export(
        "The one row compares the Stabilisation Fund's balance and the deviations from local prices (APTOTPL) with "
        "the fund's target (APMAX). The resulting state selects which probable price is used.",
        "balance, deviations, target, ratio, state, exceedance",
    ),
    "tariff_prices": Export(
        "Each row gives the reference prices of power ($POTREF) and energy ($PEST) for a distributor's tariffs in one "
        "time band. `working_share` is the ratio that the regulation calls RELB.",
        "agent, band, power_price, working_share, energy_price",
    ),
    "tariff_contracts": Export(
        "Each row gives the energy and price, in one time band, of a contract whose cost a distributor passes on in "
        "its tariffs. The price includes additional energy (PERDEST).",
        "agent, contract, band, mwh, price",
    ),
    "tariff_ratios": Export(
        "Each row gives the three ratios (REL1, REL2 and REL3) that describe the shape of a distributor's demand for "
        "its tariffs. It has the columns of the input table of the same name.",
        "agent, band, paid_hours_ratio, band_ratio, working_ratio",
        source="applied_tariff_ratios",
    ),
    "forecast_energy": Export(
        "Each row gives a consumer's forecast demand in one month, and where the forecast came from.",
        "agent, month, mwh, origin",
    ),
    "season_fuel_prices": Export(
        "Each row gives the forecast reference price of a fuel at a plant in one month.",
        "plant, fuel, month, price, origin",
    ),
    "seasonal_costs": Export(
        "Each row gives a thermal unit's forecast variable cost on one fuel in one week and time band, at its node "
        "(CVPE) and at the Market (CMM).",
        "unit, fuel, week_start, band, cost, cost_at_market, origin",
    ),
    "hydro_classes": Export(
        "Each row gives the class of a reservoir's hydro plant, with the capacity, the firm energy (ECONF) and the "
        "days of storage that decide the class.",
        "reservoir, class, capacity_mw, firm_mwh, days",
    ),
    "water_trials": Export(
        "Water is valued in repeated passes. Each row compares the lower bound on the expected cost with the "
        "simulated cost, after a number of passes.",
        "iteration, lower_bound, simulated_cost, half_width, gap, has_converged",
    ),
    "water_value_curves": Export(
        "Each row gives the value of a hydro unit's water in one month, at one volume of its reservoir.",
        "unit, month, useful_hm3, value, reservoir",
    ),
    "simulated_reservoirs": Export(
        "Each row gives a reservoir's simulated volume above its minimum at the end of a week, and the week's spill, "
        "in one year of inflows.",
        "reservoir, year, week_start, useful_hm3, spill_hm3",
    ),
    "reserve_levels": Export(
        "Each row gives the highest water value that may be declared for a reservoir in one month, and the volume "
        "that is kept as a reserve and may not be offered.",
        "reservoir, month, highest_value, reserve_hm3",
    ),
    "contingent_weeks": Export(
        "Each row gives a week's thermal power in the driest year of inflows, and the contingent reserve that is "
        "needed and assigned.",
        "week_start, year, thermal_mw, needed_mw, assigned_mw, price",
    ),
    "expected_marginal_costs": Export(
        "Each row gives the marginal cost in one week and block of hours, as a mean over the years of inflows. Only "
        "Bolivia's rules make this table.",
        "week_start, band, price",
    ),
    "hydro_energy": Export(
        "Each row gives a hydro unit's simulated energy from May to October in one year of inflows. Only Bolivia's "
        "rules make this table. It has the columns of the input table of the same name.",
        "unit, year, regulable_mwh, non_regulable_mwh",
        source="season_hydro_energy",
    ),
    "timings": Export(
        "Each row gives the seconds that an asset took in the last run.", "asset, seconds", "seconds desc, asset"
    ),
}
