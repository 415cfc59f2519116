select
    {{ term(
        party='positions.agent', unit='positions.unit', node='positions.node', start='positions.start',
        detail="concat_ws(' ', prices.band, positions.detail)", quantity='positions.mwh', price='prices.price',
        quality='positions.quality',
        parameters="['peak_first_hour', 'valley_first_hour', 'rest_first_hour']", rule="'Res. 545/99 §2.4.6'"
    ) }}
from {{ ref('positions') }} as positions
left join {{ ref('interval_seasonal_prices') }} as prices
    on positions.agent = prices.agent and positions.start = prices.start
where positions.trade = 'seasonal_purchase'
