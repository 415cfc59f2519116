"""Everything that runs dbt. All use of dbt's Python internals is in this package, and its tests fail if they change."""
