"""The demo's grid, companies and units. Every name and figure is invented."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

UNITS_AT_FULL_SCALE = 561
CONSUMERS_AT_FULL_SCALE = 480
MARKET_NODE = "EZEIZA"
# Each node's area, node factor and share of the consumers.
NODES = {
    MARKET_NODE: ("CENTRO", 1.0, 0.45),
    "LITORAL": ("CENTRO", 0.99, 0.2),
    "NORTE": ("CENTRO", 1.04, 0.15),
    "CUYO": ("CENTRO", 1.02, 0.1),
    "CHOCON": ("COMAHUE", 0.94, 0.05),
    "MADRYN": ("PATAGONIA", 0.92, 0.05),
}
_PLACE_WORDS = (
    ("Río", "Cerro", "Valle", "Puerto", "Campo", "Monte", "Paso", "Lago"),
    ("Manso", "Alto", "Claro", "Hondo", "Bravo", "Viejo", "Largo", "Verde", "Seco"),
)
_INDUSTRIES = ("Acería", "Papelera", "Molinos", "Cementos", "Química", "Textil", "Frigorífico")


@dataclass(frozen=True)
class Unit:
    technology: str
    capacity_mw: float
    node: str
    heat_rates: dict[str, int] = field(default_factory=dict)  # by fuel, the usual one first
    water: str = ""  # for hydro that is dispatched: "value", "limit", "pumped" or "compensator"
    flags: str = ""
    code: str = ""
    plant: str = ""
    agent: str = ""

    @property
    def is_steam(self) -> bool:
        return self.technology in ("TV", "CC", "NU")


@dataclass(frozen=True)
class Agent:
    code: str
    name: str
    kind: str
    node: str
    peak_mw: float = 0.0


TRADER = Agent("COM0001C", "Comercializadora de Frontera", "trader", "LITORAL")
TRANSMITTER = Agent("TRA0001T", "Transportadora Troncal", "transmitter", MARKET_NODE)
EAST = Agent("EXT0001E", "Eléctrica del Este", "foreign", "LITORAL")
WEST = Agent("EXT0002E", "Eléctrica del Oeste", "foreign", "CUYO")
NON_AGENT = Agent("NOA0001N", "Cooperativa Ribereña", "non_agent", "LITORAL", 4)


@dataclass(frozen=True)
class Market:
    agents: list[Agent]
    units: list[Unit]

    @property
    def consumers(self) -> list[Agent]:
        return [agent for agent in self.agents if agent.peak_mw]

    def of_kind(self, kind: str) -> list[Agent]:
        """The agents of one kind, highest peak demand first."""
        return sorted((agent for agent in self.agents if agent.kind == kind), key=lambda agent: -agent.peak_mw)

    def first(self, **wanted: object) -> Unit:
        return next(unit for unit in self.units if all(getattr(unit, name) == each for name, each in wanted.items()))

    def export_limit_mw(self, area: str) -> float:
        """The limit on an area's exports. It is low enough that the area gets its own price when its water is cheap."""
        return round(0.62 * sum(unit.capacity_mw for unit in self.units if NODES[unit.node][0] == area))


# A small power system, repeated with other sizes until the fleet is as large as asked.
_FLEET = (
    Unit("NU", 330, "LITORAL", {"nuclear": 2900}),
    Unit("CC", 380, MARKET_NODE, {"gas": 1750, "gas_oil": 1850}),
    Unit("HI", 420, "CHOCON", water="value", flags="control_structures"),
    Unit("TV", 230, MARKET_NODE, {"gas": 2450, "fuel_oil": 2500}),
    Unit("TG", 125, "CHOCON", {"gas": 2700}),
    Unit("CC", 140, "NORTE", {"gas": 1950}, flags="contracted"),
    Unit("HI", 180, "CHOCON", water="limit"),
    Unit("TV", 115, "LITORAL", {"coal": 2750}),
    Unit("TG", 110, MARKET_NODE, {"gas": 2850, "gas_oil": 2950}),
    Unit("EO", 90, "MADRYN"),
    Unit("TG", 95, "NORTE", {"gas": 3100}, flags="contracted"),
    Unit("TV", 85, "LITORAL", {"fuel_oil": 2700}),
    Unit("HI", 160, "NORTE", flags="yacyreta"),
    Unit("TG", 45, "MADRYN", {"gas": 3300}),
    Unit("FV", 50, "CUYO", flags="pre_commercial"),
    Unit("TG", 70, "CUYO", {"gas": 3500, "gas_oil": 3600}),
    Unit("HB", 125, "CUYO", water="pumped"),
    Unit("DI", 24, "NORTE", {"gas_oil": 2300}, flags="small_plant"),
    Unit("TG", 120, "LITORAL", {"gas_oil": 3000}),
    Unit("BM", 18, "NORTE"),
    Unit("HI", 48, "CHOCON", water="compensator"),
)
_PEAK_DEMAND_OVER_CAPACITY = 0.64


def invent_market(scale: float, random: np.random.Generator) -> Market:
    places = _places(random.spawn(1)[0])
    agents, units = [], []
    for number in range(max(round(UNITS_AT_FULL_SCALE * scale), len(_FLEET))):
        unit, is_copy = _FLEET[number % len(_FLEET)], number >= len(_FLEET)
        if unit.technology == "BM":  # a mill that burns its own waste, and buys the rest
            agents.append(Agent(f"AUT{number:04}A", f"Ingenio {next(places)}", "self_generator", unit.node, 14))
        elif unit.technology == "DI":
            agents.append(Agent(f"COG{number:04}C", f"Vapor y Energía {next(places)}", "cogenerator", unit.node))
        elif number % 2 == 0 or agents[-1].kind != "generator":
            agents.append(Agent(f"GEN{number:04}G", f"Generadora {next(places)}", "generator", unit.node))
        plant = f"C{number:03}"
        units.append(
            replace(
                unit,
                capacity_mw=round(unit.capacity_mw * (random.uniform(0.25, 0.75) if is_copy else 1)),
                heat_rates={fuel: round(rate * random.uniform(0.95, 1.05)) for fuel, rate in unit.heat_rates.items()},
                flags="" if is_copy and unit.flags == "yacyreta" else unit.flags,
                water="" if is_copy and unit.water in ("pumped", "compensator") else unit.water,
                code=f"{plant}{unit.technology}01",
                plant=plant,
                agent=agents[-1].code,
            )
        )
    peak_mw = _PEAK_DEMAND_OVER_CAPACITY * sum(unit.capacity_mw for unit in units)
    count = max(round(CONSUMERS_AT_FULL_SCALE * scale), 2 * len(NODES))
    consumers = _consumers(count, peak_mw, [next(places) for _ in range(count)], random)
    return Market([*agents, *consumers, NON_AGENT, TRADER, TRANSMITTER, EAST, WEST], units)


def _consumers(count: int, peak_mw: float, places: list[str], random: np.random.Generator) -> list[Agent]:
    """Distributors take four fifths of each node's demand, and large users the rest."""
    distributors = max(count // 6, len(NODES))
    nodes = [list(NODES)[number % len(NODES)] for number in range(count)]
    kinds = ["distributor" if number < distributors else "large_user" for number in range(count)]
    sizes = random.lognormal(0, 0.6, count)
    totals: dict[tuple[str, str], float] = {}
    for node, kind, size in zip(nodes, kinds, sizes, strict=True):
        totals[node, kind] = totals.get((node, kind), 0) + size
    agents = []
    for number, (node, kind, size, place) in enumerate(zip(nodes, kinds, sizes, places, strict=True)):
        is_distributor = kind == "distributor"
        share = NODES[node][2] * (0.8 if is_distributor else 0.2) * size / totals[node, kind]
        code = f"DIS{number:04}D" if is_distributor else f"USU{number:04}Y"
        trade = "Distribuidora" if is_distributor else _INDUSTRIES[number % len(_INDUSTRIES)]
        agents.append(Agent(code, f"{trade} {place}", kind, node, share * peak_mw))
    return agents


def _places(random: np.random.Generator) -> Iterator[str]:
    names = [" ".join(words) for words in itertools.product(*_PLACE_WORDS)]
    for lap in itertools.count(1):
        yield from (f"{name} {lap}" if lap > 1 else str(name) for name in random.permutation(names))
