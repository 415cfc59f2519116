{% set maximum = optional_parameter('secondary_maximum_share') %}
select
    offers.plant,
    qualified.date,
    offers.joint_control,
    bool_and(units.technology in ('HI', 'HB')) as is_hydro,
    {% set price_share %}least(min(offers.share), {{ maximum }}){% endset %}
    {{ six_places(price_share) }} as price_share,
    if(bool_or(units.ramp_mw_per_hour is null), null, sum(units.ramp_mw_per_hour)) as ramp_mw_per_hour,
    coalesce(bool_or(offers.accepts_reduction = 'yes'), false) as accepts_reduction
from {{ source('inputs', 'secondary_offers') }} as offers
inner join
    {{ ref('qualified_units') }} as qualified
    on offers.plant = qualified.plant and {{ within('qualified.date', 'offers') }}
inner join {{ source('inputs', 'units') }} as units on qualified.unit = units.unit
anti join
    {{ ref('reserve_bars') }} as bars
    on qualified.unit = bars.unit and qualified.date = bars.date and bars.service = 'secondary'
group by offers.plant, qualified.date, offers.joint_control
