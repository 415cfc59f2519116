"""The constants that are fitted to the odd months of 2023. Their values are in fitted.toml."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

FILE = Path(__file__).with_suffix(".toml")


@dataclass(frozen=True)
class Fitted:
    # Fuel costs, including maintenance. A price is in US$/MMBtu, and a ratio is a multiple of New York heating oil.
    summer_gas_price: float
    winter_gas_price: float
    gas_oil_ratio: float
    fuel_oil_ratio: float
    coal_ratio: float
    dollar_lag_days: float  # a week's costs use the exchange rate of this many days before its Monday
    # The gas that is available at the domestic price, as a share of all the gas that was burned.
    domestic_gas_share: float
    domestic_gas_share_importing: float
    # Available power, as a share of a combined cycle's best monthly output, or of any other unit's capacity.
    cycle_availability: float
    cycle_availability_mild: float
    steam_availability: float
    peaker_availability: float
    # Forced generation, as a share of the unit's mean output in the year before.
    forced_share_tg: float
    forced_share_tv: float
    forced_share_di: float
    hydro_following: float  # the share of the swings in demand that reservoirs follow

    @classmethod
    def load(cls) -> "Fitted":
        return cls(**tomllib.loads(FILE.read_text(encoding="utf-8")))
