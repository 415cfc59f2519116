with given as (
    select
        contracts.contract,
        contracts.kind,
        contracts.value,
        contracts.buyer,
        hours.start,
        hours.month,
        case when sellers.kind = 'foreign' then 'import' when buyers.kind = 'foreign' then 'export' end as direction,
        if(direction = 'export', contracts.seller, contracts.buyer) as agent,
        if(direction = 'import', sellers.node, buyers.node) as node,
        demand.mw as demand_mwh,
        if(contracts.kind = 'fixed', contracts.value, null) as fixed_mwh,
        terms.monthly_mwh,
        terms.energy_price,
        coalesce(terms.in_tariffs = 'yes' and buyers.kind = 'distributor', false) as is_in_tariffs,
        coalesce(terms.firm_mw, max(contracts.value) over (partition by contracts.contract, hours.date)) as firm_mw,
        coalesce(terms.backed_mw, 0) as backed_mw
    from {{ source('inputs', 'contracts') }} as contracts
    inner join {{ source('inputs', 'agents') }} as sellers on contracts.seller = sellers.agent
    inner join {{ source('inputs', 'agents') }} as buyers on contracts.buyer = buyers.agent
    inner join {{ ref('season_hours') }} as hours on {{ holds_in('hours', 'contracts') }}
    left join
        {{ source('inputs', 'contract_terms') }} as terms
        on contracts.contract = terms.contract and {{ within('hours.start', 'terms') }}
    left join {{ ref('typical_forecast') }} as demand
        on
            contracts.buyer = demand.agent and hours.month = demand.month and hours.typical_day = demand.day_type
            and hours.hour = demand.hour
    where
        contracts.kind <> 'reserve' and (
            'foreign' in (sellers.kind, buyers.kind)
            or (
                buyers.kind = 'distributor'
                and hours.quarter in (select priced.quarter from {{ ref('season_quarters') }} as priced)
            )
        )
),

curves as (
    select
        *,
        {{ supply_curve() }} as curve_mwh
    from given
)

select
    contract,
    start,
    agent,
    node,
    direction,
    energy_price,
    is_in_tariffs,
    firm_mw,
    least(backed_mw, firm_mw) as backed_mw,
    {% set month_curve_mwh %}sum(curve_mwh) over (partition by contract, month){% endset %}
    {% set limited_mwh %}
        if(
            direction is not null and monthly_mwh < {{ month_curve_mwh }},
            {{ part('curve_mwh', 'monthly_mwh', month_curve_mwh) }},
            curve_mwh
        )
    {% endset %}
    {{ six_places(limited_mwh) }} as mwh
from curves
