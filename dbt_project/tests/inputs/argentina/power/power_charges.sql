with given as (
    select listed.* from {{ source('inputs', 'power_prices') }} as listed
    where {{ touches_month('listed') }}
),

buyers as (
    select distinct
        nodes.area,
        nodes.region,
        agents.kind = 'distributor' and {{ has_seasonal_power_prices() }} as is_seasonal
    from {{ source('inputs', 'agents') }} as agents
    inner join {{ ref('node_areas') }} as nodes on agents.node = nodes.node
    where agents.kind in ('distributor', 'large_user', 'self_generator')
),

wanted as (
    select
        area,
        region,
        unnest(case
            when is_seasonal then ['seasonal_base', 'seasonal_reliability', 'seasonal_reserve', 'seasonal_services']
            when {{ has_published_prices() }}
                then list_concat(
                    ['ten_minute', 'cold', 'contingent', 'services'],
                    if({{ in_force('ar-2002') }}, ['four_hour', 'reliability'], [])
                )
        end) as kind
    from buyers
    union all by name
    select 'dispatched_power' as kind
    where {{ has_published_prices() }}
    union all by name
    select
        unnest(list_concat(
            ['ten_minute', 'cold', 'export_contingent'], if({{ in_force('ar-2002') }}, ['four_hour', 'reliability'], [])
        )) as kind
    from {{ ref('firm_trade') }}
    where direction = 'export' and backed_mw > 0 and {{ has_published_prices() }}
),

lacking as (
    select
        {{ file_of('power_prices') }} as file,
        null as line,
        string_agg(distinct wanted.kind, ', ' order by wanted.kind) as kinds
    from wanted
    anti join given on wanted.kind = given.kind and (given.area is null or given.area in (wanted.area, wanted.region))
),

clauses as (
    select
        buyer,
        file,
        line,
        {{ sum_over('reserve_part', 'buyer, date') }} as reserve_share,
        {{ sum_over('services_part', 'buyer, date') }} as services_share
    from (
        select
            buyer,
            contract,
            cast(start as date) as date,
            min(file) as file,
            min(line) as line,
            max(seller_takes_reserve) as reserve_part,
            max(seller_takes_services) as services_part
        from {{ ref('contract_intervals') }}
        where coalesce(seller_takes_reserve, seller_takes_services) is not null
        group by all
    )
),

defaults as (
    select
        offences.*,
        {{ has_power_charges() }} and case offences.kind
            when 'one_hour' then users.four_hour_mw
            when 'twenty_minutes' then users.cold_mw
            when 'ten_minutes' then users.ten_minute_mw
        end > 0 as is_priced
    from {{ source('inputs', 'offences') }} as offences
    left join
        {{ ref('interruptible_days') }} as users
        on offences.agent = users.agent and {{ is_this_month('users.date') }}
    where offences.kind <> 'flexible_demand' and {{ is_this_month("date_trunc('month', offences.date)") }}
)

{{ problems(
    'lacking', 'kinds is not null',
    '$$The month lacks these prices of power: {}.$$', 'kinds',
    "$$Give all of the seasonal ones or none, and all of the month's or none, if only as 0.$$"
) }}
union all
{{ problems(
    'given', "area is not null and kind not like '%services'",
    '$$The {} price is the same in every area.$$', 'kind',
    '$$Leave area empty.$$'
) }}
union all
{{ problems(
    'given', 'area not in (select unnest([area, region]) from ' ~ ref('node_areas') ~ ')',
    '$${} is a node, and without lines only an area has a price of its own.$$', 'area',
    '$$Name its area.$$'
) }}
union all
{{ problems(
    'clauses', 'reserve_share > 1 or services_share > 1',
    '$$The sellers of {} take more than all of one of its charges.$$', 'buyer',
    '$$In contract_terms, make their parts add up to 1 at most.$$'
) }}
union all
{{ problems(
    source('inputs', 'interruptible_power'), 'greatest(twenty_minute_mw, ten_minute_mw) > mw',
    '$${} offers more as reserve than it can interrupt.$$', 'agent',
    '$$Keep both within mw (Anexo 36 §4.2).$$'
) }}
union all
{{ problems(
    'defaults', 'cost is null and is_priced is distinct from true',
    "$$The default of {} has no cost, and the month's charges do not give one.$$", 'agent',
    '$$Give the cost of the reserves that it was spared (Anexo 38 §2.6).$$'
) }}
