{{ config(severity='warn', meta={'table': 'outage_factors'}) }}
select
    format(
        'The network has had a forced outage since {}, and {} of the four normal weeks before it {} on record for {}. '
        || '{} Issue the months before, or settle with --chain, to complete the record (Anexo 26 §5.1).',
        {{ stamp('outage_since') }},
        case recorded_weeks when 0 then 'none' when 4 then 'all' else 'only ' || recorded_weeks end,
        if(recorded_weeks > 1, 'are', 'is'),
        area,
        if(
            bool_and(factor is not null),
            'FACPER rests on those weeks alone.',
            'Where FACPER is unknown, the representative price is the day''s own forecast.'
        )
    ) as message
from {{ source('solved', 'outage_factors') }}
group by outage_since, area, recorded_weeks
having recorded_weeks < 4 or bool_or(factor is null)
