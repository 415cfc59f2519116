# Written by `make docs` from assets/workspace/schemas. Edit the schemas, not this file.
sources:
- name: inputs
  description: The input files as typed tables, the built-in values, and what earlier results carry over.
  schema: inputs
  quoting: {database: false, schema: false, identifier: false}
  tables:
  - name: additional_energy_prices
    description: The published prices of additional energy (§2.4.7.3). They are used unchanged.
    config:
      meta: {origin: file}
    columns:
    - {name: kind, data_type: varchar, description: '`seasonal` is the price that distributors pay (PERDEST). `weekly`
        is the price that other consumers pay (VALSEME). Its codes are `seasonal`, `weekly`.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: band, data_type: varchar, description: 'The time band. An empty band stands for all three. Its codes
        are `valley`, `rest`, `peak`.'}
    - {name: price, data_type: 'decimal(24,6)', description: 'The price, which may be negative. Its unit is currency/MWh.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: agent_forecasts
    description: A consumer's forecast demand (PREVDEM). The consumer's declared power is at least the forecast's
      peak in the paid hours. To work out a large user's deposit, the forecast must also cover the next three months.
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: band, data_type: varchar, description: 'The time band. An empty band stands for all three. Its codes
        are `valley`, `rest`, `peak`.'}
    - {name: mw, data_type: 'decimal(24,6)', description: The mean forecast demand in the span. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: agent_months
    description: Monthly figures of an agent, for past or coming months. A rule whose figure is missing is not applied.
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: month, data_type: date, description: The month.}
    - {name: declared_mw, data_type: 'decimal(24,6)', description: The declared power (Potencia Declarada). A higher
        forecast peak replaces it (§2.5.1.1). Its unit is MW.}
    - {name: traded_mwh, data_type: 'decimal(24,6)', description: 'The energy that the agent bought plus the energy
        that it sold, for a month that has no result in the workspace (§2.9). Its unit is MWh.'}
    - {name: deposit, data_type: 'decimal(24,6)', description: The agent's guarantee deposit (§4.4.2). Its unit
        is currency.}
    - {name: unpaid, data_type: 'decimal(24,6)', description: The unpaid debt that is to be drawn from the deposit.
        Its unit is currency.}
    - {name: billed, data_type: 'decimal(24,6)', description: 'The agent''s net billing, with taxes and interest.
        Its unit is currency.'}
    - {name: paid_late, data_type: varchar, description: 'Whether the agent paid that billing late. Its codes are
        `yes`, `no`.'}
    - {name: forecast_billing, data_type: 'decimal(24,6)', description: 'For an agent that is new to the market:
        its forecast billing for the next three months. Its unit is currency.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: agents
    description: The companies that buy and sell in the market.
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: name, data_type: varchar, description: The name that the agent's statements show.}
    - {name: kind, data_type: varchar, description: 'The kind of agent. Distributors buy at the seasonal price.
        A `foreign` agent stands at a border node, and has that border''s meters. Its codes are `generator`, `distributor`,
        `large_user`, `self_generator`, `cogenerator`, `trader`, `transmitter`, `foreign`, `non_agent`.'}
    - {name: node, data_type: varchar, description: The node at which it is connected to the grid.}
    - {name: category, data_type: varchar, description: 'The category of a large user. If empty, it is `guma` (§4.4.1).
        Its codes are `guma`, `gume`, `gupa`.'}
    - {name: behind, data_type: varchar, description: The distributor whose meters include this agent's energy.
        That energy is subtracted from the distributor's.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: alternative_schedule
    description: The output that a generator proposes for its units. It is filled only to answer an objection (§3.4.3).
    config:
      meta: {origin: built in}
    columns:
    - {name: unit, data_type: varchar}
    - {name: valid_from, data_type: timestamp}
    - {name: valid_to, data_type: timestamp}
    - {name: mw, data_type: 'decimal(24,6)'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: availability
    description: Spans of time in which a unit cannot give its full capacity. Rows with different causes may overlap,
      and the lowest power then holds.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: available_mw, data_type: 'decimal(24,6)', description: The power that the unit can still give. Its
        unit is MW.}
    - {name: cause, data_type: varchar, description: 'Why the power is not available: `forced` is a breakdown or
        a lack of fuel, `maintenance` is agreed maintenance, `low_water` is a hydro unit''s low head or inflow,
        and `external` is a cause for which the generator is not responsible, such as the network. Its codes are
        `forced`, `maintenance`, `low_water`, `external`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: availability_findings
    description: Outages that the operator found and that the generator had not declared (Anexo 39 §2). A span begins
      at the finding.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: available_mw, data_type: 'decimal(24,6)', description: The power that the unit was found to have. Its
        unit is MW.}
    - {name: last_proven, data_type: timestamp, description: 'When the unit last gave more than `available_mw`.
        If empty, the month''s meters tell.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: availability_offers
    description: The availability that a unit commits for medium-term reserve, net of maintenance. A unit with no
      offer gets no such reserve (Anexo 37 §4).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: The power that the unit offers to have available. Its
        unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: border_offers
    description: Offers of spot imports and exports (Anexo 30 §4.2). The dispatch decides afresh which to take,
      but the border's meters give the energy that is settled.
    config:
      meta: {origin: file}
    columns:
    - {name: offer, data_type: varchar, description: The offer's code.}
    - {name: agent, data_type: varchar, description: The agent that imports or exports.}
    - {name: direction, data_type: varchar, description: 'Whether the offer is an import or an export. Its codes
        are `import`, `export`.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: The most power that is offered. Its unit is MW.}
    - {name: price, data_type: 'decimal(24,6)', description: 'The price at the border: what an import asks, or the
        most that an export will pay. It may be empty for an export. Its unit is currency/MWh.'}
    - {name: border, data_type: varchar, description: 'The `foreign` agent that has the border''s meters. If empty,
        `agent` has them.'}
    - {name: programmed_mw, data_type: 'decimal(24,6)', description: 'The power that the operator programmed. If
        empty, it is what the meters show, up to `mw`. Its unit is MW.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: boundary_flows
    description: The power that passes from one transmitter's grid to another's (ROME art. 80).
    config:
      meta: {origin: file}
    columns:
    - {name: node, data_type: varchar, description: The node at which it is connected to the grid.}
    - {name: transmitter, data_type: varchar, description: The transmitter that delivers the power.}
    - {name: receiver, data_type: varchar, description: The transmitter that receives the power.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: The metered flow. Its unit is MW.}
    - {name: peak_mw, data_type: 'decimal(24,6)', description: The flow in the load flow at the peak. A month takes
        the mean of its rows. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: calendar
    description: The days whose type differs from the usual one for their date (§2.5.2.2.2).
    config:
      meta: {origin: file}
    columns:
    - {name: date, data_type: date, description: The day.}
    - {name: day_type, data_type: varchar, description: 'The type of that day. Its codes are `working`, `half_day`,
        `holiday`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: capacity_prices
    description: Each node's price of capacity (PNP). It replaces the basic price times the node's `adaptation_factor`,
      which stands for FPP (ROME arts. 63, 65).
    config:
      meta: {origin: file}
    columns:
    - {name: node, data_type: varchar, description: The node at which it is connected to the grid.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: price, data_type: 'decimal(24,6)', description: The node's price of capacity (PNP). Its unit is currency/MW
        a month.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: carried_deviations
    description: The deviations from local prices (APTRIPL) that the previous season could not put into a distributor's
      price, because it had no energy (§2.4.6).
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: agent, data_type: varchar}
    - {name: amount, data_type: 'decimal(38,12)'}
  - name: condenser_operation
    description: Hours in which a pumped-storage unit was required as a synchronous condenser (Res. 31/2020, Anexo
      III §4.3).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mvar, data_type: 'decimal(24,6)', description: 'The reactive power exchanged in each hour, in either
        direction. Its unit is MVAr.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: contract_calls
    description: Spans of time in which a `reserve` contract is called (§4.5.1.6), or a contract of another kind
      is interrupted (§4.5.2.11).
    config:
      meta: {origin: file}
    columns:
    - {name: contract, data_type: varchar, description: The contract's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: contract_terms
    description: A contract's clauses and prices. A clause whose cell is empty does not apply.
    config:
      meta: {origin: file}
    columns:
    - {name: contract, data_type: varchar, description: The contract's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: energy_price, data_type: 'decimal(24,6)', description: The price of each MWh delivered. Its unit is
        currency/MWh.}
    - {name: power_price, data_type: 'decimal(24,6)', description: 'The price of each MW in a paid hour. For a `reserve`
        contract, the price of each MW available in any hour. Its unit is currency/MW·h.'}
    - {name: monthly_fee, data_type: 'decimal(24,6)', description: 'A fixed sum for each month, as under §4.5.2.12.
        Its unit is currency.'}
    - {name: penalty_price, data_type: 'decimal(24,6)', description: The penalty for each guaranteed MWh that the
        seller fails to supply or to have available. Its unit is currency/MWh.}
    - {name: supply, data_type: varchar, description: 'Whether the supply is guaranteed (§4.5.2.10), or the contract
        is an energy contract of the later Capítulo 4 (§4.5.3). Its codes are `guaranteed`, `unguaranteed`, `energy`.'}
    - {name: demand, data_type: varchar, description: 'The demand to which a share applies. If empty, it is the
        metered demand. Its codes are `metered`, `forecast`.'}
    - {name: tolerance, data_type: 'decimal(24,6)', description: The largest deviation from the forecast up to which
        the buyer's demand counts (§4.5.2.5). Its unit is share.}
    - {name: interruptible_mw, data_type: 'decimal(24,6)', description: The power that is taken off the contract
        when it is interrupted (§4.5.2.11). Its unit is MW.}
    - {name: interruptible_share, data_type: 'decimal(24,6)', description: The share of the contract's power that
        is taken off when it is interrupted. Its unit is share.}
    - {name: reference_node, data_type: varchar, description: The node up to which the seller pays for transport
        (§4.3).}
    - {name: seller_takes_fixed, data_type: 'decimal(24,6)', description: The share of the buyer's fixed transport
        charges that the seller pays. Its unit is share.}
    - {name: buyer_takes_fixed, data_type: 'decimal(24,6)', description: The share of the seller's fixed transport
        charges that the buyer pays. Its unit is share.}
    - {name: seller_takes_surplus, data_type: varchar, description: 'Under the later Capítulo 4: whether the buyer
        is billed only for the energy that it uses. Its codes are `yes`, `no`.'}
    - {name: firm_mw, data_type: 'decimal(24,6)', description: 'The contracted power of an import or export. If
        empty, it is the peak of the contract''s curve. Its unit is MW.'}
    - {name: committed_mw, data_type: 'decimal(24,6)', description: 'The transport capacity committed to an import
        or export, if that is more than `firm_mw`. Its unit is MW.'}
    - {name: monthly_mwh, data_type: 'decimal(24,6)', description: The energy that the contract states for a month.
        Its unit is MWh.}
    - {name: backed_mw, data_type: 'decimal(24,6)', description: The part of the contract's power that the market's
        reserves back (Anexo 38 §3.1). Its unit is MW.}
    - {name: seller_takes_reserve, data_type: 'decimal(24,6)', description: The share of the buyer's reserve charge
        that the seller pays (%RES). Its unit is share.}
    - {name: seller_takes_services, data_type: 'decimal(24,6)', description: The share of the buyer's charge for
        services that the seller pays (%SER). Its unit is share.}
    - {name: in_tariffs, data_type: varchar, description: 'Whether a distributor passes the contract''s price on
        to its tariffs (§2.13.2). Its codes are `yes`, `no`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: contracts
    description: The power that each contract commits. Several rows of one contract make a curve over time (§4.5).
      A contract with a `foreign` party is a firm import or export, and is given as `fixed`, at the power that was
      nominated (Anexo 30 §4.1.1).
    config:
      meta: {origin: file}
    columns:
    - {name: contract, data_type: varchar, description: The contract's code.}
    - {name: seller, data_type: varchar, description: The agent that sells.}
    - {name: buyer, data_type: varchar, description: The agent that buys.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: kind, data_type: varchar, description: 'What `value` is: `fixed` is a number of MW, `share` is a share
        of the buyer''s demand, `remainder` is a share of the demand that the buyer''s fixed contracts leave, and
        `reserve` is a number of MW of one unit, as cold reserve or power availability. Its codes are `fixed`, `share`,
        `remainder`, `reserve`.'}
    - {name: band, data_type: varchar, description: 'The time band. An empty band stands for all three. Its codes
        are `valley`, `rest`, `peak`.'}
    - {name: value, data_type: 'decimal(24,6)', description: 'The MW or the share, according to `kind`.'}
    - {name: unit, data_type: varchar, description: 'For a `reserve` contract: the unit whose power is sold.'}
    - {name: priority, data_type: integer, description: The contract's place among the contracts of the same unit.
        1 is first.}
    - {name: weekly_mw, data_type: 'decimal(24,6)', description: 'For an import or export: the power that the weekly
        programme had stated. Its unit is MW.'}
    - {name: node, data_type: varchar, description: 'Bolivia only: the node of delivery. If empty, the energy is
        delivered at all the buyer''s nodes, in proportion to its demand at each (ROME art. 74).'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: day_ahead_bids
    description: Offers and bids in the day-ahead market (§3.2.4.9). Each row is one of an agent's blocks.
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: side, data_type: varchar, description: 'Whether the agent sells or buys. Its codes are `sell`, `buy`.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: The most power that the block sells or buys. Its unit
        is MW.}
    - {name: price, data_type: 'decimal(24,6)', description: The price at the agent's node. It may be empty for
        a bid to buy. Its unit is currency/MWh.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: declarations
    description: Generators' declared variable costs (CVP), with one row for each block of power (Anexo 13 §6.1.2).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: fuel, data_type: varchar, description: 'The fuel. Its codes are `gas`, `gas_oil`, `fuel_oil`, `coal`,
        `nuclear`, `biofuel`.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: band, data_type: varchar, description: 'The time band. An empty band stands for all three. Its codes
        are `valley`, `rest`, `peak`.'}
    - {name: up_to_mw, data_type: 'decimal(24,6)', description: The output at which the block ends. A block that
        ends at 0 gives the cost of the technical minimum. Its unit is MW.}
    - {name: cost, data_type: 'decimal(24,6)', description: 'The block''s variable cost, at the unit''s node. Its
        unit is currency/MWh.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: default_freights
    description: 'One row per plant and fuel: the freight in Cuadros 1 and 2 of Anexo 13. Plants are listed by name.'
    config:
      meta: {origin: built in}
    columns:
    - {name: plant, data_type: varchar}
    - {name: fuel, data_type: varchar}
    - {name: price, data_type: 'decimal(24,6)'}
    - {name: winter_price, data_type: 'decimal(24,6)'}
  - name: delivery_points
    description: The nodes of a distributor that has several. The energy at each weights the distributor's seasonal
      node factor (§2.4.2).
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: node, data_type: varchar, description: The node at which it is connected to the grid.}
    - {name: mwh, data_type: 'decimal(24,6)', description: The energy that the distributor takes at that node. Its
        unit is MWh.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: demand_forecast
    description: The demand that the dispatch must meet. It replaces the metered demand.
    config:
      meta: {origin: file}
    columns:
    - {name: area, data_type: varchar, description: The area's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: 'The area''s demand. It includes losses, except those
        that the dispatch works out from `lines`. Its unit is MW.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: demand_outlook
    description: A consumer's expected demand (§2.1).
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: month, data_type: date, description: The month.}
    - {name: mwh, data_type: 'decimal(24,6)', description: The energy that the consumer is expected to take in the
        month. Its unit is MWh.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: demand_shapes
    description: The shape of a consumer's demand on each typical day, at any scale (§2.5.2.2.2). `export typical_demand`
      prints the shapes in this form.
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: month, data_type: date, description: 'The shape holds for that calendar month of any year. If empty,
        it holds for the months that have no result.'}
    - {name: day_type, data_type: varchar, description: 'The day of the typical week. Its codes are `monday`, `tuesday`,
        `wednesday`, `thursday`, `friday`, `half_day`, `holiday`.'}
    - {name: hour, data_type: integer, description: 'The hour of the day, named by its start.'}
    - {name: mw, data_type: 'decimal(24,6)', description: The consumer's demand in that hour. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: downstream_limits
    description: The least and the greatest river flow below a dispatched hydro unit, each given as the unit's power
      at that flow (§6.1, §7).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: minimum_mw, data_type: 'decimal(24,6)', description: 'The least flow. This water is released at no
        value, and is spilled if it cannot be used. Its unit is MW.'}
    - {name: maximum_mw, data_type: 'decimal(24,6)', description: The most power that the unit may generate. Its
        unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: earlier_area_prices
    description: 'One row per area: its prices in the last interval before the period, which limit the next price
      (Anexo 5 §5.3).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: area, data_type: varchar}
    - {name: zone, data_type: varchar}
    - {name: costs_id, data_type: varchar}
    - {name: set_by, data_type: varchar}
    - {name: water_condition, data_type: varchar}
    - {name: full_plants, data_type: varchar}
    - {name: demand_mw, data_type: 'decimal(24,6)'}
    - {name: offered_mw, data_type: 'decimal(24,6)'}
    - {name: thermal_cost, data_type: 'decimal(24,6)'}
    - {name: hydro_cost, data_type: 'decimal(24,6)'}
    - {name: dispatch_price, data_type: 'decimal(24,6)'}
    - {name: floor, data_type: 'decimal(24,6)'}
    - {name: ceiling, data_type: 'decimal(24,6)'}
    - {name: forecast_price, data_type: 'decimal(24,6)'}
    - {name: shortage_share, data_type: 'decimal(24,6)'}
    - {name: price, data_type: 'decimal(24,6)'}
    - {name: representative_price, data_type: 'decimal(24,6)'}
  - name: earlier_balances
    description: 'One row per fund: its balance as the previous month ended (§2.4.5).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: fund, data_type: varchar}
    - {name: balance, data_type: 'decimal(24,2)'}
  - name: earlier_capacity_lines
    description: The ledger's lines for capacity, in each month of the past year.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: month, data_type: date}
    - {name: party, data_type: varchar}
    - {name: unit, data_type: varchar}
    - {name: concept, data_type: varchar}
    - {name: amount, data_type: 'decimal(38,12)'}
  - name: earlier_capacity_nodes
    description: 'One row per node and month of the past year: its transmitter and its prices of capacity.'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: month, data_type: date}
    - {name: node, data_type: varchar}
    - {name: transmitter, data_type: varchar}
    - {name: price, data_type: 'decimal(24,6)'}
    - {name: basic_price, data_type: 'decimal(24,6)'}
    - {name: cold_price, data_type: 'decimal(24,6)'}
  - name: earlier_capacity_units
    description: 'One row per unit and month of the past year: its capacity, cost, outages and output at the peak
      (ROME art. 71).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: month, data_type: date}
    - {name: unit, data_type: varchar}
    - {name: agent, data_type: varchar}
    - {name: node, data_type: varchar}
    - {name: is_thermal, data_type: boolean}
    - {name: is_given, data_type: boolean}
    - {name: capacity_mw, data_type: 'decimal(24,6)'}
    - {name: outage_rate, data_type: 'decimal(24,6)'}
    - {name: cost, data_type: 'decimal(24,6)'}
    - {name: scheduled_share, data_type: 'decimal(38,12)'}
    - {name: forced_share, data_type: 'decimal(38,12)'}
    - {name: peak_mw, data_type: 'decimal(24,6)'}
    - {name: given_mw, data_type: 'decimal(38,12)'}
    - {name: given_cold_mw, data_type: 'decimal(38,12)'}
  - name: earlier_commitments
    description: One row per unit, reserve commitment and day of the previous month, in the week in which this month
      begins (Anexo 39 §5.1).
    config:
      meta: {origin: earlier results}
    columns:
    - {name: unit, data_type: varchar}
    - {name: service, data_type: varchar}
    - {name: for_unit, data_type: varchar}
    - {name: date, data_type: date}
    - {name: hours, data_type: 'decimal(24,6)'}
    - {name: mw, data_type: 'decimal(24,6)'}
    - {name: held_mw, data_type: 'decimal(24,6)'}
    - {name: price, data_type: 'decimal(24,6)'}
  - name: earlier_energy_days
    description: 'One row per day of the previous month: its energy difference and its demand. They complete the
      week in which this month begins (§2.4.7.1).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: date, data_type: date}
    - {name: difference_mwh, data_type: 'decimal(38,12)'}
    - {name: difference, data_type: 'decimal(38,12)'}
    - {name: demand_mwh, data_type: 'decimal(38,12)'}
  - name: earlier_firm_energy
    description: The table `hydro_energy` as it was given for each month of the past year.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: month, data_type: date}
    - {name: unit, data_type: varchar}
    - {name: year, data_type: integer}
    - {name: regulable_mwh, data_type: 'decimal(24,6)'}
    - {name: non_regulable_mwh, data_type: 'decimal(24,6)'}
  - name: earlier_firm_links
    description: 'One row per link or line and month of the past year: its ends and its limits.'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: month, data_type: date}
    - {name: kind, data_type: varchar}
    - {name: from_area, data_type: varchar}
    - {name: to_area, data_type: varchar}
    - {name: limit_mw, data_type: 'decimal(24,6)'}
    - {name: reverse_limit_mw, data_type: 'decimal(24,6)'}
  - name: earlier_firm_load
    description: The table `load_curve` as it was given for each month of the past year.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: month, data_type: date}
    - {name: mw, data_type: 'decimal(24,6)'}
    - {name: hours, data_type: 'decimal(24,6)'}
  - name: earlier_firm_nodes
    description: 'One row per node and month of the past year: the area that the node was in (ROME art. 61).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: month, data_type: date}
    - {name: node, data_type: varchar}
    - {name: area, data_type: varchar}
  - name: earlier_firm_parameters
    description: 'One row per parameter and month of the past year: the value that was in force.'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: month, data_type: date}
    - {name: parameter, data_type: varchar}
    - {name: value, data_type: 'decimal(24,6)'}
  - name: earlier_load
    description: The system's demand through the past May to October.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: mw, data_type: 'decimal(24,6)'}
  - name: earlier_loans
    description: 'One row per unit and month: what the unit owed on its maintenance loan as that month began, according
      to the result of the month before it (Res. 31/2020, Anexo V).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: unit, data_type: varchar}
    - {name: month, data_type: date}
    - {name: balance, data_type: 'decimal(24,6)'}
  - name: earlier_local_deviations
    description: 'One row per distributor and earlier month: the deviation that local prices caused (§2.4.4).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: agent, data_type: varchar}
    - {name: month, data_type: date}
    - {name: amount, data_type: 'decimal(24,2)'}
  - name: earlier_offences
    description: One row per offence of a large user that was on record in the previous month (§3.2.3.4, Anexo 38
      §2.6).
    config:
      meta: {origin: earlier results}
    columns:
    - {name: agent, data_type: varchar}
    - {name: date, data_type: date}
    - {name: kind, data_type: varchar}
    - {name: during_cuts, data_type: boolean}
  - name: earlier_outages
    description: One row per forced outage of a link or line, and earlier month that it falls in. It is filled only
      if this month has a forced outage too (Anexo 26 §5.1).
    config:
      meta: {origin: earlier results}
    columns:
    - {name: link, data_type: varchar}
    - {name: valid_from, data_type: timestamp}
    - {name: valid_to, data_type: timestamp}
  - name: earlier_peak_buyers
    description: 'One row per consumer, node and month of the past year: the power that it was billed for, and its
      demand at that month''s own peak.'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: month, data_type: date}
    - {name: agent, data_type: varchar}
    - {name: node, data_type: varchar}
    - {name: billed_mw, data_type: 'decimal(38,12)'}
    - {name: interruptible_mw, data_type: 'decimal(24,6)'}
    - {name: coincident_mw, data_type: 'decimal(24,6)'}
    - {name: system_mw, data_type: 'decimal(24,6)'}
  - name: earlier_peak_contracts
    description: The contracts in force at the peak, in each month of the past year.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: month, data_type: date}
    - {name: contract, data_type: varchar}
    - {name: seller, data_type: varchar}
    - {name: buyer, data_type: varchar}
    - {name: kind, data_type: varchar}
    - {name: delivery_node, data_type: varchar}
    - {name: value, data_type: 'decimal(24,6)'}
  - name: earlier_peak_flows
    description: The flows between transmitters' grids at the peak, in each month of the past year.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: month, data_type: date}
    - {name: node, data_type: varchar}
    - {name: transmitter, data_type: varchar}
    - {name: receiver, data_type: varchar}
    - {name: mw, data_type: 'decimal(24,6)'}
  - name: earlier_price_days
    description: 'One row per area, day and band of the earlier months: the mean price, from which FACPER is worked
      out. It is filled only if this month has a forced outage of a link or a line (Anexo 26 §5.1).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: area, data_type: varchar}
    - {name: date, data_type: date}
    - {name: day_type, data_type: varchar}
    - {name: band, data_type: varchar}
    - {name: hours, data_type: 'decimal(24,6)'}
    - {name: price, data_type: 'decimal(38,12)'}
  - name: earlier_reserve_days
    description: 'One row per unit and day of the previous month, in the week in which this month begins: the unit''s
      available and uncommitted power. Reserves are judged by whole weeks (Anexo 39 §3).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: unit, data_type: varchar}
    - {name: date, data_type: date}
    - {name: has_cuts, data_type: boolean}
    - {name: hours, data_type: 'decimal(24,6)'}
    - {name: power_price, data_type: 'decimal(24,6)'}
    - {name: available_mw, data_type: 'decimal(24,6)'}
    - {name: pooled_mw, data_type: 'decimal(24,6)'}
    - {name: free_mw, data_type: 'decimal(24,6)'}
    - {name: reliability_mwh, data_type: 'decimal(38,12)'}
    - {name: reliability_value, data_type: 'decimal(38,12)'}
  - name: earlier_reserve_weeks
    description: Each unit's available power by week, in the months from twelve to ten before this one (Anexo 21
      §3.2).
    config:
      meta: {origin: earlier results}
    columns:
    - {name: unit, data_type: varchar}
    - {name: week_start, data_type: date}
    - {name: available_mw, data_type: 'decimal(24,6)'}
  - name: earlier_spot_power
    description: What pumping and foreign trade paid for power in the previous month, in the week in which this
      month begins (Anexo 39 §6.3).
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: amount, data_type: 'decimal(38,12)'}
  - name: earlier_store_levels
    description: One row per store and interval of the previous month's last week. It gives the closing levels,
      and the released water that has not yet arrived downstream (Anexo 22 §2). A week or a day has those of the
      earlier programmes.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: store, data_type: varchar}
    - {name: start, data_type: timestamp}
    - {name: level, data_type: 'decimal(38,12)'}
    - {name: release, data_type: 'decimal(38,12)'}
    - {name: spill, data_type: 'decimal(38,12)'}
  - name: earlier_toll_rates
    description: The tolls that consumers paid in October, by transmitter.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: transmitter, data_type: varchar}
    - {name: party, data_type: varchar}
    - {name: price, data_type: 'decimal(24,6)'}
  - name: earlier_typical_demand
    description: 'One row per consumer, typical day and hour: its demand in the latest result for the same calendar
      month (§2.5.2.2.2).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: agent, data_type: varchar}
    - {name: day_type, data_type: varchar}
    - {name: hour, data_type: integer}
    - {name: mw, data_type: 'decimal(38,12)'}
  - name: earlier_unit_months
    description: 'One row per unit and month of the past twelve: the figures from which its use factor is worked
      out (Res. 31/2020, Anexo II §4).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: unit, data_type: varchar}
    - {name: month, data_type: date}
    - {name: operated_mwh, data_type: 'decimal(38,12)'}
    - {name: available_mw, data_type: 'decimal(38,12)'}
    - {name: maintenance_factor, data_type: 'decimal(38,12)'}
  - name: earlier_unit_offences
    description: One row per offence of a unit in an earlier month (Anexos 23 §12, 36 §5 and 39 §5).
    config:
      meta: {origin: earlier results}
    columns:
    - {name: unit, data_type: varchar}
    - {name: service, data_type: varchar}
    - {name: date, data_type: date}
    - {name: is_grave, data_type: boolean}
    - {name: unmet_share, data_type: 'decimal(38,12)'}
    - {name: barred_through, data_type: date}
  - name: earlier_unit_power
    description: 'One row per unit and month of the past twelve: how its guaranteed power was priced, for the quarterly
      true-up (Res. 31/2020, Anexo I §2).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: unit, data_type: varchar}
    - {name: month, data_type: date}
    - {name: guaranteed_mw, data_type: 'decimal(38,12)'}
    - {name: base_price, data_type: 'decimal(38,12)'}
    - {name: guaranteed_price, data_type: 'decimal(38,12)'}
    - {name: use_multiplier, data_type: 'decimal(38,12)'}
  - name: earlier_unit_state
    description: 'One row per dispatched unit: whether it was on as the period began, for how long, and at what
      output (§3.2.2).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: unit, data_type: varchar}
    - {name: is_on, data_type: boolean}
    - {name: hours_in_state, data_type: double}
    - {name: output_mw, data_type: 'decimal(24,6)'}
  - name: earlier_volumes
    description: 'One row per agent: the energy that it bought plus the energy that it sold in the previous month
      (§2.9).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: agent, data_type: varchar}
    - {name: mwh, data_type: 'decimal(24,6)'}
  - name: energy_limits
    description: The energy that a unit has for a span of time. The dispatch chooses when to use it, and cannot
      exceed it.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mwh, data_type: 'decimal(24,6)', description: The most energy that the unit may generate in the span.
        Its unit is MWh.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: exchange_rates
    description: The price of the US dollar in the market's currency.
    config:
      meta: {origin: file}
    columns:
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: rate, data_type: 'decimal(24,6)', description: The price of one US dollar. Its unit is currency/US$.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: firm_capacity
    description: The firm capacity and cold reserve that the Committee assigned. They replace those that despacho
      works out. A unit that is not listed has neither (ROME arts. 55–62).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,12)', description: The unit's firm capacity (PF). Its unit is MW.}
    - {name: cold_reserve_mw, data_type: 'decimal(24,12)', description: The cold reserve (PRF) of a unit that has
        no firm capacity. Its unit is MW.}
    - {name: final_mw, data_type: 'decimal(24,12)', description: 'In November''s inputs: the final firm capacity.
        If empty, it is `mw`. Its unit is MW.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: firm_energy
    description: The energy and power that a hydro unit may sell by contract in a month (§4.6.4).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: month, data_type: date, description: The month.}
    - {name: mwh, data_type: 'decimal(24,6)', description: 'The firm energy (EFIRM): the unit''s energy with a 70
        % probability of being exceeded. Its unit is MWh.'}
    - {name: mw, data_type: 'decimal(24,6)', description: 'Under the later Capítulo 4: the power that the unit can
        hold for five hours, with a 95 % probability of being exceeded. Its unit is MW.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: firm_transport
    description: The agents that hold an interconnection's capacity (Anexo 30 §8.3.3).
    config:
      meta: {origin: file}
    columns:
    - {name: node, data_type: varchar, description: The border node.}
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: import_mw, data_type: 'decimal(24,6)', description: The firm transport that the agent holds for imports
        (TFIRIMP). Its unit is MW.}
    - {name: export_mw, data_type: 'decimal(24,6)', description: The firm transport that the agent holds for exports
        (TFIREXP). Its unit is MW.}
    - {name: initial_mw, data_type: 'decimal(24,6)', description: 'For an initiator of the interconnection: the
        capacity that it first asked for, imports plus exports. Its unit is MW.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: flexible_demand
    description: A large user's offer to take less power as the price rises (§3.2.3.2). Each row is one block of
      the offer.
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: price, data_type: 'decimal(24,6)', description: The price at the user's node above which the user takes
        at most `mw`. Its unit is currency/MWh.}
    - {name: mw, data_type: 'decimal(24,6)', description: The most power that the user takes while its node's price
        is above `price`. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: forced_agreements
    description: Agreements on forced generation (Acuerdos de Generación Obligada, Anexo 14 §3). An empty price
      stands for the highest that §3.2 allows.
    config:
      meta: {origin: file}
    columns:
    - {name: restriction, data_type: varchar, description: The restriction's code.}
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: The power that the agreement requires. Its unit is MW.}
    - {name: energy_price, data_type: 'decimal(24,6)', description: 'The price of each forced MWh, paid on top of
        the sale of that energy. Its unit is currency/MWh.'}
    - {name: power_price, data_type: 'decimal(24,6)', description: The price of each MW that is available in a paid
        hour. Its unit is currency/MW·h.}
    - {name: above_caps, data_type: varchar, description: 'Whether the regulator allowed prices above the caps.
        Its codes are `yes`, `no`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: forced_generation
    description: Spans of time in which a unit must run, whatever its cost (Anexo 14). A row with no `restriction`
      and no `cause` is a need of the unit itself.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: 'The power that is forced. If empty, it is the unit''s
        technical minimum, or all its output for the causes `dispatch` and `unplanned`. Its unit is MW.'}
    - {name: restriction, data_type: varchar, description: The restriction that forces the unit to run.}
    - {name: cause, data_type: varchar, description: 'A special cause, in place of a restriction: `regulation` is
        primary regulation, `dispatch` is dispatch at a cost above the price (§7), and `unplanned` is running that
        was not planned (§3.3.3). The last two do not constrain despacho''s own dispatch. Its codes are `regulation`,
        `dispatch`, `unplanned`.'}
    - {name: cost, data_type: 'decimal(24,6)', description: 'The unit''s operating cost, with any fuel overcost.
        If empty, it is the unit''s capped declared cost (CVPD) on the fuel that it burned. Its unit is currency/MWh.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: freights
    description: Freight of liquid fuels from La Plata to each plant (Anexo 13 §4).
    config:
      meta: {origin: file}
    columns:
    - {name: plant, data_type: varchar, description: The plant's code.}
    - {name: fuel, data_type: varchar, description: 'The fuel. Its codes are `gas`, `gas_oil`, `fuel_oil`, `coal`,
        `nuclear`, `biofuel`.'}
    - {name: price, data_type: 'decimal(24,6)', description: 'The freight, for all the year unless `winter_price`
        is given. Its unit is US$ per t or m³.'}
    - {name: winter_price, data_type: 'decimal(24,6)', description: 'The freight from May to September, if it differs.
        Its unit is US$ per t or m³.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: frequency
    description: The system's frequency, every ten seconds (Anexo 23 §8). If only an interval's deviation (Df) is
      known, give one row at the interval's start with the nominal frequency plus Df. That gives the same factor.
    config:
      meta: {origin: file}
    columns:
    - {name: start, data_type: timestamp, description: 'The moment of the measurement, to the second.'}
    - {name: hz, data_type: 'decimal(24,6)', description: The measured frequency. Its unit is Hz.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: fuel_futures
    description: New York prices by month. Give all three products for the last elapsed month, and then the futures
      of crude and gas oil (Anexo 13 §5.2.2).
    config:
      meta: {origin: file}
    columns:
    - {name: month, data_type: date, description: The month.}
    - {name: product, data_type: varchar, description: 'The product. Fuel oil has no futures. Its codes are `crude`,
        `gas_oil`, `fuel_oil`.'}
    - {name: price, data_type: 'decimal(24,6)', description: 'The price: by the tonne for fuel oil, and by the m³
        for gas oil. Its unit is US$.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: fuel_prices
    description: Given reference prices of fuel at each plant. They replace the prices derived from quotes and freights
      (Anexo 13 §5).
    config:
      meta: {origin: file}
    columns:
    - {name: plant, data_type: varchar, description: The plant's code.}
    - {name: fuel, data_type: varchar, description: 'The fuel. Its codes are `gas`, `gas_oil`, `fuel_oil`, `coal`,
        `nuclear`, `biofuel`.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: price, data_type: 'decimal(24,6)', description: The fuel's price at the plant. Its unit is currency
        per unit.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: fuel_quotas
    description: The most fuel that a plant may burn within a span of time, such as its daily gas quota (§3.2.4.3).
    config:
      meta: {origin: file}
    columns:
    - {name: plant, data_type: varchar, description: The plant's code.}
    - {name: fuel, data_type: varchar, description: 'The fuel. Its codes are `gas`, `gas_oil`, `fuel_oil`, `coal`,
        `nuclear`, `biofuel`.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: quantity, data_type: 'decimal(24,6)', description: 'The quantity of fuel, in the unit by which that
        fuel is priced.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: fuel_quotes
    description: Daily New York quotes of liquid fuels (Anexo 13 §5.2.1).
    config:
      meta: {origin: file}
    columns:
    - {name: date, data_type: date, description: The trading day.}
    - {name: product, data_type: varchar, description: 'The product. Fuel oils are quoted by the tonne, and gas
        oil by the m³. Its codes are `fuel_oil_1.0`, `fuel_oil_2.2`, `gas_oil`.'}
    - {name: low, data_type: 'decimal(24,6)', description: The day's lowest quote. Its unit is US$ per t or m³.}
    - {name: high, data_type: 'decimal(24,6)', description: The day's highest quote. Its unit is US$ per t or m³.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: fuel_references
    description: The highest and the lowest fuel price that a plant may declare (ROME arts. 23, 30).
    config:
      meta: {origin: file}
    columns:
    - {name: plant, data_type: varchar, description: The plant's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: price, data_type: 'decimal(24,6)', description: 'The reference price, which is the highest that is
        recognised. Its unit is currency/MMBtu.'}
    - {name: transport_tariff, data_type: 'decimal(24,6)', description: 'The transport tariff, which is the lowest
        price that is recognised. Its unit is currency/MMBtu.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: fuel_stocks
    description: The fuel that a plant has in stock. What is left carries over from day to day and from month to
      month (§3.2.4.3).
    config:
      meta: {origin: file}
    columns:
    - {name: plant, data_type: varchar, description: The plant's code.}
    - {name: fuel, data_type: varchar, description: 'The fuel. Its codes are `gas`, `gas_oil`, `fuel_oil`, `coal`,
        `nuclear`, `biofuel`.'}
    - {name: date, data_type: date, description: The day at whose start the count or the delivery applies.}
    - {name: kind, data_type: varchar, description: 'A `count` replaces the stock that the dispatch has left. A
        `delivery` adds to that stock. Its codes are `count`, `delivery`.'}
    - {name: quantity, data_type: 'decimal(24,6)', description: 'The quantity of fuel, in the unit by which that
        fuel is priced.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: fuel_use
    description: The fuels that a unit burned. They set the price of its forced energy (Anexo 14 §7), and of its
      energy under Res. 31/2020 (Anexo II §6.1). A unit with one fuel needs no row.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: fuel, data_type: varchar, description: 'The fuel. Its codes are `gas`, `gas_oil`, `fuel_oil`, `coal`,
        `nuclear`, `biofuel`.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: share, data_type: 'decimal(24,12)', description: The share of the unit's metered energy that came from
        this fuel.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: fuels
    description: The fuels that units burn.
    config:
      meta: {origin: file}
    columns:
    - {name: fuel, data_type: varchar, description: 'The fuel. Its codes are `gas`, `gas_oil`, `fuel_oil`, `coal`,
        `nuclear`, `biofuel`.'}
    - {name: unit, data_type: varchar, description: 'The quantity by which the fuel is priced, such as `dam3`, `m3`
        or `t`.'}
    - {name: heating_value_kcal, data_type: 'decimal(24,6)', description: The fuel's lower heating value. Its unit
        is kcal per unit.}
    - {name: sea_freight, data_type: 'decimal(24,6)', description: The sea freight (FL) from New York to La Plata
        (Anexo 13 §5.2.1). Its unit is US$ per t or m³.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: funds
    description: One row per fund or account of the market itself (§2.4.5).
    config:
      meta: {origin: built in}
    columns:
    - {name: fund, data_type: varchar}
  - name: given_charges
    description: 'Amounts that the operator worked out: fixed transport (§2.7), reactive power (§2.8), fuel overcosts
      (Anexo 33), penalties for load shedding (Anexo 35) and the transmitter''s overcosts of adaptation (Anexo 3).'
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: month, data_type: date, description: The month.}
    - {name: charge, data_type: varchar, description: 'The kind of charge. `connection`, `capacity` and `complementary`
        are the fixed transport charges. Its codes are `connection`, `capacity`, `complementary`, `reactive`, `fuel_overcost`,
        `shedding_penalty`, `adaptation_overcost`.'}
    - {name: amount, data_type: 'decimal(24,6)', description: The amount that the agent pays. It is negative if
        the agent is paid. Its unit is currency.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: grid_owners
    description: The transmitter whose grid each node is in, if there are several transmitters (ROME art. 80).
    config:
      meta: {origin: file}
    columns:
    - {name: node, data_type: varchar, description: The node at which it is connected to the grid.}
    - {name: transmitter, data_type: varchar, description: The transmitter.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: guaranteed_power
    description: The power that a thermal unit guarantees (DIGO; Res. 31/2020, Anexo I §1).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: The guaranteed power (DIGO). Its unit is MW.}
    - {name: control, data_type: varchar, description: 'Whether the guarantee is checked by month or by quarter.
        Its codes are `monthly`, `quarterly`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: holidays
    description: One row per national holiday in the years that the month's weeks reach (§2.5.2.2.2).
    config:
      meta: {origin: built in}
    columns:
    - {name: date, data_type: date}
  - name: hydro_energy
    description: Each hydro unit's energy from May to October, in every year of inflows (ROME arts. 56, 57).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: year, data_type: integer, description: The year of inflows.}
    - {name: regulable_mwh, data_type: 'decimal(24,6)', description: The energy whose timing the unit can choose.
        Its unit is MWh.}
    - {name: non_regulable_mwh, data_type: 'decimal(24,6)', description: The energy whose timing the unit cannot
        choose. Its unit is MWh.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: hydro_plants
    description: The facts that decide the class of a reservoir's plant (Anexo 22 §1).
    config:
      meta: {origin: file}
    columns:
    - {name: reservoir, data_type: varchar, description: The reservoir's code.}
    - {name: peaking_share, data_type: 'decimal(24,6)', description: 'The share of the plant''s energy that can
        be moved to the peak. If empty, all of it can. Its unit is share.'}
    - {name: is_restricted, data_type: varchar, description: 'Whether a daily or hourly limit downstream restricts
        the plant. Its codes are `yes`, `no`.'}
    - {name: class, data_type: varchar, description: 'The class that the operator gave the plant. It replaces the
        class that is worked out. Its codes are `seasonal`, `monthly`, `weekly`, `run_of_river`.'}
    - {name: typical_hm3, data_type: 'decimal(24,6)', description: The reservoir's normal volume as the quarter
        starts (Anexo 37 §5.2). Its unit is hm³.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: in_force_area_dispatch
    description: One row per area and interval of an issued daily programme, from its table `area_dispatch`.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: area, data_type: varchar}
    - {name: demand_mw, data_type: 'decimal(24,6)'}
    - {name: failure_mw, data_type: 'decimal(24,6)'}
    - {name: curtailed_mw, data_type: 'decimal(24,6)'}
    - {name: missing_reserve_mw, data_type: 'decimal(24,6)'}
    - {name: loss_factor, data_type: 'decimal(24,6)'}
    - {name: angle, data_type: double}
  - name: in_force_area_prices
    description: One row per area and interval of an issued daily programme, from its table `area_prices`.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: area, data_type: varchar}
    - {name: zone, data_type: varchar}
    - {name: costs_id, data_type: varchar}
    - {name: set_by, data_type: varchar}
    - {name: water_condition, data_type: varchar}
    - {name: full_plants, data_type: varchar}
    - {name: demand_mw, data_type: 'decimal(24,6)'}
    - {name: offered_mw, data_type: 'decimal(24,6)'}
    - {name: thermal_cost, data_type: 'decimal(24,6)'}
    - {name: hydro_cost, data_type: 'decimal(24,6)'}
    - {name: dispatch_price, data_type: 'decimal(24,6)'}
    - {name: floor, data_type: 'decimal(24,6)'}
    - {name: ceiling, data_type: 'decimal(24,6)'}
    - {name: forecast_price, data_type: 'decimal(24,6)'}
    - {name: shortage_share, data_type: 'decimal(24,6)'}
    - {name: price, data_type: 'decimal(24,6)'}
    - {name: representative_price, data_type: 'decimal(24,6)'}
  - name: in_force_day_ahead
    description: The day-ahead market as each issued predispatch cleared it, which is a commercial commitment (§3.2.4.9).
    config:
      meta: {origin: earlier results}
    columns:
    - {name: agent, data_type: varchar}
    - {name: side, data_type: varchar}
    - {name: node, data_type: varchar}
    - {name: start, data_type: timestamp}
    - {name: bid_mwh, data_type: 'decimal(24,6)'}
    - {name: bid_price, data_type: 'decimal(24,6)'}
    - {name: mwh, data_type: 'decimal(24,6)'}
    - {name: market_price, data_type: 'decimal(24,6)'}
    - {name: price, data_type: 'decimal(24,6)'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: in_force_dispatch
    description: One row per unit and interval of an issued daily programme, from its table `dispatch`.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: unit, data_type: varchar}
    - {name: mw, data_type: 'decimal(24,6)'}
    - {name: metered_mw, data_type: 'decimal(24,6)'}
    - {name: regulation_mw, data_type: 'decimal(24,6)'}
    - {name: operating_mw, data_type: 'decimal(24,6)'}
    - {name: is_on, data_type: boolean}
  - name: in_force_energy
    description: 'One row per party and interval of an issued daily programme: the energy that was foreseen. A day''s
      results have it to stand in for missing meters (ROME art. 50), and a redispatch to keep the past. A month
      has no rows.'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: party, data_type: varchar}
    - {name: start, data_type: timestamp}
    - {name: mwh, data_type: 'decimal(24,6)'}
  - name: in_force_intervals
    description: 'One row per interval of an issued daily programme: the version that holds in it (Anexo 5 §5.4).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: finish, data_type: timestamp}
    - {name: programme, data_type: varchar}
    - {name: revision, data_type: integer}
    - {name: redispatch_from, data_type: timestamp}
  - name: in_force_link_flows
    description: One row per link and interval of an issued daily programme, from its table `link_flows`.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: link, data_type: varchar}
    - {name: from_area, data_type: varchar}
    - {name: to_area, data_type: varchar}
    - {name: mw, data_type: 'decimal(24,6)'}
    - {name: losses_mw, data_type: 'decimal(24,6)'}
    - {name: is_congested, data_type: boolean}
  - name: in_force_market_prices
    description: One row per area and interval of an issued daily programme, from its table `market_prices`.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: area, data_type: varchar}
    - {name: set_by, data_type: varchar}
    - {name: price, data_type: 'decimal(24,6)'}
    - {name: marginal_cost, data_type: 'decimal(24,6)'}
  - name: in_force_offer_dispatch
    description: One row per offer and interval of an issued daily programme, from its table `offer_dispatch`.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: unit, data_type: varchar}
    - {name: mw, data_type: 'decimal(24,6)'}
  - name: in_force_prices
    description: One row per node and interval of an issued daily programme, from its table `prices`.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: node, data_type: varchar}
    - {name: node_factor, data_type: 'decimal(24,6)'}
  - name: in_force_reserves
    description: The reserves that issued daily programmes assigned. A month has only those of stopped units, which
      a later version cannot take away (§3.3.3, Anexo 15 §3).
    config:
      meta: {origin: earlier results}
    columns:
    - {name: party, data_type: varchar}
    - {name: service, data_type: varchar}
    - {name: source, data_type: varchar}
    - {name: to_area, data_type: varchar}
    - {name: start, data_type: timestamp}
    - {name: mw, data_type: 'decimal(24,6)'}
    - {name: price, data_type: 'decimal(24,6)'}
    - {name: price_share, data_type: 'decimal(24,6)'}
  - name: in_force_source_dispatch
    description: One row per unit, source, block and interval of an issued daily programme, from its table `source_dispatch`.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: unit, data_type: varchar}
    - {name: source, data_type: varchar}
    - {name: block, data_type: integer}
    - {name: mw, data_type: 'decimal(24,6)'}
  - name: in_force_store_levels
    description: One row per store and interval of an issued daily programme, from its table `store_levels`.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: store, data_type: varchar}
    - {name: level, data_type: 'decimal(38,12)'}
    - {name: release, data_type: 'decimal(38,12)'}
    - {name: spill, data_type: 'decimal(38,12)'}
  - name: in_force_unconstrained_dispatch
    description: One row per unit and interval of an issued daily programme, from its table `unconstrained_dispatch`.
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: unit, data_type: varchar}
    - {name: mw, data_type: 'decimal(24,6)'}
    - {name: lifted_mw, data_type: 'decimal(24,6)'}
  - name: inflow_history
    description: Each reservoir's inflows in past years, by day, week or month, not counting releases from upstream
      (§2.3).
    config:
      meta: {origin: file}
    columns:
    - {name: reservoir, data_type: varchar, description: The reservoir's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: m3_per_s, data_type: 'decimal(24,6)', description: The inflow. Its unit is m³/s.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: inflows
    description: The water that flows into a reservoir, not counting the releases of the reservoirs upstream.
    config:
      meta: {origin: file}
    columns:
    - {name: reservoir, data_type: varchar, description: The reservoir's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: m3_per_s, data_type: 'decimal(24,6)', description: The inflow. Its unit is m³/s.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: interconnections
    description: Lines to other countries that are paid for by canon and toll (Anexo 30 §8.3).
    config:
      meta: {origin: file}
    columns:
    - {name: node, data_type: varchar, description: The border node.}
    - {name: transmitter, data_type: varchar, description: The transmitter that is paid the canon.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: capacity_mw, data_type: 'decimal(24,6)', description: The interconnection's capacity (INTMAX). Its
        unit is MW.}
    - {name: yearly_canon, data_type: 'decimal(24,6)', description: The yearly canon (CANAN). Its unit is currency.}
    - {name: period, data_type: varchar, description: 'Whether the interconnection is still being paid off (`amortisation`),
        or has been paid off (`operation`). Its codes are `amortisation`, `operation`.'}
    - {name: quality_bonus, data_type: 'decimal(24,6)', description: 'One month''s premiums for quality, less its
        penalties. Its unit is currency.'}
    - {name: contract_use, data_type: 'decimal(24,6)', description: 'The use of the interconnection that contracts
        foresaw. If empty, it is 40 % of the initiators'' power. Its unit is share.'}
    - {name: actual_use, data_type: 'decimal(24,6)', description: The use of the interconnection that the last four-yearly
        review found. Its unit is share.}
    - {name: toll, data_type: 'decimal(24,6)', description: 'The toll, if the regulator sets it (§8.3.5). Its unit
        is currency/MWh.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: interruptible_power
    description: The power that an interruptible large user (GUI) gives up before other consumers are cut (Anexo
      38 §2).
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: The power that the user gives up at an hour's notice.
        Its unit is MW.}
    - {name: twenty_minute_mw, data_type: 'decimal(24,6)', description: The part of `mw` that counts as cold reserve
        (Anexo 36 §4.2). Its unit is MW.}
    - {name: ten_minute_mw, data_type: 'decimal(24,6)', description: The part of `mw` that counts as ten-minute
        reserve. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: issued_market_prices
    description: 'One row per area and interval: the price in the month''s latest revision. It is filled only with
      `--keep-prices`.'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: area, data_type: varchar}
    - {name: start, data_type: timestamp}
    - {name: price, data_type: 'decimal(24,6)'}
    - {name: marginal_cost, data_type: 'decimal(24,6)'}
    - {name: set_by, data_type: varchar}
  - name: issued_prices
    description: 'One row per node and interval: the price in the month''s latest revision. It is filled only with
      `--keep-prices`.'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: node, data_type: varchar}
    - {name: start, data_type: timestamp}
    - {name: price, data_type: 'decimal(24,6)'}
    - {name: marginal_cost, data_type: 'decimal(24,6)'}
    - {name: set_by, data_type: varchar}
    - {name: node_factor, data_type: 'decimal(24,6)'}
  - name: line_limits
    description: Spans of time in which a line's limit differs from the one in `lines` (Anexo 26 §1).
    config:
      meta: {origin: file}
    columns:
    - {name: circuit, data_type: varchar, description: The code of the line or transformer.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: limit_mw, data_type: 'decimal(24,6)', description: The most power that can flow in either direction.
        Give 0 while the line is out of service. Its unit is MW.}
    - {name: cause, data_type: varchar, description: 'Why the limit applies: a forced outage, or maintenance. Its
        codes are `forced`, `maintenance`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: lines
    description: The network's lines and transformers. They replace `links` and any given node factors, and the
      dispatch then treats each node as an area.
    config:
      meta: {origin: file}
    columns:
    - {name: circuit, data_type: varchar, description: The code of the line or transformer.}
    - {name: from_node, data_type: varchar, description: The node at one end of the line.}
    - {name: to_node, data_type: varchar, description: The node at the other end of the line.}
    - {name: reactance_pu, data_type: 'decimal(24,12)', description: 'The reactance, on a base of 100 MVA. It is
        negative for a series capacitor. Its unit is p.u..'}
    - {name: resistance_pu, data_type: 'decimal(24,12)', description: 'The resistance, on a base of 100 MVA. Give
        0 for a line with no losses. Its unit is p.u..'}
    - {name: limit_mw, data_type: 'decimal(24,6)', description: 'The most power that can flow in either direction.
        If empty, there is no limit. Its unit is MW.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: link_limits
    description: Spans of time in which a link's limits differ from those in `links` (Anexo 26 §1).
    config:
      meta: {origin: file}
    columns:
    - {name: from_area, data_type: varchar, description: The area at one end of the link.}
    - {name: to_area, data_type: varchar, description: The area at the other end of the link.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: limit_mw, data_type: 'decimal(24,6)', description: 'The most power that can flow towards `to_area`.
        If empty, there is no limit. Its unit is MW.'}
    - {name: reverse_limit_mw, data_type: 'decimal(24,6)', description: 'The most power that can flow towards `from_area`.
        If empty, there is no limit. Its unit is MW.'}
    - {name: cause, data_type: varchar, description: 'Why the limit applies: a forced outage, or maintenance. Its
        codes are `forced`, `maintenance`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: links
    description: Transport limits between areas (Anexo 26 §1.1). An area with no link is an island.
    config:
      meta: {origin: file}
    columns:
    - {name: from_area, data_type: varchar, description: The area at one end of the link.}
    - {name: to_area, data_type: varchar, description: The area at the other end of the link.}
    - {name: limit_mw, data_type: 'decimal(24,6)', description: 'The most power that can flow towards `to_area`.
        If empty, there is no limit. Its unit is MW.'}
    - {name: reverse_limit_mw, data_type: 'decimal(24,6)', description: 'The most power that can flow towards `from_area`.
        If empty, there is no limit. Its unit is MW.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: load_curve
    description: The load-duration curve of all 4,416 hours from May to October. It is scaled to the peak (ROME
      art. 57).
    config:
      meta: {origin: file}
    columns:
    - {name: mw, data_type: 'decimal(24,6)', description: A level of demand. Its unit is MW.}
    - {name: hours, data_type: 'decimal(24,6)', description: The number of hours with that demand. Its unit is h.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: loans
    description: What a unit owes on loans for major maintenance. Later months carry the balance forward (Res. 31/2020,
      Anexo V).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: month, data_type: date, description: The month.}
    - {name: balance, data_type: 'decimal(24,6)', description: The balance as that month begins. Its unit is currency.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: market_prices
    description: Published spot prices. They are used unchanged, and no dispatch runs.
    config:
      meta: {origin: file}
    columns:
    - {name: area, data_type: varchar, description: The area's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: price, data_type: 'decimal(24,6)', description: 'The area''s price, before node factors. Its unit is
        currency/MWh.'}
    - {name: forecast_price, data_type: 'decimal(24,6)', description: 'The forecast price (PMPREV), to which flexible
        demand responds. If empty, it is `price`. Its unit is currency/MWh.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: meters
    description: The meter channels that measure energy. Channels that are not listed are left out. When a channel's
      party, direction, multiplier or node changes, one row is `removed` and the next is `installed` at that moment.
    config:
      meta: {origin: file}
    columns:
    - {name: meter, data_type: varchar, description: The meter's code.}
    - {name: channel, data_type: integer, description: 'The channel''s number, counted from 1.'}
    - {name: party, data_type: varchar, description: The unit or agent whose energy the channel measures.}
    - {name: direction, data_type: varchar, description: 'Whether the channel measures energy going into the grid
        or out of it. `entregada` and `recibida` are seen from the party''s side: what it delivers to the grid,
        and what it receives from the grid. Its codes are `injection`, `withdrawal`.'}
    - {name: multiplier, data_type: 'decimal(24,6)', description: The factor that turns a reading into kWh.}
    - {name: backs_up, data_type: varchar, description: 'For a control meter: the code of the main meter that it
        backs up.'}
    - {name: installed, data_type: timestamp, description: 'When this row comes into force. If empty, it has always
        been in force.'}
    - {name: removed, data_type: timestamp, description: 'When this row stops being in force. If empty, it never
        does.'}
    - {name: node, data_type: varchar, description: 'The node at which the channel measures. If empty, it is the
        party''s node. Only an agent in Bolivia may have meters at other nodes.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: month
    description: 'One row: the start and end of the time that the run covers, the rule sets in force, and the Market''s
      node. For a week or a day, that time includes the days that it looks ahead to.'
    config:
      meta: {origin: built in}
    columns:
    - {name: month_start, data_type: timestamp}
    - {name: month_end, data_type: timestamp}
    - {name: rule_sets, data_type: 'varchar[]'}
    - {name: market_node, data_type: varchar}
  - name: node_factors
    description: Node factors by interval or by band. They replace the node's one factor in `nodes`.
    config:
      meta: {origin: file}
    columns:
    - {name: node, data_type: varchar, description: The node at which it is connected to the grid.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: band, data_type: varchar, description: 'The time band. An empty band stands for all three. Its codes
        are `valley`, `rest`, `peak`.'}
    - {name: factor, data_type: 'decimal(24,6)', description: 'The node factor (FN): the node''s energy price divided
        by its area''s.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: nodes
    description: The points of the grid at which energy is priced (§2.4.2).
    config:
      meta: {origin: file}
    columns:
    - {name: node, data_type: varchar, description: The node's code.}
    - {name: area, data_type: varchar, description: The area in which the node lies.}
    - {name: node_factor, data_type: 'decimal(24,6)', description: 'The node factor (FN): the node''s energy price
        divided by its area''s. A month that is dispatched with `lines` derives its own factors.'}
    - {name: adaptation_factor, data_type: 'decimal(24,6)', description: 'The adaptation factor (FA): the factor
        that takes the Market''s price of power to this node.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: non_agent_supply
    description: The source that supplies a company that is not an agent. The source sets the company's price (§3.9).
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: source, data_type: varchar, description: '`surplus_hydro` is charged at the Market''s price, `thermal`
        at `price`, and `stored_hydro` at the cost of unserved energy (CENS). Its codes are `surplus_hydro`, `thermal`,
        `stored_hydro`.'}
    - {name: price, data_type: 'decimal(24,6)', description: 'For `thermal`: the cost that the company''s demand
        adds. Its unit is currency/MWh.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: offences
    description: Interruptible users' failures to respond (Anexo 38 §2.6), and breaches of flexible demand that
      no earlier result records.
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: date, data_type: date, description: The day.}
    - {name: kind, data_type: varchar, description: 'The response that the user failed to give. `short_notice` means
        that it gave too little notice of leaving the scheme. Its codes are `one_hour`, `twenty_minutes`, `ten_minutes`,
        `short_notice`, `flexible_demand`.'}
    - {name: cost, data_type: 'decimal(24,6)', description: 'The cost of the reserve that the user was spared. If
        empty, it is worked out at this month''s prices. For `short_notice`, give the cost for the months of notice
        that are missing. Its unit is currency.'}
    - {name: during_cuts, data_type: varchar, description: 'For a day before this month: whether there were cuts
        that day. For this month''s days, `supply_cuts` tells. Its codes are `yes`, `no`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: opening_balances
    description: A fund's balance as a month begins. It replaces the balance carried from the previous month.
    config:
      meta: {origin: file}
    columns:
    - {name: fund, data_type: varchar, description: 'The fund''s code. The Power Fund''s balance includes `DISPATCHED_POWER_ACCOUNT`
        and `RESERVE_ACCOUNT`. Its codes are `STABILISATION_FUND`, `ADDITIONAL_ENERGY_ACCOUNT`, `POWER_FUND`, `QUALITY_FUND`,
        `TRANSPORT_ACCOUNT`, `CONGESTION_ACCOUNT`, `REACTIVE_ACCOUNT`, `FORCED_GENERATION_ACCOUNT`, `INTERCONNECTION_ACCOUNT`,
        `OPERATOR_ACCOUNT`, `MAINTENANCE_LOANS`, `DISPATCHED_POWER_ACCOUNT`, `RESERVE_ACCOUNT`.'}
    - {name: month, data_type: date, description: The month.}
    - {name: balance, data_type: 'decimal(24,6)', description: The fund's balance. Its unit is currency.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: operated_power
    description: Each unit's spinning power, as the operator recorded it (Anexo 23 §3.1; Res. 31/2020, Anexo II
      §6.2).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: The spinning power. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: ordered_starts
    description: The ordered starts of steam and nuclear units. Each span runs from the order to start until the
      order to stop (§3.7). A start is settled in the month in which its span ends or, under an agreement, in the
      month in which its span begins.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: restriction, data_type: varchar, description: The restriction whose agreement pays for the start.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: orders
    description: The power that the operator actually ordered a unit to generate (§3.4.2).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: The mean ordered power in each interval. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: out_of_merit
    description: Hours in which a thermal unit ran outside the optimal dispatch for its own reasons (Res. 31/2020,
      Anexo II §6).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: paid_hours
    description: The published hours in which power is paid (§2.5.2.2). They are used unchanged.
    config:
      meta: {origin: file}
    columns:
    - {name: day_type, data_type: varchar, description: 'The day of the typical week. Its codes are `monday`, `tuesday`,
        `wednesday`, `thursday`, `friday`, `half_day`, `holiday`.'}
    - {name: hour, data_type: integer, description: 'The hour of the day, named by its start.'}
    - {name: reason, data_type: varchar, description: Why the hour is paid. No rule reads it.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: parameters
    description: Values of parameters that replace the built-in ones, from a given month on.
    config:
      meta: {origin: file}
    columns:
    - {name: parameter, data_type: varchar, description: 'The parameter''s name, as the page of parameters lists
        it.'}
    - {name: valid_from, data_type: date, description: The first month in which the value holds.}
    - {name: value, data_type: 'decimal(24,12)', description: 'The value, in the parameter''s own unit.'}
    - {name: source, data_type: varchar, description: Where the value comes from.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: parameters_in_force
    description: 'One row per parameter: its value in this month, whether built in or given by the user, with its
      article. A parameter that one of the workspace''s own rules adds has no article.'
    config:
      meta:
        origin: built in
        reads: [inputs.parameters]
    columns:
    - {name: parameter, data_type: varchar}
    - {name: value, data_type: 'decimal(24,12)'}
    - {name: unit, data_type: varchar}
    - {name: valid_from, data_type: varchar}
    - {name: article, data_type: varchar}
    - {name: source, data_type: varchar}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
    - {name: grade, data_type: varchar}
    - {name: own_rule, data_type: varchar}
  - name: peak_demand
    description: Each consumer's demand at the system's yearly peak (ROME arts. 1, 60). Capacity is settled only
      if this table is given.
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,12)', description: 'The forecast demand at the peak, which is billed. Its
        unit is MW.'}
    - {name: interruptible_mw, data_type: 'decimal(24,6)', description: The part of `mw` that needs no cold reserve
        (ROME art. 62). Its unit is MW.}
    - {name: final_mw, data_type: 'decimal(24,12)', description: 'In November''s inputs: the actual demand at the
        peak. It replaces the metered demand (ROME art. 61). Its unit is MW.'}
    - {name: node, data_type: varchar, description: 'For a consumer with several nodes: the node that takes this
        part of its demand (ROME art. 73). If none of the consumer''s rows has a node, its peak is shared among
        its nodes as they were metered in the month''s highest hour.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: peak_hours
    description: The published hours of highest thermal generation (HMRT; Res. 31/2020, Anexo I §3).
    config:
      meta: {origin: file}
    columns:
    - {name: start, data_type: timestamp, description: The hour's start.}
    - {name: tier, data_type: integer, description: '1 for HMRT-1, 2 for HMRT-2.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: power_prices
    description: The published prices of the charges that consumers pay for power (§2.5.3). They are used unchanged.
      The kinds that start with `seasonal_` are distributors' seasonal prices. The others are the month's own prices,
      for a workspace that holds only some of the agents.
    config:
      meta: {origin: file}
    columns:
    - {name: kind, data_type: varchar, description: 'The charge that the price is for. Its codes are `seasonal_base`,
        `seasonal_reliability`, `seasonal_reserve`, `seasonal_services`, `dispatched_power`, `ten_minute`, `cold`,
        `four_hour`, `reliability`, `contingent`, `export_contingent`, `services`, `penalty_credit`.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: price, data_type: 'decimal(24,12)', description: 'The price for each MW and paid hour for dispatched
        power, and otherwise for each MW and month. For `penalty_credit`, it is a share of the charge. Its unit
        is currency.'}
    - {name: area, data_type: varchar, description: 'For the charge for services: an area that has a price of its
        own.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: price_indices
    description: The price indices of INDEC, the statistics office. They are used only if the parameter `indexation`
      is 1 (Res. 31/2020, Anexo VI).
    config:
      meta: {origin: file}
    columns:
    - {name: month, data_type: date, description: The month.}
    - {name: ipc, data_type: 'decimal(24,6)', description: The consumer price index.}
    - {name: ipim, data_type: 'decimal(24,6)', description: The wholesale price index.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: primary_agreements
    description: Agreements by which another generator takes over a unit's obligation of primary regulation (Anexo
      23 §9.1.2).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit whose obligation is taken over.}
    - {name: seller, data_type: varchar, description: The generator that takes over the obligation.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: programme_span
    description: 'One row for a week or a day, and otherwise none: the time that it publishes, and when a redispatch
      begins.'
    config:
      meta: {origin: built in}
    columns:
    - {name: valid_from, data_type: timestamp}
    - {name: valid_to, data_type: timestamp}
    - {name: redispatch_from, data_type: timestamp}
  - name: programmed_demand
    description: 'One row per consumer, typical day and hour: the season''s forecast of its demand in this month
      (§2.5.1.1).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: agent, data_type: varchar}
    - {name: day_type, data_type: varchar}
    - {name: hour, data_type: integer}
    - {name: mw, data_type: 'decimal(24,6)'}
  - name: programmed_paid_hours
    description: One row per month, typical day and paid hour that the previous season fixed (§2.5.2.2.1).
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: day_type, data_type: varchar}
    - {name: hour, data_type: integer}
    - {name: reason, data_type: varchar}
  - name: programmed_reserve_levels
    description: 'One row per reservoir: the volume below which the season lets no water be offered this month (Anexo
      22 §3.4).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: reservoir, data_type: varchar}
    - {name: reserve_hm3, data_type: 'decimal(24,6)'}
  - name: pump_availability
    description: Spans in which a pumped-storage unit can pump less than it can generate (Res. 31/2020, Anexo III
      §3.1).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: available_mw, data_type: 'decimal(24,6)', description: 'The pumping power that is still available,
        on the scale of the unit''s `capacity_mw`. Its unit is MW.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: pumping_offers
    description: Declared pumping values. Each span has up to ten bands of energy taken for pumping, with falling
      values (§3.6).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: band, data_type: varchar, description: 'The time band. An empty band stands for all three. Its codes
        are `valley`, `rest`, `peak`.'}
    - {name: up_to_mwh, data_type: 'decimal(24,6)', description: 'The energy at which this band of the offer ends,
        counted from zero over the whole span. Its unit is MWh.'}
    - {name: value, data_type: 'decimal(24,6)', description: 'The value, at the Market. Its unit is currency/MWh.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: readings
    description: 'One row per listed channel and quarter hour: the reading from the month''s meter files.'
    config:
      meta:
        origin: meter files
        reads: [inputs.meters]
    columns:
    - {name: meter, data_type: varchar, description: The meter's code.}
    - {name: channel, data_type: integer, description: The number of the meter's channel.}
    - {name: start, data_type: timestamp, description: 'The start of the quarter hour, in the market''s standard
        time.'}
    - {name: kwh, data_type: 'decimal(24,6)', description: 'The energy that was read, in kWh, before the meter''s
        multiplier.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: recent_demand
    description: 'One row per hour of the two latest months on record: the market''s generation and demand. They
      give the share of losses, and the error of a forecast that is made from the record (§3.1.2).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: start, data_type: timestamp}
    - {name: typical_day, data_type: varchar}
    - {name: generation_mwh, data_type: 'decimal(24,6)'}
    - {name: demand_mwh, data_type: 'decimal(24,6)'}
  - name: recent_profiles
    description: 'One row per party, typical day and hour: its mean net power in the latest month on record, from
      which a missing forecast is made (§3.1.2).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: party, data_type: varchar}
    - {name: month, data_type: date}
    - {name: typical_day, data_type: varchar}
    - {name: hour, data_type: integer}
    - {name: mw, data_type: 'decimal(24,6)'}
  - name: recorded_balances
    description: 'One row per earlier month and fund: the balance as the month ended (§2.4.5, §2.5.3.6).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: fund, data_type: varchar}
    - {name: balance, data_type: 'decimal(24,6)'}
  - name: recorded_breaches
    description: 'One row per earlier month, week and unit: the unit''s availability, in the weeks in which its
      generator breached a reserve (Anexo 37 §4).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: week_start, data_type: date}
    - {name: unit, data_type: varchar}
    - {name: available_mw, data_type: 'decimal(24,6)'}
  - name: recorded_costs
    description: 'One row per earlier month, week, unit, fuel and band: the mean capped cost (CVPD) and the mean
      declared cost, with blocks weighted by their MW (Anexo 13 §6.4, Anexo 37 §5.1).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: week_start, data_type: date}
    - {name: unit, data_type: varchar}
    - {name: fuel, data_type: varchar}
    - {name: band, data_type: varchar}
    - {name: days, data_type: integer}
    - {name: cost, data_type: 'decimal(24,6)'}
    - {name: declared_cost, data_type: 'decimal(24,6)'}
  - name: recorded_deviations
    description: 'One row per earlier month and distributor: the deviation that local prices caused, APPL (§2.4.4).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: agent, data_type: varchar}
    - {name: amount, data_type: 'decimal(38,12)'}
  - name: recorded_differences
    description: 'One row per earlier month: the value of the energy difference, $DIFE, and the mean spot price,
      PMMES (§2.4.7.1).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: amount, data_type: 'decimal(38,12)'}
    - {name: price, data_type: 'decimal(24,6)'}
  - name: recorded_energy
    description: 'One row per earlier month, party, band and kind of hour: the energy that the party injected and
      withdrew (§2.1, §2.13.3).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: party, data_type: varchar}
    - {name: band, data_type: varchar}
    - {name: is_working, data_type: boolean}
    - {name: is_paid, data_type: boolean}
    - {name: hours, data_type: 'decimal(24,6)'}
    - {name: given_mwh, data_type: 'decimal(24,6)'}
    - {name: taken_mwh, data_type: 'decimal(24,6)'}
    - {name: highest_mw, data_type: 'decimal(24,6)'}
  - name: recorded_fuel_prices
    description: 'One row per earlier month, plant and fuel: the mean reference price (Anexo 13 §6.4).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: plant, data_type: varchar}
    - {name: fuel, data_type: varchar}
    - {name: price, data_type: 'decimal(24,6)'}
  - name: recorded_levels
    description: 'One row per earlier month and reservoir: the volume as the month ended (§2.3).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: reservoir, data_type: varchar}
    - {name: hm3, data_type: 'decimal(24,6)'}
  - name: recorded_months
    description: 'One row per earlier month: the system''s generation and demand (§2.1).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: generation_mwh, data_type: 'decimal(24,6)'}
    - {name: demand_mwh, data_type: 'decimal(24,6)'}
  - name: recorded_services
    description: 'One row per earlier month and area: the cost of services, which is MONSER for the system and SALRPF
      for an area (§2.5.3.4.1).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: area, data_type: varchar}
    - {name: amount, data_type: 'decimal(38,12)'}
  - name: recorded_shapes
    description: 'One row per month of the past year, consumer, typical day and hour: the consumer''s demand (§2.5.2.2.2).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: agent, data_type: varchar}
    - {name: day_type, data_type: varchar}
    - {name: hour, data_type: integer}
    - {name: mw, data_type: 'decimal(24,6)'}
  - name: recorded_zones
    description: 'One row per earlier month and node: whether the node''s area stayed linked to the Market all month
      (§2.5.3.4.2).'
    config:
      meta: {origin: earlier results}
      tags: [season]
    columns:
    - {name: month, data_type: date}
    - {name: node, data_type: varchar}
    - {name: area, data_type: varchar}
    - {name: is_market, data_type: boolean}
  - name: regulating_units
    description: The thermal and hydro units that are qualified for primary regulation (Anexo 23 §2.3).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: maximum_share, data_type: 'decimal(24,6)', description: 'The largest share of its output that the unit
        can hold as primary reserve. If empty, it is the share that §3.1 gives for its technology. Its unit is share.'}
    - {name: export_mw, data_type: 'decimal(24,6)', description: The output that the unit would give up in order
        to regulate for another area (§4.4). Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: reserve_assignments
    description: Reserves that are already assigned. If a service has a row with no `requester`, despacho does not
      assign that service itself.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: service, data_type: varchar, description: 'The reserve service. `medium_term`, `spinning` and `planned_cold`
        come from the annual predispatch (Anexo 37 §8, §9; Anexo 36 §6.3). Its codes are `medium_term`, `spinning`,
        `planned_cold`, `contingent`, `reliability`, `primary`, `secondary`, `operating`, `ten_minute`, `cold`,
        `four_hour`.'}
    - {name: mw, data_type: 'decimal(24,6)', description: The power that is paid. Its unit is MW.}
    - {name: price, data_type: 'decimal(24,6)', description: 'The price at the Market. If empty, it is the price
        that the rule fixes. Its unit is currency/MW·h.'}
    - {name: offered_mw, data_type: 'decimal(24,6)', description: 'For a hydro unit''s `medium_term` reserve: the
        availability that it offered. If empty, it is `mw`. Its unit is MW.'}
    - {name: obliged_mw, data_type: 'decimal(24,6)', description: 'For `primary`: the reserve that the unit is obliged
        to give. Its unit is MW.'}
    - {name: area, data_type: varchar, description: 'For `primary` reserve that is exported: the area that receives
        it.'}
    - {name: requester, data_type: varchar, description: 'The agent that forced the reserve, and that pays for it
        (later Anexo 36 §5.2.1, §8).'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: reserve_calls
    description: Calls on a unit's reserve, and what the unit delivered (Anexo 36 §5.3; later §5.1.1, §5.2.2). A
      span begins when the power was due. For a failure of `reliability`, the span is that of the outage.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: service, data_type: varchar, description: 'The reserve service that was called. Its codes are `operating`,
        `ten_minute`, `cold`, `four_hour`, `reliability`.'}
    - {name: mw, data_type: 'decimal(24,6)', description: The power that was called. Its unit is MW.}
    - {name: delivered_mw, data_type: 'decimal(24,6)', description: The power that the unit delivered in time. Its
        unit is MW.}
    - {name: proven, data_type: timestamp, description: 'For `reliability`: when the unit proved its capacity again.
        If empty, it is `to`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: reserve_limits
    description: The most reserve that an area can give within the limits of transport (Anexo 21 §4.6, later Anexo
      36 §5.2).
    config:
      meta: {origin: file}
    columns:
    - {name: service, data_type: varchar, description: 'The reserve service that is limited. Its codes are `contingent`,
        `reliability`.'}
    - {name: area, data_type: varchar, description: The area's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: The most reserve that the area can give. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: reserve_offers
    description: 'Offers of reserve: from stopped units (Anexo 36 §5.1), of contingent reserve (Anexo 21 §3), and
      of reliability reserve. An offer of reliability reserve may have several modules. Leave out any day on which
      an offer is withdrawn.'
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: service, data_type: varchar, description: 'The reserve service that is offered. Its codes are `operating`,
        `ten_minute`, `cold`, `four_hour`, `contingent`, `reliability`.'}
    - {name: mw, data_type: 'decimal(24,6)', description: The most power that is offered. Its unit is MW.}
    - {name: price, data_type: 'decimal(24,6)', description: 'The price asked. Under the later Anexo 36, `operating`,
        `ten_minute` and `cold` need no price. Its unit is currency/MW·h.'}
    - {name: minutes, data_type: 'decimal(24,6)', description: 'The time that the unit needs to start and reach
        that power. If empty, it is the unit''s `start_minutes`. Its unit is min.'}
    - {name: last_year_mw, data_type: 'decimal(24,6)', description: 'For `contingent`, after a breach: the unit''s
        availability in the same week a year before, if no earlier result records it. Its unit is MW.'}
    - {name: used_hours, data_type: 'decimal(24,6)', description: 'For `reliability`: the unit''s hours of use in
        three years. They break a tie between offers. Its unit is h.'}
    - {name: peaking_ratio, data_type: 'decimal(24,6)', description: 'For a hydro unit''s `reliability` offer: its
        peaking ratio (REM).'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: reserve_requirements
    description: The reserves that must be assigned. The dispatch holds back the primary, secondary and operating
      reserves (Anexo 5 §2). An area's requirement is added to the whole system's.
    config:
      meta: {origin: file}
    columns:
    - {name: service, data_type: varchar, description: 'The reserve service that is required. Its codes are `primary`,
        `secondary`, `operating`, `ten_minute`, `cold`, `four_hour`, `contingent`, `reliability`.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: The fixed part of the requirement. Its unit is MW.}
    - {name: share, data_type: 'decimal(24,6)', description: The share of demand that is added to `mw` (RP% or RSEST%).
        Its unit is share.}
    - {name: area, data_type: varchar, description: 'The area that needs the reserve. If empty, the whole system
        needs it.'}
    - {name: obliged_share, data_type: 'decimal(24,6)', description: 'For `primary`: the obligatory share (OBL%).
        If empty, it is `share`. Its unit is share.'}
    - {name: optimal_share, data_type: 'decimal(24,6)', description: 'For `primary`: the optimal share. If empty,
        it is `share`. Its unit is share.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: reserve_transfers
    description: Reserve commitments that a cold-reserve contract passes to another generator's thermal unit (Anexo
      39 §4).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: 'The unit that was assigned the commitment. Its owner is paid
        for it, and pays any compensation.'}
    - {name: to_unit, data_type: varchar, description: 'The unit that takes over the commitment, and must be available.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: service, data_type: varchar, description: 'The reserve service of the commitment. Its codes are `medium_term`,
        `contingent`.'}
    - {name: mw, data_type: 'decimal(24,6)', description: The power that is passed on. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: reservoir_curves
    description: Points of a reservoir's level against its volume. A programme publishes levels by straight lines
      between them.
    config:
      meta: {origin: file}
    columns:
    - {name: reservoir, data_type: varchar, description: The reservoir's code.}
    - {name: hm3, data_type: 'decimal(24,6)', description: The volume. Its unit is hm³.}
    - {name: metres, data_type: 'decimal(24,6)', description: The level. Its unit is m.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: reservoir_levels
    description: A reservoir's volumes in a month. A compensating dam needs no row.
    config:
      meta: {origin: file}
    columns:
    - {name: reservoir, data_type: varchar, description: The reservoir's code.}
    - {name: month, data_type: date, description: The month.}
    - {name: opening_hm3, data_type: 'decimal(24,6)', description: 'The volume as the month begins. If empty, it
        is the volume that the previous month left. Its unit is hm³.'}
    - {name: closing_hm3, data_type: 'decimal(24,6)', description: 'The volume to leave as the month ends. If empty,
        any volume may be left where the water has a value, and otherwise the opening volume. Its unit is hm³.'}
    - {name: reserve_hm3, data_type: 'decimal(24,6)', description: The volume below which water cannot be offered
        (§3.4). Its unit is hm³.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: reservoir_readings
    description: A reservoir's volume as a day begins, measured or expected (Anexo 9 b, ROME art. 39). A week or
      a day that begins on that date opens with it.
    config:
      meta: {origin: file}
    columns:
    - {name: reservoir, data_type: varchar, description: The reservoir's code.}
    - {name: date, data_type: date, description: The day at whose start the volume holds.}
    - {name: hm3, data_type: 'decimal(24,6)', description: The volume. Its unit is hm³.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: reservoirs
    description: Reservoirs, and the cascades that they form (§2).
    config:
      meta: {origin: file}
    columns:
    - {name: reservoir, data_type: varchar, description: The reservoir's code.}
    - {name: minimum_hm3, data_type: 'decimal(24,6)', description: The reservoir's lowest operating volume. Its
        unit is hm³.}
    - {name: maximum_hm3, data_type: 'decimal(24,6)', description: The reservoir's highest operating volume. Its
        unit is hm³.}
    - {name: downstream, data_type: varchar, description: 'The next reservoir downstream. It receives this reservoir''s
        releases, and this reservoir''s pumps draw from it.'}
    - {name: travel_hours, data_type: integer, description: The time that released water takes to reach the reservoir
        downstream. Its unit is h.}
    - {name: compensates, data_type: varchar, description: 'For a compensating dam: the period over which it evens
        out the water that it receives (§1.4). Its codes are `day`, `week`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: responsible_consumers
    description: The consumers that are responsible for each restriction that forces generation (ROME art. 72).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: 'The unit that is forced, or that generates as cold reserve.'}
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: restrictions
    description: The agents that asked for the generation that a quality restriction forces, and that therefore
      pay for it (Anexo 14 §2.2, §2.8).
    config:
      meta: {origin: file}
    columns:
    - {name: restriction, data_type: varchar, description: The restriction's code.}
    - {name: kind, data_type: varchar, description: 'Whether the restriction is one of distribution, of transmission
        or of voltage. Its codes are `distribution`, `transmission`, `voltage`.'}
    - {name: agent, data_type: varchar, description: 'An agent that asked for the generation. For `voltage`, an
        agent that is responsible for the restriction.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: share, data_type: 'decimal(24,6)', description: 'The agent''s share of the cost, if the agents agreed
        on shares. Its unit is share.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: results_day
    description: 'One row for a day''s results, and otherwise none: that day (§3.4.1).'
    config:
      meta: {origin: built in}
    columns:
    - {name: date, data_type: date}
  - name: season_scenarios
    description: The season's scenarios. Each is simulated with every year of inflows (§2.4.3.2).
    config:
      meta: {origin: file}
    columns:
    - {name: scenario, data_type: varchar, description: The scenario's name.}
    - {name: weight, data_type: 'decimal(24,6)', description: 'How likely the scenario is, relative to the others.'}
    - {name: demand_factor, data_type: 'decimal(24,6)', description: The factor that multiplies demand.}
    - {name: availability_factor, data_type: 'decimal(24,6)', description: The factor that multiplies thermal units'
        available power.}
    - {name: fuel_factor, data_type: 'decimal(24,6)', description: The factor that multiplies thermal units' costs.}
    - {name: trade_factor, data_type: 'decimal(24,6)', description: The factor that multiplies the power of spot
        imports and exports.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: seasonal_prices
    description: Each distributor's seasonal energy price (PEST, §2.4.6).
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: band, data_type: varchar, description: 'The time band. An empty band stands for all three. Its codes
        are `valley`, `rest`, `peak`.'}
    - {name: price, data_type: 'decimal(24,6)', description: The price that was published for the distributor. Its
        unit is currency/MWh.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: secondary_offers
    description: The plants that are qualified for secondary regulation. A plant regulates with its units in `regulating_units`
      (Anexo 23 §6.1).
    config:
      meta: {origin: file}
    columns:
    - {name: plant, data_type: varchar, description: The plant's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: share, data_type: 'decimal(24,6)', description: 'A hydro plant''s price, as a share of the Market''s
        price. If empty, it is the highest share allowed. Its unit is share.'}
    - {name: joint_control, data_type: varchar, description: The code of the group of hydro plants that are controlled
        together (CCAG).}
    - {name: accepts_reduction, data_type: varchar, description: 'Whether the plant would generate less in order
        to regulate (§6.3). Its codes are `yes`, `no`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: semester_costs
    description: 'One row per thermal unit: the cost by which firm capacity was assigned as the semester began (ROME
      art. 60).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: unit, data_type: varchar}
    - {name: cost, data_type: 'decimal(24,6)'}
  - name: shortages
    description: Load that was actually shed for lack of supply, and operating reserve that was actually short (Anexo
      5 §5.4).
    config:
      meta: {origin: file}
    columns:
    - {name: area, data_type: varchar, description: The area's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: kind, data_type: varchar, description: 'Whether load was shed or reserve was short. Its codes are `load_shedding`,
        `reserve`.'}
    - {name: mw, data_type: 'decimal(24,6)', description: 'The load that was shed, or the reserve that was lacking.
        Its unit is MW.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: start_costs
    description: The cost of a start after a longer stop. It replaces the unit's `start_cost`.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: hours_off, data_type: 'decimal(24,6)', description: The cost applies after a stop of at least this
        length. Its unit is h.}
    - {name: cost, data_type: 'decimal(24,6)', description: The cost of one start. Its unit is currency.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: supply_cuts
    description: Programmed deficits (Anexo 38 §4.2), and water that would be spilled but for imports (Anexo 30
      §5.1.5).
    config:
      meta: {origin: file}
    columns:
    - {name: cause, data_type: varchar, description: '`generation` is a lack of generation (ENSGEN), `network` is
        a lack of transport (ENSTRANS), and `spill` is water that would be spilled. Its codes are `generation`,
        `network`, `spill`.'}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: mw, data_type: 'decimal(24,6)', description: 'The power that is lacking or, for `spill`, the power
        to spare. Its unit is MW.'}
    - {name: area, data_type: varchar, description: 'For `generation`: the area that is short. If empty, the row
        is for all the other areas.'}
    - {name: agent, data_type: varchar, description: 'For `network`: the agent that cannot be supplied.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: tariff_ratios
    description: A distributor's ratios for this quarter. They replace the ratios worked out from earlier results
      (§2.13.3).
    config:
      meta: {origin: file}
    columns:
    - {name: agent, data_type: varchar, description: The agent's code.}
    - {name: band, data_type: varchar, description: 'The time band. Its codes are `valley`, `rest`, `peak`.'}
    - {name: paid_hours_ratio, data_type: 'decimal(24,12)', description: The distributor's mean demand in the paid
        hours divided by its highest (REL1). It is the same in every band. Its unit is share.}
    - {name: band_ratio, data_type: 'decimal(24,12)', description: The share of the quarter's energy that falls
        in this band (REL2). Its unit is share.}
    - {name: working_ratio, data_type: 'decimal(24,12)', description: The share of this band's energy that falls
        on working days (REL3). Its unit is share.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: temperatures
    description: The air temperature at each plant whose units have several ratings.
    config:
      meta: {origin: file}
    columns:
    - {name: plant, data_type: varchar, description: The plant's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: celsius, data_type: 'decimal(24,6)', description: The mean temperature in the span. Its unit is °C.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: toll_agreements
    description: Tolls agreed between a holder of capacity and another agent (Anexo 30 §8.3.7.1).
    config:
      meta: {origin: file}
    columns:
    - {name: node, data_type: varchar, description: The border node.}
    - {name: holder, data_type: varchar, description: 'The holder of capacity, which is paid the toll.'}
    - {name: agent, data_type: varchar, description: The agent that pays the toll.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: price, data_type: 'decimal(24,6)', description: The agreed toll. Its unit is currency/MWh.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: tolls
    description: Transmission tolls, as the Prices and Tariffs Regulation gives them (ROME art. 80).
    config:
      meta: {origin: file}
    columns:
    - {name: transmitter, data_type: varchar, description: The transmitter.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: payer, data_type: varchar, description: 'Whether generators or consumers pay the toll. Its codes are
        `generators`, `consumers`.'}
    - {name: price, data_type: 'decimal(24,6)', description: 'The toll for each MWh of a unit''s net injection,
        or for each MW of a consumer''s peak demand. Its unit is currency.'}
    - {name: segment, data_type: varchar, description: The segment of the grid. The owners of one segment share
        its toll.}
    - {name: capacity_mw, data_type: 'decimal(24,6)', description: This transmitter's capacity in that segment.
        Its unit is MW.}
    - {name: party, data_type: varchar, description: A unit or consumer that has tolls of its own. It then pays
        no other tolls.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: traded_shares
    description: The share of a unit's generation, or of a large user's demand, for which a trader is responsible
      (§4.6.2, §4.6.4.1).
    config:
      meta: {origin: file}
    columns:
    - {name: party, data_type: varchar, description: The unit or the large user.}
    - {name: trader, data_type: varchar, description: The trader.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: share, data_type: 'decimal(24,6)', description: The trader's share. Its unit is share.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: transport_income
    description: The variable income of transport over a span of time, spread evenly over its days (§2.4.5). If
      this table is given, the charge for additional energy is worked out from the meters (§2.4.7.1).
    config:
      meta: {origin: file}
    columns:
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: energy_amount, data_type: 'decimal(24,6)', description: The variable income from the transport of energy
        (RVTE). Its unit is currency.}
    - {name: local_price_amount, data_type: 'decimal(24,6)', description: The variable income from local prices
        of energy (RVPLE). Its unit is currency.}
    - {name: transmitter, data_type: varchar, description: 'The transmitter that is paid RVTE. If empty, the transport
        account is paid.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: unit_declarations
    description: A thermal unit's half-yearly declaration (ROME art. 30).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: fuel_price, data_type: 'decimal(24,6)', description: The declared price of the unit's fuel. Its unit
        is currency/MMBtu.}
    - {name: maintenance_cost, data_type: 'decimal(24,6)', description: The variable cost of operation and maintenance.
        Its unit is currency/MWh.}
    - {name: duty, data_type: varchar, description: 'The unit''s duty, which sets the ceiling on `maintenance_cost`
        (ROME art. 26). Its codes are `base`, `mid_merit`, `peak`, `dual_fuel`, `other`.'}
    - {name: own_use, data_type: 'decimal(24,6)', description: The share of output that goes to the plant's own
        use and to transformer losses (ROME art. 25). Its unit is share.}
    - {name: forced_outage_rate, data_type: 'decimal(24,6)', description: 'The forced outage rate, INDO (ROME art.
        58). Its unit is share.'}
    - {name: maintenance_ceiling, data_type: 'decimal(24,6)', description: The regulator's ceiling on `maintenance_cost`.
        It replaces the ceiling for the unit's duty. Its unit is currency/MWh.}
    - {name: sets_price, data_type: varchar, description: 'Whether the unit may set the price. If empty, it may.
        Its codes are `yes`, `no`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: unit_forecasts
    description: The forecast output of a unit that is not dispatched, such as a wind farm or a run-of-river plant
      (Anexo 10 c).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: band, data_type: varchar, description: 'The time band. An empty band stands for all three. Its codes
        are `valley`, `rest`, `peak`.'}
    - {name: mw, data_type: 'decimal(24,6)', description: The unit's mean output in the span. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: unit_fuels
    description: The fuels that each thermal unit can burn.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: fuel, data_type: varchar, description: 'The fuel. Its codes are `gas`, `gas_oil`, `fuel_oil`, `coal`,
        `nuclear`, `biofuel`.'}
    - {name: heat_rate_kcal_per_kwh, data_type: 'decimal(24,6)', description: The gross heat rate at the unit's
        technical minimum (Anexo 13 §3). Its unit is kcal/kWh.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: unit_history
    description: Each unit's figures for the months before the workspace's first, from which its use factor is worked
      out (Res. 31/2020, Anexo II §4).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: month, data_type: date, description: The month.}
    - {name: operated_mwh, data_type: 'decimal(24,6)', description: The unit's operated energy in the month. Its
        unit is MWh.}
    - {name: available_mw, data_type: 'decimal(24,12)', description: The unit's mean available power outside agreed
        maintenance (DRP). Its unit is MW.}
    - {name: maintenance_factor, data_type: 'decimal(24,12)', description: The share of the month that was outside
        agreed maintenance (kFM).}
    - {name: guaranteed_mw, data_type: 'decimal(24,12)', description: The guaranteed power (DIGO). Only the quarterly
        true-up reads it. Its unit is MW.}
    - {name: base_price, data_type: 'decimal(24,12)', description: The base price of power (PrecBasePot). Only the
        quarterly true-up reads it. Its unit is currency/MW.}
    - {name: guaranteed_price, data_type: 'decimal(24,12)', description: The price of guaranteed power (PrecPotDIGO).
        Only the quarterly true-up reads it. Its unit is currency/MW.}
    - {name: use_multiplier, data_type: 'decimal(24,12)', description: The multiplier that the use factor applied
        to the unit's pay. Only the quarterly true-up reads it.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: unit_offences
    description: Units' breaches of frequency regulation (Anexo 23 §12), and their weekly breaches of reserve (Anexo
      39 §5) from before the workspace's first result.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: date, data_type: date, description: 'The day of the breach. For a weekly breach, any day of that week.'}
    - {name: service, data_type: varchar, description: 'The service that the unit failed to give. Its codes are
        `primary`, `secondary`, `medium_term`, `contingent`.'}
    - {name: during_cuts, data_type: varchar, description: 'Whether the unit was short on a day of supply cuts.
        Its codes are `yes`, `no`.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: unit_outlook
    description: 'Expected output that the simulation does not choose: that of a unit with no fuel and no reservoir,
      or a thermal unit''s forced generation (§2.2).'
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: band, data_type: varchar, description: 'The time band. An empty band stands for all three. Its codes
        are `valley`, `rest`, `peak`.'}
    - {name: mw, data_type: 'decimal(24,6)', description: The unit's mean output in the span. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: unit_ratings
    description: A thermal unit's capacity and heat rates at each temperature. They are interpolated between temperatures
      (ROME arts. 24, 28).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: celsius, data_type: 'decimal(24,6)', description: The air temperature at which the rating holds. Its
        unit is °C.}
    - {name: capacity_mw, data_type: 'decimal(24,6)', description: The unit's effective capacity. Its unit is MW.}
    - {name: heat_rate_50, data_type: 'decimal(24,6)', description: The heat rate at 50 % load. Its unit is MMBtu/MWh.}
    - {name: heat_rate_75, data_type: 'decimal(24,6)', description: The heat rate at 75 % load. Its unit is MMBtu/MWh.}
    - {name: heat_rate_100, data_type: 'decimal(24,6)', description: The heat rate at 100 % load. Its unit is MMBtu/MWh.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: unit_reservoirs
    description: The reservoir from which each hydro unit draws its water.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: reservoir, data_type: varchar, description: The reservoir's code.}
    - {name: mwh_per_hm3, data_type: 'decimal(24,6)', description: The energy that the unit generates from each
        hm³. Its unit is MWh/hm³.}
    - {name: pump_mwh_per_hm3, data_type: 'decimal(24,6)', description: 'The energy that the unit takes to pump
        one hm³ back, if it can pump. Its unit is MWh/hm³.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: units
    description: The generating units. The technologies `TG`, `TV`, `CC`, `DI` and `NU` are thermal.
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: agent, data_type: varchar, description: The agent that owns the unit.}
    - {name: plant, data_type: varchar, description: The plant's code.}
    - {name: node, data_type: varchar, description: The node at which it is connected to the grid.}
    - {name: technology, data_type: varchar, description: '`TG` gas turbine, `TV` steam, `CC` combined cycle, `DI`
        engine, `NU` nuclear, `HI` hydro, `HB` pumped storage, `EO` wind, `FV` solar, `BG` biogas or `BM` biomass.
        Its codes are `TG`, `TV`, `CC`, `DI`, `NU`, `HI`, `HB`, `EO`, `FV`, `BG`, `BM`.'}
    - {name: capacity_mw, data_type: 'decimal(24,6)', description: The unit's net capacity. Its unit is MW.}
    - {name: minimum_mw, data_type: 'decimal(24,6)', description: 'The technical minimum: the least output while
        the unit is on. Its unit is MW.'}
    - {name: start_minutes, data_type: 'decimal(24,6)', description: The time that the unit needs to start and take
        load. Its unit is min.}
    - {name: min_up_hours, data_type: 'decimal(24,6)', description: 'The minimum up time: how long the unit must
        stay on after a start. Its unit is h.'}
    - {name: min_down_hours, data_type: 'decimal(24,6)', description: 'The minimum down time: how long the unit
        must stay off after a stop. Its unit is h.'}
    - {name: ramp_mw_per_hour, data_type: 'decimal(24,6)', description: 'The largest change of output from one hour
        to the next. If empty, there is no limit. Its unit is MW/h.'}
    - {name: start_cost, data_type: 'decimal(24,6)', description: The cost of one start. Its unit is currency.}
    - {name: flags, data_type: 'varchar[]', description: 'Special cases of the unit, separated by spaces. They matter
        only under Res. SE 31/2020. Its codes are `small_plant`, `control_structures`, `pre_commercial`, `yacyreta`,
        `salto_grande`, `contracted`.'}
    - {name: start_ramp_mw, data_type: 'decimal(24,6)', description: 'The highest output in the unit''s first interval
        after a start. If empty, its ramp or its minimum sets the limit. Its unit is MW.'}
    - {name: stop_ramp_mw, data_type: 'decimal(24,6)', description: 'The highest output in the unit''s last interval
        before a stop. If empty, its ramp or its minimum sets the limit. Its unit is MW.'}
    - {name: regulation_mw, data_type: 'decimal(24,6)', description: 'The most power that the unit can hold for
        secondary regulation. If empty, there is no limit. Its unit is MW.'}
    - {name: operating_reserve_mw, data_type: 'decimal(24,6)', description: 'The power that the unit can add in
        five minutes. If empty, it follows from the unit''s ramp. Its unit is MW.'}
    - {name: pump_mw, data_type: 'decimal(24,6)', description: The power that the unit's pumps take. Give it if
        the dispatch is to run the pumps. Its unit is MW.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: water_offers
    description: Declared water values. Each span has up to ten bands of energy, with rising values (§3.5).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: band, data_type: varchar, description: 'The time band. An empty band stands for all three. Its codes
        are `valley`, `rest`, `peak`.'}
    - {name: up_to_mwh, data_type: 'decimal(24,6)', description: 'The energy at which this band of the offer ends,
        counted from zero over the whole span. Its unit is MWh.'}
    - {name: value, data_type: 'decimal(24,6)', description: 'The value, at the Market. Its unit is currency/MWh.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: water_values
    description: The operator's value of a hydro unit's water. If the unit has `water_offers`, this value applies
      only to the water beyond them (§3.5).
    config:
      meta: {origin: file}
    columns:
    - {name: unit, data_type: varchar, description: The unit's code.}
    - {name: valid_from, data_type: timestamp, description: The moment from which the row holds.}
    - {name: valid_to, data_type: timestamp, description: The moment at which the row stops holding. That moment
        is not included.}
    - {name: value, data_type: 'decimal(24,6)', description: 'The value, at the Market. Its unit is currency/MWh.'}
    - {name: pumping_value, data_type: 'decimal(24,6)', description: 'The price below which the unit pumps, once
        its `pumping_offers` are used up (§3.6). Its unit is currency/MWh.'}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: weather_forecast
    description: The mean temperature that the demand forecast assumes. A programme publishes it, and works nothing
      out from it.
    config:
      meta: {origin: file}
    columns:
    - {name: date, data_type: date, description: The day.}
    - {name: celsius, data_type: 'decimal(24,6)', description: The day's mean temperature. Its unit is °C.}
    - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
    - {name: line, data_type: integer, description: '{{ doc("line") }}'}
  - name: weekly_draws
    description: 'One row per store and interval left in the week: what the issued weekly programme draws from it
      (§3.2.4.1).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: store, data_type: varchar}
    - {name: start, data_type: timestamp}
    - {name: quantity, data_type: 'decimal(38,12)'}
  - name: weekly_schedule
    description: 'One row per dispatched unit and interval left in the week: its output in the issued weekly programme
      (§3.2.4.1).'
    config:
      meta: {origin: earlier results}
    columns:
    - {name: unit, data_type: varchar}
    - {name: start, data_type: timestamp}
    - {name: mw, data_type: 'decimal(24,6)'}
    - {name: is_on, data_type: boolean}
