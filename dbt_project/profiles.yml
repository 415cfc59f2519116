despacho:
  target: month
  outputs:
    month:
      type: duckdb
      path: "{{ env_var('DESPACHO_DATABASE', ':memory:') }}"
      keep_open: true
