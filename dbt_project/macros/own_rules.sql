{# The SQL that joins a workspace's own rules to the built-in ones. `assets/engine/own_rules` renders these macros. #}

{# What a rule calls as `term`. It differs only in its errors, which help the rule's author to find the row. #}
{% macro own_term(party, quantity, price, rule, start='null', factor=none) -%}
    {{ term(
        party, required_for(quantity, 'a quantity', party, start), required_for(price, 'a price', party, start), rule,
        start=start, factor=none if factor is none else required_for(factor, 'a factor', party, start), **kwargs
    ) }}
{%- endmacro %}

{# Returns the value. If it is null, raises an error that names the party and the interval that lack it. #}
{% macro required_for(value, what, party, start) -%}
    coalesce({{ value }}, error(concat_ws(' ', '{{ what }} is missing for', {{ party }}, {{ start }})))
{%- endmacro %}

{# Returns the ledger of the built-in charges, less those that are `left_out`, and of the `own` charges. #}
{% macro ledger_with(own, left_out) -%}
    select * from {{ ref('built_in_ledger') }}
    where not list_contains({{ left_out }}::varchar[], concept)
    {% if own %}
        union all
        select * from ({{ ledger_of(own) }})
    {% endif %}
{%- endmacro %}

{# Returns a `message` for each term of an own charge that would put a wrong or untraceable amount in the ledger. #}
{% macro unsound_terms(charge, file) -%}
    with faults as (
        select
            terms.party,
            terms.start,
            case
                when agents.agent is null then $$its party is not in agents$$
                when terms.unit is not null and units.unit is null then $$its unit is not in units$$
                when terms.node is not null and nodes.node is null then $$its node is not in nodes$$
                when funds.fund is null
                    then format($$its counterparty, {}, is no fund or account$$, coalesce(terms.counterparty, 'null'))
                when terms.rule is null then $$it cites no rule$$
                when terms.start < {{ month('month_start') }} or terms.start >= {{ month('month_end') }}
                    then $$it starts outside the month$$
                when terms.quality not in ('measured', 'backup', 'estimated', 'missing')
                    then $$its quality is not that of a reading$$
                -- Floats are exact enough to notice an amount that was changed after `term` had worked it out.
                when coalesce(
                    abs(terms.amount - terms.quantity::double * terms.price * terms.factor)
                    > 0.0001 + abs(terms.amount) * 1e-12,
                    true
                ) then $$its amount is not quantity × price × factor$$
                when count(*) over (
                    partition by terms.party, terms.unit, terms.node, terms.start, terms.detail, terms.rule
                ) > 1 then $$another term has the same party, unit, node, start, detail and rule$$
            end as fault
        from {{ ref(charge) }} as terms
        left join {{ source('inputs', 'agents') }} as agents on terms.party = agents.agent
        left join {{ source('inputs', 'units') }} as units on terms.unit = units.unit
        left join {{ source('inputs', 'nodes') }} as nodes on terms.node = nodes.node
        left join {{ source('inputs', 'funds') }} as funds on terms.counterparty = funds.fund
    )

    select
        format(
            if(
                start is null,
                $$In {0}, a term of {1} is wrong: {3}.$$,
                $$In {0}, a term of {1} at {2} is wrong: {3}.$$
            ),
            '{{ file | replace("'", "''") }}', coalesce(party, $$nobody$$), coalesce({{ stamp('start') }}, ''), fault
        ) as message
    from faults
    where fault is not null
{%- endmacro %}

{# Returns a `message` if an own charge has no term, as happens in silence when an inner join finds no row. #}
{% macro no_terms(charge) -%}
    select format($$The charge {} has no term in this month.$$, '{{ charge }}') as message
    from {{ ref(charge) }}
    having count(*) = 0
{%- endmacro %}

{# Returns a `message` if own rules leave Bolivia's spot market, which has no money of its own, out of balance. #}
{% macro spot_market_moved() -%}
    select
        format(
            $$The own rules leave the spot market with {:.2f}, so creditors are not invoiced what their lines say.$$,
            sum(amount)
        ) as message
    from (
        select amount from {{ ref('ledger') }} where party = 'SPOT_MARKET'
        union all
        select -amount from {{ ref('built_in_ledger') }} where party = 'SPOT_MARKET'
    )
    having abs(sum(amount)) > 1
{%- endmacro %}
