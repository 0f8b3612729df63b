package dev.jysh.builtins.help;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Py;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import dev.jysh.text.Wildcard;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "psearch",
        header = "List the names that match a pattern.",
        customSynopsis = "%psearch [-a] [-i] PATTERN [TYPE]",
        description =
                "`a*?` is short for this. It searches variables, built-in functions, magics, aliases and programs, or"
                        + " after a dot the attributes of a value. With TYPE, only variables of that type.",
        footer = {"os.path.is*?", "%psearch a* str"})
final class Psearch extends Builtin {
    @Option(names = "-a", description = "Include names that start with an underscore.")
    boolean all;

    @Option(names = "-i", description = "Ignore case.")
    boolean ignoreCase;

    @Override
    protected boolean takesPatterns() {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        String pattern = Operands.first("a pattern", operands);
        Operands.atMost(2, operands);
        Topics topics = new Topics(call.runner());
        int dot = pattern.lastIndexOf('.');
        Object owner = dot > 0 ? topics.find(pattern.substring(0, dot)) : null;
        String prefix = owner == null ? "" : pattern.substring(0, dot + 1);
        String last = pattern.substring(prefix.length());
        Wildcard wildcard = ignoreCase ? Wildcard.sh(last).ignoringCase() : Wildcard.sh(last);
        List<String> found = new ArrayList<>();
        for (String name : owner != null ? Attributes.names(owner) : everything(call, topics)) {
            boolean matches = wildcard.matches(name) || (name.startsWith("%") && wildcard.matches(name.substring(1)));
            if (matches && (all || last.startsWith("_") || !name.startsWith("_"))) {
                found.add(prefix + name);
            }
        }
        if (operands.size() == 2) {
            found.removeIf(name -> !operands.get(1).equals(typeName(topics.find(name))));
        }
        if (Listing.isAssigned(call)) {
            call.give(new SListValue(new SList(found)));
            return 0;
        }
        return found.isEmpty()
                ? call.fail(1, "no name matches " + pattern)
                : Pager.show(call, String.join("\n", found));
    }

    private static String typeName(@Nullable Object value) {
        return value == null ? "" : Py.typeName(value);
    }

    private static Set<String> everything(Invocation call, Topics topics) {
        Set<String> names = topics.names();
        ShellState state = call.state();
        names.addAll(call.session()
                .paths()
                .names(state.environment().searchPath(), state.directories().current()));
        return names;
    }
}
