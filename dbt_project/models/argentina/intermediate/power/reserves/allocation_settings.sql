select
    {% for name in [
        'breach_memory_weeks', 'winter_season_first_month', 'secondary_maximum_share', 'operating_minutes',
        'ten_minute_minutes', 'merit_price_weight', 'merit_time_weight', 'reliability_maximum_share',
        'reliability_minimum_share',
    ] %}
        {{ optional_parameter(name) }} as {{ name }},
    {% endfor %}
    {{ in_force('ar-2002') }} as is_later_text
where {{ has_reserves() }}
