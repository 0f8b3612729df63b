package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Job control as a person meets it: on a real terminal, with real programs. */
class JobControlTest {
    @TempDir
    Path home;

    /** Ctrl-Z, and the prompt that follows. */
    private static void suspend(Pty pty) {
        pty.keys("C-z").awaitPrompt();
    }

    private static void start(Pty pty, String line, String program) {
        pty.awaitPrompt();
        pty.enter(line).awaitForeground(program);
    }

    /** Presses Enter at the prompt until a notice has been printed. */
    private static void awaitNotice(Pty pty, String notice) {
        pty.await(notice, () -> {
            pty.run("true");
            return pty.scrollback().contains(notice);
        });
    }

    @Test
    void vimAndLessAreSuspendedAndResumedByName() throws IOException {
        try (Pty pty =
                Pty.in(home).file("long", "a line\n".repeat(100) + "the end\n").start()) {
            String modes = pty.run("stty -g");
            pty.enter("vim -u NONE note").awaitText("[New");
            pty.type("ifirst").keys("Escape");
            pty.awaitLine("first");
            suspend(pty);
            pty.awaitLine("[1]+  Stopped                 vim -u NONE note");
            assertThat(pty.run("echo $?")).isEqualTo("148");
            pty.enter("cat long | less").awaitLine("a line");
            suspend(pty);
            assertThat(pty.run("jobs"))
                    .isEqualTo(
                            "[1]-  Stopped                 vim -u NONE note\n[2]+  Stopped                 cat long | less");
            assertThat(pty.run("stty -g")).isEqualTo(modes);

            pty.enter("fg %?less").awaitLine("a line");
            pty.type("G").awaitLine("the end");
            suspend(pty);
            pty.enter("fg %vim").awaitLine("first");
            pty.resize(60, 15);
            pty.await(
                    "vim to learn the size",
                    () -> pty.enter(":echo &columns . 'x' . &lines").screen().contains("60x15"));
            pty.enter(":wq").awaitPrompt();
            pty.enter("fg").awaitLine("a line").type("G").awaitLine("the end").type("q");
            assertThat(pty.run("jobs; stty -g")).isEqualTo(modes);
            assertThat(Files.readString(home.resolve("note"))).isEqualTo("first\n");
        }
    }

    @Test
    void jobsMoveBetweenForegroundAndBackgroundAndTheirEndsAreNoticed() {
        try (Pty pty = Pty.in(home).start()) {
            assertThat(pty.run("sleep 1001 &")).matches("\\[1] \\d+");
            start(pty, "sleep 1002", "sleep");
            suspend(pty);
            pty.awaitLine("[2]+  Stopped                 sleep 1002");
            assertThat(pty.run("bg")).isEqualTo("[2]+ sleep 1002 &");
            pty.run("kill %-");
            awaitNotice(pty, "[1]-  Terminated              sleep 1001");
            start(pty, "fg %+", "sleep");
            pty.keys("C-c");
            assertThat(pty.run("echo $?; jobs")).isEqualTo("130");

            pty.run("sh -c 'exit 3' &");
            awaitNotice(pty, "[1]+  Exit 3                  sh -c 'exit 3'");
            pty.run("head -n 1 &");
            awaitNotice(pty, "[1]+  Stopped (tty input)     head -n 1");
            start(pty, "%1", "head");
            pty.enter("for head");
            assertThat(pty.run("jobs; fg")).isEqualTo("fg: no current job");
        }
    }

    @Test
    void eachJobKeepsItsModesAndOnlyDeliberateChangesStay() {
        try (Pty pty = Pty.in(home).start()) {
            String modes = pty.run("stty -g");
            pty.enter("sh -c 'stty -echo erase x; stty -g >before; kill -TSTP $$; stty -g >after'")
                    .awaitText("Stopped");
            assertThat(pty.run("stty -g")).isEqualTo(modes);
            pty.run("fg");
            assertThat(pty.run("cmp before after; stty -g | cmp - after && echo stays"))
                    .isEqualTo("stays");
            pty.run("stty " + modes);

            assertThat(pty.run("sh -c 'stty raw -echo; kill -KILL $$'")).isEqualTo("Killed");
            assertThat(pty.run("stty -g")).isEqualTo(modes);

            pty.run("stty -ixon intr ^G");
            String chosen = pty.run("stty -g");
            pty.run("sh -c 'stty sane; kill $$'");
            assertThat(pty.run("stty -g")).isEqualTo(chosen).isNotEqualTo(modes);
        }
    }

    @Test
    void ctrlCEndsTheEnclosingLoopUnlessTheProgramHandlesIt() {
        try (Pty pty = Pty.in(home).start()) {
            for (String line : List.of(
                    "for i in range(100): sleep 1000\r",
                    "for i in 1 2 3; do sleep 1000; done; touch never",
                    "sleep 1000; touch never",
                    "sleep 1000 | .grep('x') | cat; touch never",
                    "echo $(sleep 1000) >never")) {
                pty.awaitPrompt();
                pty.enter(line).await("sleep to start", () -> isRunning(pty, "sleep"));
                pty.keys("C-c");
                assertThat(pty.run("echo $?; ls")).as(line).isEqualTo("130");
            }
            pty.enter("sh -c 'trap \"exit 0\" INT; echo ready; read x'; echo went on")
                    .awaitLine("ready");
            pty.keys("C-c")
                    .awaitScreen(
                            "the next command",
                            screen -> screen.lines().anyMatch(row -> row.matches("(\\^C)?went on")));
            pty.run("sleep 1000 &");
            pty.enter("echo waiting; wait").awaitLine("waiting").keys("C-c");
            assertThat(pty.run("jobs")).contains("Running");
            start(pty, "trap 'touch trapped' INT; tail -f /dev/null", "tail");
            pty.keys("C-c");
            assertThat(pty.run("ls")).isEqualTo("trapped");
        }
    }

    @Test
    void ctrlCEndsAScriptAndItsProgram() {
        try (Pty pty = Pty.in(home)
                .file("s.jysh", "trap 'echo cleaned' EXIT\nsleep 1000\nsleep 1000\n")
                .start()) {
            pty.enter(PtySetup.PROJECT.resolve("bin/jysh") + " s.jysh; touch never");
            pty.await("sleep to start", () -> isRunning(pty, "sleep"))
                    .keys("C-c")
                    .awaitText("cleaned");
            assertThat(pty.run("echo $?; ls")).isEqualTo("130\ns.jysh");
        }
    }

    @Test
    void aCaptureKeepsTheTerminalAndIgnoresCtrlZ() {
        String ask = "printf 'Password: ' >/dev/tty; stty -echo; read p </dev/tty; stty echo; echo \"$p\"";
        String stopper = "echo ready >/dev/tty; read p; kill -STOP $$; echo \"$p\"";
        try (Pty pty = Pty.in(home).file("ask", ask).file("stopper", stopper).start()) {
            pty.enter("x = !sh ask").awaitLine("Password:");
            pty.keys("C-z").enter("sesame");
            assertThat(pty.run("print(x[0], x.status); jobs")).isEqualTo("sesame 0");
            pty.enter("y = !sh stopper").awaitLine("ready").enter("continued");
            assertThat(pty.run("print(y[0]); jobs")).isEqualTo("continued");
        }
    }

    @Test
    void workInsideTheShellIsSuspendedWithItsJobAndTakesTurnsAtTheTerminal() {
        try (Pty pty = Pty.in(home).file("log", "one\n").start()) {
            pty.enter("tail -f log | .map(str.upper)").awaitLine("ONE");
            suspend(pty);
            pty.run("echo two >>log");
            pty.enter("fg").awaitLine("TWO").keys("C-c");
            assertThat(pty.run("jobs")).isEmpty();

            start(pty, "read word | sh -c 'cat; echo after read'", "sh");
            pty.enter("typed").awaitLine("after read");

            pty.run("read word && echo got $word &");
            awaitNotice(pty, "Stopped (tty input)");
            pty.enter("fg").awaitLine("read word && echo got $word").enter("it").awaitLine("got it");
        }
    }

    @Test
    void aBridgedLoopIsSuspendedAndItsChangesArriveAfterFg() {
        try (Pty pty = Pty.in(home).start()) {
            pty.enter("for i in 1; do echo ready; read v; export V=$v; done").awaitLine("ready");
            suspend(pty);
            pty.enter("fg").awaitForeground("bash").enter("resumed");
            assertThat(pty.run("printenv V")).isEqualTo("resumed");

            pty.run("for i in 1; do sleep 1000 & done; sh -c 'exit 3' & p=$!");
            assertThat(pty.run("if wait $p; then :; else echo $?; fi")).startsWith("3");
            pty.enter("if true; then echo waiting; wait; fi")
                    .awaitLine("waiting")
                    .keys("C-c");
            assertThat(pty.run("jobs")).contains("Running");
            pty.run("kill %1");
            awaitNotice(pty, "Terminated");
        }
    }

    @Test
    void ctrlZNeverWedgesALoopOfShortPrograms() {
        try (Pty pty = Pty.in(home).start()) {
            for (int round = 0; round < 25; round++) {
                int prompt = pty.awaitPrompt();
                pty.enter("while True: /bin/echo -n . >>ran" + round + "\r");
                Path ran = home.resolve("ran" + round);
                pty.await("the loop to run", () -> Files.exists(ran));
                // Between two programs the key means nothing, so it is pressed until it meets one.
                pty.await("a stop", () -> pty.keys("C-z").beforeCursor().endsWith("|" + (prompt + 1) + "> "));
                pty.run("kill -9 %%; wait");
            }
        }
    }

    @Test
    void aHangUpReachesJobsButSparesNohupAndDisown() {
        List<ProcessHandle> spared = new ArrayList<>();
        try (Pty pty = Pty.in(home).start()) {
            List<ProcessHandle> doomed = new ArrayList<>(List.of(background(pty, "sleep 1000")));
            doomed.add(background(pty, "sleep 1000"));

            spared.add(background(pty, "nohup sleep 1000 >/dev/null 2>&1"));
            spared.add(background(pty, "sleep 1000"));
            pty.run("disown");
            spared.add(background(pty, "sleep 1000"));
            pty.run("disown -h %%; kill -STOP %2; trap 'touch left' EXIT");
            pty.await("nohup to run sleep", () -> isNamed(spared.get(0), "sleep"));
            start(pty, "tail -f /dev/null; touch never", "tail");
            shell(pty).children().filter(child -> isNamed(child, "tail")).forEach(doomed::add);
            doomed.add(shell(pty));
            pty.hangUp();
            pty.await("the jobs to end", () -> doomed.stream().noneMatch(JobControlTest::isAlive));
            assertThat(spared).allMatch(JobControlTest::isAlive);
            assertThat(home.resolve("left")).exists();
            assertThat(home.resolve("never")).doesNotExist();
        } finally {
            spared.forEach(ProcessHandle::destroyForcibly);
        }
    }

    @Test
    void exitWarnsOnceAboutStoppedJobsAndThenEndsThem() {
        try (Pty pty = Pty.in(home).start()) {
            ProcessHandle running = background(pty, "sleep 1000");
            start(pty, "tail -f /dev/null", "tail");
            suspend(pty);
            ProcessHandle stopped = shell(pty)
                    .children()
                    .filter(child -> isNamed(child, "tail"))
                    .findFirst()
                    .orElseThrow();
            assertThat(pty.run("exit")).containsIgnoringCase("stopped job");
            pty.run("true");
            assertThat(pty.run("exit")).containsIgnoringCase("stopped job");
            assertThat(pty.enter("exit 4").awaitExit()).isEqualTo(4);
            pty.await("the stopped job to end", () -> !isAlive(stopped));
            assertThat(isAlive(running)).isTrue();
            running.destroyForcibly();
        }
    }

    @Test
    void thePromptIsDeafToStopAndQuitAndLeavesNoZombies() {
        try (Pty pty = Pty.in(home).start()) {
            pty.type("echo al")
                    .keys("C-z", "C-\\")
                    .type("ive")
                    .awaitInput("echo alive")
                    .enter("")
                    .awaitLine("alive");
            assertThat(pty.run("sh -c 'kill -QUIT $PPID; kill -TSTP $PPID; kill -TERM $PPID'; echo still"))
                    .isEqualTo("still");
            start(pty, "ulimit -c 0; sleep 1000", "sleep");
            pty.keys("C-\\").awaitText("Quit");

            List<ProcessHandle> children = List.of(background(pty, "sleep 1000"), background(pty, "sleep 1000"));
            pty.run("disown");
            children.forEach(ProcessHandle::destroy);
            pty.await(
                    "both to be reaped",
                    () -> children.stream().noneMatch(child -> Files.exists(Path.of("/proc/" + child.pid()))));
        }
    }

    @Test
    void keysTypedAheadReachWhoeverReadsNext() {
        try (Pty pty = Pty.in(home).start()) {
            pty.type("sh -c 'read a; echo \"<$a>\"'\rfor the program\recho for the shell\r");
            pty.awaitLine("<for the program>").awaitLine("for the shell");
        }
    }

    @Test
    void theTerminalIsTakenFromAParentShellAndGivenBack() {
        String jysh = PtySetup.PROJECT.resolve("bin/jysh").toString();
        try (Pty pty = Pty.in(home)
                .command("sh", "-c", jysh + "; echo back; read x; echo \"sh read $x\"; read x")
                .start()) {
            start(pty, "sleep 1000", "sleep");
            pty.keys("C-c").awaitPrompt();
            pty.enter("exit").awaitLine("back").enter("this").awaitLine("sh read this");
        }
        try (Pty pty = Pty.in(home)
                .env("PS1", "bash$ ")
                .command("bash", "--norc", "-b")
                .launch()) {
            pty.awaitText("bash$").enter(jysh + " &").awaitText("Stopped").enter("fg");
            assertThat(pty.run("echo forward")).isEqualTo("forward");
            pty.enter("suspend").await("a second stop", () -> pty.screen().split("Stopped").length > 2);
            pty.enter("fg");
            assertThat(pty.run("sh -c 'echo again'")).isEqualTo("again");
            pty.enter("exec sh -c 'echo replaced; read x; echo \"read $x\"'").awaitLine("replaced");
            pty.enter("on").awaitLine("read on").enter("echo $0").awaitLine("bash");
        }
    }

    private static ProcessHandle shell(Pty pty) {
        return ProcessHandle.of(pty.pid()).orElseThrow();
    }

    private static ProcessHandle background(Pty pty, String command) {
        String notice = pty.run(command + " &").lines().findFirst().orElseThrow();
        return ProcessHandle.of(Long.parseLong(notice.substring(notice.indexOf(' ') + 1)))
                .orElseThrow();
    }

    private static boolean isRunning(Pty pty, String program) {
        return shell(pty).descendants().anyMatch(process -> isNamed(process, program));
    }

    private static boolean isNamed(ProcessHandle process, String program) {
        return process.info().command().orElse("").endsWith("/" + program);
    }

    /** A zombie has no command, and in a container nobody may reap it. */
    private static boolean isAlive(ProcessHandle process) {
        return process.info().command().isPresent();
    }
}
