"""The constants that are fitted to the odd months of 2023. Their values stand in fitted.toml."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

FILE = Path(__file__).with_suffix(".toml")


@dataclass(frozen=True)
class Fitted:
    # Costs of fuel, upkeep included: in US$/MMBtu, or over New York's heating oil.
    summer_gas_price: float
    winter_gas_price: float
    gas_oil_ratio: float
    fuel_oil_ratio: float
    coal_ratio: float
    dollar_lag_days: float  # the age of the dollar in a week's costs, on its Monday
    # The gas to be had at the domestic price, over all that was burned.
    domestic_gas_share: float
    domestic_gas_share_importing: float
    # Available power over a cycle's best month, and over other units' capacity.
    cycle_availability: float
    cycle_availability_mild: float
    steam_availability: float
    peaker_availability: float
    # What runs whatever its cost, over the unit's mean output in the year before.
    forced_share_tg: float
    forced_share_tv: float
    forced_share_di: float
    hydro_following: float  # the part of demand's swings that reservoirs take

    @classmethod
    def load(cls) -> "Fitted":
        return cls(**tomllib.loads(FILE.read_text(encoding="utf-8")))
