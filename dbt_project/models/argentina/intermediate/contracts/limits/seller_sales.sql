with sales as (
    select
        curves.seller,
        curves.contract,
        curves.start,
        curves.mwh,
        coalesce(
            curves.firm_mw,
            if({{ in_force('ar-2002') }} and buyers.category in ('gume', 'gupa'), declared.declared_mw, null),
            {{ power('curves.mwh') }}
        ) as mw
    from {{ ref('expected_curves') }} as curves
    inner join {{ source('inputs', 'agents') }} as buyers on curves.buyer = buyers.agent
    left join {{ ref('declared_power') }} as declared
        on curves.buyer = declared.agent and declared.stated_mw is not null
    where curves.direction is distinct from 'import'
    union all
    select
        seller,
        contract,
        start,
        0 as mwh,
        sum(value) as mw
    from {{ ref('contract_intervals') }}
    where kind = 'reserve' and (priority = 1 or not {{ in_force('ar-2002') }})
    group by seller, contract, start
),

peaks as (
    select
        seller,
        mwh,
        sum(mw) over (partition by seller, start) as simultaneous_mw,
        if(row_number() over (partition by contract order by mw desc) = 1, mw, 0) as contract_peak_mw
    from sales
)

select
    seller,
    sum(mwh) as mwh,
    if({{ in_force('ar-2002') }}, max(simultaneous_mw), sum(contract_peak_mw)) as mw
from peaks
group by seller
