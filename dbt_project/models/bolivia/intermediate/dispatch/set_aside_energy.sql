{{ no_rows({
    'party': 'varchar', 'start': 'timestamp', 'mwh': 'decimal(24,6)',
}) }}
