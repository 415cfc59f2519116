with parts as (
    select
        forecasts.party,
        forecasts.start,
        forecasts.mwh
    from {{ ref('party_forecasts') }} as forecasts
    anti join {{ source('solved', 'dispatch') }} as units
        on forecasts.party = units.unit and forecasts.start = units.start
    where forecasts.basis <> 'area_share'
    union all
    select
        unit as party,
        start,
        {{ energy_of('mw') }} as mwh
    from {{ source('solved', 'dispatch') }}
    union all
    select
        coalesce(trades.border, offers.owner) as party,
        chosen.start,
        {{ energy_of("if(offers.role in ('pump', 'export'), -chosen.mw, chosen.mw)") }} as mwh
    from {{ source('solved', 'offer_dispatch') }} as chosen
    inner join {{ ref('dispatched_units') }} as offers on chosen.unit = offers.unit
    left join {{ source('inputs', 'border_offers') }} as trades
        on chosen.unit = trades.direction || ' ' || trades.offer and {{ within('chosen.start', 'trades') }}
    where chosen.mw > 0
)

select
    parts.party,
    parts.start,
    coalesce(past.mwh, {{ six_places('sum(parts.mwh)') }}) as mwh
from parts
left join {{ source('inputs', 'in_force_energy') }} as past on parts.party = past.party and parts.start = past.start
anti join {{ ref('party_forecasts') }} as shares
    on parts.party = shares.party and parts.start = shares.start and shares.basis = 'area_share'
group by parts.party, parts.start, past.mwh
