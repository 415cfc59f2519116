{{ config(is_notice=true) }}
with november as (
    select
        null as file,
        null as line,
        (select count(distinct earlier.month) from {{ source('inputs', 'earlier_peak_buyers') }} as earlier) as months
    where month({{ month('month_start') }}) = 11 and {{ is_given_now('peak_demand') }}
),

absent as (
    select distinct
        null as file,
        null as line,
        buyers.agent
    from {{ ref('peak_buyers') }} as buyers
    where buyers.mw = 0 and buyers.billed_mw > 0
)

{{ problems(
    ref('recognised_costs'), 'declared_fuel_price > fuel_price or declared_maintenance_cost > maintenance_cost',
    '{} declares more than is recognised for fuel or maintenance.', 'unit',
    'The reference is used (ROME art. 31).'
) }}
union all
{{ problems(
    'november', 'months < 12',
    'Of the twelve months that November settles again, the record holds {}.', 'months',
    "The year's peak is theirs, unless peak_demand gives final_mw (ROME art. 61)."
) }}
union all
{{ problems(
    'absent', 'true',
    '{} has no demand at the peak of the past year, so all its charges for capacity are returned.', 'agent',
    'If it had, as under another code, give its final_mw in peak_demand.'
) }}
