package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the driver against bash, so that a fault of the driver is not taken for one of jysh. */
class PtyTest {
    @Test
    void drivesBash(@TempDir Path home) {
        try (Pty pty = Pty.in(home)
                .env("PS1", "[\\w]|\\#> ")
                .command("bash", "--norc")
                .size(40, 10)
                .start()) {
            assertThat(pty.run("echo 'é;' $HOME")).isEqualTo("é; " + home);
            assertThat(pty.run("true")).isEmpty();
            assertThat(pty.run("seq 30")).hasLineCount(30);
            pty.resize(60, 12).enter("cat").awaitForeground("cat").keys("C-d").awaitPrompt(5);
            assertThat(pty.run("stty size")).isEqualTo("12 60");
            pty.paste("exit 3").awaitInput("exit 3").awaitRaw("\033[?2004h").keys("Enter");
            assertThat(pty.awaitExit()).isEqualTo(3);
        }
    }
}
