{{ config(severity='warn') }}
select
    file,
    line,
    cause,
    $$It is settled as it reads. If it is wrong, put the right one under smec/corrections/.$$ as remedy
from ({{ readings_above_capacity(parameter('usual_output_ratio')) }})
where mw <= capacity_mw * {{ six_places(parameter('max_output_ratio')) }}
