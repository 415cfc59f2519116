with months as (
    select distinct {{ month_of('date') }} as month from {{ ref('days') }}
),

last_year as (
    select
        recorded.party as agent,
        {{ months_on('recorded.month', 12) }} as month,
        {{ scaled('sum(taken_mwh)', one_plus(parameter('demand_growth'))) }} as mwh
    from {{ source('inputs', 'recorded_energy') }} as recorded
    group by recorded.party, recorded.month
)

-- The twelfth month's year before is not yet on record, and the one before that stands in.
select
    agents.agent,
    months.month,
    {% set forecast_mwh %}
        coalesce(given.mwh, last_year.mwh, {{ scaled('older.mwh', one_plus(parameter('demand_growth'))) }})
    {% endset %}
    {{ six_places(forecast_mwh) }} as mwh,
    if(given.mwh is null, 'record', 'given') as origin
from {{ source('inputs', 'agents') }} as agents
cross join months
left join {{ source('inputs', 'demand_outlook') }} as given on agents.agent = given.agent and months.month = given.month
left join last_year on agents.agent = last_year.agent and months.month = last_year.month
left join last_year as older on agents.agent = older.agent and months.month = {{ months_on('older.month', 12) }}
where agents.kind in {{ forecast_kinds() }}
