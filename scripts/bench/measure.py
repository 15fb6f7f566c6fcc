"""Runs a command and writes its times and peak memory to a file. Usage: measure.py FILE COMMAND..."""
import json
import os
import sys
import time

started_at, start = time.time(), time.monotonic()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[2], sys.argv[2:], os.environ), 0)
with open(sys.argv[1], "w") as file:
    json.dump(
        {
            "startedAtMs": started_at * 1000,
            "seconds": time.monotonic() - start,
            "cpuSeconds": usage.ru_utime + usage.ru_stime,
            "peakMb": usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6,
        },
        file,
    )
sys.exit(os.waitstatus_to_exitcode(status))
