package dev.jysh.shell.tab;

import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.lib.Library;
import dev.jysh.lang.value.Task;
import dev.jysh.shell.complete.Candidate;
import java.util.ArrayList;
import java.util.List;

/** What may come next in an {@code import} or {@code from} statement. */
final class Imports {
    private final CodeTokens tokens;
    private final Task task;
    private final Library library;

    Imports(CodeTokens tokens, Scope scope) {
        this.tokens = tokens;
        this.task = scope.task();
        this.library = scope.globals().library();
    }

    /** After a token, for a name of which some is typed. */
    List<Candidate> after(int before, String typed) {
        int keyword = before;
        while (keyword > 0 && !tokens.is(keyword, "import")) {
            keyword--;
        }
        if (tokens.is(before, "as")) {
            return new ArrayList<>();
        } else if (tokens.endsOperand(before)) {
            return new ArrayList<>(List.of(Candidate.of(tokens.is(keyword, "from") ? "import " : "as ")));
        } else if (keyword > 0) {
            return members(dotted(1, keyword), typed);
        }
        int first = before;
        while (first > 0 && !tokens.is(first, ",")) {
            first--;
        }
        return modules(dotted(first + 1, before + 1), typed);
    }

    private List<Candidate> modules(String start, String typed) {
        List<Candidate> names = new ArrayList<>();
        for (String name : Library.moduleNames()) {
            if (name.startsWith(start) && name.indexOf('.', start.length()) < 0) {
                String summary = Variables.glimpse(name, library.importModule(task, name));
                names.add(Candidate.of(name.substring(start.length()), summary).in("modules"));
            }
        }
        names.addAll(JavaNames.packages(start));
        if (tokens.is(0, "import") && !start.isEmpty()) {
            names.addAll(JavaNames.classes(start.substring(0, start.length() - 1), typed));
        }
        return names;
    }

    private List<Candidate> members(String name, String typed) {
        Object module = Library.moduleNames().contains(name) ? library.importModule(task, name) : null;
        return module == null ? JavaNames.classes(name, typed) : CodeNames.attributes(module);
    }

    private String dotted(int from, int to) {
        StringBuilder name = new StringBuilder();
        for (int at = from; at < to; at++) {
            name.append(tokens.text(at));
        }
        return name.toString();
    }
}
