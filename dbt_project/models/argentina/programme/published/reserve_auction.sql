with accepted as (
    select
        party as unit,
        service,
        cast(start as date) as date,
        max(mw) as mw,
        max(price) as price
    from {{ ref('reserves') }}
    where source in ('stopped', 'auction') and mw > 0
    group by all
)

select
    offers.service,
    offers.unit,
    offers.date,
    offers.mw as offered_mw,
    offers.price as offered_price,
    -- A unit may offer several blocks. The cheapest are taken first.
    {% set cheaper_mw %}
        coalesce(sum(offers.mw) filter (where offers.rejection is null) over cheaper_blocks, 0)
    {% endset %}
    {% set accepted_mw %}least(offers.mw, greatest(coalesce(accepted.mw, 0) - {{ cheaper_mw }}, 0)){% endset %}
    {{ six_places('if(offers.rejection is null, ' ~ accepted_mw ~ ', 0)') }} as accepted_mw,
    accepted.price as paid_price,
    offers.rejection
from {{ ref('listed_offers') }} as offers
left join accepted on offers.unit = accepted.unit and offers.service = accepted.service and offers.date = accepted.date
window cheaper_blocks as (
    partition by offers.unit, offers.service, offers.date order by offers.price
    rows between unbounded preceding and 1 preceding
)
