package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the programs in {@code examples/embedding}. */
class EmbeddingTest {
    @TempDir
    Path home;

    @Test
    void aProgramOpensAPromptOverItsVariablesAndReadsThemBack() {
        try (Pty pty = Pty.in(home).command(compiled("OpenPrompt")).start()) {
            assertThat(pty.run("echo $hosts $retries")).isEqualTo("alpha beta 3");
            pty.run("hosts.append('gamma'); retries += 1; due = due.plusDays(1)");
            pty.enter("sh -c 'echo started; exec sleep 1000'")
                    .awaitLine("started")
                    .keys("C-c")
                    .awaitPrompt(4);
            assertThat(pty.run("%colors")).isEqualTo("<4> 'neutral'");
            assertThat(pty.keys("C-d").awaitExit()).isZero();
            assertThat(pty.screen()).endsWith("hosts = [alpha, beta, gamma]\nretries = 4\ndue = 2030-02-01");
            assertThat(home.resolve(".jysh")).doesNotExist();
        }
    }

    @Test
    void aProgramRunsLinesWithNoTerminal() throws IOException, InterruptedException {
        ScratchHome.Result result = new ScratchHome(home).run(List.of(compiled("RunLines")), "");
        assertThat(result)
                .isEqualTo(new ScratchHome.Result("status 0: [apple, pear, two words], longest two words\n", "", 0));
    }

    /** The command that runs an example with the jar that users get. */
    private String[] compiled(String name) {
        String classPath = ScratchHome.PROJECT.resolve("target/jysh/jysh.jar").toString();
        Path source = ScratchHome.PROJECT.resolve("examples/embedding/" + name + ".java");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                classPath,
                                "-d",
                                home.toString(),
                                source.toString()))
                .isZero();
        String java = System.getProperty("java.home") + "/bin/java";
        return new String[] {java, "--enable-native-access=ALL-UNNAMED", "-cp", classPath + ":" + home, name};
    }
}
