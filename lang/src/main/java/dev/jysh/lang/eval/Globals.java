package dev.jysh.lang.eval;

import dev.jysh.lang.lib.Library;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The top-level variables of a session or a script. Any thread may use them. */
public final class Globals {
    private final Surroundings surroundings;
    private final Map<String, Cell> cells = new ConcurrentHashMap<>();

    /** The keys of the cells, oldest first. */
    private final Queue<String> order = new ConcurrentLinkedQueue<>();

    /** The dict that holds the variables instead of the cells, where {@code exec} was given one. */
    private @Nullable PyDict backing;

    private @Nullable GlobalsDict view;

    public Globals() {
        this(new Surroundings(null));
    }

    /** The fallback is asked, each time, for names that are neither variables nor built in. They count as built-ins. */
    public Globals(Function<String, @Nullable Object> fallback) {
        this(new Surroundings(fallback));
    }

    private Globals(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** The top level, as a task sees it. */
    public Scope scope(Task task) {
        return Frame.top(this, task, null);
    }

    /** A variable's value; null if it is unbound. */
    public @Nullable Object find(String name) {
        if (backing != null) {
            return backing.get(name);
        }
        Cell cell = cells.get(name);
        return cell == null ? null : cell.read();
    }

    public void set(String name, Object value) {
        if (backing != null) {
            backing.put(name, value);
        } else {
            cell(name).value = value;
        }
    }

    /** Unbinds a variable, and says whether it was bound. */
    boolean delete(String name) {
        if (backing != null) {
            return backing.remove(name) != null;
        }
        boolean bound = find(name) != null;
        if (bound) {
            cell(name).draft = null;
            cell(name).value = null;
        }
        return bound;
    }

    /** The names of the bound variables, oldest first. */
    public List<String> names() {
        if (backing != null) {
            return backing.keys().stream().map(Py::str).toList();
        }
        List<String> names = new ArrayList<>();
        for (String name : order) {
            if (find(name) != null) {
                names.add(name);
            }
        }
        return names;
    }

    public void clear() {
        for (String name : names()) {
            delete(name);
        }
    }

    /** New globals with no variables, which share the built-ins, the fallback and the loaded modules with these. */
    public Globals sibling() {
        return new Globals(surroundings);
    }

    /** A {@link #sibling()} that starts with the same values. */
    public Globals copy() {
        Globals copy = sibling();
        for (String name : names()) {
            copy.cell(name).value = find(name);
        }
        return copy;
    }

    /** The variables as a live dict, as {@code globals()} gives them. */
    public PyDict asDict() {
        if (backing == null && view == null) {
            view = new GlobalsDict(this);
        }
        return backing != null ? backing : Objects.requireNonNull(view);
    }

    /** The names of the built-in functions, types and constants, sorted; the fallback's are not among them. */
    public Set<String> builtinNames() {
        return surroundings.names();
    }

    /** The modules that {@code import} finds, and the files that code has opened. */
    public Library library() {
        return surroundings.library();
    }

    /** A {@link #sibling()} whose variables are the entries of a dict. */
    Globals over(PyDict dict) {
        Globals globals = sibling();
        globals.backing = dict;
        return globals;
    }

    /** Whether compiled code may keep its cells. */
    boolean hasCells() {
        return backing == null;
    }

    Surroundings surroundings() {
        return surroundings;
    }

    Cell cell(String name) {
        Cell cell = cells.get(name);
        if (cell != null) {
            return cell;
        }
        if (cells.putIfAbsent(name, new Cell(null)) == null) {
            order.add(name);
        }
        return cell(name);
    }
}
