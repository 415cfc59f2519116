with nominated as (
    select
        *,
        {{ energy_of('value') }} as nominated_mwh
    from {{ ref('contract_intervals') }}
    where direction is not null
),

needs as (
    select
        if(cuts.cause = 'spill', 'import', 'export') as direction,
        intervals.start,
        {{ energy_of('sum(cuts.mw)') }} as mwh
    from {{ source('inputs', 'supply_cuts') }} as cuts
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'cuts') }}
    where cuts.cause <> 'network'
    group by cuts.cause, intervals.start
),

offered as (
    select
        nominated.*,
        if(nominated.is_called, {{ interruption('nominated_mwh') }}, 0) as offered_mwh,
        needs.mwh as needed_mwh,
        forecasts.mwh as forecast_mwh
    from nominated
    left join needs on nominated.direction = needs.direction and nominated.start = needs.start
    left join
        {{ ref('forecast_demand') }} as forecasts
        on nominated.buyer = forecasts.agent and nominated.start = forecasts.start
),

waived as (
    select
        *,
        {% set waived_mwh %}
            if(
                needed_mwh is null,
                offered_mwh,
                {{ rationed('offered_mwh', 'needed_mwh', 'direction, start', 'contract') }}
            )
        {% endset %}
        {{ six_places(waived_mwh) }} as waived_mwh,
        nominated_mwh - waived_mwh as wanted_mwh
    from offered
)

select
    contract,
    start,
    direction,
    if(direction = 'import', buyer, seller) as agent,
    if(direction = 'import', seller, buyer) as border,
    nominated_mwh,
    waived_mwh,
    {% set programmed_mwh %}
        if(forecast_mwh is null, wanted_mwh, {{ rationed('wanted_mwh', 'forecast_mwh', 'buyer, start', 'contract') }})
    {% endset %}
    {{ six_places(programmed_mwh) }} as mwh,
    file,
    line
from waived
