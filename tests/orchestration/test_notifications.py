"""Notifications, sent to a webhook and a mail server on loopback."""

import json
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from orchestration.notifications import outbox
from orchestration.notifications.outbox import close_topic, deliver, post
from orchestration.notifications.sending import VARIABLE, Message
from tests.support.commands import despacho
from tests.support.recipients import PASSWORD, listening_mail_server, listening_webhook

MESSAGE = Message("A title", "A body", "success")
BAD_READING = "meter,channel,end,kwh\nM-MILL,2,2001-07-05 12:15,much\n"


@pytest.fixture
def workspace(market, monkeypatch):
    monkeypatch.setattr(outbox, "_FIRST_PAUSE_SECONDS", 0)
    return market.write().workspace


def test_a_topic_repeats_only_with_a_new_key_or_once_it_has_been_closed(workspace, webhook):
    for key in ("a", "a", "b", "a"):
        post(workspace, "topic", key, Message(key, "A body", "success"))
    close_topic(workspace, "topic")
    post(workspace, "topic", "a", Message("a again", "A body", "success"))
    with ThreadPoolExecutor(4) as pool:  # as when two runs and the sensor deliver at once
        assert list(pool.map(deliver, [workspace] * 4)) == [[]] * 4
    assert webhook.titles == ["a", "b", "a", "a again"]


def test_an_address_that_was_down_gets_the_message_later_and_the_other_does_not_get_it_twice(
    workspace, webhook, monkeypatch
):
    with listening_webhook() as other:
        monkeypatch.setenv(VARIABLE, f"{webhook.address}  {other.address}")
        other.is_down = True
        post(workspace, "topic", "key", MESSAGE)
        assert deliver(workspace) == [
            f'The notification "A title" did not reach address number 2 of {VARIABLE}. It will be tried again.'
        ]
        assert [path for path in workspace.work.rglob("*.*") if PASSWORD in path.read_text()] == []
        other.is_down = False
        assert deliver(workspace) == deliver(workspace) == []
        assert webhook.received == other.received == [("A title", "A body")]


def test_a_failed_message_waits_before_its_next_attempt_and_is_dropped_after_the_last(workspace, webhook, monkeypatch):
    webhook.is_down = True
    monkeypatch.setattr(outbox, "_MOST_ATTEMPTS", 2)
    post(workspace, "topic", "first", MESSAGE)
    assert [deliver(workspace)[0][-27:] for _ in range(2)][1] == "It will not be tried again."
    monkeypatch.setattr(outbox, "_FIRST_PAUSE_SECONDS", 600)
    post(workspace, "topic", "second", MESSAGE)
    assert [len(deliver(workspace)) for _ in range(2)] == [1, 0]


def test_a_server_that_never_answers_is_given_up(workspace, monkeypatch):
    monkeypatch.setattr(outbox, "_SECONDS_FOR_AN_ADDRESS", 0.5)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        monkeypatch.setenv(VARIABLE, f"json://127.0.0.1:{silent.getsockname()[1]}/?rto=600")
        post(workspace, "topic", "key", MESSAGE)
        assert "did not reach" in deliver(workspace)[0]


def test_a_users_text_stays_text_in_a_mail(workspace, monkeypatch):
    with listening_mail_server("html") as mail:
        monkeypatch.setenv(VARIABLE, f"{mail.address}&format=html")
        post(workspace, "topic", "key", Message("Año", "<script>1</script>", "failure"))
        assert deliver(workspace) == []
    ((title, body),) = mail.received
    assert title == "Año" and "&lt;script&gt;" in body and "<script>" not in body


@pytest.mark.slow
def test_a_command_notifies_each_draft_and_failure_once_and_outlives_a_dead_address(market, webhook, monkeypatch):
    def run(status=0):
        return despacho("run", "2001-07", workspace=market.root, status=status).stderr

    market.write()
    with listening_mail_server() as mail, listening_webhook() as dead:
        dead.is_down = True
        monkeypatch.setenv(VARIABLE, f"{webhook.address} {dead.address} {mail.address} nonsense://{PASSWORD}")
        said = run() + run()
        assert f"did not reach address number 2, 4 of {VARIABLE}" in said
        despacho("issue", "2001-07", workspace=market.root)

        market.put("inputs/2001-07/smec/corrections/mill.csv", BAD_READING)
        said += run(status=1) + run(status=1)
        market.put("inputs/2001-07/smec/corrections/mill.csv", BAD_READING.replace("much", "7000"))
        said += run()
    ready, failed = "Test: the draft of 2001-07 is ready", "Test: the run of 2001-07 failed"
    assert webhook.titles == mail.titles == [ready, failed, ready]
    (_, first), (_, failure), (_, corrected) = webhook.received
    # MILL buys 30 MW at 30 for 372 hours and at 20 for 372. CITY buys 63,240 MWh at 25.
    assert f"{30 * 372 * 50 + 63_240 * 25:,}.00 ARS collected" in first
    assert failure.startswith("inputs/2001-07/smec/corrections/mill.csv, line 2: kwh 'much' is not a number.")
    assert "MILL +15.00" in corrected  # half a MWh less, at 30
    (status,) = json.loads(despacho("status", "--json", workspace=market.root).stdout)["periods"]
    assert corrected.endswith(f"despacho issue 2001-07 --draft {status['identifier']}")
    files = (path for path in market.root.rglob("*") if path.is_file())
    assert PASSWORD not in said and [path for path in files if PASSWORD.encode() in path.read_bytes()] == []


@pytest.mark.slow
def test_the_ui_refuses_a_mistyped_address_without_showing_it(market, monkeypatch):
    monkeypatch.setenv(VARIABLE, f"nonsense://despacho:{PASSWORD}@example.org")
    said = despacho("ui", "--port", "0", workspace=market.write().root, status=1).stderr
    assert f"Address number 1 of {VARIABLE}" in said and PASSWORD not in said
