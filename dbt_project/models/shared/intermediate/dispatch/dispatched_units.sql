with valued as (
    {{ units_in('water_values') }}
    union distinct
    {{ units_in('water_offers') }}
),

-- The output that a river's minimum flow forces on a unit all month. It counts towards the unit's technical minimum.
flowing as (
    select
        river.unit,
        min(coalesce(river.minimum_mw, 0)) as mw
    from {{ source('inputs', 'downstream_limits') }} as river
    inner join {{ ref('intervals') }} as held on {{ within('held.start', 'river') }}
    group by river.unit
    having count(*) = (select count(*) from {{ ref('intervals') }})
),

generators as (
    select
        units.*,
        units.technology in {{ thermal_technologies() }} as is_thermal,
        units.unit in (select valued.unit from valued) as has_water_value,
        coalesce(flowing.mw, 0) as flowing_mw,
        {{ operating_reach('units') }} as reach_mw,
        -- If `secondary_offers` is given, only the plants that it lists may hold secondary regulation (Anexo 23 §6.1).
        not {{ is_given('secondary_offers') }}
        or units.plant in (select offers.plant from {{ ref('secondary_plants') }} as offers) as may_regulate
    from {{ source('inputs', 'units') }} as units
    left join flowing on units.unit = flowing.unit
    where {{ is_dispatchable('units') }}
),

everything as (
    select
        unit,
        if(is_thermal, 'thermal', 'hydro') as role,
        unit as owner,
        node,
        plant,
        has_water_value,
        capacity_mw,
        greatest(minimum_mw - flowing_mw, 0) as minimum_mw,
        start_minutes,
        min_up_hours,
        min_down_hours,
        ramp_mw_per_hour,
        start_ramp_mw,
        stop_ramp_mw,
        start_cost,
        if(may_regulate, regulation_mw, 0) as regulation_mw,
        reach_mw as operating_reserve_mw,
        file,
        line
    from generators
    union all by name
    select
        'pump ' || unit as unit,
        'pump' as role,
        generators.unit as owner,
        node,
        pump_mw as capacity_mw,
        file,
        line
    from generators
    where pump_mw > 0 and not is_thermal
    union all by name
    select
        offers.direction || ' ' || offers.offer as unit,
        offers.direction as role,
        offers.agent as owner,
        agents.node,
        max(offers.mw) as capacity_mw,
        min(offers.file) as file,
        min(offers.line) as line
    from {{ source('inputs', 'border_offers') }} as offers
    inner join {{ source('inputs', 'agents') }} as agents on agents.agent = coalesce(offers.border, offers.agent)
    where {{ touches_month('offers') }}
    group by offers.direction, offers.offer, offers.agent, agents.node
    union all by name
    select
        blocks.unit,
        'flexible' as role,
        blocks.agent as owner,
        agents.node,
        min(blocks.file) as file,
        min(blocks.line) as line
    from {{ ref('flexible_blocks') }} as blocks
    inner join {{ source('inputs', 'agents') }} as agents on blocks.agent = agents.agent
    group by blocks.unit, blocks.agent, agents.node
)

select
    everything.unit,
    everything.role,
    everything.owner,
    everything.node,
    nodes.area,
    everything.plant,
    coalesce(everything.has_water_value, false) as has_water_value,
    -- Water values are stated at the Market (Anexo 22 §3). An export's bid is converted to the Market in
    -- `interval_offers`, before it is capped. The other offers are priced at their nodes.
    everything.role in ('thermal', 'import', 'flexible') as is_priced_at_node,
    everything.capacity_mw,
    {% for column in ['minimum_mw', 'start_minutes', 'min_up_hours', 'min_down_hours', 'start_cost'] %}
        coalesce(everything.{{ column }}, 0) as {{ column }},
    {% endfor %}
    everything.ramp_mw_per_hour,
    everything.start_ramp_mw,
    everything.stop_ramp_mw,
    {% for column in ['regulation_mw', 'operating_reserve_mw'] %}
        if(everything.role in ('thermal', 'hydro'), everything.{{ column }}, 0) as {{ column }},
    {% endfor %}
    everything.file,
    everything.line
from everything
left join {{ ref('node_areas') }} as nodes on everything.node = nodes.node
where {{ is_dispatched() }}
