select
    {{ file_of('exchange_rates') }} as file,
    null as line,
    format($$There is no exchange rate for {} days of the month, the first being {}.$$, count(*), min(date)) as cause,
    $$Give one for every day: failure costs are in US dollars (Anexo 5 §4).$$ as remedy
from {{ ref('daily_exchange_rates') }}
where rate is null and {{ is_dispatched() }}
having count(*) > 0
