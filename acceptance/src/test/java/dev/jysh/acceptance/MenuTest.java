package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The completion menu. What is offered is tested with the completers. */
class MenuTest {
    @TempDir
    Path home;

    @Test
    void insertsWhatIsCertainAndListsTheRest() {
        try (Pty pty = Pty.in(home)
                .file("notes one", "first\n")
                .file("notes two", "second\n")
                .file("other", "")
                .start()) {
            complete(pty.type("cat ot"), "cat other ").keys("C-w");
            complete(pty.type("no"), "cat notes\\ ").awaitLine("notes one  notes two");
            pty.keys("Tab").awaitInput("cat notes\\ one").keys("Escape").awaitInput("cat notes\\ ");
            assertThat(pty.screen()).doesNotContain("notes two");
            pty.keys("Tab")
                    .awaitLine("notes one  notes two")
                    .keys("Tab", "Down")
                    .awaitInput("cat notes\\ two");
            pty.keys("Enter").awaitInput("cat notes\\ two ").keys("Enter").awaitPrompt(2);
            assertThat(pty.screen()).isEqualTo("[~]|1> cat notes\\ two\nsecond\n[~]|2>");
            pty.type("cat zz").keys("Tab").awaitLine("no completions");
        }
    }

    @Test
    void fitsDescriptionsToEightyAndFortyColumns() {
        try (Pty pty = Pty.in(home).start()) {
            pty.run("seq 30");
            pty.type("hg co").keys("Tab").await("the menu", () -> pty.screen().contains("commit") || retry(pty));
            assertThat(pty.screen()).containsPattern("\ncommit +commit the specified files or all outstanding changes");
            pty.resize(40, 24)
                    .awaitScreen("cut descriptions", screen -> screen.matches("(?s).*\ncommit +commit the[^\n]*….*"));
            assertThat(pty.scrollback()).containsOnlyOnce("hg co");
        }
    }

    @Test
    void pagesThroughALongList() {
        try (Pty pty = Pty.in(home).size(40, 12).start()) {
            pty.run("touch file{100..399}; clear");
            complete(pty.type("ls f"), "ls file").awaitText(" of 300");
            pty.keys("BTab").awaitInput("ls file399").awaitText("-300 of 300");
            pty.type(" x").awaitInput("ls file399 x");
            assertThat(pty.screen()).doesNotContain("300");
        }
    }

    @Test
    void aKeyEndsTheWaitForASlowCompleter() throws IOException {
        PtySetup setup = Pty.in(home).file("bin/hg", "#!/bin/sh\ntouch ~/asked\nexec sleep 20\n");
        Files.setPosixFilePermissions(home.resolve("bin/hg"), PosixFilePermissions.fromString("rwx------"));
        try (Pty pty = setup.env("PATH", home + "/bin:/usr/bin:/bin").start()) {
            pty.type("hg ").keys("Tab").await("the completer to start", () -> Files.exists(home.resolve("asked")));
            pty.type("status").awaitInput("hg status");
        }
    }

    /** Presses Tab until the input is as wanted: on a loaded machine the first answer may miss its deadline. */
    private static Pty complete(Pty pty, String wanted) {
        return pty.keys("Tab").await(wanted, () -> pty.beforeCursor().endsWith("> " + wanted) || retry(pty));
    }

    private static boolean retry(Pty pty) {
        String screen = pty.screen();
        if (screen.contains("still looking")) {
            pty.keys("Tab");
        }
        return false;
    }
}
