{#
    Pieces of the checks' messages. Text for the user stands between pairs of dollar signs, and the engine translates
    it. docs/dbt.md says how to write it.
#}

{#
    Returns a value that is one of our own codes or texts, so that it is translated too. `texts` are the values that it
    may have, each between pairs of dollar signs. `{}` in a text matches any words, which are kept. Any other value is
    returned as it is.
#}
{% macro in_words(value, texts) -%}
    case
        {%- for text in texts %}
            {%- set english = text[2:-2] %}
            {%- set pattern = "'^" ~ english.replace('{}', '(.+?)') ~ "$'" %}
            {%- if '{}' in english %}
                when regexp_matches({{ value }}, {{ pattern }}) then format(
                    {{ text }}
                    {%- for group in range(english.count('{}')) %}, regexp_extract({{ value }}, {{ pattern }}, {{ loop.index }}){% endfor %}
                )
            {%- else %}
                when {{ value }} = '{{ english }}' then {{ text }}
            {%- endif %}
        {%- endfor %}
        else {{ value }}
    end
{%- endmacro %}

{# Returns an agent's kind, for a message. #}
{% macro kind_name(kind) -%}
    {{ in_words(kind, [
        '$$generator$$', '$$distributor$$', '$$large_user$$', '$$self_generator$$', '$$cogenerator$$', '$$trader$$',
        '$$transmitter$$', '$$foreign$$', '$$non_agent$$',
    ]) }}
{%- endmacro %}

{# Returns a reserve service, for a message in which it qualifies the word "reserve" or "regulation". #}
{% macro service_name(service) -%}
    {{ in_words(service, [
        '$$medium_term$$', '$$spinning$$', '$$planned_cold$$', '$$contingent$$', '$$reliability$$', '$$primary$$',
        '$$secondary$$', '$$operating$$', '$$ten_minute$$', '$$cold$$', '$$four_hour$$',
    ]) }}
{%- endmacro %}

{# Returns the direction of a meter's channel, for a message. #}
{% macro direction_name(direction) -%} {{ in_words(direction, ['$$injection$$', '$$withdrawal$$']) }} {%- endmacro %}

{# Returns the name of a store of water, fuel or energy, for a message. `reservoir_store` and others make the names. #}
{% macro store_name(store) -%}
    {{ in_words(store, [
        '$$reservoir {}$$', '$$energy limit of {}$$', '$${} quota of {}$$', '$${} stock of {}$$', '$$band {} of {}$$',
        '$$valley band {} of {}$$', '$$rest band {} of {}$$', '$$peak band {} of {}$$',
    ]) }}
{%- endmacro %}
