package dev.jysh.lang.eval;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Builtin;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyStr;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.WrittenNumber;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The nodes for calls. Those with a few plain arguments make no array of them. */
final class Calls {
    private Calls() {}

    /** A function as errors about its arguments name it. */
    static String title(Task task, Object function) {
        Object name = Attributes.find(task, function, "__qualname__");
        return name == null
                ? Py.str(function)
                : (function instanceof PyFunction ? "__main__." : "") + Py.str(name) + "()";
    }

    private static Object call(Frame frame, Object function, Node[] arguments) {
        if (function instanceof PyFunction own && own.takesExactly(arguments.length)) {
            Object[] slots = own.newSlots();
            for (int i = 0; i < arguments.length; i++) {
                slots[i] = arguments[i].value(frame);
            }
            return own.run(frame.task, slots);
        } else if (arguments.length == 1) {
            return Py.callee(function).call1(frame.task, arguments[0].value(frame));
        } else if (arguments.length == 2) {
            return Py.callee(function).call2(frame.task, arguments[0].value(frame), arguments[1].value(frame));
        }
        return Py.callee(function).call(frame.task, Node.values(arguments, frame), Args.NO_KEYWORDS);
    }

    /** {@code function(a, b)}. */
    static final class Plain extends Node {
        private final Place place;
        private final Node function;
        private final Node[] arguments;

        Plain(Place place, Node function, Node[] arguments) {
            this.place = place;
            this.function = function;
            this.arguments = arguments;
        }

        @Override
        Object compute(Frame frame) {
            try {
                return call(frame, function.value(frame), arguments);
            } catch (PyError error) {
                throw place.raised(frame, error);
            }
        }
    }

    /** {@code owner.name(a, b)}. It remembers the method of the last type that it saw, and binds none. */
    static final class Method extends Node {
        private final Place place;
        private final Parts.Attribute attribute;
        private final Node[] arguments;
        private Seen seen = new Seen(null, null, null);

        /** One object, so that a thread never sees one type with another's method. */
        private record Seen(
                @Nullable PyType type,
                @Nullable Class<?> kind,
                @Nullable Builtin method) {}

        Method(Place place, Parts.Attribute attribute, Node[] arguments) {
            this.place = place;
            this.attribute = attribute;
            this.arguments = arguments;
        }

        @Override
        Object compute(Frame frame) {
            Object self = attribute.owner.value(frame);
            PyType type = Py.typeOf(self);
            Seen last = seen;
            Builtin method = last.type == type && last.kind == self.getClass() ? last.method : lookUp(self, type);
            try {
                if (method == null) {
                    return call(frame, attribute.read(frame, self, attribute.name), arguments);
                } else if (arguments.length == 0) {
                    return method.invoke1(frame.task, self);
                } else if (arguments.length == 1) {
                    return method.invoke2(frame.task, self, arguments[0].value(frame));
                }
                return method.invoke3(frame.task, self, arguments[0].value(frame), arguments[1].value(frame));
            } catch (PyError error) {
                throw place.raised(frame, error);
            }
        }

        private @Nullable Builtin lookUp(Object self, PyType type) {
            boolean direct = arguments.length <= 2 && !(self instanceof PyStr || self instanceof WrittenNumber);
            Builtin method =
                    direct && type.member(attribute.name) instanceof Builtin found && found.isMethod() ? found : null;
            seen = new Seen(type, self.getClass(), method);
            return method;
        }
    }

    /** A call with keywords or stars. A keyword with no name is {@code **mapping}. */
    static final class General extends Node {
        private final Place place;
        private final Node function;
        private final Displays.Items positional;
        private final @Nullable String[] names;
        private final Node[] named;
        private final String @Nullable [] fixedNames;

        General(Place place, Node function, Displays.Items positional, @Nullable String[] names, Node[] named) {
            this.place = place;
            this.function = function;
            this.positional = positional;
            this.names = names;
            this.named = named;
            fixedNames = Arrays.asList(names).contains(null)
                    ? null
                    : Arrays.asList(names).toArray(new String[0]);
        }

        @Override
        Object compute(Frame frame) {
            try {
                Object callee = function.value(frame);
                Object[] first = positional.values(frame, callee);
                if (fixedNames != null) {
                    return Py.callee(callee).call(frame.task, joined(first, values(named, frame)), fixedNames);
                }
                PyDict keywords = keywords(frame, callee);
                return Py.callee(callee)
                        .call(
                                frame.task,
                                joined(first, keywords.values().toArray()),
                                keywords.keys().toArray(new String[0]));
            } catch (PyError error) {
                throw place.raised(frame, error);
            }
        }

        private static Object[] joined(Object[] first, Object[] second) {
            Object[] all = Arrays.copyOf(first, first.length + second.length);
            System.arraycopy(second, 0, all, first.length, second.length);
            return all;
        }

        private PyDict keywords(Frame frame, Object callee) {
            PyDict keywords = new PyDict();
            for (int i = 0; i < names.length; i++) {
                Object value = named[i].value(frame);
                String name = names[i];
                if (name != null) {
                    add(frame, callee, keywords, name, value);
                } else if (value instanceof PyDict more) {
                    for (Object key : more.keys()) {
                        add(frame, callee, keywords, key, None.or(more.get(key)));
                    }
                } else {
                    throw Errors.typeError(title(frame.task, callee) + " argument after ** must be a mapping, not "
                            + Py.typeName(value));
                }
            }
            return keywords;
        }

        private static void add(Frame frame, Object callee, PyDict keywords, Object key, Object value) {
            String name = Py.text(key);
            if (name == null) {
                throw Errors.typeError("keywords must be strings");
            } else if (keywords.get(name) != null) {
                throw Errors.typeError(
                        title(frame.task, callee) + " got multiple values for keyword argument '" + name + "'");
            }
            keywords.put(name, value);
        }
    }
}
