with listed as (
    {{ channels_in_month() }}
),

channels as (
    select
        listed.*,
        parties.unit,
        parties.node as party_node
    from listed
    inner join {{ ref('parties') }} as parties on listed.party = parties.party
    where listed.valid_from < listed.valid_to
),

controls as (
    select
        control.*,
        coalesce(main.node, main.party_node) as main_node
    from channels as control
    inner join channels as main
        on
            control.backs_up = main.meter and control.direction = main.direction and control.party = main.party
            and {{ spans_overlap('control', 'main') }}
    where control.unit is null
)

{{ problems(
    'channels', 'unit is not null and node <> party_node',
    '$${} channel {} is at {}, but it measures the unit {}, which is settled at {}.$$',
    'meter, channel, node, unit, party_node',
    "$$Leave the meter's node empty, or correct the unit's node in units.$$"
) }}
union all
{{ problems(
    'controls', 'node <> main_node', '$$The control meter {} is at {}, but its main meter {} is at {}.$$',
    'meter, node, backs_up, main_node', "$$Leave the control meter's node empty, or give both meters the same node.$$"
) }}
