"""The command `despacho`, killed outright as it first does something that matches a pattern.

    python -m tests.support.killing PATTERN ARGUMENT...

What it does is each line of its progress, and each of Python's audit events with its arguments.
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
