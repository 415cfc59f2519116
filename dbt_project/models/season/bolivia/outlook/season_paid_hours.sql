-- One of the tables that the outlook reads, and empty. Capacity is paid by the month (ROME art. 68).
{{ no_rows({'month': 'date', 'day_type': 'varchar', 'hour': 'integer', 'reason': 'varchar'}) }}
