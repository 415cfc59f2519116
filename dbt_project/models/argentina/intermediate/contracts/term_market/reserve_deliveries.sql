with units as (
    select
        contracts.*,
        energy.quality,
        {{ energy_of('contracts.value') }} as contracted_mwh,
        {{ energy_of(required('available.available_mw')) }} as unit_mwh,
        if(
            {{ is_regulated('contracts.unit') }},
            0,
            {{ not_below_zero('energy.mwh') }} - coalesce(excess.mwh, 0) - coalesce(forced.mwh, 0)
        ) as generated_mwh,
        min(contracts.priority) filter (where contracts.is_called) over same_unit as first_called
    from {{ ref('contract_intervals') }} as contracts
    left join {{ ref('energy') }} as energy on contracts.unit = energy.party and contracts.start = energy.start
    left join
        {{ ref('unit_availability') }} as available
        on contracts.unit = available.unit and contracts.start = available.start
    left join {{ ref('order_excess') }} as excess on contracts.unit = excess.unit and contracts.start = excess.start
    left join {{ ref('forced_energy') }} as forced
        on contracts.unit = forced.unit and contracts.start = forced.start and forced.is_outside_contracts
    where contracts.kind = 'reserve'
    window same_unit as (partition by contracts.unit, contracts.start)
),

claims as (
    select
        *,
        if(is_called and priority = first_called, contracted_mwh, 0) as called_mwh
    from units
)

select
    contract,
    unit,
    start,
    seller,
    buyer,
    contracted_mwh,
    {{ six_places(rationed('contracted_mwh', 'unit_mwh', 'unit, start, priority', 'contract')) }} as available_mwh,
    called_mwh,
    generated_mwh,
    {{ six_places(rationed('called_mwh', 'generated_mwh', 'unit, start', 'contract')) }} as mwh,
    quality,
    file,
    line
from claims
