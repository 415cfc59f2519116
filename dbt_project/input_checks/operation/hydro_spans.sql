{% for table, what in [('water_values', 'water value'), ('energy_limits', 'energy limit')] %}
    select
        {{ file_of(table) }} as file,
        units.first_line as line,
        format(
            '{} has no {{ what }} for {} hours, from {}.', units.unit, count(*), {{ stamp('min(hours.start)') }}
        ) as cause,
        'Cover the whole month, or leave the unit out of this table.' as remedy
    from (
        select
            given.unit,
            min(given.line) as first_line
        from {{ source('inputs', table) }} as given
        where {{ touches_month('given') }} and {{ is_dispatched() }}
        group by given.unit
    ) as units
    cross join {{ ref('hours') }} as hours
    left join {{ source('inputs', table) }} as spans on units.unit = spans.unit and {{ within('hours.start', 'spans') }}
    where spans.unit is null
    group by units.unit, units.first_line
    union all
{% endfor %}
select
    water.file,
    min(water.line) as line,
    format('{} has a water value, but is thermal.', water.unit) as cause,
    'Remove it, or correct the unit''s technology in units.' as remedy
from {{ source('inputs', 'water_values') }} as water
inner join {{ ref('parties') }} as parties on water.unit = parties.party
where parties.is_thermal
group by water.file, water.unit
