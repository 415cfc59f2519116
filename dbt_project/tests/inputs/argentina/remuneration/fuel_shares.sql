with faults as (
    select
        burned.unit,
        burned.start,
        coalesce(burned.file, {{ file_of('fuel_use') }}) as file,
        burned.line,
        case
            when burned.fuel is null then $$it has no one fuel in unit_fuels, and none is given here$$
            when abs(burned.all_shares - 1) > {{ parameter('fuel_share_tolerance') }}
                then format($$its shares add up to {}$$, {{ figure('burned.all_shares') }})
            when prices.value is null then format($$Res. 31/2020 has no {}$$, burned.parameter)
        end as fault
    from {{ ref('burned_fuels') }} as burned
    left join {{ source('inputs', 'parameters_in_force') }} as prices on burned.parameter = prices.parameter
)

select
    file,
    min(line) as line,
    format($$The energy of {} from {} cannot be priced: {}.$$, unit, {{ stamp('min(start)') }}, fault) as cause,
    $$Give each fuel's share of it in fuel_use, adding up to 1 (Anexo II §6.1); a price goes in parameters.$$ as remedy
from faults
where fault is not null
group by file, unit, fault
