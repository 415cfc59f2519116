{{ config(severity='warn', meta={'table': 'missing_meters'}) }}
select
    format(
        $${} channel {} of {} lacks {:,} readings, the first on {}: {}.$$, meter, channel, party, sum(quarters),
        min(date),
        case
            when bool_or(replaced_by = 'missing') then $$its energy and amounts are NOT KNOWN$$
            when bool_or(replaced_by = 'programmed') then $$its programmed energy is used$$
            else $$they are estimated$$
        end
    ) as message
from {{ ref('missing_meters') }}
group by meter, channel, party
