with export_backing as (
    select sum(amount) as amount from {{ ref('export_backing_costs') }}
),

areas_with_consumers as (
    select distinct charged_area from {{ ref('power_purchases') }}
    where kind = 'services'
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
    from {{ ref('reserve_costs') }}
    union all
    -- What backs exports is moved from the consumers' price of contingent reserve to the exporters' price.
    select
        unnest(['contingent', 'export_contingent']) as kind,
        'backed_exports' as item,
        unnest([-amount, amount]) as amount
    from export_backing
    union all
    select
        'services' as kind,
        item,
        amount
    from {{ ref('service_costs') }}
    union all by name
    -- The balance of an area with no consumers gets no area here, so that all consumers bear it.
    select
        'services' as kind,
        'primary' as item,
        balances.amount,
        areas.charged_area as area
    from {{ ref('primary_regulation_balances') }} as balances
    left join areas_with_consumers as areas on balances.charged_area = areas.charged_area
)

select
    items.kind,
    items.item,
    items.area,
    {{ exact('sum(items.amount)') }} as amount
from items
where items.amount <> 0 and {{ has_power_charges() }}
group by items.kind, items.item, items.area
