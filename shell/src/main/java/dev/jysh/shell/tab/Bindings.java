package dev.jysh.shell.tab;

import dev.jysh.lang.syntax.Keywords;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.Task;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The names that the text being edited will bind once it runs, with a guess at what each will hold. */
final class Bindings {
    private final Map<String, @Nullable Object> guesses = new HashMap<>();
    private final Function<String, @Nullable Object> variables;

    Bindings(String text, Function<String, @Nullable Object> variables, Task task) {
        this.variables = variables;
        for (int start = 0; start < text.length(); ) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline;
            CodeTokens line = new CodeTokens(text.substring(0, end), start);
            read(line, new Subjects(line, this::find, task), newline >= 0);
            start = end + 1;
        }
    }

    Set<String> names() {
        return guesses.keySet();
    }

    /** The guess, or else the present value. */
    @Nullable
    Object find(String name) {
        Object guess = guesses.get(name);
        return guess != null ? guess : variables.apply(name);
    }

    private void read(CodeTokens line, Subjects subjects, boolean whole) {
        for (int at = 0; at + 1 < line.size(); at++) {
            String name = line.text(at);
            if (!Keywords.isName(name)) {
                continue;
            }
            boolean parameter = line.is(0, "def") && whole && "(,**".contains(line.text(at - 1));
            if (line.is(at - 1, "lambda")) {
                // At a shell's prompt, a lambda is nearly always given lines.
                guesses.put(name, Subjects.TEXT);
            } else if (line.is(at - 1, "for") && line.is(at + 1, "in")) {
                readLoop(line, subjects, at);
            } else if (at == 0 && whole && line.is(1, "=")) {
                guesses.put(
                        name,
                        line.command() >= 0 ? new Subjects.Some(Subjects.LINES) : subjects.endingAt(line.size() - 1));
            } else if (parameter || line.is(at - 1, "as")) {
                guesses.put(name, null);
            }
        }
    }

    /** A loop's variable counts from the end of what it goes over. */
    private void readLoop(CodeTokens line, Subjects subjects, int variable) {
        for (int at = variable + 3; at < line.size(); at++) {
            if ((line.is(at, ":") || line.is(at, "if") || line.is(at, "for"))
                    && line.enclosing(at) == line.enclosing(variable)) {
                Object items = subjects.endingAt(at - 1);
                guesses.put(
                        line.text(variable),
                        items instanceof PySequence all && all.size() > 0 ? all.get(0) : Subjects.TEXT);
                return;
            }
        }
    }
}
