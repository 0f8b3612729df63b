package dev.jysh.lang;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.lang.eval.Globals;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Runs programs here and in CPython. Both print, as a prompt does, the value of each top-level expression that is not
 * None; after an uncaught error they print its type and message, and go on with the next statement.
 */
final class Programs {
    private static final String SEPARATOR = "\n\0\1\0\n";

    private Programs() {}

    /** What a program prints here, when it needs no files. */
    static String run(String program) {
        return run(program, Path.of("/"));
    }

    static String run(String program, Path directory) {
        RecordingHost host = new RecordingHost(directory);
        Scope scope = new Globals().scope(new Task(host));
        Source source = new Source("<case>", program);
        return onShellSizedStack(() -> {
            for (Stmt statement : Parser.statements(source, null)) {
                try {
                    Object value = scope.run(source, statement);
                    if (value != null && value != None.VALUE) {
                        host.print(Py.repr(value));
                    }
                } catch (PyError error) {
                    host.print("! " + error.exception().type().shortName() + ": "
                            + error.exception().str());
                }
            }
            return withoutAddresses(host.printed());
        });
    }

    private static String onShellSizedStack(Supplier<String> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "program", 16 << 20).start())
                .join();
    }

    private static String withoutAddresses(String text) {
        return text.replaceAll(" at 0x[0-9a-f]+>", " at ...>");
    }

    /** What each program prints in CPython. Each starts in a new folder inside the directory. */
    static List<String> runInPython(List<String> programs, Path directory) throws IOException, InterruptedException {
        Path input = Files.writeString(directory.resolve("programs"), String.join(SEPARATOR, programs));
        Process python = new ProcessBuilder(
                        "python3",
                        "-W",
                        "ignore",
                        Path.of("src/test/resources/oracle.py").toAbsolutePath().toString(),
                        input.toString())
                .directory(directory.toFile())
                .redirectError(directory.resolve("errors").toFile())
                .start();
        python.getOutputStream().close();
        String printed = Utf8.decode(python.getInputStream().readAllBytes());
        assertThat(python.waitFor())
                .as(Files.readString(directory.resolve("errors")))
                .isZero();
        return List.of(withoutAddresses(printed).split(SEPARATOR, -1)).subList(0, programs.size());
    }

    /** Fails with the lines that differ. */
    static void assertSameOutput(String here, String python) {
        List<String> ours = List.of(here.split("\n", -1));
        List<String> theirs = List.of(python.split("\n", -1));
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < Math.max(ours.size(), theirs.size()) && differences.size() < 20; i++) {
            String own = i < ours.size() ? ours.get(i) : "(nothing)";
            String other = i < theirs.size() ? theirs.get(i) : "(nothing)";
            if (!own.equals(other)) {
                differences.add("line " + (i + 1) + "\n  jysh:   " + own + "\n  python: " + other);
            }
        }
        if (!differences.isEmpty()) {
            throw new AssertionError(String.join("\n", differences));
        }
    }
}
