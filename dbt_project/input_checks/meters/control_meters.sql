with controls as (
    select
        control.*,
        main.meter is not null as has_main,
        main.backs_up is not null as main_is_control,
        main.party as main_party
    from {{ source('inputs', 'meters') }} as control
    left join {{ source('inputs', 'meters') }} as main
        on control.backs_up = main.meter and control.direction = main.direction
    where control.backs_up is not null
)

select
    file,
    line,
    case
        when not has_main then format('{} backs up {}, which has no {} channel.', meter, backs_up, direction)
        when main_is_control then format('{} backs up {}, which is itself a control meter.', meter, backs_up)
        else format('{} measures {}, but {} measures {}.', meter, party, backs_up, main_party)
    end as cause,
    'A control meter names a main meter of the same party and direction.' as remedy
from controls
where not has_main or main_is_control or party <> main_party
