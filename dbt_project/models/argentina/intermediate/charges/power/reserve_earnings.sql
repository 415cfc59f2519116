with by_month as (
    select
        unit,
        agent,
        contract,
        is_short_term_only,
        {{ ratio(divide('sum(share)', row_count(ref('intervals')))) }} as share
    from {{ ref('reserve_holders') }}
    group by all
),

holders as (
    select * from {{ ref('reserve_holders') }}
    union all by name
    select * from by_month
),

bought as (
    select
        items.* replace (
            {{ exact(scaled('items.quantity', 'holders.share')) }} as quantity,
            concat_ws(' ', items.detail, holders.contract) as detail
        ),
        holders.agent,
        items.detail as item_detail
    from {{ ref('unit_earnings') }} as items
    inner join holders on items.unit = holders.unit and items.start is not distinct from holders.start
    where
        items.service = 'regulating' or items.service in {{ short_term_services() }} or not holders.is_short_term_only
),

sold as (
    select
        unit,
        start,
        service,
        item_detail,
        sum(quantity) as quantity
    from bought
    group by all
),

parts as (
    select
        items.* replace (items.quantity - coalesce(sold.quantity, 0) as quantity),
        units.agent
    from {{ ref('unit_earnings') }} as items
    inner join {{ source('inputs', 'units') }} as units on items.unit = units.unit
    left join sold
        on
            items.unit = sold.unit and items.service = sold.service and items.start is not distinct from sold.start
            and items.detail is not distinct from sold.item_detail
    union all by name
    select * exclude (item_detail) from bought
    union all by name
    select
        agent,
        unit,
        'surplus' as service,
        concat_ws(' ', week_start, contract) as detail,
        quantity,
        price,
        factor,
        ['power_price'] as parameters,
        'Res. 545/99 Anexo 39 §6.3' as rule
    from {{ ref('weekly_surplus') }}
    where unit is not null
)

select
    parts.agent,
    parts.unit,
    units.node,
    parts.start,
    parts.service,
    parts.requester,
    parts.quantity,
    parts.price,
    parts.factor,
    parts.parameters,
    parts.agent <> units.agent and agents.kind in ('distributor', 'large_user', 'self_generator') as is_credit,
    if(is_credit, concat_ws(' ', parts.service, parts.detail), parts.detail) as detail,
    if(is_credit, 'Res. 545/99 §2.5.2.4', parts.rule) as rule
from parts
inner join {{ source('inputs', 'units') }} as units on parts.unit = units.unit
inner join {{ source('inputs', 'agents') }} as agents on parts.agent = agents.agent
where parts.quantity <> 0
