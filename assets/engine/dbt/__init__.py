"""Everything that runs dbt. The imports of dbt's Python internals are kept in this package."""
