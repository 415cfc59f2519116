with curves as (
    select
        curves.*,
        if(
            curves.direction = 'export', {{ sum_over('curves.mwh', 'curves.buyer, curves.start') }}, buyers.own_mwh
        ) as own_mwh,
        {{ energy_of('firm.contracted_mw') }} as contracted_mwh,
        {{ energy_of('coalesce(curves.backed_mw, 0)') }} as backed_mwh,
        receiving.node_factor - sending.node_factor as factor_rise
    from {{ ref('expected_curves') }} as curves
    left join {{ ref('firm_trade') }} as firm on curves.contract = firm.contract
    left join {{ ref('shortage_demand') }} as buyers on curves.buyer = buyers.agent and curves.start = buyers.start
    left join
        {{ ref('given_factors') }} as sending
        on curves.seller_node = sending.node and curves.start = sending.start
    left join
        {{ ref('given_factors') }} as receiving
        on curves.buyer_node = receiving.node and curves.start = receiving.start
    where curves.supply <> 'energy' and curves.start in (select deficits.start from {{ ref('deficits') }} as deficits)
),

committed as (
    select
        *,
        {{ six_places(within_demand('mwh', required('own_mwh', 'a demand'))) }} as committed_mwh
    from curves
)

select
    contract,
    start,
    seller,
    buyer,
    direction,
    supply = 'guaranteed' as is_guaranteed,
    committed_mwh,
    {% set with_losses_mwh %}committed_mwh + {{ times('committed_mwh', 'factor_rise * 0.5') }}{% endset %}
    {{ six_places(not_below_zero(with_losses_mwh)) }} as needed_mwh,
    case direction
        when 'export' then greatest(committed_mwh - backed_mwh, 0)
        when 'import' then greatest(contracted_mwh - greatest(committed_mwh, backed_mwh), 0)
        else 0
    end as unbacked_mwh
from committed
