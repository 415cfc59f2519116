with typical as (
    select
        nodes.area,
        forecast.month,
        forecast.day_type,
        forecast.hour,
        {{ scaled('sum(forecast.mw)', one_plus(setting('losses_share'))) }} as mw
    from {{ ref('typical_forecast') }} as forecast
    inner join {{ source('inputs', 'agents') }} as agents on forecast.agent = agents.agent
    inner join {{ source('inputs', 'nodes') }} as nodes on agents.node = nodes.node
    group by nodes.area, forecast.month, forecast.day_type, forecast.hour
),

traded as (
    select
        nodes.area,
        contracts.start,
        sum(if(contracts.direction = 'import', contracts.mwh, 0)) as import_mw,
        sum(if(contracts.direction = 'export', contracts.mwh, 0)) as export_mw,
        sum(least(contracts.backed_mw, contracts.mwh)) as backed_mw
    from {{ ref('forecast_contracts') }} as contracts
    inner join {{ source('inputs', 'nodes') }} as nodes on contracts.node = nodes.node
    where contracts.direction is not null
    group by nodes.area, contracts.start
)

select
    areas.area,
    hours.start,
    {% for name in ['import_mw', 'export_mw', 'backed_mw'] %}
        {% set traded_mw %}coalesce(traded.{{ name }}, 0){% endset %}
        {{ six_places(traded_mw) }} as {{ name }},
    {% endfor %}
    {{ six_places('coalesce(typical.mw, 0)') }} as demand_mw  -- an area may have no consumer
from (select distinct area from {{ source('inputs', 'nodes') }}) as areas
cross join {{ ref('season_hours') }} as hours
left join typical
    on
        areas.area = typical.area
        and hours.month = typical.month
        and hours.typical_day = typical.day_type
        and hours.hour = typical.hour
left join traded on areas.area = traded.area and hours.start = traded.start
