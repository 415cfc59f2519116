{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements', 'power_prices']}) }}
with earned as (
    select
        service,
        sum(amount) as amount
    from (
        select
            service,
            {{ scaled('sum(' ~ times('quantity', 'price') ~ ')', 'factor_at_market') }} as amount
        from {{ ref('unit_earnings') }}
        where requester is null
        group by service, factor_at_market
    )
    group by service
),

backed as (
    select
        date,
        sum(backed_mw) as mw
    from {{ ref('firm_exports') }}
    group by date
),

for_exports as (
    select
        sum({{ scaled('hourly.value', 'least(' ~ divide(energy_of('coalesce(backed.mw, 0)'), 'hourly.mwh') ~ ', 1)') }})
            as amount
    from (
        select
            start,
            sum(quantity) as mwh,
            sum({{ times('quantity', 'price') }}) as value
        from {{ ref('reserve_pay') }}
        where service = 'contingent'
        group by start
    ) as hourly
    left join backed on cast(hourly.start as date) = backed.date
),

regulated as (
    select
        zone,
        start,
        sum({{ times('assigned_mwh - obliged_mwh', 'price') }}) as amount
    from {{ ref('primary_pay') }}
    group by zone, start
),

by_area as (
    select
        zones.charged_area,
        regulated.amount,
        if(
            zones.is_market or {{ sum_over('zones.demand_mw', 'zones.zone, zones.start') }} = 0,
            cast(zones.area = zones.zone as integer),
            zones.demand_mw
        )
            as weight,
        zones.zone,
        zones.start
    from regulated
    inner join {{ ref('dispatch_zones') }} as zones on regulated.zone = zones.zone and regulated.start = zones.start
),

primary_balances as (
    select
        charged_area,
        sum(amount) as amount
    from (
        select
            charged_area,
            {{ scaled('amount', divide('weight', sum_over('weight', 'zone, start'))) }} as amount
        from by_area
    )
    group by charged_area
),

items as (
    select
        case
            when service in ('medium_term', 'called_base') then 'dispatched_power'
            when service = 'top_up' then 'ten_minute'
            when service in ('regulating', 'operating') then 'services'
            else service
        end as kind,
        service as item,
        amount
    from earned
    {% for kind, item, amount, rows in [
        ('contingent', 'backed_exports', '-amount', 'for_exports'),
        ('export_contingent', 'backed_exports', 'amount', 'for_exports'),
        ('services', 'secondary', 'amount', ref('secondary_regulation')),
        ('services', 'forced', 'if(restriction is null, amount, 0)', ref('forced_costs')),
        ('services', 'start', 'amount', ref('start_compensation')),
        ('services', 'fuel_overcost', 'amount', ref('fuel_overcost')),
        ('services', 'shedding_penalty', 'amount', ref('shedding_penalty')),
        ('services', 'unclaimed_surplus', '-left_over', '(select distinct week_start, left_over from ' ~ ref('weekly_surplus') ~ ')'),
    ] %}
        union all
        select
            '{{ kind }}' as kind,
            '{{ item }}' as item,
            {{ exact('sum(' ~ amount ~ ')') }} as amount
        from {{ rows }}
    {% endfor %}
    union all by name
    -- Everyone bears that of an area with no consumers.
    select
        'services' as kind,
        'primary' as item,
        primary_balances.amount,
        (
            select min(purchases.charged_area) from {{ ref('power_purchases') }} as purchases
            where purchases.kind = 'services' and purchases.charged_area = primary_balances.charged_area
        ) as area
    from primary_balances
)

select
    items.kind,
    items.item,
    items.area,
    {{ exact('sum(items.amount)') }} as amount
from items
where items.amount <> 0 and {{ has_power_charges() }}
group by items.kind, items.item, items.area
