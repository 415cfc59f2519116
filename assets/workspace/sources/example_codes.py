"""The codes that mark the rows of the example that `despacho init` writes.

Workspaces keep these codes, and revisions are settled again from their own copies. So add codes, but change none.
"""

from contextlib import suppress
from pathlib import Path

from assets.language import Message
from assets.workspace.text import decode

MARKET_NAME = Message({"en": "EXAMPLE (invented data)", "es": "EJEMPLO (datos inventados)"})
GENERATOR = Message({"en": "EXAMPLE-GEN", "es": "EJEMPLO-GEN"})
USER = Message({"en": "EXAMPLE-USER", "es": "EJEMPLO-USUARIO"})
TRANSMITTER = Message({"en": "EXAMPLE-GRID", "es": "EJEMPLO-RED"})
UNIT = Message({"en": "EXAMPLE-UNIT", "es": "EJEMPLO-MAQUINA"})
AREA = Message({"en": "EXAMPLE-AREA", "es": "EJEMPLO-AREA"})
UNIT_METER = Message({"en": "EXAMPLE-M1", "es": "EJEMPLO-M1"})
USER_METER = Message({"en": "EXAMPLE-M2", "es": "EJEMPLO-M2"})
SOURCE = Message({"en": "EXAMPLE-VALUE", "es": "EJEMPLO-VALOR"})  # of a parameter or a paid hour
EXAMPLE_CODES = frozenset(
    text
    for code in (GENERATOR, USER, TRANSMITTER, UNIT, AREA, UNIT_METER, USER_METER, SOURCE)
    for text in code.texts.values()
)
_LARGEST_TEMPLATE_BYTES = 8192


def is_only_a_template(path: Path) -> bool:
    """Whether a file is a CSV file with only a header, or only a header and the example's rows."""
    with suppress(OSError, ValueError):
        if path.suffix.lower() == ".csv" and path.stat().st_size <= _LARGEST_TEMPLATE_BYTES:
            _, *rows = decode(path.read_bytes()).strip().splitlines()
            return all(any(code in row for code in EXAMPLE_CODES) for row in rows)
    return False
