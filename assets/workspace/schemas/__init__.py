"""Every input table, declared once."""

from assets.workspace.schemas import fuel, metering, operation, registry, remuneration
from assets.workspace.schemas.model import Table

TABLES: dict[str, Table] = {
    table.name: table
    for table in (
        registry.AGENTS,
        registry.NODES,
        registry.LINKS,
        registry.UNITS,
        metering.METERS,
        registry.CALENDAR,
        fuel.FUELS,
        fuel.UNIT_FUELS,
        fuel.FUEL_QUOTES,
        fuel.FREIGHTS,
        fuel.FUEL_PRICES,
        fuel.EXCHANGE_RATES,
        fuel.DECLARATIONS,
        operation.AVAILABILITY,
        operation.WATER_VALUES,
        operation.ENERGY_LIMITS,
        operation.DEMAND_FORECAST,
        operation.MARKET_PRICES,
        operation.SEASONAL_PRICES,
        operation.PAID_HOURS,
        remuneration.GUARANTEED_POWER,
        remuneration.FUEL_USE,
        remuneration.UNIT_HISTORY,
        remuneration.OPERATED_POWER,
        remuneration.OUT_OF_MERIT,
        remuneration.PUMP_AVAILABILITY,
        remuneration.CONDENSER_OPERATION,
        remuneration.PEAK_HOURS,
        remuneration.LOANS,
        remuneration.PRICE_INDICES,
        registry.PARAMETERS,
    )
}
