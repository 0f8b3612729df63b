package dev.jysh.lang.eval;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyError;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The nodes for a name, one for each place where its variable can live. */
final class Variables {
    private Variables() {}

    private abstract static class Named extends Target {
        final Place place;
        final String name;

        Named(Place place, String name) {
            this(place, name, -1, null);
        }

        Named(Place place, String name, int slot, @Nullable Cell cell) {
            super(slot, cell);
            this.place = place;
            this.name = name;
        }

        final Object builtin(Frame frame) {
            Object builtin = frame.builtin(name);
            builtin = builtin != null ? builtin : ScriptNames.find(place.source(), name);
            if (builtin == null) {
                throw undefined(frame);
            }
            return builtin;
        }

        final PyError undefined(Frame frame) {
            return place.raised(frame, frame.undefined(name));
        }

        final PyError unboundLocal(Frame frame) {
            return place.raised(
                    frame,
                    Errors.of(
                            Errors.UNBOUND_LOCAL_ERROR,
                            "cannot access local variable '" + name + "' where it is not associated with a value"));
        }
    }

    /** A variable of the running function. */
    static final class Local extends Named {
        Local(Place place, String name, int slot) {
            super(place, name, slot, null);
        }

        @Override
        Object compute(Frame frame) {
            Object drafted = frame.read(name);
            if (drafted == null) {
                throw unboundLocal(frame);
            }
            return drafted;
        }

        @Override
        void store(Frame frame, Object value) {
            frame.slots[slot] = value;
        }

        @Override
        void delete(Frame frame) {
            value(frame);
            frame.unbind(name);
        }
    }

    /** A variable of a function that this code stands in. */
    static final class Enclosed extends Named {
        private final int depth;
        private final int outerSlot;

        Enclosed(Place place, String name, int depth, int outerSlot) {
            super(place, name);
            this.depth = depth;
            this.outerSlot = outerSlot;
        }

        private Frame holder(Frame frame) {
            Frame holder = frame;
            for (int i = 0; i < depth; i++) {
                holder = Objects.requireNonNull(holder.outer);
            }
            return holder;
        }

        @Override
        Object compute(Frame frame) {
            Frame holder = holder(frame);
            Object ready = holder.slots[outerSlot];
            Object value = ready != null ? ready : holder.read(name);
            if (value == null) {
                throw place.raised(
                        frame,
                        Errors.of(
                                Errors.NAME_ERROR,
                                "cannot access free variable '" + name
                                        + "' where it is not associated with a value in enclosing scope"));
            }
            return value;
        }

        @Override
        void store(Frame frame, Object value) {
            holder(frame).slots[outerSlot] = value;
        }

        @Override
        void delete(Frame frame) {
            value(frame);
            holder(frame).unbind(name);
        }
    }

    /** A global, or else a built-in. With no cell it is looked up by name. */
    static final class Global extends Named {
        private final boolean byName;
        private @Nullable Object constant;

        Global(Place place, String name, @Nullable Cell cell) {
            super(place, name, -1, cell);
            byName = cell == null;
        }

        boolean hasCell() {
            return !byName;
        }

        @Override
        Object compute(Frame frame) {
            Object value = byName ? frame.globals.find(name) : cell.read();
            if (value != null) {
                return value;
            } else if (constant == null) {
                constant = frame.globals.surroundings().constant(name);
            }
            return constant != null ? constant : builtin(frame);
        }

        @Override
        void store(Frame frame, Object value) {
            if (byName) {
                frame.globals.set(name, value);
            } else {
                cell.value = value;
            }
        }

        @Override
        void delete(Frame frame) {
            if (!frame.globals.delete(name)) {
                throw undefined(frame);
            }
        }
    }

    /** A name in code that was compiled without knowing where it would run. */
    static final class Dynamic extends Named {
        Dynamic(Place place, String name) {
            super(place, name);
        }

        @Override
        Object compute(Frame frame) {
            Object value = frame.find(name);
            if (value == null && frame.isLocal(name)) {
                throw unboundLocal(frame);
            }
            return value != null ? value : builtin(frame);
        }

        @Override
        void store(Frame frame, Object value) {
            frame.assign(name, value);
        }

        @Override
        void delete(Frame frame) {
            if (!frame.delete(name)) {
                throw undefined(frame);
            }
        }
    }
}
