package dev.jysh.shell.reading;

import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.FreeNames;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.shell.state.Origins;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Variables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The grounds on which an assignment such as {@code n+=i} was judged to be code. Checking that they still hold is much
 * quicker than judging again, which matters in a loop.
 *
 * @param used the variables that it reads, all of which code had assigned
 */
record Precedent(String target, List<String> used) {
    /** Null unless the verdict rests on nothing else: with text, sh's reading turns on finer points. */
    static @Nullable Precedent of(Statement statement, Variables variables) {
        Stmt code = statement.code();
        if (code == null || !Statement.isAssignment(code) || AssignmentRule.isQuotedText(code)) {
            return null;
        }
        List<String> used = new ArrayList<>();
        for (String name : FreeNames.of(code)) {
            if (variables.find(name) != null) {
                used.add(name);
            }
        }
        Precedent precedent = new Precedent(statement.firstName(), used);
        boolean appendsText = code instanceof Stmt.Augmented && variables.find(precedent.target) instanceof String;
        return !appendsText && precedent.holds(variables.scope(), variables.state()) ? precedent : null;
    }

    boolean holds(Scope scope, ShellState state) {
        for (int i = 0; i < used.size(); i++) {
            Object value = scope.find(used.get(i));
            if (value == null || state.origins().of(used.get(i), value) != Origins.Origin.CODE) {
                return false;
            }
        }
        return !state.environment().isExported(target)
                && state.flags().isEmpty()
                && state.bash().declarations().isEmpty();
    }
}
