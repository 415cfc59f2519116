with costs as (
    select
        restriction,
        kind,
        unit,
        agent as generator,
        item,
        has_agreement,
        is_bilateral,
        {{ six_places('sum(quantity)') }} as quantity,
        {{ cents('sum(amount)') }} as total
    from {{ ref('forced_costs') }}
    where restriction is not null
    group by all
),

requests as (
    select
        requests.*,
        agents.kind = 'transmitter' as is_transmitter
    from {{ source('inputs', 'restrictions') }} as requests
    inner join {{ source('inputs', 'agents') }} as agents on requests.agent = agents.agent
    where {{ touches_month('requests') }}
),

consumed as (
    select
        parties.agent,
        sum({{ not_below_zero('-energy.mwh') }}) as mwh
    from {{ ref('parties') }} as parties
    inner join {{ ref('energy') }} as energy on parties.party = energy.party
    where parties.agent in (select requests.agent from requests)
    group by parties.agent
),

charges as (
    select
        agent,
        sum(amount) filter (where charge = 'complementary') as complementary,
        sum(amount) filter (where charge in {{ fixed_transport_charges() }}) as fixed
    from {{ source('inputs', 'given_charges') }}
    where {{ is_this_month('month') }}
    group by agent
),

weighed as (
    select
        costs.*,
        requests.agent,
        case
            when requests.share is not null then requests.share
            when count(*) over same_cost = 1 then 1
            when costs.kind <> 'transmission' then coalesce(consumed.mwh, 0)  -- it may have no meter at all
            when bool_or(requests.is_transmitter) over same_cost then cast(requests.is_transmitter as integer)
            else {{ not_below_zero("if(costs.item = 'energy', charges.complementary, charges.fixed)") }}
        end as own_weight
    from costs
    inner join requests on costs.restriction = requests.restriction
    left join consumed on requests.agent = consumed.agent
    left join charges on requests.agent = charges.agent
    window same_cost as (partition by costs.restriction, costs.unit, costs.item)
),

payers as (
    select
        * exclude (own_weight),
        {% set weight %}if(sum(own_weight) over (partition by restriction, unit, item) = 0, 1, own_weight){% endset %}
        {{ six_places(weight) }} as weight
    from weighed
)

{{ shared_in_cents('payers', 'restriction, unit, item') }}
