{#
    Builds a table in one statement, after checking its contract if it has one. dbt's own `table` also renames, and
    queries the catalogue several times. Nobody reads this database during a run, so there is no need for that.
#}
{% materialization replaced_table, adapter='duckdb' %}
    {% if config.get('contract').enforced %}
        {% do get_assert_columns_equivalent(compiled_code) %}
    {% endif %}
    {% call statement('main', auto_begin=false) %}
        create or replace table {{ this }} as {{ compiled_code }}
    {% endcall %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}
