"""Runs programs, with and without a terminal, and measures them."""
import os
import pty
import re
import select
import signal
import statistics
import subprocess
import termios
import time
from dataclasses import dataclass
from pathlib import Path

PATIENCE = 120
ESCAPE = re.compile(rb"\x1b(\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(\x07|\x1b\\))")


@dataclass
class Cost:
    milliseconds: float = 0
    megabytes: float = 0


def interleaved(rounds, warm_up=True, **works):
    """Runs each work in turn, round after round, and gives each one's median cost."""
    samples = {name: [] for name in works}
    for number in range(-1 if warm_up else 0, rounds):
        for name, work in works.items():
            cost = work()
            if number >= 0:
                samples[name].append(cost)
    return {
        name: Cost(
            statistics.median(cost.milliseconds for cost in costs),
            statistics.median(cost.megabytes for cost in costs),
        )
        for name, costs in samples.items()
    }


def run(command, env, expect=None):
    """The whole process's time and peak memory. A failure or a wrong answer is no measurement."""
    start = time.perf_counter()
    with subprocess.Popen(command, env=env, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE) as process:
        output = ESCAPE.sub(b"", process.stdout.read()).decode().strip()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    elapsed = time.perf_counter() - start
    if process.returncode != 0 or expect not in (None, output):
        raise RuntimeError(f"{command} gave status {process.returncode} and {output[:200]!r}, not {expect!r}")
    return Cost(elapsed * 1000, usage.ru_maxrss / 1024)


class Terminal:
    """A program on a pseudo-terminal of 80 by 24, which is hung up at the end of a with block."""

    def __init__(self, command, env):
        self.seen = b""
        self.since = time.perf_counter()
        self.pid, self.master = pty.fork()
        if self.pid == 0:
            try:
                termios.tcsetwinsize(0, (24, 80))
                os.execve(command[0], command, env)
            finally:
                os._exit(127)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        os.close(self.master)
        os.kill(self.pid, signal.SIGKILL)
        os.waitpid(self.pid, 0)

    def type(self, keys):
        os.write(self.master, keys.encode())

    def restart_clock(self):
        self.seen = b""
        self.since = time.perf_counter()

    def read(self, seconds):
        """Takes in what comes within the time, and says whether anything did."""
        ready = select.select([self.master], [], [], seconds)[0]
        if ready:
            self.seen += os.read(self.master, 65536)
        return bool(ready)

    def settle(self, seconds):
        while self.read(seconds):
            pass

    def until(self, pattern):
        """The time from the launch, or from restart_clock, until the output matches."""
        while not re.search(pattern.encode(), ESCAPE.sub(b"", self.seen)):
            if not self.read(PATIENCE):
                raise RuntimeError(f"no {pattern!r} in {self.seen[-500:]!r}")
        return Cost((time.perf_counter() - self.since) * 1000)

    def resident_megabytes(self):
        status = Path(f"/proc/{self.pid}/status").read_text()
        return int(re.search(r"VmRSS:\s*(\d+)", status).group(1)) / 1024

    def cpu_milliseconds(self):
        tasks = Path(f"/proc/{self.pid}/task").glob("*/schedstat")
        return sum(int(task.read_text().split()[0]) for task in tasks) / 1e6
