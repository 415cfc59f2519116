{% set price = setting('power_price') %}
with planned as (
    select
        week_start,
        sum(if(service = 'medium_term', mw, 0)) as medium_term_mw,
        sum(if(service = 'spinning', mw, 0)) as spinning_mw
    from {{ ref('season_assignments') }}
    group by week_start
),

backed as (
    select
        cast(start as date) as date,
        max(backed_mw) as mw
    from {{ ref('forecast_contracts') }}
    where direction = 'export'
    group by contract, cast(start as date)
),

exports as (
    select
        date,
        sum(mw) as mw
    from backed
    group by date
)

select
    quarters.quarter,
    quarters.is_indicative,
    count(*) as paid_hours,
    {{ six_places('sum(coalesce(planned.medium_term_mw, 0))') }} as medium_term_mwh,
    {{ times('sum(needs.ten_minute_mw)', price) }} as ten_minute_pay,
    {{ times("sum(if(hours.day_type = 'working', needs.cold_mw, 0))", price) }} as cold_pay,
    {{ times(not_below_zero(
        'sum(coalesce(planned.spinning_mw, 0) - needs.primary_mw - needs.secondary_mw - needs.operating_mw - needs.ten_minute_mw)'
    ), price) }} as top_up_pay,
    {{ exact(sum_of_products(not_below_zero('contingent.assigned_mw - coalesce(exports.mw, 0)'), 'contingent.price')) }}
        as contingent_pay
from {{ ref('season_quarters') }} as quarters
inner join {{ ref('season_hours') }} as hours on quarters.quarter = hours.quarter and hours.is_paid
inner join {{ ref('forecast_needs') }} as needs on hours.start = needs.start
inner join {{ source('solved', 'contingent_weeks') }} as contingent on hours.week_start = contingent.week_start
left join planned on hours.week_start = planned.week_start
left join exports on hours.date = exports.date
group by quarters.quarter, quarters.is_indicative
