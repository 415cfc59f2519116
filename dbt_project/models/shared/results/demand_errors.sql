with compared as (
    select
        energy.start,
        -sum(programmed.mwh) as programmed_mwh,
        -sum(energy.mwh) as metered_mwh
    from {{ source('inputs', 'in_force_energy') }} as programmed
    inner join {{ ref('energy') }} as energy on programmed.party = energy.party and programmed.start = energy.start
    inner join {{ ref('parties') }} as parties on energy.party = parties.party
    where parties.unit is null and parties.kind in ('distributor', 'large_user') and energy.quality = 'measured'
    group by energy.start
)

select
    cast(compared.start as date) as date,
    {{ six_places('sum(compared.programmed_mwh)') }} as programmed_mwh,
    {{ six_places('sum(compared.metered_mwh)') }} as metered_mwh,
    {% set error_mwh = 'sum(abs(compared.programmed_mwh - compared.metered_mwh))' %}
    {{ six_places(divide(error_mwh, 'nullif(sum(compared.metered_mwh), 0)')) }} as mean_error
from compared
group by cast(compared.start as date)
