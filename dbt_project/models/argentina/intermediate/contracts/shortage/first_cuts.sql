with claims as (
    select
        claims.*,
        deficits.area,
        claims.reason = 'spot_export' as is_spot_export,
        sum(if(is_spot_export, claims.claim_mwh, 0)) over (partition by deficits.area, claims.start)
            as spot_exports_mwh,
        greatest(deficits.mwh - if(is_spot_export, 0, spot_exports_mwh), 0) as deficit_mwh
    from {{ ref('first_cut_claims') }} as claims
    inner join {{ ref('deficits') }} as deficits on claims.agent = deficits.agent and claims.start = deficits.start
)

select
    agent,
    start,
    reason,
    contract,
    area,
    {{ rationed('claim_mwh', 'deficit_mwh', 'area, start, is_spot_export', 'agent, reason, contract') }} as mwh
from claims
