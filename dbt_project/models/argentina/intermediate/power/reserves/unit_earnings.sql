{% set later = in_force('ar-2002') %}
with items as (
    select
        * exclude (is_paid_hour),
        1 as times,
        false as is_forfeit
    from {{ ref('reserve_pay') }}
    union all by name
    select
        * replace (-quantity as quantity),
        true as is_forfeit
    from {{ ref('reserve_forfeits') }}
    union all by name
    select
        *,
        'called_base' as service,
        1 as adaptation_factor,
        1 as times,
        false as is_forfeit
    from {{ ref('called_base_pay') }}
    union all by name
    select
        unit,
        'top_up' as service,
        {{ six_places('amount') }} as quantity,
        1 as price,
        1 as adaptation_factor,
        1 as times,
        false as is_forfeit
    from {{ ref('spinning_top_ups') }}
    where amount > 0
)

select
    items.unit,
    items.start,
    items.service,
    items.requester,
    items.quantity,
    items.price,
    nullif(concat_ws(' ', if(items.is_forfeit, 'forfeit', null), nullif(items.detail, '')), '') as detail,
    {{ ratio('times') }} as factor_at_market,
    {{ ratio(scaled('times', 'adaptation_factor')) }} as factor,
    case
        when items.is_forfeit and items.service = 'reliability' then ['reliability_forfeit_factor']
        when items.is_forfeit and items.service = 'four_hour' then ['four_hour_forfeit_factor']
        when items.service = 'four_hour' then []
        when items.service in ('operating', 'ten_minute', 'cold') and {{ later }} then [items.service || '_price_share']
        else ['power_price']
    end as parameters,
    case
        when items.service = 'medium_term' then 'Res. 545/99 Anexo 37 §8.6'
        when items.service = 'top_up' then 'Res. 545/99 Anexo 37 §9.3'
        when items.service = 'contingent' then 'Res. 545/99 §3.5.3.2'
        when items.is_forfeit and not {{ later }} then 'Res. 545/99 Anexo 36 §5.3'
        when not {{ later }} then 'Res. 545/99 Anexo 36 ' || if(service = 'cold', '§6.5', '§6.4')
        when items.is_forfeit then 'Anexo 36 ' || if(service = 'reliability', '§5.2.2', '§5.1.1')
        when items.service = 'called_base' then 'Anexo 36 §6.3'
        else
            'Anexo 36 §6.3.'
            || (2 + list_position(['operating', 'ten_minute', 'cold', 'four_hour', 'reliability'], items.service))
    end as rule
from items
