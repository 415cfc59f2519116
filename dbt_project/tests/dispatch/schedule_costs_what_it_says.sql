{{ config(meta={'table': 'dispatch'}) }}
{{ with_schedule_costs() }},

faults as (
    select
        format(
            $$On {} the dispatch costs {:.2f}, and says {:.2f}.$$, days.date, sum(costs.cost), days.cost
        ) as message
    from {{ source('solved', 'dispatch_days') }} as days
    left join costs on days.date = costs.start::date and not {{ is_in_force('costs.start') }}
    group by days.date, days.cost
    having abs(sum(costs.cost) - days.cost) > 0.00001 * sum(abs(costs.cost)) + 0.5
    union all
    select format($$At {} the sources of {} are not its output.$$, {{ stamp('chosen.start') }}, chosen.unit) as message
    from chosen
    left join mixed on chosen.unit = mixed.unit and chosen.start = mixed.start
    where chosen.unit in (select mixed_units.unit from mixed_units) and not {{ is_in_force('chosen.start') }}
    group by chosen.unit, chosen.start, chosen.mw
    having abs(chosen.mw - coalesce(sum(mixed.mw), 0)) > 0.001 or count(mixed.mw) > count(mixed.cost)
    union all
    select format($$At {} {} overfills its block {}.$$, {{ stamp('start') }}, unit, block) as message
    from mixed
    where not {{ is_in_force('start') }}
    group by unit, start, block, width_mw
    having sum(mw) > width_mw + 0.001
)

select message
from faults
where {{ is_solved_now() }}
