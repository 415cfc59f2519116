with contracted as (
    select
        buyer,
        start,
        mwh
    from {{ ref('expected_curves') }}
    union all
    select
        buyer,
        start,
        called_mwh as mwh
    from {{ ref('reserve_deliveries') }}
)

select
    forecasts.agent,
    forecasts.start,
    {{ six_places(not_below_zero('forecasts.mwh - coalesce(sum(contracted.mwh), 0)')) }} as mwh
from {{ ref('forecast_demand') }} as forecasts
inner join {{ source('inputs', 'agents') }} as agents on forecasts.agent = agents.agent and agents.kind = 'distributor'
left join contracted on forecasts.agent = contracted.buyer and forecasts.start = contracted.start
group by forecasts.agent, forecasts.start, forecasts.mwh
