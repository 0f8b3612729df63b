"""Times jysh and its peers on the same work, interleaved, and prints the medians as a Markdown table."""
import argparse
import os
import re
import sys
import tempfile
from pathlib import Path

from workloads import Workloads


def figure(value, unit):
    return f"{value:,.{0 if value >= 20 else 1}f} {unit}"


def main():
    parser = argparse.ArgumentParser("scripts/bench", description=__doc__, epilog="JAVA_HOME chooses the Java.")
    parser.add_argument("work", nargs="*", help="some of: " + " ".join(Workloads.NAMES))
    parser.add_argument("--jysh", type=Path, default=Path(__file__).parent / "../../bin/jysh", help="the launcher")
    parser.add_argument("--rounds", type=int, default=5, help="scales the number of runs (default: 5)")
    options = parser.parse_args()
    for name in set(options.work) - set(Workloads.NAMES):
        parser.error(f"there is no work named '{name}'")
    jysh = options.jysh.resolve()
    processor = re.search(r"model name\s*: (.*)|$", Path("/proc/cpuinfo").read_text()).group(1) or os.uname().machine
    missed = 0
    with tempfile.TemporaryDirectory(prefix="jysh-bench") as scratch:
        os.chdir(scratch)
        workloads = Workloads(jysh, Path(scratch), options.rounds)
        print(f"Java {workloads.java()}, {len(os.sched_getaffinity(0))} cores of {processor}\n")
        print("| work | jysh | against | which takes | ratio | goal |\n|---|--:|---|--:|--:|---|")
        for name in options.work or Workloads.NAMES:
            for row in getattr(workloads, name)():
                ratio = row.ours / row.theirs if row.theirs >= 0.05 else None
                holds = row.bar is None or row.ours <= row.bar * row.theirs
                missed += not holds
                goal = "" if row.bar is None else f"{row.bar}, {'met' if holds else '**missed**'}"
                cells = [row.work, figure(row.ours, row.unit), row.peer, figure(row.theirs, row.unit)]
                print("|", " | ".join([*cells, "" if ratio is None else f"{ratio:.2f}", goal]), "|", flush=True)
    return 1 if missed else 0


sys.exit(main())
