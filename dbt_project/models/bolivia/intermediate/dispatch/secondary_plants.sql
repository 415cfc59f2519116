{{ no_rows({
    'plant': 'varchar',
}) }}
