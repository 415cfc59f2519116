-- One of the tables that the dispatch reads, and empty. Regulation is not offered (ROME art. 19).
{{ no_rows({
    'plant': 'varchar',
}) }}
