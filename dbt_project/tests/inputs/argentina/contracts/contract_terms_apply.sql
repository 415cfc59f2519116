with held as (
    select
        contracts.*,
        forecasts.mwh as forecast_mwh
    from {{ ref('contract_intervals') }} as contracts
    left join
        {{ ref('forecast_demand') }} as forecasts
        on contracts.buyer = forecasts.agent and contracts.start = forecasts.start
),

called as (
    select
        calls.*,
        held.kind,
        coalesce(held.interruptible_mw, held.interruptible_share) as clause
    from {{ source('inputs', 'contract_calls') }} as calls
    inner join held on calls.contract = held.contract and {{ within('held.start', 'calls') }}
),

terms as (
    select listed.* from {{ source('inputs', 'contract_terms') }} as listed
    where {{ touches_month('listed') }}
)

{{ problems(
    'held',
    "kind in ('share', 'remainder') and (demand = 'forecast' or tolerance is not null) and forecast_mwh is null",
    '$${} goes by the forecast of {}, which does not cover the month.$$', 'contract, buyer',
    '$$Complete agent_forecasts.$$'
) }}
union all
{{ problems(
    'held', 'direction is not null and reference_node is not null',
    '$${} crosses a border, which is its reference node.$$', 'contract',
    '$$Leave reference_node empty in contract_terms (§4.3).$$'
) }}
union all
{{ problems(
    'held',
    "(kind = 'reserve' and coalesce(interruptible_mw, interruptible_share) is not null) "
    ~ "or (seller_takes_surplus = 'yes' and (kind = 'reserve' or direction is not null))",
    '$${} has a clause that is not settled for a contract of its kind.$$', 'contract',
    '$$Remove its interruption or seller_takes_surplus, and lower its value in contracts for those intervals.$$'
) }}
union all
{{ problems(
    'called', "kind <> 'reserve' and clause is null", '$${} is called, but has no clause of interruption.$$',
    'contract',
    '$$Give interruptible_mw or interruptible_share in contract_terms.$$'
) }}
union all
{{ problems(
    'terms', "(supply = 'energy' or seller_takes_surplus = 'yes') and not " ~ in_force('ar-2002'),
    '$${} has a clause that only the later Capítulo 4 knows.$$', 'contract', '$$Remove it, or settle under ar-2002.$$'
) }}
