package dev.jysh.shell.state;

import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PyStr;
import dev.jysh.lang.value.PyStringList;
import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.values.JoinedText;
import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables as sh sees them: those of the language in front, and the environment behind. */
public record Variables(Scope scope, ShellState state) {
    /** The language's variable; null if there is none. */
    public @Nullable Object find(String name) {
        return scope.find(name);
    }

    public Origins.Origin origin(String name) {
        return state.origins().of(name, scope.find(name));
    }

    /** The variable's text, else the environment's; null if neither has the name. */
    public @Nullable String text(String name) {
        Object value = scope.find(name);
        return value != null ? text(value) : state.environment().get(name);
    }

    /** Assigns as {@code name=text} does: in the environment if the name is exported. */
    public void assign(String name, String text) {
        if (state.environment().isExported(name) || state.flags().contains(Flag.ALLEXPORT)) {
            export(name, text);
        } else {
            set(name, text);
        }
    }

    /** Like {@link #assign}, for the result of {@code name+=more}: the variable keeps its origin. */
    public void extend(String name, String text) {
        Origins.Origin origin = scope.find(name) == null ? Origins.Origin.SH : origin(name);
        assign(name, text);
        state.origins().note(name, text, origin);
    }

    /** Like {@link #assign}, but a variable that code made an int stays one while sh only counts with it. */
    public void update(String name, String text) {
        if (scope.find(name) instanceof Long && !state.environment().isExported(name) && isPlainInteger(text)) {
            scope.assign(name, Long.valueOf(text));
        } else {
            assign(name, text);
        }
    }

    /** Sets the language's variable to a value that sh made. */
    public void set(String name, Object value) {
        scope.assign(name, value);
        state.origins().note(name, value, Origins.Origin.SH);
    }

    /** Sets the environment, and the variable too if there is one, since it would hide the new value. */
    public void export(String name, String text) {
        state.environment().put(name, text);
        Object value = scope.find(name);
        if (value != null && !text(value).equals(text)) {
            set(name, text);
        }
    }

    public void unset(String name) {
        if (scope.find(name) != null) {
            scope.delete(name);
        }
        state.environment().remove(name);
        state.origins().forget(name);
        state.bash().declarations().remove(name);
    }

    /** One argument an item, if the value is a list or the like; null if it is one text. */
    public @Nullable List<String> items(Object value) {
        if (value instanceof PyStringList list) {
            return list.strings();
        } else if (value instanceof JoinedText joined) {
            return joined.items();
        } else if (!(value instanceof PyObject) || value instanceof PyStr || value instanceof PyDict) {
            return null;
        }
        PyIterator iterator = Py.tryIterate(scope.task(), value);
        if (iterator == null) {
            return null;
        }
        List<String> items = new ArrayList<>();
        for (Object item = iterator.next(scope.task()); item != null; item = iterator.next(scope.task())) {
            Interruption.check();
            items.add(Py.str(item));
        }
        return items;
    }

    /** The value as one text; a list's items are joined by spaces. */
    public String text(Object value) {
        List<String> items = value instanceof PySequence ? items(value) : null;
        return items != null ? String.join(" ", items) : Py.str(value);
    }

    private static boolean isPlainInteger(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        return text.length() > start
                && text.length() < 19
                && Names.digitsEnd(text, start) == text.length()
                && (text.charAt(start) != '0' || text.equals("0"));
    }
}
