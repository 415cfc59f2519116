-- A programme does not yet know the dispatched units' output, so their available power stands in for it.
with generation as (
    select
        party,
        start,
        mwh
    from {{ ref('energy') }}
    union all
    select
        available.unit as party,
        available.start,
        {{ energy_of('available.available_mw') }} as mwh
    from {{ ref('unit_availability') }} as available
    inner join {{ source('inputs', 'units') }} as units on available.unit = units.unit
    where {{ is_programme() }} and {{ is_dispatchable('units') }}
),

regulated as (
    select
        energy.start,
        sum(energy.mwh) as all_mwh,
        sum(energy.mwh) filter (where qualified.maximum_share > 0) as qualified_mwh
    from generation as energy
    left join
        {{ ref('qualified_units') }} as qualified
        on energy.party = qualified.unit and qualified.date = cast(energy.start as date)
    where energy.mwh > 0 and {{ is_given('regulating_units') }}
    group by energy.start
)

select
    qualified.unit,
    intervals.start,
    least(
        qualified.maximum_share, {{ part('needs.share', 'regulated.all_mwh', 'regulated.qualified_mwh') }}
    ) as share,
    {{ six_places('null') }} as rated_mw
from {{ ref('qualified_units') }} as qualified
inner join {{ ref('intervals') }} as intervals on qualified.date = intervals.date
inner join
    {{ source('inputs', 'reserve_requirements') }} as needs
    on needs.service = 'primary' and {{ within('intervals.start', 'needs') }}
left join regulated on intervals.start = regulated.start
