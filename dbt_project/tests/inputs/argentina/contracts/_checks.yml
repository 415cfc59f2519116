data_tests:
  - name: contract_rows
    description: >-
      Refuses a contract whose rows disagree, whose code is a spot offer's, or whose unit, share or node does not fit
      its kind. Also refuses a seller or buyer that may not make such a contract (§4.1.2, §4.3, §4.5.1.3; Anexo 30
      §4.1.1).

  - name: contract_terms_apply
    description: >-
      Refuses a clause that does not apply to the contract's kind or to the rules in force, such as a reference node on
      an import (§4.3). Also refuses a contract that needs a missing forecast, and a call on a supply contract that is
      not interruptible.

  - name: dollars_and_paid_hours
    description: >-
      Refuses an input that needs a price set in US dollars, such as a reserve or an export, when a day has no exchange
      rate. Also refuses an input that needs the paid hours when they are not given and cannot be derived from demand.

  - name: traders_and_users
    description: >-
      Refuses traded shares that add up to more than 1, or that do not give another agent's unit or a large user to a
      trader. Also refuses `category` or `behind` on an agent that is not a large user, and a `behind` that names no
      distributor.

  - name: unused_clauses
    description: >-
      Notes a contract's clause, figure or call that has no effect or is replaced by the contracted power. Also notes a
      contract on a unit that Res. 31/2020 pays, and an import that is cut to its buyer's forecast demand (Anexo 30
      §5.1.1).
