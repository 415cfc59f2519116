with this_month as (
    select
        unit,
        month,
        available_mw,
        maintenance_factor,
        guaranteed_mw,
        base_price,
        guaranteed_price,
        use_multiplier,
        control
    from {{ ref('unit_power') }}
    where use_multiplier is not null
),

-- A month from the opening table that states no prices takes this month's.
earlier as (
    select
        due.unit,
        due.month,
        {{ required('records.available_mw', 'a month of the quarter') }} as available_mw,
        records.maintenance_factor,
        records.guaranteed_mw,
        coalesce(records.base_price, this_month.base_price) as base_price,
        coalesce(records.guaranteed_price, this_month.guaranteed_price) as guaranteed_price,
        coalesce(records.use_multiplier, this_month.use_multiplier) as use_multiplier,
        this_month.control
    from {{ ref('true_up_months') }} as due
    left join {{ ref('unit_records') }} as records on due.unit = records.unit and due.month = records.month
    left join this_month on due.unit = this_month.unit
    where records.unit is null or records.guaranteed_mw is not null
),

quarter as (
    select
        *,
        {{ scaled('maintenance_factor', 'day(last_day(month)) * 24') }} as counted_hours
    from (
        select earlier.* from earlier
        union all
        select this_month.* from this_month
        where this_month.unit in (select earlier.unit from earlier)
    ) as months
),

means as (
    select
        unit,
        {% set available_mwh %}sum({{ scaled('available_mw', 'counted_hours') }}){% endset %}
        {{ divide(available_mwh, 'sum(counted_hours)') }} as available_mw
    from quarter
    where counted_hours > 0
    group by unit
),

evaluations as (
    select
        *,
        'month' as evaluation,
        available_mw as judged_mw
    from this_month
    union all
    select
        quarter.unit,
        quarter.month,
        quarter.available_mw,
        quarter.maintenance_factor,
        quarter.guaranteed_mw,
        quarter.base_price,
        quarter.guaranteed_price,
        quarter.use_multiplier,
        quarter.control,
        unnest(['provisional', 'quarter']) as evaluation,
        unnest([quarter.available_mw, means.available_mw]) as judged_mw
    from quarter
    inner join means on quarter.unit = means.unit
)

select
    unit,
    month,
    evaluation,
    judged_mw as available_mw,
    maintenance_factor,
    guaranteed_mw,
    -- DRP/DIGO of §5.4 b, which is 1 within the tolerance of monthly control.
    case
        when judged_mw >= guaranteed_mw then 1
        when
            control = 'monthly'
            and guaranteed_mw - judged_mw <= {{ scaled('guaranteed_mw', parameter('monthly_control_tolerance')) }}
            then 1
        else {{ divide('judged_mw', 'guaranteed_mw') }}
    end as compliance,
    {{ six_places('base_price') }} as base_price,
    {{ six_places('guaranteed_price') }} as guaranteed_price,
    use_multiplier
from evaluations
