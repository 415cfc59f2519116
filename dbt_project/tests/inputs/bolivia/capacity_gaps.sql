{% set thermal = '(select unit from ' ~ source('inputs', 'units')
    ~ ' where technology in ' ~ thermal_technologies() ~ ')' %}
with settings as (
    select
        {{ file_of('parameters') }} as file,
        null as line,
        {{ is_given_now('peak_demand') }} as has_capacity,
        {{ optional_parameter('basic_peak_price') }} as peak_price,
        {{ optional_parameter('committee_budget') }} is not null
        and {{ optional_parameter('basic_energy_price') }} is null
            as lacks_energy_price,
        {{ optional_parameter('cold_reserve_share') }} is null and exists (
            select 1 from {{ ref('capacity_units') }} as units
            where not units.is_given or units.given_cold_mw > 0
        ) as lacks_cold_price,
        {{ parameter('firm_exceedance') }}
        not between {{ parameter('firm_exceedance_lowest') }} and {{ parameter('firm_exceedance_highest') }}
            as is_disordered
),

hydro as (
    select distinct
        {{ file_of('hydro_energy') }} as file,
        null as line,
        offers.unit,
        offers.energy_mwh is not null as has_energy,
        offers.month in (select curve.month from {{ ref('firm_load') }} as curve) as has_load
    from {{ ref('firm_offers') }} as offers
    where not offers.is_thermal
),

curve as (
    select
        min(file) as file,
        null as line,
        sum(hours) as hours,
        date_diff('hour', date '2001-05-01', date '2001-11-01') as semester_hours
    from {{ source('inputs', 'load_curve') }}
    where exists (select 1 from hydro)
),

finals as (
    select distinct
        listed.file,
        listed.line,
        listed.unit
    from {{ source('inputs', 'firm_capacity') }} as listed
    inner join {{ source('inputs', 'earlier_capacity_units') }} as earlier on {{ within('earlier.month', 'listed') }}
    where listed.final_mw is not null and not earlier.is_given
),

transmitters as (
    select agent from {{ source('inputs', 'agents') }}
    where kind = 'transmitter'
),

nodes as (
    select nodes.* from {{ source('inputs', 'nodes') }} as nodes
    anti join {{ ref('node_owners') }} as owners on nodes.node = owners.node
    where exists (select 1 from transmitters)
),

owners as (
    {% for table, column in [
        ('tolls', 'transmitter'), ('grid_owners', 'transmitter'), ('boundary_flows', 'transmitter'),
        ('boundary_flows', 'receiver')
    ] %}
        select
            {{ column }} as agent,
            file,
            line
        from {{ source('inputs', table) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

{{ problems(
    'settings', 'has_capacity and peak_price is null',
    '$$Capacity is settled, and {} is not set.$$', "'basic_peak_price'",
    '$$Give it in parameters.$$'
) }}
union all
{{ problems(
    'settings', 'lacks_cold_price',
    '$$Cold reserve may be assigned, and {} is not set.$$', "'cold_reserve_share'",
    '$$Give it in parameters (ROME art. 62).$$'
) }}
union all
{{ problems(
    'settings', 'lacks_energy_price',
    '$$The Committee has a budget, and {} is not set.$$', "'basic_energy_price'",
    '$$Give it in parameters (ROME art. 84).$$'
) }}
union all
{{ problems(
    'settings', 'is_disordered',
    '$${} is not between its lowest and highest.$$', "'firm_exceedance'",
    '$$Correct it in parameters.$$'
) }}
union all
{{ problems(
    'hydro', 'not (has_energy and has_load)',
    '$$The firm capacity of {} cannot be worked out.$$', 'unit',
    '$$Give hydro_energy and load_curve, issue a season, or give firm_capacity.$$'
) }}
union all
{{ problems(
    source('inputs', 'firm_capacity'), 'mw > 0 and cold_reserve_mw > 0',
    '$${} has both firm capacity and cold reserve.$$', 'unit',
    '$$Keep one (ROME art. 62).$$'
) }}
union all
{{ problems(
    'nodes', 'true',
    '$$There are several transmitters, and {} has no owner.$$', 'node',
    '$$List every node in grid_owners.$$'
) }}
union all
{{ problems(
    'owners', 'agent not in (select agent from transmitters)',
    '$${} is not a transmitter.$$', 'agent',
    '$$Correct it, or its kind in agents.$$'
) }}
union all
{{ problems(
    source('inputs', 'tolls'), 'capacity_mw is not null and segment is null',
    '$$This toll of {} has a capacity, but no segment to share.$$', 'transmitter',
    '$$Name the segment, or leave both empty.$$'
) }}
union all
{{ problems(
    source('inputs', 'tolls'), "payer = 'consumers' and " ~ touches_month('given') ~ ' and not ' ~ is_given_now('peak_demand'),
    '$$This toll of {} goes by the peak, which is not given.$$', 'transmitter',
    '$$Give peak_demand.$$'
) }}
union all
{{ problems(
    'finals', 'true',
    '$${} has a final_mw for a month whose firm capacity was worked out, as it will be again.$$', 'unit',
    '$$Remove it, or give firm_capacity for that month and settle it again.$$'
) }}
union all
{{ problems(
    'curve', 'round(hours / 24) <> semester_hours / 24',
    '$$The load curve lasts {} hours, and May to October has {}.$$', figure('hours') ~ ', semester_hours',
    '$$Give the whole semester, whose energy is placed on it (ROME art. 57).$$'
) }}
union all
{{ problems(
    source('inputs', 'hydro_energy'), 'unit in ' ~ thermal ~ ' qualify line = min(line) over (partition by unit)',
    '$${} has hydro energy, but is thermal.$$', 'unit',
    '$$Remove it, or correct its technology in units.$$'
) }}
union all
{{ problems(
    source('inputs', 'firm_capacity'), 'cold_reserve_mw > 0 and unit not in ' ~ thermal,
    '$${} has cold reserve, but is not thermal.$$', 'unit',
    '$$Remove it, or correct its technology in units (ROME art. 62).$$'
) }}
