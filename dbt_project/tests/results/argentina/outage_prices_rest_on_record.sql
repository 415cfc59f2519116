{{ config(severity='warn', meta={'table': 'outage_factors'}) }}
select
    concat_ws(
        ' ',
        format(
            case recorded_weeks
                when 0
                    then $$The network has had a forced outage since {0}, and none of the four normal weeks before it
                    is on record for {1}.$$
                when 1
                    then $$The network has had a forced outage since {0}, and only 1 of the four normal weeks before it
                    is on record for {1}.$$
                when 4
                    then $$The network has had a forced outage since {0}, and all of the four normal weeks before it
                    are on record for {1}.$$
                else $$The network has had a forced outage since {0}, and only {2} of the four normal weeks before it
                are on record for {1}.$$
            end,
            {{ stamp('outage_since') }}, area, recorded_weeks
        ),
        if(
            bool_and(factor is not null),
            $$FACPER rests on those weeks alone.$$,
            $$Where FACPER is unknown, the representative price is the day's own forecast.$$
        ),
        $$Issue the months before, or settle with --chain, to complete the record (Anexo 26 §5.1).$$
    ) as message
from {{ source('solved', 'outage_factors') }}
group by outage_since, area, recorded_weeks
having recorded_weeks < 4 or bool_or(factor is null)
