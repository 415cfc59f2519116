{{ config(meta={'row_by_row': true}) }}
{% for table in ['links', 'node_factors'] %}
    {{ problems(
        source('inputs', table), has_network() ~ ' qualify line = min(line) over ()',
        '$$The table {} is given as well as lines, which takes its place.$$', "'" ~ table ~ "'",
        '$$Remove one of the two.$$'
    ) }}
    union all
{% endfor %}
{{ problems(
    source('inputs', 'lines'), 'from_node = to_node', '$${} joins {} to itself.$$', 'circuit, from_node',
    '$$Correct one of its ends.$$'
) }}
union all
{{ problems(
    source('inputs', 'lines'), 'abs(reactance_pu) < 0.000001', '$${} has no reactance, so its flow is not defined.$$',
    'circuit', '$$Give it at least 0.000001, or merge its two nodes.$$'
) }}
union all
{{ problems(
    source('inputs', 'link_limits'),
    '(from_area, to_area) not in (select (from_area, to_area) from ' ~ source('inputs', 'links') ~ ')',
    '$$No link runs from {} to {}.$$', 'from_area, to_area', '$$List it in links, with its ends in the same order.$$'
) }}
