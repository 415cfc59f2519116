{{ config(meta={'needs': ['contracts']}) }}
with firm as (
    select
        unit,
        max(mwh) filter (where {{ is_this_month('month') }}) as month_mwh,
        max(mw) filter (where {{ is_this_month('month') }}) as mw,
        {{ divide('sum(mwh)', "sum(date_diff('hour', month, month + interval 1 month))") }} as year_mw
    from {{ source('inputs', 'firm_energy') }}
    where date_diff('month', {{ month('month_start') }}, month) between 0 and 11
    group by unit
),

units as (
    select
        units.unit,
        units.agent,
        units.technology,
        units.capacity_mw,
        case
            when units.technology not in ('HI', 'HB') then units.capacity_mw
            when {{ in_force('ar-2002') }} then {{ divide('firm.month_mwh', hours_in_month()) }}
            else firm.year_mw
        end as mean_mw,
        firm.mw as firm_mw
    from {{ source('inputs', 'units') }} as units
    left join firm on units.unit = firm.unit
),

shares as (
    select
        traded.party as unit,
        traded.trader as agent,
        traded.share
    from {{ source('inputs', 'traded_shares') }} as traded
    where {{ touches_month('traded') }}
),

holdings as (
    select
        unit,
        agent,
        share
    from shares
    union all
    select
        units.unit,
        units.agent,
        1 - coalesce(sum(shares.share), 0) as share
    from units
    left join shares on units.unit = shares.unit
    group by units.unit, units.agent
),

capacity as (
    select
        holdings.agent,
        sum({{ times(
            'holdings.share',
            'if(units.firm_mw is not null and ' ~ in_force('ar-2002')
            ~ ', least(greatest(units.firm_mw, units.mean_mw), units.capacity_mw), units.capacity_mw)'
        ) }}) as mw,
        if(count(units.mean_mw) = count(*), sum({{ scaled('units.mean_mw', 'holdings.share') }}), null) as mean_mw,
        count(*) as unit_count
    from holdings
    inner join units on holdings.unit = units.unit
    group by holdings.agent
),

own_needs as (
    select
        demand.agent,
        {{ divide(times('sum(demand.expected_mwh)', parameter('self_generator_share')), hours_in_month()) }} as mw
    from {{ ref('agent_demand') }} as demand
    inner join
        {{ source('inputs', 'agents') }} as agents
        on demand.agent = agents.agent and agents.kind = 'self_generator'
    group by demand.agent
),

reserves as (
    select
        contracts.*,
        units.technology,
        units.capacity_mw,
        agents.kind as seller_kind
    from {{ ref('contract_intervals') }} as contracts
    inner join units on contracts.unit = units.unit
    inner join {{ source('inputs', 'agents') }} as agents on contracts.seller = agents.agent
    where contracts.kind = 'reserve'
),

-- The later text takes small users at their declared power, and only the first priority of a unit's reserve.
sales as (
    select
        curves.seller,
        curves.contract,
        curves.start,
        curves.mwh,
        coalesce(
            curves.firm_mw,
            if({{ in_force('ar-2002') }} and agents.category in ('gume', 'gupa'), known.declared_mw, null),
            {{ power('curves.mwh') }}
        ) as mw
    from {{ ref('expected_curves') }} as curves
    inner join {{ source('inputs', 'agents') }} as agents on curves.buyer = agents.agent
    left join {{ ref('declared_power') }} as known on curves.buyer = known.agent and known.stated_mw is not null
    where curves.direction is distinct from 'import'
    union all
    select
        seller,
        contract,
        start,
        0 as mwh,
        sum(value) as mw
    from reserves
    where priority = 1 or not {{ in_force('ar-2002') }}
    group by seller, contract, start
),

sold as (
    select
        seller,
        contract,
        mwh,
        {{ sum_over('mw', 'seller, start') }} as all_at_once_mw,
        if(row_number() over (partition by contract order by mw desc) = 1, mw, 0) as peak_mw
    from sales
),

sellers as (
    select
        sold.seller as agent,
        sum(sold.mwh) as mwh,
        if({{ in_force('ar-2002') }}, max(sold.all_at_once_mw), sum(sold.peak_mw)) as mw,
        coalesce(capacity.mw, 0) - coalesce(own_needs.mw, 0) as most_mw,
        if(capacity.unit_count is null, 0, capacity.mean_mw) as mean_mw
    from sold
    left join capacity on sold.seller = capacity.agent
    left join own_needs on sold.seller = own_needs.agent
    group by sold.seller, capacity.mw, capacity.mean_mw, capacity.unit_count, own_needs.mw
),

reserve_levels as (
    select
        seller,
        unit,
        start,
        priority,
        sum(value) as mw,
        sum(count(*)) over (partition by unit, start) as contracts
    from reserves
    group by seller, unit, start, priority
),

reserve_units as (
    select
        reserves.seller as agent,
        reserves.unit,
        reserves.capacity_mw,
        max(levels.mw) as mw,
        max(levels.contracts) as contracts,
        if(
            {{ in_force('ar-2002') }},
            reserves.seller_kind in {{ producers() }},
            reserves.seller_kind = 'generator' and reserves.technology in {{ thermal_technologies() }}
        ) as may_sell
    from reserves
    inner join reserve_levels as levels on reserves.unit = levels.unit and reserves.start = levels.start
    group by reserves.seller, reserves.unit, reserves.capacity_mw, reserves.seller_kind, reserves.technology
)

select
    {{ requirement(
        'power_sold', '§4.6.4.2', 'mw', 'at most', 'most_mw', 'MW'
    ) }}
from sellers
union all
select
    {{ requirement(
        'energy_sold', '§4.6.4.3', 'mwh', 'at most', scaled('mean_mw', hours_in_month()), 'MWh'
    ) }}
from sellers
where mwh > 0
union all
select
    {{ requirement(
        'reserve_sold', '§4.6.4.2', 'mw', 'at most', 'if(may_sell, capacity_mw, 0)', 'MW', subject='unit'
    ) }}
from reserve_units
union all
select
    {{ requirement(
        'reserve_contracts', '§4.5.1.2', 'contracts', 'at most', 1, 'count', subject='unit'
    ) }}
from reserve_units
where not {{ in_force('ar-2002') }}
