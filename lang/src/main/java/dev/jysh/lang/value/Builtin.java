package dev.jysh.lang.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function or an unbound method that is written in Java. {@link Members} declares them. */
public final class Builtin extends PyObject {
    static final PyType FUNCTION = PyType.plain("builtin_function_or_method");
    private static final PyType METHOD = PyType.plain("method_descriptor");

    private final Signature signature;
    private final String doc;
    private final Body body;
    private final @Nullable PyType owner;

    /** The name with its type or module, for messages. */
    private final String title;

    private final boolean method;
    private final int arity;

    /** Bit n is set if a call with n positional arguments needs no matching, only defaults after them. */
    private final int plainCounts;

    // One of these is the body again: telling them apart by instanceof on each call would be slow.
    private final Body.@Nullable Of1<Object> of1;
    private final Body.@Nullable Of2<Object> of2;
    private final Body.@Nullable Of3<Object> of3;

    @SuppressWarnings("unchecked") // A receiver is checked against the owner before the body sees it.
    Builtin(Signature signature, String doc, Body body, @Nullable PyType owner, String prefix, boolean method) {

        this.signature = signature;
        this.doc = doc;
        this.body = body;
        this.owner = owner;
        this.method = method;
        title = prefix.concat(qualifiedName());
        int receivers = method ? 1 : 0;
        arity = signature.size() + receivers;
        of1 = body instanceof Body.Of1<?> f ? (Body.Of1<Object>) f : null;
        of2 = body instanceof Body.Of2<?> f ? (Body.Of2<Object>) f : null;
        of3 = body instanceof Body.Of3<?> f ? (Body.Of3<Object>) f : null;
        int taken = arityOf(body);
        if (taken >= 0 && taken != arity) {
            throw new IllegalArgumentException(signature.name() + ": the body does not match the signature");
        }
        int counts = 0;
        for (int count = 1; count <= 3 && taken >= 1 && taken <= 3; count++) {
            counts |= signature.takesPlainly(count - receivers) ? 1 << count : 0;
        }
        plainCounts = counts;
    }

    private static int arityOf(Body body) {
        if (body instanceof Body.Of1) {
            return 1;
        } else if (body instanceof Body.Of2) {
            return 2;
        } else if (body instanceof Body.Of3) {
            return 3;
        } else if (body instanceof Body.Of4) {
            return 4;
        } else if (body instanceof Body.Of5) {
            return 5;
        }
        return body instanceof Body.Of0 ? 0 : -1;
    }

    String name() {
        return signature.name();
    }

    /** Whether the first argument is a receiver. */
    public boolean isMethod() {
        return method;
    }

    String qualifiedName() {
        return owner == null || owner.shortName().equals(name()) ? name() : owner.shortName() + "." + name();
    }

    @Override
    public PyType type() {
        return method ? METHOD : FUNCTION;
    }

    @Override
    public boolean isCallable() {
        return true;
    }

    @Override
    public Object call1(Task task, Object first) {
        return invoke1(task, receiver(first));
    }

    @Override
    public Object call2(Task task, Object first, Object second) {
        return invoke2(task, receiver(first), second);
    }

    /** Calls with a first argument that is known to be of the class that the body expects. */
    public Object invoke1(Task task, Object first) {
        if ((plainCounts & 2) == 0) {
            return call(task, new Object[] {first}, Args.NO_KEYWORDS);
        }
        return of1 != null ? of1.call(task, first) : plainly(task, first, defaultAt(1), defaultAt(2));
    }

    public Object invoke2(Task task, Object first, Object second) {
        if ((plainCounts & 4) == 0) {
            return call(task, new Object[] {first, second}, Args.NO_KEYWORDS);
        }
        return of2 != null ? of2.call(task, first, second) : plainly(task, first, second, defaultAt(2));
    }

    public Object invoke3(Task task, Object first, Object second, Object third) {
        if ((plainCounts & 8) == 0 || of3 == null) {
            return call(task, new Object[] {first, second, third}, Args.NO_KEYWORDS);
        }
        return of3.call(task, first, second, third);
    }

    private Object defaultAt(int position) {
        return signature.defaultAt(method ? position - 1 : position);
    }

    private Object plainly(Task task, Object first, Object second, Object third) {
        return of2 != null
                ? of2.call(task, first, second)
                : Objects.requireNonNull(of3).call(task, first, second, third);
    }

    @Override
    @SuppressWarnings("unchecked") // As in the constructor.
    public Object call(Task task, Object[] arguments, String[] keywords) {
        if (!method) {
            Object[] values = signature.bind(title, arguments, 0, keywords);
            if (body instanceof Body.Many many) {
                return many.call(task, values);
            }
            return arity == 0 ? ((Body.Of0) body).call(task) : spread(task, values[0], values, 1);
        } else if (arguments.length == keywords.length) {
            throw Errors.typeError("unbound method " + qualifiedName() + "() needs an argument");
        }
        Object self = receiver(arguments[0]);
        Object[] values = signature.bind(title, arguments, 1, keywords);
        return body instanceof Body.ManyOn<?> many
                ? ((Body.ManyOn<Object>) many).call(task, self, values)
                : spread(task, self, values, 0);
    }

    @SuppressWarnings("unchecked") // As in the constructor.
    private Object spread(Task task, Object first, Object[] more, int at) {
        if (of1 != null) {
            return of1.call(task, first);
        } else if (of2 != null) {
            return of2.call(task, first, more[at]);
        } else if (of3 != null) {
            return of3.call(task, first, more[at], more[at + 1]);
        } else if (arity == 4) {
            return ((Body.Of4<Object>) body).call(task, first, more[at], more[at + 1], more[at + 2]);
        }
        return ((Body.Of5<Object>) body).call(task, first, more[at], more[at + 1], more[at + 2], more[at + 3]);
    }

    private Object receiver(Object first) {
        if (!method || owner == null) {
            return first;
        } else if (!Py.typeOf(first).isSubtypeOf(owner)) {
            throw Errors.typeError("descriptor '" + name() + "' for '" + owner.name() + "' objects doesn't apply to a '"
                    + Py.typeName(first) + "' object");
        }
        return owner.receiver(first);
    }

    @Override
    public Help help() {
        return signature.help(doc);
    }

    @Override
    public @Nullable Object attribute(Task task, String name) {
        return switch (name) {
            case "__name__" -> name();
            case "__qualname__" -> qualifiedName();
            case "__doc__" -> doc;
            default -> null;
        };
    }

    @Override
    public String repr() {
        return method && owner != null
                ? "<method '" + name() + "' of '" + owner.name() + "' objects>"
                : "<built-in function " + name() + ">";
    }
}
