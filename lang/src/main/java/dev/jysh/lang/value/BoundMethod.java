package dev.jysh.lang.value;

import org.jspecify.annotations.Nullable;

/** A built-in method together with its receiver, such as {@code names.append}. */
final class BoundMethod extends PyObject {
    private final Object self;
    private final Builtin method;

    BoundMethod(Object self, Builtin method) {
        this.self = self;
        this.method = method;
    }

    @Override
    public PyType type() {
        return Builtin.FUNCTION;
    }

    @Override
    public boolean isCallable() {
        return true;
    }

    @Override
    public Object call(Task task, Object[] arguments, String[] keywords) {
        Object[] all = new Object[arguments.length + 1];
        all[0] = self;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        return method.call(task, all, keywords);
    }

    @Override
    public Object call1(Task task, Object first) {
        return method.call2(task, self, first);
    }

    @Override
    public Help help() {
        return method.help();
    }

    @Override
    public @Nullable Object attribute(Task task, String name) {
        return name.equals("__self__") ? self : method.attribute(task, name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoundMethod bound && bound.method == method && Py.same(bound.self, self);
    }

    @Override
    public int hashCode() {
        return method.hashCode();
    }

    @Override
    public String repr() {
        return "<built-in method " + method.name() + " of " + Py.typeName(self) + " object at " + Py.address(self)
                + ">";
    }
}
