"""The published tables: the headings by which each is known, and how its cells are read."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime

from assets.ingestion.dates import parse_month, parse_time
from assets.language import tr
from assets.workspace.text import fold

Parser = Callable[[object], object] | type[float]

REGIONS = {
    "GBA": "GRAN BS.AS.",
    "BAS": "BUENOS AIRES",
    "LIT": "LITORAL",
    "CEN": "CENTRO",
    "CUY": "CUYO",
    "NOA": "NOROESTE",
    "NEA": "NORESTE",
    "COM": "COMAHUE",
    "PAT": "PATAGONICA",
}
MARKET_NODE = "GBA"


@dataclass(frozen=True)
class Column:
    headings: tuple[str, ...]  # the column may have any one of these headings
    parse: Parser
    may_be_empty: bool = False


@dataclass(frozen=True, eq=False)
class Layout:
    title: str
    columns: Mapping[str, Column]


def _one_of(meanings: Mapping[str, str]) -> Parser:
    by_folded = {fold(word): meaning for word, meaning in meanings.items()}

    def parse(cell: object) -> str:
        if fold(str(cell)) not in by_folded:
            raise ValueError(tr("is none of {names}", names=", ".join(meanings)))
        return by_folded[fold(str(cell))]

    return parse


def _month(cell: object) -> datetime:
    first = parse_month(cell)
    return datetime(first.year, first.month, 1)


def text(cell: object) -> str:
    return str(cell).strip()


_REGION = Column(
    ("region", "region_name"),
    _one_of({code: code for code in REGIONS} | {n: c for c, n in REGIONS.items()} | {"GENERAC MOVIL": MARKET_NODE}),
)
_MONTH = Column(("indice_tiempo", "MES"), _month)
_MACHINE, _PLANT = Column(("maquina",), text), Column(("central",), text)
_NAME = Column(("agente_descripcion",), text)
_TECHNOLOGIES = {each: each for each in ("CC", "TG", "TV", "DI")} | {
    **dict.fromkeys(("HID", "HR", "HI>50"), "HI"),  # punctuation is ignored, so this also matches HI<50
    "NUC": "NU",
    "EOL": "EO",
    "SOL": "FV",
    "BIOG": "BG",
    "BIOM": "BM",
}
_TECHNOLOGY = Column(("tecnologia",), _one_of(_TECHNOLOGIES))
_FUELS = {"GAS NATURAL": "gas", "GAS OIL": "gas_oil", "FUEL OIL": "fuel_oil", "CARBÓN MINERAL": "coal"}
_KINDS = {"DI": "distributor", "GU": "large_user", "AG": "self_generator", "AR": "self_generator"}

GENERATION = Layout(
    tr("generation by machine"),
    {
        "month": _MONTH,
        "machine": _MACHINE,
        "plant": _PLANT,
        "agent": Column(("agente",), text),
        "name": _NAME,
        "node": _REGION,
        "machine_type": Column(("tipo_maquina",), text),
        "technology": _TECHNOLOGY,
        "mwh": Column(("generacion_neta_MWh", "GENERACION NETA"), float),
    },
)
FUEL = Layout(
    tr("fuel and energy by machine (the workbook of emission factors)"),
    {
        "month": _MONTH,
        "machine": _MACHINE,
        "plant": _PLANT,
        "technology": _TECHNOLOGY,
        "fuel": Column(("combustible",), _one_of(_FUELS)),
        "quantity": Column(("consumo",), float),
        "mwh": Column(("ENERGÍA GENERADA [MWh]",), float),
    },
)
INSTALLED = Layout(
    tr("installed power by plant and type"),
    {
        "month": _MONTH,
        "plant": _PLANT,
        "agent": Column(("agente",), text, may_be_empty=True),
        "machine_type": Column(("tipo_maquina",), text),
        "technology": Column(("tecnologia",), text),
        "mw": Column(("potencia_instalada_mw",), float),
    },
)
PLANTS = Layout(
    tr("power by plant"),
    {"plant": Column(("id",), text), "kind": Column(("Fueltype",), text), "mw": Column(("Capacity",), float)},
)
REGIONAL_DEMAND = Layout(
    tr("hourly demand by region"),
    {"start": Column(("time",), parse_time), "node": _REGION, "mw": Column(("Electricity demand",), float)},
)
DEMAND_CURVE = Layout(
    tr("five-minute demand"),
    {
        "end": Column(("Fecha Hora",), parse_time),
        "today": Column(("Dem Hoy",), float, may_be_empty=True),
        "yesterday": Column(("Dem Ayer",), float, may_be_empty=True),
        "last_week": Column(("Dem Sem Ant",), float, may_be_empty=True),
    },
)
AGENT_DEMAND = Layout(
    tr("monthly demand by agent"),
    {
        "month": _MONTH,
        "agent": Column(("agente_nemo",), text),
        "name": _NAME,
        "kind": Column(("tipo_agente",), _one_of(_KINDS)),
        "node": _REGION,
        "mwh": Column(("demanda_MWh",), float),
    },
)
DOLLAR = Layout(
    tr("the BCRA's daily dollar (A 3500)"),
    {
        "date": Column(("Fecha",), parse_time),
        "rate": Column(("Tipo de Cambio de Referencia - en Pesos - por Dólar",), float, may_be_empty=True),
    },
)
GAS_OIL = Layout(
    tr("the EIA's New York heating oil quotes"),
    {
        "date": Column(("Date",), parse_time),
        "per_gallon": Column(
            ("New York Harbor No. 2 Heating Oil Spot Price FOB (Dollars per Gallon)",), float, may_be_empty=True
        ),
    },
)
# The replay benchmark is judged against this table, so its rows are never read. It is recognised by its headings only
# so that ASSUMED.md can list it as unread.
MARGINAL_COST = Layout(tr("hourly marginal cost"), {"cost": Column(("Costo Marginal Operado $/MWh",), float)})

LAYOUTS = (
    MARGINAL_COST,
    GENERATION,
    FUEL,
    INSTALLED,
    PLANTS,
    REGIONAL_DEMAND,
    DEMAND_CURVE,
    AGENT_DEMAND,
    DOLLAR,
    GAS_OIL,
)
