{{ config(meta={'not_for': ['programme', 'results']}) }}
with boundaries as (
    select
        min(flows.file) as file,
        min(flows.line) as line,
        flows.node,
        count(flows.peak_mw) = 0 and {{ is_given_now('peak_demand') }} as lacks_peak,
        count(distinct intervals.start) < (select count(whole.start) from {{ ref('intervals') }} as whole)
            as lacks_hours
    from {{ source('inputs', 'boundary_flows') }} as flows
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'flows') }}
    group by flows.node, least(flows.transmitter, flows.receiver), greatest(flows.transmitter, flows.receiver)
),

lone_grids as (
    select distinct
        {{ file_of('boundary_flows') }} as file,
        null as line,
        owners.transmitter
    from {{ ref('node_owners') }} as owners
    where
        (select count(distinct everyone.transmitter) from {{ ref('node_owners') }} as everyone) > 1
        and owners.transmitter not in (
            select unnest([flows.transmitter, flows.receiver]) from {{ source('inputs', 'boundary_flows') }} as flows
            where {{ touches_month('flows') }}
        )
),

tolls as (
    select
        listed.*,
        listed.segment is not null
        and count(*) over (partition by listed.segment, listed.payer, listed.party) > 1 as is_shared,
        if(
            listed.payer = 'generators',
            listed.party in (select units.unit from {{ source('inputs', 'units') }} as units),
            listed.party in (
                select agents.agent from {{ source('inputs', 'agents') }} as agents
                where agents.kind not in ('generator', 'transmitter')
            )
        ) as can_pay
    from {{ source('inputs', 'tolls') }} as listed
    where {{ touches_month('listed') }}
),

november as (
    select distinct
        null as file,
        null as line,
        not exists (select 1 from {{ source('inputs', 'earlier_toll_rates') }}) as lacks_rates
    from {{ source('inputs', 'earlier_capacity_lines') }}
    where concept = 'consumer_toll'
)

{{ problems(
    'boundaries', 'lacks_peak',
    '$$The boundary at {} has no flow at the peak.$$', 'node',
    '$$Give its peak_mw, even if it is 0.$$'
) }}
union all
{{ problems(
    'boundaries', 'lacks_hours',
    '$$The boundary at {} has hours with no flow.$$', 'node',
    '$$Cover the whole month, with 0 where nothing passes.$$'
) }}
union all
{{ problems(
    'tolls', 'is_shared and capacity_mw is null',
    '$$The segment {} has several owners, and this one has no capacity.$$', 'segment',
    '$$Give its capacity_mw (ROME art. 80).$$'
) }}
union all
{{ problems(
    'tolls', 'party is not null and not can_pay',
    '$${} does not pay this kind of toll.$$', 'party',
    '$$Name a unit for generators, or a consumer for consumers.$$'
) }}
union all
{{ problems(
    'november', 'lacks_rates',
    '$$The past year is settled again at the tolls of October, which are not on record.$$', none,
    '$$Issue October with its tolls, or use --chain (ROME art. 61).$$'
) }}
union all
{{ problems(
    'lone_grids', 'true',
    '$$The grid of {} has no boundary with another, so its tariff income cannot be told apart.$$', 'transmitter',
    '$$Give what passes in boundary_flows, even if it is 0 (ROME art. 80).$$'
) }}
