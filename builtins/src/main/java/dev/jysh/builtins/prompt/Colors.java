package dev.jysh.builtins.prompt;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.profiles.ColorScheme;
import dev.jysh.profiles.OptionException;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.text.Suggestions;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "colors",
        header = "Choose the colours of the prompt and of what is typed.",
        customSynopsis = "%colors [neutral | linux | lightbg | nocolor | auto]",
        description = {
            "neutral suits any background, linux a dark one and lightbg a light one. auto is neutral, or nocolor if"
                    + " NO_COLOR is set. With no scheme, gives the one in force.",
            "The options Colors.scheme and Colors.styles keep a choice, and change single colours."
        },
        footer = "%colors lightbg")
final class Colors extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(1, operands);
        Settings settings = call.state().settings();
        if (operands.isEmpty()) {
            call.give(ColorScheme.inForce(settings, call.state().environment()));
            return 0;
        }
        try {
            settings.parse(Options.COLORS_SCHEME, operands.get(0));
        } catch (OptionException e) {
            String wanted = operands.get(0);
            throw Failure.misuse(
                    "no scheme " + Failure.quoted(wanted) + Suggestions.hint(wanted, Options.COLORS_SCHEME.choices()));
        }
        return 0;
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        return Options.COLORS_SCHEME.choices().stream().map(Candidate::of).toList();
    }
}
