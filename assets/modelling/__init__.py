"""Runs the SQL of `dbt_project`: through dbt in the pipeline, or straight in DuckDB."""
