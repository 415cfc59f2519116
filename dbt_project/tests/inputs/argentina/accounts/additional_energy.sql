{{ config(meta={'not_for': ['programme', 'results']}) }}
with prices as (
    select
        given.kind,
        intervals.start
    from {{ source('inputs', 'additional_energy_prices') }} as given
    inner join {{ ref('intervals') }} as intervals on {{ holds_in('intervals', 'given') }}
),

needed as (
    select distinct if(agents.kind = 'distributor' and {{ is_given('seasonal_prices') }}, 'seasonal', 'weekly') as kind
    from {{ source('inputs', 'agents') }} as agents
    where
        (agents.kind in {{ consumers() }} or agents.kind = 'foreign')
        and ({{ is_given('transport_income') }} or {{ is_given('additional_energy_prices') }})
)

select
    {{ file_of('additional_energy_prices') }} as file,
    null as line,
    format(
        if(
            needed.kind = 'seasonal',
            $$There is no seasonal price of additional energy from {}.$$,
            $$There is no weekly price of additional energy from {}.$$
        ),
        {{ stamp('min(intervals.start)') }}
    ) as cause,
    if(
        needed.kind = 'seasonal',
        $$Give PERDEST for every band (§2.4.7.3).$$,
        $$Give VALSEME for every day, or transport_income (§2.4.7.3).$$
    ) as remedy
from needed
cross join {{ ref('intervals') }} as intervals
anti join prices on needed.kind = prices.kind and intervals.start = prices.start
where needed.kind = 'seasonal' or not {{ is_given('transport_income') }}
group by needed.kind
union all
select
    {{ file_of('transport_income') }} as file,
    null as line,
    format($$The income of transport is not known for {} days, from {}.$$, count(*), min(days.date)) as cause,
    $$Give it for every day of the month, if only as 0 (§2.4.7.1).$$ as remedy
from {{ ref('days') }} as days
anti join {{ source('inputs', 'transport_income') }} as income on {{ within('days.date', 'income') }}
where {{ is_given('transport_income') }}
having count(*) > 0
