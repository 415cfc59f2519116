{% set first_day_of_week %}greatest(weekly.week_start, {{ first_day() }}){% endset %}
select distinct
    offers.unit,
    weekly.week_start,
    nodes.area,
    offers.mw,
    offers.price,
    weekly.available_mw as offerable_mw
from {{ source('inputs', 'reserve_offers') }} as offers
inner join {{ ref('weekly_units') }} as weekly
    on offers.unit = weekly.unit and {{ within(first_day_of_week, 'offers') }}
inner join {{ source('inputs', 'units') }} as units on offers.unit = units.unit
inner join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
where offers.service = 'contingent' and weekly.role = 'thermal' and offers.price <= {{ setting('power_price') }}
