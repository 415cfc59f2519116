with pay as (
    select
        unit,
        service,
        for_unit,
        {{ week_of('date') }} as week_start,
        sum({{ times('mw', 'hours') }}) as mwh,
        sum({{ times(times('mw', 'hours'), 'price') }}) as value
    from
        (
            select * from {{ source('solved', 'reserve_commitments') }}
            union all by name
            select * from {{ source('inputs', 'earlier_commitments') }}
        )
    group by all
),

judged as (
    select
        owners.agent,
        breaches.*,
        nodes.adaptation_factor,
        breaches.service = 'medium_term' and not breaches.during_cuts as is_by_shortfall,
        if(is_by_shortfall, {{ times('breaches.shortfall_mw', 'weeks.hours') }}, pay.mwh) as quantity,
        if(is_by_shortfall, weeks.power_price, {{ six_places(divide('pay.value', 'nullif(pay.mwh, 0)')) }}) as price,
        case
            when breaches.during_cuts then 'during_cuts'
            when breaches.service = 'contingent' then if(breaches.is_winter, 'winter', 'summer')
            else cast(least(breaches.breaches_before + 1, 3) as varchar)
        end as gravity
    from {{ source('solved', 'reserve_breaches') }} as breaches
    inner join
        {{ ref('reserve_weeks') }} as weeks
        on breaches.unit = weeks.unit and breaches.week_start = weeks.week_start
    inner join pay
        on
            breaches.unit = pay.unit and breaches.service = pay.service and breaches.for_unit = pay.for_unit
            and breaches.week_start = pay.week_start
    inner join {{ source('inputs', 'units') }} as owners on breaches.for_unit = owners.unit
    inner join {{ source('inputs', 'units') }} as units on breaches.unit = units.unit
    inner join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
    where not {{ is_regulated('breaches.for_unit') }}
)

select
    judged.agent,
    judged.unit,
    judged.service,
    judged.for_unit,
    judged.week_start,
    judged.quantity,
    judged.price,
    factors.parameter,
    {{ ratio(scaled('factors.value', 'judged.adaptation_factor')) }} as factor,
    -{{ exact(scaled(times('judged.quantity', 'judged.price'), 'factor')) }} as amount
from judged
left join
    {{ source('inputs', 'parameters_in_force') }} as factors
    on factors.parameter = 'breach_factor_' || judged.gravity
where judged.quantity > 0
