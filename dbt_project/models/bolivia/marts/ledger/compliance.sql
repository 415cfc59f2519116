with buyers as (
    select
        month,
        agent,
        sum(mw) as mw
    from {{ ref('peak_buyers') }}
    group by month, agent
),

distributors as (
    select
        buyers.agent,
        buyers.mw,
        (
            select coalesce(sum(own.firm_mw), 0) from {{ ref(
            'unit_capacity'
        ) }} as own
            where own.agent = buyers.agent and not own.is_final)
            as own_mw,
        coalesce(sum(deals.mw) filter (where deals.buyer = buyers.agent), 0) as bought_mw,
        coalesce(sum(deals.mw) filter (where deals.seller = buyers.agent), 0) as sold_mw
    from buyers
    inner join {{ source('inputs', 'agents') }} as agents on buyers.agent = agents.agent and agents.kind = 'distributor'
    left join {{ ref(
        'peak_contracts'
    ) }} as deals on buyers.month = deals.month and buyers.agent in (deals.buyer, deals.seller)
    where {{ is_this_month('buyers.month') }}
    group by buyers.agent, buyers.mw
),

requirements as (
    {% set to_cover_mw %}greatest({{ scaled('mw', parameter('contract_cover_share')) }} - own_mw, 0){% endset %}
    select
        {{ requirement('contracted_peak', 'ROME art. 12', 'bought_mw', 'at least', to_cover_mw, 'MW') }}
    from distributors
    union all
    select
        {{ requirement('resold_peak', 'ROME art. 11', 'sold_mw', 'at most', 'bought_mw', 'MW') }}
    from distributors
    where sold_mw > 0
    union all
    select
        {{ requirement(
            'committee_budget', 'ROME art. 3', optional_parameter('committee_budget'), 'at most',
            scaled('sum(supply_amount)', parameter('committee_budget_share')), 'currency', party="'COMMITTEE'"
        ) }}
    from {{ ref('transactions') }}
    having count(*) > 0
)

select
    *,
    if(must_be = 'at most', value <= bound, value >= bound) as is_met
from requirements
