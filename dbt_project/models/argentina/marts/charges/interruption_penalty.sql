with spared as (
    select
        purchases.agent,
        case purchases.kind when 'ten_minute' then 'ten_minutes' when 'cold' then 'twenty_minutes' else 'one_hour' end
            as response,
        sum({{ scaled(times('purchases.quantity', 'purchases.adaptation_factor'), 'coalesce(prices.price, 0)') }})
            as cost
    from {{ ref('power_purchases') }} as purchases
    -- A reserve that no agent pays for has no price, and so adds no cost.
    left join {{ ref('applied_power_prices') }} as prices on purchases.kind = prices.kind
    where purchases.is_spared
    group by all
)

select
    {{ term(
        party='offences.agent', detail="concat_ws(' ', offences.kind, offences.date)", quantity=-1,
        price='coalesce(offences.cost, spared.cost, 0)', factor='offences.factor',
        parameters="['default_factor', 'default_factor_repeated', 'default_factor_during_cuts']",
        rule="'Res. 545/99 Anexo 38 §2.6'", counterparty="'POWER_FUND'"
    ) }}
from {{ ref('known_offences') }} as offences
left join spared on offences.agent = spared.agent and offences.kind = spared.response
where offences.kind <> 'flexible_demand' and offences.date >= {{ month('month_start') }}
