package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example of an extension. */
class ExtensionTest {
    private static final Path EXAMPLES = ScratchHome.PROJECT.resolve("examples");
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path scratch;

    @Test
    void aJarAddsItsMagicAndItsCompleter() throws Exception {
        ScratchHome home = new ScratchHome(scratch);
        Path jar = home.path().resolve("work/greet.jar");
        String classes = compile("extension/Greet.java");
        tool("jar", "-c", "-f", jar.toString(), "-C", classes, ".", "-C", EXAMPLES + "/extension", "META-INF");

        assertThat(home.script("jysh", "%load_ext greet.jar\ngreet 'a b' | tr H J\n%greet?\n%greet"))
                .isEqualTo(new ScratchHome.Result(
                        "Jello, a b\nGreet each argument.\n", "%greet: needs someone to greet\n", 2));
        InProcess.run(home, shell -> {
            shell.run("%load_ext greet.jar");
            assertThat(shell.runner().state().session().completers())
                    .anyMatch(completer -> completer.completes("hello"));
        });
    }

    private String compile(String example) {
        String classes = scratch.resolve("classes").toString();
        tool(
                "javac",
                "-cp",
                CLASS_PATH,
                "-d",
                classes,
                EXAMPLES.resolve(example).toString());
        return classes;
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
