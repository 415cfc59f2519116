"""A webhook and a mail server on loopback, which keep the notifications that they receive."""

import email
import email.policy
import json
from contextlib import contextmanager
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

from aiosmtpd.controller import Controller

from tests.support.servers import free_port

PASSWORD = "s3cret-word"


@dataclass
class Recipient:
    address: str = ""
    received: list = field(default_factory=list)  # of (title, body)
    is_down: bool = False

    @property
    def titles(self):
        return [title for title, _ in self.received]

    def bodies(self, title):
        return [body for each, body in self.received if title in each]


@contextmanager
def listening_webhook():
    recipient = Recipient()

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            posted = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
            if not recipient.is_down:
                recipient.received.append((posted["title"], posted["message"]))
            self.send_response(503 if recipient.is_down else 200)
            self.end_headers()

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        recipient.address = f"json://despacho:{PASSWORD}@127.0.0.1:{server.server_port}/hook"
        try:
            yield recipient
        finally:
            server.shutdown()


@contextmanager
def listening_mail_server(part="plain"):
    """Keeps that part of each mail, `plain` or `html`, as its body."""
    port = free_port()
    recipient = Recipient(f"mailto://127.0.0.1:{port}?from=despacho@example.org&to=analyst@example.org")

    class Handler:
        async def handle_DATA(self, server, session, envelope):
            mail = email.message_from_bytes(envelope.content, policy=email.policy.default)
            recipient.received.append((str(mail["Subject"]), mail.get_body((part,)).get_content()))
            return "250 OK"

    controller = Controller(Handler(), hostname="127.0.0.1", port=port, server_hostname="localhost")
    controller.start()
    try:
        yield recipient
    finally:
        controller.stop()
