airledger:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('AIRLEDGER_DATABASE', 'airledger.duckdb') }}"
      threads: 2
      config_options:
        # BI drivers lag: this format opens in DuckDB 1.1 and later.
        storage_compatibility_version: v1.0.0
        default_block_size: 16384
        autoinstall_known_extensions: false
