package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PromptTest {
    @TempDir
    Path home;

    @Test
    void fillsEveryEscape() throws IOException {
        Path deep = Files.createDirectories(home.resolve("a/b/c"));
        PtySetup setup = Pty.in(home).directory(deep).size(120, 24).config("""
                answer = 41
                c.Prompt.input = (r'\\w \\W \\X0 \\X2 \\X3 \\Y2 \\Y3 \\D \\N ${answer + 1} ${ {"k": "}"}["k"] } \\q\\n'
                                  r'\\u@\\h \\H \\$ \\v\\n'
                                  r'dropped\\r\\C_LightBlue[blue\\C_Normal]|\\#> ')
                """);
        try (Pty pty = setup.start()) {
            List<String> rows = pty.screen().lines().toList();
            String user = System.getProperty("user.name");
            String host = pty.run("uname -n").lines().findFirst().orElseThrow();
            assertThat(rows.get(0)).isEqualTo("~/a/b/c c ~/a/b/c b/c a/b/c b/c ~/a/b/c . 1 42 } \\q");
            assertThat(rows.get(1))
                    .startsWith(user + "@" + host.split("\\.")[0] + " " + host + (user.equals("root") ? " # " : " $ "))
                    .containsPattern("(\\d+\\.\\d+\\.\\d+|unpackaged)$");
            assertThat(rows.get(2)).isEqualTo("[blue]|1>");
            assertThat(pty.raw()).contains("\033[1;34m[blue", "\033[1m1");
        }
    }

    @Test
    void everyPromptMayBeATemplateOrAFunction() {
        PtySetup setup = Pty.in(home).size(40, 24).config("""
                c.Prompt.input = lambda: '\\x01\\x1b[35m\\x02fn ${1}\\x1b[0m|9> '
                c.Prompt.continuation = lambda: 'more: '
                c.Prompt.rewrite = r'as \\N: '
                c.Prompt.output = lambda: '= '
                c.Prompt.right = r"${$(printf '\\033[1;31mred\\033[0m').s}"
                c.Prompt.align = False
                """);
        try (Pty pty = setup.start()) {
            assertThat(pty.screen()).isEqualTo("fn ${1}|9> " + " ".repeat(25) + "red");
            pty.enter("(1 +").enter("2)").awaitLine("= 3").enter("print 4").awaitLine("4");
            assertThat(pty.screen()).startsWith("fn ${1}|9> (1 +\nmore: ").contains("\nas 2: print(4)\n");
        }
    }

    @Test
    void aBrokenPromptIsReportedOnceAndLeavesTheStatusAlone() {
        try (Pty pty = Pty.in(home)
                .config("c.Prompt.input = '${1 / 0}'", "c.Prompt.right = '${$(true).s}'")
                .start()) {
            pty.run("sh -c 'exit 7'");
            assertThat(pty.run("echo $?")).isEqualTo("7");
            assertThat(pty.scrollback()).containsOnlyOnce("Prompt.input: ZeroDivisionError");
        }
    }

    @Test
    void theDefaultTellsBranchVirtualenvStatusAndDuration() {
        try (Pty pty = Pty.in(home).config("c.Prompt.slow = 1000").start()) {
            pty.run("git init -q -b trunk g; hg init h; hg -q -R h branch stable; mkdir g/sub; export PATH=/nowhere");
            pty.run("cd g/sub");
            awaitPromptRow(pty, "\\[~/g/sub]\\|3> +trunk");
            pty.run("cd ~/h; export VIRTUAL_ENV=~/envs/web; false");
            awaitPromptRow(pty, "\\(web\\) \\[~/h]\\|4> +\\[1] stable");
            pty.run("%config Prompt.slow = 0.1");
            pty.run("/bin/sleep 0.2");
            awaitPromptRow(pty, "\\(web\\) \\[~/h]\\|6> +\\d+\\.\\ds stable");
        }
    }

    @Test
    void aLongDirectoryIsShortenedInANarrowWindow() throws IOException {
        Path deep = Files.createDirectories(home.resolve("projects/customers/northwind/backend"));
        try (Pty pty = Pty.in(home).directory(deep).size(40, 24).start()) {
            assertThat(pty.beforeCursor()).isEqualTo("[~/p/c/n/backend]|1> ");
            pty.resize(100, 24).run("true");
            assertThat(pty.beforeCursor()).isEqualTo("[~/projects/customers/northwind/backend]|2> ");
        }
    }

    @Test
    void namesAreNeverEvaluatedAndNeverCommandTheTerminal() {
        String name = "${$(touch ran)}\\u\033]0;t\007";
        PtySetup setup = Pty.in(home).size(120, 24).file(name + "/.git/HEAD", "ref: refs/heads/${1+1}\033[2J\n");
        try (Pty pty = setup.directory(home.resolve(name)).start()) {
            assertThat(pty.screen())
                    .startsWith("[~/${$(touch ran)}\\u\\x1b]0;t\\x07]|1> ")
                    .endsWith("${1+1}\\x1b[2J");
            assertThat(pty.run("ls")).isEmpty();
            assertThat(pty.raw()).doesNotContain("\033]0;t", "\033[2J");
        }
    }

    @Test
    void coloursFollowTheSchemeItsOverridesAndNoColor() {
        try (Pty pty = Pty.in(home)
                .env("NO_COLOR", "1")
                .config("c.Colors.styles = {'directory': 'bold #ff8700'}")
                .start()) {
            pty.type("echo 'plain'").awaitInput("echo 'plain'").keys("Enter").awaitPrompt(2);
            assertThat(pty.styledScreen()).doesNotContain("\033[");
            pty.run("%colors linux");
            assertThat(pty.raw()).contains("\033[1;92m]|3> ", "\033[1;38;2;255;135;0m~");
            pty.run("%colors LightBG");
            assertThat(pty.raw()).contains("\033[34m]|4> ");
            pty.run("%colors neutral");
            assertThat(pty.raw()).contains("\033[32m]|5> ");
            pty.run("%colors nocolor");
            assertThat(pty.raw()).doesNotContain("m]|6> ").contains("[~]|6> ");
        }
    }

    @Test
    void tellsTheTerminalItsTitleDirectoryAndPrompts() {
        try (Pty pty = Pty.in(home).file("a b/x", "").start()) {
            pty.run("cd 'a b'; echo out; false");
            assertThat(pty.format("#{pane_title}")).isEqualTo("~/a b");
            assertThat(pty.format("#{pane_path}")).startsWith("file://").endsWith(home + "/a%20b");
            assertThat(pty.raw())
                    .containsSubsequence(
                            "\033]133;A\007",
                            "|1> ",
                            "\033]133;B\007",
                            "\033]133;C\007",
                            "out",
                            "\033]133;D;1\007",
                            "\033]133;A");
            pty.enter("sleep 1000").awaitForeground("sleep");
            assertThat(pty.format("#{pane_title}")).isEqualTo("sleep ~/a b");
        }
    }

    private static void awaitPromptRow(Pty pty, String pattern) {
        pty.awaitScreen(
                pattern,
                screen -> screen.substring(screen.lastIndexOf('\n') + 1).matches(pattern));
    }
}
