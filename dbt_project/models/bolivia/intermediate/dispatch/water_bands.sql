{{ no_rows({
    'unit': 'varchar', 'source': 'varchar', 'store': 'varchar', 'valid_from': 'timestamp',
    'valid_to': 'timestamp', 'band': 'varchar', 'mwh': 'decimal(24,6)', 'value': 'decimal(24,6)',
    'file': 'varchar', 'line': 'integer', 'declared_mwh': 'decimal(24,6)', 'declared_value': 'decimal(24,6)',
    'offered_from': 'timestamp', 'offered_to': 'timestamp',
}) }}
