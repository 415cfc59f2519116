with breached_last_year as (
    select distinct units.agent
    from {{ ref('known_unit_offences') }} as offences
    inner join {{ source('inputs', 'units') }} as units on offences.unit = units.unit
    where
        offences.service = 'contingent'
        and date_trunc('month', offences.date - 3) + interval 1 year = {{ calendar_month() }}
),

obliged as (
    select
        agreed.unit,
        sum({{ agreed_power('agreed', 'units') }}) as mw
    from {{ source('inputs', 'forced_agreements') }} as agreed
    inner join {{ source('inputs', 'units') }} as units on agreed.unit = units.unit
    where {{ touches_month('agreed') }}
    group by agreed.unit
),

offers as (
    select
        offers.unit,
        offers.service,
        days.date,
        offers.mw,
        offers.price,
        offers.peaking_ratio,
        offers.file,
        offers.line,
        nodes.area,
        nodes.adaptation_factor,
        units.technology,
        coalesce(offers.minutes, units.start_minutes) as minutes,
        coalesce(offers.used_hours, 0) as used_hours,
        case
            when offers.service = 'reliability' then least(units.capacity_mw, firm.mw)
            when offers.service = 'contingent' and breached_last_year.agent is not null
                then coalesce(recorded.available_mw, offers.last_year_mw)
            else units.capacity_mw
        end as top_mw,
        case
            when offers.service = 'reliability'
                then {{ times('days.power_price', optional_parameter('reliability_maximum_share')) }}
            when offers.service = 'four_hour' then {{ optional_parameter('four_hour_price_cap') }}
            when offers.service = 'contingent' or not {{ in_force('ar-2002') }} then days.power_price
        end as highest_price,
        case offers.service
            {% for service in ['operating', 'ten_minute', 'cold', 'four_hour'] %}
                when '{{ service }}' then {{ optional_parameter(service ~ '_minutes') }}
            {% endfor %}
        end as most_minutes,
        (
            select count(*) from {{ ref('known_unit_offences') }} as offences
            where offences.unit = offers.unit and offences.service = offers.service and offences.date < days.week_start
        ) as failures
    from {{ source('inputs', 'reserve_offers') }} as offers
    inner join {{ ref('power_days') }} as days on {{ within('days.date', 'offers') }}
    inner join {{ source('inputs', 'units') }} as units on offers.unit = units.unit
    inner join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
    left join breached_last_year on units.agent = breached_last_year.agent
    left join
        {{ source('inputs', 'earlier_reserve_weeks') }} as recorded
        on offers.unit = recorded.unit and recorded.week_start = days.week_start - 364
    left join
        {{ source('inputs', 'firm_energy') }} as firm
        on offers.unit = firm.unit and firm.month = {{ calendar_month() }}
)

select
    offers.*,
    case offers.service
        when 'contingent'
            then
                unit_days.maintenance_mw + unit_days.medium_term_mw + unit_days.spinning_mw + unit_days.received_mw
                + coalesce(obliged.mw, 0)
        when 'reliability' then unit_days.forced_reliability_mw
        else 0
    end + unit_days.exported_mw as taken_mw,
    {{ six_places(
        'if(offers.top_mw is null, null, if(unit_days.unit is null, 0, greatest(offers.top_mw - taken_mw, 0)))'
    ) }} as offerable_mw,
    case
        when offers.price > offers.highest_price then 'its price is above the highest allowed'
        when offers.minutes > offers.most_minutes then 'it is too slow'
        when
            offers.service in ('cold', 'four_hour', 'contingent')
            and offers.technology not in {{ thermal_technologies() }}
            then 'the unit is not thermal'
        when offers.service = 'four_hour' and offers.technology not in ('TV', 'TG', 'CC')
            then 'the unit is not a turbine or a combined cycle'
        when bars.unit is not null then 'the unit is excluded for its failures'
    end as rejection
from offers
left join obliged on offers.unit = obliged.unit
left join {{ ref('unit_days') }} as unit_days on offers.unit = unit_days.unit and offers.date = unit_days.date
left join
    {{ ref('reserve_bars') }} as bars
    on offers.unit = bars.unit and offers.service = bars.service and offers.date = bars.date
