select
    days.date,
    if({{ is_given('exchange_rates') }}, rates.rate, {{ six_places(optional_parameter('fixed_exchange_rate')) }})
        as rate
from {{ ref('days') }} as days
left join {{ source('inputs', 'exchange_rates') }} as rates on {{ within('days.date', 'rates') }}
