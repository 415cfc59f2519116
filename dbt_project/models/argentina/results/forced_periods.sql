with forced as (
    select
        energy.*,
        intervals.finish
    from {{ ref('forced_energy') }} as energy
    inner join {{ ref('intervals') }} as intervals on energy.start = intervals.start
)

{{ spells('forced', 'unit, restriction, cause', six_places('sum(mwh)') ~ ' as mwh') }}
