{# One statement for each model. dbt's own `table` also renames, and asks the catalogue several times. #}
{% materialization replaced_table, adapter='duckdb' %}
    {% call statement('main', auto_begin=false) %}
        create or replace table {{ this }} as {{ compiled_code }}
    {% endcall %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}
