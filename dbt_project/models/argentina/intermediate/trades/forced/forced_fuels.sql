with dispatched as (
    select
        burned.unit,
        burned.start,
        burned.fuel,
        burned.mwh
    from {{ ref('fuel_burned') }} as burned
    inner join {{ ref('forced_energy') }} as forced on burned.unit = forced.unit and burned.start = forced.start
    -- The solver's output is rounded, so it may be a kWh short.
    qualify {{ sum_over('burned.mwh', 'burned.unit, burned.start') }} >= forced.mwh - 0.001
),

weighed as (
    select
        shares.*,
        not shares.is_recorded
        and count(dispatched.mwh) over (partition by shares.unit, shares.start) > 0 as is_dispatched,
        if(is_dispatched, coalesce(dispatched.mwh, 0), {{ six_places('shares.share * 1000000') }}) as weight
    from {{ ref('forced_fuel_shares') }} as shares
    left join dispatched
        on shares.unit = dispatched.unit and shares.start = dispatched.start and shares.fuel = dispatched.fuel
)

select
    forced.unit,
    forced.start,
    weighed.fuel,
    {{ apportioned('forced.mwh', 'weighed.weight', 'forced.unit, forced.start', 'weighed.fuel') }} as mwh,
    weighed.cost,
    case when weighed.is_recorded then 'fuel_use' when weighed.is_dispatched then 'dispatch' else 'inferred' end
        as origin
from {{ ref('forced_energy') }} as forced
inner join weighed on forced.unit = weighed.unit and forced.start = weighed.start
where weighed.weight > 0
union all
select
    unit,
    start,
    null as fuel,
    mwh,
    given_cost as cost,
    'given' as origin
from {{ ref('forced_energy') }}
where given_cost is not null
