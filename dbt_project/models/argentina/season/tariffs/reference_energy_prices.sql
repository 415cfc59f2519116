select
    prices.quarter,
    quarters.is_indicative,
    prices.band,
    prices.price
from {{ ref('probable_prices') }} as prices
inner join {{ ref('fund_state') }} as fund on prices.exceedance = fund.exceedance
inner join {{ ref('season_quarters') }} as quarters on prices.quarter = quarters.quarter
