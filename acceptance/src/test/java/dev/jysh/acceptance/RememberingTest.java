package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The magics for stored state, where it takes a terminal to see what they do. */
class RememberingTest {
    @TempDir
    Path home;

    @Test
    void repFillsTheNextPromptAndChangesAreConfirmed() {
        try (Pty pty = Pty.in(home).start()) {
            assertThat(pty.run("%env VISUAL=vim")).isEqualTo("VISUAL=vim");
            assertThat(pty.run("%bookmark top /")).isEqualTo("top -> /");
            pty.enter("%rep 1").awaitInput("%env VISUAL=vim").keys("C-u");
            pty.enter("%rep book").awaitInput("%bookmark top /").keys("C-u");
            pty.run("$(printf 'a b\\nc\\n')");
            pty.enter("%rep").awaitInput("'a b' c").keys("C-u");
            assertThat(pty.run("cd top")).isEqualTo("/");
        }
    }

    @Test
    void editRunsWhatVimSavedAndNothingAfterItsQuitWithAnError() {
        try (Pty pty = Pty.in(home).env("EDITOR", "vim -u NONE").start()) {
            pty.enter("%edit").awaitForeground("vim").awaitLine("~");
            pty.type("iecho $((6*7))\033:wq\r").awaitLine("42").awaitPrompt(2);
            pty.enter("%edit -p").awaitForeground("vim").awaitLine("echo $((6*7))");
            pty.type(":cq\r").awaitText("so nothing ran").awaitPrompt(3);
            pty.enter("text = %edit -x -p").awaitForeground("vim").awaitLine("echo $((6*7))");
            pty.type("dw:wq\r").awaitPrompt(4);
            assertThat(pty.run("print(repr(text))")).isEqualTo("'$((6*7))\\n'");
        }
    }

    @Test
    void aSuspendedEditKeepsItsDraft() {
        try (Pty pty = Pty.in(home)
                .env("EDITOR", "vim -u NONE")
                .env("TMPDIR", home.toString())
                .start()) {
            pty.enter("%edit").awaitForeground("vim").awaitLine("~");
            pty.keys("C-z").awaitText("%edit -p goes on with").awaitPrompt(2);
            pty.enter("fg").awaitForeground("vim").awaitLine("~");
            pty.type("iecho $((6*7))\033:wq\r").awaitPrompt(3);
            assertThat(pty.run("export EDITOR=true; %edit -p")).isEqualTo("42");
        }
    }

    @Test
    void aDirectorysNameCannotCommandTheTerminal() throws IOException {
        Files.createDirectory(home.resolve("a\033]0;taken\007"));
        try (Pty pty = Pty.in(home).start()) {
            assertThat(pty.run("pushd a*; pwd; %bookmark b; %bookmark; %dhist; %env PWD; cd ..; cd -"))
                    .contains("taken");
            assertThat(pty.raw()).doesNotContain("\033]0;taken");
        }
    }

    @Test
    void ctrlCEndsAConfigurationThatHangs() {
        try (Pty pty = Pty.in(home)
                .config("x = 1", "print('looping')", "while True: pass")
                .launch()) {
            pty.awaitLine("looping").keys("C-c").awaitText("interrupted, so the rest of");
            assertThat(pty.run("print(x)")).isEqualTo("1");
        }
    }

    @Test
    void theClassicProfileHasIPythonsPrompts() {
        try (Pty pty = Pty.in(home).args("-p", "classic").launch()) {
            pty.awaitLine("In [1]:").enter("(1 +").awaitLine("   ...:");
            pty.enter("2)").awaitLine("Out[1]: 3").awaitLine("In [2]:");
        }
    }
}
