package dev.jysh.shell.sh;

import dev.jysh.lang.syntax.Source;
import dev.jysh.shell.bridge.Script;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.ScriptFile;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Pipelines;
import dev.jysh.shell.state.ShellState;
import dev.jysh.text.IoFailure;
import java.io.IOException;
import java.util.List;
import java.util.Map;

final class SourceFile extends ShBuiltin {
    SourceFile(String name) {
        super(
                name + " FILE [ARGUMENT...]",
                "Run a file in this shell.",
                "A .jysh file is run by jysh. Any other is run by the system shell, and what it changes comes back.",
                name + " venv/bin/activate");
    }

    @Override
    public int run(Invocation call) {
        List<String> words = operands(call);
        if (words.isEmpty() || !words.get(0).endsWith(".jysh")) {
            boolean startUp = !words.isEmpty()
                    && words.get(0).endsWith("bashrc")
                    && call.session().interactive();
            String code = startUp ? Bashrc.sourcing(words, call.state().directories()) : null;
            return code == null
                    ? inBash(call)
                    : Pipelines.executeInBash(
                            Context.of(call.scope()), List.of(name(), words.get(0)), new Script(code, 1, Map.of()));
        }
        ShellState state = call.state();
        Source script;
        try {
            script = ScriptFile.read(state.directories().resolve(words.get(0)), words.get(0));
        } catch (IOException e) {
            return call.fail(1, words.get(0) + ": " + IoFailure.reason(e));
        }
        List<String> outer = state.arguments();
        if (words.size() == 1) {
            return call.runner().run(script);
        }
        state.setArguments(words.subList(1, words.size()));
        try {
            return call.runner().run(script);
        } finally {
            state.setArguments(outer);
        }
    }
}
