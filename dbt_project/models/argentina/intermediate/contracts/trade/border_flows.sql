with operations as (
    select
        contract as operation,
        true as is_firm,
        direction,
        agent,
        border,
        start,
        nominated_mwh,
        mwh as known_mwh,
        null as price,
        file,
        line
    from {{ ref('border_programme') }}
    union all
    select
        offers.offer as operation,
        false as is_firm,
        offers.direction,
        offers.agent,
        coalesce(offers.border, offers.agent) as border,
        intervals.start,
        {{ energy_of('offers.mw') }} as nominated_mwh,
        -- A week or a day decides for itself which spot offers it takes.
        if({{ is_programme() }}, 0, {{ energy_of('offers.programmed_mw') }}) as known_mwh,
        offers.price,
        offers.file,
        offers.line
    from {{ source('inputs', 'border_offers') }} as offers
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'offers') }}
),

metered as (
    select
        operations.*,
        parties.node,
        energy.quality,
        {{ required('energy.mwh', 'the energy at a border') }} as metered_mwh,
        if(operations.direction = 'import', 1, -1) as way,
        if(operations.known_mwh is null, operations.nominated_mwh, 0) as open_mwh
    from operations
    left join {{ ref('parties') }} as parties on operations.border = parties.party
    left join {{ ref('energy') }} as energy on operations.border = energy.party and operations.start = energy.start
),

unexplained as (
    select
        *,
        greatest(way * (metered_mwh - coalesce({{ sum_over('way * known_mwh', 'border, start') }}, 0)), 0) as left_mwh
    from metered
),

programmed as (
    select
        *,
        {% set programmed_mwh %}
            coalesce(known_mwh, {{ rationed('open_mwh', 'left_mwh', 'border, start, way', 'operation') }})
        {% endset %}
        {{ six_places(programmed_mwh) }} as programmed_mwh
    from unexplained
),

-- No deviation turns an import into an export. What is left of it stays with the border's own agent.
deviating as (
    select
        *,
        sum(programmed_mwh) over same_border as all_mwh,
        metered_mwh - sum(way * programmed_mwh) over same_border as deviation_mwh,
        greatest(
            least(deviation_mwh, if(bool_or(way < 0 and programmed_mwh > 0) over same_border, all_mwh, null)),
            if(bool_or(way > 0 and programmed_mwh > 0) over same_border, -all_mwh, null)
        ) as shared_mwh
    from programmed
    window same_border as (partition by border, start)
),

delivered as (
    select
        *,
        way * programmed_mwh
        + {{ apportioned('shared_mwh', 'programmed_mwh', 'border, start', 'is_firm, operation') }} as net_mwh
    from deviating
)

select
    operation,
    is_firm,
    direction,
    agent,
    border,
    node,
    start,
    nominated_mwh,
    programmed_mwh,
    {{ six_places('way * net_mwh') }} as mwh,
    {{ six_places('net_mwh') }} as net_mwh,
    {{ six_places('deviation_mwh') }} as border_deviation_mwh,
    price,
    quality,
    file,
    line
from delivered
