-- One row per agent: its share of the operator's budget, by its volume in the month before. With none on record or
-- given, this month's stands for it (§2.9).
{% set whole = optional_parameter('market_volume_mwh') %}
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
        coalesce(
            stated.traded_mwh,
            earlier.mwh,
            if({{ is_given('earlier_volumes') }} or exists (select 1 from given), 0, now.mwh)  -- 0 for a new agent
        ) as weight
    from {{ ref('traded_volumes') }} as now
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
    volumes.weight as volume_mwh,
    {{ six_places('coalesce(' ~ whole ~ ', shared.all_weights)') }} as all_volumes_mwh,
    if(
        {{ whole }} is null, coalesce(shared.share, 0), {{ cents(part('volumes.total', 'volumes.weight', whole)) }}
    ) as share
from volumes
left join shared on volumes.agent = shared.agent
