package dev.jysh.builtins.prompt;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.profiles.Option;
import dev.jysh.profiles.OptionException;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        name = "doctest_mode",
        header = "Make the session look like Python's own, and back.",
        customSynopsis = "%doctest_mode [on | off]",
        description =
                "The prompts become >>> and ..., results stand bare and on one line, and tracebacks are plain, so"
                        + " that the screen can be copied into a doctest. Switching it off brings back the settings from before.",
        footer = "%doctest_mode")
final class DoctestMode extends Builtin {
    /** The settings from before the mode was switched on; null while it is off. */
    private static final class Saved {
        @Nullable
        Settings before;
    }

    private static final Map<Option<?>, Object> PLAIN = Map.of(
            Options.PROMPT_INPUT, ">>> ",
            Options.PROMPT_CONTINUATION, "... ",
            Options.PROMPT_OUTPUT, "",
            Options.PROMPT_RIGHT, "",
            Options.PPRINT, false,
            Options.XMODE, "plain");

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(1, operands);
        Settings settings = call.state().settings();
        Saved saved = call.session().slot(Saved.class, Saved::new);
        Settings before = saved.before == null ? settings.copy() : saved.before;
        boolean on = operands.isEmpty() ? saved.before == null : isOn(operands.get(0));
        try {
            for (Map.Entry<Option<?>, Object> plain : PLAIN.entrySet()) {
                settings.assign(plain.getKey(), on ? plain.getValue() : before.get(plain.getKey()));
            }
        } catch (OptionException e) {
            throw new IllegalStateException("a setting of the doctest mode has the wrong type", e);
        }
        saved.before = on ? before : null;
        call.confirm("Doctest mode is " + (on ? "on" : "off"));
        return 0;
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        return List.of(Candidate.of("on"), Candidate.of("off"));
    }

    private static boolean isOn(String word) {
        if (!word.equals("on") && !word.equals("off")) {
            throw Failure.misuse(Failure.quoted(word) + " is not one of off, on");
        }
        return word.equals("on");
    }
}
