package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The prompt shares one terminal with the programs that it runs. */
class TerminalTest {
    private static final String WAIT = "sh -c 'until [ -e go ]; do sleep 0.05; done'";

    @TempDir
    Path home;

    @Test
    void keysTypedBeforeTheFirstPromptAreKept() {
        try (Pty pty = Pty.in(home).launch()) {
            pty.type("echo one$((0+1))\rhead -n 1 >kept\rfor head\rcat kept\recho unfinished");
            pty.awaitInput("echo unfinished").awaitLine("one1").awaitLine("[~]|3> cat kept");
            assertThat(home.resolve("kept")).hasContent("for head");
            assertThat(pty.raw())
                    .as("queries, whose answers would mix with the keys")
                    .doesNotContain("\033[6n", "\033[c", "$p");
        }
    }

    @Test
    void keysTypedAheadReachTheProgramThatTheyAreMeantFor() throws IOException {
        try (Pty pty = Pty.in(home).start()) {
            pty.type("read a\rin one burst\recho \"<$a>\"\r").awaitLine("<in one burst>");
            pty.enter(WAIT).awaitForeground("sh");
            pty.type("cat >kept\rone\rtwo\r\004echo after$((1+1))\r\004").awaitText("after$");
            Files.createFile(home.resolve("go"));
            assertThat(pty.awaitExit()).isZero();
            assertThat(pty.scrollback()).contains("\nafter2");
            assertThat(home.resolve("kept")).hasContent("one\ntwo\n");
        }
    }

    @Test
    void aLoneEscapeLeavesNoReadBehind() {
        try (Pty pty = Pty.in(home).config("c.Editor.mode = 'vi'").start()) {
            pty.type("head -n 1 | tr a-z A-Z").keys("Escape").awaitInput("head -n 1 | tr a-z A-");
            pty.keys("Enter").awaitForeground("head").enter("whole").awaitLine("WHOLE");
        }
    }

    @Test
    void signalKeysDoNothingAtThePrompt() {
        try (Pty pty = Pty.in(home).start()) {
            pty.type("echo a")
                    .awaitInput("echo a")
                    .keys("C-\\", "C-z")
                    .type("b")
                    .awaitInput("echo ab");
            pty.keys("Enter").awaitPrompt(2);
            assertThat(pty.screen()).isEqualTo("[~]|1> echo ab\nab\n[~]|2>");
        }
    }

    @Test
    void programsGetTheModesThatSttyLeft() {
        try (Pty pty = Pty.in(home).start()) {
            assertThat(pty.run("stty -a").split("\\s")).contains("icanon", "echo", "isig", "ixon");
            pty.run("stty -ixon kill ^B");
            pty.type("wrong").awaitInput("wrong").keys("C-b").awaitInput("");
            assertThat(pty.run("stty -a")).contains("-ixon", "kill = ^B");
            pty.run("python3 -c 'import os; os.set_blocking(0, False)'");
            assertThat(pty.run("echo still here")).isEqualTo("still here");
        }
    }

    @Test
    void bangsBackslashesAndRawBytesArriveAsTyped() {
        try (Pty pty = Pty.in(home).env("LANG", "C").start()) {
            assertThat(pty.run("printf '%s\\n' 'a!b \\! \\\\ ^x^y'")).isEqualTo("a!b \\! \\\\ ^x^y");
            pty.type("printf %s \udcff\u00e9\udce9x | od -An -tx1").awaitText("\\xff\u00e9\\xe9x | od");
            pty.keys("Enter").awaitLine(" ff c3 a9 e9 78");
        }
    }

    @Test
    void aNewSizeRewrapsTheInput() {
        String words = "echo " + "word ".repeat(12) + "end";
        try (Pty pty = Pty.in(home).start()) {
            pty.run("seq 30");
            pty.type(words).awaitInput(words).resize(40, 24).type("!");
            pty.awaitScreen(
                    "two rows",
                    screen -> screen.endsWith(
                            "30\n[~]|2> echo word word word word word wor\n" + "d word word word word word word end!"));
            pty.resize(100, 30).keys("BSpace").awaitInput(words).keys("Enter").awaitPrompt(3);
            assertThat(pty.scrollback()).containsOnlyOnce("|2> ");
            assertThat(pty.run("stty size; echo $LINES $COLUMNS")).isEqualTo("30 100\n30 100");
        }
    }

    @Test
    void outputWithNoFinalNewlineStaysVisible() {
        try (Pty pty = Pty.in(home).start()) {
            pty.run("printf partial");
            assertThat(pty.screen()).isEqualTo("[~]|1> printf partial\npartial\n[~]|2>");
        }
    }

    @Test
    void wideCharactersLineUp() {
        try (Pty pty = Pty.in(home).size(20, 10).start()) {
            pty.type("echo x日本語の字e\u0301").awaitLine("[~]|1> echo x日本語").awaitLine("の字e\u0301");
            assertThat(pty.format("#{cursor_x}")).isEqualTo("5");
            pty.keys("Left", "Left", "Left", "BSpace")
                    .type("-")
                    .awaitLine("[~]|1> echo x日本-の")
                    .awaitLine("字e\u0301");
            assertThat(pty.format("#{cursor_x},#{cursor_y}")).isEqualTo("18,0");
        }
    }

    @Test
    void aDumbTerminalGetsNoEscapeSequences() {
        try (Pty pty = Pty.in(home).env("TERM", "dumb").start()) {
            assertThat(pty.run("1 + 1")).isEqualTo("<1> 2");
            pty.enter("for i in 'ab':")
                    .awaitText("|.>")
                    .enter("  print(i * 2)")
                    .enter("")
                    .awaitLine("bb")
                    .awaitPrompt(3);
            pty.type("dropped")
                    .keys("C-c")
                    .await("a new prompt", () -> pty.screen().endsWith("^C\n[~]|3>"));
            assertThat(pty.run("1 / 0")).contains("ZeroDivisionError");
            pty.keys("C-d").awaitExit();
            assertThat(pty.raw()).doesNotContain("\033");
        }
    }

    @Test
    void anIdlePromptSleeps() {
        try (Pty pty = Pty.in(home).start()) {
            pty.type("ec").awaitInput("ec");
            int[] quietRounds = new int[1];
            String[] last = {""};
            pty.await("the shell's threads to stay asleep", () -> {
                String now = switches(pty.pid());
                quietRounds[0] = now.equals(last[0]) ? quietRounds[0] + 1 : 0;
                last[0] = now;
                return quietRounds[0] == 15;
            });
            assertThat(last[0]).contains("ctxt_switches");
        }
    }

    /** How often each thread has been run, but for the JVM's two that look round every five seconds. */
    private static String switches(long pid) {
        StringBuilder counts = new StringBuilder();
        try (Stream<Path> threads = Files.list(Path.of("/proc/" + pid + "/task"))) {
            for (Path thread : threads.sorted().toList()) {
                String own = Files.readString(thread.resolve("comm"));
                if (!own.startsWith("VM Periodic") && !own.contains("Compiler")) {
                    Files.readAllLines(thread.resolve("status")).stream()
                            .filter(line -> line.contains("ctxt_switches"))
                            .forEach(counts::append);
                }
            }
        } catch (IOException threadEnded) {
            return "changed at " + System.nanoTime();
        }
        return counts.toString();
    }
}
