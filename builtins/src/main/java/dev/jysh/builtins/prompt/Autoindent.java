package dev.jysh.builtins.prompt;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Switch;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "autoindent",
        header = "Switch the indenting of a block's new lines on or off.",
        customSynopsis = "%autoindent [on | off]",
        description = "With no argument, changes to the other setting. The option is Editor.autoindent.",
        footer = "%autoindent off")
final class Autoindent extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Settings settings = call.state().settings();
        boolean on = Switch.wanted(operands, settings.get(Options.EDITOR_AUTOINDENT));
        settings.set(Options.EDITOR_AUTOINDENT, on);
        call.confirm("Automatic indentation is " + (on ? "on" : "off"));
        return 0;
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        return Switch.candidates();
    }
}
