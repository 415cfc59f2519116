select
    {{ term(
        party="'ADDITIONAL_ENERGY_ACCOUNT'", detail='week_start', quantity='-month_difference - restated', price=1,
        rule="'Res. 545/99 §2.4.7.4'"
    ) }}
from {{ ref('energy_weeks') }}
