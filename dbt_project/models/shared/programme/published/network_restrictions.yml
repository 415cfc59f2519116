models:
  - name: network_restrictions
    description: >-
      One row per link or line and spell in which its limit is lowered, or in which it is congested (§3.1.3.3 j,
      §3.2.4.10).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [link, cause, valid_from, limit_mw, reverse_limit_mw]}
    columns:
      - name: link
        data_type: varchar
        description: The link's or the line's name.
      - name: cause
        data_type: varchar
        description: The codes are `forced`, `maintenance`, and `congestion` where the usual limit binds.
      - name: limit_mw
        data_type: decimal(24,6)
        description: The limit, in MW.
      - name: reverse_limit_mw
        data_type: decimal(24,6)
        description: The limit the other way, in MW.
      - name: valid_from
        data_type: timestamp
        description: The start of the spell.
      - name: valid_to
        data_type: timestamp
        description: The end of the spell.
      - name: congested_hours
        data_type: decimal(24,6)
        description: The hours of the spell in which the limit holds the dispatch back.
