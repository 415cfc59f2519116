with blocks as (
    select
        concat_ws(' ', 'flexible', offers.agent, row_number() over rising) as unit,
        offers.agent,
        intervals.start,
        offers.price,
        lag(offers.mw) over rising as from_mw,
        offers.mw as down_to_mw,
        offers.file,
        offers.line
    from {{ source('inputs', 'flexible_demand') }} as offers
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'offers') }}
    where
        {{ parameter('demand_side_markets') }} = 1 and not exists (
            select 1 from {{ ref('known_offences') }} as offences
            where
                offences.agent = offers.agent and offences.kind = 'flexible_demand'
                and intervals.date > offences.date and intervals.date <= offences.barred_through
        )
    window rising as (partition by offers.agent, intervals.start order by offers.price)
)

select * from blocks
qualify count(*) filter (where down_to_mw > from_mw) over (partition by agent, start) = 0
