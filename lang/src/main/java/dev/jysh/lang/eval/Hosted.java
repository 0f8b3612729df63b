package dev.jysh.lang.eval;

import dev.jysh.lang.value.PyError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes that hand over to the host. */
final class Hosted {
    private Hosted() {}

    /** A command line or the like. */
    static final class Statement extends Step {
        private final HostedStatement action;
        private final List<Reading> readings;

        Statement(Place place, HostedStatement action, List<Reading> readings) {
            super(place);
            this.action = action;
            this.readings = readings;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            return outcome(frame).exit();
        }

        @Override
        Outcome outcome(Frame frame) {
            return action.run(frame, readings);
        }
    }

    /** A capture or the like. */
    static final class Expression extends Node {
        private final Place place;
        private final HostedExpression action;

        Expression(Place place, HostedExpression action) {
            this.place = place;
            this.action = action;
        }

        @Override
        Object compute(Frame frame) {
            try {
                return action.evaluate(frame);
            } catch (PyError error) {
                throw place.raised(frame, error);
            }
        }
    }
}
