{{ config(meta={'needs': ['forced_generation', 'orders']}) }}
{{ problems(
    ref('forced_energy'), 'cost is null', '{} is forced or ordered to generate, and its cost is not known.', 'unit',
    'Give cost in forced_generation, or the fuel prices that its CVPD needs.'
) }}
