with counted as (
    select
        tiers.tier,
        count(peaks.start) as hours
    from (select unnest([1, 2]) as tier) as tiers
    left join {{ ref('peak_hours') }} as peaks on tiers.tier = peaks.tier
    group by tiers.tier
)

select
    {{ file_of('peak_hours') }} as file,
    null as line,
    if(
        {{ is_given('peak_hours') }},
        format(
            $$Tier {} has {} hours of this month, not {}.$$, tier, hours, {{ figure(parameter('peak_hours_per_tier')) }}
        ),
        $$The peak hours rank the whole market's thermal generation, and this workspace does not hold it.$$
    ) as cause,
    $$List the published peak hours (Anexo I §3).$$ as remedy
from counted
where
    exists (
        select 1 from {{ ref('regulated_units') }} as units
        where units.family in ('thermal', 'hydro')
    )
    and (
        hours <> {{ optional_parameter('peak_hours_per_tier') }}
        or not ({{ is_given('peak_hours') }} or exists (
            select 1 from {{ source('inputs', 'agents') }} as agents
            where agents.kind in ('distributor', 'large_user')
        ))
    )
