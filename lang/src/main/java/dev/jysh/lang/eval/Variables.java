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
            this.place = place;
            this.name = name;
        }

        final Object builtin(Frame frame) {
            Object builtin = frame.builtin(name);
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
        private final int slot;

        Local(Place place, String name, int slot) {
            super(place, name);
            this.slot = slot;
        }

        @Override
        Object value(Frame frame) {
            Object value = frame.slots[slot];
            if (value == null) {
                throw unboundLocal(frame);
            }
            return value;
        }

        @Override
        void store(Frame frame, Object value) {
            frame.slots[slot] = value;
        }

        @Override
        void delete(Frame frame) {
            value(frame);
            frame.slots[slot] = null;
        }
    }

    /** A variable of a function that this code stands in. */
    static final class Enclosed extends Named {
        private final int depth;
        private final int slot;

        Enclosed(Place place, String name, int depth, int slot) {
            super(place, name);
            this.depth = depth;
            this.slot = slot;
        }

        private @Nullable Object[] slots(Frame frame) {
            Frame holder = frame;
            for (int i = 0; i < depth; i++) {
                holder = Objects.requireNonNull(holder.outer);
            }
            return holder.slots;
        }

        @Override
        Object value(Frame frame) {
            Object value = slots(frame)[slot];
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
            slots(frame)[slot] = value;
        }

        @Override
        void delete(Frame frame) {
            value(frame);
            slots(frame)[slot] = null;
        }
    }

    /** A global, or else a built-in. */
    static final class Global extends Named {
        /** The cell in the globals that the code was compiled for. A subshell runs it in others. */
        private final Globals.@Nullable Cell known;

        private @Nullable Object constant;

        Global(Place place, String name, @Nullable Globals globals) {
            super(place, name);
            known = globals == null || !globals.hasCells() ? null : globals.cell(name);
        }

        @Override
        Object value(Frame frame) {
            Globals.Cell cell = known;
            Object value = cell != null && cell.owner == frame.globals ? cell.value : frame.globals.find(name);
            if (value != null) {
                return value;
            } else if (constant == null) {
                constant = frame.globals.surroundings().constant(name);
            }
            return constant != null ? constant : builtin(frame);
        }

        @Override
        void store(Frame frame, Object value) {
            Globals.Cell cell = known;
            if (cell != null && cell.owner == frame.globals) {
                cell.value = value;
            } else {
                frame.globals.set(name, value);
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
        Object value(Frame frame) {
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
