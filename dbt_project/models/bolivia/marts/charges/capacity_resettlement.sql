with lines as (
    select
        month,
        party,
        unit,
        concept,
        {% set amount %}sum({{ scaled(scaled('quantity', 'price'), 'factor') }}){% endset %}
        {{ cents(amount) }} as amount
    from {{ ref('capacity_terms') }}
    where not {{ is_this_month('month') }}
    group by month, party, unit, concept
    union all
    select
        month,
        party,
        unit,
        concept,
        -amount as amount
    from {{ source('inputs', 'earlier_capacity_lines') }}
    where concept in {{ capacity_concepts() }}
)

select
    {{ spot_term('party', 'sum(lines.amount)', 1, 71, 'unit', detail="strftime(month, '%Y-%m ') || concept") }}
from lines
group by lines.month, party, unit, lines.concept
having sum(lines.amount) <> 0
