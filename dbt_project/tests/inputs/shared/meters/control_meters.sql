with channels as (
    {{ channels_in_month() }}
),

controls as (
    select
        control.*,
        main.meter is not null as has_main,
        main.backs_up is not null as main_is_control,
        main.party as main_party,
        {{ spans_overlap('control', 'main') }} as is_concurrent,
        greatest(control.valid_from, main.valid_from) as since
    from channels as control
    left join channels as main on control.backs_up = main.meter and control.direction = main.direction
    where control.backs_up is not null
)

select
    file,
    line,
    case
        when not has_main
            then format(
                $${} backs up {}, which has no {} channel.$$, meter, backs_up, {{ direction_name('direction') }}
            )
        when main_is_control then format($${} backs up {}, which is itself a control meter.$$, meter, backs_up)
        when since > {{ month('month_start') }}
            then format(
                $${} measures {}, but {} measures {} from {}.$$,
                meter, party, backs_up, main_party, {{ stamp('since') }}
            )
        else format($${} measures {}, but {} measures {}.$$, meter, party, backs_up, main_party)
    end as cause,
    $$A control meter names a main meter of the same party and direction. When the main meter changes party, give
    the control meter a new row too.$$ as remedy
from controls
where not has_main or (is_concurrent and (main_is_control or party <> main_party))
