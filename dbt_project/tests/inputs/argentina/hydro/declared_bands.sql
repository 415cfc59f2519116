with bands as (
    {% for table, kind in [('water_offers', 'water'), ('pumping_offers', 'pumping')] %}
        select
            '{{ kind }}' as kind,
            offers.*,
            row_number() over {{ kind }}_curve as place,
            lag(offers.value) over {{ kind }}_curve as value_before
        from {{ source('inputs', table) }} as offers
        window
            {{ kind }}_curve as (
                partition by offers.unit, offers.valid_from, offers.valid_to, offers.band order by offers.up_to_mwh
            )
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

meeting as (
    select
        bands.*,
        other.kind as other_kind,
        other.value as other_value,
        other.line as other_line
    from bands
    inner join bands as other
        on
            bands.unit = other.unit and bands.valid_from < other.valid_to and bands.valid_to > other.valid_from
            and coalesce(bands.band = other.band, true)
    where bands.place = 1 and other.place = 1
)

{{ problems(
    'bands', "if(kind = 'water', value <= value_before, value >= value_before)",
    "$${}'s band at {} follows one at {}.$$", 'unit, ' ~ figure('value') ~ ', ' ~ figure('value_before'),
    '$$Water values must rise from band to band, and pumping values fall (Anexo 22 §3.5, §3.6).$$'
) }}
union all
{{ problems(
    'bands', 'place = ' ~ parameter('max_water_bands') ~ ' + 1', '$${} declares more than {} bands.$$',
    'unit, place - 1',
    '$$Merge some of them (Anexo 22 §3.5).$$'
) }}
union all
{{ problems(
    'meeting', 'kind = other_kind and line > other_line', "$${}'s declaration overlaps the one on line {}.$$",
    'unit, other_line', '$$Give each hour one declaration, whose bands all have the same span.$$'
) }}
union all
{{ problems(
    'meeting', "kind = 'pumping' and other_kind = 'water' and value >= other_value",
    '$${} would pump at a price at which it also generates.$$', 'unit',
    '$$Pumping values must be below the water values (Anexo 22 §3.6).$$'
) }}
