with buyers as (
    select
        allowances.*,
        coalesce(purchases.mwh, 0) as mwh,
        purchases.peak_mw,
        purchases.shares,
        purchases.remainders,
        purchases.reserve_mw,
        if(allowances.kind in {{ producers() }}, allowances.sold_mw, allowances.declared_mw) as most_reserve_mw
    from {{ ref('buyer_allowances') }} as allowances
    left join {{ ref('buyer_purchases') }} as purchases on allowances.agent = purchases.buyer
),

must_cover as (
    select
        *,
        if(category in ('gume', 'gupa'), 1, {{ parameter('guma_cover_share') }}) as cover_share
    from buyers
    where kind in ('large_user', 'trader') and demand_mwh > 0
)

select {{ requirement('cover', '§4.4.1', 'mwh', 'at least', times('demand_mwh', 'cover_share'), 'MWh') }}
from must_cover
union all
select {{ requirement('contracted_energy', '§4.6.2', 'mwh', 'at most', times('demand_mwh', 'open_share'), 'MWh') }}
from buyers
where peak_mw is not null and kind <> 'trader'
union all
select {{ requirement('contracted_peak', '§4.6.2', 'peak_mw', 'at most', times('declared_mw', 'open_share'), 'MW') }}
from buyers
where peak_mw is not null
union all
select {{ requirement('contracted_shares', '§4.6.2', 'shares', 'at most', 1, 'share') }}
from buyers
where shares > 0
union all
select {{ requirement('remainder_contracts', '§4.6.2', 'remainders', 'at most', 1, 'count') }}
from buyers
where remainders > 0
union all
select {{ requirement('reserve_bought', '§4.6.2, §4.6.3', 'reserve_mw', 'at most', 'most_reserve_mw', 'MW') }}
from buyers
where reserve_mw is not null
union all
select
    {{ requirement(
        'contract_length', '§4.5.2.3', 'months', 'at least', parameter('distributor_contract_months'), 'months',
        subject='contract'
    ) }}
from {{ ref('distributor_contract_lengths') }}
union all
select
    {{ requirement(
        'working_day_curve', '§4.5.2.2', 'working_mw', 'at least', 'other_mw', 'MW',
        subject="concat_ws(' ', contract, band)"
    ) }}
from {{ ref('distributor_curve_shapes') }}
