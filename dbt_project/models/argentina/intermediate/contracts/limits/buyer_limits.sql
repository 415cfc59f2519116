{{ config(meta={'needs': ['contracts']}) }}
with by_interval as (
    select
        buyer,
        start,
        sum(mwh) as mwh,
        sum(if(kind = 'share', value, 0)) as shares,
        count(*) filter (where kind = 'remainder') as remainders
    from {{ ref('expected_curves') }}
    group by buyer, start
),

contracted as (
    select
        buyer,
        sum(mwh) as mwh,
        {{ power('max(mwh)') }} as peak_mw,
        max(shares) as shares,
        max(remainders) as remainders
    from by_interval
    group by buyer
),

demand as (
    select
        agent,
        sum(expected_mwh) as mwh
    from {{ ref('agent_demand') }}
    group by agent
),

reserves as (
    select
        buyer,
        start,
        sum(value) as mw
    from {{ ref('contract_intervals') }}
    where kind = 'reserve'
    group by buyer, start
),

sales as (
    select
        seller,
        start,
        mwh
    from {{ ref('expected_curves') }}
    union all
    select
        seller,
        start,
        contracted_mwh as mwh
    from {{ ref('reserve_deliveries') }}
    where {{ in_force('ar-2002') }}
),

sold as (
    select
        seller,
        start,
        {{ power('sum(mwh)') }} as mw
    from sales
    group by seller, start
),

buyers as (
    select
        agents.agent,
        agents.kind,
        agents.category,
        demand.mwh as demand_mwh,
        known.declared_mw,
        coalesce(contracted.mwh, 0) as mwh,
        contracted.peak_mw,
        contracted.shares,
        contracted.remainders,
        (
            select max(reserves.mw) from reserves
            where reserves.buyer = agents.agent
        ) as reserve_mw,
        (
            select coalesce(max(sold.mw), 0) from sold
            where sold.seller = agents.agent
        ) as sold_mw,
        case
            when agents.kind <> 'self_generator' then 1
            when agents.agent in (select sold.seller from sold) then 0
            else {{ parameter('self_generator_share') }}
        end as open_share
    from {{ source('inputs', 'agents') }} as agents
    left join contracted on agents.agent = contracted.buyer
    left join demand on agents.agent = demand.agent
    left join {{ ref('declared_power') }} as known on agents.agent = known.agent and known.stated_mw is not null
    where agents.kind <> 'foreign' and {{ is_given('contracts') }}
),

distributors as (
    select contracts.* from {{ source('inputs', 'contracts') }} as contracts
    inner join
        {{ source('inputs', 'agents') }} as agents
        on contracts.buyer = agents.agent and agents.kind = 'distributor'
    where contracts.contract in (select held.contract from {{ ref('contract_intervals') }} as held)
),

-- A month's own table may hold only that month of a contract, unless its dates reach outside the month.
durations as (
    select
        buyer as agent,
        contract,
        date_diff('month', min(valid_from), max(valid_to)) as months
    from distributors
    group by buyer, contract
    having
        not bool_or({{ is_in_month_folder('file') }})
        or min(valid_from) < {{ month('month_start') }} or max(valid_to) > {{ month('month_end') }}
),

fixed as (
    select distinct
        buyer,
        contract
    from distributors
    where kind = 'fixed'
),

means as (
    select
        fixed.buyer,
        fixed.contract,
        intervals.band,
        intervals.day_type,
        {{ mean('coalesce(curves.value, 0)') }} as mw
    from fixed
    cross join {{ ref('intervals') }} as intervals
    left join
        {{ ref('expected_curves') }} as curves
        on fixed.contract = curves.contract and intervals.start = curves.start
    group by fixed.buyer, fixed.contract, intervals.band, intervals.day_type
),

shapes as (
    select
        buyer as agent,
        contract,
        band,
        max(mw) filter (where day_type = 'working') as working_mw,
        max(mw) filter (where day_type <> 'working') as other_mw
    from means
    group by buyer, contract, band
    qualify row_number() over (partition by contract order by working_mw - other_mw, band) = 1
)

select
    {{ requirement(
        'cover', '§4.4.1', 'mwh', 'at least',
        times('demand_mwh', "if(category in ('gume', 'gupa'), 1, " ~ parameter('guma_cover_share') ~ ')'), 'MWh'
    ) }}
from buyers
where kind in ('large_user', 'trader') and demand_mwh > 0
union all
select
    {{ requirement(
        'contracted_energy', '§4.6.2', 'mwh', 'at most', times('demand_mwh', 'open_share'), 'MWh'
    ) }}
from buyers
where peak_mw is not null and kind <> 'trader'
union all
select
    {{ requirement(
        'contracted_peak', '§4.6.2', 'peak_mw', 'at most', times('declared_mw', 'open_share'), 'MW'
    ) }}
from buyers
where peak_mw is not null
union all
select
    {{ requirement(
        'contracted_shares', '§4.6.2', 'shares', 'at most', 1, 'share'
    ) }}
from buyers
where shares > 0
union all
select
    {{ requirement(
        'remainder_contracts', '§4.6.2', 'remainders', 'at most', 1, 'count'
    ) }}
from buyers
where remainders > 0
union all
select
    {{ requirement(
        'reserve_bought', '§4.6.2, §4.6.3', 'reserve_mw', 'at most',
        'if(kind in ' ~ producers() ~ ', sold_mw, declared_mw)', 'MW'
    ) }}
from buyers
where reserve_mw is not null
union all
select
    {{ requirement(
        'contract_length', '§4.5.2.3', 'months', 'at least', parameter('distributor_contract_months'), 'months',
        subject='contract'
    ) }}
from durations
union all
select
    {{ requirement(
        'working_day_curve', '§4.5.2.2', 'working_mw', 'at least', 'other_mw', 'MW',
        subject="concat_ws(' ', contract, band)"
    ) }}
from shapes
