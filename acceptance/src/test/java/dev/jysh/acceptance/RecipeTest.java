package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the configuration that {@code docs/prompt.md} shows, as it stands there, with the real programs. */
class RecipeTest {
    @TempDir
    Path home;

    @Test
    void direnvLoadsAndUnloads() throws IOException {
        try (Pty pty = configured("### direnv")
                .file("app/.envrc", "export STAGE='a b'\n")
                .start()) {
            pty.run("direnv allow app");
            assertThat(pty.run("cd app; false")).contains("direnv: loading");
            assertThat(pty.run("echo $?; printenv STAGE")).isEqualTo("1\na b");
            pty.run("cd");
            assertThat(pty.run("printenv STAGE")).isEmpty();
        }
    }

    @Test
    void zoxideLearnsAndJumps() throws IOException {
        try (Pty pty = configured("### zoxide").file("deep/my project/x", "").start()) {
            pty.run("cd 'deep/my project'; cd");
            pty.run("z deep proj");
            assertThat(pty.beforeCursor()).isEqualTo("[~/deep/my project]|3> ");
        }
    }

    @Test
    void fzfPicksFilesInputsAndDirectories() throws IOException {
        try (Pty pty = configured("### fzf").file("sub/it's here", "found\n").start()) {
            pty.type("cat ").keys("C-t").awaitText("sub/it's here").type("here").awaitText("> here");
            pty.keys("Enter")
                    .awaitInput("cat 'sub/it'\\''s here' ")
                    .keys("Enter")
                    .awaitLine("found")
                    .awaitPrompt(2);
            pty.run("echo other");
            pty.type("cat")
                    .keys("C-r")
                    .awaitText("1/2")
                    .keys("Enter")
                    .awaitText("|3> cat 'sub/it'")
                    .keys("C-u");
            pty.keys("M-c")
                    .awaitText("./sub")
                    .type("sub")
                    .awaitText("1/2")
                    .keys("Enter")
                    .awaitText("[~/sub]|3>");
        }
    }

    @Test
    void theOtherExamplesWork() throws IOException {
        PtySetup setup = Pty.in(home).config(block("### Rebinding"), block("## Prompts"), block("## Colours"));
        try (Pty pty = setup.start()) {
            assertThat(pty.screen()).matches("\\S+@\\S+ ~ \\|1> +\\d+ directories");
            pty.keys("M-l")
                    .awaitLine("total 0")
                    .awaitPrompt(2)
                    .keys("C-p", "M-s")
                    .awaitInput("sudo ls -l");
            pty.keys("C-u", "C-k").type("ls").awaitRaw("\033[1;34mls");
        }
    }

    private PtySetup configured(String heading) throws IOException {
        return Pty.in(home).config(block(heading));
    }

    private static String block(String heading) throws IOException {
        String page = Files.readString(ScratchHome.PROJECT.resolve("docs/prompt.md"));
        assertThat(page).contains("\n" + heading);
        int start = page.indexOf("```python\n", page.indexOf("\n" + heading)) + "```python\n".length();
        return page.substring(start, page.indexOf("```", start));
    }
}
