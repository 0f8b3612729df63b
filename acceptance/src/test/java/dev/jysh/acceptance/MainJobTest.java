package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new user's first session, on a real terminal and in a real Mercurial working copy. */
class MainJobTest {
    @Test
    void cleansAWorkingCopyAndFindsItAgainInANewShell(@TempDir Path home) throws IOException {
        Path app = Files.createDirectories(home.resolve("src/app"));
        for (String name : List.of("kept.txt", "junk.tmp", "core")) {
            Files.writeString(app.resolve(name), "text of " + name + "\n");
        }
        try (Pty pty = Pty.in(home).directory(app).start()) {
            assertThat(pty.beforeCursor()).isEqualTo("[~/src/app]|1> ");
            pty.run("hg init . && hg add kept.txt");
            assertThat(pty.run("out = !hg status")).isEmpty();
            pty.run("junk = out.grep(r'^\\?').fields(1)");
            assertThat(pty.run("junk.s")).isEqualTo("<4> 'core junk.tmp'");
            assertThat(pty.run("rm $junk.s")).isEmpty();
            assertThat(pty.run("hg status")).isEqualTo("A kept.txt");

            pty.enter("vim -u NONE -n kept.txt").awaitLine("text of kept.txt");
            pty.type("Aand more")
                    .awaitText("kept.txtand more")
                    .keys("Escape", "C-z")
                    .awaitPrompt(8);
            assertThat(pty.run("jobs")).contains("[1]", "Stopped", "vim -u NONE -n kept.txt");
            pty.enter("fg").awaitText("kept.txtand more").enter(":wq").awaitPrompt(10);
            assertThat(pty.run("cat kept.txt")).isEqualTo("text of kept.txtand more");

            pty.run("%bookmark app");
            pty.run("%env VISUAL=vim");
            assertThat(pty.keys("C-d").awaitExit()).isZero();
        }
        try (Pty pty = Pty.in(home).start()) {
            assertThat(pty.run("printenv VISUAL")).isEqualTo("vim");
            pty.run("cd app");
            assertThat(pty.beforeCursor()).isEqualTo("[~/src/app]|3> ");
            pty.type("rm ").keys("Up").awaitInput("rm $junk.s");
        }
    }
}
