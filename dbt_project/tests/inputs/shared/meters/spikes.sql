select
    file,
    line,
    cause,
    $$Put the right reading under smec/corrections/, or correct the multiplier in meters or capacity_mw in units.$$
        as remedy
from ({{ readings_above_capacity(parameter('max_output_ratio')) }})
