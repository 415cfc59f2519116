"""Keeps each message in `work/notifications` until every address has had it, and drops a message that was sent before.

A message has a topic, such as the draft of 2020-02, and a key, such as that draft's identifier. It is posted only if
the topic's last message had another key.
"""

import json
import time
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path

from filelock import Timeout

from assets.language import tr
from assets.workspace.digests import digest
from assets.workspace.files import write_atomically
from assets.workspace.layout import Workspace
from assets.workspace.locks import file_lock
from orchestration.notifications.sending import VARIABLE, Message, addresses, send

_SECONDS_FOR_AN_ADDRESS = 10
_SECONDS_FOR_ALL = 20
_FIRST_PAUSE_SECONDS = 30  # it doubles after each failed attempt, so the last attempt is about 17 hours after the first
_MOST_ATTEMPTS = 12


@dataclass
class _Pending:
    message: dict[str, str]
    sent_to: list[str] = field(default_factory=list)  # see `_mark`
    attempts: int = 0
    not_before: float = 0


def open_outbox(workspace: Workspace) -> None:
    """Creates the outbox's folder if there are addresses. The folder tells other processes that a service notifies."""
    if addresses():
        _folder(workspace).mkdir(parents=True, exist_ok=True)


def post(workspace: Workspace, topic: str, key: str, message: Message, is_for_service: bool = False) -> None:
    """Puts the message in the outbox. It does nothing if there is nobody to notify.

    A command may lack the addresses that `despacho ui` has. With `is_for_service`, the message is stored even then, and
    `despacho ui` sends it.
    """
    if not (addresses() or (is_for_service and _folder(workspace).is_dir())):
        return
    last = _topic_file(workspace, topic)
    with file_lock(_folder(workspace) / "posting.lock"):
        if not (last.is_file() and last.read_bytes() == digest(key).encode()):
            _save(_folder(workspace) / "outbox" / f"{time.time_ns()}.json", _Pending(asdict(message)))
            write_atomically(last, digest(key).encode())


def close_topic(workspace: Workspace, topic: str) -> None:
    """Ends a topic, as when a failure has been mended. The topic's next message is posted whatever its key."""
    _topic_file(workspace, topic).unlink(missing_ok=True)


def deliver(workspace: Workspace) -> list[str]:
    """Sends the messages that are due, oldest first. Returns a warning for each one that did not reach an address."""
    if not (addresses() and _pending_files(workspace)):
        return []
    deadline = time.monotonic() + _SECONDS_FOR_ALL
    warnings: list[str] = []
    unreachable: set[str] = set()
    with suppress(Timeout), file_lock(_folder(workspace) / "sending.lock").acquire(timeout=_SECONDS_FOR_ALL):
        for path in _pending_files(workspace):
            if time.monotonic() < deadline:
                warnings += _deliver_one(path, deadline, unreachable)
    return warnings


def _deliver_one(path: Path, deadline: float, unreachable: set[str]) -> list[str]:
    """`unreachable` gathers the addresses that have failed, so that a server that hangs is waited for only once."""
    try:
        pending = _Pending(**json.loads(path.read_bytes()))
        message = Message(**pending.message)  # type: ignore[arg-type]
    except (ValueError, TypeError):
        path.unlink()
        return [tr("The notification in {path} was damaged, and has been dropped.", path=path)]
    if time.time() < pending.not_before:
        return []
    missed = []
    for number, address in enumerate(addresses(), start=1):
        if _mark(path, address) in pending.sent_to:
            continue
        if address in unreachable or time.monotonic() > deadline:
            missed.append(str(number))
        elif send(address, message, _SECONDS_FOR_AN_ADDRESS):
            pending.sent_to.append(_mark(path, address))
            _save(path, pending)
        else:
            unreachable.add(address)
            missed.append(str(number))
    pending.not_before = time.time() + _FIRST_PAUSE_SECONDS * 2**pending.attempts
    pending.attempts += 1
    if missed and pending.attempts < _MOST_ATTEMPTS:
        _save(path, pending)
    else:
        path.unlink()
    then = tr("It will be tried again.") if path.exists() else tr("It will not be tried again.")
    where = tr("address number {names} of {variable}", names=", ".join(missed), variable=VARIABLE)
    return (
        [tr('The notification "{title}" did not reach {where}. {then}', title=message.title, where=where, then=then)]
        if missed
        else []
    )


def _mark(path: Path, address: str) -> str:
    """Stands for the address in one message's file. It is too short to confirm a guess at a password."""
    return digest(path.name, address)[:6]


def _save(path: Path, pending: _Pending) -> None:
    write_atomically(path, json.dumps(asdict(pending)).encode())


def _pending_files(workspace: Workspace) -> list[Path]:
    return sorted((_folder(workspace) / "outbox").glob("*.json"))


def _topic_file(workspace: Workspace, topic: str) -> Path:
    return _folder(workspace) / "topics" / topic


def _folder(workspace: Workspace) -> Path:
    return workspace.work / "notifications"
