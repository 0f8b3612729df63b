package dev.jysh.acceptance;

import dev.jysh.builtins.Builtins;
import dev.jysh.jobs.Descriptor;
import dev.jysh.shell.Shell;
import dev.jysh.shell.ShellSetup;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs a script in a shell inside the test's own JVM, for tables that are too long to start a process a line. */
final class InProcess {
    private InProcess() {}

    static ScratchHome.Result run(ScratchHome home, String script) throws IOException {
        return run(home, shell -> shell.run(script));
    }

    static ScratchHome.Result run(ScratchHome home, Consumer<Shell> work) throws IOException {
        try (Descriptor in = Descriptor.memory(new byte[0]);
                Descriptor out = Descriptor.memory(new byte[0]);
                Descriptor err = Descriptor.memory(new byte[0])) {
            Shell shell = Shell.open(new ShellSetup()
                    .catalog(new Builtins())
                    .environment(home.prepare(List.of("sh")).environment())
                    .directory(home.path().resolve("work").toString())
                    .descriptors(Map.of(0, in, 1, out, 2, err)));
            try (shell) {
                work.accept(shell);
            }
            return new ScratchHome.Result(Utf8.decode(out.readAll()), Utf8.decode(err.readAll()), shell.status());
        }
    }
}
