-- One of the tables that the dispatch reads, and empty. All metered energy counts as it comes (ROME art. 50).
{{ no_rows({
    'party': 'varchar', 'start': 'timestamp', 'mwh': 'decimal(24,6)',
}) }}
