with contracts as (
    select
        contracts.*,
        coalesce(first_cuts.mwh, 0) as first_cut_mwh,
        greatest(contracts.needed_mwh - first_cut_mwh, 0) as due_mwh,
        sum(if(contracts.is_guaranteed, 0, due_mwh)) over (partition by contracts.seller, contracts.start)
            as unguaranteed_mwh,
        greatest(seller_cuts.mwh - if(contracts.is_guaranteed, unguaranteed_mwh, 0), 0) as short_mwh
    from {{ ref('shortage_contracts') }} as contracts
    inner join {{ ref('spot_purchase_cuts') }} as seller_cuts
        on contracts.seller = seller_cuts.agent and contracts.start = seller_cuts.start and seller_cuts.is_seller
    left join {{ ref('first_cuts') }} as first_cuts
        on contracts.contract = first_cuts.contract and contracts.start = first_cuts.start
)

select
    contract,
    start,
    buyer,
    least(
        committed_mwh,
        first_cut_mwh + {{ rationed('due_mwh', 'short_mwh', 'seller, start, is_guaranteed', 'contract') }}
    ) as mwh
from contracts
