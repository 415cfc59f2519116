with given as (
    select
        agent,
        charge,
        amount
    from {{ source('inputs', 'given_charges') }}
    where charge in {{ fixed_transport_charges() }} and {{ is_this_month('month') }}
),

totals as (
    select
        agent,
        sum(amount) as amount
    from given
    group by agent
),

clauses as (
    {{ standing_terms('coalesce(terms.seller_takes_fixed, terms.buyer_takes_fixed) is not null') }}
),

shares as (
    select
        contract,
        buyer as relieved,
        seller as taker,
        sum(seller_takes_fixed) as share
    from clauses
    group by all
    union all
    select
        contract,
        seller as relieved,
        buyer as taker,
        sum(buyer_takes_fixed) as share
    from clauses
    group by all
),

passed as (
    select
        shares.*,
        {{ cents(part('totals.amount', 'shares.share', row_count(ref('intervals')))) }} as amount
    from shares
    inner join totals on shares.relieved = totals.agent
    where shares.share > 0
),

parts as (
    select
        agent,
        charge as detail,
        -amount as amount,
        '§2.7' as article
    from given
    union all
    select
        unnest([relieved, taker]) as agent,
        concat_ws(' ', contract, relieved) as detail,
        unnest([amount, -amount]) as amount,
        '§4.3' as article
    from passed
)

select
    {{ term(
        party='agent', detail='detail', quantity='amount', price=1, rule="'Res. 545/99 ' || article",
        counterparty="'TRANSPORT_ACCOUNT'"
    ) }}
from parts
