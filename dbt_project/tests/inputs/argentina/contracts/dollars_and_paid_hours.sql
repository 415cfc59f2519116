-- The rows that need a price in US dollars. All but day-ahead bids and supply to non-agents also need the paid hours.
with needs as (
    select
        contracts.file,
        contracts.line,
        true as is_by_paid_hour
    from {{ source('inputs', 'contracts') }} as contracts
    where
        {{ touches_month('contracts') }}
        and ({{ in_force('ar-2002') }} or exists (
            select 1 from {{ source('inputs', 'agents') }} as agents
            where agents.kind = 'foreign' and agents.agent in (contracts.seller, contracts.buyer)
        ))
    union all
    select
        file,
        line,
        true as is_by_paid_hour
    from {{ source('inputs', 'border_offers') }} as offers
    where direction = 'export' and {{ touches_month('offers') }}
    union all
    select
        file,
        line,
        true as is_by_paid_hour
    from {{ source('inputs', 'forced_agreements') }} as agreements
    where {{ touches_month('agreements') }}
    union all
    select
        file,
        line,
        true as is_by_paid_hour
    from {{ source('inputs', 'units') }}
    where technology = 'HB' and not {{ is_regulated('unit') }}
    {% for table in ['reserve_assignments', 'reserve_requirements'] %}
        union all
        select
            file,
            line,
            true as is_by_paid_hour
        from {{ source('inputs', table) }} as spans
        where {{ touches_month('spans') }}
    {% endfor %}
    union all
    select
        file,
        line,
        false as is_by_paid_hour
    from {{ source('inputs', 'day_ahead_bids') }} as bids
    where price is null and {{ touches_month('bids') }}
    union all
    select
        file,
        line,
        false as is_by_paid_hour
    from {{ source('inputs', 'non_agent_supply') }} as supply
    where source = 'stored_hydro' and {{ touches_month('supply') }}
)

select
    file,
    min(line) as line,
    $$This needs a price that is set in US dollars, and some day has no exchange rate.$$ as cause,
    $$Give exchange_rates for every day of the month.$$ as remedy
from needs
where
    exists (
        select 1 from {{ ref('daily_exchange_rates') }} as rates
        where rates.rate is null
    )
group by file
union all
select
    file,
    min(line) as line,
    $$This needs the paid hours, and there is no demand to derive them from.$$ as cause,
    $$Give the published ones in paid_hours.$$ as remedy
from needs
where
    is_by_paid_hour and not {{ is_given('paid_hours') }} and not {{ is_given('earlier_typical_demand') }}
    and not exists (
        select 1 from {{ source('inputs', 'agents') }} as agents
        where agents.kind in ('distributor', 'large_user')
    )
group by file
