with priced as (
    select
        demand.*,
        agents.kind = 'distributor' and {{ is_given('seasonal_prices') }} as is_seasonal,
        days.week_start
    from {{ ref('charged_demand') }} as demand
    left join {{ source('inputs', 'agents') }} as agents on demand.agent = agents.agent
    left join {{ ref('days') }} as days on demand.date = days.date
),

periods as (
    select
        priced.agent, priced.is_seasonal,
        if(priced.is_seasonal, priced.band, null) as band,
        if(priced.is_seasonal, null, priced.week_start) as week_start,
        coalesce(given.price, if(priced.is_seasonal, null, weeks.price)) as price,
        min(priced.date) as since,
        sum(priced.mwh) as mwh,
        {{ worst_quality('priced.quality') }} as quality
    from priced
    left join {{ ref('energy_weeks') }} as weeks on priced.week_start = weeks.week_start
    left join {{ source('inputs', 'additional_energy_prices') }} as given
        on
            given.kind = if(priced.is_seasonal, 'seasonal', 'weekly') and {{ within('priced.date', 'given') }}
            and priced.band = coalesce(given.band, priced.band)
    group by all
)

select
    {{ term(
        party='agent', detail="concat_ws(' ', band, since)", quantity='-mwh', price='price', quality='quality',
        rule="if(is_seasonal, 'Res. 545/99 §2.4.7.3.3', 'Res. 545/99 §2.4.7.3.2')",
        counterparty="'ADDITIONAL_ENERGY_ACCOUNT'"
    ) }}
from periods
