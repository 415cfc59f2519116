{{ config(meta={'damages': 'forced_generation'}) }}
with forced as (
    select
        listed.*,
        units.capacity_mw,
        units.minimum_mw,
        listed.restriction in (
            select asked.restriction from {{ source('inputs', 'restrictions') }} as asked
            where {{ touches_month('asked') }}
        ) as is_asked
    from {{ source('inputs', 'forced_generation') }} as listed
    inner join {{ source('inputs', 'units') }} as units on listed.unit = units.unit
    where {{ touches_month('listed') }}
),

charges as (
    select
        agent,
        count(*) filter (where charge = 'complementary') as count
    from {{ source('inputs', 'given_charges') }}
    where {{ is_this_month('month') }}
    group by agent
),

requests as (
    select
        listed.*,
        min(listed.kind) over same <> max(listed.kind) over same as has_two_kinds,
        count(*) over same as agents,
        count(listed.share) over same as shares,
        sum(listed.share) over same as all_shares,
        bool_or(agents.kind = 'transmitter') over same as has_transmitter,
        coalesce(charges.count, 0) as charges
    from {{ source('inputs', 'restrictions') }} as listed
    inner join {{ source('inputs', 'agents') }} as agents on listed.agent = agents.agent
    left join charges on listed.agent = charges.agent
    where {{ touches_month('listed') }}
    window same as (partition by listed.restriction)
),

agreements as (
    select listed.* from {{ source('inputs', 'forced_agreements') }} as listed
    where {{ touches_month('listed') }}
),

starts as (
    select
        listed.*,
        units.technology,
        agreements.unit is not null as is_agreed
    from {{ source('inputs', 'ordered_starts') }} as listed
    inner join {{ source('inputs', 'units') }} as units on listed.unit = units.unit
    left join agreements on listed.restriction = agreements.restriction and listed.unit = agreements.unit
    where {{ touches_month('listed') }}
)

{{ problems(
    'forced', 'mw > capacity_mw', '$${} must give {} MW, above its capacity.$$', 'unit, ' ~ figure('mw'),
    '$$Correct mw here, or capacity_mw in units.$$'
) }}
union all
{{ problems(
    'forced', "greatest(mw, minimum_mw) = 0 and coalesce(cause, 'regulation') = 'regulation'",
    '$${} must run, but has no minimum to run at.$$', 'unit', '$$Give mw here, or minimum_mw in units.$$'
) }}
union all
{{ problems(
    'forced', 'restriction is not null and cause is not null', '$${} has both a restriction and a cause.$$', 'unit',
    '$$Keep one of them.$$'
) }}
union all
{{ problems(
    'forced', 'restriction is not null and not is_asked', '$$Nobody asks for {} in this month.$$', 'restriction',
    '$$Extend its span in restrictions.$$'
) }}
union all
{{ problems(
    'agreements', 'restriction not in (select restriction from requests)', '$$Nobody asks for {} in this month.$$',
    'restriction', '$$Extend its span in restrictions.$$'
) }}
union all
{{ problems(
    'requests', 'has_two_kinds', '$${} has two kinds.$$', 'restriction', '$$Give each restriction a code of its own.$$'
) }}
union all
{{ problems(
    'requests', 'shares > 0 and (shares < agents or abs(all_shares - 1) > 0.001)',
    '$$The shares of {} do not add up to 1.$$', 'restriction', '$$Give one for each of its agents, or none.$$'
) }}
union all
{{ problems(
    'requests', "kind = 'transmission' and agents > 1 and shares = 0 and not has_transmitter and charges = 0"
    ~ ' and not ' ~ is_programme() ~ ' and not ' ~ is_results(),
    '$${} pays for {} by its complementary charge, which is not known.$$', 'agent, restriction',
    '$$Give it in given_charges (Anexo 14 §3.5.3).$$'
) }}
union all
{{ problems(
    'starts', "technology not in ('TV', 'CC', 'NU')", '$${} is not a steam or nuclear unit.$$', 'unit',
    '$$Only their starts are paid (§3.7).$$'
) }}
union all
{{ problems(
    'starts', 'restriction is not null and not is_agreed', '$${} has no agreement for {}.$$', 'unit, restriction',
    '$$List it in forced_agreements, or leave restriction empty.$$'
) }}
