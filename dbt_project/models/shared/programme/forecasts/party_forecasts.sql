with undispatched as (
    select
        parties.*,
        nodes.area as region,
        parties.unit is not null or parties.kind in ('distributor', 'large_user') as is_needed
    from {{ ref('parties') }} as parties
    inner join {{ source('inputs', 'nodes') }} as nodes on parties.node = nodes.node
    where parties.unit is null or not {{ is_dispatchable('parties') }}
),

own as (
    select
        parties.party,
        parties.region,
        parties.is_needed,
        parties.unit is null and parties.is_needed as is_consumer,
        intervals.start,
        coalesce(-declared.mw, expected.mw, outlook.mw, profiles.mw) as forecast_mw,
        case
            when parties.kind = 'foreign' and parties.unit is null then coalesce(firm.mw, 0)
            when available.available_mw = 0 or forecast_mw > available.available_mw then available.available_mw
            else forecast_mw
        end as mw,
        case
            when parties.kind = 'foreign' and parties.unit is null then 'contracts'
            when coalesce(declared.mw, expected.mw, outlook.mw) is not null then 'declared'
            when profiles.mw is not null then profiles.basis
            when available.available_mw = 0 then 'declared'
        end as basis
    from undispatched as parties
    cross join {{ ref('intervals') }} as intervals
    inner join {{ ref('hours') }} as hours on date_trunc('hour', intervals.start) = hours.start
    left join {{ source('inputs', 'agent_forecasts') }} as declared
        on parties.unit is null and parties.party = declared.agent and {{ holds_in('intervals', 'declared') }}
    left join {{ source('inputs', 'unit_forecasts') }} as expected
        on parties.unit = expected.unit and {{ holds_in('intervals', 'expected') }}
    left join {{ source('inputs', 'unit_outlook') }} as outlook
        on parties.unit = outlook.unit and {{ holds_in('intervals', 'outlook') }}
    left join {{ ref('forecast_profiles') }} as profiles
        on parties.party = profiles.party and hours.typical_day = profiles.typical_day and hours.hour = profiles.hour
    left join {{ ref('firm_border_power') }} as firm on parties.party = firm.party and intervals.start = firm.start
    left join {{ ref('unit_availability') }} as available
        on parties.unit = available.unit and intervals.start = available.start
    where {{ is_programme() }}
),

-- An area's forecast includes the losses, unless the dispatch works them out from the lines.
left_over as (
    select
        own.region,
        own.start,
        {% set with_losses %}if({{ has_network() }}, 1, 1 + coalesce(losses.share, 0)){% endset %}
        {{ divide('areas.mw', with_losses) }} + coalesce(sum(least(own.mw, 0)), 0) as mw,
        count(*) filter (where own.is_consumer and own.mw is null) as consumers
    from own
    cross join {{ ref('forecast_losses') }} as losses
    inner join {{ source('inputs', 'demand_forecast') }} as areas
        on own.region = areas.area and {{ within('own.start', 'areas') }}
    group by own.region, own.start, areas.mw, losses.share
    having consumers > 0
)

select
    own.party,
    own.start,
    {% set mw %}coalesce(own.mw, -{{ divide('greatest(left_over.mw, 0)', 'left_over.consumers') }}){% endset %}
    {{ energy_of(mw) }} as mwh,
    coalesce(own.basis, if(left_over.mw is null, null, 'area_share')) as basis
from own
left join left_over on own.is_consumer and own.region = left_over.region and own.start = left_over.start
where own.is_needed or own.mw is not null
