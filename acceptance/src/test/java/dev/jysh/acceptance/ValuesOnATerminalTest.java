package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SLists, tables, plots and {@code .each} where the terminal matters. */
class ValuesOnATerminalTest {
    @TempDir
    Path home;

    @Test
    void aLongListIsNumberedWithItsMiddleLeftOut() {
        try (Pty pty = Pty.in(home).size(80, 40).start()) {
            assertThat(pty.run("seq 100 | .grep('.')")).contains(" 9: 10\n    ... 80 more lines\n90: 91\n");
            assertThat(pty.run("print(len(_))")).isEqualTo("100");
            assertThat(pty.run("!!printf 'a\\tb\\033[2J'")).endsWith("0: a       b\\x1b[2J");
        }
    }

    @Test
    void aLastStagePrintsLinesWhileItsInputGoesOn() {
        try (Pty pty = Pty.in(home).start()) {
            pty.enter("sh -c 'echo an error; echo fine; read line; echo error $line' | .grep('error').map(str.upper)");
            pty.awaitLine("AN ERROR").enter("two").awaitLine("ERROR TWO").awaitPrompt();
            assertThat(pty.run("print(_)")).isEqualTo("['AN ERROR', 'ERROR TWO']");
        }
    }

    @Test
    void tablesAndPlotsFitTheTerminalAndHaveColour() {
        try (Pty pty = Pty.in(home).size(40, 30).start()) {
            assertThat(pty.run("table([{'n': 1, 'text': 'x' * 99}])")).contains("\n1  " + "x".repeat(36) + "…");
            assertThat(pty.run("echo 5 five | .plot()")).contains("five ┤" + "█".repeat(31) + " 5");
            assertThat(pty.styledScreen()).contains("\033[34m█");
            pty.run("export TERM=dumb");
            assertThat(pty.run("print(plot([1, 2]))")).contains("***").matches("[ -~\n]*");
        }
    }

    @Test
    void ctrlCStopsEveryChildOfEachAndKeepsWhatFinished() throws IOException {
        Path started = home.resolve("started");
        try (Pty pty = Pty.in(home).start()) {
            pty.run("job = '''sh -c 'echo $0; [ $0 = 0 ] || { sleep $0 & echo $! > ~/started; wait; }' $it'''");
            pty.enter("r = SList([0, 1000, 2000]).each(job, jobs=1); open('went-on', 'w')");
            pty.awaitText("█░")
                    .awaitText(" 1/3")
                    .await("the second command", () -> started.toFile().length() > 0);
            ProcessHandle sleeper = ProcessHandle.of(
                            Long.parseLong(Files.readString(started).strip()))
                    .orElseThrow();
            pty.keys("C-c").awaitPrompt();
            pty.await("the grandchild's end", () -> sleeper.info().command().isEmpty());
            assertThat(pty.run("print(r, r.status, r.unfinished, $(ls).grep('went'))"))
                    .isEqualTo("['0'] 130 ['1000', '2000'] []");
            assertThat(pty.screen()).doesNotContain("░");
        }
    }

    @Test
    void aCommandThatWaitsForTheTerminalFailsInsteadOfHanging() {
        try (Pty pty = Pty.in(home).start()) {
            assertThat(pty.run("SList(['a']).each('cat /dev/tty')"))
                    .contains("waited for the terminal", "1 in .failed");
        }
    }
}
