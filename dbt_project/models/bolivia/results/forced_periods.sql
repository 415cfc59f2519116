with forced as (
    select
        thermal.unit,
        cast(null as varchar) as restriction,
        if(thermal.is_cold_reserve, 'cold', 'forced') as cause,
        intervals.start,
        intervals.finish,
        thermal.forced_mwh
    from {{ ref('unit_hours') }} as thermal
    inner join {{ ref('intervals') }} as intervals on thermal.start = intervals.start
    where thermal.forced_mwh > 0
)

{{ spells('forced', 'unit, restriction, cause', six_places('sum(forced_mwh)') ~ ' as mwh') }}
