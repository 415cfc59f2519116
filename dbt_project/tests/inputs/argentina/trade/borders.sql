{{ config(meta={'damages': 'border_offers'}) }}
with offers as (
    select
        listed.*,
        agents.kind,
        borders.kind as border_kind,
        coalesce(listed.border, listed.agent) in (select meters.party from {{ source('inputs', 'meters') }} as meters)
            as is_metered,
        first((listed.agent, listed.direction, listed.border))
            over (partition by listed.offer order by listed.line)
            as first_row
    from {{ source('inputs', 'border_offers') }} as listed
    left join {{ source('inputs', 'agents') }} as agents on listed.agent = agents.agent
    left join {{ source('inputs', 'agents') }} as borders on listed.border = borders.agent
),

lines as (
    select
        listed.*,
        agents.kind,
        coalesce(sum(holders.import_mw + holders.export_mw), 0) as held_mw,
        coalesce(sum(holders.initial_mw), 0) as initial_mw,
        greatest(sum(holders.import_mw), sum(holders.export_mw)) as one_way_mw
    from {{ source('inputs', 'interconnections') }} as listed
    left join {{ source('inputs', 'agents') }} as agents on listed.transmitter = agents.agent
    left join
        {{ source('inputs', 'firm_transport') }} as holders
        on listed.node = holders.node and {{ touches_month('holders') }}
    where {{ touches_month('listed') }}
    group by all
),

agreements as (
    select
        listed.*,
        holders.agent is not null as is_holder
    from {{ source('inputs', 'toll_agreements') }} as listed
    left join {{ source('inputs', 'firm_transport') }} as holders
        on listed.node = holders.node and listed.holder = holders.agent and {{ touches_month('holders') }}
    where {{ touches_month('listed') }}
)

{{ problems(
    'offers', "direction = 'import' and price is null", '$$The import {} has no price.$$', 'offer',
    '$$Give its price at the border.$$'
) }}
union all
{{ problems(
    'offers', '(agent, direction, border) is distinct from first_row',
    '$$The offer {} has another agent, direction or border on an earlier line.$$', 'offer',
    '$$Give each offer a code of its own.$$'
) }}
union all
{{ problems(
    'offers', "kind not in ('trader', 'generator', 'cogenerator')", '$$The offer {} is made by {}, a {}.$$',
    'offer, agent, ' ~ kind_name('kind'), '$$Only traders and producers trade in the spot market (Anexo 30 §2).$$'
) }}
union all
{{ problems(
    'offers', "border_kind <> 'foreign' or (border is null and kind <> 'trader') or not is_metered",
    '$$The offer {} has no border with meters.$$', 'offer', '$$Name the foreign agent that has them, in border.$$'
) }}
union all
{{ problems(
    'offers', 'programmed_mw > mw', '$$More of {} is programmed than is offered.$$', 'offer',
    '$$Correct programmed_mw or mw.$$'
) }}
union all
{{ problems(
    'lines', "kind <> 'transmitter'", '$${} is paid a canon, but is not a transmitter.$$', 'transmitter',
    '$$Correct its kind in agents.$$'
) }}
union all
{{ problems(
    'lines', "held_mw = 0 or (period = 'amortisation' and initial_mw = 0)", '$$Nobody pays the canon at {}.$$', 'node',
    '$$List its holders in firm_transport, and while it is paid off their initial_mw.$$'
) }}
union all
{{ problems(
    'lines', 'one_way_mw > capacity_mw', '$$More capacity is held at {} than there is.$$', 'node',
    '$$Correct capacity_mw, or firm_transport.$$'
) }}
union all
{{ problems(
    'agreements', 'not is_holder', '$${} agrees a toll at {}, where it holds nothing.$$', 'holder, node',
    '$$List it in firm_transport.$$'
) }}
