{% set price %}
    case supply.source
        when 'surplus_hydro' then market.price
        when 'thermal' then supply.price
        when 'stored_hydro' then {{ times(parameter('failure_4_cost'), 'rates.rate') }}
    end
{% endset %}
select
    {{ term(
        party='positions.agent', node='positions.node', start='positions.start', detail='supply.source',
        quantity='positions.mwh', price=price, quality='positions.quality',
        parameters="if(supply.source = 'stored_hydro', ['failure_4_cost'], [])", rule="'Res. 545/99 §3.9'"
    ) }}
from {{ ref('positions') }} as positions
left join
    {{ source('inputs', 'non_agent_supply') }} as supply
    on positions.agent = supply.agent and {{ within('positions.start', 'supply') }}
left join {{ ref('prices_at_market') }} as market on positions.start = market.start
left join {{ ref('daily_exchange_rates') }} as rates on rates.date = cast(positions.start as date)
where positions.trade = 'non_agent_purchase' and {{ is_given('non_agent_supply') }}
