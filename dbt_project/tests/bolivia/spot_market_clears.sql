-- Where the grid has its owners, what the spot market collects is what it pays, but for each line's rounding. Tariff
-- income comes from the meters and is no plug, so this fails if any energy or capacity is settled twice or not at all.
{{ config(meta={'table': 'ledger'}) }}
select format('The spot market is left with {}.', -sum(amount)) as message
from {{ ref('ledger') }}
where counterparty = 'SPOT_MARKET' and exists (select 1 from {{ ref('node_owners') }})
having abs(sum(amount)) > 0.005 * (count(*) + 2 * (select count(*) from {{ source(
    'inputs', 'earlier_capacity_lines'
) }}))
