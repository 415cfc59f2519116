# The groups of a month's models. No group reads, directly or through others, a group that reads it.
groups:
  - name: inputs
    description: The input files as typed tables, what earlier results carry over, and the month's calendar.
    owner: {name: despacho}

  - name: metering
    description: Meter readings turned into each party's energy, with gaps filled, and the hours in which power is paid.
    owner: {name: despacho}

  - name: costs
    description: Fuel prices, and the variable cost of each thermal unit.
    owner: {name: despacho}

  - name: contracts
    description: What contracts, firm trade and the operator's orders take of each party's energy.
    owner: {name: despacho}

  - name: dispatch
    description: The dispatch problem, and the least-cost schedule that solves it.
    owner: {name: despacho}

  - name: prices
    description: The spot price of each area and node.
    owner: {name: despacho}

  - name: trades
    description: The energy that each agent is left to trade at those prices, and the cost of forced generation.
    owner: {name: despacho}

  - name: power
    description: Reserves, frequency regulation and capacity, and the demand for power that pays for them.
    owner: {name: despacho}

  - name: charges
    description: Each charge and payment as unrounded terms, and the shared costs that some of them recover.
    owner: {name: despacho}

  - name: ledger
    description: The balanced ledger, and the accounts and invoices that follow from it.
    owner: {name: despacho}
