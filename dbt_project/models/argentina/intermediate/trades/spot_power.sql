with trades as (
    select
        flows.*,
        if(flows.direction = 'export', flows.mwh, greatest(flows.nominated_mwh - flows.mwh, 0)) as claim_mwh,
        {{ sum_over("if(flows.is_firm, 0, flows.mwh)", 'flows.agent, flows.start, flows.direction') }} as spot_mwh,
        if(
            flows.direction = 'export',
            greatest(bought.shortfall_mwh - spot_mwh, 0),
            bought.demand_mwh - bought.covered_mwh
        ) as bought_mwh
    from {{ ref('border_flows') }} as flows
    inner join {{ ref('commitments') }} as bought on flows.agent = bought.agent and flows.start = bought.start
),

taken as (
    select
        agent,
        null as unit,
        node,
        start,
        operation as detail,
        {{ rationed('claim_mwh', 'bought_mwh', 'agent, start, direction', 'operation') }} as mwh,
        quality
    from trades
    where is_firm
    union all
    select
        own.agent,
        own.unit,
        own.node,
        own.start,
        'pumping' as detail,
        -own.mwh as mwh,
        own.quality
    from {{ ref('own_energy') }} as own
    inner join {{ source('inputs', 'units') }} as units on own.unit = units.unit and units.technology = 'HB'
    where own.mwh < 0 and not {{ is_regulated('own.unit') }}
)

select
    taken.agent,
    taken.unit,
    taken.node,
    taken.start,
    taken.detail,
    {{ six_places('taken.mwh') }} as mwh,
    paid.price,
    nodes.adaptation_factor,
    taken.quality
from taken
inner join {{ ref('paid_intervals') }} as paid on taken.start = paid.start
left join {{ source('inputs', 'nodes') }} as nodes on taken.node = nodes.node
where taken.mwh > 0
