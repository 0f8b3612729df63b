package dev.jysh.builtins.aliases;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.profiles.Options;
import dev.jysh.rehash.PathIndex;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;

@Command(
        name = "rehashx",
        header = "Read PATH again, and let its programs run by their bare names.",
        customSynopsis = "%rehashx",
        description = "New programs and a changed PATH are noticed without it. It matters in the classic profile, where"
                + " programs need a `!` until then, and for completing a file that has just become executable.",
        footer = "%rehashx")
final class Rehashx extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(0, operands);
        ShellState state = call.state();
        PathIndex paths = call.session().paths();
        paths.forget();
        state.settings().set(Options.PATH_PROGRAMS, true);
        if (call.typed() || Listing.isAssigned(call)) {
            Set<String> names = paths.names(
                    state.environment().searchPath(), state.directories().current());
            if (Listing.isAssigned(call)) {
                call.give(new SListValue(new SList(names)));
            } else {
                call.confirm(names.size() + " programs on PATH");
            }
        }
        return 0;
    }
}
