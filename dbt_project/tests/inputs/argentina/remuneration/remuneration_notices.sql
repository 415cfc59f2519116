{{ config(severity='warn') }}
{% set first_units = "array_to_string(min(unit, 3), ', ')" %}
with quarterly_months as (
    select
        unit,
        month
    from {{ ref('unit_records') }}
    where guaranteed_mw is not null and month >= {{ month('month_start') }} - interval 2 month
    union all
    select
        guaranteed.unit,
        {{ month('month_start') }} as month
    from {{ source('inputs', 'guaranteed_power') }} as guaranteed
    where {{ touches_month('guaranteed') }} and guaranteed.control = 'quarterly' and {{ in_force('ar-2020') }}
),

listed_outages as (
    {{ outage_spans(with_service=true) }}
),

-- Outages that the operator found. They do not lower the available power (DRP), which comes from `availability` alone.
known_outages as (
    select
        found.unit,
        greatest(found.valid_from, {{ month('month_start') }}) as valid_from,
        least(found.valid_to, {{ month('month_end') }}) as valid_to,
        found.available_mw,
        $$Power is paid that the operator found missing, for: {}.$$ as what
    from {{ source('inputs', 'availability_findings') }} as found
),

notes as (
    select
        unit,
        $$Only some of the quarter's months are under quarterly control, so its true-up is partial or none for: {}.$$
            as what,
        $$A DIGO holds for a whole quarter (Anexo I §2): check guaranteed_power, whose `to` is excluded.$$ as remedy
    from quarterly_months
    where {{ is_quarters_last_month() }}
    group by unit
    having count(*) < least(3, date_diff('month', {{ remuneration_start() }}, {{ month('month_start') }}) + 1)
    union all
    select
        operation.unit,
        $$More power is paid as operated than was available, for: {}.$$ as what,
        $$Check operated_power against availability.$$ as remedy
    from {{ ref('unit_operation') }} as operation
    inner join {{ ref('regulated_units') }} as units on operation.unit = units.unit
    where
        operation.operated_mwh > operation.available_mw
        and operation.out_of_merit_mwh is null
        and units.family in ('thermal', 'hydro')
    union all
    select
        known.unit,
        known.what,
        $$List that time in availability, which alone lowers DRP (Anexo II §5.1).$$ as remedy
    from known_outages as known
    inner join {{ ref('regulated_units') }} as units on known.unit = units.unit and units.family <> 'renewable'
    left join listed_outages as spans
        on
            known.unit = spans.unit and known.valid_from < spans.valid_to and known.valid_to > spans.valid_from
            and spans.available_mw <= known.available_mw
    where known.available_mw < units.capacity_mw
    group by known.unit, known.what, known.valid_from, known.valid_to
    having
        date_diff('minute', known.valid_from, known.valid_to) > sum(if(
            spans.unit is null,
            0,
            date_diff('minute', greatest(known.valid_from, spans.valid_from), least(known.valid_to, spans.valid_to))
        ))
    union all
    select
        operation.unit,
        $$Hours are paid as a condenser that were metered as generating or pumping, for: {}.$$ as what,
        $$Check condenser_operation: what a unit takes in those hours is bought at the spot price.$$ as remedy
    from {{ ref('unit_operation') }} as operation
    inner join {{ ref('regulated_units') }} as units on operation.unit = units.unit
    where
        operation.condenser_mvar is not null
        and abs(operation.mwh) > {{ scaled('units.capacity_mw', optional_parameter('pumping_above_share')) }}
    union all
    select
        records.unit,
        $$The record shows a DRP above its capacity, for: {}.$$ as what,
        $$Check that unit_history is in MWh and MW.$$ as remedy
    from {{ ref('unit_records') }} as records
    inner join {{ ref('regulated_units') }} as units on records.unit = units.unit and units.family = 'thermal'
    where records.file is not null and records.available_mw > units.capacity_mw
    union all
    select
        unit,
        $$The record shows far more energy operated than was available, for: {}.$$ as what,
        $$Check that unit_history is in MWh and MW.$$ as remedy
    from {{ ref('use_factors') }}
    where use_factor > {{ optional_parameter('doubtful_use_factor') }}
    union all
    select
        unit,
        $$Prices are given and peak hours are not, so this workspace's own thermal meters rank them for: {}.$$ as what,
        $$Unless it holds the whole market, give the table peak_hours.$$ as remedy
    from {{ ref('regulated_units') }}
    where family in ('thermal', 'hydro') and {{ is_given('market_prices') }} and not {{ is_given('peak_hours') }}
    union all
    select
        unit,
        $$Res. 31/2020 does not price nuclear units, so these are paid as large steam units on gas: {}.$$ as what,
        $$Flag a unit as contracted to leave it out.$$ as remedy
    from {{ ref('regulated_units') }}
    where technology = 'NU'
    union all
    select
        unit,
        if(
            is_on_record,
            $$With under twelve months on record, the use factor takes those there are for: {}.$$,
            $$With no available power on record, the use factor is 1 for: {}.$$
        ) as what,
        $$Issue the months before, or give them in unit_history (Anexo II §4).$$ as remedy
    from {{ ref('use_factors') }}
    where
        (months_of_history < 12 or not is_on_record)
        -- With both multipliers at 1, the use factor moves no amount.
        and least({{ parameter('lowest_use_multiplier') }}, {{ parameter('lowest_use_multiplier_engine') }}) < 1
    union all
    select
        unit,
        $$A flag has no effect, for their technology or size, on: {}.$$ as what,
        $$Check small_plant, control_structures and pre_commercial in units.$$ as remedy
    from {{ ref('regulated_units') }}
    where
        (list_contains(flags, 'small_plant') and not ends_with(price_class, '_small_plant'))
        or (list_contains(flags, 'control_structures') and not starts_with(price_class, 'hi_'))
        or (list_contains(flags, 'pre_commercial') and family <> 'renewable')
    union all
    select
        due.unit,
        $$The true-up takes this month's prices and use multiplier for the earlier months of: {}.$$ as what,
        $$If they were others, give base_price, guaranteed_price and use_multiplier in unit_history.$$ as remedy
    from {{ ref('true_up_months') }} as due
    inner join {{ ref('unit_records') }} as records on due.unit = records.unit and due.month = records.month
    where
        records.guaranteed_mw is not null
        and records.base_price + records.guaranteed_price + records.use_multiplier is null
    union all
    select
        earlier.unit,
        $$No true-up is made, as they were paid earlier in the quarter but not in this month, for: {}.$$ as what,
        $$If one is under quarterly control, keep it in units, as unavailable, until the quarter ends.$$ as remedy
    from {{ source('inputs', 'earlier_unit_power') }} as earlier
    anti join {{ ref('regulated_units') }} as units on earlier.unit = units.unit
    where
        {{ is_quarters_last_month() }} and earlier.guaranteed_mw is not null
        and earlier.month >= {{ month('month_start') }} - interval 2 month
    union all
    select
        operation.unit,
        $$No operated energy is paid for hours that were metered while listed as unavailable, for: {}.$$ as what,
        $$Check their spans in availability and pump_availability.$$ as remedy
    from {{ ref('unit_operation') }} as operation
    inner join {{ ref('regulated_units') }} as units on operation.unit = units.unit
    where
        (operation.is_pumping or (operation.mwh > 0 and operation.available_mw = 0))
        and operation.operated_mwh = 0
        and units.family in ('thermal', 'hydro')
)

select
    null as file,
    null as line,
    format(
        what, if(count(*) > 3, format($${} and {} more$$, {{ first_units }}, count(*) - 3), {{ first_units }})
    ) as cause,
    remedy
from (select distinct notes.* from notes) as named
group by what, remedy
