{{ config(severity='warn', meta={'table': 'energy_balance', 'not_for': ['programme']}) }}
select
    format(
        $$At {} the meters show {} MWh generated and {} MWh taken.$$,
        {{ stamp('start') }}, {{ figure('generation_mwh') }}, {{ figure('demand_mwh') }}
    ) as message
from {{ ref('energy_balance') }}
where
    (losses_mwh < 0 or losses_mwh > {{ scaled('generation_mwh', parameter('max_losses_share')) }})
    and (select count(*) from {{ source('inputs', 'agents') }}) > 1
    and ({{ is_given('units') }} or {{ is_dispatched() }})
