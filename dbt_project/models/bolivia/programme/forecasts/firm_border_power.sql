{{ no_rows({
    'party': 'varchar', 'start': 'timestamp', 'mw': 'decimal(24,6)',
}) }}
