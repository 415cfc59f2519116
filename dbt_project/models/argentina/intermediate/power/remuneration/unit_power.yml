models:
  - name: unit_power
    description: >-
      One row per thermal, hydro or binational unit that Res. 31/2020 pays. It gathers the figures and prices from which
      the unit's pay for available power is worked out (Res. 31/2020, Anexo II §5, Anexo III §3, Anexo IV §2).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: month
        data_type: date
        description: '{{ doc("month") }}'
      - name: price_class
        data_type: varchar
        description: >-
          The unit's class by technology and size, which decides its base price. Combined cycles are `cc_large`,
          `cc_small` or `cc_small_plant`. Steam units are `tv_large` (which includes nuclear units), `tv_small` or
          `tv_small_plant`. Gas turbines are `tg_large`, `tg_small` or `tg_small_plant`. Engines are `di` or
          `di_small_plant`. Hydro units are `hi_large`, `hi_medium`, `hi_small` or `hi_renewable`. Pumped storage is
          `hb_large`, `hb_medium` or `hb_small`. Yacyretá and Salto Grande are `binational`.
        data_tests:
          - accepted_values:
              arguments:
                values: [
                  cc_large, cc_small, cc_small_plant, tv_large, tv_small, tv_small_plant, tg_large, tg_small,
                  tg_small_plant, di, di_small_plant, hi_large, hi_medium, hi_small, hi_renewable, hb_large, hb_medium,
                  hb_small, binational,
                ]
      - name: size_mw
        data_type: decimal(38,6)
        description: >-
          The size that decides the class, in MW. For a combined-cycle or hydro unit it is the capacity of all such
          units in its plant. For any other unit it is the unit's own capacity.
      - name: operated_mwh
        data_type: decimal(24,6)
        description: >-
          The unit's operated energy in the month, in MWh: its spinning power added up over the hours in which it ran.
      - name: available_mw
        data_type: decimal(38,12)
        description: '{{ doc("argentina_drp") }}'
      - name: maintenance_factor
        data_type: decimal(38,12)
        description: kFM, the share of the unit's capacity and hours that was outside agreed maintenance, from 0 to 1.
      - name: use_factor
        data_type: decimal(38,12)
        description: >-
          FU, the ratio of operated energy to available energy over the twelve months before this one. It is 1 where no
          available power is on record, and is empty for a unit that is not thermal.
      - name: months_of_history
        data_type: bigint
        description: The number of those twelve months that are on record. It is empty for a unit that is not thermal.
      - name: use_multiplier
        data_type: decimal(24,12)
        description: >-
          The factor that the use factor puts on the pay for power, from 0 to 1. It is empty for a unit that is not
          thermal.
      - name: guaranteed_mw
        data_type: decimal(24,6)
        description: DIGO, the power that the unit guarantees, in MW. It is empty where the unit guarantees none.
      - name: control
        data_type: varchar
        description: Whether the DIGO is checked `monthly` or `quarterly`. It is empty where there is no DIGO.
        data_tests:
          - accepted_values:
              arguments: {values: [monthly, quarterly]}
      - name: base_price
        data_type: decimal(24,6)
        description: PrecBasePot, the base price of the unit's class, in pesos per MW for the month.
      - name: guaranteed_price
        data_type: decimal(24,6)
        description: >-
          PrecPotDIGO, the price of guaranteed power in this season, in pesos per MW for the month. It is empty for a
          unit that is not thermal.
      - name: base_parameter
        data_type: varchar
        description: The name of the parameter that gives `base_price`.
      - name: guaranteed_parameter
        data_type: varchar
        description: >-
          The name of the parameter that gives `guaranteed_price`. It is empty for a unit that is not thermal.
      - name: file
        data_type: varchar
        description: >-
          {{ doc("file") }} It is that of the unit's row in `units`.
      - name: line
        data_type: integer
        description: '{{ doc("line") }}'
