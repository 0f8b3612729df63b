"""The work that is compared. Each public method yields rows of the table."""
import os
import random
import subprocess
import time
import zlib
from dataclasses import dataclass
from pathlib import Path

from measure import Cost, Terminal, interleaved, run

FIRST_COMMAND = "/usr/bin/expr 40000 + 2345\r"
LOOP = """\
def count():
    seen = {}
    for i in range(3000000):
        key = str(i % 1000)
        seen[key] = seen.get(key, 0) + 1
    return len(seen)
print(count())
"""


@dataclass
class Row:
    work: str
    ours: float
    peer: str
    theirs: float
    unit: str = "ms"
    bar: float | None = None


class Workloads:
    NAMES = ["start", "idle", "login", "spawn", "capture", "loop", "tab", "each"]

    def __init__(self, jysh, scratch, rounds):
        self.jysh = str(jysh)
        self.scratch = scratch
        self.rounds = rounds
        self.long_rounds = (rounds + 1) // 2
        self.env = {
            "HOME": str(scratch),
            "PATH": "/usr/local/bin:/usr/bin:/bin",
            "LANG": "C.UTF-8",
            "TERM": "xterm-256color",
            # Without this, xonsh and IPython wait a second for the terminal to answer.
            "PROMPT_TOOLKIT_NO_CPR": "1",
            **{name: os.environ[name] for name in ("JAVA_HOME", "JYSH_JAVA_OPTIONS") if name in os.environ},
        }
        # Without this file, xonsh greets a new user.
        (scratch / ".xonshrc").touch()
        # The first prompt under a new Java has its archive made in the background.
        with Terminal([self.jysh], self.env) as terminal:
            terminal.until("1> ")
        deadline = time.monotonic() + 60
        while "ok     archive" not in self._output(self.jysh, "doctor"):
            if time.monotonic() > deadline:
                raise RuntimeError("jysh has no class-data archive; run 'jysh doctor'")
            time.sleep(1)

    def java(self):
        return self._output(self.jysh, "doctor").split()[2]

    def start(self):
        crowded = self._crowded_profile()
        costs = interleaved(
            self.rounds * 2 + 1,
            jysh=lambda: self._first_output([self.jysh], self.env),
            crowded=lambda: self._first_output([self.jysh], crowded),
            xonsh=lambda: self._first_output(["/usr/bin/xonsh"], self.env),
            IPython=lambda: self._first_output(["/usr/bin/ipython3"], self.env, "!"),
            fish=lambda: self._first_output(["/usr/bin/fish", "--no-config"], self.env),
        )
        yield from self._times("launch to a first command's output", costs, xonsh=0.55, IPython=None, fish=None)
        work = "the same, 100,000 history entries and 10,000 programs"
        yield Row(work, costs["crowded"].milliseconds, "empty profile", costs["jysh"].milliseconds, bar=1.1)

    def idle(self):
        def rest(command):
            with Terminal([command], self.env) as terminal:
                terminal.type(FIRST_COMMAND)
                terminal.until("42345")
                terminal.settle(1.5)
                before = terminal.cpu_milliseconds()
                terminal.settle(2)
                return Cost((terminal.cpu_milliseconds() - before) / 2, terminal.resident_megabytes())

        costs = interleaved(
            self.long_rounds, False, jysh=lambda: rest(self.jysh), xonsh=lambda: rest("/usr/bin/xonsh")
        )
        jysh, xonsh = costs["jysh"], costs["xonsh"]
        yield Row("resident memory at an idle prompt", jysh.megabytes, "xonsh", xonsh.megabytes, "MB", 1.3)
        yield Row("processor time in an idle second", jysh.milliseconds, "xonsh", xonsh.milliseconds)

    def login(self):
        env = {**self.env, "JYSH_DIR": str(self.scratch / "login")}
        run([self.jysh, "-c", "%env EDITOR=vim\n%env PATH+=:~/bin\n%env PATH-=/opt/bin:"], env)
        costs = interleaved(
            self.rounds * 40,
            jysh=lambda: run([self.jysh + "-login", "-c", "true"], env),
            bash=lambda: run(["/bin/bash", "-c", "true"], env),
        )
        yield from self._times("`jysh-login -c true`", costs, bash=2)

    def spawn(self):
        loop = "i=0; while [ $i -lt 2000 ]; do /bin/true; i=$((i + 1)); done"
        costs = interleaved(
            self.long_rounds,
            False,
            jysh=self._script("for i in range(2000):\n    /bin/true"),
            bash=lambda: run(["/bin/bash", "-c", loop], self.env),
            dash=lambda: run(["/bin/dash", "-c", loop], self.env),
        )
        yield from self._times("2,000 runs of `/bin/true`", costs, bash=0.65, dash=None)

    def capture(self):
        matches = self._write_log("log")
        ten = "cat" + " log" * 10
        capture = "lines = !%s\nprint(len(lines.grep('timeout').fields(0, 5)))\n"
        stage = "%s | .grep('timeout').fields(0, 5) | wc -l"
        (self.scratch / "capture.ipy").write_text(capture % "cat log")
        costs = interleaved(
            self.long_rounds,
            False,
            jysh=self._script(capture % "cat log", matches),
            IPython=lambda: run(["/usr/bin/ipython3", "capture.ipy"], self.env, str(matches)),
            large=self._script(capture % ten, matches * 10),
            stage=self._script(stage % "cat log", matches),
            large_stage=self._script(stage % ten, matches * 10),
        )
        jysh, large = costs["jysh"], costs["large"]
        yield from self._times("capture and filter 1,000,000 lines", costs, IPython=0.25)
        yield Row("its peak memory", jysh.megabytes, "IPython", costs["IPython"].megabytes, "MB", 0.6)
        yield Row("the same, 10,000,000 lines", large.milliseconds, "1,000,000", jysh.milliseconds, bar=11)
        yield Row("its peak memory", large.megabytes, "1,000,000", jysh.megabytes, "MB", 11)
        work = "peak memory of the filter as a stage, 10,000,000 lines"
        yield Row(work, costs["large_stage"].megabytes, "1,000,000", costs["stage"].megabytes, "MB", 1.2)

    def loop(self):
        costs = interleaved(
            self.rounds,
            jysh=self._script(LOOP, 1000),
            CPython=lambda: run(["/usr/bin/python3", "-c", LOOP], self.env, "1000"),
        )
        yield from self._times("3,000,000 turns of a loop", costs, CPython=1.5)

    def tab(self):
        (self.scratch / "bashrc").write_text(
            ". /usr/share/bash-completion/bash_completion\nbind 'set show-all-if-ambiguous on'\n"
            "bind 'set completion-query-items 20'\nPS1='1> '\n"
        )
        bash_command = ["/bin/bash", "--rcfile", "bashrc", "-i"]
        jysh_command = [self.jysh, "--Completion.deadline=60000"]
        with Terminal(jysh_command, self.env) as jysh, Terminal(bash_command, self.env) as bash:
            jysh.until("1> ")
            bash.until("1> ")
            for line, candidate in (("apt install lib", r"lib[\w+.-]+ +\S"), ("hg ", "addremove")):
                peers = {"bash-completion": lambda: self._tab(bash, line, "Display all", "n")}
                if line.startswith("apt") and not self._output("apt-cache", "--no-generate", "pkgnames", "lib"):
                    peers = {"apt-cache pkgnames": lambda: run(["/usr/bin/apt-cache", "pkgnames", "lib"], self.env)}
                self._tab(jysh, line, candidate)
                # Descriptions are fetched in the background.
                jysh.settle(5)
                costs = interleaved(self.rounds, jysh=lambda: self._tab(jysh, line, candidate), **peers)
                yield from self._times(f"Tab on `{line}`", costs, **dict.fromkeys(peers, 0.5))

    def each(self):
        cores = len(os.sched_getaffinity(0))
        peer = "seq 2000 | %s /bin/echo | wc -l"
        costs = interleaved(
            self.long_rounds,
            False,
            jysh=self._script("print(len($(seq 2000).each('/bin/echo $it')))", 2000),
            xargs=lambda: run(["/bin/sh", "-c", peer % f"xargs -n 1 -P {cores}"], self.env, "2000"),
        )
        # This is so slow, and so far from its goal, that once is enough.
        costs["parallel"] = run(["/bin/sh", "-c", peer % "parallel"], self.env, "2000")
        yield from self._times("2,000 commands through `.each`", costs, xargs=1.25, parallel=0.5)

    @staticmethod
    def _times(work, costs, **bars):
        for peer, bar in bars.items():
            yield Row(work, costs["jysh"].milliseconds, peer, costs[peer].milliseconds, bar=bar)

    def _script(self, text, answer=""):
        return lambda: run([self.jysh, "-c", text], self.env, str(answer))

    def _output(self, *command):
        return subprocess.run(command, env=self.env, stdin=subprocess.DEVNULL, capture_output=True, text=True).stdout

    @staticmethod
    def _first_output(command, env, escape=""):
        with Terminal(command, env) as terminal:
            terminal.type(escape + FIRST_COMMAND)
            return terminal.until("42345")

    @staticmethod
    def _tab(terminal, line, candidate, dismiss=""):
        terminal.type(line)
        terminal.settle(0.1)
        terminal.restart_clock()
        terminal.type("\t")
        cost = terminal.until(candidate)
        terminal.type(dismiss + "\x15")
        terminal.settle(0.1)
        return cost

    def _crowded_profile(self):
        programs = self.scratch / "programs"
        programs.mkdir()
        for number in range(10_000):
            (programs / f"program{number}").touch(0o755)
        profile = self.scratch / "crowded/profile_sh"
        profile.mkdir(0o700, parents=True)
        with open(profile / "history", "wb") as history:
            history.write(b"jysh history 1\n")
            for number in range(100_000):
                begun = f"c\t{number:016x}\t{1_700_000_000_000 + number}\t/src/{number % 50}\tmake -C part{number} all"
                for line in (begun.encode(), f"r\t{number:016x}\t0\t12".encode()):
                    history.write(b"%s\t%08x\n" % (line, zlib.crc32(line)))
        return {**self.env, "JYSH_DIR": str(profile.parent), "PATH": f"{self.env['PATH']}:{programs}"}

    def _write_log(self, name):
        """Writes 1,000,000 lines, 68 MB, and gives the number that hold 'timeout'."""
        chance = random.Random(1)
        matches = 0
        with open(Path(self.scratch, name), "w") as log:
            for number in range(1_000_000):
                event = "timeout" if chance.random() < 0.1 else "request"
                matches += event == "timeout"
                clock = f"{number // 3600 % 24:02}:{number // 60 % 60:02}:{number % 60:02}"
                log.write(f"2024-03-01T{clock} host{number % 90 + 10} INFO web {event} id={number:07} took 1234 ms\n")
        return matches
