# `despacho` sets DESPACHO_DATABASE. Without it, dbt can still parse and compile the project.
despacho:
  target: workspace
  outputs:
    workspace:
      type: duckdb
      path: "{{ env_var('DESPACHO_DATABASE', ':memory:') }}"
      keep_open: true  # Otherwise dbt closes the file, and writes it out, after every model.
