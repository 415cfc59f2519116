# `despacho` sets DESPACHO_DATABASE. Without it, dbt can still parse and compile the project.
despacho:
  target: workspace
  outputs:
    workspace:
      type: duckdb
      path: "{{ env_var('DESPACHO_DATABASE', ':memory:') }}"
      keep_open: true  # Otherwise dbt closes the file, and writes it out, after every model.
      config_options:
        # `despacho dbt` turns this off in a month that has the workspace's own rules, which may be someone else's.
        enable_external_access: "{{ env_var('DESPACHO_EXTERNAL_ACCESS', 'true') }}"
