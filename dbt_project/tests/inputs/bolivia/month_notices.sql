{{ config(severity='warn', meta={'not_for': ['programme', 'results']}) }}
with november as (
    select
        null as file,
        null as line,
        (select count(distinct earlier.month) from {{ source('inputs', 'earlier_peak_buyers') }} as earlier) as months
    where month({{ month('month_start') }}) = 11 and {{ is_given_now('peak_demand') }}
),

absent as (
    select
        null as file,
        null as line,
        buyers.agent
    from {{ ref('peak_buyers') }} as buyers
    group by buyers.month, buyers.agent
    having sum(buyers.mw) = 0 and sum(buyers.billed_mw) > 0
),

buyers as (
    select
        agent,
        list(distinct node) as nodes
    from {{ ref('consumption') }}
    where mwh > 0
    group by agent
),

whole_peaks as (
    select given.* from ({{ given_peaks('select ' ~ first_day() ~ ' as month') }}) as given
    inner join buyers on given.agent = buyers.agent
    where given.node is null and len(buyers.nodes) > 1
),

deals as (
    select
        contracts.*,
        contracts.node is null and contracts.kind = 'fixed' and len(buyers.nodes) > 1 as is_shared,
        not list_contains(buyers.nodes, contracts.node) and agents.kind <> 'generator' as is_astray
    from {{ source('inputs', 'contracts') }} as contracts
    inner join buyers on contracts.buyer = buyers.agent
    inner join {{ source('inputs', 'agents') }} as agents on contracts.buyer = agents.agent
    where {{ touches_month('contracts') }}
    qualify contracts.line = min(contracts.line) over (partition by contracts.contract, contracts.node)
),

idle as (
    select
        units.file,
        units.line,
        units.unit
    from {{ source('inputs', 'units') }} as units
    semi join {{ ref('units_out_of_service') }} as spans on units.unit = spans.unit
    semi join {{ ref('capacity_units') }} as offers on units.unit = offers.unit and {{ is_this_month('offers.month') }}
),

oversized as (
    select
        listed.file,
        listed.line,
        listed.unit
    from {{ source('inputs', 'firm_capacity') }} as listed
    inner join {{ ref('capacity_units') }} as units
        on listed.unit = units.unit and {{ within('units.month', 'listed') }}
    where units.given_mw + units.given_cold_mw > units.capacity_mw
),

unrevised as (
    select
        {{ file_of('firm_capacity') }} as file,
        null as line,
        strftime(buyers.month, '%Y-%m') as month
    from {{ ref('peak_buyers') }} as buyers
    semi join {{ ref('capacity_units') }} as units on buyers.month = units.month and units.is_given
    anti join {{ source('inputs', 'firm_capacity') }} as listed
        on {{ within('buyers.month', 'listed') }} and listed.final_mw is not null
    group by buyers.month
    having round(sum(buyers.mw) - sum(buyers.billed_mw), 6) <> 0
),

unowned as (
    select
        {{ file_of('agents') }} as file,
        null as line
    where not exists (
        select 1 from {{ source('inputs', 'agents') }} as agents
        where agents.kind = 'transmitter'
    )
)

{{ problems(
    ref('recognised_costs'), 'declared_fuel_price > fuel_price or declared_maintenance_cost > maintenance_cost',
    '$${} declares more than is recognised for fuel or maintenance.$$', 'unit',
    '$$The reference is used (ROME art. 31).$$'
) }}
union all
{{ problems(
    'november', 'months < 12',
    '$$Of the twelve months that November settles again, the record holds {}.$$', 'months',
    "$$The year's peak is theirs, unless peak_demand gives final_mw (ROME art. 61).$$"
) }}
union all
{{ problems(
    'absent', 'true',
    '$${} has no demand at the peak of the past year, so all its charges for capacity are returned.$$', 'agent',
    '$$If it had, as under another code, give its final_mw in peak_demand.$$'
) }}
union all
{{ problems(
    'oversized', 'true',
    '$${} is given more than its effective capacity, and is paid for all of it.$$', 'unit',
    '$$Check its MW in firm_capacity (ROME art. 1).$$'
) }}
union all
{{ problems(
    'unrevised', 'true',
    '$$The firm capacity of {} stays as it was given, so the change in its peak goes to tariff income.$$', 'month',
    '$$Give final_mw in firm_capacity (ROME art. 61).$$'
) }}
union all
{{ problems(
    'unowned', 'true',
    '$$There is no transmitter to take the tariff income, so invoices may not add up to what creditors are owed.$$',
    none,
    '$$List one in agents (ROME arts. 80, 82).$$'
) }}
union all
{{ problems(
    'whole_peaks', 'true',
    "$${} has several nodes and one peak, which is shared among them as they were metered at
    the month's highest hour.$$",
    'agent', '$$To share it otherwise, give a row for each node (ROME art. 73).$$'
) }}
union all
{{ problems(
    'deals', 'is_shared',
    '$$The contract {} names no node, so its MW are shared among the nodes of {} by their demand.$$', 'contract, buyer',
    '$$To deliver it at one of them, give its node (ROME art. 74).$$'
) }}
union all
{{ problems(
    'deals', 'is_astray',
    '$$The contract {} is delivered at {}, where {} has no demand.$$', 'contract, node, buyer',
    "$$Check its node. A fixed contract is credited to the buyer at that node's price,
    and any other delivers nothing.$$"
) }}
union all
{{ problems(
    'idle', 'true',
    '$${} has no meter in service for some of the month, and is paid no capacity for that time.$$', 'unit',
    '$$If it was in service, correct installed and removed in meters (ROME art. 68).$$'
) }}
