models:
  - name: unit_offence_record
    description: >-
      One row per unit, reserve service and day of an offence (Anexo 23 §12, Anexo 36 §5, Anexo 39 §5). It holds the
      offences that were already known, and adds the breaches of the weeks that end in this month. Later months read
      this table to find repeated offences and bars.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, service, date]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: service
        data_type: varchar
        description: >-
          The reserve that the unit failed to give. `primary` and `secondary` are breaches of regulation. `operating`,
          `ten_minute`, `cold`, `four_hour` and `reliability` are failed calls. `medium_term` and `contingent` are
          weekly breaches of availability.
        data_tests:
          - accepted_values:
              arguments:
                values: [
                  primary, secondary, operating, ten_minute, cold, four_hour, reliability, medium_term, contingent,
                ]
      - name: date
        data_type: date
        description: The day of the offence. A weekly breach is dated on the week's Sunday.
      - name: is_grave
        data_type: boolean
        description: >-
          For a failed call, true where the failure counts towards excluding the unit. For any other offence, true where
          it happened on a day of cuts.
      - name: unmet_share
        data_type: decimal(38,12)
        description: >-
          For a failed call, the share of the called power that was not delivered, from 0 to 1. It is the day's largest
          share, and is empty for other offences.
      - name: barred_through
        data_type: date
        description: '{{ doc("argentina_barred_through") }}'
