{% set by_money = shares_budget_by_money() %}
{% set whole %}
    if({{ by_money }}, {{ optional_parameter('market_amount') }}, {{ optional_parameter('market_volume_mwh') }})
{% endset %}
with given as (
    select
        agent,
        traded_mwh
    from {{ source('inputs', 'agent_months') }}
    where month = {{ month('month_start') }} - interval 1 month and traded_mwh is not null
),

volumes as (
    select
        now.agent,
        {{ cents(optional_parameter('operator_budget')) }} as total,
        if({{ by_money }}, money.amount, coalesce(
            stated.traded_mwh,
            earlier.mwh,
            if({{ is_given('earlier_volumes') }} or exists (select 1 from given), 0, now.mwh)  -- 0 for a new agent
        )) as weight
    from {{ ref('traded_volumes') }} as now
    left join {{ ref('traded_amounts') }} as money on now.agent = money.agent
    left join given as stated on now.agent = stated.agent
    left join {{ source('inputs', 'earlier_volumes') }} as earlier on now.agent = earlier.agent
    where {{ optional_parameter('operator_budget') }} is not null
),

shared as (
    {{ shared_in_cents('volumes', 'total') }}
)

select
    volumes.agent,
    volumes.total as budget,
    if({{ by_money }}, null, volumes.weight) as volume_mwh,
    {% set all_weights %}coalesce({{ whole }}, shared.all_weights){% endset %}
    if({{ by_money }}, null, {{ six_places(all_weights) }}) as all_volumes_mwh,
    if(
        {{ whole }} is null, coalesce(shared.share, 0), {{ cents(part('volumes.total', 'volumes.weight', whole)) }}
    ) as share,
    if({{ by_money }}, {{ cents('volumes.weight') }}, null) as amount,
    if({{ by_money }}, {{ cents(all_weights) }}, null) as all_amounts
from volumes
left join shared on volumes.agent = shared.agent
