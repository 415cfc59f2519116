data_tests:
  - name: declared_power_notices
    description: >-
      Notes a declared power below the consumer's forecast peak, which is used instead (§2.5.1.1). Also notes an unused
      declared power or forecast of an agent that is not a consumer.

  - name: power_charges
    description: >-
      Refuses prices of power that are incomplete or name an area wrongly, and sellers that take over more than all of a
      buyer's charge. Also refuses a user that offers more reserve than it can interrupt (Anexo 36 §4.2), and a default
      with no cost (Anexo 38 §2.6).

  - name: power_notices
    description: >-
      Notes what is assumed where a declared power or a price of power is missing (§2.5.1.1, §2.5.3), and reserve inputs
      that are rejected or not used. Also notes what cannot be judged in full because it reaches into another month or
      beyond this workspace's units (Anexo 39 §2, §3, §6.3; later Anexo 36 §5.2.2; §3.7).

  - name: regulators
    description: >-
      Refuses a unit, plant or seller that cannot give the frequency regulation listed for it, and a need of primary
      regulation with no qualified unit (Anexo 23 §2.2, §6.3, §9.1.2). Also refuses an availability finding whose
      `last_proven` is after its start.

  - name: reserve_figures
    description: >-
      Refuses a reserve that lacks a figure: the frequency that measures secondary regulation (Anexo 23 §8), the cost
      that ranks a unit, or last year's MW after a breach (Anexo 21 §3.2). Also refuses a unit's repeated offers of one
      service for one day, except for reliability reserve.

  - name: reserve_parameters
    description: >-
      Refuses a reserve that needs a parameter which the regulation leaves open and `parameters` does not set.

  - name: reserve_rows
    description: >-
      Refuses a requirement, assignment, offer or call of reserve whose columns do not fit its service, its unit or the
      rules in force (Anexo 23 §5.2; Anexo 39 §5.1; later Anexo 36 §6.3.7).

  - name: reserve_transfers
    description: >-
      Refuses a transfer of reserve that is not between thermal units of two generators, that does not fit the receiving
      unit's free capacity, or that passes on more medium-term reserve than was assigned (Anexo 39 §4).

  - name: trimmed_offers
    description: >-
      Notes a reserve offer that is cut to the unit's free power (Anexo 21 §3.2) or to the maximum price (Anexo 23
      §6.1). Also notes offers, offered prices and offences that are not used (later Anexo 36 §6.3, §7; Anexo 39 §5).
