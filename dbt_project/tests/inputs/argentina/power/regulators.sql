with qualified as (
    {{ with_unit('regulating_units') }}
),

agreed as (
    select
        listed.*,
        agents.kind as seller_kind
    from ({{ with_unit('primary_agreements') }}) as listed
    inner join {{ source('inputs', 'agents') }} as agents on listed.seller = agents.agent
),

plants as (
    select
        offers.*,
        offers.plant in (
            select units.plant
            from {{ source('inputs', 'units') }} as units
            inner join qualified on units.unit = qualified.unit
        )
            as is_qualified,
        offers.plant in (
            select units.plant from {{ source('inputs', 'units') }} as units
            where units.technology in ('HI', 'HB'))
            as is_hydro
    from {{ source('inputs', 'secondary_offers') }} as offers
    where {{ touches_month('offers') }}
)

{{ problems(
    'qualified', "technology not in " ~ reserve_technologies(),
    '$${} is neither thermal nor hydro, so it does not regulate.$$', 'unit',
    '$$Remove it, or correct its technology in units.$$'
) }}
union all
{{ problems(
    'agreed', "seller = owner or seller_kind not in " ~ producers(),
    '$${} cannot answer for the regulation of {}.$$', 'seller, unit',
    '$$Name another generator (Anexo 23 §9.1.2).$$'
) }}
union all
{{ problems(
    'plants', 'not is_qualified',
    '$$No unit of {} is qualified for primary regulation.$$', 'plant',
    '$$List those that regulate in regulating_units (Anexo 23 §2.2).$$'
) }}
union all
{{ problems(
    'plants', "not is_hydro and (joint_control is not null or accepts_reduction = 'yes')",
    '$${} is not hydro, so it neither joins a group nor generates less to regulate.$$', 'plant',
    '$$Leave both columns empty (Anexo 23 §6.3).$$'
) }}
union all
{{ problems(
    source('inputs', 'availability_findings'), 'last_proven > valid_from',
    '$${} last proved its power after the finding.$$', 'unit',
    '$$Give a time before from, or none.$$'
) }}
union all
{{ problems(
    source('inputs', 'reserve_requirements'),
    "service = 'primary' and " ~ touches_month('given') ~ ' and not exists (from qualified) and not exists (from '
    ~ ref('given_reserves') ~ " where service = 'primary')",
    '$$No unit is qualified for {} regulation, so every generator would pay for its lack.$$', service_name('service'),
    '$$List those that regulate in regulating_units (Anexo 23 §2.2).$$'
) }}
