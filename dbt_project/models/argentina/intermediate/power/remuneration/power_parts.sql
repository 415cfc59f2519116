with split as (
    select
        *,
        case
            when guaranteed_mw is null then 0
            when available_mw >= guaranteed_mw then guaranteed_mw
            when {{ scaled('guaranteed_price', 'compliance') }} > base_price then available_mw
            else 0
        end as firm_mw
    from {{ ref('power_evaluations') }}
)

select
    unit,
    month,
    evaluation,
    'guaranteed' as part,
    {{ scaled('firm_mw', 'maintenance_factor') }} as mw,
    guaranteed_price as price,
    {{ scaled('compliance', 'use_multiplier') }} as factor
from split
where firm_mw > 0
union all
select
    unit,
    month,
    evaluation,
    'base' as part,
    {{ scaled('(available_mw - firm_mw)', 'maintenance_factor') }} as mw,
    base_price as price,
    {{ exact('use_multiplier') }} as factor
from split
where available_mw > firm_mw
