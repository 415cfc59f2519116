with sold as (
    select
        parties.agent,
        parties.unit,
        parties.node,
        energy.start,
        energy.mwh - coalesce(thermal.forced_mwh, 0) as mwh,
        energy.quality
    from {{ ref('energy') }} as energy
    inner join {{ ref('parties') }} as parties on energy.party = parties.unit
    left join {{ ref('unit_hours') }} as thermal on energy.party = thermal.unit and energy.start = thermal.start
    union all by name
    select
        agent,
        node,
        start,
        -mwh as mwh,
        {{ detail_at('own.agent', 'own.node', "'recognised'") }} as detail
    from {{ ref('recognised_energy') }} as own
)

select
    {{ spot_term(
        'sold.agent', 'sold.mwh', 'prices.price', 67, 'sold.unit', 'sold.node', 'sold.start', 'sold.detail',
        'sold.quality'
    ) }}
from sold
left join {{ ref('prices') }} as prices on sold.node = prices.node and sold.start = prices.start
where sold.mwh <> 0
