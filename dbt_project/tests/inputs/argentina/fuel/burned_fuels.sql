select
    declared.file,
    min(declared.line) as line,
    format($${} declares a cost on {}, but unit_fuels gives it no heat rate for that.$$, declared.unit, declared.fuel)
        as cause,
    $$Add it to unit_fuels: the cost cap needs it (Anexo 13 §3).$$ as remedy
from {{ source('inputs', 'declarations') }} as declared
left join {{ source('inputs', 'unit_fuels') }} as burned on declared.unit = burned.unit and declared.fuel = burned.fuel
where burned.unit is null and {{ touches_month('declared') }}
group by declared.file, declared.unit, declared.fuel
union all
select
    units.file,
    units.line,
    format($${} is thermal and has no fuel, so it has no cost to be dispatched at.$$, units.unit) as cause,
    $$List its fuels in unit_fuels.$$ as remedy
from {{ source('inputs', 'units') }} as units
left join {{ source('inputs', 'unit_fuels') }} as burned on units.unit = burned.unit
where units.technology in {{ thermal_technologies() }} and burned.unit is null and {{ is_dispatched() }}
union all
select
    declared.file,
    min(declared.line) as line,
    format($${} declares a variable cost, but is not thermal.$$, declared.unit) as cause,
    $$Remove its declarations, or correct its technology in units.$$ as remedy
from {{ source('inputs', 'declarations') }} as declared
inner join {{ source('inputs', 'units') }} as units on declared.unit = units.unit
where units.technology not in {{ thermal_technologies() }}
group by declared.file, declared.unit
