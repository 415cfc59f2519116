{{ config(severity='warn') }}
{% set is_domestic_supply = "direction is null and kind <> 'reserve'" %}
with held as (
    select
        listed.*,
        buyers.kind as buyer_kind,
        case when sellers.kind = 'foreign' then 'import' when buyers.kind = 'foreign' then 'export' end as direction
    from {{ rows_of_month('contracts') }} as listed
    inner join {{ source('inputs', 'agents') }} as sellers on listed.seller = sellers.agent
    inner join {{ source('inputs', 'agents') }} as buyers on listed.buyer = buyers.agent
),

terms as (
    select
        listed.*,
        held.kind,
        held.buyer_kind,
        held.direction,
        max(coalesce(listed.firm_mw, held.value)) as contracted_mw
    from {{ rows_of_month('contract_terms') }} as listed
    inner join held
        on listed.contract = held.contract and listed.valid_from < held.valid_to and listed.valid_to > held.valid_from
    group by all
),

idle_calls as (
    select calls.*
    from {{ rows_of_month('contract_calls') }} as calls
    anti join {{ ref('contract_intervals') }} as holding
        on calls.contract = holding.contract and {{ within('holding.start', 'calls') }}
),

cut_imports as (
    select
        contract,
        agent,
        file,
        min(line) as line,
        min(start) as start
    from {{ ref('border_programme') }}
    where mwh < nominated_mwh - waived_mwh
    group by contract, agent, file
)

{% for rows, column, is_filled, is_used, users in [
    ('terms', 'demand', "demand = 'forecast'", "kind in ('share', 'remainder')", '$$a share or a remainder$$'),
    ('terms', 'tolerance', 'tolerance is not null',
        "kind in ('share', 'remainder') and demand is distinct from 'forecast'",
        '$$a share or a remainder of metered demand$$'),
    ('terms', 'supply', "supply <> 'guaranteed'", is_domestic_supply, '$$supply within the country$$'),
    ('terms', 'penalty_price', 'penalty_price > 0',
        "supply is not distinct from 'guaranteed' or not (" ~ is_domestic_supply ~ ')',
        '$$supply that is guaranteed$$'),
    ('terms', 'seller_takes_reserve', 'seller_takes_reserve > 0', is_domestic_supply, '$$supply within the country$$'),
    ('terms', 'seller_takes_services', 'seller_takes_services > 0', is_domestic_supply,
    '$$supply within the country$$'),
    ('terms', 'committed_mw', 'committed_mw > 0', 'direction is not null', '$$an import or export$$'),
    ('terms', 'monthly_mwh', 'monthly_mwh is not null', 'direction is not null', '$$an import or export$$'),
    ('terms', 'backed_mw', 'backed_mw > 0', 'direction is not null', '$$an import or export$$'),
    ('terms', 'in_tariffs', "in_tariffs = 'yes'", "buyer_kind = 'distributor' and kind <> 'reserve'",
        "$$a distributor's supply$$"),
    ('held', 'weekly_mw', 'weekly_mw is not null', 'direction is not null', '$$an import or export$$'),
    ('held', 'priority', 'priority > 1', "kind = 'reserve'", '$$a reserve contract$$'),
] %}
    {{ first_problems(
        rows, 'contract', is_filled ~ ' and not (' ~ is_used ~ ')',
        '$$The {} of {} is not used: it counts only for {}.$$', "'" ~ column ~ "', contract, " ~ users,
        '$$Leave it empty, or correct the contract.$$'
    ) }}
    union all
{% endfor %}
{% for column, comparison, cause in [
    ('backed_mw', '>', '$$The backed_mw of {} is above its contracted power of {} MW, which is used instead.$$'),
    ('committed_mw', '<', '$$The committed_mw of {} is below its contracted power of {} MW, which is used instead.$$'),
] %}
    {{ first_problems(
        'terms', 'contract', 'direction is not null and ' ~ column ~ ' ' ~ comparison ~ ' contracted_mw',
        cause, 'contract, ' ~ figure('contracted_mw'), '$$Correct it, or give firm_mw.$$'
    ) }}
    union all
{% endfor %}
{{ first_problems(
    'held', 'contract, unit', is_regulated('given.unit'),
    '$${} delivers no energy from {}, because Res. 31/2020 pays for that unit.$$', 'contract, unit',
    '$$If it sells by contract, flag it as contracted in units.$$'
) }}
union all
{{ first_problems(
    'idle_calls', 'contract', 'true', '$${} is called at a time in which it does not hold, so the call is not used.$$',
    'contract', '$$Correct the span here or in contracts.$$'
) }}
union all
{{ problems(
    'cut_imports', 'true', '$$The import {} is cut to the forecast demand of {}, first at {}.$$',
    'contract, agent, ' ~ stamp('start'),
    '$$If that is not meant, correct its value or agent_forecasts (Anexo 30 §5.1.1).$$'
) }}
