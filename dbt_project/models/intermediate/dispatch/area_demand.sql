-- One row per area and hour: the demand to dispatch, as forecast or as metered with its share of the losses
-- (Anexo 5 §1), and the generation that is taken at its meter.
with taken as (
    select
        area,
        start,
        sum(mw) as mw
    from {{ ref('metered_output') }}
    group by area, start
)

select
    areas.area,
    areas.start,
    {{ six_places(
        'coalesce(forecast.mw, if(areas.demand_mwh = 0, 0, '
        ~ divide(times('areas.demand_mwh', 'balance.generation_mwh'), 'balance.demand_mwh') ~ '))'
    ) }} as demand_mw,
    {{ six_places('coalesce(taken.mw, 0)') }} as metered_mw
from {{ ref('area_energy') }} as areas
left join {{ ref('energy_balance') }} as balance on areas.start = balance.start
left join taken on areas.area = taken.area and areas.start = taken.start
left join {{ source('inputs', 'demand_forecast') }} as forecast
    on areas.area = forecast.area and {{ within('areas.start', 'forecast') }}
where {{ is_dispatched() }}
