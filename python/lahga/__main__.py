"""The `lahga` command: the program that the package carries beside its model."""

import os
import signal
import sys
from typing import NoReturn

from lahga._task import PACKAGE


def main() -> NoReturn:
    # Python ignores this signal, and the program would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    os.execv(f"{PACKAGE}/lahga", ["lahga", *sys.argv[1:]])


if __name__ == "__main__":
    main()
