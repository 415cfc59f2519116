with primary_rows as (
    select
        units.unit as party,
        'primary' as service,
        'spinning' as source,
        units.start,
        coalesce(assigned.mw, 0) as mw,
        {{ six_places(scaled('units.scheduled_mw', 'needs.obliged_share')) }} as obliged_mw,
        prices.price
    from {{ ref('unit_schedules') }} as units
    inner join {{ ref('primary_needs') }} as needs on units.zone = needs.zone and units.start = needs.start
    left join {{ ref('primary_prices') }} as prices on units.zone = prices.zone and units.start = prices.start
    left join {{ source('solved', 'assigned_reserves') }} as assigned
        on
            units.unit = assigned.party and units.start = assigned.start and assigned.service = 'primary'
            and assigned.to_area is null
    where units.scheduled_mw > 0
),

ratios as (
    select
        unit,
        date,
        max(peaking_ratio) as peaking_ratio
    from {{ ref('listed_offers') }}
    where service = 'reliability'
    group by unit, date
),

all_rows as (
    select * from primary_rows
    union all by name
    select assigned.* replace (coalesce(prices.price, assigned.price) as price)
    from {{ source('solved', 'assigned_reserves') }} as assigned
    left join {{ ref('primary_prices') }} as prices on assigned.to_area = prices.zone and assigned.start = prices.start
    where assigned.service <> 'primary' or assigned.to_area is not null
    union all by name
    select
        won.unit as party,
        won.service,
        'auction' as source,
        needs.start,
        won.price,
        if(
            won.service = 'reliability' and ratios.peaking_ratio is not null,
            {{ six_places(divide('won.mw', 'ratios.peaking_ratio')) }}, won.mw
        ) as mw
    from {{ source('solved', 'auctioned_reserves') }} as won
    inner join
        {{ ref('reserve_needs') }} as needs
        on won.service = needs.service and won.date = cast(needs.start as date)
    left join ratios on won.unit = ratios.unit and won.date = ratios.date
    union all by name
    select
        * exclude (unit),
        unit as party,
        'given' as source
    from {{ ref('given_reserves') }}
),

breaches as (
    select distinct
        units.unit,
        offences.service
    from {{ ref('known_unit_offences') }} as offences
    inner join {{ source('inputs', 'units') }} as units on offences.plant = units.plant
    where
        offences.date >= {{ month('month_start') }}
        and (offences.service = 'secondary' or (offences.service = 'primary' and offences.unit = units.unit))
)

select
    all_rows.party,
    all_rows.service,
    all_rows.start,
    all_rows.source,
    {{ six_places('all_rows.mw') }} as mw,
    {% set price %}
        case
            when all_rows.source = 'interruptible' then null
            when all_rows.price is not null then all_rows.price
            when all_rows.service = 'secondary' then {{ times('all_rows.price_share', 'market.price') }}
            when all_rows.service = 'reliability'
                then {{ times('paid.price', optional_parameter('reliability_forced_share')) }}
            when all_rows.service in {{ short_term_services() }} and {{ in_force('ar-2002') }}
                then {{ times(later_price_share('all_rows.service'), 'market.price') }}
            else paid.price
        end
    {% endset %}
    {{ six_places(price) }} as price,
    all_rows.obliged_mw,
    all_rows.offered_mw,
    all_rows.to_area,
    all_rows.requester,
    breaches.unit is not null as is_void,
    all_rows.file,
    all_rows.line
from all_rows
left join {{ ref('paid_intervals') }} as paid on all_rows.start = paid.start
left join {{ ref('prices_at_market') }} as market on all_rows.start = market.start
left join breaches on all_rows.party = breaches.unit and all_rows.service = breaches.service
