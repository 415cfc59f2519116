{#
    The names of the models in the country's folder `marts/charges`, so that a new charge reaches the ledger without
    being listed anywhere.

    dbt fills `graph` only after parsing, which is too late for `ref`. So this reads the files that dbt has loaded,
    which is not a documented interface. Compiling the project fails if the ledger does not read every charge.
#}
{% macro charges() %}
    {% set names = [] %}
    {% for file_id in ref.manifest.files %}
        {% set found = modules.re.search('marts.charges.(\\w+)\\.sql$', file_id) %}
        {% if found %}
            {% do names.append(found.group(1)) %}
        {% endif %}
    {% endfor %}
    {{ return(names | sort) }}
{% endmacro %}
