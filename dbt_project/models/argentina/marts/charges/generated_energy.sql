with hourly as (
    select
        energy.agent,
        energy.unit,
        energy.start,
        energy.quality,
        energy.is_out_of_merit,
        if(energy.is_pumping, 'pumping', fuels.fuel) as detail,
        -- Shares that were rounded are stretched to add up to one.
        if(
            fuels.share <> fuels.all_shares,
            {{ divide(scaled('energy.paid_mwh', 'fuels.share * 1000000'), 'fuels.all_shares * 1000000') }},
            energy.paid_mwh
        ) as mwh,
        units.family = 'renewable' and list_contains(units.flags, 'pre_commercial') as is_pre_commercial,
        case units.family
            when 'thermal' then fuels.parameter
            when
                'binational'
                then 'energy_price_' || if(list_contains(units.flags, 'yacyreta'), 'yacyreta', 'salto_grande')
            else 'energy_price_' || units.family
        end as parameter,
        case units.family
            when 'thermal' then 'II §6.1'
            when 'hydro' then if(energy.is_pumping, 'III §4.3', 'III §4.1')
            when 'renewable' then 'III §5.2'
            else 'IV §3.2'
        end as article
    from {{ ref('regulated_energy') }} as energy
    left join {{ ref('regulated_units') }} as units on energy.unit = units.unit
    left join {{ ref('burned_fuels') }} as fuels on energy.unit = fuels.unit and energy.start = fuels.start
    where fuels.share is distinct from 0
)

{% set factor %}if(hourly.is_pre_commercial, {{ parameter('pre_commercial_share') }}, 1){% endset %}
{% set parameter_names %}
    hourly.parameter,
    if(hourly.is_pre_commercial, 'pre_commercial_share', null),
    if(hourly.is_out_of_merit, 'out_of_merit_share', null)
{% endset %}
select
    {{ term(
        party='hourly.agent', unit='hourly.unit', start='hourly.start', detail='hourly.detail', quantity='hourly.mwh',
        price='tariffs.price', factor=factor, quality='hourly.quality', parameters=priced_by(parameter_names),
        rule="'Res. 31/2020 Anexo ' || hourly.article"
    ) }}
from hourly
left join {{ ref('tariffs') }} as tariffs on hourly.parameter = tariffs.parameter
