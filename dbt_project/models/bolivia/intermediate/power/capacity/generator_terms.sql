with units as (
    select
        *,
        {{ scaled('(1 - scheduled_share)', '(1 - discount_share)') }} as kept_share
    from {{ ref('unit_capacity') }}
),

discounted as (
    select
        *,
        if(
            is_thermal or {{ parameter_in('units.month', 'discounts_include_hydro') }} = 1,
            {{ scaled(scaled('firm_mw', 'price'), '(1 - kept_share)') }},
            0
        )
            as discount
    from units
),

bonuses as (
    select
        *,
        least(
            {{ shared_by(sum_over('discount', 'is_final'), sum_over('peak_mw', 'is_final')) }},
            if(is_final, price, basic_price)
        ) as bonus_price
    from discounted
)

select
{{ capacity_term(
    'firm_capacity_pay', 'agent', 'firm_mw', 'bonuses.price', unit='unit', node='node', factor='kept_share'
) }}
from bonuses
where bonuses.firm_mw > 0
union all
select
{{ capacity_term(
    'cold_reserve_pay', 'agent', 'cold_mw', 'cold_price', unit='unit', node='node', factor='kept_share'
) }}
from bonuses
where cold_mw > 0 and cold_price is not null
union all
select
    {{ capacity_term('generated_peak_pay', 'agent', 'peak_mw', 'bonus_price', unit='unit', node='node') }}
from bonuses
where peak_mw > 0 and bonus_price > 0
