with shapes as (
    select
        agent as party,
        day_type as typical_day,
        hour,
        -mw as mw,
        'demand_shapes' as basis,
        if(month is null, 3, 1) as preference
    from {{ source('inputs', 'demand_shapes') }}
    where month is null or month(month) = month({{ month('month_start') }})
    union all
    select
        party,
        typical_day,
        hour,
        mw,
        'recent_month' as basis,
        2 as preference
    from {{ source('inputs', 'recent_profiles') }}
    union all
    select
        agent as party,
        day_type as typical_day,
        hour,
        -mw as mw,
        'season' as basis,
        4 as preference
    from {{ source('inputs', 'programmed_demand') }}
),

levels as (
    select
        party,
        {{ mean('mw') }} as mw,
        preference
    from shapes
    where basis <> 'demand_shapes'  -- those shapes may be at any scale
    group by party, preference
    union all
    select
        agent as party,
        {{ divide('-mwh', '24 * day(last_day(month))') }} as mw,
        0 as preference
    from {{ source('inputs', 'demand_outlook') }}
    where month = {{ calendar_month() }}
),

chosen as (
    select
        party,
        arg_min(mw, preference) as mean_mw
    from levels
    group by party
),

preferred as (
    select * from shapes
    qualify preference = min(preference) over (partition by party)
),

own_levels as (
    select
        party,
        {{ mean('mw') }} as mean_mw
    from preferred
    group by party
)

select
    preferred.party,
    preferred.typical_day,
    preferred.hour,
    {{ part('preferred.mw', 'chosen.mean_mw', six_places('own_levels.mean_mw')) }} as mw,
    preferred.basis
from preferred
inner join chosen on preferred.party = chosen.party
inner join own_levels on preferred.party = own_levels.party
where {{ is_programme() }}
