with holders as (
    select
        holders.*,
        terms.period,
        terms.canon,
        {{ cents(part('terms.canon', 'holders.mw', sum_over('holders.mw', 'holders.node'))) }} as own_part,
        terms.period = 'amortisation' and holders.initial_mw = 0 as pays_initiators
    from {{ ref('capacity_holders') }} as holders
    inner join {{ ref('interconnection_terms') }} as terms on holders.node = terms.node
),

pots as (
    select
        node,
        agent,
        'canon' as detail,
        -canon as total,
        if(period = 'operation', mw, initial_mw) as weight
    from holders
    union all
    select
        node,
        agent,
        'later_holders' as detail,
        {{ sum_over('if(pays_initiators, own_part, 0)', 'node') }} as total,
        initial_mw as weight
    from holders
),

shares as (
    {{ shared_in_cents('pots', 'node, detail') }}
),

parts as (
    select
        node,
        agent,
        detail,
        share as amount
    from shares
    union all
    select
        node,
        agent,
        'later_holders' as detail,
        -own_part as amount
    from holders
    where pays_initiators
    union all
    select
        node,
        transmitter as agent,
        'canon' as detail,
        canon as amount
    from {{ ref('interconnection_terms') }}
)

select
    {{ term(
        party='agent', node='node', detail="concat_ws(' ', detail, node)", quantity='amount', price=1,
        rule="'Res. 545/99 Anexo 30 §8.3.4'", counterparty="'INTERCONNECTION_ACCOUNT'"
    ) }}
from parts
where amount <> 0
