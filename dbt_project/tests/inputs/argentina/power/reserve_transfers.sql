with transfers as (
    select
        transfers.*,
        days.date,
        giver.agent as buyer,
        taker.agent as seller,
        taker.capacity_mw,
        giver.technology as from_technology,
        taker.technology as to_technology,
        {{ sum_over('transfers.mw', 'transfers.unit, transfers.service, days.date') }} as given_up_mw
    from {{ source('inputs', 'reserve_transfers') }} as transfers
    inner join {{ ref('days') }} as days on {{ within('days.date', 'transfers') }}
    inner join {{ source('inputs', 'units') }} as giver on transfers.unit = giver.unit
    inner join {{ source('inputs', 'units') }} as taker on transfers.to_unit = taker.unit
),

sized as (
    select
        transfers.*,
        giver.medium_term_mw,
        transfers.capacity_mw - taker.maintenance_mw - taker.medium_term_mw - taker.spinning_mw - taker.contingent_mw
        - taker.received_mw as free_mw
    from transfers
    inner join {{ ref('unit_days') }} as giver on transfers.unit = giver.unit and transfers.date = giver.date
    inner join {{ ref('unit_days') }} as taker on transfers.to_unit = taker.unit and transfers.date = taker.date
)

{{ problems(
    'transfers',
    "buyer = seller or to_technology not in " ~ thermal_technologies() ~ ' or from_technology not in ' ~ thermal_technologies(),
    '$${} cannot pass a commitment to {}.$$', 'unit, to_unit',
    '$$Name thermal units of two generators (Anexo 39 §4).$$'
) }}
union all
{{ problems(
    'sized', 'free_mw < 0',
    '$${} has too little free capacity to take this over.$$', 'to_unit',
    '$$Its own reserves, its maintenance and all that it takes over must fit its capacity (Anexo 39 §4).$$'
) }}
union all
{{ problems(
    'sized', "service = 'medium_term' and given_up_mw > medium_term_mw",
    '$${} passes on more medium-term reserve than it was assigned.$$', 'unit',
    '$$Correct mw, or reserve_assignments.$$'
) }}
