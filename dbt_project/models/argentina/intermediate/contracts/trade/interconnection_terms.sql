with asked as (
    select
        holders.node,
        sum(holders.initial_mw) as mw
    from {{ source('inputs', 'firm_transport') }} as holders
    where {{ touches_month('holders') }}
    group by holders.node
),

used as (
    select
        lines.*,
        coalesce(
            lines.contract_use,
            {{ part(
                parameter('default_contract_use'), 'least(coalesce(asked.mw, 0), lines.capacity_mw)',
                'lines.capacity_mw'
            ) }}
        ) as use_by_contracts,
        date_diff(
            'hour', date_trunc('year', months.month_start), date_trunc('year', months.month_start) + interval 1 year
        )
            as hours_in_year
    from {{ source('inputs', 'interconnections') }} as lines
    cross join {{ source('inputs', 'month') }} as months
    left join asked on lines.node = asked.node
    where {{ touches_month('lines') }}
),

utilised as (
    select
        *,
        {% set utilisation %}
            if(period = 'operation', 1, greatest(
                {{ parameter('least_utilisation') }},
                actual_use,
                use_by_contracts + {{ times('1 - use_by_contracts', parameter('free_capacity_use')) }}
            ))
        {% endset %}
        {{ six_places(utilisation) }} as utilisation
    from used
)

select
    node,
    transmitter,
    period,
    capacity_mw,
    {% set monthly_canon %}{{ divide('yearly_canon', 12) }} + coalesce(quality_bonus, 0){% endset %}
    {{ cents(monthly_canon) }} as canon,
    utilisation,
    coalesce(
        toll, {{ six_places(divide('yearly_canon', times('capacity_mw * hours_in_year', 'utilisation'))) }}
    ) as toll,
    file,
    line
from utilised
