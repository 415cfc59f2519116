with consumers as (
    select
        parties.agent,
        parties.area,
        forecasts.start,
        areas.failure_mw,
        {{ power('-forecasts.mwh') }} as demand_mw,
        least(coalesce(offers.mw, 0), demand_mw) as offered_mw
    from {{ source('solved', 'area_dispatch') }} as areas
    inner join {{ ref('parties') }} as parties on areas.area = parties.area and parties.unit is null
    inner join {{ ref('party_forecasts') }} as forecasts
        on parties.party = forecasts.party and areas.start = forecasts.start
    left join {{ source('inputs', 'interruptible_power') }} as offers
        on parties.agent = offers.agent and {{ within('areas.start', 'offers') }}
    where areas.failure_mw > 0 and forecasts.mwh < 0 and forecasts.basis <> 'contracts'
),

interrupted as (
    select
        *,
        {{ six_places(rationed('offered_mw', 'failure_mw', 'area, start', 'agent')) }} as interrupted_mw
    from consumers
),

lacking as (
    select
        *,
        demand_mw - interrupted_mw as left_mw,
        failure_mw - {{ sum_over('interrupted_mw', 'area, start') }} as lacking_mw
    from interrupted
)

select
    agent,
    start,
    demand_mw,
    interrupted_mw,
    {{ six_places(rationed('left_mw', 'lacking_mw', 'area, start', 'agent')) }} as cut_mw
from lacking
