{{ no_rows({
    'unit': 'varchar', 'agent': 'varchar', 'start': 'timestamp', 'price': 'decimal(24,6)',
    'from_mw': 'decimal(24,6)', 'down_to_mw': 'decimal(24,6)', 'file': 'varchar', 'line': 'integer',
}) }}
