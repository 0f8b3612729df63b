package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PromptLoopTest {
    @TempDir
    Path home;

    @Test
    void showsResultsAndOutlivesErrors() {
        try (Pty pty = Pty.in(home).start()) {
            assertThat(pty.run("6 * 7")).isEqualTo("<1> 42");
            assertThat(pty.run("_ + 1;")).isEmpty();
            assertThat(pty.run("1 / 0")).contains("ZeroDivisionError");
            assertThat(pty.run("no-such-program")).contains("not a command or a variable");
            assertThat(pty.run("echo $?")).isEqualTo("127");
            assertThat(pty.run("x = )")).contains("^");
            assertThat(pty.run("print 1, 2")).matches(" +--> print\\(1, 2\\)\n1 2");
            assertThat(pty.run("$(seq 3)")).startsWith("<8>\n").contains("2: 3");
            pty.enter("")
                    .enter("  ")
                    .enter("'blank lines have no number'")
                    .awaitLine("<9> 'blank lines have no number'");
            assertThat(pty.enter("exit 3").awaitExit()).isEqualTo(3);
        }
    }

    @Test
    void ctrlCDropsTheInputOrStopsWhatRuns() {
        try (Pty pty = Pty.in(home).start()) {
            pty.type("touch never").awaitInput("touch never").keys("C-c").awaitLine("[~]|1> touch never^C");
            assertThat(pty.run("echo $?")).isEqualTo("130");
            pty.enter("print('spinning'); x = [0 for i in iter(int, 1) if i]").awaitLine("spinning");
            pty.keys("C-c").awaitPrompt(3);
            pty.enter("sleep 1000").awaitForeground("sleep").keys("C-c").awaitPrompt(4);
            assertThat(pty.run("echo $?; ls")).isEqualTo("130");
        }
    }

    @Test
    void tellsOfFinishedJobsAndWarnsOnceOfStoppedOnes() {
        try (Pty pty = Pty.in(home).start()) {
            pty.run("sh -c 'until [ -e go ]; do sleep 0.05; done; exit 4' &");
            pty.run("touch go");
            pty.await("the job's notice", () -> pty.enter("").screen().contains("Exit 4"));
            pty.enter("cat")
                    .awaitForeground("cat")
                    .keys("C-z")
                    .awaitText("Stopped")
                    .awaitPrompt();
            pty.keys("C-d").awaitText("stopped job").awaitPrompt();
            pty.keys("C-d").awaitExit();
        }
    }

    @Test
    void keepsHistoryButForLinesThatStartWithASpace() throws IOException {
        try (Pty pty = Pty.in(home).start()) {
            pty.run(" echo secret");
            assertThat(pty.run("grep -c 'echo written-first' .jysh/profile_sh/history"))
                    .isEqualTo("1");
        }
        assertThat(Files.readString(home.resolve(".jysh/profile_sh/history"))).doesNotContain("secret");
    }

    @Test
    void startsAPromptWithTheTextThatWasAskedFor() {
        try (Pty pty = Pty.in(home).start()) {
            pty.enter("_ip.set_next_input('echo offered')").awaitInput("echo offered");
            pty.enter(" and more").awaitLine("offered and more").awaitPrompt(3);
        }
    }
}
