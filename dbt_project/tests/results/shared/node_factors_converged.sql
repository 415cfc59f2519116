{{ config(severity='warn', meta={'table': 'dispatch_days'}) }}
{% set tolerance = '0.00001' %}
select
    format(
        $$The node factors did not converge on {} of the days. They are up to {} off those that the flows give, on {}.
        This happens where two units keep trading places. Node prices are uncertain by that share.$$,
        count(*), {{ figure('max(factor_error)') }}, arg_max(date, (factor_error, date))
    ) as message
from {{ source('solved', 'dispatch_days') }}
where factor_error > {{ tolerance }}
having count(*) > 0
union all
select
    format(
        $$The losses did not converge on {} of the days. They are up to {} MW off those that the flows give, on {}.
        Check resistance_pu in lines.$$,
        count(*), {{ figure('max(losses_error_mw)') }}, arg_max(date, (losses_error_mw, date))
    ) as message
from {{ source('solved', 'dispatch_days') }}
where losses_error_mw > {{ tolerance }}
having count(*) > 0
union all
select
    format(
        $$On {} of the days, the schedule is not proven within dispatch_gap at its own node factors. The widest gap
        is {} %, on {}. This happens where each commitment gives factors that favour another.$$,
        count(*), {{ figure('100 * max(days.gap)') }}, arg_max(days.date, (days.gap, days.date))
    ) as message
from {{ source('solved', 'dispatch_days') }} as days
where days.gap > {{ parameter('dispatch_gap') }} + {{ tolerance }}
having count(*) > 0
union all
select
    format(
        $$The losses give {} a node factor outside 0.01 to 10, so it is held at that limit from {}.
        Check resistance_pu in lines: it is per unit on 100 MVA.$$,
        area, {{ stamp('min(start)') }}
    ) as message
from {{ source('solved', 'area_dispatch') }}
where loss_factor <= 0.01 or loss_factor >= 10
group by area
