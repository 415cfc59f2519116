with sellers as (
    select
        sales.seller as agent,
        sales.mw,
        sales.mwh,
        allowances.mw as most_mw,
        {{ scaled('allowances.mean_mw', hours_in_month()) }} as most_mwh
    from {{ ref('seller_sales') }} as sales
    left join {{ ref('seller_allowances') }} as allowances on sales.seller = allowances.agent
)

select {{ requirement('power_sold', '§4.6.4.2', 'mw', 'at most', 'most_mw', 'MW') }}
from sellers
union all
select {{ requirement('energy_sold', '§4.6.4.3', 'mwh', 'at most', 'most_mwh', 'MWh') }}
from sellers
where mwh > 0
union all
select
    {{ requirement(
        'reserve_sold', '§4.6.4.2', 'mw', 'at most', 'if(may_sell, capacity_mw, 0)', 'MW', subject='unit'
    ) }}
from {{ ref('reserve_sales') }}
union all
select {{ requirement('reserve_contracts', '§4.5.1.2', 'contracts', 'at most', 1, 'count', subject='unit') }}
from {{ ref('reserve_sales') }}
where not {{ in_force('ar-2002') }}
