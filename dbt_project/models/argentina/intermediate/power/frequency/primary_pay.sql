select
    units.agent,
    reserves.party as unit,
    units.node,
    reserves.start,
    reserves.to_area,
    coalesce(importer.zone, own.zone) as zone,
    {{ energy_of('if(reserves.is_void, 0, reserves.mw)') }} as assigned_mwh,
    {{ energy_of('coalesce(reserves.obliged_mw, 0)') }} as obliged_mwh,
    reserves.price
from {{ ref('reserves') }} as reserves
inner join {{ ref('parties') }} as units on reserves.party = units.party
inner join {{ ref('dispatch_zones') }} as own on units.area = own.area and reserves.start = own.start
left join
    {{ ref('dispatch_zones') }} as importer
    on reserves.to_area = importer.area and reserves.start = importer.start
where
    reserves.service = 'primary' and not coalesce(importer.has_cuts, own.has_cuts)
    and not {{ is_regulated('reserves.party') }}
