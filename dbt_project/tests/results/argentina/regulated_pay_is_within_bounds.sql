{{ config(meta={'table': 'ledger'}) }}
{% set concept = in_words('concept', ['$$available_power$$', '$$generated_energy$$', '$$operated_energy$$']) %}
with hourly as (
    select
        party,
        sum(mwh) as mwh
    from {{ ref('energy') }}
    where {{ in_force('ar-2020') }}
    group by party, date_trunc('hour', start)
),

metered as (
    select
        party,
        sum(greatest(mwh, 0)) as generated_mwh
    from hourly
    group by party
),

units as (
    select
        units.unit,
        units.capacity_mw,
        metered.generated_mwh,
        case
            when list_has_any(units.flags, ['yacyreta', 'salto_grande']) then 'yacyreta|salto_grande'
            when units.technology in {{ thermal_technologies() }} then 'gas|fuel_oil|biofuel|coal'
            when units.technology in ('HI', 'HB') then 'hydro'
            else 'renewable'
        end as energy_prices,
        -- Pumping is paid as well as generation, and an hour out of merit is paid by capacity (Anexos II §6, III §4.3).
        units.technology <> 'HB'
        and units.unit not in (select spans.unit from {{ source('inputs', 'out_of_merit') }} as spans)
            as is_paid_as_metered
    from {{ source('inputs', 'units') }} as units
    inner join metered on units.unit = metered.party
    where not list_contains(units.flags, 'contracted')
),

paid as (
    select
        unit,
        concept,
        cast(sum(quantity) as double) as quantity,
        cast(sum(amount) as double) as amount
    from {{ ref('ledger') }}
    where counterparty is not null and concept in ('available_power', 'generated_energy', 'operated_energy')
    group by unit, concept
),

-- One row per unit and concept. `prices` is a pattern for the names of the prices that it may be paid at.
bounds as (
    select
        unit,
        'available_power' as concept,
        0 as least_quantity,
        capacity_mw as most_quantity,
        '^(base|guaranteed)_price_' as prices,
        0 as least_factor,
        greatest({{ optional_parameter('hydro_maintenance_factor') }}, 1)
        * greatest({{ optional_parameter('control_structures_factor') }}, 1) as most_factor
    from units
    where
        energy_prices <> 'renewable'
        and unit in (  -- a unit that was out all month has nothing to be paid for
            select available.unit from {{ ref('unit_availability') }} as available
            where available.available_mw > 0
        )
    union all
    select
        unit,
        'generated_energy' as concept,
        generated_mwh as least_quantity,
        generated_mwh as most_quantity,
        '^energy_price_(' || energy_prices || ')' as prices,
        if(energy_prices = 'renewable', {{ optional_parameter('pre_commercial_share') }}, 1) as least_factor,
        1 as most_factor
    from units
    where is_paid_as_metered and generated_mwh > 0
    union all
    select
        unit,
        'operated_energy' as concept,
        0 as least_quantity,
        capacity_mw * {{ hours_in_month() }} as most_quantity,
        '^operated_price_' as prices,
        1 as least_factor,
        1 as most_factor
    from units
    where is_paid_as_metered and generated_mwh > 0 and energy_prices not in ('renewable', 'yacyreta|salto_grande')
),

compared as (
    select
        bounds.unit,
        bounds.concept,
        bounds.least_quantity,
        bounds.most_quantity,
        paid.quantity,
        paid.amount,
        paid.quantity * bounds.least_factor * min(tariffs.price) as least_amount,
        paid.quantity * bounds.most_factor * max(tariffs.price) as most_amount
    from bounds
    left join paid on bounds.unit = paid.unit and bounds.concept = paid.concept
    left join {{ ref('tariffs') }} as tariffs on regexp_matches(tariffs.parameter, bounds.prices)
    group by
        bounds.unit, bounds.concept, bounds.least_quantity, bounds.most_quantity, bounds.least_factor,
        bounds.most_factor, paid.quantity, paid.amount
)

select
    case
        when quantity is null then format($${} has no line of {}.$$, unit, {{ concept }})
        when quantity not between least_quantity - 0.001 and most_quantity + 0.001
            then format(
                $${} is paid {} on a quantity of {}, which should be from {} to {}.$$,
                unit, {{ concept }}, {{ figure('quantity') }},
                {{ figure('least_quantity') }}, {{ figure('most_quantity') }}
            )
        -- The ledger rounds quantities to six places, which moves an amount by up to a millionth of its price.
        when amount not between least_amount * 0.9999 - 1 and most_amount * 1.0001 + 1
            then format(
                $${} is paid {:.2f} for {}, which should be from {:.2f} to {:.2f}.$$,
                unit, amount, {{ concept }}, least_amount, most_amount
            )
    end as message
from compared
where message is not null
