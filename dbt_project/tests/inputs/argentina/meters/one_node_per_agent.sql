with listed as (
    {{ channels_in_month() }}
),

channels as (
    select
        listed.*,
        parties.node as party_node
    from listed
    inner join {{ ref('parties') }} as parties on listed.party = parties.party
    where parties.unit is null and listed.valid_from < listed.valid_to
)

{{ problems(
    'channels', 'node <> party_node',
    "$${} channel {} is at {}, but Argentina's rules settle all the energy of {} at its own node, {}.$$",
    'meter, channel, node, party, party_node',
    "$$Leave the meter's node empty. To settle it at another node, list that supply point as an agent of its own.$$"
) }}
