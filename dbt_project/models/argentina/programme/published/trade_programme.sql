select
    contract as operation,
    true as is_firm,
    direction,
    agent,
    border,
    start,
    {{ power('nominated_mwh') }} as offered_mw,
    {{ power('mwh') }} as mw,
    {{ six_places('null') }} as price
from {{ ref('border_programme') }}
union all
select
    offers.offer as operation,
    false as is_firm,
    offers.direction,
    offers.agent,
    borders.agent as border,
    chosen.start,
    offers.mw as offered_mw,
    chosen.mw,
    if(offers.direction = 'import', offers.price, prices.price) as price
from {{ source('inputs', 'border_offers') }} as offers
inner join {{ source('solved', 'offer_dispatch') }} as chosen
    on chosen.unit = offers.direction || ' ' || offers.offer and {{ within('chosen.start', 'offers') }}
inner join {{ source('inputs', 'agents') }} as borders on borders.agent = coalesce(offers.border, offers.agent)
left join {{ ref('prices') }} as prices on borders.node = prices.node and chosen.start = prices.start
