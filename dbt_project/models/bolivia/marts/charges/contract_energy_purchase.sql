select
    {{ spot_term(
        'sold.seller', '-sold.mwh', 'prices.price', 74, node='sold.node', start='sold.start',
        detail=detail_at('sold.buyer', 'sold.node', 'sold.contract')
    ) }}
from {{ ref('contract_curves') }} as sold
left join {{ ref('prices') }} as prices on sold.node = prices.node and sold.start = prices.start
where sold.mwh <> 0
