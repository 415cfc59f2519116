with waived as (
    select
        start,
        sum(waived_mwh) as mwh
    from {{ ref('border_programme') }}
    where direction = 'export'
    group by start
),

short as (
    select
        coalesce(cuts.area, '') as area,
        intervals.start,
        {{ energy_of('cuts.mw') }} as given_mwh,
        waived.mwh as waived_mwh
    from {{ source('inputs', 'supply_cuts') }} as cuts
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'cuts') }}
    left join waived on intervals.start = waived.start
    where cuts.cause = 'generation'
),

relieved as (
    select
        area,
        start,
        given_mwh - {{ rationed('given_mwh', 'coalesce(waived_mwh, 0)', 'start', 'area') }} as mwh
    from short
)

select
    agents.agent,
    relieved.start,
    relieved.area,
    {{ six_places('relieved.mwh') }} as mwh
from {{ source('inputs', 'agents') }} as agents
inner join {{ source('inputs', 'nodes') }} as nodes on agents.node = nodes.node
inner join relieved on relieved.area in (nodes.area, '')
qualify row_number() over (partition by agents.agent, relieved.start order by relieved.area desc) = 1
