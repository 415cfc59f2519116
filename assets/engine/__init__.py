"""The dbt project as a graph of tables, and the two ways of running its SQL."""
