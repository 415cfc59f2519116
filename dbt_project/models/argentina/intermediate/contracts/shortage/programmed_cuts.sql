with cuts as (
    select
        agent,
        start,
        'network' as reason,
        network_mwh as mwh
    from {{ ref('shortage_demand') }}
    union all by name
    select
        agent,
        start,
        reason,
        mwh
    from {{ ref('first_cuts') }}
    where contract is null  -- The first cut of an export contract is part of its row in contract_cuts.
    union all by name
    select
        agent,
        start,
        'spot_purchase' as reason,
        mwh
    from {{ ref('spot_purchase_cuts') }}
    where not is_seller
    union all by name
    select
        buyer as agent,
        start,
        'seller_short' as reason,
        contract,
        mwh
    from {{ ref('contract_cuts') }}
)

select
    cuts.agent,
    cuts.start,
    cuts.reason,
    cuts.contract,
    {{ six_places('cuts.mwh') }} as mwh
from cuts
where cuts.mwh > 0
