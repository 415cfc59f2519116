"""Runs the command `despacho`, and kills it with SIGKILL at the first event that matches a pattern.

    python -m tests.support.killing PATTERN ARGUMENT...

An event is `says` with a line of progress, or one of Python's audit events for files with its arguments.
"""

import os
import re
import signal
import sys

from orchestration.cli import common, main

if __name__ == "__main__":
    pattern, warn = re.compile(sys.argv.pop(1)), common.warn

    def see(event, arguments):
        if event in ("says", "open", "os.rename", "shutil.copyfile", "shutil.rmtree") and pattern.search(
            " ".join(map(str, (event, *arguments)))
        ):
            os.kill(os.getpid(), signal.SIGKILL)

    common.warn = lambda text: (warn(text), see("says", [text]))
    sys.addaudithook(see)
    main()
