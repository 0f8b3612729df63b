package dev.jysh.builtins.aliases;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.lang.value.Py;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Macro;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.state.ShellState;
import dev.jysh.text.Suggestions;
import dev.jysh.text.Wildcard;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "which",
        header = "Say what a word would run.",
        customSynopsis = "%which [-a] NAME...",
        description =
                "A program shows as its file alone. NAME may be a quoted pattern, which is matched against aliases,"
                        + " programs and magics.",
        footer = {"%which -a python3", "%which 'git*'"})
final class Which extends Builtin {
    @Option(names = "-a", description = "Show also what the first meaning hides.")
    boolean all;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.first("a name", operands);
        int status = 0;
        for (String word : operands) {
            List<String> lines = describe(call, word);
            Wildcard pattern = Wildcard.sh(word);
            if (lines.isEmpty() && pattern.literal() == null) {
                lines = names(call).stream()
                        .filter(pattern::matches)
                        .flatMap(name -> describe(call, name).stream())
                        .toList();
            }
            if (lines.isEmpty()) {
                status = call.fail(
                        1, "'" + word + "' is not a command or a variable" + Suggestions.hint(word, names(call)));
            } else {
                Listing.line(call, String.join("\n", lines));
            }
        }
        return status;
    }

    private List<String> describe(Invocation call, String name) {
        List<String> lines = new ArrayList<>();
        for (Meaning meaning : call.runner().meanings(name)) {
            lines.add(describe(name, meaning));
        }
        Object value = call.scope().find(name);
        if (value != null) {
            // A function or a macro takes the word with any arguments; another value only where the line is code.
            boolean runs = value instanceof Macro || Py.isCallable(value);
            lines.add(runs ? 0 : lines.size(), name + " is a variable of type " + Py.typeName(value));
        }
        return all || lines.isEmpty() ? lines : lines.subList(0, 1);
    }

    private static String describe(String name, Meaning meaning) {
        if (meaning instanceof Meaning.Program program) {
            return program.file();
        } else if (meaning instanceof Meaning.Aliased aliased) {
            String text = aliased.alias().text();
            return name + " is an alias for "
                    + (aliased.alias() instanceof Alias.Program ? "the program " + text : Py.repr(text));
        } else if (meaning instanceof Meaning.OfMagic magic) {
            return name + " is the magic %" + magic.magic().name();
        } else if (meaning instanceof Meaning.OfBash ofBash) {
            return name + (ofBash.keyword() ? " is a keyword of bash" : " is a builtin of bash");
        }
        return name + (meaning instanceof Meaning.Function ? " is a function of bash" : " is a builtin");
    }

    private static Set<String> names(Invocation call) {
        ShellState state = call.state();
        Set<String> names = new TreeSet<>(state.aliases().names());
        names.addAll(call.session()
                .paths()
                .names(state.environment().searchPath(), state.directories().current()));
        names.addAll(state.bash().functions().keySet());
        for (String magic : call.runner().magics().names()) {
            names.add(magic.startsWith("%") ? magic.substring(1) : magic);
        }
        return names;
    }
}
