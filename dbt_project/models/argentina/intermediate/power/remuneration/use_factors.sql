{% set low, high = parameter('use_factor_low'), parameter('use_factor_high') %}
with year as (
    select
        unit,
        count(*) as month_count,
        sum(operated_mwh) as operated_mwh,
        sum({{ scaled('available_mw', 'maintenance_factor') }}) as available_mw_months,
        sum(day(last_day(month)) * 24) as hours
    from {{ ref('unit_records') }}
    group by unit
),

factors as (
    select
        units.unit,
        coalesce(year.month_count, 0) as months_of_history,
        coalesce(year.available_mw_months > 0, false) as is_on_record,
        if(
            is_on_record,
            {{ divide('year.operated_mwh * year.month_count', scaled('year.available_mw_months', 'year.hours')) }},
            1
        ) as use_factor,
        if(
            units.is_small_engine,
            {{ parameter('lowest_use_multiplier_engine') }},
            {{ parameter('lowest_use_multiplier') }}
        )
            as lowest
    from {{ ref('regulated_units') }} as units
    left join year on units.unit = year.unit
    where units.family = 'thermal'
)

select
    unit,
    months_of_history,
    is_on_record,
    use_factor,
    {% set above_low %}(use_factor - {{ low }}){% endset %}
    {% set low_to_high %}{{ high }} - {{ low }}{% endset %}
    {% set multiplier %}
        case
            when use_factor >= {{ high }} then 1
            when use_factor < {{ low }} then lowest
            else lowest + {{ scaled(above_low, divide('1 - lowest', low_to_high)) }}
        end
    {% endset %}
    {{ ratio(multiplier) }} as use_multiplier
from factors
