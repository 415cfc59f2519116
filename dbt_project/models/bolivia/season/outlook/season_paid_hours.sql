{{ no_rows({'month': 'date', 'day_type': 'varchar', 'hour': 'integer', 'reason': 'varchar'}) }}
