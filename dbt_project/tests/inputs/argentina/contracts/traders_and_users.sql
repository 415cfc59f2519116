{{ config(meta={'damages': 'traded_shares'}) }}
with traded as (
    select
        listed.*,
        traders.kind as trader_kind,
        parties.agent as owner,
        parties.unit is not null or parties.kind = 'large_user' as is_tradable,
        {{ sum_over('listed.share', 'listed.party') }} as all_shares
    from {{ source('inputs', 'traded_shares') }} as listed
    left join {{ source('inputs', 'agents') }} as traders on listed.trader = traders.agent
    left join {{ ref('parties') }} as parties on listed.party = parties.party
    where {{ touches_month('listed') }}
),

users as (
    select
        users.*,
        distributors.kind as distributor_kind
    from {{ source('inputs', 'agents') }} as users
    left join {{ source('inputs', 'agents') }} as distributors on users.behind = distributors.agent
)

{{ problems(
    'traded', "trader_kind <> 'trader' or not is_tradable", '$${} cannot answer for {}.$$', 'trader, party',
    '$$Name a trader, and a unit or a large user.$$'
) }}
union all
{{ problems(
    'traded', 'trader = owner', '$${} already answers for {}, which is its own.$$', 'trader, party',
    '$$Remove this row: an agent keeps whatever share it does not give to a trader.$$'
) }}
union all
{{ problems(
    'traded', 'all_shares > 1', '$$More than all of {} is traded.$$', 'party',
    '$$Make its shares add up to 1 at most.$$'
) }}
union all
{{ problems(
    'users', "kind <> 'large_user' and coalesce(category, behind) is not null",
    '$${} has a category or lies behind another, but is not a large user.$$', 'agent',
    '$$Leave both empty, or correct its kind.$$'
) }}
union all
{{ problems(
    'users', "distributor_kind <> 'distributor'", '$${} lies behind {}, which is not a distributor.$$', 'agent, behind',
    '$$Name its distributor.$$'
) }}
