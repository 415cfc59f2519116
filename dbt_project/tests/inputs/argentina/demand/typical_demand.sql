{{ config(severity='warn', meta={'not_for': ['programme', 'results']}) }}
{% set months = [
    '$$January$$', '$$February$$', '$$March$$', '$$April$$', '$$May$$', '$$June$$', '$$July$$', '$$August$$',
    '$$September$$', '$$October$$', '$$November$$', '$$December$$',
] %}
select
    null as file,
    null as line,
    if(
        exists (
            select 1 from {{ source('inputs', 'meters') }} as meters
            inner join {{ source('inputs', 'agents') }} as agents on meters.party = agents.agent
            where agents.kind in {{ consumers() }}
        ),
        format(
            $$No earlier {} is on record, so this month's own demand gives the paid hours (§2.5.2.2.2).$$,
            {{ in_words('monthname(month_start)', months) }}
        ),
        $$No consumer is metered, so no hour is a paid one, and what goes by the paid hours
        comes to nothing (§2.5.2.2).$$
    ) as cause,
    $$To use published ones, give the table paid_hours.$$ as remedy
from {{ source('inputs', 'month') }}
where
    not exists {{ consumers_shapes(source('inputs', 'earlier_typical_demand')) }} and not {{ is_given('paid_hours') }}
