with shared as (
    select
        tolls.transmitter,
        tolls.payer,
        tolls.party,
        if(tolls.capacity_mw is null, tolls.price, {{ part(
            'tolls.price', 'tolls.capacity_mw', sum_over('tolls.capacity_mw', 'tolls.segment, tolls.payer, tolls.party')
        ) }}) as price
    from {{ source('inputs', 'tolls') }} as tolls
    where {{ touches_month('tolls') }}
)

select
    transmitter,
    payer,
    party,
    {{ six_places('sum(price)') }} as price
from shared
group by transmitter, payer, party
