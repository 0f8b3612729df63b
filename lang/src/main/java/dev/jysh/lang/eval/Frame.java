package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.Task;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One running function, comprehension or top level. A closure keeps the whole frame that it was made in, rather than
 * single variables, because a command line inside it may name any of them.
 */
final class Frame implements Scope, Function<String, @Nullable Object> {
    private static final Layout TOP = Layout.dynamic();

    final Layout layout;
    final @Nullable Object[] slots;
    final @Nullable Frame outer;
    final Globals globals;

    /** It changes only for a generator, which runs on the task of whoever asks for its next item. */
    Task task;

    /** The variables of a top level that {@code exec} or {@code eval} keeps apart from the globals. */
    private @Nullable PyDict locals;

    Frame(Layout layout, @Nullable Object[] slots, @Nullable Frame outer, Globals globals, Task task) {
        this.layout = layout;
        this.slots = slots;
        this.outer = outer;
        this.globals = globals;
        this.task = task;
    }

    static Frame top(Globals globals, Task task, @Nullable PyDict locals) {
        Frame frame = new Frame(TOP, new Object[0], null, globals, task);
        frame.locals = locals;
        return frame;
    }

    /** The frame whose slots, or whose dict of locals, hold a name; null for a global. No inner frame sees such a dict. */
    private @Nullable Frame holder(String name, boolean assigning) {
        for (Frame frame = this; frame != null && !frame.layout.declaresGlobal(name); frame = frame.outer) {
            if (frame.locals != null
                    ? frame == this && (assigning || frame.locals.get(name) != null)
                    : frame.layout.slot(name) >= 0) {
                return frame;
            }
        }
        return null;
    }

    @Override
    public @Nullable Object find(String name) {
        Frame frame = holder(name, false);
        if (frame == null) {
            return globals.find(name);
        }
        return frame.locals != null ? frame.locals.get(name) : frame.read(name);
    }

    /** One of this frame's own variables; null if it is unbound. */
    @Nullable
    Object read(String name) {
        Object ready = slots[layout.slot(name)];
        return ready != null || layout.draftSlot(name) < 0 ? ready : Draft.textOf(slots[layout.draftSlot(name)]);
    }

    void unbind(String name) {
        if (layout.draftSlot(name) >= 0) {
            slots[layout.draftSlot(name)] = null;
        }
        slots[layout.slot(name)] = null;
    }

    /** For a traceback. */
    @Override
    public @Nullable Object apply(String name) {
        return find(name);
    }

    @Override
    public void assign(String name, Object value) {
        Frame frame = holder(name, true);
        if (frame == null) {
            globals.set(name, value);
        } else if (frame.locals != null) {
            frame.locals.put(name, value);
        } else {
            frame.slots[frame.layout.slot(name)] = value;
        }
    }

    @Override
    public boolean delete(String name) {
        Frame frame = holder(name, true);
        if (frame == null) {
            return globals.delete(name);
        } else if (frame.locals != null) {
            return frame.locals.remove(name) != null;
        }
        boolean bound = find(name) != null;
        frame.unbind(name);
        return bound;
    }

    @Override
    public boolean isLocal(String name) {
        return holder(name, false) != null;
    }

    @Override
    public boolean isBuiltin(String name) {
        return globals.surroundings().has(name);
    }

    @Override
    public @Nullable Object builtin(String name) {
        if (ScopeFunctions.NAMES.contains(name)) {
            return new ScopeFunctions(this).find(name);
        }
        Object constant = globals.surroundings().constant(name);
        return constant != null ? constant : globals.surroundings().changing(name);
    }

    @Override
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Frame frame = this; frame != null && (frame.outer != null || frame.locals != null); frame = frame.outer) {
            for (Object name : frame.ownVariables().keys()) {
                names.add(Py.str(name));
            }
        }
        names.addAll(globals.names());
        return names;
    }

    /** {@code locals()}: live at the top level, a copy in a function. */
    PyDict ownVariables() {
        if (outer == null) {
            return locals != null ? locals : globals.asDict();
        }
        PyDict variables = new PyDict();
        for (String name : layout.visibleNames()) {
            Object value = find(name);
            if (value != null) {
                variables.put(name, value);
            }
        }
        return variables;
    }

    /** The NameError for a name that means nothing here. */
    PyError undefined(String name) {
        PyError error = Errors.of(Errors.NAME_ERROR, "name '" + name + "' is not defined");
        error.exception().setMisspelt(name, () -> {
            Set<String> known = names();
            known.addAll(globals.builtinNames());
            return known;
        });
        return error;
    }

    @Override
    public Task task() {
        return task;
    }

    @Override
    public Globals globals() {
        return globals;
    }

    @Override
    public Frame on(Task other) {
        Frame frame = new Frame(layout, slots, outer, globals, other);
        frame.locals = locals;
        return frame;
    }

    @Override
    public Scope child(Task other) {
        return copy(globals.copy(), other);
    }

    private Frame copy(Globals copied, Task other) {
        Frame frame = new Frame(layout, slots.clone(), outer == null ? null : outer.copy(copied, other), copied, other);
        if (locals != null) {
            PyDict variables = new PyDict();
            variables.update(other, locals);
            frame.locals = variables;
        }
        return frame;
    }

    @Override
    public @Nullable Object run(Source source, Stmt statement) {
        return compile(source, List.of(statement)).get(0).run(this).value();
    }

    /** Top-level statements, made ready to run in this frame. */
    List<Reading> compile(Source source, List<Stmt> statements) {
        globals.surroundings().keepReserve();
        try {
            Layout top = outer == null && locals == null ? Layout.module(globals) : Layout.dynamic();
            new Bindings(source, top).declare(statements);
            return new StatementCompiler(source, top).readings(statements);
        } catch (SyntaxError error) {
            throw Errors.syntax(error);
        } catch (StackOverflowError tooDeep) {
            throw Errors.of(Errors.RECURSION_ERROR, "maximum recursion depth exceeded during compilation");
        }
    }
}
