"""Compiles a workspace's own rules, joins them to the built-in project, and runs their SQL.

A revision carries its rules, and may come from someone else. So dbt never sees their Jinja, because dbt's context can
read the environment and run any statement. Nor does their SQL run in the month's database, which can write files.

- `rendering` renders the Jinja in Jinja's sandbox, with only what `offered` lists.
- `restrictions` refuses SQL that is more than one query of the tables that it names.
- `sandbox` runs that query in a DuckDB database that is locked against files, networks and extensions.
"""
