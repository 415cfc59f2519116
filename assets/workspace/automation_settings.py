"""The section `[automation]` of `market.toml`, which says what the schedule and the sensor may do unattended."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import Literal

from assets.language import tr
from assets.workspace.problems import suggestion

SECTION = "automation"
_LIMITS = {"inputs_due_day": (1, 28), "sensor_seconds": (5, 3600)}


@dataclass(frozen=True)
class Automation:
    """The defaults are what an absent setting means."""

    corrections: Literal["keep_prices", "reprice"] = "reprice"
    catch_up: bool = False
    programmes: bool = False
    inputs_due_day: int = 5  # a month is late once this day of the next month has ended
    sensor_seconds: int = 30  # the time between two ticks of the sensor


def automation_faults(section: object) -> Iterator[tuple[str, str, str]]:
    """Yields the key, the cause and the remedy of each fault in the section."""
    if not isinstance(section, dict):
        yield (
            SECTION,
            tr("{section} must be a section.", section=SECTION),
            tr("Write [{section}] on a line, with its settings below it.", section=SECTION),
        )
        return
    known = [field.name for field in fields(Automation)]
    for key in section.keys() - known:
        remedy = suggestion(key, known) + tr(
            "Its settings are {names}. Any other setting goes at the top of the file.", names=", ".join(known)
        )
        yield (key, tr("[{section}] has no setting called {key}.", section=SECTION, key=key), remedy)
    if section.get("corrections", "reprice") not in ("keep_prices", "reprice"):
        yield (
            "corrections",
            tr("corrections has an unknown value."),
            tr('Write corrections = "keep_prices" or "reprice".'),
        )
    for key in ("catch_up", "programmes"):
        if not isinstance(section.get(key, False), bool):
            yield key, tr("{key} must be true or false.", key=key), tr("Write {key} = true, without quotes.", key=key)
    for key, (least, most) in _LIMITS.items():
        value = section.get(key, least)
        if type(value) is not int or not least <= value <= most:
            default = getattr(Automation, key)
            example = tr("Write {key} = {default}, without quotes.", key=key, default=default)
            yield (
                key,
                tr("{key} must be a whole number from {least} to {most}.", key=key, least=least, most=most),
                example,
            )
