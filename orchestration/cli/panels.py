"""The headings under which `despacho --help` lists the commands."""

from assets.language import tr

START = tr("Start", context="heading of the help")
SETTLE = tr("Settle", context="heading of the help")
OPERATE = tr("Operate", context="heading of the help")
READ = tr("Read", context="heading of the help")
WRITE = tr("Write documents", context="heading of the help")
SERVE = tr("Serve", context="heading of the help")
LOOK_INSIDE = tr("Look inside", context="heading of the help")
IN_ORDER = (START, SETTLE, READ, WRITE, OPERATE, SERVE, LOOK_INSIDE)
