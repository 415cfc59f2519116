{{ config(severity='warn') }}
with declared as (
    select
        stated.agent,
        stated.month,
        stated.declared_mw,
        stated.file,
        stated.line,
        max(demand.mw) as peak_mw
    from {{ source('inputs', 'agent_months') }} as stated
    inner join {{ ref('typical_forecast') }} as demand on stated.agent = demand.agent and stated.month = demand.month
    inner join {{ ref('season_paid_hours') }} as paid
        on demand.month = paid.month and demand.day_type = paid.day_type and demand.hour = paid.hour
    where {{ quarter_of('stated.month') }} in (select priced.quarter from {{ ref('season_quarters') }} as priced)
    group by all
),

offered as (
    select
        spans.unit,
        spans.file,
        min(spans.line) as line,
        min(weekly.week_start) as week_start
    from {{ source('inputs', 'availability_offers') }} as spans
    inner join {{ ref('weekly_units') }} as weekly
        on
            spans.unit = weekly.unit and spans.valid_from <= greatest(weekly.week_start, {{ first_day() }})
            and spans.valid_to >= least(weekly.week_start + 7, {{ month('month_end') }})
    where spans.mw > weekly.offered_mw
    group by spans.unit, spans.file
),

bids as (
    {{ with_unit('reserve_offers') }}
),

outputs as (
    {{ with_unit('unit_outlook') }}
)

{{ first_problems(
    'declared', 'agent', 'declared_mw < peak_mw',
    '$${} declares {} MW for {}, below its forecast peak of {} MW in the paid hours, which is used instead.$$',
    'agent, ' ~ figure('declared_mw') ~ ", strftime(month, '%Y-%m'), " ~ figure('peak_mw'),
    '$$If that is not meant, correct declared_mw or the forecast (§2.5.1.1).$$'
) }}
union all
select
    min(file) as file,
    arg_min(line, unit) as line,
    format(
        $$Some offers of availability are cut to what outages or a past breach leave: {} in all,
        from {} in the week of {} on.$$,
        count(*), min(unit), arg_min(week_start, unit)
    ) as cause,
    $$An offer should be net of maintenance (Anexo 37 §4).$$ as remedy
from offered
having count(*) > 0
union all
{{ first_problems(
    'bids', 'unit',
    "service = 'contingent' and (price is null or price > " ~ setting('power_price') ~ ' or technology not in '
    ~ thermal_technologies() ~ ')',
    '$$The offer of contingent reserve by {} is rejected.$$', 'unit',
    '$$It must be of a thermal unit, and have a price no higher than the price of power (Anexo 21 §3.1).$$'
) }}
union all
{{ first_problems(
    'outputs', 'unit', 'mw > capacity_mw', '$${} is expected to give {} MW, which is cut to its capacity.$$',
    'unit, ' ~ figure('mw'), '$$Correct mw here, or capacity_mw in units.$$'
) }}
union all
{{ first_problems(
    source('inputs', 'demand_outlook'), 'agent', 'agent not in (select agent from ' ~ ref('forecast_energy') ~ ')',
    '$$The demand of {} is not used, because no demand is forecast for an agent of its kind.$$', 'agent',
    '$$Remove it, or correct its kind in agents.$$'
) }}
