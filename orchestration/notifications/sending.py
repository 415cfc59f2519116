"""Sends a message to one address through Apprise.

An address may hold a password. So no address, and nothing that Apprise says about one, is ever logged or stored.
"""

import logging
import os
from dataclasses import dataclass
from threading import Thread
from typing import TYPE_CHECKING, Literal

from assets.language import tr
from assets.workspace.problems import refusal

if TYPE_CHECKING:
    from apprise import Apprise

VARIABLE = "DESPACHO_NOTIFY"


@dataclass(frozen=True)
class Message:
    title: str
    body: str
    level: Literal["success", "warning", "failure"]


def addresses() -> list[str]:
    return list(dict.fromkeys(os.environ.get(VARIABLE, "").split()))


def require_valid_addresses() -> None:
    """Refuses a mistyped address when a service starts. Later, nobody would be there to read a warning."""
    for number, address in enumerate(addresses(), start=1):
        if not _client(address):
            raise refusal(
                tr(
                    "Address number {number} of {variable} is not one that Apprise knows.",
                    number=number,
                    variable=VARIABLE,
                ),
                tr(
                    "Write it as mailtos://user:password@example.org or jsons://example.org/hook, with %20 for a space."
                ),
            )


def send(address: str, message: Message, seconds: float) -> bool:
    """Returns whether the service took the message within that time. It never raises."""
    outcome: list[bool] = []

    def notify() -> None:
        try:
            client = _client(address)
            # Apprise escapes a text for a service that shows HTML.
            outcome.append(bool(client and client.notify(message.body, message.title, message.level, "text")))
        except Exception:
            outcome.append(False)

    # A thread sets the limit, because a server that answers a byte at a time would defeat a socket's timeout.
    sender = Thread(target=notify, daemon=True)
    sender.start()
    sender.join(seconds)
    return outcome == [True]


def _client(address: str) -> "Apprise | None":
    from apprise import Apprise  # imported late, since it loads slowly and most runs notify nobody

    logging.getLogger("apprise").propagate = False
    client = Apprise()
    return client if client.add(address) else None
