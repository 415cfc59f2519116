with forced as (
    select
        asked.unit,
        asked.restriction,
        asked.cause,
        intervals.start,
        intervals.finish,
        exists(
            select 1 from {{ source('inputs', 'forced_agreements') }} as agreed
            where
                agreed.unit = asked.unit and agreed.restriction = asked.restriction
                and {{ within('intervals.start', 'agreed') }}
        ) as has_agreement,
        least(coalesce(asked.mw, units.minimum_mw), output.mw) as mw
    from {{ source('inputs', 'forced_generation') }} as asked
    inner join {{ source('inputs', 'units') }} as units on asked.unit = units.unit
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'asked') }}
    inner join {{ source('solved', 'dispatch') }} as output
        on asked.unit = output.unit and intervals.start = output.start
)

{{ spells('forced', 'unit, restriction, cause, has_agreement', energy_of('sum(mw)') ~ ' as mwh') }}
