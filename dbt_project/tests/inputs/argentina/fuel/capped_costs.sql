{{ config(severity='warn') }}
{% set band = in_words('band', ['$$valley$$', '$$rest$$', '$$peak$$']) %}
{% set others %}
    case
        when len(others) > 10
            then format($$ The same goes for {} and {} more.$$, array_to_string(others[:10], ', '), len(others) - 10)
        when len(others) > 0 then format($$ The same goes for {}.$$, array_to_string(others, ', '))
        else ''
    end
{% endset %}
with capped as (
    select
        unit,
        fuel,
        date,
        band,
        declared_cost,
        cap,
        file,
        line
    from {{ ref('costs') }}
    where declared_cost > cap
    qualify row_number() over (partition by unit, fuel order by date, line, band) = 1
),

-- One note for the file, since a large market has many such costs.
first_capped as (
    select
        *,
        list(format($${} on {} (line {})$$, unit, fuel, line)) over later as others
    from capped
    window later as (order by line rows between 1 following and unbounded following)
    qualify row_number() over (order by line) = 1
),

blocks as (
    select
        declared.*,
        units.capacity_mw,
        lag(declared.up_to_mw) over (
            partition by declared.unit, declared.fuel, declared.valid_from, declared.band order by declared.up_to_mw
        ) as from_mw
    from {{ rows_of_month('declarations') }} as declared
    inner join {{ source('inputs', 'units') }} as units on declared.unit = units.unit
)

{{ problems(
    'first_capped', 'true',
    '$${} declares {} on {}, above its cap of {} on {} ({}), so the cap is used instead.{}$$',
    'unit, ' ~ figure('declared_cost') ~ ', fuel, ' ~ figure('cap') ~ ', date, ' ~ band ~ ', ' ~ others,
    '$$`despacho export costs` shows each one. Check the cost, the reference price and the heat rate (Anexo 13 §6.3).$$'
) }}
union all
{{ first_problems(
    'blocks', 'unit', 'from_mw >= capacity_mw',
    '$$This block of {} lies wholly above its capacity of {} MW, so it is not used.$$',
    'unit, ' ~ figure('capacity_mw'),
    '$$Correct up_to_mw here, or capacity_mw in units.$$'
) }}
